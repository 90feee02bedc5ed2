"""The check table of a guide axis."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from xlsizer.catalog.errata import errata_for
from xlsizer.catalog.guides.models import Block
from xlsizer.sizing.checks import Check, at_least, at_most, not_checked, warning
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.factors import load_factor_row, preload_class, static_factor_row

_OUR_RULE = "xlsizer's rule"
SHORT_STROKE_LENGTHS = 2
CLOSE_SPACING_LENGTHS = 1.5
_FT_NEEDED_ABOVE_C = 100


class Outcome(NamedTuple):
    c_n: float
    mean_load_n: float
    life_km: float
    static_safety: float
    ratings_used: tuple[str, ...]


def is_short_stroke(block: Block, duty: Duty) -> bool:
    return duty.move.stroke_mm < SHORT_STROKE_LENGTHS * (block.length_mm or 0)


def _life(duty: Duty, outcome: Outcome) -> Check:
    source = "ISB H, 3.3; NISE, 10.2.1"
    if duty.required_travel_km is None:
        needs = "Give required_life_km, required_life_h or required_life_years."
        return not_checked("life", needs, "km", source, outcome.life_km)
    return at_least("life", outcome.life_km, duty.required_travel_km, "km", source)


def _static_safety(block: Block, duty: Duty, safety: float) -> Check:
    name = "static safety"
    if duty.min_static_safety is not None:
        return at_least(name, safety, duty.min_static_safety, "", "min_static_safety")
    row = static_factor_row(block.folder, True, duty.shocks)
    if row is None:
        if safety < 1:
            return at_least(name, safety, 1, "", block.source)
        return not_checked(name, "Give min_static_safety.", "", block.source, safety)
    if row.fs_max is not None and row.fs_min <= safety < row.fs_max:
        note = "Inside the maker's range of minimum values: give min_static_safety."
        return at_least(name, safety, row.fs_max, "", row.source, note, "WARN")
    return at_least(name, safety, row.fs_min, "", row.source)


def _limit(block: Block, duty: Duty, field: str) -> tuple[float | None, str]:
    """The lower of the catalogue's limit and the user's, with its source."""
    printed, given = getattr(block, field), getattr(duty, field)
    if given is not None and (printed is None or given < printed):
        return given, field
    return printed, block.series_source or block.source


def _motion(block: Block, duty: Duty) -> Iterator[Check]:
    move = duty.move
    if block.length_mm is None:
        yield not_checked("short stroke", "The catalogue gives no length_mm.", "mm")
    else:
        note = ""
        if is_short_stroke(block, duty):
            note = "fw is doubled, for any maker."
        elif block.folder and _errata(block.folder, block.code, ("length_mm",)):
            note = "The block's length has an erratum."
        shortest = SHORT_STROKE_LENGTHS * block.length_mm
        yield at_least("short stroke", move.stroke_mm, shortest, "mm", "NISE, 10.2.1", note, "WARN")
    fastest, source = _limit(block, duty, "max_speed_m_s")
    if fastest is None:
        needs = "The catalogue has no limit: give max_speed_m_s."
        yield not_checked("speed", needs, "m/s", source, move.speed_m_s)
    else:
        yield at_most("speed", move.speed_m_s, fastest, "m/s", source)
    if block.max_accel_m_s2 is not None:
        hardest = max(move.accel_m_s2, move.decel_m_s2)
        yield at_most("acceleration", hardest, block.max_accel_m_s2, "m/s²", block.source)


def _temperature(block: Block, duty: Duty) -> Check:
    name, value = "temperature", duty.temperature_c
    hottest, source = _limit(block, duty, "max_temp_c")
    if value is None:
        return not_checked(name, "Give temperature_c.", "°C", source, limit=hottest)
    # Degrees Celsius have no true zero, so there is no utilisation.
    if block.min_temp_c is not None and value < block.min_temp_c:
        return Check(name, value, block.min_temp_c, "°C", None, "FAIL", source, "Too cold.")
    if hottest is not None and value > hottest:
        return Check(name, value, hottest, "°C", None, "FAIL", source, "Too hot.")
    if value > _FT_NEEDED_ABOVE_C and duty.ft == 1:
        note = "Above 100 °C the life needs an ft below 1, from the maker's graph."
        return Check(name, value, _FT_NEEDED_ABOVE_C, "°C", None, "FAIL", "ISB H, 3.3.3", note)
    if value < 0 and block.min_temp_c is None:
        return not_checked(
            name, "The catalogue has no lower limit: ask the maker.", "°C", "", value
        )
    if hottest is None:
        return not_checked(
            name, "The catalogue has no limit: give max_temp_c.", "°C", source, value
        )
    return Check(name, value, hottest, "°C", None, "OK", source)


def _rail_length(block: Block, duty: Duty) -> Check:
    name, pattern = "rail length", duty.pattern
    if block.length_mm is None:
        return not_checked(name, "The catalogue gives no length_mm.", "mm")
    span_mm = (pattern.blocks_per_rail - 1) * pattern.block_spacing_mm + block.length_mm
    needed_mm = duty.move.stroke_mm + span_mm
    given_mm = duty.rail_length_mm or block.ordered_rail_length_mm
    longest_mm = block.rail.max_length_mm
    fits = at_most(name, needed_mm, given_mm, "mm", "rail_length_mm") if given_mm else None
    if fits and (fits.verdict == "FAIL" or not longest_mm or (given_mm or 0) <= longest_mm):
        return fits
    if longest_mm is None:
        return not_checked(name, "Give rail_length_mm.", "mm", block.source, needed_mm)
    length_mm = given_mm or needed_mm
    note = "Longer than one piece: the rail needs a joint." if length_mm > longest_mm else ""
    return at_most(name, length_mm, longest_mm, "mm", block.rail.source, note, "WARN")


@cache
def _errata(folder: Path, code: str, ratings_used: tuple[str, ...]) -> Check | None:
    errata = [row for row in errata_for(folder, code) if set(row.fields) & set(ratings_used)]
    if not errata:
        return None
    return warning("catalogue errata", " ".join(map(str, errata)), errata[0].source)


def _only_when_broken(block: Block, duty: Duty, outcome: Outcome) -> Iterator[Check]:
    pattern = duty.pattern
    if pattern.blocks_per_rail > 1 and block.length_mm:
        spacing = pattern.block_spacing_mm
        if spacing < block.length_mm:
            note = "The blocks do not fit at this spacing."
            yield at_least("block spacing", spacing, block.length_mm, "mm", block.source, note)
        elif duty.fc == 1 and spacing < (close := CLOSE_SPACING_LENGTHS * block.length_mm):
            note = "Blocks this close share load unevenly: give fc (see CONTACT_FACTOR)."
            yield at_least("block spacing", spacing, close, "mm", _OUR_RULE, note, "WARN")
    if pattern.rails > 1 and block.width_mm and pattern.rail_spacing_mm < block.width_mm:
        note = "The blocks do not fit side by side."
        yield at_least(
            "rail spacing", pattern.rail_spacing_mm, block.width_mm, "mm", block.source, note
        )
    row = load_factor_row(block.folder, duty.move.speed_m_s, duty.shocks)
    if row and duty.fw < row.fw_min:
        note = "fw is below the maker's range for this speed."
        if duty.shocks:
            note = "fw is below the maker's range for shocks and vibration."
        yield at_least("load factor", duty.fw, row.fw_min, "", row.source, note, "WARN")
    preload = duty.preload or block.preload
    if preload and (printed := preload_class(block, preload)).fraction_max is None:
        note = "The maker gives only the least preload of this class, so the life may be shorter."
        yield warning("preload", note, printed.source)
    if not block.in_production:
        yield warning("availability", "Not yet in production.", block.source)
    if block.folder and (doubt := _errata(block.folder, block.code, outcome.ratings_used)):
        yield doubt
    if block.doubts:
        yield warning("implausible figures", " ".join(block.doubts), block.source)
    if block.accessories:
        yield warning("accessories", block.length_caveat, block.source)


def axis_checks(block: Block, duty: Duty, outcome: Outcome) -> Iterator[Check]:
    """At most 13 rows; life, static safety and load under 0.5 C come first."""
    yield _life(duty, outcome)
    yield _static_safety(block, duty, outcome.static_safety)
    yield at_most("load under 0.5 C", outcome.mean_load_n, outcome.c_n / 2, "N", "ISB H, 3.2")
    yield from _motion(block, duty)
    yield _temperature(block, duty)
    yield _rail_length(block, duty)
    yield from _only_when_broken(block, duty, outcome)
