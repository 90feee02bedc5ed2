"""Fatigue life, mean load and static safety of rolling guides."""

from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.constants import FloatArray, Real
from xlsizer.mechanics.validate import fraction, non_negative, not_below, one_of, positive
from xlsizer.words import msg

Rolling: TypeAlias = Literal["ball", "roller"]
SineShape: TypeAlias = Literal["full", "half"]

EXPONENTS: dict[Rolling, float] = {"ball": 3.0, "roller": 10 / 3}
USUAL_BASIS_KM: dict[Rolling, float] = {"ball": 50.0, "roller": 100.0}
SINE_FACTORS: dict[SineShape, float] = {"full": 0.65, "half": 0.75}

# Above this multiple of the preload the opposite rows lift off and the preload is gone.
_LIFT_OFF = 2.8


def exponent(rolling: Rolling) -> float:
    """The life exponent p: 3 for balls, 10/3 for rollers."""
    return EXPONENTS[one_of("rolling", rolling, EXPONENTS)]


def life_km(
    c_n: float,
    load_n: Real,
    fw: float = 1.0,
    fc: float = 1.0,
    fh: float = 1.0,
    ft: float = 1.0,
    a1: float = 1.0,
    rolling: Rolling = "ball",
    basis_km: float | None = None,
) -> Real:
    """Nominal life in km: L = a1 (fh ft fc C / (fw P))^p basis.

    ISB H, 3.3; NISE, 10.2.1. C and P are in N. The load factor fw is 1 or more; the contact,
    hardness and temperature factors lie in (0, 1]. Valid for P below 0.5 C.

    >>> life_km(10000, 1000)
    50000.0
    """
    power = exponent(rolling)
    basis = USUAL_BASIS_KM[rolling] if basis_km is None else positive("basis_km", basis_km)
    reduction = fraction("fc", fc) * fraction("fh", fh) * fraction("ft", ft)
    capacity_n = positive("c_n", c_n) * reduction / not_below("fw", fw, 1)
    life: Real = (capacity_n / positive("load_n", load_n)) ** power * (basis * positive("a1", a1))
    return life


def life_hours(travel_km: Real, stroke_mm: float, cycles_per_min: float) -> Real:
    """Hours to cover a distance: Lh = L 1e6 / (2 s n 60). A cycle is there and back.

    ISB H, 3.3.5.

    >>> life_hours(1200, 500, 10)
    2000.0
    """
    mm_per_hour = 120 * positive("stroke_mm", stroke_mm)
    mm_per_hour *= positive("cycles_per_min", cycles_per_min)
    return non_negative("travel_km", travel_km) * 1e6 / mm_per_hour


def life_hours_at_speed(travel_km: Real, mean_speed_m_s: float) -> Real:
    """Hours to cover a distance at a mean speed: Lh = L 1000 / (3600 v).

    ISB H, 3.3.5; NISE, 10.3.

    >>> life_hours_at_speed(3600, 0.5)
    2000.0
    """
    m_per_hour = 3600 * positive("mean_speed_m_s", mean_speed_m_s)
    return non_negative("travel_km", travel_km) * 1000 / m_per_hour


def static_safety(c0_n: float, load_n: Real, fc: float = 1.0) -> Real:
    """Static safety fs = fc C0 / P, both in N. The same ratio serves M0 and M.

    ISB H, 3.1.2.

    >>> static_safety(20000, 4000)
    5.0
    """
    return fraction("fc", fc) * positive("c0_n", c0_n) / positive("load_n", load_n)


def power_mean(
    loads_n: FloatArray, weights: FloatArray, power: float | FloatArray, axis: int = -1
) -> FloatArray:
    """(sum(w |P|^p) / sum(w))^(1/p) along one axis, which is kept with length 1."""
    shares = weights / weights.sum(axis=axis, keepdims=True)
    total = (shares * np.abs(loads_n) ** power).sum(axis=axis, keepdims=True)
    return np.asarray(total ** (1 / power))


def _paired(name: str, values: ArrayLike, other: str, count: int) -> FloatArray:
    array = non_negative(name, np.asarray(values, dtype=float).ravel())
    if array.size != count:
        raise WrongType(
            msg(
                "{name} has {size} values, but {other} has {count}.",
                name=name,
                size=array.size,
                other=other,
                count=count,
            )
        )
    return array


def mean_load(loads_n: ArrayLike, distances: ArrayLike, rolling: Rolling = "ball") -> float:
    """Mean of a stepped load in N: Pm = (sum(|P|^p L) / sum(L))^(1/p).

    ISB H, 4.1. Distances are in any one unit.

    >>> round(mean_load([1000, 2000], [3, 1]), 1)
    1401.0
    """
    loads = non_negative("loads_n", np.abs(np.asarray(loads_n, dtype=float).ravel()))
    weights = _paired("distances", distances, "loads_n", loads.size)
    if not weights.any():
        raise OutOfRange(msg("distances must add up to more than 0."))
    return float(power_mean(loads, weights, exponent(rolling))[0])


def mean_speed(speeds_m_s: ArrayLike, time_shares: ArrayLike) -> float:
    """Time-weighted mean speed in m/s: vm = sum(q |v|) / sum(q).

    ISB H, 3.3.5.

    >>> mean_speed([1, 2], [75, 25])
    1.25
    """
    speeds = non_negative("speeds_m_s", np.abs(np.asarray(speeds_m_s, dtype=float).ravel()))
    shares = _paired("time_shares", time_shares, "speeds_m_s", speeds.size)
    if not shares.any():
        raise OutOfRange(msg("time_shares must add up to more than 0."))
    return float(speeds @ shares / shares.sum())


def mean_load_by_speed(
    loads_n: ArrayLike, speeds_m_s: ArrayLike, time_shares: ArrayLike, rolling: Rolling = "ball"
) -> float:
    """Mean load in N when the speed varies too: each step weighs q |v|.

    ISB H, 4.1.

    >>> round(mean_load_by_speed([1000, 2000], [3, 1], [50, 50]), 1)
    1401.0
    """
    count = np.size(loads_n)
    speeds = _paired("speeds_m_s", np.abs(np.asarray(speeds_m_s, dtype=float)), "loads_n", count)
    distances = speeds * _paired("time_shares", time_shares, "loads_n", count)
    if not distances.any():
        raise OutOfRange(msg("speeds_m_s and time_shares must give some travel."))
    return mean_load(loads_n, distances, rolling)


def mean_load_linear(min_load_n: float, max_load_n: float) -> float:
    """Mean of a load that changes linearly, in N: Pm = (Pmin + 2 Pmax) / 3.

    ISB H, 4.1; NISE, 10.4.2.

    >>> mean_load_linear(600, 1200)
    1000.0
    """
    not_below("max_load_n", max_load_n, non_negative("min_load_n", min_load_n))
    return (min_load_n + 2 * max_load_n) / 3


def mean_load_sine(max_load_n: float, shape: SineShape = "half") -> float:
    """Mean of a sinusoidal load in N: 0.65 Pmax or 0.75 Pmax.

    ISB H, 4.1. "full" is a whole wave that swings between 0 and Pmax; "half" is one arch.

    >>> mean_load_sine(1000, "full")
    650.0
    """
    factor = SINE_FACTORS[one_of("shape", shape, SINE_FACTORS)]
    return factor * non_negative("max_load_n", max_load_n)


def convert_rating(c_n: float, from_km: float, to_km: float, rolling: Rolling = "ball") -> float:
    """A dynamic rating on another basis: C2 = C1 (L1 / L2)^(1/p).

    >>> round(convert_rating(10000, 100, 50))
    12599
    """
    ratio = positive("from_km", from_km) / positive("to_km", to_km)
    return float(positive("c_n", c_n) * ratio ** (1 / exponent(rolling)))


def preloaded_load(load_n: ArrayLike, preload_n: ArrayLike) -> FloatArray:
    """Load that a preloaded block feels, in N: Fpr (F / (2.8 Fpr) + 1)^1.5 up to 2.8 Fpr, then F.

    Bosch Rexroth's rule for profile rail guides.

    >>> float(preloaded_load(0, 500)), float(preloaded_load(2000, 500))
    (500.0, 2000.0)
    """
    # [()] turns a single value into a scalar, which is much faster.
    load = non_negative("load_n", np.asarray(load_n, dtype=float)[()])
    preload = non_negative("preload_n", np.asarray(preload_n, dtype=float)[()])
    lift_off = _LIFT_OFF * preload
    in_contact = (
        preload * (np.minimum(load, lift_off) / np.where(preload > 0, lift_off, 1) + 1) ** 1.5
    )
    return np.where((preload > 0) & (load <= lift_off), in_contact, load)
