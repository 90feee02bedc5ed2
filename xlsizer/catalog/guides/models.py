"""Profile rail guide blocks and their rails."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt

from xlsizer.catalog.part_models import Part, no_figure
from xlsizer.catalog.tables import Row
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.life import Rolling
from xlsizer.words import msg

Shape: TypeAlias = Literal["square", "flange"]
LengthClass: TypeAlias = Literal["short", "standard", "long"]
LoadRule: TypeAlias = Annotated[str, Field(pattern=r"^(sum|larger\+0\.\d+)$")]

MOMENT_FIELDS = ("m_roll_nm", "m_pitch_nm", "m_yaw_nm")
PAIR_FIELDS = {"m_pitch_pair_nm": "m_pitch_nm", "m_yaw_pair_nm": "m_yaw_nm"}
SHARE_FIELDS = ("pull_c_ratio", "pull_c0_ratio", "lateral_c_ratio", "lateral_c0_ratio")


class Rail(Row):
    rail: str = ""
    width_mm: PositiveFloat | None = None
    height_mm: PositiveFloat | None = None
    pitch_mm: PositiveFloat | None = None
    end_mm: PositiveFloat | None = None
    min_end_mm: PositiveFloat | None = None
    max_end_mm: PositiveFloat | None = None
    holes_across_mm: NonNegativeFloat | None = None
    hole_d_mm: PositiveFloat | None = None
    counterbore_d_mm: PositiveFloat | None = None
    counterbore_depth_mm: PositiveFloat | None = None
    bolt: str | None = None
    fixing: Literal["top", "bottom"] | None = None
    max_length_mm: PositiveFloat | None = None
    mass_kg_m: PositiveFloat | None = None
    max_on_request_mm: PositiveFloat | None = None
    source: str = ""

    @property
    def bolt_thread(self) -> str | None:
        """M6 for an M6x20 bolt."""
        return self.bolt and self.bolt.upper().partition("X")[0].strip()


class Block(Part):
    """One block with the figures of its series and its rail. None: the maker gives no figure."""

    series: str = ""
    title: str = ""
    edition: str | None = None
    """Of the maker's catalogue, where its editions print different ratings."""
    size: PositiveInt | None = None
    shape: Shape | None = None
    length_class: LengthClass | None = None
    rolling: Rolling
    basis_km: PositiveFloat
    load_rule: LoadRule
    stainless: bool = False
    caged: bool = False
    in_production: bool = True

    c_n: PositiveFloat | None = None
    c0_n: PositiveFloat | None = None
    m_roll_nm: PositiveFloat | None = None
    m_pitch_nm: PositiveFloat | None = None
    m_yaw_nm: PositiveFloat | None = None
    # Static moments of two blocks that touch.
    m_pitch_pair_nm: PositiveFloat | None = None
    m_yaw_pair_nm: PositiveFloat | None = None
    # The ratings in pull (reverse radial) and sideways, as shares of C and C0.
    pull_c_ratio: PositiveFloat = 1.0
    pull_c0_ratio: PositiveFloat = 1.0
    lateral_c_ratio: PositiveFloat = 1.0
    lateral_c0_ratio: PositiveFloat = 1.0
    pull_lateral_factor: PositiveFloat | None = None
    """Y in the maker's rule for pull with a lateral load: pull + Y x lateral, rated as a pull."""

    height_mm: PositiveFloat | None = None
    width_mm: PositiveFloat | None = None
    length_mm: PositiveFloat | None = None
    body_length_mm: PositiveFloat | None = None
    side_offset_mm: PositiveFloat | None = None
    clearance_mm: PositiveFloat | None = None
    hole_across_mm: NonNegativeFloat | None = None
    hole_along_mm: NonNegativeFloat | None = None
    thread: str | None = None
    mass_kg: PositiveFloat | None = None

    max_speed_m_s: PositiveFloat | None = None
    max_accel_m_s2: PositiveFloat | None = None
    min_temp_c: float | None = None
    max_temp_c: float | None = None
    friction_min: PositiveFloat | None = None
    friction_max: PositiveFloat | None = None
    series_source: str = ""

    rail: Rail = Field(default_factory=Rail)
    # What the order code that named the block adds to it.
    preload: str | None = None
    accessories: str = ""
    ordered_length_mm: float | None = None
    """With the accessories, where the maker prints it."""
    ordered_rails: int | None = None
    ordered_blocks_per_rail: int | None = None
    ordered_rail_length_mm: int | None = None

    @property
    def length_caveat(self) -> str:
        return msg(
            "With {accessories} the block is longer than its catalogue length.",
            accessories=self.accessories,
        )

    @property
    def length_is_unknown(self) -> bool:
        return bool(self.accessories) and self.ordered_length_mm is None

    @property
    def overall_length_mm(self) -> float | None:
        return self.ordered_length_mm or self.length_mm

    @property
    def smaller_share(self) -> float:
        """How much of the smaller of radial and lateral load enters the equivalent load."""
        return 1.0 if self.load_rule == "sum" else float(self.load_rule.partition("+")[2])

    @property
    def shares(self) -> tuple[float, ...]:
        """The ratings by direction, in the order of `SHARE_FIELDS`."""
        return tuple(getattr(self, field) for field in SHARE_FIELDS)

    def figure(self, field: str) -> float:
        """A figure that a calculation needs; `rail_pitch_mm` and so on are those of the rail."""
        value = getattr(self.rail, field[5:]) if field.startswith("rail_") else getattr(self, field)
        if self.accessories and field == "length_mm":
            value = self.ordered_length_mm
            if value is None:
                raise NotAvailable(
                    msg(
                        "{code} has no length_mm as ordered. {why}",
                        code=self.code,
                        why=self.length_caveat,
                    )
                )
        if value is None:
            raise NotAvailable(no_figure(self.maker, field, self.code, self.errata))
        return float(value)
