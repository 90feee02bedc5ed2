"""What every kind of table has: a header, result cells and named ranges."""

from collections.abc import Sequence
from itertools import accumulate, combinations

from xlsizer.templates.layout.composer import Composer, number_format, substituted
from xlsizer.templates.layout.page import Area, Cell, Span
from xlsizer.templates.model import (
    Column,
    DefinitionError,
    Quantity,
    Table,
)
from xlsizer.templates.scope import Resolved
from xlsizer.words import Message

_ROWS_KEPT_TOGETHER = 14


def column_header(column: Quantity, c: Composer) -> str:
    unit = c.say(column.shown_unit)
    title = " ".join(filter(None, (c.say(column.label), column.symbol)))
    return f"{title}\n{unit}" if unit else title


def _is_label(column: Quantity) -> bool:
    return column.text or (isinstance(column, Column) and column.formula == "row")


def _spans(c: Composer, columns: Sequence[Quantity]) -> list[Span]:
    """Equal widths for numbers; what is left over goes to the labels."""
    free = len(c.page.widths) - sum(column.span or 0 for column in columns)
    flexible = [place for place, column in enumerate(columns) if column.span is None]
    if free < len(flexible):
        raise DefinitionError(
            f"The table of {', '.join(column.name for column in columns)} is wider than the "
            f"sheet's {len(c.page.widths)} columns: use landscape or widths"
        )
    each, spare = divmod(free, len(flexible) or 1)
    takers = [place for place in flexible if _is_label(columns[place])]
    if takers:
        each = min(each, 2 if any(column.text for column in columns) else 3)
        spare = free - each * len(flexible)
    takers = [place for place in takers if columns[place].text] or takers or flexible
    widths = [column.span or each for column in columns]
    for turn in range(spare if takers else 0):
        widths[takers[turn % len(takers)]] += 1
    return [Span(*pair) for pair in zip(accumulate([1, *widths]), widths, strict=False)]


def place_header(
    c: Composer, table: Table, columns: Sequence[Quantity], rows: int
) -> dict[str, Span]:
    if c.row not in c.page.keep_with_next:
        c.gap()
    c.next_row()
    spans = {}
    for column, span in zip(columns, _spans(c, columns), strict=True):
        is_number = isinstance(column, Column) and not column.verdict
        look = "header text" if _is_label(column) else "header number" if is_number else "header"
        c.text(span, look, column_header(column, c))
        c.shown_columns[table.name, column.name] = Area(c.row + 1, span.column, rows)
        spans[column.name] = span
    keep_rows_together(c, rows)
    return spans


def keep_rows_together(c: Composer, rows: int) -> None:
    """Keep a short table on the page of its header; a long one may break after a few rows."""
    c.page.keep_with_next.update(range(c.row, c.row + (rows if rows <= _ROWS_KEPT_TOGETHER else 3)))


def result_cell(c: Composer, span: Span, column: Column, formula: str) -> Cell:
    look = "verdict" if column.verdict else "cell text" if _is_label(column) else "number"
    digits = "0%" if column.percent else number_format(column.decimals)
    look = "remark" if column.lines > 1 else look
    cell = c.formula(span, look, formula, digits if look == "number" else "General")
    cell.lines = column.lines
    return cell


def resolve_in_row(
    c: Composer, column: Column, formula: str, cells: dict[str, str], number: int
) -> Resolved:
    """A column's own name cannot mean its own cell, so it is left to mean the sheet's."""
    others = {name: ref for name, ref in cells.items() if name != column.name}
    return c.scope.resolve(formula, dict(others, row=str(number)))


def name_ranges(c: Composer, table: Table, names: Sequence[str], area: Area) -> None:
    """Name each column, and each run of columns, of an area that has one cell a column."""
    for place, name in enumerate(names):
        column = area._replace(column=area.column + place, columns=1)
        c.page.names[c.scope.range_name(table.name, name)] = column
    for (start, first), (end, last) in combinations(enumerate(names), 2):
        run = area._replace(column=area.column + start, columns=end - start + 1)
        c.page.names[c.scope.range_name(table.name, first, last)] = run


def copy_to_workings(c: Composer, table: Table, rows: Sequence[Sequence[str]]) -> Area:
    """Merged cells leave gaps in a range: functions get a copy without them."""
    area = c.working_area(table.name, len(rows), len(table.columns))
    for row, formulas in enumerate(rows, area.row):
        for column, formula in enumerate(formulas, 1):
            c.page.put(row, Span(column), "working", formula=formula)
    name_ranges(c, table, [column.name for column in table.columns], area)
    return area


def shown_text(c: Composer, ref: str, phrases: Sequence[Message]) -> str:
    """A formula for a function's English text in the sheet's language."""
    return substituted(c.lists.translated(ref), phrases, c.lang)
