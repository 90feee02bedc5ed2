"""Life, static safety and block loads from a rating or a part code."""

from collections.abc import Callable
from functools import cache
from itertools import compress
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from xlsizer.catalog.easyrail.lookup import find_slider, is_easyrail_code, method
from xlsizer.catalog.guides.models import PAIR_FIELDS, Block
from xlsizer.catalog.guides.tables import reliability_factors
from xlsizer.catalog.lookup.blocks import find_block
from xlsizer.errors import NotAvailable, OutOfRange, WrongType
from xlsizer.mechanics import life
from xlsizer.mechanics.constants import FloatArray, Real
from xlsizer.mechanics.equivalent import equivalent_loads
from xlsizer.mechanics.life import Rolling
from xlsizer.mechanics.loads import MOMENT_NAMES, Pattern, equivalent_load, reactions
from xlsizer.mechanics.validate import between, finite, fraction, one_of, positive
from xlsizer.sizing.guides.load_rules import block_rules, moments_in
from xlsizer.words import join, msg, msg_in

MomentAxis: TypeAlias = Literal["roll", "pitch", "yaw"]
Against: TypeAlias = Literal["either", "dynamic", "static"]


def as_block(part: str | Block, argument: str = "part") -> Block:
    return part if isinstance(part, Block) else find_block(part, argument)


def not_as_ordered(name: str, given: object, ordered: object) -> WrongType:
    return WrongType(
        msg(
            "{name} is {given}, but the order code has {ordered}.",
            name=name,
            given=given,
            ordered=ordered,
        )
    )


def refuse_other_than_ordered(block: Block, name: str, given: float | None) -> None:
    """An order code's counts and rail length must be those that are calculated."""
    ordered = getattr(block, f"ordered_{name}")
    if ordered is not None and given not in (None, ordered):
        raise not_as_ordered(name, f"{given:g}", ordered)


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


class _Ratings(NamedTuple):
    code: str
    rolling: Rolling
    basis_km: float
    is_slider: bool
    figure: Callable[[str], float]


def _ratings(part: str | Block) -> _Ratings:
    """Those of a block, or of an Easy Rail slider, whose one radial rating is both C and C0."""
    try:
        block = as_block(part, "rating")
    except NotAvailable:
        if not isinstance(part, str) or not is_easyrail_code(part):
            raise
        slider = find_slider(part, "rating")
        basis_km = method().basis_km
        return _Ratings(slider.code, "ball", basis_km, True, lambda _: slider.c0_radial_n)
    return _Ratings(block.code, block.rolling, block.basis_km, False, block.figure)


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
    """Nominal life in km of a block, of an Easy Rail slider, or of a dynamic rating C in N.

    A part brings its own rolling element and rating basis; different ones are refused.

    >>> round(life_km(14700, 2000, fw=1.5), 2)
    5882.45
    """
    if isinstance(rating, (str, Block)):
        part = _ratings(rating)
        if rolling not in (None, part.rolling):
            raise WrongType(
                msg(
                    "rolling is {given}, but {code} is a {rolling} guide.",
                    given=rolling,
                    code=part.code,
                    rolling=part.rolling,
                )
            )
        if basis_km not in (None, part.basis_km):
            raise OutOfRange(
                msg(
                    "basis_km is {given:g}, but {code} is rated on {basis:g} km.",
                    given=basis_km,
                    code=part.code,
                    basis=part.basis_km,
                )
            )
        c_n, rolling, basis_km = part.figure("c_n"), part.rolling, part.basis_km
        if part.is_slider and np.max(load_n) > c_n:
            raise OutOfRange(
                msg(
                    "load_n is above the {rating:g} N that {code} may ever carry.",
                    rating=c_n,
                    code=part.code,
                )
            )
    else:
        c_n = positive("rating", rating)
    a1 = reliability_factor(reliability_pct)
    return life.life_km(c_n, load_n, fw, fc, fh, ft, a1, rolling or "ball", basis_km)


def static_safety(rating: float | str | Block, load_n: Real, fc: float = 1.0) -> Real:
    """fc C0 / P for a block, or for a static rating C0 in N."""
    if isinstance(rating, (str, Block)):
        rating = _ratings(rating).figure("c0_n")
    return life.static_safety(positive("rating", rating), load_n, fc)


def moment_safety(
    rating: float | str | Block, moment_nm: float, axis: MomentAxis | None = None, fc: float = 1.0
) -> float:
    """fc M0 / |M| for a block about one axis, or for a static moment rating M0 in N·m."""
    if isinstance(rating, (str, Block)):
        if axis is None:
            raise WrongType(msg("axis (roll, pitch or yaw) is required with a part code."))
        field = f"m_{one_of('axis', axis, MOMENT_NAMES)}_nm"
        rating = as_block(rating, "rating").figure(field)
    moment = positive("moment_nm", abs(moment_nm))
    return fraction("fc", fc) * positive("rating", rating) / moment


def _equivalent(
    block: Block, loads: FloatArray, pattern: Pattern | None, against: Against
) -> FloatArray:
    """One load a block, from block x (radial, lateral, roll, pitch, yaw)."""
    rules = block_rules(block, moments_in(loads[None], pattern), pattern)
    for field in rules.pair_ratings_lacking:
        block.figure(PAIR_FIELDS[field])
    both = {"dynamic": rules.dynamic, "static": rules.static}
    one_of("against", against, get_args(Against))
    chosen = [rule for name, rule in both.items() if against in (name, "either")]
    return np.asarray(equivalent_loads(loads[None], chosen, pattern).max(axis=0)[0])


def block_equivalent_load(
    part: str | Block,
    radial_n: float,
    lateral_n: float = 0.0,
    roll_nm: float = 0.0,
    pitch_nm: float = 0.0,
    yaw_nm: float = 0.0,
    against: Against = "either",
) -> float:
    """One block's equivalent load in N: its series' rule, plus C0 |M| / M0 for each moment.

    NISE, 10.4.1; ISB H, 4.1. A negative radial load pulls. Where C and C0 differ by direction,
    "either" is the larger load, which is safe against both.
    """
    loads = finite("loads", np.array([[radial_n, lateral_n, roll_nm, pitch_nm, yaw_nm]], float))
    return float(_equivalent(as_block(part), loads, None, against)[0])


def block_loads(
    forces: ArrayLike,
    pattern: Pattern,
    part: str | Block | None = None,
    against: Against = "either",
) -> FloatArray:
    """Radial, lateral and equivalent load in N, one row a block.

    >>> block_loads([[0, 0, -1000, 60, 0, 50]], Pattern(200, 300))[1].tolist()
    [400.0, 0.0, 400.0]
    """
    radial, lateral, moments_nm, _ = reactions(forces, pattern)
    if part is not None:
        block = as_block(part)
        refuse_other_pattern(block, pattern)
        loads = np.column_stack([radial, lateral, np.tile(moments_nm, (radial.size, 1))])
        equivalent = _equivalent(block, loads, pattern, against)
    elif moments_nm.any():
        words = (msg_in("moment", "roll"), msg_in("moment", "pitch"), msg_in("moment", "yaw"))
        raise WrongType(
            msg(
                "part is required: each block itself carries a {names} moment in this pattern, "
                "which only its moment rating can turn into a load.",
                names=join(", ", compress(words, moments_nm)),
            )
        )
    else:
        equivalent = equivalent_load(radial, lateral)
    return np.column_stack([radial, lateral, equivalent])
