"""Ball screws with their nuts, and the bearing units of their fixed ends."""

from typing import Literal

from pydantic import NonNegativeFloat, PositiveFloat

from xlsizer.catalog.part_models import DrivePart
from xlsizer.catalog.tables import Row
from xlsizer.mechanics.screw import Fixing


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
