"""A calculation that remembers which of our functions each cell really called, and on what."""

from collections import defaultdict
from functools import cached_property
from typing import Any

from xlsizer.functions.cells import as_grid
from xlsizer.functions.function import Function
from xlsizer.spreadsheet.addresses import Address, Area, CellIndex
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.workbook import Workbook

HELPERS = frozenset({"ERROR_REASON", "ERROR_REASON_IN", "PAD_TABLE", "VERDICT"})
"""Functions that only pass on what others have calculated."""


class _CallLog:
    def __init__(self) -> None:
        self.called: dict[Address, dict[str, Function]] = defaultdict(dict)
        self.texts: dict[str, dict[str, None]] = defaultdict(dict)

    def start_over(self) -> None:
        self.called.clear()
        self.texts.clear()

    def note_call(self, cell: Address, function: Function, values: tuple[Any, ...]) -> None:
        if function.name not in HELPERS:
            self.called[cell][function.name] = function
            items = (item for value in values for line in as_grid(value) for item in line)
            self.texts[cell[0]].update((item, None) for item in items if type(item) is str)


class WatchedCalculation(Calculation):
    def __init__(self, book: Workbook) -> None:
        self._log = _CallLog()
        super().__init__(book, watcher=self._log)

    def functions_called(self, cell: Address) -> list[Function]:
        """Without the helpers, and without those in a branch that is not taken."""
        return list(self._log.called.get(cell, {}).values())

    def texts_passed(self, sheet: str) -> list[str]:
        """Every text that a sheet gives to our functions, however a formula puts it together."""
        return list(self._log.texts.get(sheet, ()))

    def calling_cells(self, sheet: str) -> list[Address]:
        own = ((cell, t.functions) for cell, t in self.translations.items() if cell[0] == sheet)
        return sorted(cell for cell, used in own if any(f.name not in HELPERS for f in used))

    def area_filled(self, anchor: Address) -> Area:
        return self.arrays.get(anchor, Area.at(anchor))

    @cached_property
    def filled(self) -> CellIndex:
        return CellIndex({*self.constants, *self.results})
