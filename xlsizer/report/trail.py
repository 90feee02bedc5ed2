"""Which formulas to print with each value of a template's sheet.

Many values are mere views of hidden workings, so those are followed back to the calls behind them.
Each call is printed once, where its result first shows.
"""

import re
from collections.abc import Iterator

from xlsizer.report import words
from xlsizer.report.document import Shown, Working
from xlsizer.report.subject import Subject, Tab
from xlsizer.report.workings import items_in
from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.formulas.syntax import Call, is_sign
from xlsizer.spreadsheet.outlines import bare_name, outline, stored_text

_ROW_NUMBER = re.compile(r"(?<=[,(] )\d+(?= [,)])")
_ONLY_PASS_ON = frozenset(
    {"", "IF", "IFERROR", "AND", "OR", "ISBLANK", "ISERROR", "NA", "TRUE", "FALSE"}
    | {"VLOOKUP", "INDEX", "SUBSTITUTE", "COUNTA", "CHOOSE"}
)


class Trail:
    def __init__(self, subject: Subject, tab: Tab, last_printed_row: int) -> None:
        self._subject, self._sheet, self._last_row = subject, tab.name, last_printed_row
        self._calculation = subject.calculation
        inputs = tab.names.get(f"check_{tab.stem}inputs")
        self.inputs_are_bad = bool(inputs and self._calculation.value(inputs.corner) != "OK")
        self._followed: set[Address] = {inputs.corner} if inputs else set()
        self._in_table: set[tuple[int, str]] = set()

    def start_table(self) -> None:
        self._in_table.clear()

    def passed_over(self) -> set[Address]:
        """The formulas that need no further mention once the sheet is printed."""
        calculation = self._calculation
        cells = (cell for cell in calculation.translations if cell[0] == self._sheet)
        idle = {c for c in cells if self._explains(c) or not calculation.functions_called(c)}
        return self._followed | idle

    def _explains(self, cell: Address) -> bool:
        """It repeats a call only to tell why that fails."""
        functions = self._calculation.translations[cell].functions
        return any(function.name == "ERROR_REASON" for function in functions)

    def of_step(self, cell: Address) -> Iterator[Working]:
        for source in self._sources(cell, only_calls=False):
            yield self._working(source, Shown())

    def of_table_cell(self, cell: Address, label: Shown, *, only_calls: bool) -> Iterator[Working]:
        """A formula that goes down a column is printed for its first row alone."""
        for source in self._sources(cell, only_calls=only_calls):
            shape = outline(stored_text(self._subject.book, source)).shape
            key = cell[2], shape if only_calls else _ROW_NUMBER.sub("", shape)
            if key not in self._in_table or source in self._subject.altered:
                self._in_table.add(key)
                yield self._working(source, label)

    def _working(self, cell: Address, label: Shown) -> Working:
        subject = self._subject
        text = subject.workings.text(cell)
        if self._calculation.area_filled(cell).size > 1:
            label = Shown.of(subject.say(words.FROM_TABLE))
        else:
            text = f"= {text}"
        return Working(text, label, cell in subject.altered)

    def _sources(self, cell: Address, *, only_calls: bool) -> list[Address]:
        """The formulas behind a value that are worth printing, in the order of calculation."""
        if cell not in self._calculation.translations:
            return []
        found = []
        waiting = [(cell, not only_calls)]
        for source, is_direct in waiting:
            if source not in self._followed:
                self._followed.add(source)
                calculates = is_direct and self._calculates(source)
                is_call = bool(self._calculation.functions_called(source))
                is_worth_it = is_call or (calculates and not self.inputs_are_bad)
                is_worth_it &= source == cell or not self._explains(source)
                if is_worth_it or source in self._subject.altered:
                    found.append(source)
                is_view = is_direct and not calculates and source == cell
                waiting += [(other, is_view) for other in self._hidden_reads(source)]
        return found[::-1]

    def _hidden_reads(self, cell: Address) -> Iterator[Address]:
        calculation = self._calculation
        for reference in calculation.translations[cell].reads:
            area = reference.at(cell[1])
            if area.sheet == self._sheet and area.bottom > self._last_row:
                hidden = area._replace(top=max(area.top, self._last_row + 1))
                cells = calculation.filled.within(hidden)
                yield from (calculation.anchors[c] for c in cells if c in calculation.anchors)

    def _calculates(self, cell: Address) -> bool:
        core = self._subject.workings.core(cell)
        is_constant = all(is_sign(item) for item in core[:-1]) and not any(
            isinstance(item, Call) or item.kind in ("name", "range") for item in core
        )
        return not is_constant and any(
            bare_name(item) not in _ONLY_PASS_ON
            if isinstance(item, Call)
            else is_sign(item, "+", "-", "*", "/", "^")
            for item in items_in(core)
        )
