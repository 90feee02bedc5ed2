"""A template's sheet, row by row as it stands in the file. Cell styles tell what each row is."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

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
from xlsizer.report.trail import Trail
from xlsizer.spreadsheet.addresses import Address

_LABELS = ("label", "key label")
_VALUES = ("input", "input text", "number", "key number", "text", "key text")
_NOT_PRINTED = ("message", "footnote")


def has_template_styles(subject: Subject, tab: Tab) -> bool:
    return tab.stem is not None and "heading" in subject.appearance(tab.name).looks.values()


def _is_all_errors(row: list[Shown]) -> bool:
    return all("error" in item.style.split() for item in row if item.runs)


def _drop_spare_columns(table: Table) -> None:
    """A sheet has room for eight blocks where the axis may have four."""
    for place in reversed(range(len(table.headers)) if table.rows else ()):
        if all(row[place] == Shown((), "number") for row in table.rows):
            for row in (table.headers, *table.rows):
                del row[place]


class TemplateSheet:
    def __init__(self, subject: Subject, tab: Tab, verdict: Verdict) -> None:
        self._subject, self._tab, self._verdict = subject, tab, verdict
        self._looks = subject.appearance(tab.name).looks
        printed = [cell for cell, look in self._looks.items() if look not in _NOT_PRINTED]
        self._last_row = max(row for _, row, _ in printed)
        self._last_column = max(column for _, _, column in printed)
        self.trail = Trail(subject, tab, self._last_row)
        self._blocks: list[Block] = []
        self._head: dict[str, Shown] = {}
        self._table: Table | None = None
        self._columns: list[int] = []

    def section(self) -> Section:
        rows, drawings = self._rows(), defaultdict(list)
        for drawing in read_drawings(self._subject, self._tab.name):
            drawings[min(drawing.row, self._last_row)].append(drawing)
        for number in sorted({*rows, *drawings}):
            if number in rows:
                self._place_row(rows[number], follows=number - 1 in rows)
            self._blocks += figure_blocks(self._subject, self._tab.name, drawings.get(number, []))
        for block in self._blocks:
            if isinstance(block, Table):
                _drop_spare_columns(block)
        title, summary = (self._head.get(look, Shown()) for look in ("title", "summary"))
        is_landscape = self._subject.appearance(self._tab.name).is_landscape
        return Section(self._tab.name, title, summary, self._verdict, self._blocks, is_landscape)

    def problems(self) -> list[str]:
        """Why inputs are bad or calculations fail, which the sheet says beside its page."""
        calculation = self._subject.calculation
        cells = sorted(cell for cell, look in self._looks.items() if look == "message")
        texts = (calculation.value(cell) for cell in cells if cell not in calculation.doubts)
        # One unknown part fails many steps, each of which says so after its own label.
        by_reason: dict[str, str] = {}
        for text in texts:
            if text and isinstance(text, str):
                reason = text.partition(": ")[2] if not self.trail.inputs_are_bad else text
                by_reason.setdefault(reason, text)
        return list(by_reason.values())

    def _rows(self) -> dict[int, list[Address]]:
        """Hidden rows too: hiding a failed check must not take it out of the report."""
        book, sheet = self._subject.book, self._tab.name
        merged = (area for area in book.merged if area.sheet == sheet)
        ends = {area.corner: area.right for area in merged}
        filled = (cell for cell in (*book.stored, *book.formulas) if cell[0] == sheet)
        rows: dict[int, list[Address]] = defaultdict(list)
        covered = (0, 0)
        for cell in sorted({*self._looks, *filled}):
            _, row, column = cell
            is_on_page = row <= self._last_row and column <= self._last_column
            if is_on_page and (row, column) > covered and self._look(cell) not in _NOT_PRINTED:
                rows[row].append(cell)
                covered = (row, ends.get(cell, column))
        return rows

    def _look(self, cell: Address) -> str:
        return self._looks.get(cell, "")

    def _shown(self, cells: Sequence[Address]) -> Shown:
        """Several cells where the template has one are all printed."""
        shown = [self._subject.shown(cell, self._look(cell).replace(" ", "-")) for cell in cells]
        filled = [item for item in shown if item.runs] or shown or [Shown()]
        runs = [run for item in filled for run in (*item.runs, ("  ", False))][:-1]
        return Shown(tuple(runs), " ".join(item.style for item in filled))

    def _place_row(self, cells: list[Address], *, follows: bool) -> None:
        looks = [self._look(cell) for cell in cells]
        look = next(filter(None, looks), "")
        table, self._table = self._table if follows else None, None
        match look:
            case "title" | "summary" if look not in self._head:
                self._head[look] = self._shown(cells)
            case "overall" | "overall text":
                # The first one is printed with the title.
                self._blocks += [self._verdict] * bool(self._blocks)
            case "hint" if not self._blocks and self._subject.altered.isdisjoint(cells):
                pass  # the project's details, which head the report
            case "heading" | "note" | "equation" | "code" if self._is_all_typed(cells):
                if (text := self._shown(cells)).runs:
                    self._blocks.append(Paragraph(look, text))
            case "header" | "header text" | "header number" if self._has_content(cells):
                self._table = Table([self._shown([cell]) for cell in cells], [])
                self._columns = [column for _, _, column in cells]
                self._blocks.append(self._table)
                self.trail.start_table()
            case _ if not self._has_content(cells) or (table and look not in _LABELS):
                self._table = table
                if table:
                    self._place_table_row(table, cells)
                elif not self._subject.altered.isdisjoint(cells):
                    self._place_line(cells)
            case _:
                self._place_line(cells)

    def _is_all_typed(self, cells: list[Address]) -> bool:
        return not any(cell in self._subject.calculation.results for cell in cells)

    def _has_content(self, cells: list[Address]) -> bool:
        calculation = self._subject.calculation
        return any(cell in calculation.constants or cell in calculation.results for cell in cells)

    def _place_line(self, cells: list[Address]) -> None:
        subject = self._subject
        slots: dict[str, list[Address]] = defaultdict(list)
        for cell in cells:
            look = self._look(cell)
            if look in ("symbol", "unit", "hint", "printed"):
                slots["remark" if look in ("hint", "printed") else look].append(cell)
            elif look in _LABELS or (cell == cells[0] and look not in _VALUES):
                slots["label"].append(cell)
            else:
                slots["value"].append(cell)
        label, symbol, value, unit, remark = (
            self._shown(slots[slot]) for slot in ("label", "symbol", "value", "unit", "remark")
        )
        workings = [working for cell in cells for working in self.trail.of_step(cell)]
        altered = [cell for cell in slots["value"] if cell in subject.altered]
        if altered or any(working.is_changed for working in workings):
            # The printed formula is no longer what the cell computes.
            is_typed = any(cell in subject.calculation.constants for cell in altered)
            remark = Shown.of(subject.say(words.TYPED_OVER if is_typed else words.CHANGED), "alert")
        if not value.runs and "input" in value.style:
            value = Shown.of("–", value.style)
        if not self._blocks or not isinstance(self._blocks[-1], Lines):
            self._blocks.append(Lines([]))
        assert isinstance(self._blocks[-1], Lines)
        is_wide = not slots["unit"] and not remark.runs
        self._blocks[-1].lines.append(Line(label, symbol, value, unit, remark, workings, is_wide))

    def _place_table_row(self, table: Table, cells: list[Address]) -> None:
        groups: list[list[Address]] = [[] for _ in self._columns]
        for cell in cells:
            groups[max(sum(column <= cell[2] for column in self._columns) - 1, 0)].append(cell)
        row = [self._shown(group) for group in groups]
        if any(item.runs for item in row) or not self._subject.altered.isdisjoint(cells):
            # A bad input turns all the spare rows of a table into errors: one of them will do.
            if not (_is_all_errors(row) and table.rows and _is_all_errors(table.rows[-1])):
                table.rows.append(row)
            table.workings += self._table_workings(table, groups)

    def _table_workings(self, table: Table, groups: list[list[Address]]) -> Iterator[Working]:
        looks = {self._look(cell) for group in groups for cell in group}
        is_check = {"unit", "verdict"} <= looks
        row = self._subject.say(words.FIRST_ROW, number=max(len(table.rows), 1))
        for header, group in zip(table.headers, groups, strict=True):
            runs = [(piece.replace("\n", ", "), low) for piece, low in header.runs]
            label = Shown(
                table.rows[-1][0].runs if is_check and table.rows else (*runs, (f" ({row})", False))
            )
            if is_check and header in table.headers[1:3]:
                label = Shown((*label.runs, (f", {header.text.lower()}", False)))
            for cell in group:
                yield from self.trail.of_table_cell(cell, label, only_calls=is_check)
