"""A sheet that is no template's: its named cells, and each call of our functions."""

from collections.abc import Iterable
from dataclasses import replace

from xlsizer.conventions import CHECK_PREFIX, INPUT_PREFIX, OUTPUT_PREFIX
from xlsizer.functions.cells import is_blank
from xlsizer.functions.units import unit_of_name
from xlsizer.report.document import (
    CHECK_COLUMNS,
    Block,
    Line,
    Paragraph,
    Section,
    Shown,
    Table,
    add_line,
    heading,
)
from xlsizer.report.drawings import read_drawings
from xlsizer.report.subject import Subject, Tab
from xlsizer.sizing.checks import VERDICTS, Check
from xlsizer.spreadsheet.addresses import Address, Area, a1
from xlsizer.spreadsheet.labels import Labels
from xlsizer.templates import words
from xlsizer.words import join, msg

MAX_CALLS = 1000
"""Cells with a call of our functions, on one sheet."""


def has_something_to_report(subject: Subject, tab: Tab) -> bool:
    is_named = any(map(tab.named, (INPUT_PREFIX, OUTPUT_PREFIX, CHECK_PREFIX)))
    return is_named or bool(subject.calculation.calling_cells(tab.name))


class OwnSheet:
    def __init__(self, subject: Subject, tab: Tab) -> None:
        self._subject, self._tab = subject, tab
        self._labels = Labels(replace(subject.book, names={}))
        self._explained: set[Address] = set()
        self._check_rows: list[list[Address]] = []

    def section(self) -> Section:
        subject, tab = self._subject, self._tab
        blocks = [
            *self._group(words.INPUTS, tab.named(INPUT_PREFIX).items(), "input"),
            *self._group(words.RESULTS, tab.named(OUTPUT_PREFIX).items(), "key-number"),
            *self._group(msg("Checks"), tab.named(CHECK_PREFIX).items(), "verdict"),
            *self.calls(msg("Calculations"), subject.calculation.calling_cells(tab.name)),
            *(figure for _, figure in read_drawings(subject, tab)),
        ]
        return Section(Shown.of(tab.name), Shown(), blocks, tab.name, self._check_rows)

    def calls(self, title: str, cells: Iterable[Address]) -> list[Block]:
        areas = (
            self._subject.calculation.area_filled(c) for c in cells if c not in self._explained
        )
        return self._group(title, [("", area) for area in areas], "number")

    def _group(self, title: str, areas: Iterable[tuple[str, Area]], style: str) -> list[Block]:
        blocks: list[Block] = []
        for name, area in areas:
            if area.size > 1:
                blocks += self._table(name, area, style)
            else:
                add_line(blocks, self._line(name, area.corner, style))
        return [heading(title), *blocks] if blocks else []

    def _formula(self, cell: Address) -> str:
        """With its values, the first time that it is asked for."""
        if cell not in self._subject.book.formulas or cell in self._explained:
            return ""
        self._explained.add(cell)
        if len(self._explained) > MAX_CALLS:
            raise self._subject.package.problem(
                f"{self._tab.name} is over the limit of {MAX_CALLS:,} printed formulas"
            )
        return self._subject.workings.text(cell)

    def _line(self, name: str, cell: Address, style: str) -> Line:
        unit = unit_of_name(name) if name and style != "verdict" else ""
        return Line(
            cell,
            Shown.of(self._labels.of(cell) or name),
            Shown.of(a1(cell), "hint"),
            self._subject.shown(cell, style),
            Shown.of(msg("years") if unit == "years" else unit, "unit"),
            Shown.of(name, "hint"),
            Shown.of(self._formula(cell)),
        )

    def _table(self, name: str, area: Area, style: str) -> list[Block]:
        subject, calculation = self._subject, self._subject.calculation
        cells = sorted(calculation.filled.within(area))
        filled = [c for c in cells if not is_blank(calculation.value(c)) or c in calculation.doubts]
        columns = range(area.left, max((cell[2] for cell in filled), default=0) + 1)
        rows = [[(area.sheet, row, x) for x in columns] for row in sorted({c[1] for c in filled})]
        above = [(area.sheet, area.top - 1, column) for column in columns]
        is_headed = all(isinstance(calculation.constants.get(cell), str) for cell in above)
        headers = [subject.shown(cell) for cell in above if is_headed]
        caption = f"{name} ({area.a1})" if name else area.a1
        functions = calculation.functions_called(area.corner)
        if len(functions) == 1 and functions[0].returns_table and not headers:
            caption = join(". ", [caption, msg(functions[0].summary)])
        if f"check_{name[4:]}" in self._tab.names and area.width == len(Check._fields):
            places = [area.left + Check._fields.index(field) for field in CHECK_COLUMNS]
            self._check_rows += [[(*row[0][:2], x) for x in places] for row in rows]
        shown = [[self._cell(cell, style) for cell in row] for row in rows]
        formulas = (f"{a1(cell)} = {text}" for cell in cells if (text := self._formula(cell)))
        workings = [Paragraph("working", Shown.of(text)) for text in formulas]
        return [Table(headers, shown, caption, area.corner, "wide"), *workings]

    def _cell(self, cell: Address, style: str) -> Shown:
        is_verdict = self._subject.calculation.value(cell) in VERDICTS
        return self._subject.shown(cell, "verdict" if is_verdict else style.removeprefix("key-"))
