"""What a linear axis asks of its motor over one cycle."""

from dataclasses import dataclass, field
from math import cos, pi, radians, sin, sqrt
from typing import NamedTuple

import numpy as np

from xlsizer.mechanics.constants import GRAVITY_M_S2, FloatArray
from xlsizer.mechanics.motion import Move
from xlsizer.mechanics.steps import DWELL, STOP, Cycle, as_cycle
from xlsizer.mechanics.timeline import Timeline, timeline_of
from xlsizer.mechanics.validate import between, finite, fraction, non_negative, positive


@dataclass(frozen=True)
class Transmission:
    """A screw, pulley or pinion. `lead_mm` is the travel for one turn of it."""

    lead_mm: float
    inertia_kg_m2: float
    efficiency: float = 1.0
    no_load_torque_nm: float = 0.0

    def __post_init__(self) -> None:
        positive("lead_mm", self.lead_mm)
        non_negative("drive_inertia_kg_m2", self.inertia_kg_m2)
        fraction("efficiency", self.efficiency)
        non_negative("no_load_torque_nm", self.no_load_torque_nm)

    @property
    def m_per_rad(self) -> float:
        return self.lead_mm / (2000 * pi)


class Demand(NamedTuple):
    """The force along +x that the drive gives in each state, and the most mass that it moves."""

    timeline: Timeline
    force_n: FloatArray
    mass_kg: float


@dataclass(frozen=True)
class Axis:
    """A moving mass and the screw, pulley or pinion that drives it.

    `lead_mm` is the travel for one turn of the drive shaft: pi times the pitch diameter of a
    pulley or pinion. The outward stroke climbs at `incline_deg`. `force_n` opposes the whole
    outward stroke, and `return_force_n` (by default the same) the whole return.
    """

    mass_kg: float
    lead_mm: float
    drive_inertia_kg_m2: float
    efficiency: float = 1.0
    incline_deg: float = 0.0
    friction_coefficient: float = 0.0
    friction_n: float = 0.0
    no_load_torque_nm: float = 0.0
    force_n: float = 0.0
    return_force_n: float | None = None

    def __post_init__(self) -> None:
        non_negative("mass_kg", self.mass_kg)
        self.transmission()
        between("incline_deg", self.incline_deg, -90, 90)
        between("friction_coefficient", self.friction_coefficient, 0, 1)
        non_negative("friction_n", self.friction_n)
        finite("force_n", self.force_n)
        finite("return_force_n", self.return_force_n or 0.0)

    @property
    def m_per_rad(self) -> float:
        return self.transmission().m_per_rad

    @property
    def weight_along_travel_n(self) -> float:
        return self.mass_kg * GRAVITY_M_S2 * sin(radians(self.incline_deg))

    def resistance_n(self, direction: int) -> float:
        """Friction and process force against the outward (+1) or the return (-1) stroke."""
        pressing_n = self.mass_kg * GRAVITY_M_S2 * cos(radians(self.incline_deg))
        back_n = self.force_n if self.return_force_n is None else self.return_force_n
        process_n = self.force_n if direction > 0 else back_n
        return self.friction_coefficient * pressing_n + self.friction_n + process_n

    def transmission(self) -> Transmission:
        return Transmission(
            self.lead_mm, self.drive_inertia_kg_m2, self.efficiency, self.no_load_torque_nm
        )

    def demand(self, move: Move | Cycle) -> Demand:
        timeline = timeline_of(as_cycle(move))
        direction = timeline.direction
        resistance_n = np.where(direction > 0, self.resistance_n(1), self.resistance_n(-1))
        moving_n = self.mass_kg * timeline.accel_m_s2 + direction * resistance_n
        return Demand(timeline, self.weight_along_travel_n + moving_n, self.mass_kg)


@dataclass(frozen=True)
class Gearbox:
    """`ratio` is motor turns for one turn of the drive shaft; inertia is at the motor's side.

    Its rated and highest torque are at the output, and its highest speed is at the input.
    """

    ratio: float = 1.0
    efficiency: float = 1.0
    inertia_kg_m2: float = 0.0
    rated_torque_nm: float | None = None
    max_torque_nm: float | None = None
    max_speed_rpm: float | None = None

    def __post_init__(self) -> None:
        positive("gear_ratio", self.ratio)
        fraction("gear_efficiency", self.efficiency)
        non_negative("gear_inertia_kg_m2", self.inertia_kg_m2)
        for name in ("rated_torque_nm", "max_torque_nm", "max_speed_rpm"):
            if getattr(self, name) is not None:
                positive(f"gear_{name}", getattr(self, name))


DIRECT_DRIVE = Gearbox()


class Step(NamedTuple):
    """One phase of the cycle, at its largest torque. Force and torque are positive along +x."""

    stroke: str
    stage: str
    time_s: float
    distance_mm: float
    axial_force_n: float
    torque_nm: float


class Shafts(NamedTuple):
    """Each state of a cycle at the motor, and at the output of its gearbox."""

    timeline: Timeline
    speed_rpm: FloatArray
    """The highest of the state's phase."""
    torque_nm: FloatArray
    output_torque_nm: FloatArray
    rad_per_mm: float

    @property
    def heating(self) -> float:
        """Torque squared times time."""
        squares = self.torque_nm**2
        return float(squares * self.timeline.worst_shares(squares) @ self.timeline.time_s)

    @property
    def braking_energy_j(self) -> float:
        """What the motor takes back in one cycle, with no credit for any loss."""
        braking_nm = np.maximum(-self.torque_nm * self.timeline.direction, 0)
        distances_mm = self.timeline.worst_shares(braking_nm) * self.timeline.distance_mm
        return float(braking_nm @ distances_mm) * self.rad_per_mm

    @property
    def mean_speed_rpm(self) -> float:
        """While it turns."""
        moving_s = sum(phase.time_s for phase in self.timeline.phases if phase.direction)
        return self.timeline.travel_mm / moving_s * self.rad_per_mm * 30 / pi

    @property
    def stop_torque_nm(self) -> float | None:
        """The largest in an emergency stop, if the cycle has any."""
        stopping = self.torque_nm[~self.timeline.in_service]
        return float(np.abs(stopping).max()) if stopping.size else None


@dataclass(frozen=True)
class Duty:
    """The cycle as the motor shaft sees it. `steps` leaves out the emergency stops."""

    steps: tuple[Step, ...]
    speed_rpm: float
    holding_torque_nm: float
    reflected_inertia_kg_m2: float
    rotor_inertia_kg_m2: float | None
    shafts: Shafts | None = field(default=None, compare=False, repr=False)
    """Without it, each step has one torque and reaches `speed_rpm`."""

    @property
    def cycle_time_s(self) -> float:
        return sum(step.time_s for step in self.steps)

    @property
    def peak_torque_nm(self) -> float:
        return max(self.holding_torque_nm, *(abs(step.torque_nm) for step in self.steps))

    @property
    def rms_torque_nm(self) -> float:
        if self.shafts:
            return sqrt(self.shafts.heating / self.cycle_time_s)
        return sqrt(sum(s.torque_nm**2 * s.time_s for s in self.steps) / self.cycle_time_s)

    @property
    def speeds_rpm(self) -> list[float]:
        """The highest in each of `steps`."""
        if self.shafts is None:
            return [0.0 if step.stage == DWELL else self.speed_rpm for step in self.steps]
        return list(
            self.shafts.speed_rpm[self.shafts.timeline.first_state[: len(self.steps)]].tolist()
        )

    @property
    def peak_power_w(self) -> float:
        """A ramp's largest torque is taken to meet its top speed."""
        points = zip(self.steps, self.speeds_rpm, strict=True)
        return max(abs(step.torque_nm) * speed_rpm for step, speed_rpm in points) * pi / 30

    @property
    def continuous_power_w(self) -> float:
        """RMS torque at the top speed, to set against a motor's rated power."""
        return self.rms_torque_nm * self.speed_rpm * pi / 30

    @property
    def inertia_ratio(self) -> float | None:
        rotor = self.rotor_inertia_kg_m2
        return None if rotor is None else self.reflected_inertia_kg_m2 / rotor


def _with_losses(torque_nm: FloatArray, direction: FloatArray, efficiency: float) -> FloatArray:
    """Losses add to a torque that drives; they are not counted on to help one that brakes."""
    return np.where(torque_nm * direction > 0, torque_nm / efficiency, torque_nm)


def _steps(demand: Demand, torque_nm: FloatArray) -> tuple[Step, ...]:
    timeline = demand.timeline
    worst = timeline.worst_states(torque_nm)
    rows = zip(
        timeline.phases, demand.force_n[worst].tolist(), torque_nm[worst].tolist(), strict=True
    )
    return tuple(
        Step(phase.step, phase.stage, phase.time_s, phase.distance_mm, force_n, peak_nm)
        for phase, force_n, peak_nm in rows
        if phase.stage != STOP
    )


def motor_duty(
    demand: Demand,
    drive: Transmission,
    gearbox: Gearbox = DIRECT_DRIVE,
    rotor_inertia_kg_m2: float | None = None,
) -> Duty:
    """Motor torque in each state: T = ((F r / eta + Jd a / r + T0) / (i eta_g)) + Jm i a / r.

    r is lead / 2 pi. At rest the motor holds the load alone, with no help from friction or a brake.
    """
    motor_side_kg_m2 = gearbox.inertia_kg_m2
    if rotor_inertia_kg_m2 is not None:
        motor_side_kg_m2 += positive("rotor_inertia_kg_m2", rotor_inertia_kg_m2)
    timeline, radius_m, ratio = demand.timeline, drive.m_per_rad, gearbox.ratio
    direction, shaft_rad_s2 = timeline.direction, timeline.accel_m_s2 / radius_m

    output_nm = _with_losses(demand.force_n * radius_m, direction, drive.efficiency)
    output_nm += drive.inertia_kg_m2 * shaft_rad_s2 + direction * drive.no_load_torque_nm
    torque_nm = _with_losses(output_nm / ratio, direction, gearbox.efficiency)
    torque_nm += motor_side_kg_m2 * shaft_rad_s2 * ratio
    speed_rpm = timeline.speed_m_s * 60_000 / drive.lead_mm * ratio
    shaft_kg_m2 = demand.mass_kg * radius_m**2 + drive.inertia_kg_m2
    return Duty(
        _steps(demand, torque_nm),
        speed_rpm=float(speed_rpm.max()),
        holding_torque_nm=float(np.abs(torque_nm[direction == 0]).max()),
        reflected_inertia_kg_m2=shaft_kg_m2 / ratio**2 + gearbox.inertia_kg_m2,
        rotor_inertia_kg_m2=rotor_inertia_kg_m2,
        shafts=Shafts(timeline, speed_rpm, torque_nm, output_nm, ratio / (1000 * radius_m)),
    )


def duty_cycle(
    axis: Axis,
    move: Move | Cycle,
    gearbox: Gearbox = DIRECT_DRIVE,
    rotor_inertia_kg_m2: float | None = None,
) -> Duty:
    """`motor_duty` for one mass, where F is the sum of inertia, weight, friction and process force.

    >>> move = Move(360, 0.3, 0.2, 1.0, 0.2, 0.2)
    >>> axis = Axis(5, 10, 1.5e-4, friction_coefficient=0.1)
    >>> round(duty_cycle(axis, move, rotor_inertia_kg_m2=1.23e-5).peak_torque_nm, 3)
    0.173
    """
    return motor_duty(axis.demand(move), axis.transmission(), gearbox, rotor_inertia_kg_m2)
