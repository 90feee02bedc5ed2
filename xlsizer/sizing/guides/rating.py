"""Life, static safety and block loads from a rating or a part code."""

from collections.abc import Iterable
from functools import cache
from math import fsum
from operator import mul
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from xlsizer.catalog.guides.lookup import find_block
from xlsizer.catalog.guides.models import MOMENT_FIELDS, Block
from xlsizer.catalog.guides.tables import reliability_factors
from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics import life
from xlsizer.mechanics.constants import FloatArray, Real
from xlsizer.mechanics.life import Rolling
from xlsizer.mechanics.loads import MOMENT_NAMES, Pattern, equivalent_load, reactions
from xlsizer.mechanics.validate import between, finite, fraction, one_of, positive

MomentAxis: TypeAlias = Literal["roll", "pitch", "yaw"]


def as_block(part: str | Block, argument: str = "part") -> Block:
    return part if isinstance(part, Block) else find_block(part, argument)


def refuse_other_than_ordered(block: Block, name: str, given: float | None) -> None:
    """An order code's counts and rail length must be those that are calculated."""
    ordered = getattr(block, f"ordered_{name}")
    if ordered is not None and given not in (None, ordered):
        raise WrongType(f"{name} is {given:g}, but the order code has {ordered}.")


def refuse_other_pattern(block: Block, pattern: Pattern) -> None:
    refuse_other_than_ordered(block, "rails", pattern.rails)
    refuse_other_than_ordered(block, "blocks_per_rail", pattern.blocks_per_rail)


@cache
def _reliability_curve() -> tuple[list[float], list[float]]:
    rows = reliability_factors()
    return [row.reliability_pct for row in rows], [row.a1 for row in rows]


def reliability_factor(reliability_pct: float) -> float:
    """The factor a1 (ISB H, 3.3.1), linear between the tabulated percentages.

    >>> reliability_factor(95)
    0.62
    """
    if reliability_pct == 90:
        return 1.0
    percentages, factors = _reliability_curve()
    between("reliability_pct", reliability_pct, percentages[0], percentages[-1])
    return float(np.interp(reliability_pct, percentages, factors))


def life_km(
    rating: float | str | Block,
    load_n: Real,
    fw: float = 1.0,
    fc: float = 1.0,
    fh: float = 1.0,
    ft: float = 1.0,
    reliability_pct: float = 90.0,
    rolling: Rolling | None = None,
    basis_km: float | None = None,
) -> Real:
    """Nominal life in km of a block, or of a dynamic rating C in N.

    A part brings its own rolling element and rating basis; different ones are refused.

    >>> round(life_km(14700, 2000, fw=1.5), 2)
    5882.45
    """
    if isinstance(rating, (str, Block)):
        block = as_block(rating, "rating")
        if rolling not in (None, block.rolling):
            raise WrongType(f"rolling is {rolling}, but {block.code} is a {block.rolling} guide.")
        if basis_km not in (None, block.basis_km):
            raise OutOfRange(
                f"basis_km is {basis_km:g}, but {block.code} is rated on {block.basis_km:g} km."
            )
        c_n, rolling, basis_km = block.figure("c_n"), block.rolling, block.basis_km
    else:
        c_n = positive("rating", rating)
    a1 = reliability_factor(reliability_pct)
    return life.life_km(c_n, load_n, fw, fc, fh, ft, a1, rolling or "ball", basis_km)


def static_safety(rating: float | str | Block, load_n: Real, fc: float = 1.0) -> Real:
    """fc C0 / P for a block, or for a static rating C0 in N."""
    if isinstance(rating, (str, Block)):
        rating = as_block(rating, "rating").figure("c0_n")
    return life.static_safety(positive("rating", rating), load_n, fc)


def moment_safety(
    rating: float | str | Block, moment_nm: float, axis: MomentAxis | None = None, fc: float = 1.0
) -> float:
    """fc M0 / |M| for a block about one axis, or for a static moment rating M0 in N·m."""
    if isinstance(rating, (str, Block)):
        if axis is None:
            raise WrongType("axis (roll, pitch or yaw) is required with a part code.")
        field = f"m_{one_of('axis', axis, MOMENT_NAMES)}_nm"
        rating = as_block(rating, "rating").figure(field)
    moment = positive("moment_nm", abs(moment_nm))
    return fraction("fc", fc) * positive("rating", rating) / moment


def load_per_moment(block: Block, loaded: Iterable[object]) -> list[float]:
    """C0 / M0 for roll, pitch and yaw, in N per N·m; 0 where `loaded` shows no moment."""
    return [
        block.figure("c0_n") / block.figure(field) if present else 0.0
        for field, present in zip(MOMENT_FIELDS, loaded, strict=True)
    ]


def block_equivalent_load(
    part: str | Block,
    radial_n: float,
    lateral_n: float = 0.0,
    roll_nm: float = 0.0,
    pitch_nm: float = 0.0,
    yaw_nm: float = 0.0,
) -> float:
    """One block's equivalent load in N: its series' rule, plus C0 |M| / M0 for each moment.

    NISE, 10.4.1; ISB H, 4.1.
    """
    block = as_block(part)
    radial, lateral, *moments = (
        abs(finite("loads", load)) for load in (radial_n, lateral_n, roll_nm, pitch_nm, yaw_nm)
    )
    direct = float(equivalent_load(radial, lateral, block.smaller_share))
    return direct + fsum(map(mul, moments, load_per_moment(block, moments)))


def block_loads(forces: ArrayLike, pattern: Pattern, part: str | Block | None = None) -> FloatArray:
    """Radial, lateral and equivalent load in N, one row a block.

    >>> block_loads([[0, 0, -1000, 60, 0, 50]], Pattern(200, 300))[1].tolist()
    [400.0, 0.0, 400.0]
    """
    radial, lateral, moments_nm, _ = reactions(forces, pattern)
    if part is not None:
        block = as_block(part)
        refuse_other_pattern(block, pattern)
        equivalent = equivalent_load(radial, lateral, block.smaller_share)
        equivalent += np.abs(moments_nm) @ load_per_moment(block, moments_nm)
    elif moments_nm.any():
        names = " and ".join(n for n, m in zip(MOMENT_NAMES, moments_nm, strict=True) if m)
        raise WrongType(
            f"part is required: each block itself carries a {names} moment in this pattern, "
            "which only its moment rating can turn into a load."
        )
    else:
        equivalent = equivalent_load(radial, lateral)
    return np.column_stack([radial, lateral, equivalent])
