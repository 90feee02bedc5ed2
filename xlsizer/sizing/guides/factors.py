"""Factors and forces that each maker's own tables give."""

from functools import cache, lru_cache
from math import inf
from pathlib import Path
from typing import Literal, TypeAlias, TypeVar, get_args

from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.lookup import UnusablePart, all_blocks, find_block
from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.guides.tables import rows_for, selects, table
from xlsizer.catalog.makers import makers
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.validate import between, non_negative, one_of, whole
from xlsizer.sizing.guides.rating import as_block

Bound: TypeAlias = Literal["low", "high"]
Found = TypeVar("Found")

_MAX_BLOCKS = 400


def required(found: Found | None, maker: str, what: str) -> Found:
    if found is None:
        raise NotAvailable(f"The {maker} catalogue gives no {what}.")
    return found


def _maker(name: str) -> tuple[str, Path | None]:
    """Name and folder of a maker, or of the maker of a part."""
    for maker in makers("guide"):
        if maker.maker.casefold() == name.strip().casefold():
            return maker.maker, maker.folder
    try:
        block = find_block(name)
    except UnusablePart:
        raise
    except NotAvailable:
        if any(block.maker.casefold() == name.strip().casefold() for block in all_blocks()):
            return name.strip(), None
        known = ", ".join(maker.maker for maker in makers("guide"))
        raise NotAvailable(f"maker must be {known} or a part code, not {name[:40]!r}.") from None
    return block.maker, block.folder


def contact_factor(maker: str, blocks: int) -> float:
    """fc for blocks that stand close together on one rail.

    >>> contact_factor("ISB", 2)
    0.81
    """
    name, folder = _maker(maker)
    by_count = {row.blocks: row.fc for row in table(folder, tables.ContactFactor)}
    whole("blocks", blocks, 1, _MAX_BLOCKS)
    return required(by_count.get(blocks), name, f"contact factor where blocks is {blocks}")


@lru_cache(maxsize=64)
def load_factor_row(
    folder: Path | None, speed_m_s: float, shocks: bool = False
) -> tables.LoadFactor | None:
    """The band of a speed. The last band is also that of shocks and vibration, at any speed."""
    speed_m_min = inf if shocks else round(speed_m_s * 60, 9)
    for row in table(folder, tables.LoadFactor):
        top = row.speed_max_m_min
        if top is None or speed_m_min < top or (row.includes_max and speed_m_min == top):
            return row
    return None


def load_factor(maker: str, speed_m_s: float, bound: Bound = "high") -> float:
    """One end of the maker's range of fw for a speed."""
    name, folder = _maker(maker)
    row = load_factor_row(folder, non_negative("speed_m_s", speed_m_s))
    found = required(row, name, "load factor for this speed_m_s")
    return found.fw_max if one_of("bound", bound, get_args(Bound)) == "high" else found.fw_min


@cache
def static_factor_row(
    folder: Path | None, moving: bool, shocks: bool
) -> tables.StaticFactor | None:
    for row in table(folder, tables.StaticFactor):
        if row.moving in (None, moving) and row.shocks in (None, shocks):
            return row
    return None


def min_static_safety(
    maker: str, moving: bool = True, shocks: bool = False, bound: Bound = "high"
) -> float:
    """One end of the maker's range for the least static safety."""
    name, folder = _maker(maker)
    row = required(static_factor_row(folder, moving, shocks), name, "minimum static safety")
    high = one_of("bound", bound, get_args(Bound)) == "high"
    return row.fs_max if high and row.fs_max else row.fs_min


def preload_class(block: Block, preload: str) -> tables.PreloadClass:
    classes = rows_for(block, tables.PreloadClass)
    for row in classes:
        if selects(row.preload, preload):
            return row
    known = ", ".join(row.preload for row in classes) or "none"
    raise NotAvailable(
        f"preload {preload[:20]!r} is not a class of {block.code}, which has {known}."
    )


def preload_force(part: str | Block, preload: str) -> float:
    """Preload in N: the top of the class's range of C, or its one printed figure."""
    block = as_block(part)
    row = preload_class(block, preload)
    share = row.fraction_min if row.fraction_max is None else row.fraction_max
    return block.figure("c_n") * required(share, block.maker, f"force for preload {row.preload}")


def block_stiffness(part: str | Block, preload: str) -> float:
    """Radial stiffness of one block in N/µm."""
    block = as_block(part)
    rows = (row for row in rows_for(block, tables.Stiffness) if selects(row.preload, preload))
    what = f"stiffness for {block.code} with preload {preload[:20]}"
    return required(next(rows, None), block.maker, what).radial_n_um


def seal_drag(part: str | Block, blocks: int = 1) -> float:
    """Drag of the standard seals of some blocks, in N."""
    block = as_block(part)
    found = next(iter(rows_for(block, tables.SealFriction)), None)
    row = required(found, block.maker, f"seal_drag_n for {block.code}")
    return row.force_n * row.seals_per_block * whole("blocks", blocks, 1, _MAX_BLOCKS)


def friction_force(
    part: str | Block,
    load_n: float,
    blocks: int = 4,
    friction: float | None = None,
    seal_drag_n: float | None = None,
) -> float:
    """Force in N that moves the table: mu P + f n, with P the load on all the blocks together.

    ISB H, 3.3.6. mu defaults to the top of the maker's range, and f, per block, to its table.
    """
    block = as_block(part)
    mu = block.figure("friction_max") if friction is None else between("friction", friction, 0, 1)
    drag_n = seal_drag(block) if seal_drag_n is None else non_negative("seal_drag_n", seal_drag_n)
    return mu * non_negative("load_n", load_n) + drag_n * whole("blocks", blocks, 1, _MAX_BLOCKS)
