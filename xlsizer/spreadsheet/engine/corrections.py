"""Values for which the engine gets a function wrong: each is put right here, or refused.

A correction takes the arguments of one call, and gives None to leave it to the engine.
"""

import math
import re
from collections.abc import Callable, Sequence

from xlsizer.functions.cells import CellError, Grid, Value, as_grid, first_error
from xlsizer.spreadsheet.engine.excel_rules import no_match, to_15_digits
from xlsizer.spreadsheet.formulas.syntax import Unsupported

Correction = Callable[[Sequence[Value]], Value]

LOCAL_NUMBER = re.compile(
    r"\s*[-+]?(?:[\d.]*\d,[\d.,]*\d|[1-9]\d{0,2}(?:\.\d{3})+|\d+/\d+(?:/\d+)?)\s*%?\s*"
)
"""Text that is one number or date to an English Excel, and another or none to an Italian one."""

SORTED_LOOKUPS = ("HLOOKUP", "MATCH", "VLOOKUP")

_WORDS = r'(?:"[^"]*"| )*'
_TRUSTED_FORMAT = re.compile(
    rf"{_WORDS}(?:#,##0|0+)(?:\.0*#*)?%?{_WORDS}|yyyy-mm-dd|dd/mm/yyyy|mm/dd/yyyy"
)


def _to_multiple(direction: Callable[[float], int], *, is_math: bool) -> Correction:
    """The engine rounds 2.1 / 0.3 = 7.000000000000001 up to 8, and negatives the wrong way."""

    def rounded(values: Sequence[Value]) -> Value:
        number, step, mode = (*values, None, None)[:3]
        step = 1.0 if step is None and is_math else step
        if not (isinstance(number, float) and isinstance(step, float)):
            return None
        if step == 0:
            return CellError("#DIV/0!") if direction is math.floor and not is_math else 0.0
        if is_math:
            step = -abs(step) if number < 0 and mode else abs(step)
        elif step < 0 < number:
            return CellError("#NUM!")
        steps = to_15_digits(number / step)
        return float(to_15_digits(direction(steps) * step)) if math.isfinite(steps) else None

    return rounded


def _text(values: Sequence[Value]) -> Value:
    pattern = values[-1]
    if isinstance(pattern, str) and not _TRUSTED_FORMAT.fullmatch(pattern):
        raise Unsupported(f"uses the TEXT format {pattern!r}, which xlsizer cannot apply")
    return None


def _value(values: Sequence[Value]) -> Value:
    text = values[0]
    if isinstance(text, str) and LOCAL_NUMBER.fullmatch(text):
        raise Unsupported(f"reads the text {text!r} as a number, which depends on the locale")
    return 0.0 if text is None else None


def _recased(change: Callable[[str], str]) -> Correction:
    return lambda values: change(values[0]) if isinstance(values[0], str) else None


def _upper(text: str) -> str:
    return "".join(letter if len(letter.upper()) > 1 else letter.upper() for letter in text)


def _filter(values: Sequence[Value]) -> Value:
    """The engine cannot filter columns, and takes an error in the condition for FALSE."""
    if len(values) < 2:
        return None
    grid, mask = as_grid(values[0]), as_grid(values[1])
    if error := first_error(mask):
        return error
    if len(mask) == 1 and len(mask[0]) == len(grid[0]) > 1:
        if any(isinstance(keep, str) for keep in mask[0]):
            return CellError("#VALUE!")
        if any(mask[0]):
            return [[c for c, keep in zip(row, mask[0], strict=True) if keep] for row in grid]
        return values[2] if len(values) > 2 and values[2] is not None else CellError("#CALC!")
    return None


def _take(values: Sequence[Value]) -> Value:
    """The engine fails where a count is omitted, or is more than there are."""
    array, *counts = (*values, None, None)[:3]
    if not all(n is None or (isinstance(n, float) and abs(n) >= 1) for n in counts):
        return first_error([[c for n in counts for c in as_grid(n)[0]]]) or CellError("#CALC!")
    rows, columns = (
        slice(None) if not isinstance(n, float) else slice(int(n)) if n > 0 else slice(int(n), None)
        for n in counts
    )
    return [row[columns] for row in as_grid(array)[rows]]


def _unique(values: Sequence[Value]) -> Value:
    texts = {cell for row in as_grid(values[0]) for cell in row if isinstance(cell, str)}
    if len({text.lower() for text in texts}) < len(texts):
        raise Unsupported("gives UNIQUE texts that differ only in case")
    return None


def _stack(edge: Callable[[Grid], int]) -> Correction:
    def of_one_size(values: Sequence[Value]) -> Value:
        if len({edge(as_grid(value)) for value in values}) > 1:
            raise Unsupported("stacks arrays of different sizes")
        return None

    return of_one_size


def confirm_no_match(name: str, values: Sequence[Value]) -> Value:
    key, table, *rest = values
    grid = as_grid(table)
    keys = {"VLOOKUP": [row[:1] for row in grid], "HLOOKUP": grid[:1]}.get(name, grid)
    order = rest if name == "MATCH" else rest[1:]
    return no_match(key, keys, order[0] if order else 1.0)


CORRECTIONS: dict[str, Correction] = {
    "CEILING": _to_multiple(math.ceil, is_math=False),
    "CEILING.MATH": _to_multiple(math.ceil, is_math=True),
    "FLOOR": _to_multiple(math.floor, is_math=False),
    "FLOOR.MATH": _to_multiple(math.floor, is_math=True),
    "FILTER": _filter,
    "HSTACK": _stack(len),
    "VSTACK": _stack(lambda grid: len(grid[0])),
    "TAKE": _take,
    "UNIQUE": _unique,
    "TEXT": _text,
    "VALUE": _value,
    "LOWER": _recased(str.lower),
    "PROPER": _recased(str.title),
    "UPPER": _recased(_upper),
    # Right in the engine, but common over long ranges and not worth the trip.
    "ABS": lambda values: abs(values[0]) if isinstance(values[0], float) else None,
}
