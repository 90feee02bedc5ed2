"""The motor of any linear axis, from plain numbers."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any, get_args

from xlsizer.catalog.lookup.drives import find_motor
from xlsizer.catalog.motors.models import MotorType
from xlsizer.errors import NotAvailable
from xlsizer.functions.arguments import LANGUAGE, Choice, FactorOrAuto, Number, Text
from xlsizer.functions.ranges import Settings
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.settings import MOVE_KEYS, move_from
from xlsizer.mechanics.motor import Axis, Gearbox
from xlsizer.sizing.checks import governing
from xlsizer.sizing.motor import GEAR_EFFICIENCY, SUMMARY_KEYS, size_motor
from xlsizer.sizing.motor_ratings import SOURCE, Motor, motor_of
from xlsizer.sizing.rules import AUTO, OMITTED
from xlsizer.words import msg

AXIS_KEYS = (
    Number("mass_kg", "All the moving mass, carriage included."),
    Number("lead_mm", "Travel for one turn: a screw's lead, or pi x the pitch diameter."),
    Number(
        "drive_inertia_kg_m2", "Screw, pulleys or pinion, and coupling; see SCREW_INERTIA_KG_M2."
    ),
    Number("efficiency", "Of the screw, belt or rack, at most 1; 0.9 is usual."),
    Number("incline_deg", "Slope of the outward stroke: 0 level, 90 up, -90 down.", default=0.0),
    Number("friction_coefficient", "Of the guide, applied to the weight on it.", default=0.0),
    Number("friction_n", "Constant drag, such as that of seals.", default=0.0),
    Number("no_load_torque_nm", "Drag at the drive shaft, such as that of preload.", default=0.0),
    Number("force_n", "Process force against the whole outward stroke.", default=0.0),
    Number("return_force_n", "Process force against the return; force_n by default.", default=None),
)
MOTOR_KEYS = (
    Number("rated_torque_nm", "Continuous torque at the working speed.", default=None),
    Number("max_torque_nm", "Peak torque that motor and drive give at that speed.", default=None),
    Number("max_speed_rpm", "Highest speed of the motor.", default=None),
    Number("rated_power_w", "Continuous power.", default=None),
    Number("rotor_inertia_kg_m2", "Inertia of the rotor and its brake.", default=None),
    Number("max_inertia_ratio", "Highest ratio of load inertia to rotor inertia.", default=None),
    Number("brake_torque_nm", "Holding torque of the motor's brake.", default=None),
    Number("gear_ratio", "Motor turns for one turn of the drive shaft.", default=1.0),
    FactorOrAuto("gear_efficiency", 'Of the gearbox, at most 1; "auto" is 0.9.', default=OMITTED),
    Number("gear_inertia_kg_m2", "Inertia of the gearbox at its input.", default=0.0),
    Text("motor", "A motor of an own catalogue; other keys replace its figures.", default=None),
    Choice("motor_type", "servo by default.", get_args(MotorType), default=None),
    Text(
        "peak_curve",
        'Peak or pull-out torque as rpm:N·m pairs: "0:4; 3000:4; 5000:2".',
        default=None,
    ),
    Text("continuous_curve", "Continuous torque, likewise.", default=None),
    FactorOrAuto(
        "torque_margin", "Divides the motor's torques; 2 for a stepper, else 1.", default=AUTO
    ),
    Number("max_braking_power_w", "Mean power that the drive and its resistor take.", default=None),
    Number("gear_rated_torque_nm", "Rated output torque of the gearbox.", default=None),
    Number("gear_max_torque_nm", "Highest output torque of the gearbox.", default=None),
    Number("gear_max_speed_rpm", "Highest input speed of the gearbox.", default=None),
)
_FURTHER_KEYS = ("reason", "governing_check", "braking_energy_j")
MOTOR = Settings("motor", "Names and values for the motor and gearbox.", MOTOR_KEYS, default=None)


def motor_figures(settings: Mapping[str, Any]) -> dict[str, Any]:
    """The fields of a `Motor` that are given."""
    named = {field.name: settings.get(field.name) for field in fields(Motor)}
    return {name: value for name, value in named.items() if value is not None}


def motor_from(settings: Mapping[str, Any]) -> Motor:
    part = find_motor(settings["motor"]) if settings["motor"] else None
    return motor_of(part, **motor_figures(settings))


def gearbox_from(settings: Mapping[str, Any]) -> Gearbox:
    figures = {field.name: settings[f"gear_{field.name}"] for field in fields(Gearbox)}
    if figures["efficiency"] == AUTO:
        figures["efficiency"] = 1.0 if figures["ratio"] == 1 else GEAR_EFFICIENCY
    return Gearbox(**figures)


@worksheet_function(
    category="Motors",
    args=[
        Settings("axis", "Names and values for the axis and its move.", (*AXIS_KEYS, *MOVE_KEYS)),
        MOTOR,
        Choice(
            "output",
            "A table, or one key of the summary.",
            ("checks", "summary", "cycle", "verdict", *SUMMARY_KEYS, *_FURTHER_KEYS),
            default="checks",
        ),
        LANGUAGE,
    ],
    result='A check table. "summary": rows of key and value. "cycle": eight rows of stroke, '
    "stage, time in s, distance in mm, axial force in N and motor torque in N·m.",
    source=SOURCE,
    example=(
        [
            ["mass_kg", 5],
            ["lead_mm", 10],
            ["drive_inertia_kg_m2", 1.5e-4],
            ["efficiency", 0.9],
            ["stroke_mm", 360],
            ["speed_m_s", 0.3],
            ["accel_time_s", 0.2],
        ],
        [["rated_torque_nm", 0.637], ["max_torque_nm", 1.91], ["rotor_inertia_kg_m2", 1.23e-5]],
    ),
    returns_table=True,
)
def motor_check(axis: Mapping[str, Any], motor: Mapping[str, Any], output: str) -> object:
    """Estimated torque, speed, power and inertia ratio over a cycle out and back, checked against
    a motor's figures. A figure that is left out gives NOT CHECKED."""
    driven = Axis(**{key.name: axis[key.name] for key in AXIS_KEYS})
    sizing = size_motor(driven, move_from(axis), motor_from(motor), gearbox_from(motor))
    if output == "checks":
        return sizing.checks
    if output == "cycle":
        return sizing.duty.steps
    worst, shafts = governing(sizing.checks), sizing.duty.shafts
    figures = sizing.summary() | {
        "governing_check": worst.name if worst else "",
        "braking_energy_j": shafts and shafts.braking_energy_j,
    }
    if output == "summary":
        return figures.items()
    if figures[output] is None:
        raise NotAvailable(msg("{key} needs rotor_inertia_kg_m2 in motor.", key=output))
    return figures[output]
