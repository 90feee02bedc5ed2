"""Ranges as look-ups and conditions search them. What one search works out serves the next."""

from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlsizer.functions.cells import Cell, CellError, Grid, Value, as_grid
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.rules.scalars import text_order, wildcards

Key = tuple[type, Any]


def key_of(cell: Cell) -> Key:
    """Equal for cells that match: 1 is not TRUE, and case is ignored."""
    if isinstance(cell, CellError):
        return CellError, cell.code
    return type(cell), cell.lower() if isinstance(cell, str) else cell


def compare(left: Any, right: Any) -> int:
    """The order of two values of one type, as `key_of` gives them."""
    return text_order(left, right) if type(left) is str else int(left > right) - int(left < right)


class Line:
    """Cells one after the other; blank ones may follow, up to `length`."""

    def __init__(self, cells: list[Cell], length: int) -> None:
        self.cells, self.length = cells, length
        self._of_type: dict[tuple[type, int], tuple[list[int], list[Any], bool]] = {}

    @cached_property
    def places(self) -> dict[Key, list[int]]:
        found = defaultdict(list)
        for place, cell in enumerate(self.cells):
            found[key_of(cell)].append(place)
        return dict(found)

    @cached_property
    def texts(self) -> list[str]:
        return [value for kind, value in self.places if kind is str]

    @cached_property
    def numbers(self) -> NDArray[np.float64]:
        """NaN where a cell is no number."""
        return np.array([cell if type(cell) is float else np.nan for cell in self.cells])

    @cached_property
    def errors(self) -> list[int]:
        return [place for place, cell in enumerate(self.cells) if type(cell) is CellError]

    def of_texts(self, test: Callable[[str], object]) -> list[int]:
        return sorted(p for text in self.texts if test(text) for p in self.places[str, text])

    def like(self, pattern: str) -> list[int]:
        return self.of_texts(wildcards(pattern.lower()).fullmatch)

    def of_type(self, kind: type, direction: int) -> tuple[list[int], list[Any], bool]:
        """The places and values of one type, and whether they rise (1) or fall (-1) throughout."""
        if (kind, direction) not in self._of_type:
            places = [place for place, cell in enumerate(self.cells) if type(cell) is kind]
            values = [key_of(self.cells[place])[1] for place in places]
            try:
                is_sorted = all(compare(a, b) * direction <= 0 for a, b in pairwise(values))
            except Unsupported:
                is_sorted = False
            self._of_type[kind, direction] = places, values, is_sorted
        return self._of_type[kind, direction]


class Block:
    """A rectangle of cells; beyond `rows` it is blank."""

    def __init__(self, value: Value, height: float = 0, width: float = 0) -> None:
        self.rows = as_grid(value)
        self.height, self.width = int(height) or len(self.rows), int(width) or len(self.rows[0])
        self.identity = object()
        """Stands for it in a key of `results`, where it would keep itself alive."""
        self.results: dict[object, Any] = {}
        """Of the calls that have had it as an argument."""
        self._cells: dict[tuple[int, int], Line] = {}

    def at(self, row: int, column: int) -> Cell:
        is_filled = row < len(self.rows) and column < len(self.rows[0])
        return self.rows[row][column] if is_filled else None

    def part(self, height: int, width: int) -> Grid:
        """Its filled rows, and blank ones up to that size."""
        height, width = min(height, self.height), min(width, self.width)
        if height <= len(self.rows) and width <= len(self.rows[0]):
            return self.rows
        return [[self.at(row, column) for column in range(width)] for row in range(height)]

    def cells(self, height: int, width: int) -> Line:
        """The cells of its top left part, row by row."""
        if (height, width) not in self._cells:
            cells = [self.at(row, column) for row in range(height) for column in range(width)]
            self._cells[height, width] = Line(cells, self.height if width == 1 else self.width)
        return self._cells[height, width]

    def edge(self, *, is_upright: bool) -> Line:
        """Its first column, or its first row."""
        return self.cells(len(self.rows), 1) if is_upright else self.cells(1, len(self.rows[0]))
