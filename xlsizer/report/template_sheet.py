"""A template's sheet, row by row as it stands in the file. Cell styles tell what each row is."""

import re
from collections import defaultdict
from collections.abc import Sequence

from xlsizer.report import numbers
from xlsizer.report.document import (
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
from xlsizer.spreadsheet.addresses import Address, Area
from xlsizer.templates.words import ERRATUM_HEADERS
from xlsizer.words import msg

_LABELS = ("label", "key label")
_VALUES = ("input", "input text", "number", "key number", "text", "key text")
_OFF_THE_PAGE = ("message", "footnote")
_NOT_PRINTED = ("title", "summary", "overall", "tile", "legend", "filter", "rating", "hint")
_WORKED_DIGITS = 5


def has_template_styles(subject: Subject, tab: Tab) -> bool:
    return tab.stem is not None and "heading" in subject.appearances.of(tab.name).looks.values()


def _is_unused(subject: Subject, tab: Tab, name: str) -> bool:
    """As a screw's inputs on a belt axis."""
    area = tab.names.get(tab.outline.quantities[name].counts)
    return area is not None and subject.calculation.value(area.corner) is False


def described_line(subject: Subject, tab: Tab, name: str) -> Line | None:
    """An input or a step as the workbook's outline has it, whether or not it is on the page."""
    described, area = tab.outline.quantities.get(name), tab.names.get(name)
    if not described or not area:
        return None
    style = "input" if name.startswith("in_") else "number"
    value = subject.shown(tab.names.get(described.shown, area).corner, style)
    used = tab.names.get(described.used)
    if used and subject.number(used.corner) not in (None, subject.number(area.corner)):
        value = Shown.of(f"{value.text} → {subject.shown(used.corner).text}", value.style)
    label, symbol = Shown.symbols(described.label), Shown.symbols(described.symbol, "symbol")
    return Line(area.corner, label, symbol, value, Shown.of(described.unit, "unit"))


def _is_all_errors(row: list[Shown]) -> bool:
    return all("error" in item.style.split() for item in row if item.runs)


def pruned(blocks: list[Block]) -> list[Block]:
    """Without empty tables and what introduces them, and without empty or repeated headings."""
    kept: list[Block] = []
    title = None
    for block in (*blocks, heading("")):
        if isinstance(block, Table):
            could_be_errata = len(block.headers) == len(ERRATUM_HEADERS)
            block.drop_empty_columns()
            # One word alone says that there are none.
            if sum(map(len, block.rows)) <= could_be_errata:
                while kept and isinstance(kept[-1], Paragraph) and kept[-1].look != "heading":
                    kept.pop()
                continue
        elif isinstance(block, Paragraph) and block.look == "heading":
            if block == title:
                continue
            if kept and kept[-1] is title:
                kept.pop()
            title = block
        kept.append(block)
    return kept[:-1]


class TemplateSheet:
    def __init__(self, subject: Subject, tab: Tab) -> None:
        self._subject, self._tab = subject, tab
        self._looks = subject.appearances.of(tab.name).looks
        printed = [cell for cell, look in self._looks.items() if look not in _OFF_THE_PAGE]
        self._page = Area.at((tab.name, 1, 1), max(printed)[1], max(c[2] for c in printed))
        self._names = {a.corner: name for name, a in tab.names.items() if name[:3] != "ref"}
        self._names |= {tab.names[x].corner: x for x in tab.outline.quantities if x in tab.names}
        hidden = [cell for cell in subject.altered if cell[1] > self._page.bottom]
        reached = subject.calculation.dependencies.downstream(hidden) if hidden else {}
        self._changed = subject.altered.union(reached)
        titles = [
            min((c for c in printed if self._look(c) == x), default=None) for x in _NOT_PRINTED
        ]
        title, summary = (subject.shown(cell) if cell else Shown() for cell in titles[:2])
        self._section = Section(title, summary, [], tab.name)
        self._table: Table | None = None
        self._columns: list[int] = []

    def section(self) -> Section:
        """Pane by pane; last, what is in none, as all of a sheet of format 1."""
        tab, blocks = self._tab, self._section.blocks
        panes = [
            *(tab.names[name] for name in tab.outline.sections if name in tab.names),
            self._page,
        ]
        rows: dict[Area, dict[int, list[Address]]] = {pane: defaultdict(list) for pane in panes}
        for cell in self._cells():
            rows[next(filter(Area.at(cell).overlaps, panes))][cell[1]].append(cell)
        figures: dict[tuple[Area, int], list[Block]] = defaultdict(list)
        for (_, row, column), figure in read_drawings(self._subject, tab):
            above = [pane for pane in panes[:-1] if pane.top <= row]
            pane = max(
                above, key=lambda x: (x.left <= column <= x.right, x.top), default=self._page
            )
            figures[pane, pane.bottom if above else min(row, pane.bottom)].append(figure)
        for pane, own in rows.items():
            if pane == self._page and len(panes) > 1:
                blocks.append(heading(msg("Notes on the sheet")))
            for number in range(pane.top, min(pane.bottom, self._page.bottom) + 1):
                self._place_row(own.get(number, []))
                blocks += figures.get((pane, number), [])
            self._table = None
        self._section.blocks = pruned(blocks)
        return self._section

    def _cells(self) -> list[Address]:
        """Hidden rows too: hiding a failed check must not take it out of the report."""
        subject = self._subject
        ends = {area.corner: area.right for area in subject.book.merged}
        cells, covered = [], (0, 0)
        # Format 1 repeats the project and the verdict above its first heading.
        headings = (cell[1] for cell, look in self._looks.items() if look == "heading")
        top = 0 if self._tab.outline.sections else min(headings)
        for cell in sorted({*self._looks, *subject.calculation.filled.within(self._page)}):
            if cell[1:] > covered and self._page.overlaps(Area.at(cell)):
                covered = cell[1], ends.get(cell, cell[2])
                is_left_out = self._look(cell).startswith((*_NOT_PRINTED, *_OFF_THE_PAGE))
                cells += [cell] * (not is_left_out and (cell[1] >= top or cell not in self._looks))
        return cells

    def _look(self, cell: Address) -> str:
        return self._looks.get(cell, "").removeprefix("spare ")

    def _has_content(self, cell: Address) -> bool:
        calculation = self._subject.calculation
        is_filled = cell in calculation.constants or cell in calculation.results
        return is_filled or cell in self._subject.altered

    def _shown(self, cells: Sequence[Address]) -> Shown:
        """Several cells where the template has one are all printed."""
        cells = [*filter(self._has_content, cells)] or cells[:1]
        shown = [self._subject.shown(cell, self._look(cell).replace(" ", "-")) for cell in cells]
        filled = [item for item in shown if item.runs] or shown
        runs = [run for item in filled if item.runs for run in (*item.runs, ("  ", ""))][:-1]
        return Shown(tuple(runs), " ".join(item.style for item in filled))

    def _place_row(self, cells: list[Address]) -> None:
        look = next(filter(None, map(self._look, cells)), "")
        filled = [*filter(self._has_content, cells)]
        table, self._table = self._table, None
        is_typed = self._subject.calculation.results.keys().isdisjoint(cells)
        match look:
            case "heading" | "note" | "equation" | "code" if is_typed:
                if filled:
                    self._section.blocks.append(Paragraph(look, self._shown(filled)))
            case "header" | "header text" | "header number" if filled:
                # A header runs on over the empty cells of its style.
                pairs = zip([("", 0, 0), *cells], cells, strict=False)
                starts = [b for a, b in pairs if b in filled or self._look(a) != self._look(b)]
                self._columns = [column for _, _, column in starts]
                corner = self._tab.name, cells[0][1] + 1, cells[0][2]
                self._table = Table([self._shown([cell]) for cell in starts], [], corner=corner)
                blocks = self._section.blocks
                is_filled_in = (
                    self._tab.outline.sections and self._names.get(corner, "")[:3] == "in_"
                )
                while (
                    is_filled_in
                    and blocks
                    and isinstance(blocks[-1], Paragraph)
                    and blocks[-1].look == "note"
                ):
                    blocks.pop()  # how to fill it in
                blocks.append(self._table)
            case _ if table and cells and (look not in _LABELS or not filled):
                self._table = table
                self._place_table_row(table, cells)
            case _ if filled:
                self._place_line(cells)

    def _place_table_row(self, table: Table, cells: list[Address]) -> None:
        groups: list[list[Address]] = [[] for _ in self._columns]
        for cell in cells:
            groups[max(sum(column <= cell[2] for column in self._columns) - 1, 0)].append(cell)
        row = [self._shown(group) for group in groups]
        # A bad input turns all the spare rows of a table into errors: one of them will do.
        repeats = _is_all_errors(row) and bool(table.rows) and _is_all_errors(table.rows[-1])
        if any((item.runs and not repeats) or "altered" in item.style for item in row):
            table.rows.append(row)
            by_look = {self._look(cell): cell for cell in reversed(cells)}
            if {"unit", "verdict", "remark"} <= by_look.keys() and len(groups) == 7 and all(groups):
                table.style = "wide"
                self._section.check_rows.append([group[0] for group in groups])

    def _place_line(self, cells: list[Address]) -> None:
        subject, tab, blocks = self._subject, self._tab, self._section.blocks
        # A part's ratings stand in the row of its code.
        named = [cell for cell in cells if self._names.get(cell) in tab.outline.quantities]
        slots: dict[str, list[Address]] = defaultdict(list)
        for cell in (cell for cell in cells if cell not in named[1:]):
            look = self._look(cell)
            is_label = look in _LABELS or (cell == cells[0] and look not in _VALUES)
            is_own = look in ("symbol", "unit", "printed", "used")
            slots["label" if is_label else look if is_own else "value"].append(cell)
        label, symbol, value, unit, printed = (
            self._shown(slots[slot]) for slot in ("label", "symbol", "value", "unit", "printed")
        )
        cell = (named or slots["value"] or cells)[0]
        line = Line(cell, label, symbol, value, unit, printed)
        lines = [described_line(subject, tab, self._names[cell]) for cell in named]
        if own := lines and lines[0]:
            if label.text.split() == f"{own.label.text} {own.symbol.text}".split():
                line.label, line.symbol = Shown(own.label.runs, label.style), own.symbol
            line.value = own.value if slots["used"] else value
        self._explain(line)
        ratings = [x for x in lines[1:] if x and (x.value.runs or x.cell in subject.altered)]
        is_unused = named and _is_unused(subject, tab, self._names[named[0]])
        if (value.text not in ("", "–") and not is_unused) or cell in subject.altered:
            add_line(blocks, line)
        elif label.runs and cell not in self._names and cell not in subject.book.formulas:
            blocks.append(Paragraph("note", Shown(label.runs)))
        for rating in ratings:
            add_line(blocks, rating)

    def _explain(self, line: Line) -> None:
        subject, cell = self._subject, line.cell
        is_own = line.is_input or not self._look(cell)
        if cell in subject.book.formulas and (is_own or cell in subject.altered):
            line.worked = Shown.of(subject.workings.text(cell))
        if cell in subject.altered and cell not in subject.book.formulas:
            line.remark = Shown.of(msg("Typed in, not calculated."), "alert")
        elif cell in self._changed:  # the printed formula is no longer what the cell computes
            line.remark = Shown.of(msg("Not the template's formula."), "alert")
        elif described := self._tab.outline.quantities.get(self._names.get(cell, "")):
            texts = (re.sub(r"[_^]", "", text).strip() for text in described.worked[::2])
            # A remark may stand in place of the formula.
            if all(text in line.remark.text for text in texts) and subject.number(cell) is not None:
                line.worked = line.worked if is_own else self._worked(described.worked)

    def _worked(self, pieces: list[str]) -> Shown:
        """Nothing, unless every symbol has a number."""
        subject, runs = self._subject, list[tuple[str, str]]()
        for text, name in zip(pieces[::2], [*pieces[1::2], ""], strict=False):
            runs += Shown.symbols(text.removesuffix("^")).runs or [(text.removesuffix("^"), "")]
            if name:
                area = self._tab.names.get(name) or subject.book.names.get(name)
                if not area or (value := subject.number(area.corner)) is None:
                    return Shown()
                is_typed = area.corner in subject.calculation.constants
                digits = numbers.ALL_DIGITS if is_typed else _WORKED_DIGITS
                number = numbers.significant(round(value, 12), subject.lang, digits)
                runs.append((f"({number})" if value < 0 else number, "sup" * text.endswith("^")))
        return Shown(tuple(runs))
