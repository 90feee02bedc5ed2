"""One axis by both methods, judged on the larger, with the estimates and its order code."""

from dataclasses import dataclass, replace

from xlsizer.sizing import rules
from xlsizer.sizing.checks import (
    Check,
    at_least,
    at_most,
    at_most_if_known,
    failures,
    governing,
    not_checked,
    reason,
    remark,
    to_remark_on,
    verdict_of,
    warning,
)
from xlsizer.sizing.dynact import limits, profile
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.errata import with_doubts, with_errata
from xlsizer.sizing.dynact.estimates import ROOT_SHARE, Estimates, estimate, load_factor
from xlsizer.sizing.dynact.full import FullResult, full_method
from xlsizer.sizing.dynact.loading import Loading, load_arm_m, single_axis_loading
from xlsizer.sizing.dynact.requirements import ESTIMATE, NO_REQUIREMENTS, Requirements
from xlsizer.sizing.dynact.sheet import SheetDrive, SheetMoments, sheet_drive, sheet_moments
from xlsizer.words import join, msg, verbatim

SUMMARY_KEYS = (
    "verdict", "governing_check", "utilisation", "torque_nm", "sheet_torque_nm", "full_torque_nm",
    "speed_rpm", "axial_force_n", "fy_n", "fz_n", "mx_nm", "my_nm", "mz_nm", "load_mass_kg",
    "unit_mass_kg", *Estimates._fields, "order_code", "open_fields", "reason", "to_complete",
    "stress_mpa", "belt_mass_kg", "fw", "moving", "reach_mm", "length_mm", "life_km",
)  # fmt: skip
BRAKE = msg("brake")
_SCREW_SOURCE = "DYNACT, 1.3.3"


@dataclass(frozen=True)
class AxisResult:
    axis: Axis
    application: Application
    sheet_drive: SheetDrive | None
    sheet_moments: SheetMoments
    full: FullResult
    estimates: Estimates
    checks: tuple[Check, ...]
    stress_mpa: float | None = None
    fw: float | None = None
    doubted: tuple[Check, ...] = ()
    """The checks that pass only on a doubted figure."""

    @property
    def passes(self) -> bool:
        return not failures(self.checks)

    @property
    def torque_nm(self) -> float | None:
        """At the input shaft, by the method that gives more."""
        sheet, full = self.sheet_drive, self.full.drive
        return max(sheet.torque_nm, full.torque_nm) if sheet and full else None

    @property
    def remarks(self) -> str:
        """The checks that fail or, if none does, those that warn, then the reason of any doubt."""
        rows = to_remark_on(self.checks)
        # The doubted ones go last, so that the reason follows them.
        names = (check.name for check in sorted(rows, key=self.doubted.__contains__))
        doubts = dict.fromkeys(check.note for check in rows if check in self.doubted)
        return join(": ", (join("; ", names), join(" ", doubts)))

    def summary(self) -> dict[str, float | str | None]:
        """By `SUMMARY_KEYS`. Torque, force and moments are the larger of the two methods.

        `reach_mm` is the mass's distance along the travel as it is used, `length_mm` the order
        code's overall length or else an upper bound, and `life_km` the shorter of the two lives.
        """
        worst, order = governing(self.checks), self.axis.order_code
        sheet, full = self.sheet_drive, self.full.drive
        lives_km = self.estimates.guide_life_km, self.estimates.screw_life_km
        values = (
            verdict_of(self.checks),
            worst.name if worst else None,
            worst.utilisation if worst else None,
            self.torque_nm,
            sheet.torque_nm if sheet else None,
            full.torque_nm if full else None,
            full.speed_rpm if full else None,
            max(self.full.forces.total_n, sheet.total_force_n if sheet else 0.0),
            *limits.larger_loads(self.sheet_moments, self.full.loads),
            self.application.mass_kg,
            self.axis.mass_kg,
            *self.estimates,
            str(order),
            ", ".join(order.open_fields),
            reason(self.checks),
            order.to_complete,
            self.stress_mpa,
            self.axis.belt_mass_kg,
            self.fw,
            self.axis.moving,
            1000 * load_arm_m(self.axis, self.application)[0],
            self.axis.length_mm,
            min(filter(None, lives_km), default=None),
        )
        return dict(zip(SUMMARY_KEYS, values, strict=True))


def _life_check(
    name: str, life_km: float, wanted: Requirements, fw: rules.Settled, note: str
) -> Check:
    """`life_km` is with the stated fw. The verdict takes the rules' where none was given."""
    if wanted.required_life_km is None:
        notes = (msg("Give the required life."), verbatim("fw = {fw:g}.", fw=fw.stated), note)
        return not_checked(name, join(" ", notes), "km", ESTIMATE, life_km)
    note = join(" ", (verbatim("fw = {fw:g}.", fw=fw.judged), note))
    judged_km = life_km * (fw.stated / fw.judged) ** 3
    return at_least(name, judged_km, wanted.required_life_km, "km", ESTIMATE, note)


def _brake_check(fitted: bool) -> Check:
    if fitted:
        note = msg(
            "A brake is fitted. One on the motor does not hold if a belt or coupling breaks."
        )
        return remark(BRAKE, note, _SCREW_SOURCE)
    note = msg("The drive runs backwards under its load: fit a brake, and say so in the inputs.")
    return warning(BRAKE, note, _SCREW_SOURCE)


def _position_checks(error_mm: float | None, wanted: Requirements) -> list[Check]:
    name, limit_mm = msg("position error"), wanted.max_position_error_mm
    if error_mm is None:
        needs = msg("The catalogue gives the travel deviation of screws only.")
        return [not_checked(name, needs, "mm", limit=limit_mm)] * (limit_mm is not None)
    note = msg("± for grade {grade}, without backlash.", grade=wanted.screw_grade)
    needs = join(" ", (msg("Give the allowed error."), note))
    return [at_most_if_known(name, error_mm, limit_mm, "mm", _SCREW_SOURCE, needs, note)]


def _screw_checks(
    axis: Axis,
    rpm: float,
    force_n: float,
    found: Estimates,
    wanted: Requirements,
    fw: rules.Settled,
) -> list[Check]:
    screw, critical_rpm, buckling_n = axis.screw, found.critical_speed_rpm, found.buckling_load_n
    if not (screw and critical_rpm and buckling_n and found.screw_life_km):
        return []
    basis = msg(
        "Root diameter {root:g} mm, fixed and supported ends.", root=ROOT_SHARE * screw.diameter_mm
    )
    supports = (
        "",
        msg("BS1 halves the free length."),
        msg("BS2 is taken to leave a third of the length free."),
    )
    whirling = join(
        " ", (basis, supports[axis.order.screw_supports or 0], msg("80 % of the resonance."))
    )
    buckling = join(" ", (basis, msg("Half of the buckling load.")))
    life = with_errata(axis, msg("Of both flanks together."), "c_n")
    return [
        at_most(msg("screw critical speed"), rpm, critical_rpm, "rpm", ESTIMATE, whirling),
        at_most(msg("screw buckling"), force_n, buckling_n, "N", ESTIMATE, buckling),
        _life_check(msg("screw life"), found.screw_life_km, wanted, fw, life),
    ]


def _as_printed(axis: Axis, app: Application, wanted: Requirements, loading: Loading) -> AxisResult:
    checks = limits.motion_checks(axis, app)
    drive = None if axis.unit.drive == "idle" else sheet_drive(axis, app)
    moments, full = sheet_moments(axis, app), full_method(axis, app, loading)
    bent = profile.bending(axis, app, loading, wanted)
    found, fw = estimate(axis, app, loading, wanted, bent), load_factor(app, wanted)
    rpm = force_n = 0.0
    if drive and full.drive:
        checks += limits.drive_checks(axis, drive, full, wanted.graph_fx_n)
        rpm, force_n = full.drive.speed_rpm or 0.0, max(drive.total_force_n, full.forces.total_n)
    checks += limits.load_checks(axis, app, moments, full.loads)
    checks.append(limits.agreement_check(axis, drive, moments, full, wanted.warn_on_methods))
    checks += _screw_checks(axis, rpm, force_n, found, wanted, fw)
    checks += _position_checks(found.position_error_mm, wanted)
    if found.guide_life_km is not None:
        note = msg("Of the worst block, on a 50 km basis.")
        checks.append(_life_check(msg("guide life"), found.guide_life_km, wanted, fw, note))
    checks += [
        limits.span_graph_check(axis, full.loads, wanted.graph_fz_n),
        profile.deflection_check(axis, wanted, bent),
        profile.twist_check(axis, wanted, bent),
        profile.stress_check(axis, app, loading, wanted, bent),
    ]
    if wanted.required_life_km is not None:
        checks += fw.checks(msg("load factor"))
    if drive and app.vertical:
        checks.append(_brake_check(wanted.safety_brake))
    stress_mpa = bent.stress_mpa if bent else None
    return AxisResult(axis, app, drive, moments, full, found, tuple(checks), stress_mpa, fw.stated)


def check_axis(
    axis: Axis,
    application: Application,
    wanted: Requirements = NO_REQUIREMENTS,
    loading: Loading | None = None,
) -> AxisResult:
    """Every check of one axis. It needs the stroke and the speed.

    >>> from xlsizer.sizing.dynact.options import configure
    >>> check_axis(configure("M-B-80-S", stroke_mm=1000), Application(3, 20, 5, 1.0)).passes
    True
    """
    loads = loading or single_axis_loading(axis, application)
    result = _as_printed(axis, application, wanted, loads)
    checks, doubted = with_doubts(
        axis, result.checks, lambda other: _as_printed(other, application, wanted, loads).checks
    )
    return replace(result, checks=checks, doubted=doubted) if doubted else result
