"""The arguments for which the engine's supervised functions are tested. Others are refused.

A test gets numbers, texts and logical values as the function's parameters say, and no error.
"""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from xlsizer.functions.cells import Cell, Value, as_grid
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.formulas.translation import MAX_ARRAY_CELLS
from xlsizer.spreadsheet.rules.dates import FIRST_TRUE_DAY, LAST_DAY, whole_day
from xlsizer.spreadsheet.rules.scalars import as_number, text_order
from xlsizer.spreadsheet.workbook import MAX_TEXT
from xlsizer.words import msg

_WORDS = r'(?:"[^"]*"|[ $€£°])*'
_TRUSTED_FORMAT = re.compile(rf"{_WORDS}(?:#,##[#0]|#*0+|#+)(?:\.(?=[0#])0*#*)?%?{_WORDS}")
_DATE_FORMAT = re.compile(r"yyyy-mm-dd|(?:dd([-/.])mm\1|mm/dd/)yy(?:yy)?")


def _cells(value: Value) -> list[Cell]:
    return [cell for row in as_grid(value) for cell in row]


def _numbers(*values: Value) -> list[float]:
    return [cell for value in values for cell in _cells(value) if type(cell) is float]


def _is_day(serial: float) -> bool:
    return 0 <= serial <= LAST_DAY


def _annuity(rate: float, periods: float, _: float, __: float = 0, due: float = 0) -> bool:
    has_no_power = rate < -1 and periods % 1 != 0  # NaN in the engine, which becomes #NUM!
    return has_no_power or (
        (rate == 0 or 1e-6 < rate < 10) and 0 < periods * max(rate, 0.01) < 500 and due in (0, 1)
    )


def _text(value: Cell, pattern: str) -> bool:
    number = None if isinstance(value, bool) else as_number(value)
    if _DATE_FORMAT.fullmatch(pattern):
        return isinstance(value, float) and FIRST_TRUE_DAY <= whole_day(value) <= LAST_DAY
    if not _TRUSTED_FORMAT.fullmatch(pattern):
        raise Unsupported(
            msg(
                "The formula uses the TEXT format {pattern}, which xlsizer cannot apply.",
                pattern=repr(pattern),
            )
        )
    return number is not None and (not isinstance(number, float) or abs(number) < 1e15)


def _is_search(wanted: str, text: str, start: float = 1) -> bool:
    if not wanted:
        return start == 1
    return "~" not in wanted and max(wanted + text) <= "\uffff" and start % 1 == 0


def _is_sortable(keys: Value) -> bool:
    cells = _cells(keys)
    texts = sorted(cell.lower() for cell in cells if isinstance(cell, str))
    in_order = all(text_order(a, b) <= 0 for a, b in pairwise(texts))
    return in_order and len(cells) in (len(texts), len(_numbers(keys)))


def _sort(array: Value, index: float = 1, order: float = 1, by_columns: bool = False) -> bool:
    grid = as_grid(array)
    lines = grid if by_columns else [list(column) for column in zip(*grid, strict=True)]
    return order in (1, -1) and 1 <= index <= len(lines) and _is_sortable([lines[int(index) - 1]])


def _sort_by(array: Value, *keys: Any) -> bool:
    return all(order in (1, -1) for order in keys[1::2]) and all(
        _is_sortable(key) and len(_cells(key)) == len(as_grid(key)) == len(as_grid(array))
        for key in keys[::2]
    )


def _unique(array: Value, *_: bool) -> bool:
    texts = {cell for cell in _cells(array) if isinstance(cell, str)}
    return len({text.lower() for text in texts}) == len(texts)


def _are_pairs(ys: Value, xs: Value) -> bool:
    """At least two points, which spread in both directions."""
    if len(_cells(ys)) != len(_cells(xs)):
        return False
    pairs = zip(_cells(ys), _cells(xs), strict=True)
    points = [(y, x) for y, x in pairs if type(y) is float and type(x) is float]
    return bool(points) and all(_spread(list(axis)) for axis in zip(*points, strict=True))


def _spread(numbers: list[float]) -> bool:
    return len(numbers) > 1 and max(numbers) - min(numbers) > 1e-5 * max(map(abs, numbers))


def _has_variance(*values: Value) -> bool:
    numbers = _numbers(*values)
    return len(set(numbers)) < 2 or _spread(numbers)


_BY_NAMES: dict[str, Callable[..., bool]] = {
    "ADDRESS": lambda row, column, fixed=1, a1=True: a1 and min(row, column, fixed) >= 1,
    "CHAR": lambda code: code < 128,
    "CODE": lambda text: text[:1].isascii(),
    "COMBIN FACT": lambda *numbers: all(0 <= number <= 170 for number in numbers),
    "CORREL INTERCEPT RSQ SLOPE": _are_pairs,
    "COT": lambda angle: 1e-4 < angle % 3.141592653589793 < 3.1415 and abs(angle) < 1e4,
    "DAYS": lambda *serials: all(FIRST_TRUE_DAY <= day <= LAST_DAY for day in serials),
    "HOUR MINUTE SECOND": _is_day,
    "FIXED": lambda number, digits=2, _=False: abs(number) < 1e12 and digits in range(-9, 10),
    "FORECAST FORECAST.LINEAR": lambda _, ys, xs: _are_pairs(ys, xs),
    "FV PMT PV": _annuity,
    "GAMMA": lambda number: 0 < number < 170,
    "HSTACK": lambda *arrays: len({len(as_grid(array)) for array in arrays}) == 1,
    "ISEVEN ISODD": lambda number: abs(number) < 1e15,
    "LARGE SMALL": lambda values, place: isinstance(values, list | float) and place % 1 == 0,
    "PERCENTILE PERCENTILE.INC QUARTILE QUARTILE.INC": lambda values, _: bool(_numbers(values)),
    "LOG": lambda _, base=10: base != 1,
    "REPT": lambda text, count: not -1 < count < 0 and len(text) * count <= MAX_TEXT,
    "SEARCH": _is_search,
    "SEQUENCE": lambda rows, columns=1, *_: (
        min(rows, columns) >= 1 and rows * columns <= MAX_ARRAY_CELLS
    ),
    "SORT": _sort,
    "SORTBY": _sort_by,
    "STDEV STDEV.P STDEV.S STDEVP VAR VAR.P VAR.S": _has_variance,
    "TEXT": _text,
    "TIME": lambda *parts: all(0 <= part < 32_767 for part in parts),
    "UNIQUE": _unique,
    "VSTACK": lambda *arrays: len({len(as_grid(array)[0]) for array in arrays}) == 1,
    "WEEKDAY": lambda serial, kind=1: (
        serial >= 0 and _is_day(whole_day(serial)) and kind in (1, 2, 3)
    ),
    "WEIBULL.DIST": lambda _, shape, *__: shape < 100,
}
DOMAINS = {name: test for names, test in _BY_NAMES.items() for name in names.split()}
