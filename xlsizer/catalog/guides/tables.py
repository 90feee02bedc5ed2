"""The guide makers' calculation tables."""

from functools import cache
from pathlib import Path
from typing import ClassVar, Literal, TypeAlias, TypeVar

from pydantic import NonNegativeFloat, PositiveFloat, PositiveInt

from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.makers import makers
from xlsizer.catalog.tables import Row, optional_rows
from xlsizer.errors import NotAvailable
from xlsizer.words import msg

Lubricant: TypeAlias = Literal["grease", "oil", "self"]


class TableRow(Row):
    """A selector holds values joined by ";", and is empty where the row holds for all."""

    file: ClassVar[str]

    series: str = ""
    size: str = ""
    length_class: str = ""
    source: str

    def covers(self, block: Block) -> bool:
        return (
            selects(self.series, block.series)
            and selects(self.size, str(block.size))
            and selects(self.length_class, str(block.length_class))
        )


def selects(selector: str, value: str) -> bool:
    return not selector or value.casefold() in selector.casefold().split(";")


class ContactFactor(TableRow):
    file = "contact_factors"
    blocks: PositiveInt
    fc: PositiveFloat
    when_apart: bool = False
    """The maker asks for it at any spacing, and not only for blocks that are close."""


class LoadFactor(TableRow):
    file = "load_factors"
    description: str
    speed_min_m_min: NonNegativeFloat | None = None
    speed_max_m_min: PositiveFloat | None = None
    includes_max: bool = True
    fw_min: PositiveFloat
    fw_max: PositiveFloat


class ReliabilityFactor(TableRow):
    file = "reliability_factors"
    reliability_pct: PositiveFloat
    a1: PositiveFloat


class StaticFactor(TableRow):
    file = "static_factors"
    moving: bool | None = None
    shocks: bool | None = None
    description: str
    fs_min: PositiveFloat
    fs_max: PositiveFloat | None = None


class PreloadClass(TableRow):
    file = "preload_classes"
    preload: str
    description: str = ""
    fraction_min: NonNegativeFloat | None = None
    fraction_max: NonNegativeFloat | None = None


class Temperatures(TableRow):
    """What the method and the maker's lubricants cover, where a series has no limits of its own."""

    file = "temperatures"
    min_temp_c: float = 0.0
    max_temp_c: float


class LubricatorLength(TableRow):
    """A block with a lubricator; `seals` is empty for the standard ones."""

    file = "lubricator_lengths"
    seals: str = ""
    length_mm: PositiveFloat


class OrderCode(TableRow):
    """How a series is ordered; the first row that covers a block holds.

    `tail` is a regular expression for what follows the block's code, without spaces or hyphens.
    Its groups are the fields of a `GuideOrder`, and so are the {fields} of `written`, where
    {field:text} shows the text while the field is open. Two further groups are marks: `stainless`
    joins the block's code, and `stainless_rail` is read only with a stainless block.
    """

    file = "order_codes"
    tail: str
    written: str = "{code}"
    lubricator_max_temp_c: float | None = None
    top_rail: str = ""
    bottom_rail: str = ""
    rail_tail: str = ""


class SealFriction(TableRow):
    file = "seal_friction"
    force_n: PositiveFloat
    seals_per_block: PositiveInt


class Stiffness(TableRow):
    file = "stiffness"
    preload: str = ""
    radial_n_um: PositiveFloat


class Accuracy(TableRow):
    file = "accuracy"
    accuracy: str
    height_upper_mm: float | None = None
    height_lower_mm: float | None = None
    width_upper_mm: float | None = None
    width_lower_mm: float | None = None
    height_variation_mm: PositiveFloat | None = None
    width_variation_mm: PositiveFloat | None = None


class Parallelism(TableRow):
    file = "parallelism"
    accuracy: str
    length_min_mm: NonNegativeFloat = 0.0
    length_max_mm: PositiveFloat
    parallelism_um: PositiveFloat


class MountingTolerance(TableRow):
    file = "mounting_tolerances"
    preload: str = ""
    parallelism_um: PositiveFloat | None = None
    height_um: PositiveFloat | None = None
    height_per_spacing: PositiveFloat | None = None
    flatness_mm_per_200: PositiveFloat | None = None


class BlockHeightTolerance(TableRow):
    file = "block_height_tolerances"
    height_per_spacing_across: PositiveFloat
    height_per_spacing_along: PositiveFloat


class Shoulder(TableRow):
    file = "shoulders"
    rail_fillet_mm: PositiveFloat | None = None
    block_fillet_mm: PositiveFloat | None = None
    rail_shoulder_mm: PositiveFloat | None = None
    block_shoulder_mm: PositiveFloat | None = None


class BoltTorque(TableRow):
    file = "bolt_torques"
    bolt: str
    material: str = ""
    torque_nm: PositiveFloat


class Lubrication(TableRow):
    file = "lubrication"
    lubricant: Lubricant
    quantity_cm3: PositiveFloat | None = None
    interval_km: PositiveFloat | None = None
    interval_months: PositiveFloat | None = None
    feed_cm3_h: PositiveFloat | None = None


TableType = TypeVar("TableType", bound=TableRow)

_read: dict[tuple[Path | None, type], tuple[TableRow, ...]] = {}


def table(folder: Path | None, model: type[TableType]) -> tuple[TableType, ...]:
    """A maker's table; empty if it prints none, as for users' own makers."""
    if (folder, model) not in _read:
        _read[folder, model] = optional_rows(folder, model.file, model)
    return _read[folder, model]  # type: ignore[return-value]


def rows_for(block: Block, model: type[TableType]) -> list[TableType]:
    """The rows of its maker's table that hold for a block."""
    return [row for row in table(block.folder, model) if row.covers(block)]


def not_a_class(block: Block, name: str, given: str, classes: list[str]) -> NotAvailable:
    return NotAvailable(
        msg(
            "{name} {given} is not a class of {code}, which has {known}.",
            name=name,
            given=repr(given[:20]),
            code=block.code,
            known=", ".join(classes) or msg("none"),
        )
    )


@cache
def reliability_factors() -> tuple[ReliabilityFactor, ...]:
    """The a1 table. It is statistics and not design, so the one printed table serves all makers."""
    return next(filter(None, (table(m.folder, ReliabilityFactor) for m in makers("guide"))))
