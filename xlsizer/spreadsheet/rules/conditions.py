"""COUNTIF, SUMIF and their kin. The engine's mistake text for numbers, and skip errors."""

import operator
import re
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlsizer.functions.cells import Cell, CellError, Value
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.rules.blocks import Block, Line, key_of
from xlsizer.spreadsheet.rules.scalars import (
    DIV,
    as_number,
    has_wildcards,
    text_order,
    untested,
)
from xlsizer.spreadsheet.xlsx.patch import STORABLE_ERRORS
from xlsizer.words import msg

Mask = NDArray[np.bool_]

_CRITERION = re.compile(r"(<>|<=|>=|[<>=]?)(.*)", re.DOTALL)
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_LAST_DIGITS = 5e-15
_BLANK = Line([None], 1)


def _parsed(criterion: Cell) -> tuple[str, Cell]:
    if not isinstance(criterion, str):
        return "=", 0.0 if criterion is None else criterion
    sign, text = _CRITERION.findall(criterion)[0]
    if text.upper() in ("TRUE", "FALSE"):
        return sign, text.upper() == "TRUE"
    if text.upper() in STORABLE_ERRORS:
        return sign, CellError(text.upper())
    if len(text) > 255:
        raise untested()
    number = as_number(text)
    return sign, text if isinstance(number, CellError) else number


@lru_cache(maxsize=64)
def _numbers_in_text(line: Line) -> dict[float, list[int]]:
    found: dict[float, list[int]] = {}
    for text in line.texts:
        if isinstance(number := as_number(text), float):
            found.setdefault(number, []).extend(line.places[str, text])
    return found


def _at(line: Line, places: Sequence[int]) -> Mask:
    mask = np.zeros(len(line.cells), bool)
    mask[list(places)] = True
    return mask


def _matching(line: Line, criterion: Cell) -> Mask:
    sign, wanted = _parsed(criterion)
    if isinstance(wanted, float):
        gaps = np.abs(line.numbers - wanted)
        if np.any((gaps > 0) & (gaps < abs(wanted) * _LAST_DIGITS)):
            raise Unsupported(msg("The formula's condition hangs on the last digit of a number."))
        if sign in _ORDERS:
            return np.asarray(_ORDERS[sign](line.numbers, wanted))
        if sign == "<>":  # the text "23" equals 23, and differs from it too
            return np.asarray(gaps != 0)
        return np.asarray((gaps == 0) | _at(line, _numbers_in_text(line).get(wanted, ())))
    if sign in _ORDERS:
        if not isinstance(wanted, str) or has_wildcards(wanted):
            raise untested()
        bound, holds = wanted.lower(), _ORDERS[sign]
        if bound and "" in line.texts:
            raise untested()
        return _at(line, line.of_texts(lambda text: bound and holds(text_order(text, bound), 0)))
    if wanted == "":
        empty = line.places.get((str, ""), []) if not sign else []
        places = line.places.get(key_of(None), []) + empty
    elif has_wildcards(wanted):
        places = line.like(str(wanted))
    else:
        places = line.places.get(key_of(wanted), [])
    return ~_at(line, places) if sign == "<>" else _at(line, places)


def _chosen(tests: Sequence[Any], *more: Block) -> tuple[Mask, tuple[int, int]]:
    """Which cells meet every condition, in the part where any of the ranges is filled."""
    blocks: list[Block] = [*tests[::2], *more]
    if any(b.height == b.width == 1 and type(b.at(0, 0)) is CellError for b in tests[::2]):
        raise untested()  # it may be a cell that holds an error, or no range at all
    if len({(block.height, block.width) for block in blocks}) > 1:
        raise Unsupported(msg("The formula puts conditions on ranges of different sizes."))
    size = max(len(block.rows) for block in blocks), max(len(block.rows[0]) for block in blocks)
    pairs = zip(tests[::2], tests[1::2], strict=True)
    masks = [_matching(block.cells(*size), criterion) for block, criterion in pairs]
    return np.logical_and.reduce(masks), size


def _count(*tests: Any) -> float:
    mask, _ = _chosen(tests)
    beyond = tests[0].height * tests[0].width - len(mask)
    takes_blank = beyond and all(_matching(_BLANK, criterion)[0] for criterion in tests[1::2])
    return float(mask.sum() + beyond * takes_blank)


def _total(combine: Callable[[list[float]], Cell], block: Block, *tests: Any) -> Cell:
    mask, size = _chosen(tests, block)
    line = block.cells(*size)
    for place in line.errors:
        if mask[place]:
            return line.cells[place]
    numbers = line.numbers[mask]
    return combine(numbers[~np.isnan(numbers)].tolist())


def _total_if(
    combine: Callable[[list[float]], Cell], block: Block, criterion: Cell, of: Block | None = None
) -> Cell:
    return _total(combine, of or block, block, criterion)


def _sum(numbers: list[float]) -> float:
    return float(np.cumsum([0.0, *numbers])[-1])  # one by one, as Excel adds


def _mean(numbers: list[float]) -> Cell:
    return _sum(numbers) / len(numbers) if numbers else DIV


CONDITIONAL: dict[str, Callable[..., Value]] = {
    "AVERAGEIF": partial(_total_if, _mean),
    "AVERAGEIFS": partial(_total, _mean),
    "COUNTBLANK": lambda block: _count(block, ""),
    "COUNTIF": _count,
    "COUNTIFS": _count,
    "MAXIFS": partial(_total, partial(max, default=0.0)),
    "MINIFS": partial(_total, partial(min, default=0.0)),
    "SUMIF": partial(_total_if, _sum),
    "SUMIFS": partial(_total, _sum),
}
