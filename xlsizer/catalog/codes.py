"""Comparing part codes as people type them."""

import heapq
import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise, zip_longest
from math import log
from typing import NamedTuple

from xlsizer.errors import NotAvailable
from xlsizer.words import msg

_SEPARATORS = re.compile(r"[\s\-\u2010-\u2015\u2212]+")
_MAX_COMPARED = 40
_SHORTLIST = 30


def normalise(code: str) -> str:
    """A code without case, spaces or hyphens."""
    return _SEPARATORS.sub("", code).upper()


class _Spelling(NamedTuple):
    key: str
    pairs: frozenset[tuple[str, str]]
    letters: str
    numbers: tuple[int, ...]


@lru_cache(maxsize=16384)
def _spelling(code: str) -> _Spelling:
    key = re.sub(r"(?<=\d)O", "0", normalise(code))
    numbers = tuple(map(int, re.findall(r"[0-9]+", key)))
    return _Spelling(key, frozenset(pairwise(f"^{key}$")), re.sub(r"\d+", "#", key), numbers)


def _slips(typed: str, known: str) -> int:
    """Characters added, dropped, changed or swapped with a neighbour."""
    before = row = list(range(len(known) + 1))
    for i, letter in enumerate(typed, 1):
        older, before, row = before, row, [i]
        for j, other in enumerate(known, 1):
            cost = min(before[j] + 1, row[-1] + 1, before[j - 1] + (letter != other))
            if i > 1 and j > 1 and (letter, other) == (known[j - 2], typed[i - 2]):
                cost = min(cost, older[j - 2] + 1)
            row.append(cost)
    return row[-1]


def _distance(typed: _Spelling, known: _Spelling) -> tuple[float, bool, float, int]:
    """An unfinished code, or another size of the same block, is one slip away."""
    slips = _slips(typed.key, known.key)
    unfinished = known.key.startswith(typed.key) or typed.key.startswith(known.key)
    related = unfinished or typed.letters == known.letters
    sizes = zip_longest(typed.numbers, known.numbers, fillvalue=0)
    size_gap = sum(abs(log((first + 1) / (second + 1))) for first, second in sizes)
    return min(slips, 1) if related else slips, not related, 0 if unfinished else size_gap, slips


@lru_cache(maxsize=256)
def _nearest(code: str, known: tuple[str, ...], count: int) -> tuple[str, ...]:
    typed = _spelling(code)

    def likeness(name: str) -> float:
        other = _spelling(name)
        shared = len(typed.pairs & other.pairs) / len(typed.pairs | other.pairs)
        return shared + (typed.letters == other.letters) / 2

    shortlist = heapq.nlargest(_SHORTLIST, known, likeness)
    return tuple(sorted(shortlist, key=lambda name: _distance(typed, _spelling(name)))[:count])


def nearest_codes(code: str, known: Iterable[str], count: int = 3) -> list[str]:
    """The known codes most like a mistyped one, nearest first.

    >>> nearest_codes("GH40CA", ["GH20CA", "GH35CA", "GH45CA", "GH45HA"])
    ['GH45CA', 'GH35CA', 'GH20CA']
    """
    return list(_nearest(code[:_MAX_COMPARED], tuple(dict.fromkeys(known)), count))


def unknown_part(code: str, known: Iterable[str], argument: str = "part") -> NotAvailable:
    """The error for a code that is in no catalogue, with the nearest ones."""
    closest = ", ".join(nearest_codes(code, known))
    return NotAvailable(
        msg(
            "{argument} {code} is unknown; the nearest codes are {closest}.",
            argument=argument,
            code=repr(code[:40]),
            closest=closest,
        )
    )


def unknown_maker(maker: str, known: Iterable[str]) -> NotAvailable:
    return NotAvailable(
        msg(
            "maker {maker} is unknown; the makers are {known}.",
            maker=repr(maker[:40]),
            known=", ".join(sorted(known)),
        )
    )
