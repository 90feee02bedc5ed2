"""Choosing a DYNACT unit, and stacking several."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from xlsizer.errors import SizingError, WrongType
from xlsizer.functions import dynact_settings as shared
from xlsizer.functions.arguments import LANGUAGE, Choice, Integer, Settings
from xlsizer.functions.cells import Grid
from xlsizer.functions.dynact_settings import CATEGORY, EXAMPLE, SETTINGS
from xlsizer.functions.registry import worksheet_function
from xlsizer.mechanics.validate import positive
from xlsizer.sizing.checks import overall_verdict
from xlsizer.sizing.dynact.application import required
from xlsizer.sizing.dynact.check import SUMMARY_KEYS, AxisResult
from xlsizer.sizing.dynact.selection import FAMILIES, Search, select
from xlsizer.sizing.dynact.stack import Stage, check_stack
from xlsizer.words import join, msg

SELECTION_KEYS = (
    "order_code", "verdict", "governing_check", "utilisation", "unit", "family", "lead_mm",
    "carriage", "moving", "unit_mass_kg", "torque_nm", "speed_rpm", "open_fields", "notes",
)  # fmt: skip


def _selection_row(result: AxisResult) -> list[object]:
    axis = result.axis
    figures = result.summary() | {
        "unit": axis.unit.code,
        "family": axis.unit.family,
        "lead_mm": axis.screw.lead_mm if axis.screw else None,
        "carriage": axis.carriage,
        "moving": axis.moving,
        "notes": result.remarks,
    }
    return [figures[key] for key in SELECTION_KEYS]


@worksheet_function(
    category=CATEGORY,
    args=[
        SETTINGS,
        Choice("family", "One family; by default any but idle.", ("any", *FAMILIES), default="any"),
        Integer("max_rows", "List no more than this many.", default=None),
        LANGUAGE,
    ],
    result="A header row and one row a candidate, lightest first. A ? in an order code is a field "
    "to fill in from the maker's drawings; notes names the checks that warn. If nothing passes, "
    'the first row is "none passes", and the nearest misses follow with the checks that they fail.',
    source="DYNACT, 1.4.0 to 1.6.0 and chapter 2",
    example=(EXAMPLE, "belt", 5),
    returns_table=True,
)
def select_dynact(settings: Mapping[str, Any], family: str, max_rows: int | None) -> object:
    """Every family, size, lead and carriage that fails no check of DYNACT_CHECK, with governing
    check and order code. An option given in settings narrows the search; graph_fx_n, graph_fz_n
    and torsion_constant_mm4 hold for one unit, and are passed over."""
    if max_rows is not None:
        positive("max_rows", max_rows)
    stroke_mm = positive(
        "stroke_mm", required(settings["stroke_mm"], msg("stroke_mm is required to select."))
    )
    search = Search(
        family=None if family == "any" else family,
        moving=settings["moving"],
        **shared.options_from(settings),
    )
    application = shared.application_from(settings, stroke_mm)
    found = select(search, application, shared.requirements_from(settings))
    rows = [_selection_row(result) for result in (found.passing or found.nearest_misses)[:max_rows]]
    if not found.passing:
        # A formula that takes the first row must not get a unit that failed.
        rows.insert(0, [msg("none passes"), "FAIL"])
    return [SELECTION_KEYS, *rows[:max_rows]]


# A stack works out the cross accelerations itself, and knows each axis's usual layout.
_STAGE_KEYS = (
    replace(shared.UNIT, default=None),
    replace(shared.LAYOUT, default=None),
    replace(shared.MASS, help="What it carries besides the axes above.", default=None),
    *(key for key in shared.KEYS if key.name not in ("layout", "mass_kg", "cross_accel_m_s2")),
)


def _stage(name: str, settings: Mapping[str, Any], is_top: bool) -> Stage:
    try:
        mass_kg, layout = settings["mass_kg"], settings["layout"]
        usual = {
            "layout": (2 if name == "z_axis" else 3) if layout is None else layout,
            "mass_kg": required(mass_kg, msg("mass_kg is required for the top axis."))
            if is_top
            else mass_kg or 0.0,
            "cross_accel_m_s2": 0.0,
        }
        unit = required(
            settings["unit"], msg("unit is required for x_axis and for any axis with a load.")
        )
        axis, application = shared.axis_from(unit, {**settings, **usual})
        return Stage(axis, application, shared.requirements_from(settings))
    except SizingError as error:
        raise type(error)(join(": ", (name, error.reason))) from None


def _example_stage(unit: str, stroke_mm: float, mass_kg: float) -> Grid:
    motion: Grid = [["speed_m_s", 1], ["accel_m_s2", 2]]
    return [["unit", unit], ["stroke_mm", stroke_mm], ["mass_kg", mass_kg], *motion]


@worksheet_function(
    category=CATEGORY,
    args=[
        Settings("x_axis", "Names and values of the horizontal base axis.", _STAGE_KEYS),
        Settings("y_axis", "The horizontal axis that X carries.", _STAGE_KEYS, default=None),
        Settings("z_axis", "The vertical axis, on Y or else on X.", _STAGE_KEYS, default=None),
        Choice(
            "output",
            "summary, verdict, or checks: of all axes, or x, y or z for those of one.",
            ("summary", "verdict", "checks", "x", "y", "z"),
            default="summary",
        ),
        LANGUAGE,
    ],
    result="summary: the keys of DYNACT_CHECK with a value for each of X, Y and Z, no header. "
    "Otherwise a check table, or the verdict of the whole stack.",
    source="DYNACT, 1.5.2; the geometry is ours",
    example=(
        _example_stage("M-B-10-M", 1500, 3),
        _example_stage("M-B-80-M", 600, 2),
        _example_stage("M-O-65-S", 300, 4),
    ),
    returns_table=True,
)
def dynact_stack(
    x_axis: Mapping[str, Any], y_axis: Mapping[str, Any], z_axis: Mapping[str, Any], output: str
) -> object:
    """Checks of an XY, XZ or XYZ stack, in which each axis carries those above it: their mass,
    their reach and their acceleration loads."""
    tables = {"x_axis": x_axis, "y_axis": y_axis, "z_axis": z_axis}
    used = [
        name
        for name, table in tables.items()
        if name == "x_axis" or table["unit"] or table["mass_kg"] or table["force_n"]
    ]
    stages = {name: _stage(name, tables[name], name == used[-1]) for name in used}
    found = check_stack(stages["x_axis"], stages.get("y_axis"), stages.get("z_axis"))
    results: dict[str, AxisResult] = {str(direction): found[direction] for direction in found}
    if output == "summary":
        columns = [results[name].summary() if name in results else {} for name in "xyz"]
        return [[key, *(column.get(key) for column in columns)] for key in SUMMARY_KEYS]
    if output in ("x", "y", "z"):
        if output not in results:
            raise WrongType(f"output is {output}, but {output}_axis is blank.")
        return results[output].checks
    checks = [
        check._replace(name=join(": ", (name.upper(), check.name)))
        for name, result in results.items()
        for check in result.checks
    ]
    return checks if output == "checks" else overall_verdict(check.verdict for check in checks)
