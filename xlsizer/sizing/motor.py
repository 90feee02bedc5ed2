"""A duty cycle judged against a motor, its gearbox and its brake."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from xlsizer.mechanics.motion import Move
from xlsizer.mechanics.motor import (
    DIRECT_DRIVE,
    Axis,
    Demand,
    Duty,
    Gearbox,
    Shafts,
    Transmission,
    motor_duty,
)
from xlsizer.mechanics.steps import Cycle
from xlsizer.sizing.asking import give
from xlsizer.sizing.checks import (
    Check,
    at_most,
    cannot_pass,
    failures,
    governing,
    in_words,
    not_checked,
    reason,
    verdict_of,
    warning,
)
from xlsizer.sizing.motor_ratings import (
    SOURCE,
    Motor,
    against,
    holding_check,
    power_checks,
    torque_checks,
)
from xlsizer.sizing.rules import is_given
from xlsizer.words import join, msg

# A brake must stop a load that has begun to fall, and its lining wears.
BRAKE_MARGIN = 2.0
GEAR_EFFICIENCY = 0.9

SUMMARY_KEYS = (
    "peak_torque_nm",
    "rms_torque_nm",
    "holding_torque_nm",
    "speed_rpm",
    "peak_power_w",
    "continuous_power_w",
    "reflected_inertia_kg_m2",
    "inertia_ratio",
    "cycle_time_s",
)


@dataclass(frozen=True)
class MotorSizing:
    duty: Duty
    checks: tuple[Check, ...]

    def summary(self) -> dict[str, float | str | None]:
        """The verdict, the duty's figures by their public keys, and the reason."""
        figures = {key: getattr(self.duty, key) for key in SUMMARY_KEYS}
        return {"verdict": verdict_of(self.checks), **figures, "reason": reason(self.checks)}


def size_motor(
    axis: Axis, move: Move | Cycle, motor: Motor, gearbox: Gearbox = DIRECT_DRIVE
) -> MotorSizing:
    """The duty at the motor shaft, and its checks."""
    falling_n = abs(axis.weight_along_travel_n)
    return size_drive(axis.demand(move), axis.transmission(), motor, gearbox, falling_n)


def size_drive(
    demand: Demand,
    drive: Transmission,
    motor: Motor,
    gearbox: Gearbox,
    falling_n: float,
    *,
    left_out: str = "",
    every_row: bool = False,
) -> MotorSizing:
    """As `size_motor`, for any forces. `falling_n` is what the brake must hold.

    `left_out` says why the torques are too low, if they are. Without `every_row`, gearbox and
    braking power have a row only where their limit is given.
    """
    duty = motor_duty(demand, drive, gearbox, motor.rotor_inertia_kg_m2)
    assert duty.shafts
    if duty.inertia_ratio is None:
        left_out = join(" ", (left_out, msg("Leaves out the rotor's inertia.")))

    def too_low(found: Iterator[Check]) -> list[Check]:
        return [cannot_pass(check, left_out) if left_out else check for check in found]

    checks = [
        *too_low(torque_checks(duty, motor)),
        against(msg("motor speed"), duty.speed_rpm, motor.top_speed_rpm, "rpm", "max_speed_rpm"),
        *too_low(power_checks(duty, motor)),
        _inertia_ratio(duty, motor),
    ]
    if duty.holding_torque_nm > 0:
        checks.append(holding_check(duty, motor))
    if falling_n > 0:
        checks.append(_brake(falling_n * drive.m_per_rad / gearbox.ratio, motor.brake_torque_nm))
    if gearbox.ratio != 1 and gearbox.efficiency == 1:
        checks.append(_lossless_gearbox(demand, drive, motor, gearbox, checks))
    further = [*_gearbox_ratings(duty.shafts, gearbox), _braking(duty, duty.shafts, motor)]
    checks += (
        check
        for check in further
        if check.limit is not None or (every_row and (gearbox.ratio != 1 or check is further[-1]))
    )
    checks += too_low(_emergency_stop(duty.shafts, motor))
    checks += motor.margin.checks(msg("torque margin"))
    if motor.part and motor.part.doubts:
        doubts = join(" ", motor.part.doubts)
        checks.append(warning(msg("implausible motor figures"), doubts, motor.part.source))
    return MotorSizing(duty, tuple(checks))


def _inertia_ratio(duty: Duty, motor: Motor) -> Check:
    name = msg("inertia ratio")
    if duty.inertia_ratio is None:
        needs = give("rotor_inertia_kg_m2", because=msg("The torques are too low."))
        return not_checked(name, needs, "", SOURCE, limit=motor.max_inertia_ratio)
    return against(name, duty.inertia_ratio, motor.max_inertia_ratio, "", "max_inertia_ratio")


def _brake(holding_nm: float, brake_nm: float | None) -> Check:
    name, wanted_nm = msg("brake"), BRAKE_MARGIN * holding_nm
    if brake_nm is None:
        note = msg(
            "The load can fall when power is lost: fit a brake of at least {torque:.3g} N·m "
            "at the motor.",
            torque=wanted_nm,
        )
        return warning(name, give("brake_torque_nm", because=note), SOURCE)
    note = msg(
        "{margin:g} x the holding torque, our rule. "
        "A motor brake does not hold the load if a belt or coupling breaks.",
        margin=BRAKE_MARGIN,
    )
    slips = brake_nm < holding_nm
    return at_most(name, wanted_nm, brake_nm, "N·m", SOURCE, note, "FAIL" if slips else "WARN")


def _lossless_gearbox(
    demand: Demand, drive: Transmission, motor: Motor, gearbox: Gearbox, stated: list[Check]
) -> Check:
    """An efficiency that was left out earns no pass."""
    name = msg("gearbox")
    if not is_given(gearbox.efficiency) and not failures(stated):
        lossy = replace(gearbox, efficiency=GEAR_EFFICIENCY)
        duty = motor_duty(demand, drive, lossy, motor.rotor_inertia_kg_m2)
        worst = governing([*torque_checks(duty, motor), *power_checks(duty, motor)])
        if worst and worst.verdict == "FAIL":
            note = msg(
                "At an efficiency of {efficiency:g}, {finding}.",
                efficiency=GEAR_EFFICIENCY,
                finding=in_words(worst),
            )
            return worst._replace(name=name, note=give("gear_efficiency", because=note))
    too_low = msg("Without its losses the torques are too low.")
    return warning(name, give("gear_efficiency", because=too_low), SOURCE)


def _gearbox_ratings(shafts: Shafts, gearbox: Gearbox) -> Iterator[Check]:
    yield against(
        msg("gearbox mean torque"),
        shafts.timeline.cubic_mean(shafts.output_torque_nm),
        gearbox.rated_torque_nm,
        "N·m",
        "gear_rated_torque_nm",
        msg("Cubic mean at the output, over the travel."),
    )
    peak_nm, speed_rpm = float(abs(shafts.output_torque_nm).max()), float(shafts.speed_rpm.max())
    yield against(
        msg("gearbox peak torque"), peak_nm, gearbox.max_torque_nm, "N·m", "gear_max_torque_nm"
    )
    yield against(
        msg("gearbox speed"), speed_rpm, gearbox.max_speed_rpm, "rpm", "gear_max_speed_rpm"
    )


def _braking(duty: Duty, shafts: Shafts, motor: Motor) -> Check:
    energy_j = shafts.braking_energy_j
    note = msg("{energy:.3g} J in each cycle, with no credit for losses.", energy=energy_j)
    power_w, limit_w = energy_j / duty.cycle_time_s, motor.max_braking_power_w
    return against(msg("braking power"), power_w, limit_w, "W", "max_braking_power_w", note)


def _emergency_stop(shafts: Shafts, motor: Motor) -> Iterator[Check]:
    """Something else may do the stopping, so too weak a motor is a thing to decide."""
    name, stopping = msg("emergency stop torque"), ~shafts.timeline.in_service
    points = zip(
        shafts.torque_nm[stopping].tolist(), shafts.speed_rpm[stopping].tolist(), strict=True
    )
    rows = [
        against(name, abs(torque_nm), motor.peak_nm(speed_rpm), "N·m", "max_torque_nm")
        for torque_nm, speed_rpm in set(points)
    ]
    if rows:
        worst = governing(rows) or max(rows, key=lambda row: row.value or 0)
        if worst.verdict == "FAIL":
            note = msg("The motor cannot stop this hard: a brake or a buffer must.")
            worst = worst._replace(verdict="WARN", note=note)
        yield worst
