"""The catalogue's simplified layout sheets, with their rounded constants and g = 10."""

from typing import NamedTuple

from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.loading import require_end_plate


class SheetDrive(NamedTuple):
    """Horizontal: F1 is friction and F3 the external force. Vertical: F1 is weight and F3
    friction, and an external force, which that sheet lacks, is added to the total."""

    f1_n: float
    f2_n: float
    f3_n: float
    total_force_n: float
    torque_nm: float
    speed_rpm: float | None


class SheetMoments(NamedTuple):
    mx_nm: float
    my_nm: float
    mz_nm: float


def _prints_own_mass(axis: Axis) -> bool:
    """The omega and rack sheets are the ones written for a moving profile."""
    return axis.unit.motor_on_carriage or axis.moving == "profile"


def sheet_drive(axis: Axis, application: Application) -> SheetDrive:
    """Forces, input torque and input speed. An idle unit has none.

    DYNACT, 2.2.3 to 2.9.5.

    >>> from xlsizer.sizing.dynact.options import configure
    >>> sheet_drive(configure("M-B-65-S"), Application(1, mass_kg=20, accel_m_s2=5)).total_force_n
    120.5
    """
    axis.require_drive()
    require_end_plate(axis, application)
    app, printed = application, axis.constants
    weight_n = app.mass_kg * printed.gravity_m_s2
    f2_n = (app.mass_kg + axis.moving_mass_kg) * app.accel_m_s2
    if app.vertical:
        f1_n, arm_mm = weight_n, app.b_mm
        if _prints_own_mass(axis):
            f1_n += axis.moving_mass_kg * printed.gravity_m_s2
            arm_mm += app.d_mm
        f3_n = weight_n * arm_mm / 1000 * (printed.moment_friction_per_m or 0.0)
        total_n = f1_n + f2_n + f3_n + app.force_n
    else:
        f1_n, f3_n = weight_n * (printed.friction or 0.0), app.force_n
        total_n = f1_n + f2_n + f3_n

    if axis.screw and printed.screw_divisor:
        lead_m = axis.screw.lead_mm / 1000
        torque_arm_m, rpm_per_m_s = lead_m / printed.screw_divisor, 60 / lead_m
    else:
        torque_arm_m, rpm_per_m_s = printed.torque_arm_m or 0.0, printed.rpm_per_m_s or 0.0
    speed_rpm = None if app.speed_m_s is None else app.speed_m_s * rpm_per_m_s
    return SheetDrive(f1_n, f2_n, f3_n, total_n, total_n * torque_arm_m, speed_rpm)


def sheet_moments(axis: Axis, application: Application) -> SheetMoments:
    """Mx, My and Mz on the carriage, with the printed M x c, which is not a true moment.

    DYNACT, 2.2.3 to 2.9.5.
    """
    require_end_plate(axis, application)
    app, printed = application, axis.constants
    weight_n = app.mass_kg * printed.gravity_m_s2
    inertia_n = app.mass_kg * app.accel_m_s2
    b_m, c_m, d_m = app.b_mm / 1000, app.c_mm / 1000, app.d_mm / 1000
    b_h_m = app.from_rail_m(app.b_mm, printed.h_m)
    c_h_m = app.from_rail_m(app.c_mm, printed.h_m)
    m_c = overhang_nm = 0.0
    if axis.moving == "profile":
        m_c = axis.moving_mass_kg * axis.stroke_mm / 1000
        overhang_nm = weight_n * d_m + m_c

    if app.layout == 1:
        return SheetMoments(weight_n * b_h_m, inertia_n * b_h_m + app.force_n * c_h_m, overhang_nm)
    if app.layout == 3:
        return SheetMoments(weight_n * b_m, overhang_nm, inertia_n * b_m + app.force_n * c_m)
    my_nm = (weight_n + inertia_n) * b_h_m + app.force_n * c_h_m
    if not _prints_own_mass(axis):
        return SheetMoments(0.0, my_nm, 0.0)
    cross = app.cross_accel_m_s2
    return SheetMoments(app.mass_kg * cross * b_h_m, my_nm, weight_n * d_m + m_c * cross)
