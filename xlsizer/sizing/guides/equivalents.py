"""Blocks that replace one another, and what a replacement loses."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.lookup.blocks import all_blocks, left_out
from xlsizer.catalog.own.findings import Finding
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.life import convert_rating
from xlsizer.sizing.guides.rating import as_block
from xlsizer.words import join, msg, msg_in

_INTERFACE = ("height_mm", "width_mm", "hole_across_mm", "hole_along_mm", "rail_pitch_mm")
_NOTABLE_LOSS = 0.1
_BOLTS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 22, 24)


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
    gaps = msg("a comparison needs {fields}; one is missing for {codes}.")
    fields = ", ".join(_INTERFACE)
    return left_out() + [
        Finding((), maker, gaps.format(fields=fields, codes=", ".join(codes)), maker=maker)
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
                (block.name, block.folder) != (original.name, original.folder)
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


def _largest_bolt(hole_mm: float) -> float:
    return max((bolt for bolt in _BOLTS if bolt < hole_mm), default=0)


def _rail_bolt(block: Block) -> float | None:
    """The largest that the rail's holes take, which can be more than the one it comes with."""
    if block.rail.hole_d_mm:
        return _largest_bolt(block.rail.hole_d_mm)
    return _bolt(block.rail.bolt_thread)


def _bolt(thread: str | None) -> float | None:
    """The bolt for a thread such as M6x8, or for a through hole such as Ø7."""
    found = re.match(r"([MØ])\s*(\d+(?:\.\d+)?)", (thread or "").upper())
    if not found:
        return None
    return float(found[2]) if found[1] == "M" else _largest_bolt(float(found[2]))


def _fixing_losses(original: Block, other: Block) -> Iterator[str]:
    had, has = _rail_bolt(original), _rail_bolt(other)
    if had and has and has < had:
        yield msg("the rail takes no M{bolt:g} bolt", bolt=had)
    had, has = _bolt(original.thread), _bolt(other.thread)
    if had and has and has != had:
        yield msg("block bolts M{has:g}, not M{had:g}", has=has, had=had)
    elif had and has and str(original.thread)[0] == "M" != str(other.thread)[0]:
        yield msg("through holes, no thread")


def _ratings(block: Block, basis_km: float) -> dict[str, float | None]:
    c_n = block.c_n and convert_rating(block.c_n, block.basis_km, basis_km, block.rolling)
    c0_n = block.c0_n
    return {
        "C": c_n,
        "C0": c0_n,
        msg_in("moment", "roll"): block.m_roll_nm,
        msg_in("moment", "pitch"): block.m_pitch_nm,
        msg_in("moment", "yaw"): block.m_yaw_nm,
        msg("C in pull"): c_n and c_n * block.pull_c_ratio,
        msg("C0 in pull"): c0_n and c0_n * block.pull_c0_ratio,
        msg("C sideways"): c_n and c_n * block.lateral_c_ratio,
        msg("C0 sideways"): c0_n and c0_n * block.lateral_c0_ratio,
    }


def _rating_losses(original: Block, other: Block) -> Iterator[str]:
    had, has = (_ratings(block, original.basis_km) for block in (original, other))
    alike = original.shares == other.shares
    # With the same shares, each direction loses what C and C0 lose.
    names = list(had)[: -len(original.shares) if alike else None]
    for name in names:
        before, after = had[name], has[name]
        if before and after and after < (1 - _NOTABLE_LOSS) * before:
            yield msg("{rating} {loss:.0f} % lower", rating=name, loss=100 * (1 - after / before))
    if unrated := [name for name in names if had[name] and not has[name]]:
        yield msg("no rating for {ratings}", ratings=join(", ", unrated))


def losses(original: Block, other: Block) -> list[str]:
    """What is lost with a replacement: material, bolt size, or over a tenth of any rating."""
    material = [msg("not stainless")] if original.stainless and not other.stainless else []
    return [*material, *_fixing_losses(original, other), *_rating_losses(original, other)]
