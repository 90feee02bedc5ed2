"""Call a spreadsheet function from Python, on one set of values at a time.

One rule holds for all of them. Each argument is first read as its parameter's kind, and an error
among them is the result. Then a correction computes the call; or else the engine does, if the
arguments lie where it is tested. Anything else is refused.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any

import formualizer

from xlsizer.functions.cells import Cell, CellError, Value, as_grid, first_error
from xlsizer.spreadsheet.addresses import column_letters
from xlsizer.spreadsheet.engine.values import engine_config, from_engine, item_of, to_engine
from xlsizer.spreadsheet.formulas import builtins
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.formulas.translation import MAX_ARRAY_CELLS
from xlsizer.spreadsheet.rules import scalars
from xlsizer.spreadsheet.rules.blocks import Block
from xlsizer.spreadsheet.rules.corrections import CORRECTIONS
from xlsizer.spreadsheet.rules.dates import DATES
from xlsizer.spreadsheet.rules.domains import DOMAINS
from xlsizer.spreadsheet.rules.scalars import NUM
from xlsizer.words import msg

_ONE_VALUE = builtins.VALUE_PARAMETERS + "pm"
_SEARCHES = builtins.LOOKUPS | builtins.CONDITIONAL
_TAKE_NO_LOGICAL = {"CONVERT", "EDATE", "EOMONTH", "ISEVEN", "ISODD", "MROUND", "QUOTIENT"}
_CARRY_ERRORS = {"CHOOSECOLS", "CHOOSEROWS", "DROP", "HSTACK", "INDEX", "SORT", "SORTBY"}
_CARRY_ERRORS |= {"TRANSPOSE", "UNIQUE", "VSTACK"}
_OMITTED_AS = {
    "FV": (0.0,) * 5,
    "PMT": (0.0,) * 5,
    "PV": (0.0,) * 5,
    "SUBSTITUTE": ("", "", ""),
    "TEXTJOIN": ("", True),
    "SEQUENCE": (1.0,) * 4,
    "SORT": (None, 1.0, 1.0, False),
    "UNIQUE": (None, False, False),
    "DROP": (None, 0.0, 0.0),
    "INDEX": (None, 0.0, 0.0),
}


def _as_text(value: Cell) -> Cell:
    return str(value).upper() if isinstance(value, bool) else scalars.as_text(value) or ""


_READERS: dict[str, Callable[[Any], Any]] = {
    "n": scalars.as_number,
    "m": scalars.as_given,
    "i": lambda value: scalars.to_15_digits(scalars.as_number(value)),
    "x": scalars.as_place,
    "t": _as_text,
    "l": scalars.as_logical,
    "c": scalars.comparable,
}


def call(name: str, kinds: str, values: Sequence[Any], date_1904: bool) -> Value:
    """Call a function, once for each item where it gets an array in place of one value.

    `kinds` has the letter of each argument's parameter, k for a `Block`, or _ if it is omitted.
    """
    pairs: list[tuple[str, Any]] = [
        (kind, None if kind == "_" else v) for kind, v in zip(kinds, values, strict=True)
    ]
    if name in _SEARCHES:
        pairs = [(kind, Block(value) if kind in "ra" else value) for kind, value in pairs]
    elif "k" in kinds:  # ranges of one size stay so, however far their sheets are filled
        grids = [value.rows if kind == "k" else as_grid(value) for kind, value in pairs]
        size = max(map(len, grids)), max(len(grid[0]) for grid in grids)
        pairs = [("r", v.part(*size)) if kind == "k" else (kind, v) for kind, v in pairs]
    arrays = [value for kind, value in pairs if kind in _ONE_VALUE and type(value) is list]
    if not arrays:
        return _call_once(name, pairs, date_1904)
    if name in CORRECTIONS and kinds in ("v", "n"):  # such as ISNUMBER, of hundreds of cells
        rule: Callable[[Cell], Any] = CORRECTIONS[name]
        if kinds == "v" or all(type(cell) is float for row in arrays[0] for cell in row):
            return _finite([[rule(cell) for cell in row] for row in arrays[0]])
    height, width = max(len(array) for array in arrays), max(len(array[0]) for array in arrays)
    if height * width > MAX_ARRAY_CELLS:
        raise Unsupported(
            msg("The formula computes an array of over {most:,} values.", most=MAX_ARRAY_CELLS)
        )

    def item(row: int, column: int) -> Cell:
        items = [(k, item_of(v, row, column) if k in _ONE_VALUE else v) for k, v in pairs]
        result = as_grid(_call_once(name, items, date_1904))
        if len(result) * len(result[0]) > 1 and name != "XLOOKUP":
            raise scalars.untested()
        return result[0][0]

    return [[item(row, column) for column in range(width)] for row in range(height)]


def _call_once(name: str, pairs: list[tuple[str, Any]], date_1904: bool) -> Value:
    values, error = [], None
    for kind, value in pairs:
        if kind in _READERS:
            if type(value) is bool and kind == "n" and name in _TAKE_NO_LOGICAL:
                raise scalars.untested()
            value = _READERS[kind](value)
            if type(value) is CellError and name not in ("IFS", "SWITCH"):
                error = error or value
        elif kind == "a" and value is None:
            value = [[None]]  # a blank cell is not an omitted argument
        elif kind == "j":
            error = error or first_error(value)
            value = [list(map(_as_text, row)) for row in as_grid(value)]
        values.append(value)
    if error:
        return values[0] if type(values[0]) is CellError else error
    try:
        if name in DATES:
            return DATES[name](date_1904, *values)
        if name in CORRECTIONS:
            return _finite(CORRECTIONS[name](*values))
        return _finite(_in_engine(name, "".join(kind for kind, _ in pairs), values, date_1904))
    except (TypeError, ValueError, LookupError):  # too few arguments, or an omitted one
        raise scalars.untested() from None


def _finite(result: Value) -> Value:
    if isinstance(result, list):
        return [[NUM if type(c) is float and not isfinite(c) else c for c in row] for row in result]
    return NUM if type(result) is float and not isfinite(result) else result


def _in_engine(name: str, kinds: str, values: list[Any], date_1904: bool) -> Value:
    for place, kind in enumerate(kinds):
        if kind == "_":
            values[place] = _OMITTED_AS[name][place]
        elif kind in "ra" and name not in _CARRY_ERRORS and (error := first_error(values[place])):
            return error
    if name in DOMAINS and not DOMAINS[name](*values):
        raise scalars.untested()
    if name == "TEXT" and type(values[0]) is str:
        number = scalars.as_number(values[0])
        if type(number) is CellError:  # the engine fails at a digit in it
            return values[0]
        values[0] = number
    if name == "SEARCH":
        values[:2] = map(scalars.comparable, values[:2])
    grids = [as_grid(value) for value in values]
    sizes = tuple(
        (len(grid), len(grid[0])) if kind in "rajb" else None
        for kind, grid in zip(kinds, grids, strict=True)
    )
    return _single_call(name, sizes, date_1904)(grids)


class _SingleCall:
    """A workbook of one formula, with a sheet for each argument."""

    def __init__(self, name: str, sizes: Sequence[tuple[int, int] | None], date_1904: bool) -> None:
        self._results: list[Value] = []
        self._loaded: list[Value] = [None] * len(sizes)
        self._book = formualizer.Workbook(config=engine_config(date_1904))
        self._book.register_function("KEEP", self._keep, volatile=True)
        arguments = []
        for place, size in enumerate(sizes):
            self._book.add_sheet(f"arg_{place}")
            end = f":{column_letters(size[1])}{size[0]}" if size else ""
            arguments.append(f"arg_{place}!A1{end}")
        self._book.add_sheet("call")
        self._book.set_formula("call", 1, 1, f"=KEEP({name}({','.join(arguments)}))")

    def _keep(self, result: Any) -> bool:
        self._results.append(from_engine(result))
        return True

    def __call__(self, grids: Sequence[Value]) -> Value:
        for place, grid in enumerate(grids):
            if grid is not self._loaded[place]:
                self._book.set_values_batch(f"arg_{place}", 1, 1, to_engine(grid))
                self._loaded[place] = grid
        self._results.clear()
        # The engine skips KEEP where the function fails outright.
        failure: Value = from_engine(self._book.evaluate_cell("call", 1, 1))
        result = self._results[-1] if self._results else failure
        return scalars.CALC if result in ([], [[]]) else result


_single_call = lru_cache(maxsize=128)(_SingleCall)
