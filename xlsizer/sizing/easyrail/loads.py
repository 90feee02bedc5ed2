"""Static safety, life and friction of one Easy Rail slider."""

from math import isclose, sqrt
from typing import NamedTuple

from xlsizer.catalog.easyrail.lookup import find_slider, method
from xlsizer.catalog.easyrail.models import Part
from xlsizer.errors import OutOfRange
from xlsizer.mechanics import life
from xlsizer.mechanics.validate import finite, not_below, positive
from xlsizer.words import msg


class Load(NamedTuple):
    """What one slider carries; signs are ignored.

    Mx turns about the travel. An axial force off centre gives My, and a radial one Mz.
    `offset_mm` is how far along the travel from the slider's centre the two forces act.
    """

    radial_n: float = 0.0
    axial_n: float = 0.0
    mx_nm: float = 0.0
    my_nm: float = 0.0
    mz_nm: float = 0.0
    offset_mm: float = 0.0


def position_factor(part: str | Part, offset_mm: float) -> float:
    """The share of its rating that a slider keeps under a force off centre: q = 1 / (1 + 6 d / S).

    Derived from the tabulated moments, Mz = C0rad S / 6; it is not the catalogue's curve.

    >>> position_factor("SN22-60", 10)
    0.5
    """
    return 1 / (1 + 6 * abs(finite("offset_mm", offset_mm)) / find_slider(part).length_mm)


def equivalent_load_n(part: str | Part, load: Load) -> float:
    """Pe = Prad + (Pax / C0ax + M1 / Mx + M2 / My + M3 / Mz) C0rad, in N.

    Rollon Easy Rail, D13. Forces off centre enter as P / q.

    >>> round(equivalent_load_n("SN22-60", Load(radial_n=100, axial_n=70)))
    200
    """
    slider = find_slider(part)
    radial, axial, mx, my, mz, offset = map(abs, map(finite, load._fields, load))
    q = position_factor(slider, offset)
    moments = mx / slider.mx_nm + my / slider.my_nm + mz / slider.mz_nm
    return radial / q + (axial / q / slider.c0_axial_n + moments) * slider.c0_radial_n


def _some_load_n(part: str | Part, load: Load) -> float:
    load_n = equivalent_load_n(part, load)
    if load_n == 0:
        raise OutOfRange(msg("radial_n, axial_n and the moments are all 0, so there is no load."))
    return load_n


def static_safety(part: str | Part, load: Load) -> float:
    """The z achieved: 1 / (Prad / C0rad + Pax / C0ax + M1 / Mx + M2 / My + M3 / Mz).

    Rollon Easy Rail, D12.

    >>> static_safety("SN22-60", Load(radial_n=990))
    2.0
    """
    slider = find_slider(part)
    return slider.c0_radial_n / _some_load_n(slider, load)


def within_rating(safety: float) -> bool:
    """Whether a load with this static safety is at most the rating, rounding aside."""
    return safety >= 1 or isclose(safety, 1)


def life_km(part: str | Part, load: Load, fi: float = 1.0) -> float:
    """Life in km: L = 100 (C / (Pe fi))^3, where C equals C0rad.

    Rollon Easy Rail, D13. The service factor fi is 1 or more. Valid for Pe up to C0rad.

    >>> life_km("SN22-60", Load(radial_n=990))
    800.0
    """
    slider = find_slider(part)
    not_below("fi", fi, 1)
    load_n = _some_load_n(slider, load)
    if not within_rating(slider.c0_radial_n / load_n):
        raise OutOfRange(
            msg(
                "radial_n with the other loads is equivalent to {load:.6g} N, above the "
                "{rating:g} N that {slider} may ever carry, so it has no life.",
                load=load_n,
                rating=slider.c0_radial_n,
                slider=slider.code,
            )
        )
    return life.life_km(slider.c0_radial_n, load_n, fw=fi, basis_km=method().basis_km)


def drive_force_n(part: str | Part, load: Load, cage_slip: bool = False) -> float:
    """Friction force in N: 0.01 Pe, or 0.1 Pe while a cage that has crept is pushed back.

    Rollon Easy Rail, D13 and D14, give the coefficients. Applying them to Pe, so that moments
    count, is our rule. Inertia and process forces come on top.

    >>> drive_force_n("SN22-60", Load(radial_n=500), cage_slip=True)
    50.0
    """
    friction = method().cage_slip_friction if cage_slip else method().friction
    return friction * equivalent_load_n(part, load)


def linear_precision_mm(stroke_mm: float) -> float:
    """How far the slider's path may stray from a straight line: sqrt(H) / 300, in mm.

    Rollon Easy Rail, D13. Valid with every screw fitted, on a flat and rigid base.

    >>> linear_precision_mm(900)
    0.1
    """
    return sqrt(positive("stroke_mm", stroke_mm)) / method().precision_divisor
