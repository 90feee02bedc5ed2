"""The safety factor to ask for and the service factor, from Rollon's tables."""

from typing import Literal, TypeAlias, get_args

from xlsizer.catalog.easyrail.lookup import service_factors, static_factors
from xlsizer.catalog.easyrail.models import Conditions
from xlsizer.mechanics.validate import non_negative, one_of

Bound: TypeAlias = Literal["min", "max"]

CONDITIONS: tuple[Conditions, ...] = get_args(Conditions)
BOUNDS: tuple[Bound, ...] = get_args(Bound)


def _severity(conditions: Conditions) -> int:
    return CONDITIONS.index(one_of("conditions", conditions, CONDITIONS))


def min_safety(conditions: Conditions = "normal", bound: Bound = "max") -> float:
    """One end of the range of z to ask for; "max" is the safer. Rollon Easy Rail, D12.

    >>> min_safety("harsh")
    3.5
    """
    row = static_factors()[_severity(conditions)]
    return row.z_max if one_of("bound", bound, BOUNDS) == "max" else row.z_min


def service_factor(
    conditions: Conditions = "normal", speed_m_s: float = 0.0, bound: Bound = "max"
) -> float:
    """One end of the range of fi, for the conditions or the speed, whichever is harsher.

    Rollon Easy Rail, D13.

    >>> service_factor("smooth", speed_m_s=0.6)
    2.0
    """
    _, normal, harsh = rows = service_factors()
    non_negative("speed_m_s", speed_m_s)
    # The middle band includes both of its ends.
    by_speed = (speed_m_s >= normal.speed_min_m_s) + (speed_m_s > harsh.speed_min_m_s)
    row = rows[max(_severity(conditions), by_speed)]
    return row.fi_max if one_of("bound", bound, BOUNDS) == "max" else row.fi_min
