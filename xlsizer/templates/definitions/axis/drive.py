"""The screw, belt or rack and the motor, named as AXIS_CHECK names its settings."""

from collections.abc import Iterable
from dataclasses import replace

from xlsizer.catalog.screws.data import builtin_bearings, builtin_screws
from xlsizer.templates import (
    AUTO,
    Block,
    Column,
    FormulaTable,
    Heading,
    Input,
    InputTable,
    Note,
    Rule,
    Step,
    labelled,
    part_list,
)
from xlsizer.templates.definitions.axis.duty import STOP, if_known
from xlsizer.words import msg

_DRIVES = labelled({"screw": msg("ball screw"), "belt": msg("toothed belt"), "rack": msg("rack")})
_FIXINGS = labelled(
    {
        "fixed-free": msg("fixed and free"),
        "supported-supported": msg("both supported"),
        "fixed-supported": msg("fixed and supported"),
        "fixed-fixed": msg("both fixed"),
    }
)
_TYPES = labelled({"servo": msg("servo"), "stepper": msg("stepper")})
_CATALOGUE = msg("Blank: the catalogue's.")
_CURVE_POINTS = 6

_SCREW_RATINGS = [
    Step(f"used_{key}", label, f'summary["{key}"]', symbol=symbol, decimals=decimals)
    for key, label, symbol, decimals in (
        ("screw_ca_n", msg("Dynamic rating"), "C_a", 0),
        ("screw_c0a_n", msg("Static rating"), "C_0a", 0),
        ("screw_root_mm", msg("Root diameter"), "d_k", 1),
    )
]
_DRIVE = [
    Input("drive", msg("Drive"), "screw", options=_DRIVES),
    Input(
        "screw",
        msg("Ball screw"),
        "R20-10K3-FSCDIN",
        options=part_list(sorted(screw.code for screw in builtin_screws().values())),
        optional=True,
        ratings=_SCREW_RATINGS,
    ),
    Input("fixing", msg("Its ends"), "fixed-supported", options=_FIXINGS),
    Input(
        "screw_span_mm",
        msg("Its longest free length"),
        AUTO,
        above=0,
        auto='summary["screw_span_mm"]',
        hint=msg("Or auto: the shortest."),
    ),
]
_SCREW = [
    if_known("screw_preload_n", msg("Preload of the nut"), minimum=0),
    Input(
        "screw_fw",
        msg("Load factor of the screw"),
        minimum=1,
        optional=True,
        hint=msg("Blank: as for the guide, or what its maker asks for."),
    ),
    if_known("screw_length_mm", msg("Whole length"), msg("Blank: the free length and two ends.")),
    if_known("screw_supports", msg("Intermediate supports"), minimum=0, maximum=10, integer=True),
    if_known(
        "screw_inertia_kg_m2", msg("Inertia of the screw"), msg("Blank: that of a steel shaft.")
    ),
    if_known("screw_ca_n", msg("Dynamic rating"), _CATALOGUE),
    if_known("screw_c0a_n", msg("Static rating"), _CATALOGUE),
    if_known("screw_diameter_mm", msg("Nominal diameter"), _CATALOGUE),
    if_known("screw_root_mm", msg("Root diameter"), _CATALOGUE),
    if_known("lead_mm", msg("Lead"), _CATALOGUE),
    if_known("nut_length_mm", msg("Length of the nut"), _CATALOGUE),
    if_known("screw_max_dn", msg("Highest diameter x speed"), _CATALOGUE, unit="mm·rpm"),
    Input(
        "bearing",
        msg("Fixed bearing"),
        options=part_list(bearing.code for bearing in builtin_bearings().values()),
        optional=True,
        hint=msg("Blank: the maker's for this screw."),
    ),
    if_known("bearing_ca_n", msg("Its dynamic rating"), _CATALOGUE),
    if_known("bearing_max_axial_n", msg("Its highest axial load"), _CATALOGUE),
    if_known("bearing_stiffness_n_um", msg("Its stiffness")),
    if_known(
        "nut_stiffness_n_um", msg("Stiffness of the nut"), msg("As its maker's table gives it.")
    ),
    if_known("min_stiffness_n_um", msg("Required axial stiffness")),
]
_BELT = [
    if_known(name, label, hint, rare=False)
    for name, label, hint in (
        ("pitch_diameter_mm", msg("Pitch diameter"), msg("Of the pulley or pinion.")),
        ("pulley_inertia_kg_m2", msg("Inertia of pulleys or pinion"), ""),
        ("max_tooth_force_n", msg("Highest tooth force"), msg("For the teeth in mesh.")),
        ("belt_max_tension_n", msg("Highest belt tension"), ""),
        ("belt_kg_m", msg("Mass of the belt"), ""),
    )
]
_BELT_DETAILS = [
    if_known(
        "belt_length_mm", msg("Length of the belt"), msg("Blank: from the stroke and the table.")
    ),
    Input(
        "belt_pretension_n",
        msg("Pretension of a strand"),
        AUTO,
        above=0,
        auto='summary["belt_pretension_n"]',
        hint=msg("Or auto: the peak force."),
    ),
]
_OWN_FRICTION = msg("Either replaces the guide's own friction.")
_LOSSES = [
    Input("efficiency", msg("Efficiency"), AUTO, above=0, maximum=1, auto='summary["efficiency"]'),
    if_known("coupling_inertia_kg_m2", msg("Inertia of the coupling"), minimum=0),
    if_known(
        "no_load_torque_nm",
        msg("No-load torque"),
        msg("Blank: that of the nut's preload."),
        minimum=0,
    ),
    if_known("drag_n", msg("Further drag"), msg("Of a cable chain or bellows."), minimum=0),
    if_known(
        "friction_coefficient", msg("Friction coefficient"), _OWN_FRICTION, minimum=0, maximum=1
    ),
    if_known("friction_n", msg("Constant friction"), _OWN_FRICTION, minimum=0),
]
_NO_CURVE = msg("In place of a curve: at the working speed.")
_MOTOR_TYPE = Input("motor_type", msg("Kind of motor"), "servo", options=_TYPES)
_MOTOR = [
    if_known(
        "rotor_inertia_kg_m2",
        msg("Inertia of the rotor"),
        msg("With its brake."),
        3.5e-5,
        rare=False,
    ),
    if_known("max_inertia_ratio", msg("Highest inertia ratio"), "", 15, rare=False),
    if_known("brake_torque_nm", msg("Torque of its brake"), rare=False),
]
_FLAT = [
    if_known("rated_torque_nm", msg("Rated torque"), _NO_CURVE),
    if_known("max_torque_nm", msg("Peak torque"), _NO_CURVE),
    if_known("max_speed_rpm", msg("Highest speed"), msg("Blank: the end of the curve.")),
    if_known("rated_power_w", msg("Rated power"), msg("Needed only without a curve.")),
]
_WHICH_MOTOR = [
    Input(
        "gear_ratio", msg("Gear ratio"), 1, above=0, hint=msg("Motor turns for one of the drive.")
    ),
    if_known(
        "max_braking_power_w",
        msg("Highest mean braking power"),
        msg("Of servo drive and resistor."),
        20,
        rare=False,
    ),
    Input(
        "motor",
        msg("Motor of an own catalogue"),
        text=True,
        optional=True,
        hint=msg("Replaces the figures below."),
    ),
    Input(
        "motor_name",
        msg("Name of the motor"),
        text=True,
        optional=True,
        hint=msg("For the parts list."),
    ),
]
_AROUND_THE_MOTOR = [
    Input(
        "torque_margin",
        msg("Margin on the torque"),
        AUTO,
        minimum=1,
        auto='summary["torque_margin"]',
        hint=msg("Or auto: 2 for a stepper, and 1 for a servo."),
    ),
    Input(
        "gear_efficiency",
        msg("Efficiency of the gearbox"),
        AUTO,
        above=0,
        maximum=1,
        auto='summary["gear_efficiency"]',
    ),
    if_known("gear_inertia_kg_m2", msg("Its inertia, at the input"), minimum=0),
    if_known("gear_rated_torque_nm", msg("Its rated output torque")),
    if_known("gear_max_torque_nm", msg("Its highest output torque")),
    if_known("gear_max_speed_rpm", msg("Its highest input speed")),
]
CURVE = InputTable(
    "curve",
    [
        Input("speed_rpm", msg("Motor speed"), minimum=0, integer=True),
        Input("peak_nm", msg("Peak torque"), minimum=0, optional=True),
        Input("continuous_nm", msg("Continuous torque"), minimum=0, optional=True),
    ],
    [(0, 3.8, 1.27), (3000, 3.8, 1.27), (5000, 2.0, 0.7)],
    rows=_CURVE_POINTS,
    optional=True,
)
_CURVES = ("peak", "continuous")
_ROWS = range(1, _CURVE_POINTS + 1)


def _point(kind: str, row: int) -> str:
    """In whole numbers, so that the text is the same whatever the decimal mark."""
    torque = f"curve.{kind}_nm[{row}]"
    pair = f'curve.speed_rpm[{row}] & ":" & ROUND({torque} * 10000, 0) & "E-4;"'
    return f'IF({torque} = "", "", {pair})'


_POINTS = FormulaTable(
    "curve_points",
    [Column(kind, "", text=True) for kind in _CURVES],
    [[_point(kind, row) for kind in _CURVES] for row in _ROWS],
    shown=False,
)


def _only(names: Iterable[str], condition: str) -> dict[str, str]:
    return {name: f'IF(AND({condition}, {name} <> ""), {name}, "")' for name in names}


def _used_if(condition: str, inputs: Iterable[Input]) -> list[Input]:
    return [replace(item, used_if=condition) for item in inputs]


_IS_SCREW, _IS_BELT, _IS_TOOTHED = 'drive = "screw"', 'drive = "belt"', 'drive <> "screw"'
_IS_TYPED = 'motor = ""'
_INERTIAS = ("screw_inertia_kg_m2", "pulley_inertia_kg_m2")
_INERTIA = f'IF(drive = "screw", {", ".join(_INERTIAS)})'
_AS_TYPED = (*_DRIVE, *_SCREW, *_BELT, *_BELT_DETAILS, *_LOSSES, *_WHICH_MOTOR, *_AROUND_THE_MOTOR)
SETTINGS = {
    **{item.name: item.name for item in _AS_TYPED if item.name not in _INERTIAS},
    **_only(["lead_mm"], _IS_SCREW),
    **_only(["pitch_diameter_mm"], _IS_TOOTHED),
    "drive_inertia_kg_m2": f'IF(N({_INERTIA}) > 0, {_INERTIA}, "")',
    **_only((item.name for item in (_MOTOR_TYPE, *_MOTOR, *_FLAT)), _IS_TYPED),
    **{
        f"{kind}_curve": 'IF(motor = "", {}, "")'.format(
            " & ".join(f"curve_points.{kind}[{n}]" for n in _ROWS)
        )
        for kind in _CURVES
    },
}
DRIVE: list[Block] = [
    Heading(msg("Drive"), below=True),
    _DRIVE[0],
    STOP,
    Heading(msg("For a ball screw"), below=True),
    *_used_if(_IS_SCREW, _DRIVE[1:]),
    Heading(msg("For a belt or rack"), below=True),
    *_used_if(_IS_TOOTHED, _BELT[:3]),
    *_used_if(_IS_BELT, _BELT[3:]),
    Rule(
        'OR(drive = "screw", pitch_diameter_mm <> "")',
        msg("A belt or a rack needs its pitch diameter."),
    ),
]
MOTOR: list[Block] = [
    Heading(msg("Motor"), below=True),
    *_WHICH_MOTOR,
    *_used_if(_IS_TYPED, [_MOTOR_TYPE, *_MOTOR]),
    Note(
        msg("Points of its torque curve, by rising speed. A stepper's pull-out torque is the peak.")
    ),
    CURVE,
    _POINTS,
]
RARE: list[Block] = [
    Heading(msg("Ball screw and bearing"), rare=True),
    *_used_if(_IS_SCREW, _SCREW),
    Heading(msg("Belt and losses"), rare=True),
    *_used_if(_IS_BELT, _BELT_DETAILS),
    *_LOSSES,
    Heading(msg("Motor and gearbox"), rare=True),
    *_used_if(_IS_TYPED, _FLAT),
    *_AROUND_THE_MOTOR,
]
