"""The Python functions that translated formulas call, and what they observe on the way."""

from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from typing import Any, Protocol

import formualizer

from xlsizer.functions.cells import CellError, Value, as_grid
from xlsizer.functions.function import Function
from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.engine import supervision
from xlsizer.spreadsheet.engine.values import (
    PLAIN,
    error_code,
    from_engine,
    item_of,
    on_each_cell,
    to_engine,
)
from xlsizer.spreadsheet.formulas.calls import OUR_PREFIX
from xlsizer.spreadsheet.formulas.syntax import Unsupported, too_complex
from xlsizer.spreadsheet.formulas.translation import site_address
from xlsizer.spreadsheet.rules import scalars
from xlsizer.spreadsheet.rules.blocks import Block
from xlsizer.spreadsheet.workbook import Workbook

_REMEMBERED_TABLES = 256


class Watcher(Protocol):
    """Is told of each call of one of our functions."""

    def start_over(self) -> None:
        """Every formula is about to be computed again."""

    def note_call(self, cell: Address, function: Function, values: tuple[Any, ...]) -> None: ...


class Callbacks:
    """The first two arguments of most callbacks say which cell is calling."""

    def __init__(self, book: Workbook, watcher: Watcher | None = None) -> None:
        self.failures: dict[Address, list[Value]] = {}
        """Results that hold an error with its reason, which the engine would lose."""
        self.unsupported: dict[Address, str] = {}
        self.arrays: dict[Address, Value] = {}
        """The whole result of each array formula."""
        self.blocked: dict[Address, str] = {}
        """The spills that have no room, and why."""
        self.is_out_of_memory = False
        self._watcher = watcher
        self._blocks: dict[str, Block] = {}
        self._address = lru_cache(maxsize=64)(partial(site_address, book.sheets))
        self._date_1904 = book.date_1904
        self._tables: dict[str, Value] = {}

    def register(self, engine: formualizer.Workbook, functions: Iterable[Function]) -> None:
        callbacks: dict[str, Callable[..., Any]] = {
            "XLS_BLANK": lambda: None,
            "XLS_ROUND": on_each_cell(scalars.to_15_digits),
            "XLS_COMPARABLE": on_each_cell(scalars.comparable),
            "XLS_SUM": scalars.without_residue,
            "XLS_TEXT": on_each_cell(scalars.as_text),
            "XLS_NUMBER": partial(self._apply, on_each_cell(scalars.as_number)),
            "XLS_LOGICAL": partial(self._apply, on_each_cell(scalars.as_logical)),
            "XLS_PLACE": partial(self._apply, on_each_cell(scalars.as_place)),
            "XLS_FLAG": partial(self._apply, on_each_cell(scalars.as_flag)),
            "XLS_TERM": partial(self._apply, on_each_cell(scalars.as_term)),
            "XLS_GIVEN": partial(self._apply, on_each_cell(scalars.as_given)),
            "XLS_COUNTED": partial(self._apply, lambda v: scalars.as_counted(from_engine(v))),
            "XLS_REFUSE": partial(self._apply, scalars.refuse),
            "XLS_FILLED": on_each_cell(lambda cell: 0.0 if cell is None else cell),
            "XLS_CALL": partial(self._apply, self._supervised),
            "XLS_BLOCK": self._block,
            "XLS_ARRAY": self._array,
            "XLS_ITEM": self._item,
        }
        for function in functions:
            callbacks[OUR_PREFIX + function.name] = partial(self._call, function)
        for name, callback in callbacks.items():
            engine.register_function(name, callback)

    def start_over(self) -> None:
        """Drop what was observed, before every formula is computed again."""
        self.failures, self.unsupported = {}, {}
        if self._watcher:
            self._watcher.start_over()

    def forget(self, cells: Iterable[Address]) -> None:
        """Drop the reasons of cells that are about to be computed again."""
        if self.failures:
            for cell in cells:
                self.failures.pop(cell, None)

    def _call(self, function: Function, place: float, row: float, *values: Any) -> Any:
        if self._watcher:
            self._watcher.note_call(self._address(place, row), function, values)
        if function.returns_table:
            result = self._table(function, values)
        elif PLAIN.issuperset(map(type, values)):
            result = function.call(*values)
        else:
            result = function.call(*from_engine(list(values)))
        if type(result) is float:
            return result
        if any(
            type(cell) is CellError and cell.reason != scalars.INHERITED
            for cells in as_grid(result)
            for cell in cells
        ):
            self.failures.setdefault(self._address(place, row), []).append(result)
        return to_engine(result)

    def _table(self, function: Function, values: tuple[Any, ...]) -> Value:
        """The engine may ask thrice for one argument of INDEX, and a selection is slow."""
        key = f"{function.name}{values!r}"
        if key not in self._tables:
            if len(self._tables) == _REMEMBERED_TABLES:
                del self._tables[next(iter(self._tables))]
            self._tables[key] = function.call(*from_engine(list(values)))
        return self._tables[key]

    def _apply(self, rule: Callable[..., Any], place: float, row: float, *values: Any) -> Any:
        """An exception must not reach the engine, which would make it a plausible #VALUE!."""
        try:
            return rule(*values)
        except Exception as error:
            self.is_out_of_memory |= isinstance(error, MemoryError)
            reason = error.reason if isinstance(error, Unsupported) else too_complex()
            self.unsupported.setdefault(self._address(place, row), reason)
            return None

    def _supervised(self, name: str, kinds: str, *values: Any) -> Any:
        given = [
            self._blocks[value] if kind == "k" else from_engine(value)
            for kind, value in zip(kinds, values, strict=True)
        ]
        # STDEV($A$1:$A$9999) in every row is one call.
        is_repeatable = "k" in kinds and list not in map(type, given)
        known = given[kinds.index("k")].results if is_repeatable else {}
        parts = (v.identity if type(v) is Block else (type(v), v) for v in given)
        key = (name, kinds, *parts) if is_repeatable else None
        if key not in known:
            result = supervision.call(name, kinds, given, self._date_1904)
            is_one = type(result) is list and len(result) == len(result[0]) == 1
            if len(known) == _REMEMBERED_TABLES:
                known.clear()
            known[key] = to_engine(as_grid(result)[0][0] if is_one else result)
        return known[key]

    def _block(self, key: str, height: float, width: float, cells: Any) -> str:
        self._blocks[key] = Block(from_engine(cells), height, width)
        return key

    # The engine's own spills fail in a chain of more than five, and it fills no fixed range.
    # So an array's first cell keeps the result, and each other cell has a formula for its item.
    def _array(self, place: float, row: float, result: Any) -> Any:
        anchor = self._address(place, row)
        if type(result) is list and not (result and result[0]):
            result = to_engine(CellError("#CALC!"))
        self.arrays[anchor] = from_engine(result)
        if anchor in self.blocked:
            return to_engine(CellError("#SPILL!"))
        return result[0][0] if type(result) is list else result

    def _item(self, place: float, row: float, first: Any, down: float, across: float) -> Any:
        anchor = self._address(place, row)
        result = self.arrays.get(anchor)
        if result is None or type(first) is dict:
            # Where the formula fails outright, the engine skips `_array`: the result is an old one.
            first = from_engine(first)
            if result is None or error_code(first) not in (
                "#SPILL!",
                error_code(item_of(result, 0, 0)),
            ):
                result = self.arrays[anchor] = first
        item = item_of(result, int(down), int(across))
        return item if type(item) in PLAIN else to_engine(item)
