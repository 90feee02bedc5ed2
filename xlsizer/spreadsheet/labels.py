"""What to call a cell, and how to show its value, in a message for people."""

from functools import cached_property

from xlsizer.functions.cells import Cell, CellError
from xlsizer.spreadsheet.addresses import Address, CellIndex, full_name
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.words import msg, verbatim

_MAX_LENGTH = 60
_MAX_NAMED_CELLS = 1000
_BESIDE = 2


def shown(value: Cell) -> str:
    """A value in a message, where text has to be told from a number."""
    if isinstance(value, str):
        return f'"{_short(value)}"'
    if isinstance(value, bool):
        return msg("TRUE") if value else msg("FALSE")
    if isinstance(value, float):
        return verbatim("{number:.15g}", number=value + 0.0)
    return msg("blank") if value is None else plain(value)


def plain(value: Cell) -> str:
    """A value as a cell shows it, to all 15 digits."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, CellError):
        return value.code
    return f"{value + 0.0:.15g}" if isinstance(value, float) else value or ""


def _short(text: str) -> str:
    text = "".join(letter if letter.isprintable() else " " for letter in text[: _MAX_LENGTH + 1])
    return text if len(text) <= _MAX_LENGTH else text[: _MAX_LENGTH - 1] + "…"


class Labels:
    def __init__(self, book: Workbook) -> None:
        self._book = book

    def of(self, address: Address) -> str:
        """The cell's name, else the text beside it, else the heading above it, else nothing."""
        if address in self._names:
            return self._names[address]
        formula = self._book.formulas.get(address)
        if formula and formula.text in self._book.names:  # it only repeats a named cell
            return formula.text
        sheet, row, column = address
        beside = ((sheet, row, column - step) for step in range(1, _BESIDE + 1))
        label = next((c for c in beside if c in self._texts), None) or self._index.above(address)
        return _short(str(self._book.stored[label]).strip()) if label else ""

    def place(self, address: Address) -> str:
        """Such as ``Axis!B2 (in_load_n)``."""
        label = self.of(address)
        return f"{full_name(address)} ({label})" if label else full_name(address)

    @cached_property
    def _names(self) -> dict[Address, str]:
        largest_first = sorted(self._book.names.items(), key=lambda item: -item[1].size)
        return {
            cell: name
            for name, area in largest_first
            if area.size <= _MAX_NAMED_CELLS and not name.startswith("xlsizer_")
            for cell in area.cells()
        }

    @cached_property
    def _texts(self) -> set[Address]:
        book = self._book
        texts = {
            cell for cell, value in book.stored.items() if type(value) is str and value.strip()
        }
        return texts.difference(book.formulas, book.array_cells())

    @cached_property
    def _index(self) -> CellIndex:
        return CellIndex(self._texts)
