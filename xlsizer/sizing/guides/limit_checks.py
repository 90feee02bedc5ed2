"""The checks of a guide axis that need no load: motion, temperature and fit.

A selection runs them for every block, so their words are made once.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import ceil

from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.makers import offers_rail_joints
from xlsizer.sizing.checks import Check, at_least, at_most, at_most_if_known, not_checked, reported
from xlsizer.sizing.guides.axis_factors import SHORT_STROKE_LENGTHS
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.rails import ON_REQUEST, longest_piece_mm
from xlsizer.sizing.rules import ANY_GUIDE_C, AS_ENTERED, FLOOR, GREASE_C, TOO_HOT_FOR_GREASE
from xlsizer.words import msg

_FT_NEEDED_ABOVE_C = 100

_SHORT_STROKE = msg("short stroke")
SPEED = msg("speed")
ACCELERATION = msg("acceleration")
TEMPERATURE = msg("temperature")
RAIL_LENGTH = msg("rail length")
_NO_LENGTH = msg("The catalogue gives no block length.")
_NO_SPEED_LIMIT = msg("The catalogue has no limit: give the maker's speed limit.")
_NO_TEMPERATURE = msg("Give the working temperature.")
_FW_DOUBLED = msg("fw is doubled, for any maker.")
_JOINT = msg(
    "Longer than one piece, and the catalogue offers no joint: ask for one, or take another guide."
)


def _limit(block: Block, duty: Duty, field: str) -> tuple[float | None, str]:
    """The lower of the catalogue's limit and the user's, with its source."""
    printed, given = getattr(block, field), getattr(duty, field)
    if given is not None and (printed is None or given < printed):
        return given, AS_ENTERED
    return printed, block.series_source or block.source


def short_stroke(block: Block, duty: Duty, length_is_corrected: bool) -> Check:
    """A short stroke is paid for in fw, so it is no margin and leaves nothing to decide."""
    if block.length_mm is None:
        return not_checked(_SHORT_STROKE, _NO_LENGTH, "mm")
    stroke_mm, shortest_mm = duty.move.stroke_mm, SHORT_STROKE_LENGTHS * block.length_mm
    note = ""
    if stroke_mm < shortest_mm:
        note = _FW_DOUBLED
    elif length_is_corrected:
        note = msg("The block's length has an erratum.")
    return Check(_SHORT_STROKE, stroke_mm, shortest_mm, "mm", None, "OK", "NISE, 10.2.1", note)


def motion(block: Block, duty: Duty) -> Iterator[Check]:
    move = duty.move
    fastest, source = _limit(block, duty, "max_speed_m_s")
    yield at_most_if_known(SPEED, move.speed_m_s, fastest, "m/s", source, _NO_SPEED_LIMIT)
    if block.max_accel_m_s2 is not None:
        hardest = max(move.accel_m_s2, move.decel_m_s2)
        yield at_most(ACCELERATION, hardest, block.max_accel_m_s2, "m/s²", block.source)


def temperature(block: Block, duty: Duty) -> Check:
    """Without a limit of the series', the maker's method and its lubricant set one."""
    value = duty.temperature_c
    hottest, source = _limit(block, duty, "max_temp_c")
    if value is None:
        return not_checked(TEMPERATURE, _NO_TEMPERATURE, "°C", source, limit=hottest)

    # Degrees Celsius have no true zero, so there is no utilisation.
    def fails(limit: float, source: str, note: str) -> Check:
        return Check(TEMPERATURE, value, limit, "°C", None, "FAIL", source, note)

    method = next(iter(tables.table(block.folder, tables.Temperatures)), None)
    coldest, grease_source = block.min_temp_c, method.source if method else FLOOR
    if coldest is not None and value < coldest:
        return fails(coldest, block.series_source or block.source, msg("Too cold."))
    if coldest is None and value < GREASE_C[0]:
        return fails(GREASE_C[0], grease_source, msg("Too cold for a standard grease."))
    if hottest is not None and value > hottest:
        return fails(hottest, source, msg("Too hot."))
    if hottest is None and value > GREASE_C[1]:
        return fails(GREASE_C[1], grease_source, TOO_HOT_FOR_GREASE)
    if value > _FT_NEEDED_ABOVE_C and duty.ft == 1:
        note = msg("Above 100 °C the life needs an ft below 1, from the maker's graph.")
        return fails(_FT_NEEDED_ABOVE_C, "ISB H, 3.3.3", note)
    if coldest is None and value < (method.min_temp_c if method else ANY_GUIDE_C[0]):
        needs = msg("The catalogue has no lower limit: ask the maker.")
        return not_checked(TEMPERATURE, needs, "°C", "", value)
    if hottest is None:
        hottest, source = method.max_temp_c if method else ANY_GUIDE_C[1], grease_source
        if value > hottest:
            needs = msg("The catalogue has no limit: give the maker's temperature limit.")
            return not_checked(TEMPERATURE, needs, "°C", block.source, value)
        if duty.ft == 1:
            hottest = min(hottest, _FT_NEEDED_ABOVE_C)
    return Check(TEMPERATURE, value, hottest, "°C", None, "OK", source)


def rail_length(block: Block, duty: Duty) -> Check:
    pattern, block_mm = duty.pattern, block.overall_length_mm
    if block_mm is None:
        return not_checked(RAIL_LENGTH, _NO_LENGTH, "mm")
    span_mm = (pattern.blocks_per_rail - 1) * pattern.block_spacing_mm + block_mm
    needed_mm = max(duty.move.stroke_mm, duty.reach_mm or 0) + span_mm
    given_mm = duty.rail_length_mm or block.ordered_rail_length_mm
    length_mm = given_mm or needed_mm
    longest_mm = longest_piece_mm(block.rail, length_mm)
    note = ON_REQUEST if longest_mm != block.rail.max_length_mm else ""
    if given_mm:
        fits = at_most(RAIL_LENGTH, needed_mm, given_mm, "mm", AS_ENTERED)
        if fits.verdict == "FAIL":
            return fits
        if not longest_mm or given_mm <= longest_mm:
            return fits._replace(note=note)
    if longest_mm is None:
        return not_checked(RAIL_LENGTH, msg("Give the rail length."), "mm", block.source, needed_mm)
    row = at_most(RAIL_LENGTH, length_mm, longest_mm, "mm", block.rail.source, note, "WARN")
    if row.verdict == "OK":
        return row
    if offers_rail_joints(block.folder):
        note = _in_pieces(ceil(length_mm / longest_mm), longest_mm)
        return reported(RAIL_LENGTH, length_mm, "mm", row.source, note)
    return row._replace(note=_JOINT)


@lru_cache(maxsize=64)
def _in_pieces(count: int, longest_mm: float) -> str:
    return msg(
        "A jointed rail: {count} pieces of up to {longest:,.0f} mm.",
        count=count,
        longest=longest_mm,
    )


def overlaps(block: Block, duty: Duty) -> Iterator[Check]:
    pattern, length_mm, width_mm = duty.pattern, block.overall_length_mm, block.width_mm
    along_mm, across_mm = pattern.block_spacing_mm, pattern.rail_spacing_mm
    if pattern.blocks_per_rail > 1 and length_mm and along_mm < length_mm:
        note = msg("The blocks do not fit at this spacing.")
        row = at_least(msg("block spacing"), along_mm, length_mm, "mm", block.source, note)
        if row.verdict == "FAIL":
            yield row
    if pattern.rails > 1 and width_mm and across_mm < width_mm:
        note = msg("The blocks do not fit side by side.")
        yield at_least(msg("rail spacing"), across_mm, width_mm, "mm", block.source, note)
