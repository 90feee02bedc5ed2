"""Rollon Easy Rail slides: safety, life, lengths and selection."""

from xlsizer.sizing.easyrail.assessment import Assessment, assess
from xlsizer.sizing.easyrail.duty import Duty
from xlsizer.sizing.easyrail.factors import min_safety, service_factor
from xlsizer.sizing.easyrail.lengths import length_checks, min_rail_length_mm, order_code
from xlsizer.sizing.easyrail.loads import (
    Load,
    drive_force_n,
    equivalent_load_n,
    life_km,
    linear_precision_mm,
    position_factor,
    static_safety,
)
from xlsizer.sizing.easyrail.selection import select

__all__ = [
    "Assessment",
    "Duty",
    "Load",
    "assess",
    "drive_force_n",
    "equivalent_load_n",
    "length_checks",
    "life_km",
    "linear_precision_mm",
    "min_rail_length_mm",
    "min_safety",
    "order_code",
    "position_factor",
    "select",
    "service_factor",
    "static_safety",
]
