"""What a motor's data sheet allows, and the checks of its torque, speed and power."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cached_property
from math import inf, pi
from typing import Any, get_args

from xlsizer.catalog.motors.models import MotorPart, MotorType
from xlsizer.errors import OutOfRange
from xlsizer.mechanics.curve import TorqueCurve, parse_curve
from xlsizer.mechanics.motor import Duty
from xlsizer.mechanics.validate import not_below, one_of, positive
from xlsizer.sizing.asking import give
from xlsizer.sizing.checks import Check, at_most, cannot_pass, not_checked
from xlsizer.sizing.rules import AUTO, FLOOR, Factor, Rule, Settled, settle
from xlsizer.words import join, msg

SOURCE = msg("Estimate: rigid drive over one cycle")
# A stepper that is overloaded for an instant loses its position, and does not know it.
STEPPER_MARGIN = 2.0


@dataclass(frozen=True)
class Motor:
    """Figures from a motor's data sheet. None leaves the check that needs one NOT CHECKED.

    A curve is text, as "0:3.8; 3000:3.8; 5000:2" in rpm and N·m. Without one, a torque is taken
    to hold at every speed, or up to `base_speed_rpm`.
    """

    rated_torque_nm: float | None = None
    max_torque_nm: float | None = None
    max_speed_rpm: float | None = None
    rated_power_w: float | None = None
    rotor_inertia_kg_m2: float | None = None
    max_inertia_ratio: float | None = None
    brake_torque_nm: float | None = None
    motor_type: MotorType = "servo"
    peak_curve: str | None = None
    continuous_curve: str | None = None
    torque_margin: Factor = AUTO
    max_braking_power_w: float | None = None
    base_speed_rpm: float | None = None
    part: MotorPart | None = None

    def __post_init__(self) -> None:
        for name, figure in vars(self).items():
            if isinstance(figure, float | int):
                positive(name, figure)
        one_of("motor_type", self.motor_type, get_args(MotorType))
        not_below("torque_margin", self.margin.judged, 1)
        rated, most = self.rated_torque_nm, self.max_torque_nm
        if rated is not None and most is not None and rated > most:
            raise OutOfRange(
                msg(
                    "rated_torque_nm ({rated:g}) is above max_torque_nm ({most:g}).",
                    rated=rated,
                    most=most,
                )
            )
        self.peak_nm(0)
        self.continuous_nm(0)

    @cached_property
    def peak(self) -> TorqueCurve | None:
        return parse_curve(self.peak_curve, "peak_curve") if self.peak_curve else None

    @cached_property
    def continuous(self) -> TorqueCurve | None:
        text = self.continuous_curve
        return parse_curve(text, "continuous_curve") if text else None

    @cached_property
    def margin(self) -> Settled:
        rule = Rule(STEPPER_MARGIN if self.motor_type == "stepper" else 1.0, FLOOR)
        return settle(self.torque_margin, rule)

    @property
    def top_speed_rpm(self) -> float | None:
        return _least(self.max_speed_rpm, self.peak.max_speed_rpm if self.peak else None)

    def peak_nm(self, speed_rpm: float) -> float | None:
        """The torque that it has all the way up to a speed, before the margin."""
        return _least(self.max_torque_nm, self.peak.least_nm(speed_rpm) if self.peak else None)

    def continuous_nm(self, speed_rpm: float) -> float | None:
        curve = self.continuous
        return _least(self.rated_torque_nm, curve.least_nm(speed_rpm) if curve else None)


def _least(*figures: float | None) -> float | None:
    return min((figure for figure in figures if figure is not None), default=None)


def motor_of(part: MotorPart | None, **given: Any) -> Motor:
    """A catalogue's motor; a figure that is given replaces its own."""
    if part is None:
        return Motor(**given)
    figures = {f.name: getattr(part, f.name) for f in fields(Motor) if hasattr(part, f.name)}
    if "max_torque_nm" not in given and part.rated_power_w and part.rated_torque_nm:
        # A data sheet's peak torque is sure only up to the rated speed; 2 % is for its rounding.
        figures["base_speed_rpm"] = 1.02 * part.rated_power_w / part.rated_torque_nm * 30 / pi
    for figure, curve in (("max_torque_nm", "peak_curve"), ("rated_torque_nm", "continuous_curve")):
        if figure in given or curve in given:
            figures[figure] = figures[curve] = None
    return Motor(**figures | given, part=part)


def against(
    name: str, value: float, limit: float | None, unit: str, key: str, note: str = ""
) -> Check:
    """NOT CHECKED without a limit, with the key that gives it."""
    if limit is None:
        return not_checked(name, give(key), unit, SOURCE, value)
    return at_most(name, value, limit, unit, SOURCE, note)


def _torque(
    motor: Motor, name: str, value: float, has_nm: float | None, key: str, note: str
) -> Check:
    margin = motor.margin.judged
    if has_nm is not None and (margin != 1 or note):
        note = join(" ", (note, msg("The limit has a margin of {margin:g}.", margin=margin)))
    return against(name, value, has_nm and has_nm / margin, "N·m", key, note)


def peak_check(duty: Duty, motor: Motor) -> Check:
    """On a curve, the phase that comes nearest to it."""
    name, torque_nm = msg("motor peak torque"), duty.peak_torque_nm
    if motor.peak is None:
        rated_nm = motor.continuous_nm(duty.speed_rpm)
        if motor.max_torque_nm is None and torque_nm * motor.margin.judged <= (rated_nm or -1):
            check = _torque(motor, name, torque_nm, rated_nm, "", msg("Within the rated torque."))
        else:
            check = _torque(motor, name, torque_nm, motor.max_torque_nm, "max_torque_nm", "")
        if motor.motor_type == "stepper" or duty.speed_rpm > (motor.base_speed_rpm or inf):
            return cannot_pass(
                check, give("peak_curve", because=msg("The torque falls with speed."))
            )
        return check

    # Beyond the curve it is the speed that fails.
    speeds = [min(speed_rpm, motor.peak.max_speed_rpm) for speed_rpm in duty.speeds_rpm]
    limits = {speed_rpm: motor.peak_nm(speed_rpm) or 0.0 for speed_rpm in set(speeds)}
    step, speed_rpm = max(
        zip(duty.steps, speeds, strict=True),
        key=lambda point: abs(point[0].torque_nm) / (limits[point[1]] or 1e-30),
    )
    note = msg(
        "In {step} {stage}, on the curve up to {speed:,.0f} rpm.",
        step=step.stroke,
        stage=step.stage,
        speed=speed_rpm,
    )
    return _torque(motor, name, abs(step.torque_nm), limits[speed_rpm], "", note)


def torque_checks(duty: Duty, motor: Motor) -> Iterator[Check]:
    """A stepper draws its full current whatever the load, so it has no RMS torque to check."""
    yield peak_check(duty, motor)
    is_servo = motor.motor_type == "servo"
    if is_servo or motor.continuous_nm(0):
        speed_rpm, note = duty.shafts.mean_speed_rpm if duty.shafts else duty.speed_rpm, ""
        if motor.continuous:
            note = msg("On the curve at {speed:,.0f} rpm, the mean while moving.", speed=speed_rpm)
        has_nm = motor.continuous_nm(speed_rpm)
        name = msg("motor RMS torque")
        yield _torque(motor, name, duty.rms_torque_nm, has_nm, "rated_torque_nm", note)


def power_checks(duty: Duty, motor: Motor) -> Iterator[Check]:
    """A continuous curve says more than a rated power does."""
    if motor.continuous is None and (motor.motor_type == "servo" or motor.rated_power_w):
        power_w, note = duty.continuous_power_w, msg("RMS torque at top speed.")
        yield against(msg("motor power"), power_w, motor.rated_power_w, "W", "rated_power_w", note)


def holding_check(duty: Duty, motor: Motor) -> Check:
    has_nm = motor.continuous_nm(0)
    if has_nm is None and motor.motor_type == "stepper":
        has_nm = motor.peak_nm(0)
    name = msg("motor holding torque")
    return _torque(motor, name, duty.holding_torque_nm, has_nm, "rated_torque_nm", "")
