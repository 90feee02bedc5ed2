"""One move from rest to rest: trapezoidal, triangular or limited in jerk."""

from dataclasses import dataclass
from math import sqrt
from typing import Literal, NamedTuple, TypeAlias

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.validate import non_negative, positive
from xlsizer.words import msg

Stage: TypeAlias = Literal["accelerate", "run", "decelerate", "dwell"]

_ROUNDING = 1e-9
_HALVINGS = 80


class Segment(NamedTuple):
    """One stage of a move. Acceleration is its peak, signed along the direction of the move."""

    stage: Stage
    time_s: float
    distance_mm: float
    accel_m_s2: float


@dataclass(frozen=True)
class Move:
    """One stroke and the dwell after it. `speed_m_s` is the peak speed that is reached.

    Where jerk is limited, the acceleration takes `accel_jerk_s` to rise and as long to fall.
    """

    stroke_mm: float
    speed_m_s: float
    accel_time_s: float
    run_time_s: float
    decel_time_s: float
    dwell_s: float
    accel_jerk_s: float = 0.0
    decel_jerk_s: float = 0.0

    @property
    def accel_m_s2(self) -> float:
        return self.speed_m_s / (self.accel_time_s - self.accel_jerk_s)

    @property
    def decel_m_s2(self) -> float:
        return self.speed_m_s / (self.decel_time_s - self.decel_jerk_s)

    @property
    def move_time_s(self) -> float:
        return self.accel_time_s + self.run_time_s + self.decel_time_s

    @property
    def cycle_time_s(self) -> float:
        """There and back, with a dwell at each end."""
        return 2 * (self.move_time_s + self.dwell_s)

    @property
    def cycles_per_min(self) -> float:
        return 60 / self.cycle_time_s

    @property
    def triangular(self) -> bool:
        return self.run_time_s == 0

    def segments(self) -> tuple[Segment, Segment, Segment, Segment]:
        mm_s = 1000 * self.speed_m_s
        return (
            Segment("accelerate", self.accel_time_s, mm_s * self.accel_time_s / 2, self.accel_m_s2),
            Segment("run", self.run_time_s, mm_s * self.run_time_s, 0.0),
            Segment(
                "decelerate", self.decel_time_s, mm_s * self.decel_time_s / 2, -self.decel_m_s2
            ),
            Segment("dwell", self.dwell_s, 0.0, 0.0),
        )


class _Ramp(NamedTuple):
    """A ramp lasts `fixed_s + s_per_speed * speed`; one of the two terms is 0."""

    fixed_s: float
    s_per_speed: float

    def time_s(self, speed_m_s: float) -> float:
        return self.fixed_s + self.s_per_speed * speed_m_s


def _ramp(name: str, rate_m_s2: float | None, time_s: float | None) -> _Ramp | None:
    if rate_m_s2 is not None and time_s is not None:
        raise WrongType(msg("Give {ramp}_m_s2 or {ramp}_time_s, not both.", ramp=name))
    if rate_m_s2 is not None:
        return _Ramp(0.0, 1 / positive(f"{name}_m_s2", rate_m_s2))
    return None if time_s is None else _Ramp(positive(f"{name}_time_s", time_s), 0.0)


def _speed_for_time(stroke_m: float, move_time_s: float, up: _Ramp, down: _Ramp) -> float:
    # stroke = v (T - ramps / 2), a quadratic in v when a ramp is given by its rate.
    linear = move_time_s - (up.fixed_s + down.fixed_s) / 2
    discriminant = linear**2 - 2 * (up.s_per_speed + down.s_per_speed) * stroke_m
    if linear > 0 and discriminant >= -_ROUNDING * linear**2:
        speed = 2 * stroke_m / (linear + sqrt(max(discriminant, 0.0)))
        if up.time_s(speed) + down.time_s(speed) <= move_time_s * (1 + _ROUNDING):
            return speed
    raise OutOfRange(
        msg(
            "move_time_s ({time:g} s) is too short for the ramps of accel_{key} and decel_{key}.",
            time=move_time_s,
            key="time_s" if up.fixed_s else "m_s2",
        )
    )


def _ramp_for_speed_and_time(stroke_m: float, speed_m_s: float, move_time_s: float) -> _Ramp:
    # stroke = v (T - ramp), and the two ramps must fit in T.
    at_speed_s = stroke_m / positive("speed_m_s", speed_m_s)
    if not at_speed_s * (1 + _ROUNDING) < move_time_s <= 2 * at_speed_s * (1 + _ROUNDING):
        raise OutOfRange(
            msg(
                "At this speed_m_s, move_time_s must be above {least:g} s and at most {most:g} s, "
                "not {time:g}.",
                least=at_speed_s,
                most=2 * at_speed_s,
                time=move_time_s,
            )
        )
    return _Ramp(move_time_s - at_speed_s, 0.0)


def _jerk_limited(
    stroke_mm: float, speed_m_s: float, up: _Ramp, down: _Ramp, jerk_m_s3: float, dwell_s: float
) -> Move:
    def times_s(ramp: _Ramp, speed: float) -> tuple[float, float]:
        """Of the whole ramp, and of the rise of its acceleration."""
        rise_s = min(1 / (ramp.s_per_speed * jerk_m_s3), sqrt(speed / jerk_m_s3))
        return speed / (jerk_m_s3 * rise_s) + rise_s, rise_s

    def run_s(speed: float) -> float:
        return stroke_mm / 1000 / speed - (times_s(up, speed)[0] + times_s(down, speed)[0]) / 2

    reached, running_s = speed_m_s, run_s(speed_m_s)
    if running_s <= _ROUNDING * stroke_mm / 1000 / speed_m_s:
        low, running_s = 0.0, 0.0
        for _ in range(_HALVINGS):
            middle = (low + reached) / 2
            low, reached = (middle, reached) if run_s(middle) > 0 else (low, middle)
    (up_s, up_rise_s), (down_s, down_rise_s) = times_s(up, reached), times_s(down, reached)
    return Move(stroke_mm, reached, up_s, running_s, down_s, dwell_s, up_rise_s, down_rise_s)


def plan_move(
    stroke_mm: float,
    *,
    speed_m_s: float | None = None,
    move_time_s: float | None = None,
    accel_m_s2: float | None = None,
    decel_m_s2: float | None = None,
    accel_time_s: float | None = None,
    decel_time_s: float | None = None,
    dwell_s: float = 0.0,
    jerk_m_s3: float | None = None,
) -> Move:
    """A move from its stroke and two of its speed, its time and its ramps.

    Each ramp is given by its rate or by its time; deceleration defaults to the acceleration.
    When the stroke is too short for `speed_m_s`, the rates stay and the profile is triangular.

    >>> plan_move(1000, speed_m_s=1, accel_m_s2=2).move_time_s
    1.5
    >>> plan_move(1000, speed_m_s=1, accel_m_s2=2, jerk_m_s3=8).move_time_s
    1.75
    """
    stroke_m = positive("stroke_mm", stroke_mm) / 1000
    non_negative("dwell_s", dwell_s)
    up, down = _ramp("accel", accel_m_s2, accel_time_s), _ramp("decel", decel_m_s2, decel_time_s)
    if speed_m_s is not None and move_time_s is not None:
        if up or down:
            raise WrongType(msg("speed_m_s and move_time_s settle the ramps: leave one out."))
        up = _ramp_for_speed_and_time(stroke_m, speed_m_s, move_time_s)
    if up is None:
        raise WrongType(msg("Give accel_m_s2 or accel_time_s, or both speed_m_s and move_time_s."))
    down = down or up
    if speed_m_s is not None:
        speed = positive("speed_m_s", speed_m_s)
    elif move_time_s is not None:
        speed = _speed_for_time(stroke_m, positive("move_time_s", move_time_s), up, down)
    else:
        raise WrongType(msg("Give either speed_m_s or move_time_s."))
    if jerk_m_s3 is not None:
        if move_time_s is not None or up.fixed_s or down.fixed_s:
            raise WrongType(msg("jerk_m_s3 goes with speed_m_s and accel_m_s2, not with times."))
        return _jerk_limited(stroke_mm, speed, up, down, positive("jerk_m_s3", jerk_m_s3), dwell_s)

    up_s, down_s = up.time_s(speed), down.time_s(speed)
    ramps_m = speed * (up_s + down_s) / 2
    run_s = (stroke_m - ramps_m) / speed
    if ramps_m >= stroke_m * (1 - _ROUNDING):
        reached = sqrt(stroke_m / ramps_m)
        speed, up_s, down_s, run_s = speed * reached, up_s * reached, down_s * reached, 0.0
    return Move(stroke_mm, speed, up_s, run_s, down_s, dwell_s)
