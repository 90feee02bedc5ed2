"""From the text over a column, a short name or a maker's long heading, to its field and unit."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from xlsizer.catalog.own.marks import without_footnotes
from xlsizer.catalog.own.quantities import Column, Quantity, squeezed
from xlsizer.tabular.headers import TIER

TWO_UNITS = "?"

_LONGEST = 200
_UNIT_WORDS = 5
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LOOSE_SUBSCRIPT = re.compile(r"\b([MC])[ _]([RPY]|0[LTa]?|[LTa])\b")
# Makers' symbols, and not metres, grams or degrees.
_SYMBOLS = ("M", "G", "C", "c", "C0", "c0")
_NAME_THEN_SYMBOL = re.compile(r"[a-z] [MG]$")
# An upper heading with one of these changes what the heading under it means.
_QUALIFIERS = {"rail", "pull", "lateral", "pair", "dynamic", "nut", "brake"}


class Header(NamedTuple):
    """`is_name` is False for a long heading, which was read word by word."""

    column: Column
    unit: str
    words: tuple[str, ...] = ()
    is_name: bool = True
    units_given: int = 0

    @property
    def has_unit(self) -> bool:
        """Or needs none."""
        return bool(self.unit) or "" in _units(self.column)


class _Tier(NamedTuple):
    words: tuple[str, ...]
    unit: str


def _units(column: Column) -> Mapping[str, float]:
    return column.kind.factors if isinstance(column.kind, Quantity) else {"": 1.0}


class Headings:
    """The headings of one kind of part."""

    def __init__(
        self, columns: Iterable[Column], terms: Mapping[str, str], required: Iterable[str]
    ) -> None:
        self._required = set(required)
        self._names = {name: column for column in columns for name in column.names.split()}
        self._units = {unit for column in self._names.values() for unit in _units(column)} - {""}
        self._terms = {word: key.split() for key, words in terms.items() for word in words.split()}
        self._printed = {
            frozenset(phrase.split()): column
            for column in self._names.values()
            for phrase in filter(None, column.printed.split(","))
        }
        self.header_of = lru_cache(maxsize=4096)(self._header_of)

    def recognise(self, texts: Iterable[str]) -> dict[str, Header]:
        """The headings that name a field. A short name with its unit outranks a long heading."""
        found = {text: header for text in texts if (header := self.header_of(text))}
        words = {word for header in found.values() for word in header.words}
        named = {h.column.field for h in found.values() if h.is_name and h.has_unit}
        return {
            text: header
            for text, header in found.items()
            if (header.is_name or self._adds_to(named, header))
            and ("my" not in header.words or {"mr", "mp"} <= words)
        }

    def _adds_to(self, named: set[str], header: Header) -> bool:
        # "Pitch" with no unit could be anything; a missing unit of C is worth an error.
        field = header.column.field
        return field not in named and (header.has_unit or field in self._required)

    def _header_of(self, text: str) -> Header | None:
        if len(text) > _LONGEST:
            return None
        if TIER not in text and not _NAME_THEN_SYMBOL.search(text):
            key = squeezed(text)
            for end in range(len(key), 0, -1):
                name, unit = key[:end], key[end:]
                if (column := self._names.get(name)) and (not unit or unit in _units(column)):
                    return Header(column, unit, (name,), True, bool(unit))
        tiers = text.split(TIER)
        return self._long(tiers) or self._long([without_footnotes(tier) for tier in tiers])

    def _long(self, texts: list[str]) -> Header | None:
        """An upper heading that spreads over columns that are not its own is left off."""
        tiers = [self._tier(text) for text in texts]
        for top in range(len(tiers)):
            words = tuple(word for tier in tiers[top:] for word in tier.words)
            if column := self._names.get("".join(words)) or self._column(words):
                if not isinstance(column.kind, Quantity):
                    return Header(column, "", words, False)
                left_off = self._meaning(word for tier in tiers[:top] for word in tier.words)
                if (left_off & _QUALIFIERS) - self._meaning(words):
                    return None
                above = [tier.unit for tier in tiers[:top] if tier.unit]
                own = [tier.unit for tier in tiers[top:] if tier.unit]
                return _with_unit(column, words, own or above[-1:], bool(own or not left_off))
        return None

    def _meaning(self, words: Iterable[str]) -> frozenset[str]:
        return frozenset(term for word in words for term in self._terms.get(word, ()))

    def _column(self, words: tuple[str, ...]) -> Column | None:
        if not all(word in self._terms for word in words):
            return None
        return self._printed.get(self._meaning(words) - {"symbol"})

    def _tier(self, text: str) -> _Tier:
        """A unit stands in brackets, or at the end."""
        text = unicodedata.normalize("NFKD", text)
        for match in _BRACKETS.finditer(text):
            if (unit := squeezed(match[1])) in self._units and match[1] not in _SYMBOLS:
                return _Tier(_folded(_words(text.replace(match[0], " "))), unit)
        words = _words(text)
        for start in range(max(len(words) - _UNIT_WORDS, 0), len(words)):
            tail = "".join(words[start:])
            if squeezed(tail) in self._units and (tail not in _SYMBOLS or "°" in text):
                return _Tier(_folded(words[:start]), squeezed(tail))
        return _Tier(_folded(words), "")


def _words(text: str) -> list[str]:
    plain = "".join(letter for letter in text if not unicodedata.combining(letter))
    return re.findall(r"[^\W_]+", _LOOSE_SUBSCRIPT.sub(r"\1\2", plain))


def _folded(words: list[str]) -> tuple[str, ...]:
    return tuple(word.casefold() for word in words)


def _with_unit(
    column: Column, words: tuple[str, ...], units: list[str], is_its_own: bool
) -> Header | None:
    """`units` run from the top down. One that does not fit shows another figure, as C in mm."""
    if not units or not is_its_own:
        return Header(column, "", words, False) if not units or "" in _units(column) else None
    if units[-1] not in _units(column):
        return None
    factors = {_units(column)[unit] for unit in units if unit in _units(column)}
    return Header(column, units[-1] if len(factors) == 1 else TWO_UNITS, words, False, len(units))
