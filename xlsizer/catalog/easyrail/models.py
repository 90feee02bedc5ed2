"""The rows of catalogs/rollon/."""

from typing import Literal, TypeAlias

from pydantic import PositiveFloat, PositiveInt

from xlsizer.catalog.tables import Row

Conditions: TypeAlias = Literal["smooth", "normal", "harsh"]


class Method(Row):
    """The constants and limits that hold for every size."""

    max_stroke_per_slider_length: PositiveFloat
    basis_km: PositiveFloat
    max_speed_m_s: PositiveFloat
    friction: PositiveFloat
    precision_divisor: PositiveFloat
    cage_slip_friction: PositiveFloat
    max_temp_c: float
    standard_grease_max_temp_c: float
    relubrication_km: PositiveFloat


class Slider(Row):
    """A slider with its size's constants. Its length is S, and `length_constant_mm` is K."""

    code: str
    size: PositiveInt
    length_mm: PositiveInt
    end_mm: PositiveFloat
    pitch_mm: PositiveFloat
    holes: PositiveInt
    c0_radial_n: PositiveFloat
    c0_axial_n: PositiveFloat
    mx_nm: PositiveFloat
    my_nm: PositiveFloat
    mz_nm: PositiveFloat
    length_constant_mm: PositiveInt
    slider_mass_kg_m: PositiveFloat
    rail_mass_kg_m: PositiveFloat
    source: str

    @property
    def mass_kg(self) -> float:
        return self.slider_mass_kg_m * self.length_mm / 1000


class Rail(Row):
    """A rail of one catalogue length L."""

    size: PositiveInt
    length_mm: PositiveInt
    end_mm: PositiveFloat
    pitch_mm: PositiveFloat
    holes: PositiveInt
    source: str


class StandardConfiguration(Row):
    """A row of the catalogue's list of standard configurations."""

    code: str
    size: PositiveInt
    slider_length_mm: PositiveInt
    stroke_mm: PositiveInt
    rail_length_mm: PositiveInt
    source: str


class Slide(Row):
    """One slider in one rail: what an order code names."""

    slider: Slider
    rail: Rail
    standard: bool

    @property
    def stroke_mm(self) -> int:
        """The nominal stroke H = L - S - K."""
        return self.rail.length_mm - self.slider.length_mm - self.slider.length_constant_mm

    @property
    def code(self) -> str:
        return f"{self.slider.code}-{self.stroke_mm}-{self.rail.length_mm}"

    @property
    def mass_kg(self) -> float:
        """Slider and rail; the catalogue gives no mass for the ball cage."""
        return self.slider.mass_kg + self.slider.rail_mass_kg_m * self.rail.length_mm / 1000


class StaticFactor(Row):
    """The range of the safety factor z to ask for."""

    conditions: Conditions
    description: str
    z_min: PositiveFloat
    z_max: PositiveFloat
    source: str


class ServiceFactor(Row):
    """The range of the service factor fi, which shortens the life."""

    conditions: Conditions
    description: str
    speed_min_m_s: float
    speed_max_m_s: float | None = None
    fi_min: PositiveFloat
    fi_max: PositiveFloat
    source: str


Part: TypeAlias = Slider | Slide
