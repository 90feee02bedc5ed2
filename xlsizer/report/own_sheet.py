"""A sheet that is no template's: its named cells, and each call of our functions."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from xlsizer import conventions
from xlsizer.functions.cells import is_blank
from xlsizer.functions.units import unit_of_name
from xlsizer.report import words
from xlsizer.report.document import (
    Block,
    Line,
    Lines,
    Paragraph,
    Section,
    Shown,
    Table,
    Verdict,
    Working,
)
from xlsizer.report.drawings import read_drawings
from xlsizer.report.figures import figure_blocks
from xlsizer.report.subject import Subject, Tab
from xlsizer.report.watching import HELPERS
from xlsizer.sizing.checks import VERDICTS
from xlsizer.spreadsheet.addresses import Address, Area, a1
from xlsizer.spreadsheet.labels import Labels
from xlsizer.templates import words as template_words
from xlsizer.words import Message

MAX_CALLS = 1000
"""Cells with a call of our functions, on one sheet."""

_PROJECT_NAMES = {f"in_{name}" for name in template_words.PROJECT_FIELDS}


def named_cells(tab: Tab, prefix: str) -> dict[str, Area]:
    names = tab.names.items()
    return {
        name: area for name, area in names if name.startswith(prefix) and name not in _PROJECT_NAMES
    }


def calling_cells(subject: Subject, sheet: str) -> list[Address]:
    translations = subject.calculation.translations.items()
    return sorted(
        cell
        for cell, translation in translations
        if cell[0] == sheet and any(f.name not in HELPERS for f in translation.functions)
    )


def has_something_to_report(subject: Subject, tab: Tab) -> bool:
    prefixes = conventions.INPUT_PREFIX, conventions.OUTPUT_PREFIX, conventions.CHECK_PREFIX
    return any(named_cells(tab, p) for p in prefixes) or bool(calling_cells(subject, tab.name))


class OwnSheet:
    def __init__(self, subject: Subject, tab: Tab) -> None:
        self._subject, self._tab = subject, tab
        self._labels = Labels(replace(subject.book, names={}))
        self._calls = calling_cells(subject, tab.name)
        self._explained: set[Address] = set()

    def section(self, verdict: Verdict) -> Section:
        subject, sheet = self._subject, self._tab.name
        blocks = [
            *self._named(words.INPUTS, conventions.INPUT_PREFIX, "input"),
            *self._named(template_words.RESULTS, conventions.OUTPUT_PREFIX, "key-number"),
            *self._named(words.CHECKS, conventions.CHECK_PREFIX, "verdict"),
            *self.calls(words.CALLS, self._explained),
            *figure_blocks(subject, sheet, read_drawings(subject, sheet)),
        ]
        is_landscape = subject.appearance(sheet).is_landscape
        return Section(sheet, Shown.of(sheet), Shown(), verdict, blocks, is_landscape)

    def calls(self, heading: Message, printed: Collection[Address]) -> list[Block]:
        """The calls in other cells than those `printed`."""
        cells = [cell for cell in self._calls if cell not in printed]
        areas = map(self._subject.calculation.area_filled, cells)
        return self._group(heading, [("", area) for area in areas], "number")

    def _named(self, heading: Message, prefix: str, style: str) -> list[Block]:
        return self._group(heading, named_cells(self._tab, prefix).items(), style)

    def _group(
        self, heading: Message, areas: Iterable[tuple[str, Area]], style: str
    ) -> list[Block]:
        blocks: list[Block] = []
        for name, area in areas:
            if area.size > 1:
                blocks.append(self._table(name, area, style))
            elif blocks and isinstance(blocks[-1], Lines):
                blocks[-1].lines.append(self._line(name, area.corner, style))
            else:
                blocks.append(Lines([self._line(name, area.corner, style)]))
        title = Paragraph("heading", Shown.of(self._subject.say(heading)))
        return [title, *blocks] if blocks else []

    def _workings(self, cells: Iterable[Address], *, labelled: bool) -> Iterator[Working]:
        for cell in cells:
            if cell in self._subject.book.formulas and cell not in self._explained:
                self._explained.add(cell)
                if len(self._explained) > MAX_CALLS:
                    raise self._subject.package.problem(
                        f"{self._tab.name} is over the limit of {MAX_CALLS:,} printed formulas"
                    )
                label = Shown.of(a1(cell) * labelled)
                yield Working(f"= {self._subject.workings.text(cell)}", label)

    def _line(self, name: str, cell: Address, style: str) -> Line:
        subject = self._subject
        unit = unit_of_name(name) if name and style != "verdict" else ""
        return Line(
            Shown.of(self._labels.of(cell) or name),
            Shown.of(a1(cell), "hint"),
            subject.shown(cell, style),
            Shown.of(unit, "unit"),
            Shown.of(name, "hint"),
            list(self._workings([cell], labelled=False)),
        )

    def _table(self, name: str, area: Area, style: str) -> Table:
        calculation = self._subject.calculation
        cells = sorted(calculation.filled.within(area))
        filled = [c for c in cells if not is_blank(calculation.value(c)) or c in calculation.doubts]
        columns = range(area.left, max((cell[2] for cell in filled), default=0) + 1)
        rows = [
            [self._cell((area.sheet, row, column), style) for column in columns]
            for row in sorted({cell[1] for cell in filled})
        ]
        above = [(area.sheet, area.top - 1, column) for column in columns]
        is_headed = all(isinstance(calculation.constants.get(cell), str) for cell in above)
        headers = [self._subject.shown(cell) for cell in above if is_headed]
        caption = f"{name} ({area.a1})" if name else area.a1
        functions = calculation.functions_called(area.corner)
        if len(functions) == 1 and functions[0].returns_table and not headers:
            caption += f". {functions[0].name}: {functions[0].result}"
        return Table(headers, rows, list(self._workings(cells, labelled=True)), caption)

    def _cell(self, cell: Address, style: str) -> Shown:
        is_verdict = self._subject.calculation.value(cell) in VERDICTS
        return self._subject.shown(
            cell, "verdict" if is_verdict else style.replace("key-number", "")
        )
