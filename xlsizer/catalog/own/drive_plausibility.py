"""Figures that no real screw or motor has, such as kg·cm² typed under a header in kg·m²."""

from collections.abc import Iterator
from math import pi

from xlsizer.catalog.motors.models import MotorPart
from xlsizer.catalog.own.findings import Fault
from xlsizer.catalog.own.plausibility import level
from xlsizer.catalog.screws.models import Screw
from xlsizer.mechanics.curve import parse_curve
from xlsizer.words import msg

# Each range holds every built-in screw with room to spare.
_CA_PER_DIAMETER_SQUARED = (4.0, 150.0)
_C0A_PER_CA = (1.0, 6.0)
_LEAD_PER_DIAMETER = (0.03, 4.0)
_ROOT_PER_DIAMETER = (0.6, 1.0)
_MAX_PER_DIAMETER_SQUARED = 2000.0
# From small steppers to high-inertia servo motors of some kilowatts.
_INERTIA_PER_TORQUE = (1e-6, 2e-3)
_MAX_PER_RATED_TORQUE = (1.0, 6.0)
_SPEED_RPM = (200.0, 30_000.0)


def _out_of_line(
    field: str, value: float | None, bounds: tuple[float, float], other: str, scale: float | None
) -> Iterator[Fault]:
    if value and scale and (side := level(value, bounds, scale)):
        why = msg(
            "{field} = {value:.10g} is {level} for this {other}; check the units.",
            field=field,
            value=value,
            level=side,
            other=other,
        )
        yield field, why


def _above(field: str, other: str) -> Fault:
    return field, msg("{field} is above {other}; check both.", field=field, other=other)


def screw_doubts(screw: Screw) -> Iterator[Fault]:
    size_mm, size = screw.diameter_mm, "diameter_mm"
    yield from _out_of_line("ca_n", screw.ca_n, _CA_PER_DIAMETER_SQUARED, size, size_mm**2)
    yield from _out_of_line("c0a_n", screw.c0a_n, _C0A_PER_CA, "ca_n", screw.ca_n)
    yield from _out_of_line("lead_mm", screw.lead_mm, _LEAD_PER_DIAMETER, size, size_mm)
    yield from _out_of_line("root_mm", screw.root_mm, _ROOT_PER_DIAMETER, size, size_mm)


def impossible_screw(screw: Screw) -> Iterator[Fault]:
    if (screw.root_mm or 0) > screw.diameter_mm:
        yield _above("root_mm", "diameter_mm")
    for field in ("ca_n", "c0a_n"):
        if (value := getattr(screw, field)) > _MAX_PER_DIAMETER_SQUARED * screw.diameter_mm**2:
            why = msg(
                "no screw of {diameter:g} mm carries {load:.10g} kN; check the unit and the "
                "decimal mark.",
                diameter=screw.diameter_mm,
                load=value / 1000,
            )
            yield field, why


def _top_nm(curve: str | None) -> float | None:
    return max(torque for _, torque in parse_curve(curve).points) if curve else None


def motor_doubts(motor: MotorPart) -> Iterator[Fault]:
    rated_nm, max_nm, peak_nm = (
        motor.rated_torque_nm,
        motor.max_torque_nm,
        _top_nm(motor.peak_curve),
    )
    torques = {"rated_torque_nm": rated_nm, "max_torque_nm": max_nm, "peak_curve": peak_nm}
    other = next((field for field, value in torques.items() if value), "peak_curve")
    yield from _out_of_line(
        "rotor_inertia_kg_m2", motor.rotor_inertia_kg_m2, _INERTIA_PER_TORQUE, other, torques[other]
    )
    yield from _out_of_line("max_torque_nm", max_nm, _MAX_PER_RATED_TORQUE, other, rated_nm)
    yield from _out_of_line("peak_curve", peak_nm, (0.5, 1.1), "max_torque_nm", max_nm)
    watts_per_rpm = rated_nm and rated_nm * pi / 30
    yield from _out_of_line("rated_power_w", motor.rated_power_w, _SPEED_RPM, other, watts_per_rpm)


def impossible_motor(motor: MotorPart) -> Iterator[Fault]:
    if motor.max_torque_nm and (motor.rated_torque_nm or 0) > motor.max_torque_nm:
        yield _above("rated_torque_nm", "max_torque_nm")
    peak_nm = _top_nm(motor.peak_curve) or motor.max_torque_nm
    if peak_nm and (_top_nm(motor.continuous_curve) or 0) > peak_nm:
        yield _above("continuous_curve", "peak_curve" if motor.peak_curve else "max_torque_nm")
