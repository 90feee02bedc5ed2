"""What is asked of an Easy Rail slide, and the factors that the rules set for it."""

from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

from xlsizer.catalog.easyrail.models import Conditions
from xlsizer.errors import WrongType
from xlsizer.mechanics.constants import ABSOLUTE_ZERO_C
from xlsizer.mechanics.validate import not_below, one_of, positive_if_given
from xlsizer.sizing import rules
from xlsizer.sizing.easyrail import factors
from xlsizer.sizing.easyrail.loads import Load
from xlsizer.words import msg

Travel: TypeAlias = Literal["horizontal", "inclined", "vertical"]

TRAVELS: tuple[Travel, ...] = get_args(Travel)

STATIC = "Rollon Easy Rail, D12"

RUNNING = "Rollon Easy Rail, D13"


@dataclass(frozen=True)
class Duty:
    """What is asked of a slide. A check whose input is None is listed as NOT CHECKED.

    `min_static_safety` and `fi` default to the safer end of the maker's range, or to the floor
    for every maker where that is higher.
    """

    load: Load
    stroke_mm: float | None = None
    conditions: Conditions = "normal"
    min_static_safety: float | None = None
    fi: rules.Factor | None = None
    required_life_km: float | None = None
    required_life_h: float | None = None
    cycles_per_min: float | None = None
    speed_m_s: float | None = None
    temperature_c: float | None = None
    travel: Travel | None = None
    max_deviation_mm: float | None = None
    max_rail_length_mm: float | None = None

    def __post_init__(self) -> None:
        one_of("conditions", self.conditions, factors.CONDITIONS)
        if self.travel is not None:
            one_of("travel", self.travel, TRAVELS)
        for name, lowest in (
            ("min_static_safety", 1),
            ("fi", 1),
            ("temperature_c", ABSOLUTE_ZERO_C),
        ):
            if rules.is_given(value := getattr(self, name)):
                not_below(name, value, lowest)
        positive_if_given(
            self,
            "stroke_mm",
            "required_life_km",
            "required_life_h",
            "cycles_per_min",
            "speed_m_s",
            "max_deviation_mm",
            "max_rail_length_mm",
        )
        if self.required_life_h is not None and self.cycles_per_min is None:
            raise WrongType(msg("required_life_h needs cycles_per_min."))


def safety_rule(duty: Duty, bound: factors.Bound = "max") -> rules.Rule:
    """A figure that the user chose may lie anywhere in the maker's range."""
    maker = factors.min_safety(duty.conditions, "min" if duty.min_static_safety else bound)
    floor = rules.static_safety_floor(shocks=duty.conditions == "harsh")
    return rules.strictest(floor, rules.Rule(maker, STATIC))


def service_rule(duty: Duty, mean_speed_m_s: float | None, bound: factors.Bound) -> rules.Rule:
    speed_m_s = duty.speed_m_s or mean_speed_m_s or 0.0
    maker = rules.Rule(factors.service_factor(duty.conditions, speed_m_s, bound), RUNNING)
    return rules.strictest(rules.fw_floor(speed_m_s), maker)


def settled_fi(duty: Duty, mean_speed_m_s: float | None) -> rules.Settled:
    bound: factors.Bound = "min" if rules.is_given(duty.fi) else "max"
    return rules.settle(duty.fi, service_rule(duty, mean_speed_m_s, bound))
