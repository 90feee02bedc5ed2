"""The kinds of argument, and how each reads what a cell holds."""

import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, lru_cache
from math import isfinite
from typing import Any, ClassVar

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.functions.cells import Value, is_blank
from xlsizer.functions.units import parse_quantity, unit_of_name
from xlsizer.mechanics.validate import not_one_of
from xlsizer.sizing.rules import AUTO, OMITTED
from xlsizer.words import ENGLISH, languages, msg, verbatim

REQUIRED: Any = object()

_YES = ("true", "yes", "y", "1", "vero", "si", "sì")
_NO = ("false", "no", "n", "0", "falso")
_STARTS_AS_NUMBER = re.compile(r"\s*[+\-−]?[.,]?\d")


def shown(cell: Value) -> str:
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
                msg("{name} must be a number, not {value}.", name=self.name, value=shown(value))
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
                msg("{name} must be text, not {value}.", name=self.name, value=shown(value))
            )
        return f"{value:.15g}"


@lru_cache(maxsize=1024)
def as_key(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", text.strip().casefold())


@dataclass(frozen=True)
class Choice(Text):
    """One of some words, whatever its case, and with spaces, hyphens and underscores alike."""

    options: Sequence[str] = ()

    @cached_property
    def _by_key(self) -> dict[str, str]:
        return {as_key(option): option for option in self.options}

    def _convert(self, value: Value) -> Any:
        text = super()._convert(value)
        option = self._by_key.get(text) or self._by_key.get(as_key(text))
        if option is None:
            raise WrongType(not_one_of(self.name, self.options, shown(value)))
        return option


class Language(Text):
    """The language of the words in the result. The function's own code never sees it."""

    def _convert(self, value: Value) -> Any:
        return Choice(self.name, self.help, languages()).read(value)


LANGUAGE = Language("language", 'Language of the words in the result, as "it".', default=ENGLISH)


class Flag(Argument):
    """TRUE or FALSE, yes or no, 1 or 0."""

    def _convert(self, value: Value) -> Any:
        word = shown(value).strip('" ').casefold()
        if word not in _YES + _NO:
            raise WrongType(
                msg(
                    "{name} must be TRUE or FALSE, not {value}.",
                    name=self.name,
                    value=shown(value),
                )
            )
        return word in _YES


class Raw(Argument):
    """Whatever the cell or range holds, errors and blanks included."""

    takes_range = True

    def read(self, value: Value) -> Any:
        return self._when_blank() if value is None else value
