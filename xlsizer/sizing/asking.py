"""Asking for a figure of a drive: in words for a sheet, with its key for a formula."""

from collections.abc import Iterable
from typing import Any

from xlsizer.sizing.checks import Check
from xlsizer.words import Message, join, msg, verbatim

_WITH_KEY = "{words} ({key})"
_FIGURES = {
    "guide": msg("the guide block"),
    "block_spacing_mm": msg("the block spacing"),
    "rail_spacing_mm": msg("the rail spacing"),
    "friction_coefficient": msg("the friction coefficient"),
    "required_life_h": msg("the required life"),
    "screw": msg("the screw"),
    "lead_mm": msg("the lead"),
    "screw_ca_n": msg("the screw's dynamic rating"),
    "screw_c0a_n": msg("the screw's static rating"),
    "screw_diameter_mm": msg("the screw's diameter"),
    "screw_root_mm": msg("the screw's root diameter"),
    "screw_span_mm": msg("the screw's free length"),
    "screw_max_dn": msg("the nut's highest diameter x speed"),
    "fixing": msg("how the ends are held"),
    "nut_stiffness_n_um": msg("the nut's stiffness"),
    "bearing_stiffness_n_um": msg("the bearing's stiffness"),
    "bearing_ca_n": msg("the bearing's dynamic rating"),
    "bearing_max_axial_n": msg("the bearing's highest axial load"),
    "pitch_diameter_mm": msg("the pitch diameter"),
    "max_tooth_force_n": msg("the highest tooth force"),
    "belt_max_tension_n": msg("the highest belt tension"),
    "belt_kg_m": msg("the belt's mass"),
    "drive_inertia_kg_m2": msg("the inertia of the screw, pulleys or pinion"),
    "rated_torque_nm": msg("the motor's rated torque"),
    "max_torque_nm": msg("the motor's peak torque"),
    "max_speed_rpm": msg("the motor's highest speed"),
    "rated_power_w": msg("the motor's rated power"),
    "peak_curve": msg("the motor's curve"),
    "rotor_inertia_kg_m2": msg("the rotor's inertia"),
    "max_inertia_ratio": msg("the highest inertia ratio"),
    "brake_torque_nm": msg("the brake's torque"),
    "max_braking_power_w": msg("the highest mean braking power"),
    "gear_efficiency": msg("the gearbox's efficiency"),
    "gear_rated_torque_nm": msg("the gearbox's rated torque"),
    "gear_max_torque_nm": msg("the gearbox's highest torque"),
    "gear_max_speed_rpm": msg("the gearbox's highest speed"),
}


def give(*keys: str, because: str = "") -> Message:
    """`because` is a sentence that goes first.

    >>> give("lead_mm")
    'Give the lead (lead_mm).'
    """
    figures = (verbatim(_WITH_KEY, words=_FIGURES[key], key=key) for key in keys)
    return join(" ", (because, msg("Give {figures}.", figures=join(", ", figures))))


def without_keys(value: Any) -> Any:
    """
    >>> without_keys(give("lead_mm"))
    'Give the lead.'
    """
    if not isinstance(value, Message) or not value.values:
        return value
    if value.id == _WITH_KEY:
        return value.values["words"]
    return value.format(**{name: without_keys(x) for name, x in value.values.items()})


def for_a_sheet(checks: Iterable[Check]) -> tuple[Check, ...]:
    """The checks, asking for figures in words alone: a sheet's reader has never seen a key."""
    return tuple(check._replace(note=without_keys(check.note)) for check in checks)
