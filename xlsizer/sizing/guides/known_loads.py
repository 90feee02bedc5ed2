"""A block under loads that were worked out elsewhere, as by a catalogue's printed case."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from xlsizer.catalog.errata import Erratum
from xlsizer.catalog.guides.models import Block
from xlsizer.errors import OutOfRange
from xlsizer.mechanics.loads import Pattern
from xlsizer.mechanics.motion import Move
from xlsizer.mechanics.validate import positive
from xlsizer.sizing.checks import Check, at_least, warning
from xlsizer.sizing.guides.axis_checks import Judgement, errata_on, judge
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.limit_checks import ACCELERATION, RAIL_LENGTH, SPEED, TEMPERATURE
from xlsizer.sizing.guides.load_rules import LEVER_FROM_LENGTHS
from xlsizer.sizing.guides.rating import as_block
from xlsizer.sizing.rules import FLOOR
from xlsizer.words import msg


class BlockResult(NamedTuple):
    judgement: Judgement
    errata: tuple[Erratum, ...]


def _beyond_the_printed_method(block: Block, pattern: Pattern) -> Iterator[Check]:
    """Where a whole axis would find larger loads than the catalogues' formulas do."""
    if pattern.blocks_per_rail > 1 and block.length_mm:
        apart_mm = LEVER_FROM_LENGTHS * block.length_mm
        if pattern.block_spacing_mm < apart_mm:
            note = msg(
                "Blocks this close carry more than the lever rule says: size the whole axis."
            )
            name = msg("touching blocks")
            yield at_least(name, pattern.block_spacing_mm, apart_mm, "mm", FLOOR, note, "WARN")
    if min(block.shares) < 1:
        note = msg("This block takes less sideways and off its rail: size the whole axis.")
        yield warning(msg("direction of the load"), note, block.source)
    if block.preload:
        note = msg("The order code's preload is not counted here: size the whole axis.")
        yield warning(msg("preload"), note, block.source)


def check_block(
    part: str | Block,
    mean_load_n: float,
    peak_load_n: float,
    pattern: Pattern,
    *,
    stroke_mm: float,
    speed_m_s: float,
    accel_m_s2: float | None = None,
    moment_ratings: Sequence[str] = (),
    **asked: Any,
) -> BlockResult:
    """Judge as `guide_axis` does; `asked` are fields of `Duty`.

    Rail length and temperature belong to a whole axis, and are left out. So are the acceleration
    unless it is given, and the speed unless the catalogue limits it.
    """
    block = as_block(part)
    if positive("mean_load_n", mean_load_n) > positive("peak_load_n", peak_load_n) * (1 + 1e-9):
        raise OutOfRange(msg("The mean load is above the largest."))
    left_out = {RAIL_LENGTH, TEMPERATURE}
    if block.max_speed_m_s is None:
        left_out.add(SPEED)
    if accel_m_s2 is None:
        left_out.add(ACCELERATION)
    ramp_s = positive("speed_m_s", speed_m_s) / positive(
        "accel_m_s2", 1.0 if accel_m_s2 is None else accel_m_s2
    )
    move = Move(positive("stroke_mm", stroke_mm), speed_m_s, ramp_s, 0.0, ramp_s, 0.0)
    used = ("c_n", "c0_n", *moment_ratings)
    judged = judge(block, Duty([], pattern, move, **asked), mean_load_n, peak_load_n, used)
    checks = (row for row in judged.checks if row.name not in left_out)
    return BlockResult(
        judged._replace(checks=(*checks, *_beyond_the_printed_method(block, pattern))),
        errata_on(block.folder, block.code, (*used, "length_mm")),
    )
