"""The places where Excel's arithmetic is not the engine's."""

from decimal import Decimal
from math import prod
from typing import Any

from xlsizer.functions.cells import Cell, CellError, Value, as_grid, first_error
from xlsizer.spreadsheet.engine.values import to_engine
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.workbook import MAX_TEXT

_RESIDUE = 2.0**-50
_LONGEST_PLAIN_NUMBER = 20


def to_15_digits(value: Any) -> Any:
    return float(f"{value:.15g}") if type(value) is float else value


def comparable(value: Any) -> Any:
    """Excel compares 15 digits and ignores case; the engine 17, and only the case of A to Z."""
    if type(value) is float:
        return float(f"{value:.15g}")
    return value.lower() if type(value) is str else value


def without_residue(total: Any, last_term: Any) -> Any:
    """A formula that ends in a sum is 0 where its terms all but cancel, as in 0.1+0.2-0.3."""
    if type(total) is float and type(last_term) is float and abs(total) < abs(last_term) * _RESIDUE:
        return 0.0
    return total


def as_text(value: Any) -> Any:
    """A number as ``&`` writes it.

    >>> as_text(0.1 + 0.2), as_text(1e21)
    ('0.3', '1E+21')
    """
    if type(value) is str and len(value) > MAX_TEXT:
        return to_engine(CellError("#VALUE!"))
    if type(value) is not float:
        return value
    plain = f"{Decimal(f'{value + 0.0:.15g}'):f}"
    return plain if len(plain.lstrip("-")) <= _LONGEST_PLAIN_NUMBER else f"{value:.15G}"


def sum_product(*values: Value) -> Cell:
    """The engine would count the text "5" as 5, and stretch arrays of unlike sizes."""
    grids = [as_grid(value) for value in values]
    if len({(len(grid), len(grid[0])) for grid in grids}) != 1:
        return CellError("#VALUE!")
    if error := next(filter(None, map(first_error, grids)), None):
        return error
    factors = ([c if type(c) is float else 0.0 for row in grid for c in row] for grid in grids)
    total = sum(map(prod, zip(*factors, strict=True)), 0.0)
    return total if abs(total) < float("inf") else CellError("#NUM!")


def _alike(key: Value, cells: Value) -> list[Any]:
    return [comparable(c) for row in as_grid(cells) for c in row if type(c) is type(key)]


def nearest_key(key: Value, keys: Value, mode: Value) -> Value:
    """The item that XLOOKUP's "next smaller" or "next larger" finds, in a list of any order."""
    if isinstance(key, list):
        return [[as_grid(nearest_key(k, keys, mode))[0][0] for k in row] for row in key]
    if mode not in (-1, 1) or isinstance(key, CellError):
        return key
    key = 0.0 if key is None else key
    items = [c for row in as_grid(keys) for c in row if type(c) is type(key)]
    if mode == 1:
        return min(
            (c for c in items if comparable(c) >= comparable(key)), key=comparable, default=key
        )
    return max((c for c in items if comparable(c) <= comparable(key)), key=comparable, default=key)


def no_match(key: Value, keys: Value, order: Value) -> CellError:
    """Confirm the #N/A of a sorted look-up. The engine also gives it for any unsorted list."""
    key = 0.0 if key is None else key
    if order and isinstance(key, float | str):
        wanted, is_descending = comparable(key), isinstance(order, float) and order < 0
        if any(item >= wanted if is_descending else item <= wanted for item in _alike(key, keys)):
            raise Unsupported("looks for the nearest value in a list that is not sorted")
    return CellError("#N/A")


def count_of_filled(count: Value, *criteria: Value) -> Value:
    """COUNTIFS in the engine leaves out the blank cells beyond the sheet's last."""
    if all(any(map(_takes_blank, (c for row in as_grid(x) for c in row))) for x in criteria):
        raise Unsupported("counts blank cells with COUNTIFS past the end of the data")
    return count


def _takes_blank(criterion: Cell) -> bool:
    return isinstance(criterion, str) and (
        criterion in ("", "=") or (criterion.startswith("<>") and criterion != "<>")
    )
