"""A whole axis, described once: guide, screw or belt, and motor."""

from collections.abc import Callable
from typing import Any

from xlsizer.catalog.own.clashes import OwnCatalogs
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.functions.arguments import LANGUAGE, Integer, Text
from xlsizer.functions.cells import Grid
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.summaries import summary_or_figure
from xlsizer.functions.worksheet.axis_arguments import AXIS, LOADS, STEPS, Rows, design_from
from xlsizer.sizing.asking import for_a_sheet, without_keys
from xlsizer.sizing.axis import selection, tables
from xlsizer.sizing.axis.check import WholeAxis, check_axis
from xlsizer.sizing.axis.parts import parts_list
from xlsizer.sizing.checks import to_remark_on
from xlsizer.words import join, msg, msg_plural

CATEGORY = "Whole axis"
SOURCE = "HIWIN ballscrews, 3.7; the guide as GUIDE_AXIS; the motor as MOTOR_CHECK"

_TABLES: dict[str, Callable[[WholeAxis], object]] = {
    "checks": lambda axis: for_a_sheet(axis.checks),
    "cycle": tables.cycle_rows,
    "steps": tables.step_rows,
    "parts": parts_list,
    "trace": tables.trace,
    "points": tables.working_points,
}
_FIGURES = (
    "verdict",
    "governing_check",
    "margin",
    "guide_life_km",
    "screw_life_h",
    "peak_torque_nm",
    "rms_torque_nm",
    "speed_rpm",
)
_SELECTION_HEADER = ("guide", "screw", "motor", *_FIGURES, "notes")

_EXAMPLE_AXIS: Grid = [
    ["block_spacing_mm", 200],
    ["rail_spacing_mm", 300],
    ["screw_span_mm", 1000],
    ["fixing", "fixed-supported"],
    ["required_life_h", 20000],
]
_EXAMPLE_LOADS: Grid = [
    [60, 0, 0, 100, 0, 0, 0, 0, 0, 0, "always"],
    [0, 0, 0, 250, -400, 0, 0, 0, 0, 0, "feed run"],
]
_EXAMPLE_STEPS: Grid = [["feed", 800, 0.1, 1, 0], ["rapid", -800, 0.25, 2, 1]]

_last: tuple[str, OwnCatalogs, WholeAxis] | None = None


def _checked(axis: dict[str, Any], loads: Rows, steps: Rows | None) -> WholeAxis:
    """A sheet asks for several outputs of one axis in a row. A changed catalogue is a new one."""
    global _last
    asked, own, last = repr((axis, loads, steps)), own_catalogs(), _last
    if last is None or last[0] != asked or last[1] is not own:
        last = _last = asked, own, check_axis(design_from(axis, loads, steps))
    return last[2]


@worksheet_function(
    category=CATEGORY,
    args=[
        AXIS,
        LOADS,
        STEPS,
        Text(
            "output",
            '"summary", one of its keys, "checks", "cycle", "steps", "parts", "trace" or "points".',
            default="summary",
        ),
        LANGUAGE,
    ],
    result="summary: rows of key and value, among them verdict, reason, governing_check, margin, "
    "advice, cycle_time_s, guide_life_km, guide_static_safety, screw_mean_load_n (of the worse "
    "flank), screw_life_h (of both flanks), screw_speed_rpm, screw_allowed_rpm, peak_torque_nm, "
    "rms_torque_nm, speed_rpm, braking_energy_j and motor_needs. checks: the check table. "
    "cycle: step, stage, time in s, distance in mm, axial force in N, motor torque in N·m, motor "
    "speed in rpm and acceleration. steps: name, time and motor speed, then the force and then the "
    "torque while accelerating, running, decelerating and at rest. "
    "parts: item, code, quantity, length in mm and note. "
    "trace: time, speed and torque, for a chart. points: speed and torque of the phases, of the "
    "RMS point, and of the motor's peak and continuous limits, side by side.",
    source=SOURCE,
    example=(
        [["guide", "HGH20CA"], ["screw", "R20-10K3-FSCDIN"], *_EXAMPLE_AXIS],
        _EXAMPLE_LOADS,
        _EXAMPLE_STEPS,
    ),
    returns_table=True,
)
def axis_check(axis: dict[str, Any], loads: Rows, steps: Rows | None, output: str) -> object:
    """Guide, screw or belt, and motor of an axis, checked through one cycle. What is left out is
    NOT CHECKED, and the rest is computed."""
    result = _checked(axis, loads, steps)
    if table := _TABLES.get(output.casefold()):
        return table(result)
    figures = tables.summary(result)
    figures |= {key: without_keys(figures[key]) for key in ("reason", "advice")}
    return summary_or_figure(figures, output)


def _row(axis: WholeAxis, remark: str) -> tuple[object, ...]:
    figures, screw = tables.summary(axis), axis.drive.screw and axis.drive.screw.screw.part
    parts = (axis.guide and axis.guide.block, screw, axis.motor.part)
    to_decide = join(", ", (check.name for check in to_remark_on(axis.checks)))
    note = to_decide and msg("WARN: {names}.", names=to_decide) if axis.passes else axis.advice
    return (
        *(part.name if part else None for part in parts),
        *(figures[key] for key in _FIGURES),
        join(" ", (without_keys(note), axis.guide.rail_note if axis.guide else "", remark)),
    )


@worksheet_function(
    category=CATEGORY,
    args=[
        AXIS,
        LOADS,
        STEPS,
        Integer("max_rows", "Most rows under the header.", default=selection.DEFAULT_SETS),
        LANGUAGE,
    ],
    result=f"A header, then the sets that pass, smallest first: {', '.join(_SELECTION_HEADER)}. "
    "If none passes, the nearest misses, whose notes say which input to change.",
    source=SOURCE,
    example=(_EXAMPLE_AXIS, _EXAMPLE_LOADS, _EXAMPLE_STEPS, 3),
    returns_table=True,
)
def select_axis(axis: dict[str, Any], loads: Rows, steps: Rows | None, max_rows: int) -> object:
    """The smallest guide, screw and own motor that pass together. A part that axis names is kept,
    and a lead that it gives narrows the screws."""
    if axis["choose_anew"]:
        axis = axis | dict.fromkeys(("guide", "screw", "motor"))
    design = design_from(axis, loads, steps)
    found = selection.select_axis(design, max_rows, axis["guide_maker"], axis["guide_size"])
    first, *others = found.passing or found.nearest_misses
    remark = found.left_out and msg_plural(
        "{count} own entry is left out: {why}",
        "{count} own entries are left out; the first: {why}",
        len(found.left_out),
        why=found.left_out[0].message,
    )
    return [_SELECTION_HEADER, _row(first, remark or ""), *(_row(axis, "") for axis in others)]
