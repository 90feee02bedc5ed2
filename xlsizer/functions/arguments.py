"""The kinds of argument, and how each reads what a cell holds."""

import re
from collections.abc import Collection, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from itertools import pairwise
from math import isfinite
from typing import Any, ClassVar

from xlsizer.errors import OutOfRange, WrongType, nearest
from xlsizer.functions.cells import Cell, Value, as_grid, is_blank
from xlsizer.functions.units import parse_quantity, unit_of_name
from xlsizer.mechanics.validate import not_one_of
from xlsizer.sizing.rules import AUTO, OMITTED
from xlsizer.words import ENGLISH, join, languages, msg, verbatim

REQUIRED: Any = object()

_YES = ("true", "yes", "y", "1", "vero", "si", "sì")
_NO = ("false", "no", "n", "0", "falso")
_STARTS_AS_NUMBER = re.compile(r"\s*[+\-−]?[.,]?\d")


def _shown(cell: Value) -> str:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float | int):
        return verbatim("{number:g}", number=cell)
    return f'"{str(cell)[:40]}"'


@dataclass(frozen=True)
class Argument:
    """An argument without a default is required. Its unit is the ending of its name."""

    name: str
    help: str
    _: KW_ONLY
    default: Any = REQUIRED

    takes_range: ClassVar[bool] = False
    """False: a range is broadcast, one call a cell."""

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    @cached_property
    def unit(self) -> str:
        return unit_of_name(self.name)

    def read(self, value: Value) -> Any:
        return self._when_blank() if is_blank(value) else self._convert(value)

    def _when_blank(self) -> Any:
        if self.default is REQUIRED:
            raise WrongType(msg("{name} is required, but is blank.", name=self.name))
        return self.default

    def _convert(self, value: Value) -> Any:
        raise NotImplementedError


class Number(Argument):
    """A number, or text with a unit."""

    def read(self, value: Value) -> Any:
        if type(value) is float and isfinite(value):
            return value
        return super().read(value)

    def _convert(self, value: Value) -> Any:
        if isinstance(value, str):
            value = parse_quantity(value, self.unit, self.name)
        if isinstance(value, bool) or not isinstance(value, float | int):
            raise WrongType(
                msg("{name} must be a number, not {value}.", name=self.name, value=_shown(value))
            )
        if not isfinite(value):
            raise OutOfRange(msg("{name} must be a finite number.", name=self.name))
        return float(value)


@dataclass(frozen=True)
class Measure(Number):
    """A number whose unit is not the ending of its name."""

    in_unit: str = ""

    @cached_property
    def unit(self) -> str:
        return self.in_unit


class NumberOrCode(Measure):
    """A number, or a part code, which is passed on as text."""

    def _convert(self, value: Value) -> Any:
        if not isinstance(value, str):
            return super()._convert(value)
        if _STARTS_AS_NUMBER.match(value):
            return super()._convert(value)
        return value.strip()


class FactorOrAuto(Number):
    """A number, or "auto" for the rules' factor. `rules.OMITTED` is the released default."""

    def _convert(self, value: Value) -> Any:
        if isinstance(value, str) and value.strip().casefold() == AUTO:
            return AUTO
        return value if value is OMITTED else super()._convert(value)


class Integer(Number):
    """A whole number."""

    def read(self, value: Value) -> Any:
        number = super().read(value)
        if isinstance(number, float) and not number.is_integer():
            raise OutOfRange(
                msg("{name} must be a whole number, not {value:g}.", name=self.name, value=number)
            )
        return number if number is None else int(number)


class Text(Argument):
    """Text; a number is taken as it is written."""

    def _convert(self, value: Value) -> Any:
        if isinstance(value, str):
            return value.strip()
        if isinstance(value, bool) or not isinstance(value, float | int):
            raise WrongType(
                msg("{name} must be text, not {value}.", name=self.name, value=_shown(value))
            )
        return f"{value:.15g}"


def _key(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", text.strip().casefold())


@dataclass(frozen=True)
class Choice(Text):
    """One of some words, whatever its case, and with spaces, hyphens and underscores alike."""

    options: Sequence[str] = ()

    @cached_property
    def _by_key(self) -> dict[str, str]:
        return {_key(option): option for option in self.options}

    def _convert(self, value: Value) -> Any:
        text = super()._convert(value)
        option = self._by_key.get(text) or self._by_key.get(_key(text))
        if option is None:
            raise WrongType(not_one_of(self.name, self.options, _shown(value)))
        return option


class Language(Text):
    """The language of the words in the result. The function's own code never sees it."""

    def _convert(self, value: Value) -> Any:
        return Choice(self.name, self.help, languages()).read(value)


LANGUAGE = Language("language", 'Language of the words in the result, as "it".', default=ENGLISH)


class Flag(Argument):
    """TRUE or FALSE, yes or no, 1 or 0."""

    def _convert(self, value: Value) -> Any:
        word = _shown(value).strip('" ').casefold()
        if word not in _YES + _NO:
            raise WrongType(
                msg(
                    "{name} must be TRUE or FALSE, not {value}.",
                    name=self.name,
                    value=_shown(value),
                )
            )
        return word in _YES


class Raw(Argument):
    """Whatever the cell or range holds, errors and blanks included."""

    takes_range = True

    def read(self, value: Value) -> Any:
        return self._when_blank() if value is None else value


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
            name = _key(str(cell))
            if name in known and name != _key(str(row[0])) and not is_blank(value):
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
            name = _key(row[0])
            if name not in known:
                closest = ", ".join(nearest(name, known))
                raise WrongType(
                    msg(
                        "{name} has no setting {key}; the nearest are {nearest}.",
                        name=self.name,
                        key=_shown(row[0]),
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
