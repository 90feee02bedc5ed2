"""A sheet as plain data: cells on a grid of columns, names, validations, pictures and charts."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from math import floor
from typing import Literal, NamedTuple

from openpyxl.utils import get_column_letter

from xlsizer.templates.layout.measure import count_lines, text_px
from xlsizer.templates.looks import LOOKS, Look
from xlsizer.templates.quantities import Input, Value
from xlsizer.templates.sketch.model import Sketch

BAND_ROWS = 3
ROW_PT = 15
PX_PER_PT = 4 / 3
_LINE_SPACING = 1.25
_INDENT_PX = 11
_TALLEST_ROW_PT = 409
_SMALLEST_PT = 7
_BOLD = 1.04


class Span(NamedTuple):
    """Neighbouring columns, counted from 1."""

    column: int
    width: int = 1

    @property
    def end(self) -> int:
        """The first column after it."""
        return self.column + self.width

    def after(self, other: "Span") -> "Span":
        """What is left of this span to the right of another."""
        return Span(other.end, self.end - other.end)


class Area(NamedTuple):
    row: int
    column: int
    rows: int = 1
    columns: int = 1

    @property
    def address(self) -> str:
        first = f"${get_column_letter(self.column)}${self.row}"
        last = f"${get_column_letter(self.column + self.columns - 1)}${self.row + self.rows - 1}"
        return first if first == last else f"{first}:{last}"

    @property
    def relative(self) -> str:
        return self.address.replace("$", "")

    def nth_column(self, place: int) -> "Area":
        return self._replace(column=self.column + place, columns=1)


@dataclass
class Cell:
    """A constant or a formula. As an array formula it fills `area`.

    Otherwise its text runs on over `area`, which is merged only if the text has to wrap.
    """

    area: Area
    look: str
    _: KW_ONLY
    value: Value = None
    formula: str = ""
    array: bool = False
    number_format: str = "General"
    lines: int = 1
    """The lines of text that it always has room for."""
    symbol: str = ""
    """Set in italics after the text."""
    subscripts: bool = True
    link: str = ""
    """The tab that a click goes to."""
    size: float = 0
    """Of its letters, where the look's would break a word."""
    link_row: int = 1
    ruled_by: int = 0
    """In a table with spare rows: the column that is blank while the row has no rule under it."""

    @property
    def appearance(self) -> Look:
        look = LOOKS[self.look]
        return replace(look, size=self.size) if self.size else look

    @property
    def ref(self) -> str:
        return f"${get_column_letter(self.area.column)}{self.area.row}"


class Entry(NamedTuple):
    """Cells to fill in, and what they accept."""

    area: Area
    input: Input
    requirement: str
    source: str
    """A formula for the entries of its drop-down or, without one, for whether it is valid."""


class Highlight(NamedTuple):
    """Cells that take another look while a formula is true."""

    area: Area
    when: str
    look: Literal["bad input", "input", "example", "absent", "unused"]


class Series(NamedTuple):
    title: str | Area
    x: Area
    y: Area
    colour: str
    style: Literal["bar", "line", "thin", "dashed", "points", "label"] = "bar"
    side: str = ""
    """Where its title stands as the label of its point."""


@dataclass
class PlacedChart:
    kind: Literal["columns", "bars", "plot", "drawing", "utilisation"]
    title: str
    series: list[Series] = field(default_factory=list)
    x_title: str = ""
    y_title: str = ""
    from_zero: bool = False
    percent: bool = False


class Frame(NamedTuple):
    """Where a figure stands, in pixels from the corner of a cell."""

    row: int
    column: int
    width: int
    height: int


@dataclass
class Page:
    tab: str
    widths: Sequence[int]
    """In pixels."""
    cells: list[Cell] = field(default_factory=list)
    names: dict[str, Area] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    highlights: list[Highlight] = field(default_factory=list)
    pictures: list[tuple[Frame, Sketch]] = field(default_factory=list)
    charts: list[tuple[Frame, PlacedChart]] = field(default_factory=list)
    heights: dict[int, float] = field(default_factory=dict)
    """Row heights in points, before the texts that formulas give are known."""
    keep_with_next: set[int] = field(default_factory=set)
    in_figures: set[int] = field(default_factory=set)
    """Rows after which a page break would cut a figure."""
    frozen_rows: int = 0
    last_printed_row: int = 0
    hidden_rows: range = range(0)

    @property
    def across(self) -> Span:
        return Span(1, len(self.widths))

    def put(self, row: int, span: Span, look: str, value: Value = None, formula: str = "") -> Cell:
        cell = Cell(Area(row, span.column, 1, span.width), look, value=value, formula=formula)
        self.cells.append(cell)
        return cell

    def width_px(self, span: Span) -> int:
        return sum(self.widths[span.column - 1 : span.end - 1])

    def _room_px(self, cell: Cell) -> int:
        margin = _INDENT_PX if cell.appearance.indent else 3
        return self.width_px(Span(cell.area.column, cell.area.columns)) - margin

    def lines_of(self, cell: Cell, text: Value) -> int:
        """The lines that a cell takes when it shows this text."""
        look = cell.appearance
        if not look.wrap or not isinstance(text, str):
            return cell.lines
        size, room = look.size * (_BOLD if look.bold else 1), self._room_px(cell)
        return max(cell.lines, count_lines(f"{text}  {cell.symbol}".rstrip(), size, room))

    def height_of(self, cell: Cell, text: Value) -> float:
        look = LOOKS[cell.look]
        needed = self.lines_of(cell, text) * look.size * _LINE_SPACING + look.padding_pt
        return min(max(round(needed), ROW_PT), _TALLEST_ROW_PT)

    def fit(self, cell: Cell) -> Cell:
        """Make the cell's row tall enough for it."""
        if cell.look.startswith("header") and isinstance(cell.value, str):
            size, room = LOOKS[cell.look].size, self._room_px(cell)
            longest = max(text_px(word, size * _BOLD) for word in cell.value.split())
            if longest > room:
                cell.size = max(floor(2 * size * room / longest) / 2, _SMALLEST_PT)
        row = cell.area.row
        self.heights[row] = max(self.heights.get(row, 0), self.height_of(cell, cell.value))
        return cell
