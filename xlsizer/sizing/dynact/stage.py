"""One axis of a machine, as it is given."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias, get_args

from xlsizer.catalog.dynact.models import Unit
from xlsizer.errors import WrongType
from xlsizer.mechanics.motor import DIRECT_DRIVE, Gearbox
from xlsizer.mechanics.validate import one_of, positive_if_given
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.requirements import NO_REQUIREMENTS, Requirements
from xlsizer.sizing.motor_ratings import Motor
from xlsizer.words import msg

Direction: TypeAlias = Literal["x", "y", "z"]
SecondUnit: TypeAlias = Literal["line shaft", "own motor", "idle"]

NO_MOTOR = Motor()


def takes_line_shaft(unit: Unit) -> bool:
    """DYNACT, 3.1.3.1, lists shafts for these alone."""
    return unit.drive in ("belt", "omega")


@dataclass(frozen=True)
class Gantry:
    """Two parallel X units, `unit_spacing_mm` apart between centres, under one bridge.

    By default a line shaft drives the second unit where one fits, and else a motor of its own.
    """

    unit_spacing_mm: float
    second_unit: SecondUnit | None = None
    line_shaft: str | None = None
    max_skew_mm: float | None = None
    max_shaft_twist_deg: float | None = None

    def __post_init__(self) -> None:
        positive_if_given(self, "unit_spacing_mm", "max_skew_mm", "max_shaft_twist_deg")
        if self.second_unit is not None:
            one_of("second_unit", self.second_unit, get_args(SecondUnit))

    def second_for(self, unit: Unit) -> SecondUnit:
        if takes_line_shaft(unit):
            return self.second_unit or "line shaft"
        if self.second_unit == "line shaft" or (self.line_shaft and not self.second_unit):
            raise WrongType(
                msg(
                    "A line shaft couples belt or omega units, not {unit}: "
                    "set second_unit to own motor "
                    "or idle.",
                    unit=unit.code,
                )
            )
        return self.second_unit or "own motor"


class Stage(NamedTuple):
    """One axis. Its `mass_kg` is what it carries besides the axes above: brackets and tool.

    Its distances say where that mass is, and also where the next unit is held: the middle of a
    fixed profile, or the face of a fixed carriage. `motor_mass_kg` is that of one motor with its
    gearbox. With `own_plate`, a bracket of the user's holds the next unit.
    """

    axis: Axis
    application: Application
    wanted: Requirements = NO_REQUIREMENTS
    motor: Motor = NO_MOTOR
    gearbox: Gearbox = DIRECT_DRIVE
    motor_mass_kg: float = 0.0
    gantry: Gantry | None = None
    own_plate: bool = False

    @property
    def second_unit(self) -> SecondUnit | None:
        return self.gantry.second_for(self.axis.unit) if self.gantry else None
