"""An axis, described once."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from xlsizer.catalog.guides.models import Block
from xlsizer.mechanics.constants import GRAVITY_M_S2
from xlsizer.mechanics.cycle import Load
from xlsizer.mechanics.loads import gravity_direction
from xlsizer.mechanics.motor import DIRECT_DRIVE, Gearbox
from xlsizer.mechanics.steps import Cycle, as_cycle
from xlsizer.mechanics.validate import (
    between,
    finite,
    fraction,
    non_negative,
    positive_if_given,
)
from xlsizer.sizing.axis.belt import RackDrive
from xlsizer.sizing.guides.duty import ORIENTATIONS, Duty
from xlsizer.sizing.motor_ratings import Motor
from xlsizer.sizing.rules import AUTO, Factor, is_given
from xlsizer.sizing.screws.drive import ScrewDrive


@dataclass(frozen=True)
class Losses:
    """What the drive loses and turns. A figure that is given replaces the computed one.

    Either friction figure replaces all of the guide's own friction. `drag_n` and
    `coupling_inertia_kg_m2` are added.
    """

    efficiency: Factor = AUTO
    drive_inertia_kg_m2: float | None = None
    coupling_inertia_kg_m2: float = 0.0
    friction_coefficient: float | None = None
    friction_n: float | None = None
    drag_n: float = 0.0
    no_load_torque_nm: float | None = None

    def __post_init__(self) -> None:
        if self.efficiency != AUTO:
            fraction("efficiency", self.efficiency)
        between("friction_coefficient", self.friction_coefficient or 0, 0, 1)
        for name, figure in vars(self).items():
            if isinstance(figure, float | int):
                non_negative(name, figure)


@dataclass(frozen=True)
class Balance:
    """A hanging counterweight and a constant force, which pull uphill, or along +x on the level.

    They pull at the drive's y and z by default.
    """

    counterweight_kg: float = 0.0
    balancer_n: float = 0.0
    balance_y_mm: float | None = None
    balance_z_mm: float | None = None

    def __post_init__(self) -> None:
        non_negative("counterweight_kg", self.counterweight_kg)
        non_negative("balancer_n", self.balancer_n)
        finite("balance_y_mm", self.balance_y_mm or 0)
        finite("balance_z_mm", self.balance_z_mm or 0)


@dataclass(frozen=True)
class AxisDesign:
    """`duty` has the loads, the cycle and the requirements. A part that is left out is not checked.

    `stroke_mm` is the machine's whole stroke, where the cycle uses less. `overtravel_mm` is at each
    end. Without `pattern_is_known`, the duty's pattern is a stand-in and no guide is checked.
    """

    duty: Duty
    guide: str | Block | None = None
    drive: ScrewDrive | RackDrive = field(default_factory=ScrewDrive)
    motor: Motor = field(default_factory=Motor)
    gearbox: Gearbox = DIRECT_DRIVE
    losses: Losses = field(default_factory=Losses)
    balance: Balance = field(default_factory=Balance)
    stroke_mm: float | None = None
    overtravel_mm: float = 0.0
    pattern_is_known: bool = True
    motor_name: str = ""

    def __post_init__(self) -> None:
        non_negative("overtravel_mm", self.overtravel_mm)
        positive_if_given(self, "stroke_mm")

    @property
    def cycle(self) -> Cycle:
        return as_cycle(self.duty.move)

    @property
    def reach_mm(self) -> float:
        """The stroke with the overtravel of both ends."""
        return max(self.stroke_mm or 0, self.cycle.stroke_mm) + 2 * self.overtravel_mm

    @cached_property
    def slope(self) -> float:
        """The sine of the angle at which +x climbs."""
        duty = self.duty
        return -float(gravity_direction(0, ORIENTATIONS[duty.orientation][1] + duty.pitch_deg)[0])

    @property
    def uphill(self) -> int:
        return -1 if self.slope < 0 else 1

    @cached_property
    def full_duty(self) -> Duty:
        """With the balance as a last load, and the rules' factors for those that are omitted."""
        duty, balance, pattern = self.duty, self.balance, self.duty.pattern
        pull = Load(
            y_mm=pattern.drive_y_mm if balance.balance_y_mm is None else balance.balance_y_mm,
            z_mm=pattern.drive_z_mm if balance.balance_z_mm is None else balance.balance_z_mm,
            fx_n=self.uphill * (balance.counterweight_kg * GRAVITY_M_S2 + balance.balancer_n),
            inertia_kg=balance.counterweight_kg,
        )
        fw, fc = (factor if is_given(factor) else AUTO for factor in (duty.fw, duty.fc))
        return replace(
            duty,
            loads=[*duty.loads, pull],
            fw=fw,
            fc=fc,
            reach_mm=self.reach_mm,
            may_never_wear=True,
        )
