"""The name/value table that the DYNACT functions share, so that one range can feed them all."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any, get_args

from xlsizer.catalog.dynact.models import CarriageCode
from xlsizer.errors import WrongType
from xlsizer.functions.arguments import Choice, FactorOrAuto, Flag, Integer, Number, Text
from xlsizer.functions.cells import Grid
from xlsizer.functions.ranges import Settings
from xlsizer.mechanics.motion import plan_move
from xlsizer.mechanics.validate import positive, required
from xlsizer.sizing.dynact.application import Application, LoadOn
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.dynact.requirements import Requirements
from xlsizer.sizing.dynact.selection import Search
from xlsizer.sizing.rules import OMITTED
from xlsizer.words import msg

CATEGORY = "DYNACT modules"

UNIT = Text("unit", "A unit such as M-B-65-S, M-S-80-M or M-O-10-S, or a whole order code.")
LAYOUT = Integer("layout", "1 horizontal on its side, 2 vertical, 3 horizontal, carriage on top.")
MASS = Number("mass_kg", "The external mass P, with any motor that rides along.")
FORCE = Number("force_n", "External force against the motion.", default=0.0)
B = Number("b_mm", "Mass from the carriage face; in layout 3, across from its centre.", default=0.0)
D = Number(
    "d_mm", "Mass along the travel, at full stroke; in layout 2, across the carriage.", default=0.0
)
STROKE = Number("stroke_mm", "Stroke; by default the order code's.", default=None)
LEAD = Number("lead_mm", "A screw unit's lead; by default the order code's.", default=None)
MOVING = Choice(
    "moving",
    "profile (the default for omega and rack) or carriage.",
    ("profile", "carriage"),
    default=None,
)
LOAD_ON = Choice(
    "load_on",
    "What b_mm and c_mm start from: the carriage face, or a moving profile's end plate.",
    get_args(LoadOn),
    default="carriage face",
)
CARRIAGE = Choice(
    "carriage",
    "S10 one short (the default), S1L one long, S20 two short, S2L two long.",
    get_args(CarriageCode),
    default=None,
)
SPACING = Number(
    "carriage_spacing_mm", "Between two carriages; the least by default.", default=None
)
SUPPORTS = Integer("screw_supports", "0 (the default), 1 for BS1 or 2 for BS2.", default=None)
GRADE_HELP = "The screw's accuracy: T7 (standard), T5, P5, P4 or P3."
GRADES = ("T7", "T5", "P5", "P4", "P3")

OPTION_KEYS = (
    STROKE,
    LEAD,
    CARRIAGE,
    SPACING,
    Flag("added_rail", "An added rail, which raises the Mx limit.", default=None),
    SUPPORTS,
)
APPLICATION_KEYS = (
    LAYOUT,
    MASS,
    Number("speed_m_s", "Top speed; or give move_time_s.", default=None),
    Number("move_time_s", "Time of one stroke; or give speed_m_s.", default=None),
    Number("accel_m_s2", "Acceleration and deceleration; or give accel_time_s.", default=None),
    Number("accel_time_s", "Time of each ramp; or give accel_m_s2.", default=None),
    Number("dwell_s", "Rest after each stroke.", default=0.0),
    FORCE,
    B,
    Number("c_mm", "Where the external force acts, measured like b_mm.", default=0.0),
    D,
    Number(
        "e_mm",
        "The mass's third offset: across (layout 1), along (2), above the carriage face (3).",
        default=0.0,
    ),
    # A lone + or - starts a formula in a cell, so the words are options too.
    Choice(
        "h_sign",
        "B ± h: plus, or minus when distances run from the carriage face towards the rail.",
        ("plus", "minus", "+", "-"),
        default="plus",
    ),
    Number("cross_accel_m_s2", "Acceleration of a horizontal axis that carries this.", default=0.0),
    MOVING,
    LOAD_ON,
)
REQUIREMENT_KEYS = (
    Number("required_life_km", "Life that guide and screw must reach.", default=None),
    FactorOrAuto(
        "fw",
        "Load factor in the lives, or auto. If omitted, the verdict takes auto.",
        default=OMITTED,
    ),
    Number("span_mm", "Largest distance between the profile's supports.", default=None),
    Choice(
        "support",
        "How the profile is held: supported, fixed or cantilever.",
        ("supported", "fixed", "cantilever"),
        default="supported",
    ),
    Number(
        "max_deflection_mm", "How far the profile may bend; 1/500 of the span warns.", default=None
    ),
    Number("max_twist_deg", "How far the profile may twist.", default=None),
    Number("max_position_error_mm", "How far (±) a screw's travel may deviate.", default=None),
    Choice("screw_grade", GRADE_HELP, GRADES, default="T7"),
    Flag("safety_brake", "Whether a vertical axis has a safety brake.", default=False),
    Flag("warn_on_methods", "TRUE warns where sheet and full method differ.", default=False),
    Number("graph_fx_n", "This unit's Fx limit at speed, from the maker's graph.", default=None),
    Number("graph_fz_n", "This unit's Fy, Fz limit at the span, likewise.", default=None),
    Number("torsion_constant_mm4", "This profile's, if the maker gives it.", default=None),
    Number("past_support_mm", "How far the carriage runs out beyond a support.", default=None),
)
KEYS = (*APPLICATION_KEYS, *OPTION_KEYS, *REQUIREMENT_KEYS)
SETTINGS = Settings("settings", "Names and values of the application and the options.", KEYS)

EXAMPLE: Grid = [
    ["layout", 3],
    ["mass_kg", 20],
    ["stroke_mm", 1000],
    ["speed_m_s", 1],
    ["accel_m_s2", 5],
    ["b_mm", 40],
]


def options_from(settings: Mapping[str, Any]) -> dict[str, Any]:
    return {key.name: settings[key.name] for key in OPTION_KEYS}


def _speed_and_accel(settings: Mapping[str, Any], stroke_mm: float | None) -> dict[str, Any]:
    """Formulas 2 and 3 of the full method, where times are given."""
    speed, accel = settings["speed_m_s"], settings["accel_m_s2"]
    ramp_s = settings["accel_time_s"]
    if settings["move_time_s"] is not None:
        timing = ("speed_m_s", "move_time_s", "accel_m_s2", "accel_time_s")
        stroke_mm = required(stroke_mm, msg("stroke_mm is required with move_time_s."))
        move = plan_move(stroke_mm, **{name: settings[name] for name in timing})
        speed, accel = move.speed_m_s, move.accel_m_s2
    elif (accel is None) == (ramp_s is None):
        raise WrongType(msg("Give either accel_m_s2 or accel_time_s."))
    elif accel is None:
        speed = positive(
            "speed_m_s", required(speed, msg("speed_m_s is required with accel_time_s."))
        )
        accel = speed / positive("accel_time_s", ramp_s)
    return {"speed_m_s": speed, "accel_m_s2": accel}


def application_from(settings: Mapping[str, Any], stroke_mm: float | None) -> Application:
    given = {field.name: settings[field.name] for field in fields(Application)}
    given["h_sign"] = "+" if given["h_sign"] in ("plus", "+") else "-"
    return Application(**given | _speed_and_accel(settings, stroke_mm))


def axis_from(unit: str, settings: Mapping[str, Any]) -> tuple[Axis, Application]:
    axis = configure(unit, moving=settings["moving"], **options_from(settings))
    return axis, application_from(settings, axis.order.stroke_mm)


def search_from(settings: Mapping[str, Any], family: str) -> tuple[Search, Application]:
    stroke_mm = required(settings["stroke_mm"], msg("stroke_mm is required to select."))
    search = Search(
        family=None if family == "any" else family,
        moving=settings["moving"],
        **options_from(settings),
    )
    return search, application_from(settings, positive("stroke_mm", stroke_mm))


def requirements_from(settings: Mapping[str, Any]) -> Requirements:
    return Requirements(**{key.name: settings[key.name] for key in REQUIREMENT_KEYS})
