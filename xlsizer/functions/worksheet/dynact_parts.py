"""DYNACT masses, screw accuracy, order codes and line shafts."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from xlsizer.catalog.dynact.models import CarriageCode
from xlsizer.catalog.dynact.order_codes import parse_order_code
from xlsizer.errors import NotAvailable
from xlsizer.functions import dynact_settings as shared
from xlsizer.functions.arguments import LANGUAGE, Choice, Number, Text
from xlsizer.functions.dynact_settings import CATEGORY, UNIT
from xlsizer.functions.ranges import Settings
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.summaries import summary_or_figure
from xlsizer.sizing.checks import reason, verdict_of
from xlsizer.sizing.dynact.estimates import position_error_mm
from xlsizer.sizing.dynact.line_shaft import ShaftDuty, ShaftResult, size_line_shaft
from xlsizer.sizing.dynact.options import configure

_FROM_DRAWINGS = (
    Text("input_shaft", "Input shaft type from the drawings, such as SA.", default=None),
    Choice("motor_side", "L or R; belt and omega units only.", ("L", "R"), default=None),
    Number("length_mm", "Overall length L from the drawings.", default=None),
    Text("motor_mount", "Motor or gearbox flange, such as MA; M0 for none.", default=None),
)
_SHAFT_KEYS = (
    Number("peak_torque_nm", "A rare peak, such as an emergency stop.", default=None),
    Number("max_twist_deg", "How far the shaft may twist under torque_nm.", default=None),
    Number("lateral_offset_mm", "Offset between the two units' shafts.", default=None),
    Number("angular_offset_deg", "Angle between the two units' shafts.", default=None),
    Number("axial_offset_mm", "Error (±) in the distance between them.", default=None),
    Number("speed_rpm", "Top speed of the shaft.", default=None),
)
_SHAFT_FIGURES = ShaftResult._fields[:-1]


@worksheet_function(
    category=CATEGORY,
    args=[UNIT, shared.STROKE, shared.CARRIAGE, shared.SPACING, shared.SUPPORTS],
    result="Mass in kg.",
    source="DYNACT, 1.4.0",
    example=("M-B-80-S", 1500),
)
def dynact_mass(
    unit: str,
    stroke_mm: float | None,
    carriage: CarriageCode | None,
    carriage_spacing_mm: float | None,
    screw_supports: int | None,
) -> float:
    """Mass of a unit, without motor, gearbox or added rail. With a long carriage, two carriages
    or screw supports it is an estimate."""
    return configure(
        unit,
        stroke_mm=stroke_mm,
        carriage=carriage,
        carriage_spacing_mm=carriage_spacing_mm,
        screw_supports=screw_supports,
    ).mass_kg


@worksheet_function(
    category=CATEGORY,
    args=[
        Number("stroke_mm", "Useful stroke."),
        Choice("screw_grade", shared.GRADE_HELP, shared.GRADES, default="T7"),
    ],
    result="The deviation ep in mm, plus or minus; the whole band Ep is twice this.",
    source="DYNACT, 1.3.3",
    example=(900,),
)
def dynact_position_error(stroke_mm: float, screw_grade: str) -> float:
    """Travel deviation of a ball screw, ± 2 x stroke x V300p / 300, without the nut's backlash."""
    return position_error_mm(stroke_mm, screw_grade)


@worksheet_function(
    category=CATEGORY,
    args=[
        UNIT,
        Settings(
            "settings",
            "Names and values of the options. The other keys of DYNACT_CHECK are passed over.",
            (*_FROM_DRAWINGS, *(replace(key, default=None) for key in shared.KEYS)),
            default=None,
        ),
    ],
    result="The order code, with ? in each open field; #NUM! past the longest stroke.",
    source="DYNACT, 1.6.0",
    example=("M-S-80-S", [["stroke_mm", 800], ["lead_mm", 10], ["motor_mount", "M0"]]),
)
def dynact_code(unit: str, settings: Mapping[str, Any]) -> str:
    """Write a unit's order code. The length, input shaft and motor flange come from the maker's
    drawings, and stay open unless given."""
    axis = configure(unit, **shared.options_from(settings))
    axis.require_possible_stroke()
    given = {key.name: settings[key.name] for key in _FROM_DRAWINGS}
    chosen: dict[str, Any] = {
        name: value.upper() if isinstance(value, str) else value
        for name, value in given.items()
        if value is not None
    }
    return str(replace(axis.order_code, **chosen))


@worksheet_function(
    category=CATEGORY,
    args=[
        UNIT,
        Text(
            "output",
            "One key, for its value alone; to_complete explains each ? in words.",
            default=None,
        ),
        LANGUAGE,
    ],
    result="Rows of key and value, no header; a field that the code leaves open is empty.",
    source="DYNACT, 1.6.0",
    example=("M-B-80-M-SA-R-S0750-L2030-S2-0750-MA",),
    returns_table=True,
)
def dynact_code_fields(unit: str, output: str | None) -> object:
    """Read an order code into its fields."""
    order = parse_order_code(unit)
    figures = {
        "unit": order.unit.code,
        "family": order.unit.family,
        "size": order.unit.size,
        "input_shaft": order.input_shaft,
        "motor_side": order.motor_side,
        "stroke_mm": order.stroke_mm,
        "length_mm": order.length_mm,
        "carriage": order.carriage,
        "carriage_spacing_mm": order.carriage_spacing_mm,
        "motor_mount": order.motor_mount,
        "screw_diameter_mm": order.screw.diameter_mm if order.screw else None,
        "lead_mm": order.screw.lead_mm if order.screw else None,
        "screw_supports": order.screw_supports or 0,
        "added_rail": order.rail_code is not None,
        "open_fields": ", ".join(order.open_fields),
    }
    if (output or "").casefold() == "to_complete":
        return order.to_complete
    return summary_or_figure(figures, output)


@worksheet_function(
    category=CATEGORY,
    args=[
        Text("shaft", "EZ2-060-A, EZ2-060-B, EZ2-150-A, EZ2-150-B, or a whole order code."),
        Number("torque_nm", "Highest torque through the shaft in a normal cycle."),
        Number("length_mm", "Overall length A; by default the order code's.", default=None),
        Settings("settings", "Names and values of further checks.", _SHAFT_KEYS, default=None),
        Choice(
            "output",
            "checks, summary, or one key for its value alone.",
            ("checks", "summary", "verdict", *_SHAFT_FIGURES, "reason"),
            default="checks",
        ),
        LANGUAGE,
    ],
    result="A check table without a header, a summary of keys and values, or one value.",
    source="DYNACT, 3.1.3.1",
    example=("EZ2-060-B", 20, 1200, [["max_twist_deg", 0.5]]),
    returns_table=True,
)
def dynact_line_shaft(
    shaft: str, torque_nm: float, length_mm: float | None, settings: Mapping[str, Any], output: str
) -> object:
    """Torque, stiffness, twist and misalignment of an EZ2 line shaft between two units. For
    EZ2-150-A the stiffness is a lower bound."""
    result = size_line_shaft(shaft, ShaftDuty(torque_nm, length_mm, **settings))
    if output == "checks":
        return result.checks
    figures: dict[str, object] = {"verdict": verdict_of(result.checks)}
    for key in _SHAFT_FIGURES:
        figure = getattr(result, key)
        if key == output and isinstance(figure, NotAvailable):
            raise figure
        figures[key] = None if isinstance(figure, NotAvailable) else figure
    return summary_or_figure(figures | {"reason": reason(result.checks)}, output)
