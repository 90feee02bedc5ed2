"""Tables to fill in, with the columns that are computed from each row."""

from collections.abc import Sequence

from xlsizer.templates import words
from xlsizer.templates.formulas import first_text, literal
from xlsizer.templates.layout import inputs
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.page import Area, Span
from xlsizer.templates.layout.table_parts import (
    copy_to_workings,
    place_header,
    resolve_in_row,
    result_cell,
    shown_text,
)
from xlsizer.templates.model import (
    Column,
    DefinitionError,
    Input,
    InputTable,
    Remark,
    Value,
)
from xlsizer.words import Message


def place_input_table(c: Composer, table: InputTable) -> None:
    entries = [column for column in table.columns if isinstance(column, Input)]
    if len(table.example) > table.rows or any(len(row) != len(entries) for row in table.example):
        raise DefinitionError(f"The example of {table.name} does not fit its rows and inputs")
    spans = place_header(c, table, table.columns, table.rows)
    first_row = c.row + 1
    blank_rows = [[None] * len(entries)] * (table.rows - len(table.example))
    meanings = [
        _place_input_row(c, table, spans, number, list(zip(entries, values, strict=True)))
        for number, values in enumerate([*table.example, *blank_rows], 1)
    ]
    for item in entries:
        inputs.add_entry(c, c.shown_columns[table.name, item.name], item)
    typed = spans[entries[0].name].joined(spans[entries[-1].name])
    name = c.scope.name("in", table.name)
    c.page.names[name] = Area(first_row, typed.column, table.rows, typed.width)
    c.input_problem(f'IF(ROWS({name})>{table.rows},{c.quoted(words.ROW_INSERTED)},"")')
    if not table.optional:
        filled = ",".join(c.shown_columns[table.name, item.name].address for item in entries)
        c.input_problem(f'IF(COUNTA({filled})=0,{c.quoted(words.NO_ROWS)},"")')
    for column in table.columns:
        if isinstance(column, Column):
            shown = c.shown_columns[table.name, column.name]
            c.page.names[c.scope.name("out", table.name, column.name)] = shown

    whole = c.scope.name("ref", table.name)
    if any(used == whole or used.startswith(f"{whole}_") for used in c.used_names):
        meanings += [[c.scope.resolve(cell).text for cell in row] for row in table.further_rows]
        area = copy_to_workings(c, table, meanings)
        data = [i for i, column in enumerate(table.columns) if not isinstance(column, Remark)]
        c.page.names[whole] = area._replace(column=1 + data[0], columns=data[-1] - data[0] + 1)


def _place_input_row(
    c: Composer,
    table: InputTable,
    spans: dict[str, Span],
    number: int,
    entries: Sequence[tuple[Input, Value | Message]],
) -> list[str]:
    """Place one row, and return a formula for the meaning of each of its cells."""
    c.next_row()
    title = c.say(words.ROW.format(number=number))
    refs = {name: Area(c.row, span.column).relative for name, span in spans.items()}
    cells = dict(refs)
    meanings = dict(refs)
    problem = '""'
    for item, value in reversed(entries):
        inputs.entry_cell(
            c, spans[item.name], item, c.say(value) if isinstance(value, Message) else value
        )
        meanings[item.name] = inputs.value_of(c, item, refs[item.name])
        if item.options and item.options.labels:
            cells[item.name] = meanings[item.name]
        message = literal(f"{title}, {c.title_of(item)}: {inputs.requirement(c, item)}.")
        problem = f"IF({inputs.is_valid(c, item, refs[item.name])},{problem},{message})"
    empty = f"COUNTA({','.join(refs[item.name] for item, _ in entries)})=0"
    problem = f'IF({empty},"",{problem})'
    row_problem = None if table.independent_rows else c.input_problem(problem, c.row)
    if row_problem is None:
        row_problem = c.working(title, problem)

    for name, formulas in table.row_ranges.items():
        typed = {item.name: meanings[item.name] for item, _ in entries}
        cells[name] = _place_row_range(c, f"{title}, {name}", formulas, typed)

    failures = []
    explaining = []
    for column in table.columns:
        if isinstance(column, Column):
            resolved = resolve_in_row(c, column, column.formula, cells, number)
            valid = f'AND({resolved.inputs_valid},{row_problem.ref}="")'
            formula = f'IF({empty},"",IF({valid},{resolved.text},NA()))'
            if column.verdict or column.text:
                english = c.working(f"{title}, {column.name}", formula).ref
                cells[column.name] = meanings[column.name] = english
                formula = shown_text(c, english, table.phrases)
                if column.verdict:
                    c.verdicts.append(f'IFERROR({english},"FAIL")')
                    formula = c.shown_verdict(c.verdicts[-1])
            cell = result_cell(c, spans[column.name], column, formula)
            explaining += [cell] * column.explains
            result = cells[column.name] if column.explains else refs[column.name]
            failures.append(c.explanation(f"{title}, {c.title_of(column)}", result, resolved))
    # At most one explanation a row is shown: the leftmost, which is the cause of the others.
    reasons = [c.working(title, failure).ref for failure in failures]
    for cell in explaining:
        cell.formula = first_text([row_problem.ref, *reasons], cell.formula)
    if table.independent_rows:
        c.failure(first_text([row_problem.ref, *reasons], '""'), None if explaining else c.row)
    elif reasons:
        c.failure(first_text(reasons, '""'))
    return [meanings[column.name] for column in table.columns]


def _place_row_range(
    c: Composer, label: str, formulas: Sequence[Sequence[str]], cells: dict[str, str]
) -> str:
    area = c.working_area(label, len(formulas), len(formulas[0]))
    for row, texts in enumerate(formulas, area.row):
        for column, text in enumerate(texts, 1):
            c.page.put(row, Span(column), "working", formula=c.scope.resolve(text, cells).text)
    return area.address
