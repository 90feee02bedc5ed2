"""Row heights, merges and page breaks. No program fits a row to a merged cell's text by itself."""

from collections.abc import Mapping

from xlsizer.templates.layout.page import ROW_PT, Cell, Page
from xlsizer.templates.looks import LOOKS
from xlsizer.templates.quantities import Value

Margins = Mapping[str, float]
"""In inches."""
ShownTexts = Mapping[tuple[str, int, int], str]
"""The texts that formulas give, by tab, row and column."""

_MARGINS_IN = {"left": 0.5, "right": 0.4, "top": 0.5, "bottom": 0.6, "header": 0.3, "footer": 0.3}
_A4_IN = (11.69, 8.27)
# Programs and printers scale a page a little differently.
_PAGE_FILL = 0.96
_WIDER_MARGINS_IN = (0.25, 0.5, 0.75)
_THIN_PAGE = 0.3


def _text(page: Page, cell: Cell, shown: ShownTexts) -> Value:
    return shown.get((page.tab, cell.area.row, cell.area.column), cell.value)


def is_merged(page: Page, cell: Cell, shown: ShownTexts) -> bool:
    """Only where text has to wrap, over several cells, and in the band."""
    if cell.array or cell.area.rows * cell.area.columns == 1:
        return False
    is_tile = cell.area.row <= page.frozen_rows and LOOKS[cell.look].align != "left"
    return is_tile or cell.area.rows > 1 or page.lines_of(cell, _text(page, cell, shown)) > 1


def row_heights(page: Page, shown: ShownTexts) -> dict[int, float]:
    """The height in points of each printed row."""
    heights = dict.fromkeys(range(1, page.last_printed_row + 1), float(ROW_PT)) | page.heights
    for cell in page.cells:
        row = cell.area.row
        if cell.formula and page.frozen_rows < row <= page.last_printed_row:
            heights[row] = max(heights[row], page.height_of(cell, _text(page, cell, shown)))
    return heights


def pagination(page: Page, heights: Mapping[int, float]) -> tuple[Margins, list[int]]:
    """The margins, and the rows that end a page.

    A sheet is scaled to the width between the margins, so wider ones can save a thin last page.
    """
    room = _room_pt(page, _MARGINS_IN)
    breaks = _page_breaks(page, heights, room)
    if breaks and sum(x for row, x in heights.items() if row > breaks[-1]) < _THIN_PAGE * room:
        for more in _WIDER_MARGINS_IN:
            margins = _MARGINS_IN | {side: _MARGINS_IN[side] + more for side in ("left", "right")}
            if len(fewer := _page_breaks(page, heights, _room_pt(page, margins))) < len(breaks):
                return margins, fewer
    return _MARGINS_IN, breaks


def _room_pt(page: Page, margins: Margins) -> float:
    """The height of the rows that fill a page."""
    scale = min(1, (_A4_IN[0] - margins["left"] - margins["right"]) * 96 / sum(page.widths))
    return _PAGE_FILL * 72 * (_A4_IN[1] - margins["top"] - margins["bottom"]) / scale


def _page_breaks(page: Page, heights: Mapping[int, float], room: float) -> list[int]:
    """Chosen so that no figure or short table is cut."""
    breaks: list[int] = []
    top = 1
    for row in range(top, page.last_printed_row + 1):
        if sum(heights[above] for above in range(top, row + 1)) > room:
            whole = [above for above in range(top, row) if above not in page.in_figures]
            free = [above for above in whole if above not in page.keep_with_next]
            # Rather cut a table than leave most of a page empty.
            fills = free and sum(heights[x] for x in range(top, free[-1] + 1)) > 0.7 * room
            breaks.append(max(free if fills else whole, default=row - 1))
            top = breaks[-1] + 1
    return breaks
