"""Estimates for a steel ball screw of any maker: whirling, buckling, stiffness and life."""

from math import pi
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from xlsizer.errors import OutOfRange
from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.life import mean_load
from xlsizer.mechanics.validate import (
    finite,
    fraction,
    non_negative,
    not_below,
    one_of,
    positive,
    whole,
)
from xlsizer.words import msg

Fixing: TypeAlias = Literal["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]


class _Factors(NamedTuple):
    whirling: float
    buckling: float


FIXINGS: dict[Fixing, _Factors] = {
    "fixed-free": _Factors(4.3, 2.5),
    "supported-supported": _Factors(12.1, 10.0),
    "fixed-supported": _Factors(18.9, 20.0),
    "fixed-fixed": _Factors(27.4, 40.0),
}
SPEED_SHARE = 0.8
BUCKLING_SHARE = 0.5
STEEL_DENSITY_KG_M3 = 7850.0
STEEL_MODULUS_MPA = 206_000.0
MAX_SUPPORTS = 10

# Euler's load grows without bound as a screw gets shorter. Half of this is the usual 147 MPa.
_STRESS_LIMIT_MPA = 294.0
# Above this multiple of the preload, the other flank lifts off.
_LIFT_OFF = 2**1.5
_WEIBULL_SLOPE = 10 / 9


def weakest_fixing(fixing: Fixing, supports: int) -> Fixing:
    """A support holds the screw in line but lets it tilt, so it counts as a supported end."""
    one_of("fixing", fixing, FIXINGS)
    if whole("supports", supports, 0, MAX_SUPPORTS) == 0:
        return fixing
    if fixing == "fixed-free":
        raise OutOfRange(msg("supports must be 0 for a fixed-free screw, whose free end governs."))
    both_spans_clamped = fixing == "fixed-fixed" and supports == 1
    return "fixed-supported" if both_spans_clamped else "supported-supported"


def _weakest_span(span_mm: float, fixing: Fixing, supports: int) -> tuple[float, _Factors]:
    factors = FIXINGS[weakest_fixing(fixing, supports)]
    return positive("span_mm", span_mm) / (supports + 1), factors


def critical_speed_rpm(
    root_diameter_mm: float,
    span_mm: float,
    fixing: Fixing,
    supports: int = 0,
    share: float = SPEED_SHARE,
) -> float:
    """Permissible speed in rpm: `share` of the first bending resonance, n = k d / L² x 1e7.

    `supports` intermediate supports divide the span into equal parts.

    >>> round(critical_speed_rpm(20, 1000, "fixed-supported"))
    3024
    """
    free_mm, factors = _weakest_span(span_mm, fixing, supports)
    resonance = factors.whirling * positive("root_diameter_mm", root_diameter_mm) / free_mm**2 * 1e7
    return fraction("share", share) * resonance


def buckling_load_n(
    root_diameter_mm: float,
    span_mm: float,
    fixing: Fixing,
    supports: int = 0,
    share: float = BUCKLING_SHARE,
) -> float:
    """Permissible compression in N: `share` of Euler's load, F = m d⁴ / L² x 1e4.

    On a short screw, 294 MPa on the root section takes the place of Euler's load.

    >>> round(buckling_load_n(20, 1000, "fixed-supported"))
    16000
    """
    free_mm, factors = _weakest_span(span_mm, fixing, supports)
    diameter = positive("root_diameter_mm", root_diameter_mm)
    euler_n = factors.buckling * diameter**4 / free_mm**2 * 1e4
    return fraction("share", share) * min(euler_n, _STRESS_LIMIT_MPA * pi * diameter**2 / 4)


def inertia_kg_m2(
    diameter_mm: float, length_mm: float, density_kg_m3: float = STEEL_DENSITY_KG_M3
) -> float:
    """Inertia of a solid cylinder about its axis in kg·m²: J = pi rho L d⁴ / 32.

    >>> round(inertia_kg_m2(20, 1000), 6)
    0.000123
    """
    diameter_m = positive("diameter_mm", diameter_mm) / 1000
    length_m = positive("length_mm", length_mm) / 1000
    return pi * positive("density_kg_m3", density_kg_m3) * length_m * diameter_m**4 / 32


def shaft_stiffness_n_um(root_diameter_mm: float, span_mm: float, fixing: Fixing) -> float:
    """Axial stiffness of the shaft at the nut's worst place: A E / L, or 4 times that at mid-span
    between two fixed bearings. HIWIN ballscrews, F 3.31 and F 3.32.

    >>> round(shaft_stiffness_n_um(20, 1000, "fixed-supported"), 1)
    64.7
    """
    area_mm2 = pi * positive("root_diameter_mm", root_diameter_mm) ** 2 / 4
    stiffness = area_mm2 * STEEL_MODULUS_MPA / positive("span_mm", span_mm) / 1000
    return 4 * stiffness if fixing == "fixed-fixed" else stiffness


def nut_stiffness_n_um(table_n_um: float, ca_n: float, preload_n: float, load_n: float) -> float:
    """A nut's stiffness from its catalogue figure, which holds at a preload of 0.1 Ca or, for a nut
    with play, at a load of 0.28 Ca. HIWIN ballscrews, F 3.34 and F 3.35.

    >>> nut_stiffness_n_um(500, 8000, 100, 0)
    200.0
    """
    share = preload_n / (0.1 * ca_n) if preload_n else load_n / (0.28 * ca_n)
    return float(0.8 * table_n_um * share ** (1 / 3))


def preload_torque_nm(preload_n: float, lead_mm: float, friction: float = 0.3) -> float:
    """Idle torque of a preloaded nut: Kp Fpr P / 2000 pi, with Kp from 0.1 to 0.3.

    HIWIN ballscrews, F 3.2.

    >>> round(preload_torque_nm(500, 10), 3)
    0.239
    """
    return friction * preload_n * lead_mm / (2000 * pi)


def flank_loads_n(loads_n: ArrayLike, preload_n: float = 0.0) -> tuple[FloatArray, FloatArray]:
    """What the flank that pushes along +x carries under signed axial loads, and the other one.

    HIWIN ballscrews, F 3.7 and its flow chart: the loaded flank carries
    Fb = Fpr (1 + F / (2^1.5 Fpr))^1.5 and the other Fb - F, until F passes 2^1.5 Fpr.

    >>> [flank.round().tolist() for flank in flank_loads_n([0, 100, -400], 100)]
    [[100.0, 157.0, 0.0], [100.0, 57.0, 400.0]]
    """
    loads = finite("loads_n", np.asarray(loads_n, dtype=float))
    size = loaded = np.abs(loads)
    if non_negative("preload_n", preload_n):
        lift_off_n = _LIFT_OFF * preload_n
        loaded = np.where(size < lift_off_n, preload_n * (1 + size / lift_off_n) ** 1.5, size)
    other = np.maximum(loaded - size, 0)
    return np.where(loads >= 0, loaded, other), np.where(loads >= 0, other, loaded)


def mean_axial_load_n(loads_n: ArrayLike, distances: ArrayLike, preload_n: float = 0.0) -> float:
    """Mean of signed axial loads in N: the larger of the two flanks' cubic means.

    Each direction wears its own flank of the thread, and is averaged over the whole travel.

    >>> round(mean_axial_load_n([2000, -1000], [1, 7]))
    1000
    """
    return max(mean_load(flank, distances) for flank in flank_loads_n(loads_n, preload_n))


def both_flanks_n(first_mean_n: float, second_mean_n: float) -> float:
    """The one load whose life is that of two flanks together, in N.

    HIWIN ballscrews, F 3.11: L = (L1^(-10/9) + L2^(-10/9))^(-9/10).

    >>> round((1000 / both_flanks_n(1000, 1000)) ** 3, 3)
    0.536
    """
    power = 3 * _WEIBULL_SLOPE
    return float((first_mean_n**power + second_mean_n**power) ** (1 / power))


def life_load_n(loads_n: ArrayLike, distances: ArrayLike, preload_n: float = 0.0) -> float:
    """The load in N to give `life_km` for the life of both flanks under signed axial loads.

    >>> round(life_load_n([1000, -1000], [1, 1]))
    977
    """
    flanks = flank_loads_n(loads_n, preload_n)
    return both_flanks_n(*(mean_load(flank, distances) for flank in flanks))


def life_revolutions(ca_n: float, load_n: float, fw: float = 1.0) -> float:
    """Nominal life, which 90 % of screws reach: L = (Ca / (fw F))³ x 1e6 revolutions.

    >>> life_revolutions(5000, 500)
    1000000000.0
    """
    return (
        positive("ca_n", ca_n) / (not_below("fw", fw, 1) * positive("load_n", load_n))
    ) ** 3 * 1e6


def life_km(ca_n: float, load_n: float, lead_mm: float, fw: float = 1.0) -> float:
    """Nominal life as the nut's travel in km.

    >>> life_km(5000, 500, 10)
    10000.0
    """
    return life_revolutions(ca_n, load_n, fw) * positive("lead_mm", lead_mm) / 1e6


def life_hours(ca_n: float, load_n: float, mean_speed_rpm: float, fw: float = 1.0) -> float:
    """Nominal life in hours at a mean speed that includes the stops.

    >>> round(life_hours(5000, 500, 1000))
    16667
    """
    return life_revolutions(ca_n, load_n, fw) / (60 * positive("mean_speed_rpm", mean_speed_rpm))
