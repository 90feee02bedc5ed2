"""Reading and writing the guide makers' order codes, as far as their catalogues define them."""

import re
from dataclasses import dataclass, fields
from typing import Literal, TypeAlias

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.data import builtin_blocks, current_code, rails_of
from xlsizer.catalog.guides.models import Block, Rail
from xlsizer.catalog.makers import makers
from xlsizer.errors import NotAvailable, OutOfRange, WrongType
from xlsizer.mechanics.validate import whole

Fixing: TypeAlias = Literal["top", "bottom"]

SEALS = ("ZZ", "DD", "KK")
_MAX_BLOCKS = 99
_MAX_RAIL_MM = 99_999
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_OPEN = "?"
_WITH_E2 = {"max_temp_c": 50.0, "series_source": "NISE, 9.3.4"}

# What may follow a block's code. The count and the L are not optional for BR, or BR35SBS, which
# does not exist, would read as BR35SB in accuracy class S.
_BR = re.compile(
    r"(?P<blocks_per_rail>[1-9]\d?|\?)L=?(?P<rail_length_mm>[1-9]\d{1,4}|\?)"
    rf"(?P<accuracy>[A-HJ-UWY?])?(?P<preload>Z[\d?])?(?P<rails>{'|'.join(_ROMAN)})?",
    re.ASCII,
)
_NISE_MINIATURE = re.compile(
    r"(?:(?P<blocks_per_rail>[1-9]\d?)[RL]=?(?P<rail_length_mm>[1-9]\d{1,3}))?"
    r"(?P<preload>Z[A-Z\d])(?P<accuracy>[CH])(?P<material>[MC])?/?(?P<seals>UU)?",
    re.ASCII,
)
_NISE = re.compile(rf"/?(?P<seals>{'|'.join(SEALS)})?/?(?P<lubricator>E2(?:/N)?)?")
_ISB = re.compile(rf"/?(?P<seals>{'|'.join(SEALS)})")
_ISB_RAIL = re.compile(
    r"(?P<rail>(?:ERT|ER|R|T)\d\d)(?P<length>[1-9]\d{1,4})(?P<treatment>E)?(?P<accuracy>[NHP?])?",
    re.ASCII,
)
_ISB_BOTTOM_FIXED = {"R": "T", "ER": "ERT"}


@dataclass(frozen=True)
class GuideOrder:
    """A block with its options. None is a field that the code does not settle."""

    block: Block
    blocks_per_rail: int | None = None
    rail_length_mm: int | None = None
    accuracy: str | None = None
    preload: str | None = None
    rails: int | None = None
    seals: str | None = None
    material: str | None = None
    lubricator: str | None = None

    def __post_init__(self) -> None:
        if self.blocks_per_rail is not None:
            whole("blocks_per_rail", self.blocks_per_rail, 1, _MAX_BLOCKS)
        if self.rails is not None:
            whole("rails", self.rails, 1, len(_ROMAN))
        if self.rail_length_mm is not None:
            whole("rail_length_mm", self.rail_length_mm, 10, _MAX_RAIL_MM)
            blocks_mm = (self.blocks_per_rail or 1) * (self.block.length_mm or 0)
            if self.rail_length_mm < blocks_mm:
                raise OutOfRange(
                    f"rail_length_mm is {self.rail_length_mm}, but the blocks of "
                    f"{self.block.code} take {blocks_mm:g} mm."
                )
        _known_class(self.block, "accuracy", self.accuracy)
        _known_class(self.block, "preload", self.preload)

    @property
    def options(self) -> dict[str, int | str | None]:
        return {field.name: getattr(self, field.name) for field in fields(self)[1:]}

    @property
    def as_part(self) -> Block:
        """The block as calculations take it."""
        added = " ".join(part for part in (self.seals, self.lubricator) if part and part != "UU")
        ordered = {
            "preload": self.preload,
            "accessories": added,
            "ordered_rails": self.rails,
            "ordered_blocks_per_rail": self.blocks_per_rail,
            "ordered_rail_length_mm": self.rail_length_mm,
        }
        return self.block.model_copy(update=ordered | (_WITH_E2 if self.lubricator else {}))


@dataclass(frozen=True)
class RailOrder:
    """An ISB rail."""

    rail: Rail
    length_mm: int
    treatment: str | None
    accuracy: str | None


def _known_class(block: Block, name: Literal["accuracy", "preload"], given: str | None) -> None:
    if given is None:
        return
    if name == "accuracy":
        classes = [row.accuracy for row in tables.rows_for(block, tables.Accuracy)]
    else:
        classes = [row.preload for row in tables.rows_for(block, tables.PreloadClass)]
    if given not in classes:
        known = ", ".join(classes) or "none"
        raise NotAvailable(
            f"{name} {given[:20]!r} is not a class of {block.code}, which has {known}."
        )


def _tail_pattern(block: Block) -> re.Pattern[str] | None:
    if block.folder is None:
        return None
    if block.maker == "NISE":
        return _NISE_MINIATURE if block.series in ("M", "MW") else _NISE
    return {"BR": _BR, "ISB": _ISB}.get(block.maker)


def blocks_that_start(key: str) -> list[Block]:
    """The built-in blocks whose code a normalised text starts with, longest first."""
    found = (builtin_blocks().get(key[:end]) for end in range(min(len(key), 20), 0, -1))
    return [block for block in found if block]


def parse_block_order(code: str) -> GuideOrder | None:
    """None if the text is not an order code of exactly one built-in block.

    >>> order = parse_block_order("BR 25 HA 2 L500 P Z1 II")
    >>> order.block.code, order.rail_length_mm, order.preload, order.rails
    ('BR25HA', 500, 'Z1', 2)
    """
    key = current_code(normalise(code))
    readings = [
        (block, match)
        for block in blocks_that_start(key)
        if (pattern := _tail_pattern(block))
        and (match := pattern.fullmatch(key[len(normalise(block.code)) :]))
    ]
    if len(readings) != 1:
        return None
    block, match = readings[0]
    text = {
        name: value for name, value in match.groupdict().items() if value and _OPEN not in value
    }
    return GuideOrder(
        block,
        int(text["blocks_per_rail"]) if "blocks_per_rail" in text else None,
        int(text["rail_length_mm"]) if "rail_length_mm" in text else None,
        text.get("accuracy"),
        text.get("preload"),
        _ROMAN.index(text["rails"]) + 1 if "rails" in text else None,
        text.get("seals"),
        text.get("material"),
        text.get("lubricator"),
    )


def write_block_order(order: GuideOrder) -> str:
    """The code, with ? in each of BR's fields that is still open."""
    block = order.block
    given = [name for name, value in order.options.items() if value is not None]
    pattern = _tail_pattern(block)
    if pattern is _BR:
        if order.seals:
            raise NotAvailable("seals has no place in a BR order code.")
        words = [
            re.sub(r"(\d+)", r" \1 ", block.code),
            str(order.blocks_per_rail or _OPEN),
            f"L{order.rail_length_mm or _OPEN}",
            order.accuracy or _OPEN,
            order.preload or f"Z{_OPEN}",
        ]
        return " ".join([*words, _ROMAN[order.rails - 1]] if order.rails else words)
    writable = ("seals",) if pattern in (_ISB, _NISE) else ()
    if unwritable := [name for name in given if name not in writable]:
        raise NotAvailable(
            f"{', '.join(unwritable)} cannot be written for {block.code}, as xlsizer does not have "
            f"that part of {block.maker}'s order code; give it to the maker in words."
        )
    return f"{block.code} {order.seals}" if order.seals else block.code


def _isb_rails() -> dict[str, Rail]:
    return next(rails_of(maker) for maker in makers("guide") if maker.maker == "ISB")


def parse_rail_order(code: str) -> RailOrder | None:
    """
    >>> parse_rail_order("R 25 200 E H").length_mm
    200
    """
    match = _ISB_RAIL.fullmatch(normalise(code))
    if match is None or match["rail"] not in _isb_rails():
        return None
    accuracy = None if match["accuracy"] == _OPEN else match["accuracy"]
    return RailOrder(
        _isb_rails()[match["rail"]], int(match["length"]), match["treatment"], accuracy
    )


def write_rail_order(
    block: Block, length_mm: int, accuracy: str | None = None, fixing: Fixing = "top"
) -> str:
    """The code of an ISB block's rail, with no surface treatment."""
    if _tail_pattern(block) is not _ISB:
        raise NotAvailable(
            f"part {block.code} is made by {block.maker}, and xlsizer has a rail's order code for "
            "ISB only."
        )
    if fixing not in ("top", "bottom"):
        raise WrongType(f"fixing must be top or bottom, not {fixing!r}.")
    _known_class(block, "accuracy", accuracy)
    longest_mm = int(block.rail.max_length_mm or _MAX_RAIL_MM)
    whole("length_mm", length_mm, int(block.length_mm or 10), longest_mm)
    kind = block.series if fixing == "top" else _ISB_BOTTOM_FIXED[block.series]
    return f"{kind} {block.size} {length_mm} {accuracy or _OPEN}"
