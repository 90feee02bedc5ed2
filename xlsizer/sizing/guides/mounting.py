"""Accuracy, mounting and lubrication figures of a block. None: the maker gives no figure."""

from collections.abc import Collection
from typing import Literal, NamedTuple, TypeAlias, get_args

from xlsizer.catalog.errata import errata_for
from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.guides.tables import Lubricant, rows_for, selects
from xlsizer.mechanics.life import life_hours_at_speed
from xlsizer.mechanics.validate import one_of, positive
from xlsizer.sizing.guides.factors import preload_class, required
from xlsizer.sizing.guides.rating import as_block
from xlsizer.words import join, msg

Material: TypeAlias = Literal["steel", "cast iron", "aluminium"]

_INTERVAL_MAX_SPEED_M_S = 1


class Mounting(NamedTuple):
    parallelism_um: float | None
    rail_height_um: float | None
    block_height_across_um: float | None
    block_height_along_um: float | None
    flatness_per_200_mm: float | None
    rail_shoulder_mm: float | None
    block_shoulder_mm: float | None
    rail_fillet_mm: float | None
    block_fillet_mm: float | None
    source: str
    notes: str


def _errata_notes(block: Block, topic: str, fields: Collection[str]) -> list[str]:
    """The block's errata on some figures, then its maker's on their whole table."""
    own = [row for row in block.errata if any(field in fields for field in row.fields)]
    return [
        row.message for row in (*own, *(errata_for(block.folder, topic) if block.folder else ()))
    ]


def _scaled_um(ratio: float | None, name: str, spacing_mm: float | None) -> float | None:
    if spacing_mm is None:
        return None
    spacing_um = 1000 * positive(name, spacing_mm)
    return None if ratio is None else ratio * spacing_um


def mounting_tolerances(
    part: str | Block,
    preload: str,
    rail_spacing_mm: float | None = None,
    block_spacing_mm: float | None = None,
) -> Mounting:
    """What the mounting faces may be out by. Rollers' height errors grow with the spacings."""
    block = as_block(part)
    preload = preload_class(block, preload).preload
    rows = (r for r in rows_for(block, tables.MountingTolerance) if selects(r.preload, preload))
    lack = msg(
        "The {maker} catalogue gives no mounting tolerances for {code} with preload {preload}.",
        maker=block.maker,
        code=block.code,
        preload=preload,
    )
    row = required(next(rows, None), lack)
    seats = next(iter(rows_for(block, tables.BlockHeightTolerance)), None)
    across = seats.height_per_spacing_across if seats else None
    along = seats.height_per_spacing_along if seats else None
    shoulder = next(iter(rows_for(block, tables.Shoulder)), tables.Shoulder(source=""))
    return Mounting(
        row.parallelism_um,
        row.height_um or _scaled_um(row.height_per_spacing, "rail_spacing_mm", rail_spacing_mm),
        _scaled_um(across, "rail_spacing_mm", rail_spacing_mm),
        _scaled_um(along, "block_spacing_mm", block_spacing_mm),
        row.flatness_mm_per_200,
        shoulder.rail_shoulder_mm,
        shoulder.block_shoulder_mm,
        shoulder.rail_fillet_mm,
        shoulder.block_fillet_mm,
        row.source,
        join(
            " ", _errata_notes(block, "mounting tolerances", tables.MountingTolerance.model_fields)
        ),
    )


def accuracy_notes(part: str | Block) -> str:
    """The errata of a block's accuracy tables."""
    return join(
        " ", _errata_notes(as_block(part), "accuracy classes", tables.Accuracy.model_fields)
    )


def accuracy_class(part: str | Block, accuracy: str) -> tables.Accuracy:
    """Tolerances of height and width in one accuracy class."""
    block = as_block(part)
    classes = rows_for(block, tables.Accuracy)
    for row in classes:
        if selects(row.accuracy, accuracy):
            return row
    raise tables.not_a_class(block, "accuracy", accuracy, [row.accuracy for row in classes])


def running_parallelism(part: str | Block, accuracy: str, rail_length_mm: float) -> float | None:
    """Running parallelism in µm over a rail."""
    positive("rail_length_mm", rail_length_mm)
    for row in rows_for(as_block(part), tables.Parallelism):
        covers_length = row.length_min_mm < rail_length_mm <= row.length_max_mm
        if covers_length and selects(row.accuracy, accuracy):
            return row.parallelism_um
    return None


def bolt_torque(part: str | Block, material: Material = "steel") -> float:
    """Tightening torque in N·m of the rail's bolts. A table that names no material is for steel."""
    block = as_block(part)
    one_of("material", material, get_args(Material))
    lack = msg(
        "The {maker} catalogue gives no rail bolt for {code}.", maker=block.maker, code=block.code
    )
    thread = required(block.rail.bolt_thread, lack)
    rows = (
        row
        for row in rows_for(block, tables.BoltTorque)
        if row.bolt == thread and (row.material or "steel") == material
    )
    lack = msg(
        "The {maker} catalogue gives no torque for an {thread} bolt where material is {material}.",
        maker=block.maker,
        thread=thread,
        material=material,
    )
    return required(next(rows, None), lack).torque_nm


class Relubrication(NamedTuple):
    quantity_cm3: float | None
    interval_km: float | None
    interval_h: float | None
    interval_months: float | None
    feed_cm3_h: float | None
    source: str
    notes: str


def relubrication(
    part: str | Block, lubricant: Lubricant = "grease", mean_speed_m_s: float | None = None
) -> Relubrication:
    """Quantity for one block, and the interval; whichever interval ends first counts."""
    block = as_block(part)
    one_of("lubricant", lubricant, get_args(Lubricant))
    rows = (row for row in rows_for(block, tables.Lubrication) if row.lubricant == lubricant)
    lack = msg(
        "The {maker} catalogue gives no figures for lubricant {lubricant} on {code}.",
        maker=block.maker,
        lubricant=lubricant,
        code=block.code,
    )
    row = required(next(rows, None), lack)
    hours = None
    notes: list[str] = []
    if mean_speed_m_s is not None and row.interval_km is not None:
        hours = life_hours_at_speed(row.interval_km, mean_speed_m_s)
        if mean_speed_m_s > _INTERVAL_MAX_SPEED_M_S:
            notes.append(
                msg(
                    "The interval holds up to {speed} m/s: shorten it.",
                    speed=_INTERVAL_MAX_SPEED_M_S,
                )
            )
    if row.quantity_cm3 is not None:
        fields = ("quantity_cm3",) if lubricant == "self" else ()
        notes += _errata_notes(block, f"{lubricant} quantity", fields)
    figures = row.quantity_cm3, row.interval_km, hours, row.interval_months, row.feed_cm3_h
    return Relubrication(*figures, row.source, join(" ", notes))
