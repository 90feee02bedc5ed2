"""What every kind of table has: a header, result cells and named ranges."""

from collections.abc import Sequence
from itertools import combinations

from xlsizer.templates.layout.composer import Composer, number_format
from xlsizer.templates.layout.grid import shown_columns, table_spans
from xlsizer.templates.layout.page import Area, Cell, Highlight, Span
from xlsizer.templates.model import Table
from xlsizer.templates.quantities import Column, Quantity
from xlsizer.templates.scope import Resolved

_ROWS_KEPT_TOGETHER = 14


def _is_label(column: Quantity) -> bool:
    return column.text or (isinstance(column, Column) and column.formula == "row")


def place_header(c: Composer, table: Table, rows: int) -> dict[str, Span]:
    columns = shown_columns(table)
    if c.row not in c.page.keep_with_next:
        c.gap()
    c.next_row()
    spans = {}
    for column, span in zip(columns, table_spans(c.page, c.pane, columns), strict=True):
        is_number = isinstance(column, Column) and not column.verdict
        look = "header text" if _is_label(column) else "header number" if is_number else "header"
        title = " ".join(filter(None, (c.say(column.label), column.symbol)))
        cell = c.text(span, look, "\n".join(filter(None, (title, c.say(column.shown_unit)))))
        shown = c.shown_columns[table.name, column.name] = Area(c.row + 1, span.column, rows)
        if isinstance(column, Column) and column.optional:
            lines = str(cell.value).replace("_", "").split("\n")
            first = Area(shown.row, shown.column).relative
            said = "&CHAR(10)&".join(map(c.quoted, lines))
            cell.value, cell.formula = None, f'IF(IFERROR({first}=" ",TRUE)," ",{said})'
            c.page.highlights.append(Highlight(cell.area, f'{cell.ref}=" "', "absent"))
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
    return c.formula(span, look, formula, digits if look == "number" else "General", column.lines)


def in_words(c: Composer, column: Column, ref: str) -> str:
    """A formula for a verdict or a key in the sheet's language; any other cell as it is."""
    return c.lists.verdict(ref) if column.verdict else c.lists.labelled(ref, column.labels)


def resolve_in_row(
    c: Composer, column: Column, formula: str, cells: dict[str, str], number: int
) -> Resolved:
    """A column's own name cannot mean its own cell, so it is left to mean the sheet's."""
    others = {name: ref for name, ref in cells.items() if name != column.name}
    return c.scope.resolve(formula, dict(others, row=str(number)))


def name_ranges(c: Composer, table: Table, names: Sequence[str], area: Area) -> None:
    """Name each column, and each run of columns, of an area that has one cell a column."""
    for place, name in enumerate(names):
        c.page.names[c.scope.range_name(table.name, name)] = area.nth_column(place)
    for (start, first), (end, last) in combinations(enumerate(names), 2):
        run = area._replace(column=area.column + start, columns=end - start + 1)
        c.page.names[c.scope.range_name(table.name, first, last)] = run


def copy_to_workings(c: Composer, table: Table, rows: Sequence[Sequence[str]]) -> Area:
    """Functions get a copy with one cell a column, and with values in place of labels."""
    area = c.working_table(table.name, rows)
    name_ranges(c, table, [column.name for column in table.columns], area)
    return area
