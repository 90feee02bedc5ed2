"""Picking a guide across makers."""

from collections import Counter
from itertools import groupby
from math import inf
from typing import NamedTuple

from xlsizer.catalog.codes import unknown_maker
from xlsizer.catalog.guides.models import Block, Shape
from xlsizer.catalog.lookup.blocks import all_blocks, left_out
from xlsizer.catalog.own.findings import Finding
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.life import Rolling
from xlsizer.sizing.checks import NEAREST_MISSES, Check, failures, governing
from xlsizer.sizing.guides.axis import AxisResult, Candidate, assess, candidate, moments_on_blocks
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.factors import preload_class
from xlsizer.words import join, msg


class Selection(NamedTuple):
    """Passing parts, smallest first; the nearest misses only if there are none."""

    passing: list[AxisResult]
    nearest_misses: list[AxisResult]
    unrated: list[Block]
    """Parts left out because their catalogue lacks a figure that this duty needs."""
    left_out: list[Finding]
    """What of the own catalogues was not tried, and why."""


def governing_check(result: AxisResult) -> Check:
    """The worst failed check or, if none fails, the one with the least margin."""
    return governing(result.checks) or result.checks[0]


def _bulk(block: Block) -> tuple[float, float, bool, str]:
    envelope = (block.height_mm or inf) * (block.width_mm or inf) * (block.length_mm or inf)
    return block.size or block.rail.width_mm or inf, envelope, block.stainless, block.code


def _shortfall(result: AxisResult) -> tuple[int, float]:
    failed = failures(result.checks)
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
            raise NotAvailable(
                msg(
                    "maker {maker} has no part that can be used: {why}",
                    maker=repr(maker),
                    why=problems[0].message,
                )
            )
        raise unknown_maker(maker or "", {block.maker for block in blocks})
    return found


def _until_enough(
    candidates: list[Candidate], duty: Duty, enough: float, per_maker: int | None
) -> list[AxisResult]:
    results: list[AxisResult] = []
    places: Counter[str] = Counter()
    for _, of_a_size in groupby(candidates, lambda item: _bulk(item.block)[0]):
        wanted = [item for item in of_a_size if places[item.block.maker] < (per_maker or inf)]
        tried = assess(wanted, duty) if wanted else []
        results += tried
        passing = [result for result in tried if result.passes]
        if per_maker:
            passing = [first for first, *_ in best_of_each_maker(passing, per_maker)]
        places.update(result.block.maker for result in passing)
        if sum(min(count, per_maker or count) for count in places.values()) >= enough:
            break
    return results


def select_guide(
    duty: Duty,
    maker: str | None = None,
    size: int | None = None,
    shape: Shape | None = None,
    stainless: bool | None = None,
    rolling: Rolling | None = None,
    unreleased: bool = False,
    *,
    enough: int | None = None,
    per_maker: int | None = None,
) -> Selection:
    """Try every block that the filters let through; None is no filter.

    Larger sizes are not tried once `enough` parts pass or, for a maker, once it has `per_maker`
    places in `best_of_each_maker`.
    """
    duty.require_life()
    moments = moments_on_blocks(duty)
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
                candidates.append(candidate(block, duty, moments))
            except NotAvailable as error:
                unrated.append(block)
                if block.folder is None:
                    untried.append(
                        Finding((), block.source, error.reason, "", block.name, block.maker)
                    )
    if not candidates:
        nothing = msg(
            "No block with the figures for this duty matches maker, size, shape, stainless, "
            "rolling and preload."
        )
        why = [msg("Left out: {why}", why=problem.message) for problem in untried[:1]]
        raise NotAvailable(join(" ", (nothing, *why)))
    if enough is None and per_maker is None:
        results = assess(candidates, duty)
    else:
        results = _until_enough(candidates, duty, enough or inf, per_maker)
    passing = [result for result in results if result.passes]
    misses = [] if passing else sorted(results, key=_shortfall)[:NEAREST_MISSES]
    return Selection(passing, misses, unrated, untried)


def best_of_each_maker(results: list[AxisResult], count: int) -> list[list[AxisResult]]:
    """Each maker's first few, in the order given; housings of one block share a place."""
    housings: dict[object, list[AxisResult]] = {}
    for result in results:
        block = result.block
        ratings = (getattr(block, field) for field in ("c_n", "c0_n", "rolling", "stainless"))
        figures = (f"{row.value or 0:.9g}" for row in result.checks[:2])
        alike = (block.maker, block.size, *ratings, *figures, result.verdict)
        housings.setdefault(alike, []).append(result)
    taken: Counter[str] = Counter()
    best = []
    for group in housings.values():
        taken[group[0].block.maker] += 1
        if taken[group[0].block.maker] <= count:
            best.append(group)
    return best
