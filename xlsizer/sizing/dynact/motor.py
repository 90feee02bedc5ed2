"""The motor for a unit, from the full method's masses, inertia and friction."""

from collections.abc import Callable

from xlsizer.mechanics import motor as mechanics
from xlsizer.mechanics.motor import DIRECT_DRIVE, Gearbox
from xlsizer.sizing.checks import Check, at_most_if_known
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.errata import with_doubts, with_errata
from xlsizer.sizing.dynact.full import motor_axis
from xlsizer.sizing.motor import MotorSizing, size_motor
from xlsizer.sizing.motor_ratings import Motor
from xlsizer.words import msg


def _input_shaft_check(axis: Axis, motor: Motor, gearbox: Gearbox) -> Check:
    name, source = msg("motor against input shaft"), axis.unit.source
    limit_nm = axis.unit.max_shaft_torque_nm or 0.0
    peak_nm, needs = motor.peak_nm(0), msg("Give the motor's highest torque.")
    note = msg("The motor's peak through the gearbox; above the limit, cap the drive's current.")
    note_with_errata = with_errata(axis, note, "max_shaft_torque_nm")
    stalled_nm = peak_nm and peak_nm * gearbox.ratio * gearbox.efficiency
    return at_most_if_known(
        name, stalled_nm, limit_nm, "N·m", source, needs, note_with_errata, "WARN"
    )


def size_driving_motor(
    axis: Axis,
    application: Application,
    motor: Motor,
    gearbox: Gearbox,
    as_driven: Callable[[Axis], mechanics.Axis],
) -> MotorSizing:
    """`as_driven` gives all that the motor moves, for the unit as printed or as doubted."""
    axis.require_drive()
    move = application.move(axis.stroke_mm)
    sizing = size_motor(as_driven(axis), move, motor, gearbox)
    checks, _ = with_doubts(
        axis, sizing.checks, lambda other: size_motor(as_driven(other), move, motor, gearbox).checks
    )
    return MotorSizing(sizing.duty, (*checks, _input_shaft_check(axis, motor, gearbox)))


def size_unit_motor(
    axis: Axis, application: Application, motor: Motor, gearbox: Gearbox = DIRECT_DRIVE
) -> MotorSizing:
    """The motor's checks over whole strokes, and whether it can overload the input shaft."""
    return size_driving_motor(
        axis, application, motor, gearbox, lambda unit: motor_axis(unit, application)
    )
