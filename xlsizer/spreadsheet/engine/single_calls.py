"""Call one of the engine's functions from Python, on one set of values at a time."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import formualizer

from xlsizer.functions.cells import CellError, Value, as_grid
from xlsizer.spreadsheet.addresses import column_letters
from xlsizer.spreadsheet.engine.corrections import CORRECTIONS, SORTED_LOOKUPS, confirm_no_match
from xlsizer.spreadsheet.engine.values import (
    engine_config,
    error_code,
    from_engine,
    item_of,
    to_engine,
)
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.formulas.translation import MAX_ARRAY_CELLS

_TESTS = {
    "ISBLANK": type(None),
    "ISERROR": CellError,
    "ISLOGICAL": bool,
    "ISNUMBER": float,
    "ISTEXT": str,
}


def apply_to_each(name: str, kinds: str, values: Sequence[Value], date_1904: bool) -> Value:
    """Have the engine call a function once for each item of the arrays among its arguments.

    `kinds` has a letter for each argument: v for one value, r for a range, _ if it is omitted.
    """
    if name in _TESTS and kinds == "v" and isinstance(values[0], list):
        return [[type(cell) is _TESTS[name] for cell in row] for row in values[0]]
    pairs = list(zip(kinds, values, strict=True))
    arrays = [value for kind, value in pairs if kind == "v" and isinstance(value, list)]
    sizes = tuple((len(grid), len(grid[0])) for grid in (as_grid(v) for k, v in pairs if k == "r"))
    function = _single_call(name, kinds, sizes, date_1904)
    function.load_ranges(values)
    if not arrays:
        return function(values)
    height, width = max(len(array) for array in arrays), max(len(array[0]) for array in arrays)
    if height * width > MAX_ARRAY_CELLS:
        raise Unsupported(f"applies {name} to more than {MAX_ARRAY_CELLS:,} values")
    return [
        [
            as_grid(function([item_of(v, row, column) if k == "v" else v for k, v in pairs]))[0][0]
            for column in range(width)
        ]
        for row in range(height)
    ]


class _SingleCall:
    """A workbook of one formula, with a sheet for each argument."""

    def __init__(self, name: str, kinds: str, sizes: Sequence[tuple[int, int]], date_1904: bool):
        self._name, self._kinds = name, kinds
        self._correction = CORRECTIONS.get(name)
        self._result: Value = None
        self._book = formualizer.Workbook(config=engine_config(date_1904))
        self._book.register_function("KEEP", self._keep)
        ranges = (f":{column_letters(width)}{height}" for height, width in sizes)
        arguments = []
        for place, kind in enumerate(kinds):
            self._book.add_sheet(f"arg_{place}")
            end = next(ranges) if kind == "r" else ""
            arguments.append("" if kind == "_" else f"arg_{place}!A1{end}")
        self._book.add_sheet("call")
        self._book.set_formula("call", 1, 1, f"=KEEP({name}({','.join(arguments)}))")

    def _keep(self, result: Any) -> bool:
        self._result = from_engine(result)
        return True

    def load_ranges(self, values: Sequence[Value]) -> None:
        for place, kind in enumerate(self._kinds):
            if kind == "r":
                self._book.set_values_batch(f"arg_{place}", 1, 1, to_engine(as_grid(values[place])))

    def __call__(self, values: Sequence[Value]) -> Value:
        if self._correction and (corrected := self._correction(values)) is not None:
            return corrected
        for place, kind in enumerate(self._kinds):
            if kind == "v":
                self._book.set_value(f"arg_{place}", 1, 1, to_engine(values[place]))
        self._book.evaluate_cell("call", 1, 1)
        if self._name in SORTED_LOOKUPS and error_code(self._result) == "#N/A":
            return confirm_no_match(self._name, values)
        return self._result


_single_call = lru_cache(maxsize=128)(_SingleCall)
