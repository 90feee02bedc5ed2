"""Profile rail guides: loads, life, a whole axis, and selection across makers."""

from xlsizer.mechanics.cycle import Load
from xlsizer.mechanics.life import (
    convert_rating,
    life_hours,
    life_hours_at_speed,
    mean_load,
    mean_load_by_speed,
    mean_load_linear,
    mean_load_sine,
    mean_speed,
    preloaded_load,
)
from xlsizer.mechanics.loads import Pattern, deflection_um
from xlsizer.mechanics.motion import Move, plan_move
from xlsizer.sizing.checks import Check
from xlsizer.sizing.guides.axis import AxisResult, guide_axis
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.equivalents import equivalents
from xlsizer.sizing.guides.factors import (
    block_stiffness,
    contact_factor,
    friction_force,
    load_factor,
    min_static_safety,
    preload_force,
    seal_drag,
)
from xlsizer.sizing.guides.mounting import (
    accuracy_class,
    bolt_torque,
    mounting_tolerances,
    relubrication,
    running_parallelism,
)
from xlsizer.sizing.guides.rails import rail_for_stroke, rail_holes, rail_length
from xlsizer.sizing.guides.rating import (
    block_equivalent_load,
    block_loads,
    life_km,
    moment_safety,
    reliability_factor,
    static_safety,
)
from xlsizer.sizing.guides.selection import Selection, governing_check, select_guide

__all__ = [
    "AxisResult",
    "Check",
    "Duty",
    "Load",
    "Move",
    "Pattern",
    "Selection",
    "accuracy_class",
    "block_equivalent_load",
    "block_loads",
    "block_stiffness",
    "bolt_torque",
    "contact_factor",
    "convert_rating",
    "deflection_um",
    "equivalents",
    "friction_force",
    "governing_check",
    "guide_axis",
    "life_hours",
    "life_hours_at_speed",
    "life_km",
    "load_factor",
    "mean_load",
    "mean_load_by_speed",
    "mean_load_linear",
    "mean_load_sine",
    "mean_speed",
    "min_static_safety",
    "moment_safety",
    "mounting_tolerances",
    "plan_move",
    "preload_force",
    "preloaded_load",
    "rail_for_stroke",
    "rail_holes",
    "rail_length",
    "reliability_factor",
    "relubrication",
    "running_parallelism",
    "seal_drag",
    "select_guide",
    "static_safety",
]
