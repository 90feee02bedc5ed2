"""Checks against the limits that the catalogue prints."""

from xlsizer.mechanics.validate import required
from xlsizer.sizing import rules
from xlsizer.sizing.checks import (
    Check,
    Verdict,
    at_most,
    at_most_if_known,
    remark,
    warning,
)
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.errata import with_errata
from xlsizer.sizing.dynact.full import FullResult
from xlsizer.sizing.dynact.loading import GuideLoads, overhang_is_assumed
from xlsizer.sizing.dynact.sheet import SheetDrive, SheetMoments
from xlsizer.words import join, msg

FULL_SOURCE = "DYNACT, 1.5.2"

# The methods differ when one gives this many times the other.
DIFFERENCE = 1.2
# A moment that differs by less than this share of its limit is not worth a word.
_NOTICEABLE = 0.05

_LOAD_NAMES = (
    msg("force Fy"),
    msg("force Fz"),
    msg("moment Mx"),
    msg("moment My"),
    msg("moment Mz"),
)
_COMBINED = msg(
    "Our rule: Fy, Fz, Mx, My and Mz over their dynamic limits, added. The maker's limits hold "
    "for one load at a time."
)


def limit_errata(axis: Axis, note: str, load: str) -> str:
    """A note with the errata on the limits of one load, such as "my"."""
    ending = "n" if load.startswith("f") else "nm"
    of_carriage = ["carriage"] * (load in ("my", "mz"))
    return with_errata(
        axis, note, f"{load}_static_{ending}", f"{load}_dynamic_{ending}", *of_carriage
    )


def torque_limit_nm(axis: Axis) -> float:
    """The sheets' limit; the screw sheets print none, which leaves that of the shaft."""
    unit = axis.unit
    limit = unit.max_shaft_torque_nm if unit.drive == "screw" else unit.full_load_torque_nm
    return limit or 0.0


def motion_checks(axis: Axis, app: Application) -> list[Check]:
    unit, part = axis.unit, axis.screw or axis.unit
    speed = required(app.speed_m_s, msg("speed_m_s is required for the checks."))
    added_mm = axis.added_length_mm
    notes = [msg("The stroke runs from stop to stop: add your own overrun.")]
    if added_mm:
        notes.append(
            msg(
                "The limit is less the {added:g} mm that {carriage} takes, our rule.",
                added=added_mm,
                carriage=axis.carriage,
            )
        )
    stroke_note = with_errata(axis, join(" ", notes), "max_stroke_mm")
    accel_note = with_errata(axis, "", "max_accel_m_s2")
    checks = [
        at_most(
            msg("stroke"),
            axis.stroke_mm,
            part.max_stroke_mm - added_mm,
            "mm",
            unit.source,
            stroke_note,
        ),
        at_most(msg("speed"), speed, part.max_speed_m_s, "m/s", unit.source),
        at_most(
            msg("acceleration"),
            app.accel_m_s2,
            unit.max_accel_m_s2,
            "m/s²",
            unit.source,
            accel_note,
        ),
    ]
    if axis.order.carriage_spacing_mm:
        checks.append(_spacing_check(axis, axis.order.carriage_spacing_mm))
    is_bent = app.cross_accel_m_s2 or not app.vertical
    if is_bent and overhang_is_assumed(axis, app) and not app.on_end_plate:
        note = msg(
            "The load is taken a whole stroke from the carriage, and an end plate is further out "
            "still. Give {symbol} at the end of the stroke, or put the load on the end plate.",
            symbol="E" if app.vertical else "D",
        )
        checks.append(warning(msg("overhang"), note, FULL_SOURCE))
    return checks


def _spacing_check(axis: Axis, spacing_mm: float) -> Check:
    least_mm = axis.unit.min_carriage_spacing_mm or 0.0
    step_mm = axis.unit.carriage_spacing_step_mm
    verdict: Verdict = "WARN"
    note: str
    if spacing_mm < least_mm:
        verdict, note = "FAIL", msg("The carriages are too close.")
    elif spacing_mm < axis.carriage_length_mm:
        note = msg("The least spacing of long carriages is not printed: ask the maker.")
    elif step_mm and (spacing_mm - least_mm) % step_mm:
        note = msg("The spacing grows in steps of {step:g} mm.", step=step_mm)
    else:
        verdict, note = "OK", ""
    name = msg("carriage spacing")
    return Check(name, spacing_mm, least_mm, "mm", None, verdict, axis.unit.source, note)


def rounded(figure: float, digits: int) -> float:
    """So many significant digits; "g" then shows 1160, where ".3g" gives 1.16e+03."""
    return float(f"{figure:.{digits}g}")


def _both(sheet: float, full: float) -> str:
    return msg(
        "Sheet {sheet:g}, full method {full:g}.", sheet=rounded(sheet, 4), full=rounded(full, 4)
    )


def _graph_check(axis: Axis, name: str, force_n: float, limit_n: float | None, needs: str) -> Check:
    """A limit that only the maker's graph holds, against the user's reading of it."""
    note = msg("Your reading of the graph.")
    return at_most_if_known(name, force_n, limit_n, "N", axis.unit.source, needs, note)


def span_graph_check(axis: Axis, loads: GuideLoads, limit_n: float | None) -> Check:
    needs = msg("The limit falls with the span: read it from the maker's graph.")
    force_n = max(loads.fy, loads.fz)
    return _graph_check(axis, msg("Fy and Fz over the span"), force_n, limit_n, needs)


def drive_checks(
    axis: Axis, sheet: SheetDrive, full: FullResult, graph_fx_n: float | None
) -> list[Check]:
    unit, axial, drive = axis.unit, axis.axial_limit, full.drive
    if axial is None or drive is None:
        return []
    force_n, limit_nm = max(sheet.total_force_n, full.forces.total_n), torque_limit_nm(axis)
    force_note = limit_errata(axis, _both(sheet.total_force_n, full.forces.total_n), "fx")
    inertia_note = with_errata(axis, "", "inertia_kg_m2")
    checks = [
        # The sheets' rounded constant would fail some units at their own top speed.
        at_most(
            msg("input speed"), drive.speed_rpm or 0.0, unit.max_rpm or 0.0, "rpm", FULL_SOURCE
        ),
        at_most(msg("axial force"), force_n, axial.dynamic, "N", unit.source, force_note),
        at_most(msg("torque, sheet"), sheet.torque_nm, limit_nm, "N·m", axis.constants.source),
        at_most(
            msg("torque, full method"), drive.torque_nm, limit_nm, "N·m", FULL_SOURCE, inertia_note
        ),
    ]
    if unit.drive in ("belt", "omega"):
        needs = msg("The limit falls with speed: read it from the maker's graph.")
        checks.append(_graph_check(axis, msg("axial force at speed"), force_n, graph_fx_n, needs))
    return checks


def larger_loads(sheet: SheetMoments, full: GuideLoads) -> GuideLoads:
    return GuideLoads(full.fy, full.fz, *map(max, sheet, full[2:]))


def _off_rail_note(axis: Axis, app: Application) -> str:
    """With no distance given, the load of a moving profile is where few would put it."""
    if axis.moving != "profile" or app.on_end_plate or app.offsets_mm[2]:
        return ""
    return msg(
        "The load is taken level with the carriage face, {h:g} mm off the rail, "
        "not on the end plate.",
        h=axis.unit.h_mm,
    )


def load_checks(axis: Axis, app: Application, sheet: SheetMoments, full: GuideLoads) -> list[Check]:
    larger, checks = larger_loads(sheet, full), []
    methods = ["", "", *map(_both, sheet, full[2:])]
    for key, name, load, limit, both in zip(
        larger._fields, _LOAD_NAMES, larger, axis.limits, methods, strict=True
    ):
        note = join(" ", (both, msg("Static limit {limit:g}.", limit=limit.static)))
        unit, source = "N·m" if both else "N", axis.unit.source
        checks.append(
            at_most(name, load, limit.dynamic, unit, source, limit_errata(axis, note, key))
        )
    combined = sum(check.utilisation or 0.0 for check in checks)
    note = join(" ", (_COMBINED, _off_rail_note(axis, app)))
    return [*checks, at_most(msg("combined loads"), combined, 1.0, "", "xlsizer", note)]


def agreement_check(
    axis: Axis, drive: SheetDrive | None, moments: SheetMoments, full: FullResult, warn: bool
) -> Check:
    """Names each figure on which the two methods differ; a WARN only on request."""
    pairs: list[tuple[str, float, float]] = [
        (name, sheet, true)
        for name, sheet, true, limit in zip(
            ("Mx", "My", "Mz"), moments, full.loads[2:], axis.limits[2:], strict=True
        )
        if abs(sheet - true) > _NOTICEABLE * limit.dynamic
    ]
    if drive and full.drive:
        pairs.insert(0, (msg("torque"), drive.torque_nm, full.drive.torque_nm))
    differing = [
        msg(
            "{name} {sheet:g} against {full:g} N·m",
            name=name,
            sheet=rounded(sheet, 3),
            full=rounded(true, 3),
        )
        for name, sheet, true in pairs
        if max(sheet, true) > DIFFERENCE * min(sheet, true)
    ]
    name = msg("sheet against full method")
    if not differing:
        return remark(name, msg("No large difference. The larger is judged."), FULL_SOURCE)
    note = msg("They differ: {figures}. The larger is judged.", figures=join("; ", differing))
    return rules.doubt(name, note, FULL_SOURCE, warn)
