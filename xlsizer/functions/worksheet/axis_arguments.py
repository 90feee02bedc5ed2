"""The arguments that describe a whole axis, and the design that they make."""

from dataclasses import fields, replace
from typing import Any

from xlsizer.errors import SizingError, WrongType
from xlsizer.functions.arguments import Choice, FactorOrAuto, Flag, Integer, Number, Text
from xlsizer.functions.ranges import Settings, Table
from xlsizer.functions.settings import MOVE_KEYS
from xlsizer.functions.worksheet import guide_axis
from xlsizer.functions.worksheet.motors import MOTOR_KEYS, gearbox_from, motor_from
from xlsizer.mechanics.cycle import Load
from xlsizer.mechanics.loads import Pattern
from xlsizer.mechanics.motion import plan_move
from xlsizer.mechanics.screw import FIXINGS
from xlsizer.mechanics.steps import Cycle, Step, out_and_back, plan_step
from xlsizer.sizing.axis.belt import BeltDrive, RackDrive
from xlsizer.sizing.axis.design import AxisDesign, Balance, Losses
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.rules import AUTO
from xlsizer.sizing.screws.drive import ScrewDrive, key_of
from xlsizer.words import msg

Rows = list[tuple[Any, ...]]
_DRIVES: dict[str, type[ScrewDrive | RackDrive]] = {
    "screw": ScrewDrive,
    "belt": BeltDrive,
    "rack": RackDrive,
}


def _optional(name: str, help: str) -> Number:
    return Number(name, help, default=None)


_CYCLE_KEYS = (
    _optional("stroke_mm", "Length of one stroke; with steps, the machine's whole stroke."),
    _optional("jerk_m_s3", "Limit of the jerk; none by default."),
    _optional("stop_decel_m_s2", "Deceleration of an emergency stop, a static case."),
    Number("overtravel_mm", "At each end, for the lengths of rail, screw and belt.", default=0.0),
    Number("counterweight_kg", "Hangs on a rope and pulls the table uphill.", default=0.0),
    Number("balancer_n", "A constant force that pulls the table uphill.", default=0.0),
    _optional("balance_y_mm", "Where they pull; at the drive by default."),
    _optional("balance_z_mm", "Likewise."),
)
_SCREW_KEYS = (
    Text("screw", "A ball screw's code.", default=None),
    _optional("screw_ca_n", "Dynamic axial rating, for one million revolutions."),
    _optional("screw_c0a_n", "Static axial rating."),
    _optional("screw_diameter_mm", "Nominal diameter."),
    _optional("screw_root_mm", "Diameter at the bottom of the thread."),
    _optional("lead_mm", "Travel for one turn of the screw, pulley or pinion."),
    FactorOrAuto("screw_span_mm", 'Longest free length; "auto" is the least.', default=None),
    _optional("screw_length_mm", "Whole length, ends included."),
    Choice("fixing", "How the two ends are held.", tuple(FIXINGS), default=None),
    Integer("screw_supports", "Intermediate supports that divide the span equally.", default=0),
    _optional("screw_preload_n", "Preload of the nut."),
    FactorOrAuto("screw_fw", "Load factor of the screw; fw by default.", default=None),
    _optional("screw_max_dn", "Highest diameter in mm x speed in rpm."),
    _optional("nut_length_mm", "Length of the nut."),
    _optional("nut_stiffness_n_um", "As the nut's table gives it."),
    Text("bearing", "A fixed bearing unit's code; the screw's own by default.", default=None),
    _optional("bearing_ca_n", "Dynamic axial rating of the fixed bearing."),
    _optional("bearing_max_axial_n", "Highest axial load of the fixed bearing."),
    _optional("bearing_stiffness_n_um", "Axial stiffness of one fixed bearing."),
    _optional("min_stiffness_n_um", "Axial stiffness that shaft, nut and bearing must reach."),
)
_BELT_KEYS = (
    _optional("pitch_diameter_mm", "Of the pulley or pinion."),
    _optional("max_tooth_force_n", "Highest force that the teeth in mesh may carry."),
    _optional("belt_kg_m", "Mass of the belt for each metre."),
    _optional("belt_length_mm", "Whole length; from the stroke by default."),
    _optional("belt_mass_kg", "Mass of the whole belt."),
    FactorOrAuto("belt_pretension_n", "Of one strand; the peak force by default.", default=AUTO),
    _optional("belt_max_tension_n", "Highest tension of the belt."),
)
_LOSS_KEYS = (
    FactorOrAuto(
        "efficiency", "0.85 for a screw and 0.9 for a belt or rack by default.", default=AUTO
    ),
    _optional("drive_inertia_kg_m2", "Of the screw, pulleys or pinion; a screw's is computed."),
    Number("coupling_inertia_kg_m2", "Added to the drive's inertia.", default=0.0),
    _optional("friction_coefficient", "On the block loads; replaces the guide's own friction."),
    _optional("friction_n", "Constant drag; replaces the guide's own friction."),
    Number("drag_n", "Added drag, such as that of a cable chain.", default=0.0),
    _optional(
        "no_load_torque_nm", "Drag at the drive shaft; that of the nut's preload by default."
    ),
)

AXIS = Settings(
    "axis",
    "Names and values in two columns: those of GUIDE_AXIS, guide, drive, screw, screw_span_mm, "
    "fixing, pitch_diameter_mm, those of MOTOR_CHECK's motor, and so on.",
    [
        *guide_axis.with_auto_factors(k for k in guide_axis.AXIS.keys if k.name != "stroke_mm"),
        *_CYCLE_KEYS,
        Text("guide", "A guide block's code.", default=None),
        Text("guide_maker", "A selection tries only this maker's guides.", default=None),
        Integer("guide_size", "A selection tries only guides of this size.", default=None),
        Flag("choose_anew", "A selection replaces the parts that are named.", default=False),
        Choice("drive", "What moves the table.", tuple(_DRIVES), default="screw"),
        *_SCREW_KEYS,
        *_BELT_KEYS,
        *_LOSS_KEYS,
        *MOTOR_KEYS,
        Text(
            "motor_name",
            "What the parts list calls a motor that is given by figures.",
            default=None,
        ),
    ],
)
_WHEN = Text(
    "when",
    'always, run, dwell, or steps by name, each alone or with run or dwell: "feed run, place".',
    default="always",
)
LOADS = replace(
    guide_axis.LOADS,
    columns=[_WHEN if column.name == "when" else column for column in guide_axis.LOADS.columns],
)
STEPS = Table(
    "steps",
    "One row a step, from rest to rest: name, signed travel (mm), speed (m/s), acceleration "
    "(m/s²), dwell (s), then optionally deceleration and jerk. Out and back by default.",
    [
        Text("name", "What the column when of loads calls it."),
        FactorOrAuto("travel_mm", 'Along +x, adding up to 0; "auto" returns to the start.'),
        _optional("speed_m_s", "Top speed; that of axis if blank."),
        _optional("accel_m_s2", "Acceleration; that of axis if blank."),
        _optional("dwell_s", "Rest after the move; that of axis if blank."),
        _optional("decel_m_s2", "Deceleration; that of axis if blank, or else the acceleration."),
        _optional("jerk_m_s3", "Limit of the jerk; that of axis if blank."),
    ],
    min_columns=2,
    default=None,
)


def _step(row: tuple[Any, ...], from_mm: float, motion: dict[str, Any]) -> Step:
    """`motion` has the figures of the axis, which fill the step's blank cells."""
    name, travel_mm, speed, accel, dwell, decel, jerk = row
    if travel_mm == AUTO:
        travel_mm = -round(from_mm, 9)
    own = dict(motion)
    if speed is not None:
        own |= {"speed_m_s": speed, "move_time_s": None}
    if accel is not None:
        own |= {"accel_m_s2": accel, "accel_time_s": None}
    if decel is not None:
        own |= {"decel_m_s2": decel, "decel_time_s": None}
    own |= {
        key: value for key, value in (("dwell_s", dwell), ("jerk_m_s3", jerk)) if value is not None
    }
    try:
        return plan_step(name, travel_mm, **own)
    except SizingError as error:
        raise type(error)(msg('steps, "{name}": {why}', name=name[:40], why=error.reason)) from None


def _cycle(axis: dict[str, Any], steps: Rows | None) -> Cycle:
    motion = {key.name: axis[key.name] for key in MOVE_KEYS[1:]} | {"jerk_m_s3": axis["jerk_m_s3"]}
    if steps:
        planned: list[Step] = []
        at_mm = 0.0
        for row in steps:
            planned.append(_step(row, at_mm, motion))
            at_mm += planned[-1].travel_mm
        return Cycle(tuple(planned), axis["stop_decel_m_s2"])
    if axis["stroke_mm"] is None:
        raise WrongType(msg("Give steps, or stroke_mm in axis."))
    return out_and_back(plan_move(axis["stroke_mm"], **motion), axis["stop_decel_m_s2"])


def _drive(axis: dict[str, Any]) -> ScrewDrive | RackDrive:
    """The keys of another kind of drive are not read, so that one table can hold them all."""
    kind = _DRIVES[axis["drive"]]
    of_belt, of_screw = (
        [key.name for key in keys if axis[key.name] != key.default and key.name != "lead_mm"]
        for keys in (_BELT_KEYS, _SCREW_KEYS)
    )
    if kind is ScrewDrive and of_belt and not of_screw:
        raise WrongType(
            msg("axis has {key} and no screw: set drive to belt or rack.", key=of_belt[0])
        )
    key = key_of if kind is ScrewDrive else str
    return kind(**{field.name: axis[key(field.name)] for field in fields(kind)})


def design_from(axis: dict[str, Any], loads: Rows, steps: Rows | None) -> AxisDesign:
    pattern = None if guide_axis.lacking_spacing(axis) else guide_axis.pattern_from(axis)
    asked = guide_axis.asked_from(axis)
    duty = Duty(
        [Load(*row) for row in loads], pattern or Pattern(0, 0, 1, 1), _cycle(axis, steps), **asked
    )
    return AxisDesign(
        duty,
        axis["guide"],
        _drive(axis),
        motor_from(axis),
        gearbox_from(axis),
        Losses(**{field.name: axis[field.name] for field in fields(Losses)}),
        Balance(**{field.name: axis[field.name] for field in fields(Balance)}),
        axis["stroke_mm"],
        axis["overtravel_mm"],
        pattern is not None,
        axis["motor_name"] or "",
    )
