"""Tables of a function's results and of formulas."""

from dataclasses import replace

from xlsizer.templates import words
from xlsizer.templates.formulas import error_reasons, first_text
from xlsizer.templates.layout.composer import Composer, never_empty
from xlsizer.templates.layout.page import Area, Cell, Span
from xlsizer.templates.layout.table_parts import (
    copy_to_workings,
    name_ranges,
    place_header,
    resolve_in_row,
    result_cell,
    shown_text,
)
from xlsizer.templates.model import (
    DefinitionError,
    FormulaTable,
    ResultTable,
)
from xlsizer.words import Message


def place_array(c: Composer, table: ResultTable, label: str) -> list[dict[str, str]]:
    """Put a function's result among the workings; return the addresses of each row's cells."""
    returned = [column for column in table.columns if not column.formula]
    computed = [column for column in table.columns if column.formula]
    names = [column.name for column in (*returned, *computed)]
    height = table.rows + table.header
    area = c.working_area(label, height, len(names))
    resolved = c.scope.resolve(table.formula)
    padded = replace(resolved, text=f"PAD_TABLE({resolved.text},{height},{len(returned)})")
    array = area._replace(columns=len(returned))
    c.page.cells.append(Cell(array, "working", formula=padded.guarded, array=True))
    data = area._replace(row=area.row + table.header, rows=table.rows)
    name = c.scope.name("out", table.name)
    c.page.names[name] = data._replace(columns=len(returned))
    name_ranges(c, table, names, data)
    c.failure(c.explanation(label, name, padded), c.row if table.shown else None).array = True

    rows = []
    for number, row in enumerate(range(data.row, data.row + data.rows), 1):
        cells = {name: Area(row, column).relative for column, name in enumerate(names, 1)}
        for place, column in enumerate(computed, len(returned) + 1):
            own = resolve_in_row(c, column, column.formula, cells, number)
            formula = f'IF({cells[names[0]]}="","",{own.text})'
            c.page.put(row, Span(place), "working", formula=formula)
            if column.formula != "row":
                own.upstream.append(name)
                c.failure(c.explanation(c.title_of(column), cells[column.name], own))
        rows.append(cells)
    return rows


def place_result_table(c: Composer, table: ResultTable) -> None:
    columns = [column for column in table.columns if column.shown and table.shown]
    spans = place_header(c, table, columns, table.rows) if columns else {}
    rows = place_array(c, table, c.say(words.RESULTS))
    for cells in rows if columns else ():
        c.next_row()
        for column in columns:
            formula = cells[column.name]
            if column.verdict:
                formula = c.shown_verdict(formula)
            elif column.text:
                formula = shown_text(c, formula, table.phrases)
            result_cell(c, spans[column.name], column, never_empty(cells[column.name], formula))


def _place_hidden_formulas(c: Composer, table: FormulaTable) -> None:
    names = [column.name for column in table.columns]
    free = [column.name for column in table.columns if not column.formula]
    area = c.working_area(table.name, len(table.cells), len(names))
    name_ranges(c, table, names, area)
    c.page.names[c.scope.name("out", table.name)] = area
    for number, row in enumerate(table.cells, 1):
        place = area.row + number - 1
        given = dict(zip(free, row, strict=True))
        cells = {name: Area(place, column).relative for column, name in enumerate(names, 1)}
        for position, column in enumerate(table.columns, 1):
            resolved = resolve_in_row(
                c, column, column.formula or str(given[column.name]), cells, number
            )
            c.page.put(place, Span(position), "working", formula=resolved.guarded)
            if error_reasons(resolved.text):
                c.failure(c.explanation(c.title_of(column), cells[column.name], resolved))
    # Arithmetic can fail too, and what reads the table takes its errors as already explained.
    whole = c.scope.name("out", table.name)
    c.failure(c.explanation(c.say(words.RESULTS), whole, c.scope.resolve("0")))


def place_formula_table(c: Composer, table: FormulaTable) -> None:
    if not table.shown:
        _place_hidden_formulas(c, table)
        return
    spans = place_header(c, table, table.columns, len(table.cells))
    free = [column.name for column in table.columns if not column.formula]
    addresses = []
    for number, row in enumerate(table.cells, 1):
        if len(row) != len(free):
            raise DefinitionError(f"Row {number} of {table.name} needs {len(free)} cells")
        c.next_row()
        given = dict(zip(free, row, strict=True))
        cells = {name: Area(c.row, span.column).relative for name, span in spans.items()}
        failures = []
        for column in table.columns:
            content = column.formula or given[column.name]
            if isinstance(content, Message):
                c.text(spans[column.name], "cell text", content)
                continue
            resolved = resolve_in_row(c, column, content, cells, number)
            result_cell(c, spans[column.name], column, resolved.guarded)
            failure = c.explanation(c.title_of(column), cells[column.name], resolved)
            failures.append(c.working(table.name, failure).ref)
        c.failure(first_text(failures, '""'), c.row)
        addresses.append(list(cells.values()))
    c.page.names[c.scope.name("out", table.name)] = copy_to_workings(c, table, addresses)
