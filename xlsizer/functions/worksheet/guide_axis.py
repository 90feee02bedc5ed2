"""A whole guide axis: its arguments, and the check of one part."""

from collections.abc import Iterable
from dataclasses import fields, replace
from functools import lru_cache
from typing import Any, get_args

from xlsizer.errors import WrongType
from xlsizer.functions.arguments import LANGUAGE, Argument, Choice, FactorOrAuto, Flag, Number, Text
from xlsizer.functions.cells import Grid
from xlsizer.functions.ranges import Settings, Table
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.settings import MOVE_KEYS, move_from
from xlsizer.functions.summaries import summary_or_figure
from xlsizer.functions.worksheet.errata import errata_rows
from xlsizer.functions.worksheet.life import FC_OR_AUTO, FH, FT, FW_OR_AUTO, RELIABILITY
from xlsizer.functions.worksheet.loads import (
    COUNTS_AND_DRIVE,
    FORCE_COLUMNS,
    MOMENT_COLUMNS,
    PART,
    POINT_COLUMNS,
)
from xlsizer.mechanics.cycle import Load, When
from xlsizer.mechanics.loads import Pattern
from xlsizer.sizing.checks import findings, margin, reason
from xlsizer.sizing.guides import axis as axes
from xlsizer.sizing.guides import selection
from xlsizer.sizing.guides.duty import HOURS_IN_A_YEAR, ORIENTATIONS, Duty
from xlsizer.sizing.guides.rating import reliability_factor
from xlsizer.sizing.rules import AUTO
from xlsizer.words import msg

CATEGORY = "Guide axis"

LOADS = Table(
    "loads",
    "One row a load: mass (kg), x, y, z (mm), then optionally Fx, Fy, Fz (N), Mx, My, Mz (N·m), "
    "when, share (%).",
    [
        Number("mass_kg", "Mass; it brings its weight and its inertia.", default=0.0),
        *POINT_COLUMNS,
        *FORCE_COLUMNS,
        *MOMENT_COLUMNS,
        Choice(
            "when", "Phases that it acts in; out is along +x.", get_args(When), default="always"
        ),
        Number("share_pct", "Share of the travel of those phases.", default=100.0),
    ],
    min_columns=4,
)
DUTY_KEYS = (
    Choice(
        "orientation",
        "On a wall +y is up; on a vertical axis +x is up.",
        tuple(ORIENTATIONS),
        default="horizontal",
    ),
    Number("roll_deg", "Further tilt about x; positive lifts the +y side.", default=0.0),
    Number("pitch_deg", "Further slope of the rails; positive lifts the +x end.", default=0.0),
    FW_OR_AUTO,
    FC_OR_AUTO,
    FH,
    FT,
    RELIABILITY,
    Text("preload", "The maker's preload class; or give preload_pct.", default=None),
    Number("preload_pct", "Preload as a percentage of C.", default=None),
    Number("hours_per_year", "Hours that the axis cycles in a year.", default=HOURS_IN_A_YEAR),
    Number("required_life_km", "Life to reach, as a distance.", default=None),
    Number("required_life_h", "Life to reach, in hours.", default=None),
    Number("required_life_years", "Life to reach, in years.", default=None),
    FactorOrAuto("min_static_safety", "The rules' figure by default.", default=None),
    Flag("shocks", "Whether to read the maker's tables for shocks and vibration.", default=False),
    Number("temperature_c", "Working temperature.", default=None),
    Number("rail_length_mm", "Length of the rail, if it is decided.", default=None),
    Number("max_speed_m_s", "The maker's speed limit, where its catalogue has none.", default=None),
    Number("max_temp_c", "The maker's temperature limit, likewise.", default=None),
)
_SPACINGS = (
    Number("block_spacing_mm", "Between neighbouring blocks; not needed with one.", default=None),
    Number("rail_spacing_mm", "Between neighbouring rails; not needed with one.", default=None),
)
AXIS = Settings(
    "axis",
    "Names and values in two columns: block_spacing_mm, rail_spacing_mm, stroke_mm, speed_m_s, "
    "accel_m_s2, orientation, fw, required_life_km and so on.",
    [*_SPACINGS, *COUNTS_AND_DRIVE, *MOVE_KEYS, *DUTY_KEYS],
)

EXAMPLE_LOADS: Grid = [[200, 0, 50, 150]]
EXAMPLE_AXIS: Grid = [
    ["block_spacing_mm", 300],
    ["rail_spacing_mm", 400],
    ["stroke_mm", 800],
    ["speed_m_s", 0.5],
    ["accel_m_s2", 2],
    ["fw", 1.5],
    ["required_life_km", 20000],
]


def lacking_spacing(axis: dict[str, Any]) -> tuple[str, str] | None:
    """A spacing that is needed and not given, with the count that needs it."""
    pairs = (("block_spacing_mm", "blocks_per_rail"), ("rail_spacing_mm", "rails"))
    return next(
        ((key, count) for key, count in pairs if axis[key] is None and axis[count] > 1), None
    )


def pattern_from(axis: dict[str, Any]) -> Pattern:
    if lacking := lacking_spacing(axis):
        spacing, count = lacking
        raise WrongType(
            msg("axis: {spacing} is required unless {count} is 1.", spacing=spacing, count=count)
        )
    known: dict[str, Any] = axis | {key.name: axis[key.name] or 0.0 for key in _SPACINGS}
    return Pattern(**{field.name: known[field.name] for field in fields(Pattern)})


def asked_from(axis: dict[str, Any], keys: Iterable[Argument] = DUTY_KEYS) -> dict[str, Any]:
    """The keywords of a `Duty`, which leaves the static safety to the rules with None."""
    asked = {key.name: axis[key.name] for key in keys}
    if asked["min_static_safety"] == AUTO:
        asked["min_static_safety"] = None
    return asked


def with_auto_factors(keys: Iterable[Argument]) -> list[Argument]:
    """For the functions in which an omitted factor has always been the rules'."""
    return [replace(key, default=AUTO) if key.name in ("fw", "fc") else key for key in keys]


def duty_from(loads: list[tuple[Any, ...]], axis: dict[str, Any]) -> Duty:
    return _shared_duty(tuple(loads), tuple(axis.items()))


@lru_cache(maxsize=8)
def _shared_duty(loads: tuple[tuple[Any, ...], ...], settings: tuple[tuple[str, Any], ...]) -> Duty:
    """A sheet asks many things of one duty, which keeps its cycle and holds no part's figures."""
    axis = dict(settings)
    rows = [Load(*row) for row in loads]
    return Duty(rows, pattern_from(axis), move_from(axis), **asked_from(axis))


def _by_phase(result: axes.AxisResult, field: str) -> list[list[object]]:
    rows: dict[str, list[object]] = {}
    for load in result.per_phase():
        rows.setdefault(load.phase, [load.phase, load.distance_mm]).append(getattr(load, field))
    return list(rows.values())


def summary(result: axes.AxisResult) -> dict[str, object]:
    governing, block = selection.governing_check(result), result.block
    life, safety = result.checks[:2]
    return {
        "verdict": result.verdict,
        "life_km": result.life_km,
        "life_h": result.life_h,
        "life_years": result.life_years,
        "static_safety": result.static_safety,
        "governing_block": result.governing_block,
        "governing_check": governing.name,
        "mean_load_n": result.mean_load_n,
        "peak_load_n": result.peak_load_n,
        "preload_n": result.preload_n,
        "fw": result.fw,
        "cycles_per_min": result.duty.move.cycles_per_min,
        "findings": findings(result.checks),
        "reason": reason(result.checks, if_passed=life),
        "margin": margin(governing),
        "fc": result.factors.fc.stated,
        "fw_note": result.factors.fw_note,
        "fc_note": result.factors.fc_note,
        "judged_life_km": life.value,
        "judged_static_safety": safety.value,
        "required_life_km": life.limit,
        "required_static_safety": safety.limit,
        "c_n": block.c_n,
        "c0_n": block.c0_n,
        "basis_km": block.basis_km,
        "a1": reliability_factor(result.duty.reliability_pct),
        "edition": block.edition or "",
    }


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        LOADS,
        AXIS,
        Text(
            "output",
            '"summary", one of its keys, "checks", "blocks", "loads", "phases", "radial", '
            '"lateral", "moments" or "errata".',
            default="summary",
        ),
        LANGUAGE,
    ],
    result="summary: rows of key and value: verdict, life_km, life_h, life_years, static_safety, "
    "governing_block, governing_check, mean_load_n, peak_load_n, preload_n, fw, cycles_per_min, "
    "findings (the checks that are not OK), reason, margin, fc, fw_note, fc_note, "
    "judged_life_km, judged_static_safety, required_life_km, required_static_safety, c_n, c0_n, "
    "basis_km, a1, edition. An omitted fw or fc is 1 in life_km and static_safety, and the rules' "
    "in the judged figures and the verdict. "
    "checks: the check table. blocks: block, mean load, peak load, life in km, static safety. "
    "loads: phase, block, distance in mm, radial, lateral and equivalent load. "
    "phases: phase, distance in mm, then each block's equivalent load; radial and lateral "
    "likewise. moments: phase, then the block with the largest load: its number, radial and "
    "lateral load, the roll, pitch and yaw that it carries itself, and its equivalent load. "
    "errata: as PART_ERRATA, for the ratings that were used.",
    source="ISB H, 3 to 5; NISE, 10",
    example=("BR20HA", EXAMPLE_LOADS, EXAMPLE_AXIS),
    returns_table=True,
)
def guide_axis(
    part: str, loads: list[tuple[Any, ...]], axis: dict[str, Any], output: str
) -> object:
    """Loads, life, static safety and checks of a guide axis through a whole cycle, out and
    back."""
    result = axes.guide_axis(part, duty_from(loads, axis))
    match output.casefold():
        case "checks":
            return result.checks
        case "blocks":
            return result.per_block()
        case "loads":
            return result.per_phase()
        case "phases":
            return _by_phase(result, "equivalent_n")
        case "radial" | "lateral" as direction:
            return _by_phase(result, f"{direction}_n")
        case "moments":
            return result.worst_per_phase()
        case "errata":
            return errata_rows(result.errata)
    return summary_or_figure(summary(result), output)
