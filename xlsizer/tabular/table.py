"""A table as it was read. A cell is judged when it is asked for, so an unused one does no harm."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from xlsizer.errors import WrongType
from xlsizer.tabular.grid import Line, RawCell, Unusable, as_text
from xlsizer.tabular.numbers import DecimalMark, readings, split_unit
from xlsizer.words import msg, verbatim


def placed(place: str, column: str, cause: str) -> str:
    if column:
        return msg("{place}, column {column}: {cause}", place=place, column=column, cause=cause)
    return verbatim("{place}: {cause}", place=place, cause=cause)


def table_name(path: Path, sheet: str) -> str:
    return msg("{file}, sheet {sheet}", file=path.name, sheet=sheet) if sheet else path.name


class CellProblem(WrongType):
    """A cell or row that cannot be used. The message names file, row and column."""

    def __init__(self, place: str, column: str, cause: str) -> None:
        super().__init__(placed(place, column, cause))
        self.column = column
        self.cause = cause


class AmbiguousNumber(CellProblem):
    """A figure such as 14.700, in a file that does not show its decimal mark."""


@dataclass(frozen=True)
class TableRow:
    """One row under the header. If it has a ``problem``, reading any of its cells raises that."""

    row_number: int
    source: str
    problem: str
    _cells: Mapping[str, RawCell]
    _marks: Mapping[str, DecimalMark | None] = field(repr=False)

    @property
    def place(self) -> str:
        return msg("{table}, row {row}", table=self.source, row=self.row_number)

    def with_cell(self, column: str, text: str) -> "TableRow":
        return replace(self, _cells={**self._cells, column: text})

    def as_written(self, column: str) -> str:
        """The cell for showing back to its author; never raises, and is "" for a date or error."""
        return as_text(self._cells.get(column, ""))

    def as_shown(self, column: str) -> str:
        """The same with a date or an error spelt out, for copying the cell to another table."""
        cell = self._cells.get(column, "")
        return cell.shown if isinstance(cell, Unusable) else as_text(cell)

    def text(self, column: str) -> str:
        """The cell as trimmed text, "" if empty. A code such as 007 or 1E5 stays as it is."""
        return as_text(self._usable(column))

    def number(self, column: str) -> float | None:
        """The cell as a number, None if empty."""
        value = self.value(column)
        if isinstance(value, str | bool):
            cause = msg("{text!r} is not a number.", text=self.text(column))
            raise CellProblem(self.place, column, cause)
        return value

    def value(self, column: str) -> float | str | bool | None:
        """The cell as a number if it is one, else as it stands; None if empty.

        The number in a text such as "14.700 N" is rewritten so that it reads one way only.
        """
        cell = self._usable(column)
        if not isinstance(cell, str):
            return cell
        digits, unit = split_unit(cell)
        found = readings(digits)
        if not found or (unit and digits.isdigit()):
            return cell or None
        number = self._choose(column, digits, found)
        return f"{_one_way(number)} {unit}" if unit else number

    def _usable(self, column: str) -> str | float | bool:
        if self.problem:
            raise CellProblem(self.place, "", self.problem)
        cell = self._cells[column]
        if isinstance(cell, Unusable):
            raise CellProblem(self.place, column, cell.why)
        return cell

    def _choose(self, column: str, digits: str, found: dict[DecimalMark, float]) -> float:
        values = sorted(set(found.values()), key=abs)
        if len(values) == 1:
            return values[0]
        if mark := self._marks.get(column):
            return found[mark]
        small, large = values
        cause = msg(
            "{digits} could mean {small:g} or {large:g}, and the file's other numbers do not "
            "settle which; write {digits}0 for the first or {large:g} for the second.",
            digits=digits,
            small=small,
            large=large,
        )
        raise AmbiguousNumber(self.place, column, cause)


def _one_way(number: float) -> str:
    text = f"{number:.15g}"
    return text + "0" if len(set(readings(text).values())) > 1 else text


@dataclass(frozen=True)
class Table:
    """``header`` holds the named columns; ``notes`` says what was assumed or left out."""

    path: Path
    sheet: str
    separator: str
    header_row: int
    header: tuple[str, ...]
    rows: tuple[TableRow, ...]
    notes: tuple[str, ...]
    above: tuple[Line, ...] = ()
    """The rows above the header."""
