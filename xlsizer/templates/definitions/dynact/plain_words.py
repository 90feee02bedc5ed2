"""A sheet's reader sees labels, so the functions' names of settings and fields are reworded."""

import re
from collections.abc import Iterable

from xlsizer.templates import T
from xlsizer.words import msg

_INPUTS = {
    "Your graph_fx_n": "Your reading of the graph",
    "Your graph_fz_n": "Your reading of the graph",
    "graph_fx_n": "it",
    "graph_fz_n": "it",
    "span_mm and support": "the span and the support",
    "set safety_brake to TRUE": "say so in the inputs",
    "span_mm": "the span",
    "d_mm": "D",
    "e_mm": "E",
    "required_life_km": "the required life",
    "max_deflection_mm": "the allowed deflection",
    "max_twist_deg": "the allowed twist",
    "max_position_error_mm": "the allowed error",
    "torsion_constant_mm4": "the torsion constant",
    "max_torque_nm": "the motor's highest torque",
    "rated_torque_nm": "the rated torque",
    "max_speed_rpm": "the motor's highest speed",
    "rated_power_w": "the rated power",
    "max_inertia_ratio": "the allowed inertia ratio",
    "rotor_inertia_kg_m2": "the rotor inertia",
    "gear_efficiency": "its efficiency",
    "peak_torque_nm": "the peak torque",
    "lateral_offset_mm": "the lateral offset",
    "angular_offset_deg": "the angular offset",
    "axial_offset_mm": "the axial offset",
    "speed_rpm": "the speed",
    "insert_stiffness_nm_rad": "insert stiffness",
    "pivot_distance_mm": "distance N",
}
_SETTING = re.compile(rf"\b({'|'.join(_INPUTS)})\b")

FIELDS = {
    "c_n": msg("dynamic rating of the screw"),
    **{f"f{x}_dynamic_n": T(f"F{x}, dynamic limit", f"F{x}, limite dinamico") for x in "xyz"},
    "mx_dynamic_nm": msg("Mx, dynamic limit"),
    "my_dynamic_nm, mz_dynamic_nm": msg("My and Mz, dynamic limit"),
    "my_static_nm, mz_static_nm": msg("My and Mz, static limit"),
    "inertia_kg_m2": msg("rotating inertia"),
    "inertia_kg_m2_per_m": msg("inertia per metre"),
    "ip_cm4": msg("Ip of the profile"),
    "iy_cm4": msg("Iy of the profile"),
    "mass_per_100mm_kg": msg("mass per 100 mm of stroke"),
    "max_accel_m_s2": msg("highest acceleration"),
    "max_shaft_torque_nm": msg("highest shaft torque"),
    "max_stroke_mm": msg("longest stroke"),
    "max_torque_nm": msg("highest torque"),
    "moment_friction_per_m": msg("friction constant of layout 2"),
    "rpm_per_m_s": msg("speed constant of the sheet"),
    "insert_stiffness_nm_rad": msg("stiffness of the inserts"),
    "pivot_distance_mm, coupling_length_mm": msg("lengths N and H"),
    "hub_inertia_kg_m2, tube_inertia_kg_m2_per_m": msg("inertias of hub and tube"),
    "hub_inertia_kg_m2, tube_inertia_kg_m2_per_m, pivot_distance_mm, coupling_length_mm": msg(
        "inertias, lengths N and H"
    ),
}
"""The figures that have errata, as PART_ERRATA names them."""


def reworded(notes: Iterable[str]) -> dict[str, str]:
    """The English for each field, and for those of the notes that name a setting."""
    plain = {note: _SETTING.sub(lambda found: _INPUTS[found[0]], note) for note in notes}
    changed = {note: text for note, text in plain.items() if text != note}
    return changed | dict(FIELDS.items())
