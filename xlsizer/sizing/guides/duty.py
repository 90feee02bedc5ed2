"""What is asked of a guide axis."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.constants import ABSOLUTE_ZERO_C
from xlsizer.mechanics.cycle import CycleLoads, Load, cycle_loads
from xlsizer.mechanics.life import life_hours
from xlsizer.mechanics.loads import Pattern, gravity_direction
from xlsizer.mechanics.motion import Move
from xlsizer.mechanics.steps import Cycle, as_cycle
from xlsizer.mechanics.validate import (
    between,
    fraction,
    not_below,
    one_of,
    positive_if_given,
)
from xlsizer.sizing.guides.rating import reliability_factor
from xlsizer.sizing.rules import AUTO, OMITTED, Factor
from xlsizer.words import msg

Orientation: TypeAlias = Literal["horizontal", "wall", "vertical", "overhead"]

# Roll and pitch in degrees. On a wall +y is up; on a vertical axis +x is up.
ORIENTATIONS: dict[Orientation, tuple[float, float]] = {
    "horizontal": (0, 0),
    "wall": (90, 0),
    "vertical": (0, 90),
    "overhead": (180, 0),
}
HOURS_IN_A_YEAR = 8760.0


@dataclass(frozen=True)
class Duty:
    """Loads, geometry, motion and requirements; the same for every part that is tried.

    `roll_deg` and `pitch_deg` add to the orientation. Preload is a maker's class (`preload`) or a
    percentage of C. `fw` and `fc` take "auto". Without `min_static_safety`, the rules set it.
    `max_speed_m_s` and `max_temp_c` stand in where a catalogue gives no such limit. `reach_mm` is
    the travel that the rail must allow, where that is more than the move's. With
    `may_never_wear`, blocks that are loaded only at rest have an endless life, and are not refused.
    """

    loads: Sequence[Load]
    pattern: Pattern
    move: Move | Cycle
    orientation: Orientation = "horizontal"
    roll_deg: float = 0.0
    pitch_deg: float = 0.0
    fw: Factor = OMITTED
    fc: Factor = OMITTED
    fh: float = 1.0
    ft: float = 1.0
    reliability_pct: float = 90.0
    preload: str | None = None
    preload_pct: float | None = None
    hours_per_year: float = HOURS_IN_A_YEAR
    required_life_km: float | None = None
    required_life_h: float | None = None
    required_life_years: float | None = None
    min_static_safety: float | None = None
    shocks: bool = False
    temperature_c: float | None = None
    rail_length_mm: float | None = None
    max_speed_m_s: float | None = None
    max_temp_c: float | None = None
    reach_mm: float | None = None
    may_never_wear: bool = False

    def __post_init__(self) -> None:
        one_of("orientation", self.orientation, ORIENTATIONS)
        if self.fw != AUTO:
            not_below("fw", self.fw, 1)
        if self.fc != AUTO:
            fraction("fc", self.fc)
        for name in ("fh", "ft"):
            fraction(name, getattr(self, name))
        reliability_factor(self.reliability_pct)
        between("hours_per_year", self.hours_per_year, 1, HOURS_IN_A_YEAR + 24)
        positive_if_given(
            self,
            "required_life_km",
            "required_life_h",
            "required_life_years",
            "rail_length_mm",
            "max_speed_m_s",
            "reach_mm",
        )
        if self.min_static_safety is not None:
            not_below("min_static_safety", self.min_static_safety, 1)
        if self.temperature_c is not None:
            not_below("temperature_c", self.temperature_c, ABSOLUTE_ZERO_C)
        if self.preload_pct is not None:
            if self.preload is not None:
                raise WrongType(msg("Give preload or preload_pct, not both."))
            if 0 < between("preload_pct", self.preload_pct, 0, 20) <= 0.2:
                raise OutOfRange(
                    msg("preload_pct is {value:g}: write 2 for 0.02 C.", value=self.preload_pct)
                )

    @cached_property
    def cycle(self) -> CycleLoads:
        roll_deg, pitch_deg = ORIENTATIONS[self.orientation]
        gravity = gravity_direction(roll_deg + self.roll_deg, pitch_deg + self.pitch_deg)
        return cycle_loads(self.loads, self.pattern, self.move, gravity)

    @cached_property
    def hours_per_km(self) -> float:
        return life_hours(1.0, as_cycle(self.move).travel_mm / 2, self.move.cycles_per_min)

    @cached_property
    def required_travel_km(self) -> float | None:
        """The longest of the required lives, as a distance."""
        hours = max(
            self.required_life_h or 0.0, (self.required_life_years or 0.0) * self.hours_per_year
        )
        return max(self.required_life_km or 0.0, hours / self.hours_per_km) or None

    def require_life(self) -> None:
        if self.required_travel_km is None:
            raise WrongType(
                msg("A selection needs required_life_km, required_life_h or required_life_years.")
            )
