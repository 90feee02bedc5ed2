"""Functions that the engine gets wrong for ordinary values, as Excel computes them."""

import math
from collections.abc import Callable
from itertools import accumulate

from xlsizer.functions.cells import Cell, CellError, Value, as_grid, first_error
from xlsizer.spreadsheet.rules.conditions import CONDITIONAL
from xlsizer.spreadsheet.rules.convert import convert
from xlsizer.spreadsheet.rules.lookups import LOOKUPS
from xlsizer.spreadsheet.rules.matrices import MATRICES
from xlsizer.spreadsheet.rules.scalars import (
    CALC,
    DIV,
    NA,
    NUM,
    VALUE,
    order,
    refuse,
    to_15_digits,
    untested,
    without_residue,
)
from xlsizer.spreadsheet.rules.texts import TEXTS
from xlsizer.spreadsheet.xlsx.patch import STORABLE_ERRORS

_LARGEST_WHOLE = 2.0**53
_LARGEST_ANGLE = 2.0**27


def _cells(*values: Value) -> list[Cell]:
    return [cell for value in values for row in as_grid(value) for cell in row]


def _to_multiple(direction: Callable[[float], int], *, is_math: bool) -> Callable[..., Cell]:
    """The engine rounds 2.1 / 0.3 = 7.000000000000001 up to 8, and negatives the wrong way."""

    def rounded(number: float | None, step: float | None = None, mode: float | None = 0) -> Cell:
        step = float(is_math) if step is None else step
        if not number or not step:
            return DIV if number and direction is math.floor and not is_math else 0.0
        if is_math:
            step = -abs(step) if number < 0 and mode else abs(step)
        elif step < 0 < number:
            return NUM
        if not 1e-15 < abs(number / step) < 1e15:
            raise untested()
        return float(to_15_digits(direction(to_15_digits(number / step)) * step))

    return rounded


def _power(base: float, exponent: float) -> Cell:
    if base == 0 and exponent <= 0:
        return DIV if exponent else NUM
    if base < 0 and exponent % 1:
        if round(1 / exponent, 9) % 2 == 1:  # Excel takes some odd roots
            raise untested()
        return NUM
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return NUM


def _of_angle(function: Callable[[float], float]) -> Callable[[float], Cell]:
    return lambda angle: function(angle) if abs(angle) < _LARGEST_ANGLE else refuse()


def _remainder(number: float, divisor: float) -> Cell:
    if not divisor:
        return DIV
    return number % divisor if abs(number / divisor) < 1e12 else refuse()


def _error_type(value: Cell) -> Cell:
    if not isinstance(value, CellError):
        return NA
    return STORABLE_ERRORS.index(value.code) + 1.0 if value.code in STORABLE_ERRORS else refuse()


def _tangent(angle: float) -> float:
    """Near a right angle, the result depends on how many digits of pi the processor has."""
    if abs(math.cos(angle)) < 1e-9 * abs(angle):
        raise untested()
    return math.tan(angle)


def _of_whole_numbers(combine: Callable[..., int]) -> Callable[..., Cell]:
    def combined(*values: Value) -> Cell:
        if error := first_error([_cells(*values)]):
            return error
        if values[0] is None or any(isinstance(v, list) and None in _cells(v) for v in values):
            raise untested()
        numbers = [cell for cell in _cells(*values) if isinstance(cell, float)]
        if len(numbers) < sum(cell is not None for cell in _cells(*values)):
            raise untested()
        if not all(0 <= number < _LARGEST_WHOLE for number in numbers):
            return NUM
        result = combine(*map(int, numbers))
        return float(result) if result < _LARGEST_WHOLE else NUM

    return combined


def _sum(*values: Value) -> Cell:
    terms = [0.0, *(cell for cell in _cells(*values) if type(cell) is float)]
    *_, total = accumulate(terms)
    return first_error([_cells(*values)]) or without_residue(total, terms[-1])


def _sum_product(*values: Value) -> Cell:
    """The engine would count the text "5" as 5, and stretch arrays of unlike sizes."""
    if len({(len(grid), len(grid[0])) for grid in map(as_grid, values)}) != 1:
        return next((value for value in values if isinstance(value, CellError)), VALUE)
    arrays = [_cells(value) for value in values]
    if any(CellError in map(type, cells) for cells in arrays):
        return first_error(arrays)
    if not isinstance(values[0], list) and any(type(value) is not float for value in values):
        raise untested()
    factors = ([cell if type(cell) is float else 0.0 for cell in cells] for cells in arrays)
    *_, total = accumulate(map(math.prod, zip(*factors, strict=True)))
    return total


def _filter(array: Value, include: Value, *otherwise: Value) -> Value:
    """The engine cannot filter columns, and takes an error in the condition for FALSE."""
    grid, mask, keeps = as_grid(array), as_grid(include), _cells(include)
    if error := first_error(mask):
        return error
    is_of_rows = len(mask) == len(keeps) == len(grid)
    if len(keeps) == 1 < len(_cells(array)):
        raise untested()
    if not (is_of_rows or (len(mask) == 1 and len(keeps) == len(grid[0]))) or str in map(
        type, keeps
    ):
        return VALUE
    if not any(keeps):
        return otherwise[0] if otherwise and otherwise[0] is not None else CALC
    if is_of_rows:
        return [row for row, keep in zip(grid, keeps, strict=True) if keep]
    return [[cell for cell, keep in zip(row, keeps, strict=True) if keep] for row in grid]


def _take(array: Value, rows: float | None, columns: float | None = None) -> Value:
    """The engine fails where a count is omitted, or is more than there are."""
    if any(count is not None and abs(count) < 1 for count in (rows, columns)):
        return CALC
    down, across = (
        slice(None) if n is None else slice(int(n)) if n > 0 else slice(int(n), None)
        for n in (rows, columns)
    )
    return [row[across] for row in as_grid(array)[down]]


def _is(kind: type) -> Callable[[Cell], bool]:
    return lambda value: type(value) is kind


CORRECTIONS: dict[str, Callable[..., Value]] = {
    **CONDITIONAL,
    **LOOKUPS,
    **MATRICES,
    **TEXTS,
    "CEILING": _to_multiple(math.ceil, is_math=False),
    "CEILING.MATH": _to_multiple(math.ceil, is_math=True),
    "CEILING.PRECISE": _to_multiple(math.ceil, is_math=True),
    "CONVERT": convert,
    "COS": _of_angle(math.cos),
    "ERROR.TYPE": _error_type,
    "FILTER": _filter,
    "FLOOR": _to_multiple(math.floor, is_math=False),
    "FLOOR.MATH": _to_multiple(math.floor, is_math=True),
    "FLOOR.PRECISE": _to_multiple(math.floor, is_math=True),
    "GCD": _of_whole_numbers(math.gcd),
    "HYPERLINK": lambda *texts: 0.0 if texts[-1] is None else texts[-1],
    "ISO.CEILING": _to_multiple(math.ceil, is_math=True),
    "LCM": _of_whole_numbers(math.lcm),
    "MOD": _remainder,
    "ORDER": order,  # of < and >
    "POWER": _power,
    "SIN": _of_angle(math.sin),
    "SUM": _sum,
    "SUMPRODUCT": _sum_product,
    "TAKE": _take,
    "TAN": _of_angle(_tangent),
    # Right in the engine, but common over long ranges and not worth the trip.
    "ABS": abs,
    "DEGREES": math.degrees,
    "RADIANS": math.radians,
    "ISBLANK": _is(type(None)),
    "ISLOGICAL": _is(bool),
    "ISNUMBER": _is(float),
    "ISTEXT": _is(str),
}
