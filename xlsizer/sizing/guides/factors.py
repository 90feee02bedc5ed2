"""Factors and forces that each maker's own tables give."""

from functools import cache
from math import inf
from pathlib import Path
from typing import Literal, TypeAlias, TypeVar, get_args

from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.guides.tables import rows_for, selects, table
from xlsizer.catalog.lookup.blocks import all_blocks, find_block, look_up
from xlsizer.catalog.makers import makers
from xlsizer.catalog.own.findings import UnusablePart
from xlsizer.catalog.part_models import no_figure
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.validate import between, non_negative, one_of, whole
from xlsizer.sizing import rules
from xlsizer.sizing.guides.rating import as_block
from xlsizer.sizing.rules import Rule
from xlsizer.words import msg

Bound: TypeAlias = Literal["low", "high"]
Found = TypeVar("Found")

_MAX_BLOCKS = 400


def required(found: Found | None, lack: str) -> Found:
    if found is None:
        raise NotAvailable(lack)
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
        reason = msg(
            "maker must be {known} or a part code, not {name}.", known=known, name=repr(name[:40])
        )
        raise NotAvailable(reason) from None
    return block.maker, block.folder


def contact_factor(maker: str, blocks: int) -> float:
    """fc for blocks that stand close together on one rail.

    >>> contact_factor("ISB", 2)
    0.81
    """
    name, folder = _maker(maker)
    by_count = {row.blocks: row.fc for row in table(folder, tables.ContactFactor)}
    whole("blocks", blocks, 1, _MAX_BLOCKS)
    lack = msg(
        "The {maker} catalogue gives no contact factor where blocks is {blocks}.",
        maker=name,
        blocks=blocks,
    )
    return required(by_count.get(blocks), lack)


def contact_rule(folder: Path | None, blocks: int, is_close: bool) -> Rule:
    """The floor holds for blocks that are close; a maker may ask for its table at any spacing."""
    rows = [row for row in table(folder, tables.ContactFactor) if row.blocks <= blocks]
    applies = bool(rows) and (is_close or rows[-1].when_apart)
    printed = Rule(rows[-1].fc, rows[-1].source) if applies else None
    floor = rules.fc_floor(blocks if is_close or applies else 1)
    return rules.strictest(floor, printed, lower_is_safer=True)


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


def load_rule(folder: Path | None, speed_m_s: float, shocks: bool = False) -> Rule:
    """The least fw: the floor's, or the low end of the maker's range."""
    row = load_factor_row(folder, speed_m_s, shocks)
    return rules.strictest(rules.fw_floor(speed_m_s), Rule(row.fw_min, row.source) if row else None)


def least_fw(rating: float | str, speed_m_s: float) -> float:
    """The rules' fw for a part, or the floor's for a bare rating."""
    block = look_up(rating, "rating") if isinstance(rating, str) else None
    return load_rule(block.folder if block else None, non_negative("speed_m_s", speed_m_s)).value


def load_factor(maker: str, speed_m_s: float, bound: Bound = "high") -> float:
    """One end of the maker's range of fw for a speed."""
    name, folder = _maker(maker)
    row = load_factor_row(folder, non_negative("speed_m_s", speed_m_s))
    found = required(
        row, msg("The {maker} catalogue gives no load factor for this speed_m_s.", maker=name)
    )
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
    lack = msg("The {maker} catalogue gives no minimum static safety.", maker=name)
    row = required(static_factor_row(folder, moving, shocks), lack)
    high = one_of("bound", bound, get_args(Bound)) == "high"
    return row.fs_max if high and row.fs_max else row.fs_min


def preload_class(block: Block, preload: str) -> tables.PreloadClass:
    classes = rows_for(block, tables.PreloadClass)
    for row in classes:
        if selects(row.preload, preload):
            return row
    raise tables.not_a_class(block, "preload", preload, [row.preload for row in classes])


def preload_share(block: Block, preload: str) -> float | None:
    """The top of the class's range of C, or its one printed figure, if it has any."""
    row = preload_class(block, preload)
    return row.fraction_min if row.fraction_max is None else row.fraction_max


def preload_force(part: str | Block, preload: str) -> float:
    """Preload in N: the top of the class's range of C, or its one printed figure."""
    block = as_block(part)
    lack = msg(
        "The {maker} catalogue gives no force for preload {preload}.",
        maker=block.maker,
        preload=preload_class(block, preload).preload,
    )
    return block.figure("c_n") * required(preload_share(block, preload), lack)


def block_stiffness(part: str | Block, preload: str) -> float:
    """Radial stiffness of one block in N/µm."""
    block = as_block(part)
    rows = (row for row in rows_for(block, tables.Stiffness) if selects(row.preload, preload))
    lack = msg(
        "The {maker} catalogue gives no stiffness for {code} with preload {preload}.",
        maker=block.maker,
        code=block.code,
        preload=preload[:20],
    )
    return required(next(rows, None), lack).radial_n_um


def seal_drag(part: str | Block, blocks: int = 1) -> float:
    """Drag of the standard seals of some blocks, in N."""
    block = as_block(part)
    found = next(iter(rows_for(block, tables.SealFriction)), None)
    row = required(found, no_figure(block.maker, "seal_drag_n", block.code))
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
