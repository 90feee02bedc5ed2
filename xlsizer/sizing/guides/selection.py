"""Picking a guide across makers, and finding blocks that replace one another."""

from contextlib import suppress
from math import inf
from typing import NamedTuple

from xlsizer.catalog.guides.lookup import all_blocks, left_out
from xlsizer.catalog.guides.models import Block, Shape
from xlsizer.catalog.own.findings import Finding
from xlsizer.errors import NotAvailable, WrongType
from xlsizer.mechanics.life import Rolling, convert_rating
from xlsizer.sizing.checks import NEAREST_MISSES, Check, governing
from xlsizer.sizing.guides.axis import AxisResult, assess, candidate, moments_on_blocks
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.factors import preload_class
from xlsizer.sizing.guides.rating import as_block

_LOAD_CHECKS = 3
_INTERFACE = ("height_mm", "width_mm", "hole_across_mm", "hole_along_mm", "rail_pitch_mm")


class Selection(NamedTuple):
    """Passing parts, smallest first; the nearest misses only if there are none."""

    passing: list[AxisResult]
    nearest_misses: list[AxisResult]
    unrated: list[Block]
    """Parts left out because their catalogue lacks a figure that this duty needs."""
    left_out: list[Finding]
    """What of the own catalogues was not tried, and why."""


def governing_check(result: AxisResult) -> Check:
    """The worst failed check or, if none fails, the load check with the least margin."""
    checks = result.checks[:_LOAD_CHECKS] if result.passes else result.checks
    return governing(checks) or result.checks[0]


def _bulk(block: Block) -> tuple[float, float, str]:
    envelope = (block.height_mm or inf) * (block.width_mm or inf) * (block.length_mm or inf)
    return block.size or block.rail.width_mm or inf, envelope, block.code


def _shortfall(result: AxisResult) -> tuple[int, float]:
    failed = [check for check in result.checks if check.verdict == "FAIL"]
    # A temperature has no utilisation, and must not hide how far short the life is.
    return len(failed), max(check.utilisation or 1 for check in failed)


def lacks_preload_class(block: Block, duty: Duty) -> bool:
    """Whether the duty names a preload class that this block does not come in."""
    try:
        if duty.preload:
            preload_class(block, duty.preload)
    except NotAvailable:
        return True
    return False


def _of_maker(blocks: tuple[Block, ...], maker: str | None) -> list[Block]:
    found = [block for block in blocks if not maker or block.maker.casefold() == maker.casefold()]
    if not found:
        if problems := left_out(maker):
            raise NotAvailable(f"maker {maker!r} has no part that can be used: {problems[0]}")
        known = ", ".join(sorted({block.maker for block in blocks}))
        raise NotAvailable(f"maker {maker!r} is unknown; the makers are {known}.")
    return found


def select_guide(
    duty: Duty,
    maker: str | None = None,
    size: int | None = None,
    shape: Shape | None = None,
    stainless: bool | None = None,
    rolling: Rolling | None = None,
    unreleased: bool = False,
) -> Selection:
    """Try every block that the filters let through; None is no filter."""
    if duty.required_travel_km is None:
        raise WrongType(
            "A selection needs required_life_km, required_life_h or required_life_years."
        )
    has_moment = moments_on_blocks(duty)
    candidates, unrated, untried = [], [], left_out(maker)
    for block in sorted(_of_maker(all_blocks(), maker), key=_bulk):
        if (
            size in (None, block.size)
            and shape in (None, block.shape)
            and stainless in (None, block.stainless)
            and rolling in (None, block.rolling)
            and (unreleased or block.in_production)
        ):
            try:
                candidates.append(candidate(block, duty, has_moment))
            except NotAvailable as error:
                unrated.append(block)
                if block.folder is None:
                    untried.append(
                        Finding((), block.source, str(error), "", block.name, block.maker)
                    )
    if not candidates:
        raise NotAvailable(
            "No block with the figures for this duty matches maker, size, shape, stainless, "
            "rolling and preload." + (f" Left out: {untried[0]}" if untried else "")
        )
    results = assess(candidates, duty)
    passing = [result for result in results if result.passes]
    misses = [] if passing else sorted(results, key=_shortfall)[:NEAREST_MISSES]
    return Selection(passing, misses, unrated, untried)


class Equivalent(NamedTuple):
    block: Block
    c_n: float | None
    """The dynamic rating on the basis of the part that was asked for."""


def _same_where_known(first: object, second: object) -> bool:
    return first is None or second is None or first == second


def not_compared(unreleased: bool = False) -> list[Finding]:
    """What of the own catalogues `equivalents` cannot look at; one finding for a maker's gaps."""
    lacking: dict[str, list[str]] = {}
    for block in all_blocks():
        if block.folder is None and (unreleased or block.in_production):
            try:
                [block.figure(field) for field in _INTERFACE]
            except NotAvailable:
                lacking.setdefault(block.maker, []).append(block.code)
    needs = f"a comparison needs {', '.join(_INTERFACE)}"
    return left_out() + [
        Finding((), maker, f"{needs}; one is missing for {', '.join(codes)}.", maker=maker)
        for maker, codes in lacking.items()
    ]


def equivalents(part: str | Block, unreleased: bool = False) -> list[Equivalent]:
    """The part, then every block with its height, width, and block and rail hole patterns."""
    original = as_block(part)
    interface = [original.figure(field) for field in _INTERFACE]
    found = [original]
    for block in all_blocks():
        with suppress(NotAvailable):
            if (
                (block.maker, block.code) != (original.maker, original.code)
                and (unreleased or block.in_production)
                and [block.figure(field) for field in _INTERFACE] == interface
                and _same_where_known(block.rail.holes_across_mm, original.rail.holes_across_mm)
                and _same_where_known(block.rail.bolt_thread, original.rail.bolt_thread)
            ):
                found.append(block)
    return [
        Equivalent(b, b.c_n and convert_rating(b.c_n, b.basis_km, original.basis_km, b.rolling))
        for b in found
    ]
