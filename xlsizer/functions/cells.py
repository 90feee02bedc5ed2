"""The values that a cell can hold, and turning Python results into them."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import isfinite
from typing import TypeAlias

import numpy as np

from xlsizer.errors import SizingError
from xlsizer.words import ENGLISH, msg, say

# Excel fails a whole array result that holds a longer text.
MAX_TEXT_IN_TABLE = 255


@dataclass(frozen=True, slots=True)
class CellError:
    """A spreadsheet error value, such as #NUM!, with the reason where it is known."""

    code: str
    reason: str = ""


Cell: TypeAlias = float | str | bool | CellError | None
Grid: TypeAlias = list[list[Cell]]
Value: TypeAlias = Cell | Grid


def is_blank(cell: Value) -> bool:
    """An empty cell, an omitted argument, or the "" of a formula that shows nothing."""
    return cell is None or (isinstance(cell, str) and not cell.strip())


def as_grid(value: Value) -> Grid:
    return value if isinstance(value, list) else [[value]]


def first_error(value: Value) -> CellError | None:
    return next((c for row in as_grid(value) for c in row if isinstance(c, CellError)), None)


def _to_cell(result: object, language: str) -> Cell:
    if isinstance(result, np.generic):
        result = result.item()
    if isinstance(result, str):
        return say(result, language)
    if isinstance(result, (bool, CellError)):
        return result
    if isinstance(result, (float, int)):
        if isfinite(result):
            return result + 0.0
        return CellError("#NUM!", msg("The arguments give no finite result."))
    if isinstance(result, SizingError):
        return CellError(result.code, result.reason)
    if result is None:
        return ""
    raise TypeError(f"a cell cannot hold a {type(result).__name__}")


def fit_in_table(cell: Cell) -> Cell:
    if isinstance(cell, str) and len(cell) > MAX_TEXT_IN_TABLE:
        return cell[: MAX_TEXT_IN_TABLE - 1] + "…"
    return cell


def _to_table_cell(item: object, language: str) -> Cell:
    if type(item) is float and isfinite(item):
        return item + 0.0
    if isinstance(item, str):
        text = item if type(item) is str else say(item, language)
        return text if len(text) <= MAX_TEXT_IN_TABLE else fit_in_table(text)
    return _to_cell(item, language)


def to_value(result: object, language: str = ENGLISH) -> Value:
    """A scalar as a cell; an iterable of rows as a rectangle of cells. None shows as ""."""
    if type(result) is float and isfinite(result):
        return result + 0.0
    if isinstance(result, str) or not isinstance(result, Iterable):
        return _to_cell(result, language)
    grid = [[_to_table_cell(item, language) for item in row] for row in result]
    width = max((len(row) for row in grid), default=0)
    if not width:
        return CellError("#N/A", msg("Nothing matches the arguments."))
    for row in grid:
        row.extend([""] * (width - len(row)))
    return grid
