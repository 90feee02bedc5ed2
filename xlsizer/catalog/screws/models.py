"""Ball screws with their nuts, and the bearing units of their fixed ends."""

from pathlib import Path
from typing import Literal

from pydantic import NonNegativeFloat, PositiveFloat

from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.guides.models import BUILT_IN
from xlsizer.catalog.tables import Row
from xlsizer.mechanics.screw import Fixing


class DrivePart(Row):
    """What screws, bearings and motors have in common."""

    code: str
    maker: str
    source: str = ""
    folder: Path | None = None
    """The built-in maker's folder, with its errata and calculation tables."""
    edition: str = ""
    notes: str = ""
    doubts: tuple[str, ...] = ()
    """What is implausible in a row of an own catalogue."""
    needs_maker: bool = False
    """Another maker has a part of the same code."""
    shadowed: bool = False
    """A built-in part whose maker and code, together, name a row of an own catalogue."""

    @property
    def name(self) -> str:
        """The text that finds this part and no other."""
        if self.shadowed:
            return f"{BUILT_IN} {self.maker} {self.code}"
        return f"{self.maker} {self.code}" if self.needs_maker else self.code

    @property
    def errata(self) -> tuple[Erratum, ...]:
        return errata_for(self.folder, self.code) if self.folder else ()


class Screw(DrivePart):
    """A shaft and its nut. None: the maker gives no figure."""

    series: str = ""
    diameter_mm: PositiveFloat
    """Nominal."""
    lead_mm: PositiveFloat
    ca_n: PositiveFloat
    """For one million revolutions."""
    c0a_n: PositiveFloat
    root_mm: PositiveFloat | None = None
    outer_mm: PositiveFloat | None = None
    nut_diameter_mm: PositiveFloat | None = None
    nut_length_mm: PositiveFloat | None = None
    nut_mass_kg: PositiveFloat | None = None
    nut_stiffness_n_um: PositiveFloat | None = None
    axial_play_mm: NonNegativeFloat | None = None
    preload_n: NonNegativeFloat | None = None
    max_length_mm: PositiveFloat | None = None
    max_dn: PositiveFloat | None = None
    """Diameter in mm times speed in rpm."""


class Bearing(DrivePart):
    """A fixed bearing unit, and the code of the supported one that goes with it."""

    supported_code: str = ""
    screw_diameter_mm: PositiveFloat
    min_outer_mm: PositiveFloat | None = None
    bore_mm: PositiveFloat
    length_mm: PositiveFloat
    c0a_n: PositiveFloat
    ca_n: PositiveFloat
    max_axial_n: PositiveFloat
    max_speed_rpm: PositiveFloat


class Whirling(Row):
    """A maker's critical speed: coefficient x factor x root diameter / span², in rpm and mm."""

    fixing: Fixing
    coefficient: PositiveFloat
    factor: PositiveFloat
    source: str


class OperatingFactor(Row):
    """The low end of a maker's range of the load factor."""

    condition: Literal["smooth", "shocks", "short stroke"]
    fw: PositiveFloat
    source: str
