"""What an axis has to do, in the terms of the catalogue's layout sheets."""

from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

from xlsizer.errors import OutOfRange
from xlsizer.mechanics.motion import Move, plan_move
from xlsizer.mechanics.validate import non_negative, one_of, positive_if_given, required
from xlsizer.words import msg

HSign: TypeAlias = Literal["+", "-"]
LoadOn: TypeAlias = Literal["carriage face", "end plate"]

_MAGNITUDES = (
    "mass_kg", "accel_m_s2", "force_n", "b_mm", "c_mm", "d_mm", "e_mm", "cross_accel_m_s2",
    "dwell_s",
)  # fmt: skip


@dataclass(frozen=True)
class Application:
    """The load and its motion. Forces, distances and accelerations are magnitudes.

    Layout 1 is horizontal with the carriage on its side, 2 is vertical, and 3 is horizontal with
    the carriage on top. The mass is at:

        layout   from the carriage face   across the carriage   along the travel
        1        b_mm                     e_mm                  d_mm
        2        b_mm                     d_mm                  e_mm
        3        e_mm                     b_mm                  d_mm

    `force_n` resists the motion and acts at `c_mm`, measured like `b_mm`. `h_sign` is "-" when
    distances from the carriage face run towards the rail. `cross_accel_m_s2` is the horizontal
    acceleration of an axis that carries this one. With `load_on` "end plate", the distances from
    the carriage face are from the centre of a moving profile's end plate instead.
    """

    layout: int
    mass_kg: float
    accel_m_s2: float
    speed_m_s: float | None = None
    force_n: float = 0.0
    b_mm: float = 0.0
    c_mm: float = 0.0
    d_mm: float = 0.0
    e_mm: float = 0.0
    h_sign: HSign = "+"
    cross_accel_m_s2: float = 0.0
    dwell_s: float = 0.0
    load_on: LoadOn = "carriage face"

    def __post_init__(self) -> None:
        one_of("layout", self.layout, (1, 2, 3))
        one_of("h_sign", self.h_sign, ("+", "-"))
        one_of("load_on", self.load_on, get_args(LoadOn))
        for name in _MAGNITUDES:
            non_negative(name, getattr(self, name))
        positive_if_given(self, "speed_m_s")

    @property
    def vertical(self) -> bool:
        return self.layout == 2

    @property
    def on_end_plate(self) -> bool:
        return self.load_on == "end plate"

    @property
    def offsets_mm(self) -> tuple[float, float, float]:
        """The mass's distances along the travel, across the carriage and from its face."""
        return {
            1: (self.d_mm, self.e_mm, self.b_mm),
            2: (self.e_mm, self.d_mm, self.b_mm),
            3: (self.d_mm, self.b_mm, self.e_mm),
        }[self.layout]

    def from_rail_m(self, distance_mm: float, h_m: float) -> float:
        """B ± h: a distance from the carriage face as an arm about the rail."""
        if self.on_end_plate:
            # DYNACT, 2.3.4, note Q: a load on the plate's centring has next to no moment.
            return distance_mm / 1000
        return abs(distance_mm / 1000 + (h_m if self.h_sign == "+" else -h_m))

    def move(self, stroke_mm: float) -> Move:
        """One whole stroke, with equal ramps."""
        if self.accel_m_s2 == 0:
            raise OutOfRange(msg("accel_m_s2 must be greater than 0 for a duty cycle."))
        speed = required(self.speed_m_s, msg("speed_m_s is required for a duty cycle."))
        return plan_move(
            stroke_mm, speed_m_s=speed, accel_m_s2=self.accel_m_s2, dwell_s=self.dwell_s
        )
