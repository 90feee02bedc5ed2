"""A unit as it is ordered and mounted: its masses, lengths and limits."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import pi
from typing import Literal, NamedTuple, TypeAlias

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import CarriageCode, Doubt, Screw, SheetConstants, Unit
from xlsizer.catalog.dynact.order_codes import OrderCode
from xlsizer.catalog.tables import RowType
from xlsizer.errors import NotAvailable, OutOfRange, WrongType
from xlsizer.words import msg

Moving: TypeAlias = Literal["profile", "carriage"]

# The catalogue gives neither the mass nor the length of a long carriage. Its moment limits, and
# so its block spacing, are 1.5 times the short one's, which bounds both.
LONG_CARRIAGE_FACTOR = 1.5
# The drawings are lost. In the printed order codes a unit is longer than its stroke by up to
# 7.75 times its size.
_END_LENGTH_IN_SIZES = 4


class Limit(NamedTuple):
    static: float
    dynamic: float


class GuideLimits(NamedTuple):
    """What the carriage may carry, one load at a time, in N and N·m."""

    fy: Limit
    fz: Limit
    mx: Limit
    my: Limit
    mz: Limit


def _limit(static: float | None, dynamic: float | None) -> Limit | None:
    return None if static is None or dynamic is None else Limit(static, dynamic)


@dataclass(frozen=True)
class Axis:
    """`moving` is the part that travels; the other one is fixed to the machine.

    With a `doubt`, its cautious figure takes the place of the printed one.
    """

    order: OrderCode
    moving: Moving
    doubt: Doubt | None = None

    def _as_doubted(self, row: RowType) -> RowType:
        if self.doubt is None:
            return row
        printed = [name for name in self.doubt.field.split(";") if getattr(row, name, None)]
        return row.model_copy(update=dict.fromkeys(printed, self.doubt.cautious))

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        of_screw = lookup.doubts_of(self.order.screw.code) if self.order.screw else ()
        return (*lookup.doubts_of(self.unit.code, self.carriage), *of_screw)

    @cached_property
    def unit(self) -> Unit:
        return self._as_doubted(self.order.unit)

    @cached_property
    def constants(self) -> SheetConstants:
        return lookup.sheet_constants(self.unit)

    @property
    def carriage(self) -> CarriageCode:
        return self.order.carriage or "S10"

    @property
    def stroke_mm(self) -> float:
        if self.order.stroke_mm is None:
            raise WrongType(msg("stroke_mm is required here for {unit}.", unit=self.unit.code))
        return self.order.stroke_mm

    @cached_property
    def screw(self) -> Screw | None:
        """None unless this is a screw unit, for which the lead must be known."""
        if self.unit.drive != "screw":
            return None
        return self._as_doubted(self.order.screw or lookup.find_screw(self.unit, None))

    @property
    def _carriage_factor(self) -> float:
        return LONG_CARRIAGE_FACTOR if self.carriage.endswith("L") else 1.0

    @property
    def carriage_length_mm(self) -> float:
        """Taken as the least spacing of two, which no carriage is longer than."""
        return (self.unit.min_carriage_spacing_mm or 0.0) * self._carriage_factor

    @property
    def carriage_spacing_mm(self) -> float:
        """0 with one carriage."""
        if self.carriage in ("S10", "S1L"):
            return 0.0
        return self.order.carriage_spacing_mm or self.carriage_length_mm

    @property
    def added_length_mm(self) -> float:
        """How much longer the profile is than with one short carriage."""
        longer = self.carriage_length_mm * (1 - 1 / self._carriage_factor)
        return longer + self.carriage_spacing_mm

    @property
    def end_length_mm(self) -> float:
        """An upper bound on how far each end of the profile is beyond the stroke."""
        return (
            _END_LENGTH_IN_SIZES * self.unit.size
            + (self.added_length_mm + self._support_length_mm) / 2
        )

    @property
    def length_mm(self) -> float:
        """Overall: the order code's, or else an upper bound."""
        return self.order.length_mm or self.stroke_mm + 2 * self.end_length_mm

    @cached_property
    def belt_mass_kg(self) -> float:
        """The loop of a belt unit, or 0 without a stroke. An omega's belt is in its profile."""
        belt = lookup.belt_of(self.unit)
        if belt is None or self.unit.drive != "belt" or self.order.stroke_mm is None:
            return 0.0
        strand_mm = self.stroke_mm + self.carriage_length_mm + self.carriage_spacing_mm
        return belt.belt_mass_kg_m * (2 * strand_mm + self.travel_per_rev_mm) / 1000

    @property
    def carriage_mass_kg(self) -> float:
        return self.unit.carriage_mass_kg * self._carriage_factor * int(self.carriage[1])

    @property
    def mass_per_mm_kg(self) -> float:
        return self.unit.mass_per_100mm_kg / 100

    @cached_property
    def profile_mass_kg(self) -> float:
        """Everything but the carriages."""
        unit = self.unit
        length_mm = self.stroke_mm + self.added_length_mm + self._support_length_mm
        return unit.zero_stroke_mass_kg - unit.carriage_mass_kg + self.mass_per_mm_kg * length_mm

    @property
    def mass_kg(self) -> float:
        """The whole unit, without motor, gearbox or added rail."""
        return self.profile_mass_kg + self.carriage_mass_kg

    @property
    def moving_mass_kg(self) -> float:
        return self.profile_mass_kg if self.moving == "profile" else self.carriage_mass_kg

    @property
    def _support_length_mm(self) -> float:
        """What BS1 or BS2 add to the length."""
        if not self.order.screw_supports:
            return 0.0
        ends = lookup.screw_support(self.unit, self.order.screw_supports)
        long = self.carriage.endswith("L")
        end_mm = ends.long_carriage_end_mm if long else ends.short_carriage_end_mm
        return 2 * end_mm - self.carriage_length_mm

    @property
    def screw_length_mm(self) -> float:
        """An estimate: the screw spans the stroke, the carriages and any supports."""
        carriages_mm = self.carriage_length_mm + self.carriage_spacing_mm
        return self.stroke_mm + carriages_mm + self._support_length_mm

    def require_possible_stroke(self) -> None:
        """Against the printed maximum; with the lead still open, that of the whole size."""
        stroke_mm, screw = self.order.stroke_mm, self.order.screw
        most_mm = (screw or self.unit).max_stroke_mm
        if stroke_mm is not None and stroke_mm > most_mm:
            build = f"{self.unit.code}-{screw.code}" if screw else self.unit.code
            raise OutOfRange(
                msg(
                    "stroke_mm is {stroke:g}, but {unit} goes up to {most:g} mm.",
                    stroke=stroke_mm,
                    unit=build,
                    most=most_mm,
                )
            )

    def require_drive(self) -> None:
        if self.unit.drive == "idle":
            raise NotAvailable(
                msg(
                    "unit {unit} is idle and has no drive; the driven units are belt (M-B), "
                    "omega belt (M-O), screw (M-S) and rack (M-R).",
                    unit=self.unit.code,
                )
            )

    @cached_property
    def travel_per_rev_mm(self) -> float:
        """The lead, or the pitch circle."""
        self.require_drive()
        return self.screw.lead_mm if self.screw else pi * (self.unit.pitch_diameter_mm or 0.0)

    @cached_property
    def rotating_inertia_kg_m2(self) -> float:
        self.require_drive()
        if self.screw:
            return self.screw.inertia_kg_m2_per_m * self.screw_length_mm / 1000
        return self.unit.inertia_kg_m2 or 0.0

    @property
    def axial_limit(self) -> Limit | None:
        """None for an idle unit."""
        part = self.screw or self.unit
        return _limit(part.fx_static_n, part.fx_dynamic_n)

    @cached_property
    def limits(self) -> GuideLimits:
        unit = self.unit
        option = self._as_doubted(lookup.find_carriage(unit, self.carriage))
        pitch = _limit(option.my_static_nm, option.my_dynamic_nm)
        yaw = _limit(option.mz_static_nm, option.mz_dynamic_nm)
        if pitch is None or yaw is None:
            known = ", ".join(row.carriage for row in lookup.carriages_of(unit) if row.my_static_nm)
            raise NotAvailable(
                msg(
                    "carriage {carriage} of {unit} has no moment limits in our copy of the "
                    "catalogue; there are limits for {known}.",
                    carriage=self.carriage,
                    unit=unit.code,
                    known=known,
                )
            )
        with_rail = _limit(unit.added_rail_mx_static_nm, unit.added_rail_mx_dynamic_nm)
        alone = Limit(unit.mx_static_nm, unit.mx_dynamic_nm)
        return GuideLimits(
            Limit(unit.fy_static_n, unit.fy_dynamic_n),
            Limit(unit.fz_static_n, unit.fz_dynamic_n),
            with_rail if with_rail and self.order.rail_code else alone,
            pitch,
            yaw,
        )

    @property
    def order_code(self) -> OrderCode:
        """The code with what follows from the catalogue filled in: two short carriages' spacing."""
        if self.carriage != "S20":
            return self.order
        return replace(self.order, carriage_spacing_mm=self.carriage_spacing_mm)
