"""The columns of a sheet, and how a table's columns share them."""

from collections.abc import Sequence
from itertools import accumulate
from math import ceil

from xlsizer.templates.layout.measure import text_px
from xlsizer.templates.layout.page import Page, Span
from xlsizer.templates.looks import LOOKS
from xlsizer.templates.model import FormulaTable, InputTable, Sheet, Table
from xlsizer.templates.quantities import Column, Input, Quantity
from xlsizer.templates.text import Lang
from xlsizer.words import say

SCREEN_PX = 1190
"""What a window of 1366 pixels shows of a sheet."""
LEFT = Span(1, 7)
RIGHT = Span(8, 8)
VERDICT_COLUMN = 6
"""In a table of checks."""
_LABEL_PX, _NARROW_LABEL_PX = 230, 130
_VALUE_PX = (104, 165)
_ENTRY_PX, _VERDICT_PX = 130, 72
_NARROW_VALUE_PX, _EVEN_PX, _NARROWEST_PX = 84, 65, 44
_CHARACTER_PX = 6
_TEXT_CHARACTERS = 18


def shown_columns(table: Table) -> list[Quantity]:
    if not isinstance(table, InputTable) and not table.shown:
        return []
    keeps_all = isinstance(table, InputTable | FormulaTable)
    return [x for x in table.columns if keeps_all or isinstance(x, Input) or x.shown]


def _entry_px(item: Input, lang: Lang) -> int:
    """What an input needs for its longest entry."""
    options = item.options
    entries = [say(x, lang) for x in options.labels] or options.values if options else ()
    if item.width or not entries:
        return _CHARACTER_PX * (item.width or _TEXT_CHARACTERS * item.text)
    # The rare part with a very long code may wrap.
    widths = sorted(ceil(text_px(str(entry), 10)) for entry in entries)
    return widths[len(widths) * 49 // 50] + 4


def column_widths(sheet: Sheet, lang: Lang) -> list[int]:
    """A label, a value, and even columns that fill the screen. Each input has one column."""
    tables = [shown_columns(block) for block in sheet.blocks if isinstance(block, Table)]
    widest = max(tables, key=len, default=[])
    if len(widest) >= RIGHT.end:
        widths = [_own_px(column, lang) for column in widest]
        return [max(widths[0], _NARROW_LABEL_PX), max(widths[1], _NARROW_VALUE_PX), *widths[2:]]
    inputs = (block for block in sheet.blocks if isinstance(block, Input) and block.options)
    value = max([_VALUE_PX[0], *(_entry_px(item, lang) for item in inputs)])
    fixed = {0: _LABEL_PX, 1: min(value, _VALUE_PX[1])}
    fixed[VERDICT_COLUMN - 1] = _VERDICT_PX
    for place, column in (pair for columns in tables for pair in enumerate(columns)):
        needed = _own_px(column, lang) if isinstance(column, Input) else 0
        if needed > fixed.get(place, _EVEN_PX):
            fixed[place] = needed
    count = RIGHT.end - 1
    even = max((SCREEN_PX - sum(fixed.values())) // (count - len(fixed)), _NARROWEST_PX)
    return [fixed.get(place, even) for place in range(count)]


def _own_px(column: Quantity, lang: Lang) -> int:
    """For a column that is one of the sheet's: its content, and each word of its header."""
    title = f"{say(column.label, lang)} {column.symbol}".split()
    header = max((ceil(text_px(word, LOOKS["header"].size)) + 8 for word in title), default=0)
    if column.width:
        return max(_CHARACTER_PX * column.width, header)
    if isinstance(column, Input):
        return max(min(_entry_px(column, lang), _ENTRY_PX), header, _NARROWEST_PX)
    return max(_needed_px(column), header, _EVEN_PX)


def _needed_px(column: Quantity) -> int:
    """0 for a column that takes one of the sheet's, whatever its width."""
    if not isinstance(column, Column) or not (column.text or column.verdict):
        return 0
    return _CHARACTER_PX * (column.width or _TEXT_CHARACTERS * (2 if column.lines > 1 else 1))


def _comfortable_widths(page: Page, pane: Span, columns: Sequence[Quantity]) -> list[int]:
    widths: list[int] = []
    for column in columns:
        span = Span(pane.column + sum(widths))
        while page.width_px(span) < 0.9 * _needed_px(column) and span.end <= pane.end:
            span = Span(span.column, span.width + 1)
        widths.append(span.width)
    return widths


def fits(page: Page, pane: Span, columns: Sequence[Quantity]) -> bool:
    has_prose = any(isinstance(column, Column) and column.lines > 1 for column in columns)
    return not has_prose and sum(_comfortable_widths(page, pane, columns)) <= pane.width


def table_spans(page: Page, pane: Span, columns: Sequence[Quantity]) -> list[Span]:
    """A column a number, and enough for a text. Prose takes whatever is left."""
    widths = _comfortable_widths(page, pane, columns)
    while sum(widths) > pane.width:
        widths[widths.index(max(widths))] -= 1
    prose = [n for n, x in enumerate(columns) if isinstance(x, Column) and x.lines > 1]
    takers = prose[::-1] or [len(columns) - 1] * (columns[-1].text and _needed_px(columns[-1]) > 0)
    for turn in range(pane.width - sum(widths) if takers else 0):
        widths[takers[turn % len(takers)]] += 1
    return [Span(*pair) for pair in zip(accumulate([pane.column, *widths]), widths, strict=False)]
