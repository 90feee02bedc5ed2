"""A layout sheet row by row, each figure beside its limits."""

from dataclasses import replace
from typing import NamedTuple

from xlsizer.sizing.checks import Check, Verdict, at_most, failures, in_words
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis, Limit
from xlsizer.sizing.dynact.check import check_axis
from xlsizer.sizing.dynact.errata import with_errata
from xlsizer.sizing.dynact.full import full_method
from xlsizer.sizing.dynact.limits import DIFFERENCE, limit_errata, rounded, torque_limit_nm
from xlsizer.sizing.dynact.loading import guide_loads, single_axis_loading
from xlsizer.sizing.dynact.requirements import NO_REQUIREMENTS, Requirements
from xlsizer.sizing.dynact.sheet import SheetDrive, SheetMoments, sheet_drive, sheet_moments
from xlsizer.words import join, msg

_LEAST = 0.001


class SheetRow(NamedTuple):
    """One line of a layout sheet. Its verdict is on the dynamic limit, which is the lower."""

    key: str
    value: float | None
    static_limit: float | None = None
    dynamic_limit: float | None = None
    verdict: Verdict | None = None
    note: str = ""


def _sheet_row(key: str, value: float | None, limit: Limit, note: str = "") -> SheetRow:
    if value is None:
        return SheetRow(key, None, *limit, "NOT CHECKED", msg("Give the speed."))
    if value > limit.static > limit.dynamic:
        note = join(" ", (msg("Above the static limit too."), note))
    return SheetRow(key, value, *limit, at_most(key, value, limit.dynamic, "", "").verdict, note)


def _full_figures(axis: Axis, app: Application) -> dict[str, float]:
    loads = guide_loads(single_axis_loading(axis, app), app.layout, app.accel_m_s2)
    figures = dict(zip(SheetMoments._fields, loads[2:], strict=True))
    # A screw's sheet needs no stroke, but its inertia does.
    if axis.order.stroke_mm or not axis.screw:
        forces, _, drive = full_method(axis, app)
        if drive:
            figures |= {"total_force_n": forces.total_n, "torque_nm": drive.torque_nm}
    return figures


def _beside_full(row: SheetRow, full: float | None) -> SheetRow:
    """The sheet leaves out loads and some inputs, so it must not pass in silence what fails."""
    if full is None or row.value is None or row.dynamic_limit is None:
        return row
    overloaded = row.verdict == "OK" and full > row.dynamic_limit
    if not overloaded and full <= DIFFERENCE * row.value:
        return row
    gives = msg("The full method gives {figure:g}.")
    if overloaded:
        gives = msg("The full method gives {figure:g}, over the limit.")
    note = join(" ", (gives.format(figure=rounded(full, 4)), row.note))
    return row._replace(verdict="WARN" if overloaded else row.verdict, note=note)


def _drive_rows(axis: Axis, app: Application) -> list[SheetRow]:
    axial = axis.axial_limit
    if axial is None:
        return [
            SheetRow(key, None, note=msg("An idle unit has no drive."))
            for key in SheetDrive._fields
        ]
    drive = sheet_drive(axis, app)
    torque_nm, rpm = torque_limit_nm(axis), axis.unit.max_rpm or 0.0
    if axis.constants.rpm_per_m_s:
        # Against max_rpm, the rounded constant would fail some units at their own top speed.
        rpm = axis.constants.rpm_per_m_s * axis.unit.max_speed_m_s
    f1: str = msg("Friction.")
    f3: str = msg("External force.")
    if app.vertical:
        with_own = drive.f1_n > app.mass_kg * axis.constants.gravity_m_s2
        f3 = with_errata(axis, f1, "moment_friction_per_m")
        f1 = msg("Weight.") if with_own else msg("Weight; the sheet leaves out the carriage's.")
    f2 = msg("Inertia, with {mass:.4g} kg of unit.", mass=axis.moving_mass_kg)
    added = (
        msg("With the external force, which the vertical sheet lacks.")
        if app.vertical and app.force_n
        else ""
    )
    lacks = msg("Without rotating inertia and no-load friction: see the full method.")
    return [
        SheetRow("f1_n", drive.f1_n, note=f1),
        SheetRow("f2_n", drive.f2_n, note=f2),
        SheetRow("f3_n", drive.f3_n, note=f3),
        _sheet_row("total_force_n", drive.total_force_n, axial, limit_errata(axis, added, "fx")),
        _sheet_row("torque_nm", drive.torque_nm, Limit(torque_nm, torque_nm), lacks),
        _sheet_row(
            "speed_rpm", drive.speed_rpm, Limit(rpm, rpm), with_errata(axis, "", "rpm_per_m_s")
        ),
    ]


def _faults(axis: Axis, app: Application, wanted: Requirements) -> tuple[Check, ...]:
    """What fails in the whole check or, if nothing does, what passes only on a doubted figure.

    A sheet needs no stroke, speed or acceleration. The least of each can raise no false alarm.
    """
    if axis.order.stroke_mm is None:
        axis = replace(axis, order=replace(axis.order, stroke_mm=_LEAST))
        wanted = replace(wanted, required_life_km=None)
    app = replace(app, speed_m_s=app.speed_m_s or _LEAST, accel_m_s2=app.accel_m_s2 or _LEAST)
    result = check_axis(axis, app, wanted)
    return tuple(failures(result.checks)) or result.doubted


def sheet_rows(
    axis: Axis, app: Application, wanted: Requirements = NO_REQUIREMENTS
) -> list[SheetRow]:
    """The whole sheet, always nine rows; the first six are empty for an idle unit.

    The first row has no limit of its own, and gives the verdict of the checks that a sheet lacks.
    """
    rows = _drive_rows(axis, app)
    overhung = ("my_nm" if app.layout == 3 else "mz_nm") if axis.moving == "profile" else None
    for key, moment in sheet_moments(axis, app)._asdict().items():
        note = (
            msg("The printed M x c is not a moment: see the full method.")
            if key == overhung
            else ""
        )
        limit = getattr(axis.limits, key[:2])
        rows.append(_sheet_row(key, moment, limit, limit_errata(axis, note, key[:2])))
    full = _full_figures(axis, app)
    rows = [_beside_full(row, full.get(row.key)) for row in rows]
    if faults := _faults(axis, app, wanted):
        note = msg("The whole axis fails: {checks}.", checks=join("; ", map(in_words, faults)))
        if faults[0].verdict == "WARN":
            note = join(": ", (faults[0].name, faults[0].note))
        rows[0] = rows[0]._replace(verdict=faults[0].verdict, note=join(" ", (note, rows[0].note)))
    return rows
