"""A formula in one spelling, whether xlsizer, Excel or Calc has stored it."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.engine.program import formula_text
from xlsizer.spreadsheet.formulas.syntax import (
    Call,
    Corner,
    Token,
    Unsupported,
    corners,
    is_sign,
    tokens,
)
from xlsizer.spreadsheet.workbook import Workbook

STORED_PREFIX = re.compile(r"(?:_xl(?:fn|ws|udf|pm)\.)+", re.IGNORECASE)
_ROW_END = re.compile(r'("[^"]*")|;')


def bare_name(call: Call | Token) -> str:
    """A function's name without what Excel and Calc add to it in the file."""
    name = STORED_PREFIX.sub("", call.name if isinstance(call, Call) else call.text).upper()
    return name.rpartition(".")[2] if call.prefix else name


def stored_text(book: Workbook, cell: Address) -> str:
    with suppress(Unsupported):
        return formula_text(book.formulas[cell], cell)
    return book.formulas[cell].text


class Outline(NamedTuple):
    """A formula with its cell references set apart."""

    shape: str
    ends: tuple[Corner, ...]

    def filling(self, bottom: int, right: int) -> "Outline":
        return Outline(f"{{{self.shape}}}", (*self.ends, Corner(bottom, right, True, True)))


@lru_cache(maxsize=16_384)
def outline(text: str) -> Outline:
    try:
        found = list(_without_intersections(tokens(text)))
        shape = " ".join(map(_spelling, found))
    except Unsupported:
        return Outline(text, ())
    shape = shape.replace("TRUE( )", "TRUE").replace("FALSE( )", "FALSE")
    return Outline(shape, tuple(c for t in found if t.kind == "range" for c in corners(t.text)))


def _without_intersections(found: Iterable[Token]) -> Iterator[Token]:
    """Excel 365 spells out, as @ or SINGLE(...), the intersection that a plain formula implies."""
    dropped = []
    for token in found:
        if token.kind == "call" or is_sign(token, "("):
            dropped.append(bare_name(token) == "SINGLE")
            if dropped[-1]:
                continue
        elif is_sign(token, "@") or (is_sign(token, ")") and dropped and dropped.pop()):
            continue
        yield token


def _spelling(token: Token) -> str:
    match token.kind:
        case "call":
            return f"{bare_name(token)}("
        case "number":
            return f"{float(token.text):.14g}"
        case "text":
            return token.text
        case "array":
            # A row ends in ";", which is no token of a formula.
            items = tokens(_ROW_END.sub(lambda match: match[1] or ":", token.text[1:-1]))
            return "{" + " ".join(map(_spelling, items)) + "}"
    text = "@" * len(corners(token.text)) if token.kind == "range" else token.text.upper()
    return f"{token.prefix}!{text}" if token.prefix not in (None, "[0]") else text


def sheet_outlines(book: Workbook, sheet: str) -> dict[Address, Outline]:
    """In reading order. An array's last cell counts as one more reference."""
    found = {}
    for cell in sorted(cell for cell in book.formulas if cell[0] == sheet):
        found[cell] = outline(stored_text(book, cell))
        if (area := book.formulas[cell].area) and area.size > 1:
            found[cell] = found[cell].filling(area.bottom, area.right)
    return found
