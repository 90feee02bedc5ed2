"""Reading and writing the guide makers' order codes, as far as their catalogues define them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cache
from typing import Literal, TypeAlias

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.data import builtin_block, builtin_blocks, current_code, rails_of
from xlsizer.catalog.guides.models import Block, Rail
from xlsizer.catalog.makers import Maker, makers
from xlsizer.errors import NotAvailable, OutOfRange
from xlsizer.mechanics.validate import one_of, whole
from xlsizer.words import msg

Fixing: TypeAlias = Literal["top", "bottom"]

SEALS = ("ZZ", "DD", "KK")
_LONGEST_CODE = 20
_MAX_BLOCKS = 99
_MAX_RAIL_MM = 99_999
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_OPEN = "?"
# These fit inside the catalogue length.
_STANDARD_SEALS = (None, "UU", "SS")
_FIELD = re.compile(r"\{(\w+):?([^}]*)\}")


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
                    msg(
                        "rail_length_mm is {length}, but the blocks of {code} take {needed:g} mm.",
                        length=self.rail_length_mm,
                        code=self.block.code,
                        needed=blocks_mm,
                    )
                )
        _known_class(self.block, "accuracy", self.accuracy)
        _known_class(self.block, "preload", self.preload)

    @property
    def options(self) -> dict[str, int | str | None]:
        return {field.name: getattr(self, field.name) for field in fields(self)[1:]}

    @property
    def as_part(self) -> Block:
        """The block as calculations take it."""
        seals = "" if self.seals in _STANDARD_SEALS else self.seals or ""
        ordered: dict[str, object] = {
            "preload": self.preload,
            "accessories": " ".join(filter(None, (seals, self.lubricator))),
            "ordered_rails": self.rails,
            "ordered_blocks_per_rail": self.blocks_per_rail,
            "ordered_rail_length_mm": self.rail_length_mm,
        }
        if self.lubricator:
            lengths = tables.rows_for(self.block, tables.LubricatorLength)
            printed = (row.length_mm for row in lengths if row.seals == seals)
            ordered["ordered_length_mm"] = next(printed, None)
            if (form := _form(self.block)) and form.lubricator_max_temp_c:
                ordered |= {"max_temp_c": form.lubricator_max_temp_c, "series_source": form.source}
        return self.block.model_copy(update=ordered)


@dataclass(frozen=True)
class RailOrder:
    """A rail that is ordered by itself."""

    rail: Rail
    length_mm: int
    treatment: str | None
    accuracy: str | None
    maker: str


def _known_class(block: Block, name: Literal["accuracy", "preload"], given: str | None) -> None:
    if given is None or (name == "accuracy" and not tables.table(block.folder, tables.Accuracy)):
        return
    if name == "accuracy":
        classes = [row.accuracy for row in tables.rows_for(block, tables.Accuracy)]
    else:
        classes = [row.preload for row in tables.rows_for(block, tables.PreloadClass)]
    if given not in classes:
        raise tables.not_a_class(block, name, given, classes)


def _form(block: Block) -> tables.OrderCode | None:
    return next(iter(tables.rows_for(block, tables.OrderCode)), None)


def blocks_that_start(key: str) -> list[Block]:
    """The built-in blocks whose code a normalised text starts with, longest first."""
    found = (builtin_blocks().get(key[:end]) for end in range(min(len(key), _LONGEST_CODE), 0, -1))
    return [block for block in found if block]


def _readings(key: str) -> Iterator[tuple[Block, dict[str, str]]]:
    """Each way to read a normalised text as a block and the fields that it settles."""
    for end in range(min(len(key), _LONGEST_CODE), 0, -1):
        block = builtin_block(key[:end])
        form = _form(block) if block else None
        if form is None or not (match := re.fullmatch(form.tail, key[end:], re.ASCII)):
            continue
        text = {
            name: text for name, text in match.groupdict().items() if text and _OPEN not in text
        }
        if block and not block.stainless:
            block = builtin_block(key[:end] + text.get("stainless", ""))
        if (
            block
            and (block.stainless or "stainless_rail" not in text)
            and text.get("rails") in (None, *_ROMAN)
        ):
            yield block, text


def parse_block_order(code: str) -> GuideOrder | None:
    """None if the text is not an order code of exactly one built-in block.

    >>> order = parse_block_order("BR 25 HA 2 L500 P Z1 II")
    >>> order.block.code, order.rail_length_mm, order.preload, order.rails
    ('BR25HA', 500, 'Z1', 2)
    """
    readings = list(_readings(current_code(normalise(code))))
    if len({block.code for block, _ in readings}) != 1:
        return None
    block, text = readings[0]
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
    """The code, with ? in each field that it must have and that is still open."""
    block, form = order.block, _form(order.block)
    written = form.written if form else "{code}"
    given = {name: str(value) for name, value in order.options.items() if value is not None}
    places = dict(_FIELD.findall(written))
    if unwritable := [name for name in given if name not in places]:
        raise NotAvailable(
            msg(
                "{fields} cannot be written for {code}, as xlsizer does not have "
                "that part of {maker}'s order code; give it to the maker in words.",
                fields=", ".join(unwritable),
                code=block.code,
                maker=block.maker,
            )
        )
    given |= {"code": block.code, "spaced_code": re.sub(r"(\d+)", r" \1 ", block.code)}
    if order.rails:
        given["rails"] = _ROMAN[order.rails - 1]
    return _FIELD.sub(lambda field: given.get(field[1], field[2]), written).strip()


@cache
def _rail_tails() -> dict[Maker, str]:
    """The makers whose rails have an order code of their own."""
    forms = (
        (m, form) for m in makers("guide") for form in tables.table(m.folder, tables.OrderCode)
    )
    return {maker: form.rail_tail for maker, form in forms if form.rail_tail}


def parse_rail_order(code: str) -> RailOrder | None:
    """
    >>> parse_rail_order("R 25 200 E H").length_mm
    200
    """
    key = normalise(code)
    for maker, tail in _rail_tails().items():
        for name, rail in rails_of(maker).items():
            if key.startswith(name) and (match := re.fullmatch(tail, key[len(name) :], re.ASCII)):
                accuracy = None if match["accuracy"] == _OPEN else match["accuracy"]
                return RailOrder(
                    rail, int(match["length"]), match["treatment"], accuracy, maker.maker
                )
    return None


def write_rail_order(
    block: Block, length_mm: int, accuracy: str | None = None, fixing: Fixing = "top"
) -> str:
    """The code of a block's rail, with no surface treatment."""
    form = _form(block)
    if form is None or not form.rail_tail:
        raise NotAvailable(
            msg(
                "part {code} is made by {maker}, and xlsizer has a rail's order code for "
                "{known} only.",
                code=block.code,
                maker=block.maker,
                known=", ".join(maker.maker for maker in _rail_tails()),
            )
        )
    kinds = {"top": form.top_rail, "bottom": form.bottom_rail}
    kind = kinds[one_of("fixing", fixing, kinds)]
    _known_class(block, "accuracy", accuracy)
    longest_mm = int(block.rail.max_on_request_mm or block.rail.max_length_mm or _MAX_RAIL_MM)
    whole("length_mm", length_mm, int(block.length_mm or 10), longest_mm)
    return f"{kind} {block.size} {length_mm} {accuracy or _OPEN}"
