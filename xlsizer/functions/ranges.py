"""The kinds of argument that take a range: a vector, a table, or names and values."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

from xlsizer.errors import OutOfRange, WrongType, nearest
from xlsizer.functions.arguments import Argument, Measure, as_key, shown
from xlsizer.functions.cells import Cell, Value, as_grid, is_blank
from xlsizer.functions.units import unit_of_name
from xlsizer.words import join, msg


def _read_inside(owner: str, row: int | None, argument: Argument, cell: Cell) -> Any:
    try:
        return argument.read(cell)
    except (WrongType, OutOfRange) as error:
        place = owner if row is None else msg("{table}, row {row}", table=owner, row=row)
        raise type(error)(join(": ", [place, error.reason])) from None


@dataclass(frozen=True)
class Vector(Argument):
    """A row or column of numbers. Blanks stay None, for `paired` to skip."""

    in_unit: str = ""
    takes_range = True

    @cached_property
    def unit(self) -> str:
        return self.in_unit or unit_of_name(self.name)

    def _convert(self, value: Value) -> Any:
        grid = as_grid(value)
        if len(grid) > 1 and len(grid[0]) > 1:
            raise WrongType(msg("{name} must be one row or one column.", name=self.name))
        item = Measure(self.name, self.help, self.unit, default=None)
        numbers = [item.read(cell) for row in grid for cell in row]
        return numbers if any(number is not None for number in numbers) else self._when_blank()


def paired(**vectors: list[float | None]) -> list[list[float]]:
    """Vectors that belong together, without the places where all of them are blank."""
    (first, first_values), *others = vectors.items()
    for name, values in others:
        if len(values) != len(first_values):
            raise WrongType(
                msg(
                    "{name} has {count} cells, but {first} has {first_count}.",
                    name=name,
                    count=len(values),
                    first=first,
                    first_count=len(first_values),
                )
            )
    kept = []
    for place, row in enumerate(zip(*vectors.values(), strict=True), start=1):
        numbers = [number for number in row if number is not None]
        if len(numbers) == len(row):
            kept.append(numbers)
        elif numbers:
            blank = list(vectors)[row.index(None)]
            raise WrongType(
                msg(
                    "{name} is blank at position {place}, where it needs a value.",
                    name=blank,
                    place=place,
                )
            )
    return [list(column) for column in zip(*kept, strict=True)]


@dataclass(frozen=True)
class Table(Argument):
    """Rows with fixed columns and no header, read as a list of tuples.

    The range has at least `min_columns`; a missing or blank cell takes its column's default.
    """

    columns: Sequence[Argument] = ()
    min_columns: int = 1
    takes_range = True

    def _convert(self, value: Value) -> Any:
        rows = []
        for number, row in enumerate(as_grid(value), start=1):
            if all(map(is_blank, row)):
                continue
            if len(row) < self.min_columns or not all(map(is_blank, row[len(self.columns) :])):
                names = ", ".join(column.name for column in self.columns)
                raise WrongType(
                    msg(
                        "{name} has {count} columns, but needs at least the first "
                        "{least} of {names}, and no others.",
                        name=self.name,
                        count=len(row),
                        least=self.min_columns,
                        names=names,
                    )
                )
            cells = zip(self.columns, [*row, *[None] * len(self.columns)], strict=False)
            rows.append(tuple(_read_inside(self.name, number, *pair) for pair in cells))
        return rows or self._when_blank()


@dataclass(frozen=True)
class Settings(Argument):
    """Names in a first column and values in a second, read as a dict with every key.

    Further columns are left for units and comments. An optional one that is blank gives the
    keys' defaults.
    """

    keys: Sequence[Argument] = ()
    takes_range = True

    def _refuse_further_settings(self, row: list[Cell], known: Collection[str]) -> None:
        """A second pair beside the first must not pass for a comment."""
        for cell, value in pairwise(row[2:]):
            name = as_key(str(cell))
            if name in known and name != as_key(str(row[0])) and not is_blank(value):
                raise WrongType(
                    msg(
                        "{name} has {key} in a further column; give one setting a row.",
                        name=self.name,
                        key=name,
                    )
                )

    def read(self, value: Value) -> Any:
        known = {key.name: key for key in self.keys}
        given: dict[str, Cell] = {}
        for row in as_grid(value):
            if len(row) > 2:
                self._refuse_further_settings(row, known)
            if all(map(is_blank, row[:2])):
                continue
            if len(row) < 2 or not isinstance(row[0], str) or is_blank(row[0]):
                raise WrongType(
                    msg("{name} needs a name and then a value in each row.", name=self.name)
                )
            name = as_key(row[0])
            if name not in known:
                closest = ", ".join(nearest(name, known))
                raise WrongType(
                    msg(
                        "{name} has no setting {key}; the nearest are {nearest}.",
                        name=self.name,
                        key=shown(row[0]),
                        nearest=closest,
                    )
                )
            if name in given:
                raise WrongType(msg("{name} gives {key} twice.", name=self.name, key=name))
            given[name] = row[1]
        if not given:
            self._when_blank()
        return {
            key.name: _read_inside(self.name, None, key, given.get(key.name)) for key in self.keys
        }
