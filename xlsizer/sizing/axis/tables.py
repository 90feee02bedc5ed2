"""An axis' results as a summary, and as tables for sheets and charts."""

from itertools import islice, zip_longest
from typing import NamedTuple

import numpy as np

from xlsizer.mechanics.curve import TorqueCurve
from xlsizer.mechanics.life import exponent
from xlsizer.mechanics.steps import ACCELERATE, DECELERATE, STOP
from xlsizer.sizing.axis.check import WholeAxis
from xlsizer.sizing.axis.parts import brake_torque_nm, motor_needs, rail_line
from xlsizer.sizing.checks import findings, governing, margin, reason
from xlsizer.sizing.guides.rating import as_block, reliability_factor
from xlsizer.sizing.motor import SUMMARY_KEYS
from xlsizer.sizing.screws.check import screw_reliability_factor


class CycleRow(NamedTuple):
    """One phase at its largest force and torque, which are positive along +x."""

    step: str
    stage: str
    time_s: float
    distance_mm: float
    axial_force_n: float
    torque_nm: float | None
    speed_rpm: float | None
    accel_m_s2: float


def _of(owner: object, prefix: str, *names: str) -> dict[str, object]:
    return {prefix + name: getattr(owner, name, None) for name in names}


def summary(axis: WholeAxis) -> dict[str, object]:
    """Every figure by its public key; None where it cannot be computed."""
    design, guide, worst = axis.design, axis.guide, governing(axis.checks)
    block = None if design.guide is None else as_block(design.guide)
    screw, belt, drive = axis.drive.screw, axis.drive.belt, axis.drive.transmission
    fitted, duty = screw and screw.screw, axis.sizing and axis.sizing.duty

    worn = guide if guide and guide.mean_load_n else None
    lives_km = [
        worn.life_km if worn else None,
        *((screw.life_km, screw.bearing_life_km) if screw else ()),
    ]

    mm_per_min = design.cycle.travel_mm * design.cycle.cycles_per_min

    def hours(life_km: float | None) -> float | None:
        return life_km and life_km * design.duty.hours_per_km

    return {
        "verdict": axis.verdict,
        "reason": reason(
            axis.checks if worst or axis.verdict != "NOT CHECKED" else axis.guide_checks
        ),
        "governing_check": worst.name if worst else "",
        "margin": margin(worst),
        "findings": findings(axis.checks),
        "advice": axis.advice,
        **_of(duty, "", *SUMMARY_KEYS),
        **_of(design.cycle, "", "cycle_time_s", "cycles_per_min", "stroke_mm", "speed_m_s"),
        "braking_energy_j": duty and duty.shafts and duty.shafts.braking_energy_j,
        "stop_torque_nm": duty and duty.shafts and duty.shafts.stop_torque_nm,
        "needed_brake_torque_nm": brake_torque_nm(axis),
        "torque_margin": axis.motor.margin.judged,
        "gear_efficiency": design.gearbox.efficiency,
        "motor_needs": motor_needs(axis),
        "life_h": hours(min(filter(None, lives_km), default=None)),
        "required_life_h": hours(design.duty.required_travel_km),
        "required_life_km": design.duty.required_travel_km,
        **_of(worn, "guide_", "life_km", "life_h"),
        **_of(guide, "guide_", "static_safety", "mean_load_n", "peak_load_n"),
        **_of(guide, "", "governing_block", "fw"),
        **_of(block, "guide_", "c_n", "c0_n", "basis_km", "length_mm", "width_mm", "height_mm"),
        "guide_a1": reliability_factor(design.duty.reliability_pct),
        "guide_exponent": block and exponent(block.rolling),
        "guide_rail_width_mm": block.rail.width_mm if block else None,
        "fc": guide and guide.factors.fc.judged,
        "rail_length_mm": guide and rail_line(axis, guide).length_mm,
        "moving_mass_kg": axis.forces.demand.mass_kg,
        "friction_n": axis.forces.friction_n,
        "peak_force_n": float(np.abs(axis.forces.demand.force_n).max()),
        **_of(drive, "", "lead_mm", "efficiency", "no_load_torque_nm"),
        "drive_inertia_kg_m2": drive and drive.inertia_kg_m2,
        **_of(screw, "screw_", "fw", "mean_load_n", "life_load_n", "peak_load_n"),
        **_of(screw, "screw_", "life_revolutions", "life_km"),
        "screw_a1": screw and screw_reliability_factor(design.duty.reliability_pct),
        "screw_mean_speed_rpm": screw and drive and mm_per_min / drive.lead_mm,
        "screw_life_h": hours(screw.life_km if screw else None),
        **_of(screw, "screw_", "static_safety", "speed_rpm", "allowed_rpm", "critical_rpm"),
        **_of(screw, "screw_", "buckling_n", "stiffness_n_um"),
        **_of(fitted, "screw_", "ca_n", "c0a_n", "root_mm", "span_mm", "length_mm"),
        "bearing": fitted.bearing.code if fitted and fitted.bearing else None,
        "bearing_life_h": hours(screw.bearing_life_km if screw else None),
        "tooth_force_n": belt and belt.tooth_force_n,
        **_of(belt, "belt_", "length_mm", "mass_kg", "pretension_n", "tension_n"),
    }


def cycle_rows(axis: WholeAxis) -> list[CycleRow]:
    """Each phase in the order of time, and then the emergency stops."""
    timeline, force_n = axis.forces.demand[:2]
    shafts = axis.sizing.duty.shafts if axis.sizing else None
    forces_n = force_n[timeline.worst_states(force_n)].tolist()
    torques_nm = speeds_rpm = [None] * len(forces_n)
    if shafts:
        torques_nm = shafts.torque_nm[timeline.worst_states(shafts.torque_nm)].tolist()
        speeds_rpm = shafts.speed_rpm[timeline.first_state].tolist()
    return [
        CycleRow(p.step, p.stage, p.time_s, p.distance_mm, force, torque, speed, p.accel_m_s2)
        for p, force, torque, speed in zip(
            timeline.phases, forces_n, torques_nm, speeds_rpm, strict=True
        )
    ]


def step_rows(axis: WholeAxis) -> list[tuple[str | float | None, ...]]:
    """A step's name, time and motor speed; its four stages' axial forces; and their torques."""
    phases = iter(cycle_rows(axis))
    rows: list[tuple[str | float | None, ...]] = []
    for step in axis.design.cycle.steps:
        own = list(islice(phases, 4 if step.move else 1))
        lacking = [None] * (4 - len(own))
        forces_n, torques_nm = [p.axial_force_n for p in own], [p.torque_nm for p in own]
        head = step.name, sum(p.time_s for p in own), own[0].speed_rpm
        rows.append((*head, *lacking, *forces_n, *lacking, *torques_nm))
    return rows


def _ramp_end_torque_nm(axis: WholeAxis, place: int, peak_nm: float) -> float:
    """Where a ramp with limited jerk has no acceleration; in line with its peak and its least."""
    assert axis.sizing
    assert axis.sizing.duty.shafts
    timeline, torques_nm = axis.forces.demand.timeline, axis.sizing.duty.shafts.torque_nm
    shares = np.where(timeline.phase_of == place, timeline.accel_m_s2, np.nan)
    shares /= timeline.phases[place].accel_m_s2
    least = float(np.nanmin(shares))
    near_nm = max(torques_nm[shares == least].tolist(), key=abs)
    return float((near_nm - least * peak_nm) / (1 - least))


def trace(axis: WholeAxis) -> list[tuple[float, float, float | None]]:
    """The corners of a chart: time in s, signed speed in m/s and motor torque in N·m."""
    points, start_s = [], 0.0
    phases = zip(axis.forces.demand.timeline.phases, cycle_rows(axis), strict=True)
    for place, (phase, row) in enumerate(phases):
        if phase.stage == STOP or not phase.time_s:
            continue
        top, end_s, peak_nm = (
            phase.direction * phase.speed_m_s,
            start_s + phase.time_s,
            row.torque_nm,
        )
        first, last = top * (phase.stage != ACCELERATE), top * (phase.stage != DECELERATE)
        edge_nm, middle = peak_nm, []
        if phase.jerk_s:
            gain = phase.accel_m_s2 * phase.jerk_s / 2
            middle = [
                (start_s + phase.jerk_s, first + gain, peak_nm),
                (end_s - phase.jerk_s, last - gain, peak_nm),
            ]
            edge_nm = None if peak_nm is None else _ramp_end_torque_nm(axis, place, peak_nm)
        points += [(start_s, first, edge_nm), *middle, (end_s, last, edge_nm)]
        start_s = end_s
    return points


def _limit_line(
    axis: WholeAxis, curve: TorqueCurve | None, flat_nm: float | None
) -> list[tuple[float, float]]:
    assert axis.sizing
    top_rpm = axis.motor.top_speed_rpm or axis.sizing.duty.speed_rpm
    points = curve.points if curve else ((0.0, flat_nm), (top_rpm, flat_nm)) if flat_nm else ()
    margin = axis.motor.margin.judged
    return [(speed, min(torque, flat_nm or torque) / margin) for speed, torque in points]


def working_points(axis: WholeAxis) -> list[tuple[float | None, ...]]:
    """Four series side by side, each as speed in rpm and torque in N·m: the phases, the RMS point,
    and the peak and continuous limits after the margin."""
    if axis.sizing is None or axis.sizing.duty.shafts is None:
        return [(None,) * 8]
    duty, motor = axis.sizing.duty, axis.motor
    phases = zip(duty.speeds_rpm, (abs(step.torque_nm) for step in duty.steps), strict=True)
    rows = zip_longest(
        list(dict.fromkeys(phases)),
        [(axis.sizing.duty.shafts.mean_speed_rpm, duty.rms_torque_nm)],
        _limit_line(axis, motor.peak, motor.max_torque_nm),
        _limit_line(axis, motor.continuous, motor.rated_torque_nm),
        fillvalue=(None, None),
    )
    return [tuple(figure for point in row for figure in point) for row in rows]
