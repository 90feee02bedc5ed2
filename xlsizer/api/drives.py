"""Any maker's ball screw, profile and motor, from plain numbers."""

from xlsizer.mechanics.beam import deflection_mm, max_load_n, twist_deg
from xlsizer.mechanics.motion import Move, plan_move
from xlsizer.mechanics.motor import Axis, Duty, Gearbox, duty_cycle
from xlsizer.mechanics.screw import (
    buckling_load_n,
    critical_speed_rpm,
    inertia_kg_m2,
    life_hours,
    life_km,
    life_revolutions,
    mean_axial_load_n,
)
from xlsizer.sizing.motor import MotorSizing, size_motor
from xlsizer.sizing.motor_ratings import Motor

__all__ = [
    "Axis",
    "Duty",
    "Gearbox",
    "Motor",
    "MotorSizing",
    "Move",
    "buckling_load_n",
    "critical_speed_rpm",
    "deflection_mm",
    "duty_cycle",
    "inertia_kg_m2",
    "life_hours",
    "life_km",
    "life_revolutions",
    "max_load_n",
    "mean_axial_load_n",
    "plan_move",
    "size_motor",
    "twist_deg",
]
