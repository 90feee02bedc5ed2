"""Estimates of how far a uniform profile bends and twists, with the load at its worst place."""

from math import degrees
from typing import Literal, NamedTuple, TypeAlias

from xlsizer.errors import OutOfRange
from xlsizer.mechanics.constants import GRAVITY_M_S2
from xlsizer.mechanics.validate import finite, non_negative, one_of, positive
from xlsizer.words import msg

Support: TypeAlias = Literal["supported", "fixed", "cantilever"]


class _Divisors(NamedTuple):
    point_load: int
    own_weight: float
    twist: int
    point_moment: float
    weight_moment: int


SUPPORTS: dict[Support, _Divisors] = {
    "supported": _Divisors(48, 384 / 5, 4, 4, 8),
    "fixed": _Divisors(192, 384, 4, 27 / 4, 12),
    "cantilever": _Divisors(3, 8, 1, 1, 2),
}
ALUMINIUM_MODULUS_MPA = 70_000.0
ALUMINIUM_SHEAR_MODULUS_MPA = 27_000.0


def _divisors(support: Support) -> _Divisors:
    return SUPPORTS[one_of("support", support, SUPPORTS)]


def deflection_mm(
    load_n: float,
    span_mm: float,
    inertia_mm4: float,
    support: Support,
    mass_kg_m: float = 0.0,
    modulus_mpa: float = ALUMINIUM_MODULUS_MPA,
) -> float:
    """Largest deflection in mm: f = F L³ / (a E I) + w L⁴ / (b E I).

    The load stands at mid-span, or at a cantilever's tip. Whatever its sign, it adds to the sag
    under the profile's own weight w. Shear is left out, so short spans bend somewhat more.

    >>> round(deflection_mm(1000, 2000, 1.71e6, "supported"), 3)
    1.392
    """
    divisors = _divisors(support)
    weight_n = non_negative("mass_kg_m", mass_kg_m) * GRAVITY_M_S2 * span_mm / 1000
    rigidity = positive("modulus_mpa", modulus_mpa) * positive("inertia_mm4", inertia_mm4)
    load = abs(finite("load_n", load_n)) / divisors.point_load + weight_n / divisors.own_weight
    return load * positive("span_mm", span_mm) ** 3 / rigidity


def bending_moment_nm(
    load_n: float, span_mm: float, support: Support, mass_kg_m: float = 0.0
) -> float:
    """Largest bending moment in N·m: M = F L / a + w L² / b.

    Between fixed ends the load does the most harm a third of the way along: 4 F L / 27.

    >>> bending_moment_nm(1000, 2000, "supported")
    500.0
    """
    divisors, span_m = _divisors(support), positive("span_mm", span_mm) / 1000
    weight_n = non_negative("mass_kg_m", mass_kg_m) * GRAVITY_M_S2 * span_m
    from_load_n = abs(finite("load_n", load_n)) / divisors.point_moment
    return (from_load_n + weight_n / divisors.weight_moment) * span_m


def max_load_n(
    max_deflection_mm: float,
    span_mm: float,
    inertia_mm4: float,
    support: Support,
    mass_kg_m: float = 0.0,
    modulus_mpa: float = ALUMINIUM_MODULUS_MPA,
) -> float:
    """The point load in N at which `deflection_mm` reaches a limit. Strength is not checked.

    >>> round(max_load_n(1, 2000, 1.71e6, "supported"))
    718
    """
    sag_mm = deflection_mm(0, span_mm, inertia_mm4, support, mass_kg_m, modulus_mpa)
    if sag_mm > positive("max_deflection_mm", max_deflection_mm):
        raise OutOfRange(
            msg(
                "max_deflection_mm is less than the {sag:.3g} mm that the profile sags unloaded.",
                sag=sag_mm,
            )
        )
    mm_per_n = deflection_mm(1, span_mm, inertia_mm4, support, 0, modulus_mpa)
    return (max_deflection_mm - sag_mm) / mm_per_n


def twist_deg(
    torque_nm: float,
    span_mm: float,
    torsion_constant_mm4: float,
    support: Support,
    shear_modulus_mpa: float = ALUMINIUM_SHEAR_MODULUS_MPA,
) -> float:
    """Largest twist in degrees: T L / (G J) at a cantilever's tip, a quarter of it at mid-span.

    Both "supported" and "fixed" hold each end against turning about the profile's axis.

    >>> round(twist_deg(100, 1000, 3.71e6, "cantilever"), 4)
    0.0572
    """
    rigidity = positive("shear_modulus_mpa", shear_modulus_mpa)
    rigidity *= positive("torsion_constant_mm4", torsion_constant_mm4)
    torque_n_mm = 1000 * abs(finite("torque_nm", torque_nm))
    return degrees(torque_n_mm * positive("span_mm", span_mm) / rigidity / _divisors(support).twist)
