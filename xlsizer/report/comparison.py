"""Where a sheet's formulas are no longer those of its template.

A seal tells only that a sheet has changed. This finds the cells, whatever rows and columns were
inserted and however Excel or Calc has respelt them.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from xlsizer.conventions import LIST_VALUES_SUFFIX
from xlsizer.headless.seals import names_on
from xlsizer.report.watching import WatchedCalculation
from xlsizer.spreadsheet.addresses import Address, Area
from xlsizer.spreadsheet.outlines import Outline, outline, sheet_outlines
from xlsizer.templates.layout import page as layout


class _Shift:
    """Where the template's rows, or its columns, stand now."""

    def __init__(self, pairs: Iterable[tuple[int, int]] = ()) -> None:
        self._now = dict(pair for pair, _ in reversed(Counter(pairs).most_common()))
        self._known = sorted(self._now)

    def places(self, old: int) -> list[int]:
        """One without formulas has moved as far as the neighbour before it or the one after."""
        if old in self._now:
            return [self._now[old]]
        after = bisect_left(self._known, old)
        neighbours = self._known[max(after - 1, 0) : after + 1]
        return [old + self._now[other] - other for other in neighbours] + [old] * (after == 0)


@dataclass
class Differences:
    cells: set[Address] = field(default_factory=set)
    names: list[str] = field(default_factory=list)
    """Names that are gone, or that stand for other cells."""
    are_unplaced: bool = False
    """The seal is broken, and the template is no longer there to tell where."""


def _outline_of(cell: layout.Cell) -> Outline:
    row, column, rows, columns = cell.area
    if cell.array and rows * columns > 1:
        return outline(cell.formula).filling(row + rows - 1, column + columns - 1)
    return outline(cell.formula)


class Comparison:
    def __init__(self, calculation: WatchedCalculation, sheet: str, page: layout.Page) -> None:
        """`page` is the sheet as its template has it."""
        self._calculation, self._sheet, self._page = calculation, sheet, page
        self._names = names_on(calculation.book, sheet)
        self._found = sheet_outlines(calculation.book, sheet)
        cells = sorted((cell for cell in page.cells if cell.formula), key=lambda cell: cell.area)
        self._expected = {cell.area: _outline_of(cell) for cell in cells}
        self._rows = self._columns = _Shift()
        if any(self._moved_names()):
            self._align()

    def differences(self) -> Differences:
        return Differences({*self._formulas(), *self._keys()}, list(self._moved_names()))

    def _align(self) -> None:
        old, new = list(self._expected), list(self._found)
        expected = [item.shape for item in self._expected.values()]
        found = [item.shape for item in self._found.values()]
        blocks = SequenceMatcher(None, expected, found, autojunk=False).get_matching_blocks()
        pairs = [(old[a + n], new[b + n]) for a, b, size in blocks for n in range(size)]
        self._rows = _Shift((area.row, cell[1]) for area, cell in pairs)
        self._columns = _Shift((area.column, cell[2]) for area, cell in pairs)

    def _cell(self, area: layout.Area) -> Address:
        return self._sheet, self._rows.places(area.row)[0], self._columns.places(area.column)[0]

    def _is_at(self, old_row: int, old_column: int, row: int, column: int) -> bool:
        return row in self._rows.places(old_row) and column in self._columns.places(old_column)

    def _moved_names(self) -> Iterator[str]:
        for name, (row, column, rows, columns) in self._page.names.items():
            now = self._names.get(name)
            if not (
                now
                and self._is_at(row, column, now.top, now.left)
                and self._is_at(row + rows - 1, column + columns - 1, now.bottom, now.right)
            ):
                yield name

    def _formulas(self) -> Iterator[Address]:
        for area, expected in self._expected.items():
            found = self._found.get(cell := self._cell(area))
            if not (
                found
                and found.shape == expected.shape
                and all(
                    self._is_at(old.row, old.column, new.row, new.column)
                    for old, new in zip(expected.ends, found.ends, strict=True)
                )
            ):
                yield cell

    def _keys(self) -> Iterator[Address]:
        """The names of settings, which are plain texts and yet decide what a value means."""
        firsts = {
            (row, area.column)
            for name, area in self._page.names.items()
            if name.startswith("ref_")
            for row in range(area.row, area.row + area.rows)
        }
        for item in self._page.cells:
            is_key = item.look == "working" and not item.formula and item.area[:2] in firsts
            if is_key and self._calculation.value(self._cell(item.area)) != item.value:
                yield self._cell(item.area)


def changed_choices(calculation: WatchedCalculation, lists: layout.Page) -> Iterator[Address]:
    """Cells of the hidden lists that give a drop-down's entry another meaning."""
    written = {(cell.area.row, cell.area.column): cell.value for cell in lists.cells}
    meanings = {
        (written[row, area.column], written[row, area.column + 1])
        for name, area in lists.names.items()
        if name.endswith(LIST_VALUES_SUFFIX)
        for row in range(area.row, area.row + area.rows)
    }
    entries = {entry for entry, _ in meanings}
    for name, now in calculation.book.named("list_").items():
        if name.endswith(LIST_VALUES_SUFFIX):
            for sheet, row, column in calculation.filled.within(now._replace(right=now.left)):
                entry, meaning = calculation.grid(Area.at((sheet, row, column), 1, 2))[0]
                if entry in entries and (entry, meaning) not in meanings:
                    yield sheet, row, column + 1
