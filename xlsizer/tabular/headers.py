"""Finding a table's header, which may be printed over several rows."""

from collections.abc import Callable, Iterator
from itertools import takewhile
from typing import NamedTuple

from xlsizer.tabular.grid import HEADER_SEARCH_ROWS, Grid, Line, as_text, names_in
from xlsizer.tabular.numbers import readings

MAX_TIERS = 4
TIER = " | "
"""Parts the texts that stand over one column, from the top down, in that column's name."""

HeaderTest = Callable[[list[str]], bool]
HeaderFit = Callable[[list[str]], int]


class Header(NamedTuple):
    """The lines from `start` up to `end`, and the one line of names that they make."""

    start: int
    end: int
    line: Line


class HeaderRule(NamedTuple):
    """With `fit`, which says how much of a header is understood, rows may be read as one."""

    is_header: HeaderTest
    fit: HeaderFit | None = None

    def find(self, grid: Grid) -> Header | None:
        candidates = self._candidates(grid)
        passing = (header for header in candidates if self.is_header(names_in(header.line)))
        first = next(passing, None)
        if first is None:
            return None
        if fit := self.fit:
            near = takewhile(lambda header: header.end < first.end + MAX_TIERS, candidates)
            rivals = [first, *(header for header in near if header.start < first.end)]
            return max(rivals, key=lambda h: (fit(names_in(h.line)), h.start - h.end, -h.start))
        # A one-cell title that passes the test yields to a wider row.
        return next((h for h in (first, *passing) if len(names_in(h.line)) > 1), first)

    def _candidates(self, grid: Grid) -> Iterator[Header]:
        """In the order of their last rows, so that none reaches back over a better one."""
        lines = grid.lines[:HEADER_SEARCH_ROWS]
        wordy = 0
        for end, line in enumerate(lines, start=1):
            yield Header(end - 1, end, line)
            wordy = wordy + 1 if self.fit and not has_figures(line) else 0
            for start in range(end - min(wordy, MAX_TIERS), end - 1):
                yield Header(start, end, _stacked(lines[start:end], grid))


def has_figures(line: Line) -> bool:
    return any(readings(text) for text in names_in(line))


def _stacked(lines: list[Line], grid: Grid) -> Line:
    """Each column's texts from the top down. A heading spans the empty cells on its right."""
    width = max(len(line.cells) for line in lines)
    tiers = [[*map(as_text, line.cells), *[""] * (width - len(line.cells))] for line in lines]
    columns: list[list[str]] = []
    for index, written in enumerate(zip(*tiers, strict=True)):
        column = list(written)
        for depth, line in enumerate(lines if columns else ()):
            left = columns[-1]
            merged = (line.number, index) in grid.merged_across
            heads_both = any(written[depth + 1 :]) and set(left[depth + 1 :]) - {"", left[depth]}
            if not column[depth] and (merged or (heads_both and column[:depth] == left[:depth])):
                column[depth] = left[depth]
        columns.append(column)
    # A cell that is merged downwards repeats its text.
    names = (TIER.join(dict.fromkeys(filter(None, column))) for column in columns)
    return Line(lines[0].number, list(names))
