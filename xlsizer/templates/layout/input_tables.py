"""Tables to fill in, with the columns that are computed from each row."""

import re
from collections.abc import Sequence

from xlsizer.templates import words
from xlsizer.templates.layout import inputs
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.judged import add_judged
from xlsizer.templates.layout.page import Area, Highlight, Span
from xlsizer.templates.layout.table_parts import (
    copy_to_workings,
    in_words,
    place_header,
    resolve_in_row,
    result_cell,
)
from xlsizer.templates.model import DefinitionError, InputTable
from xlsizer.templates.quantities import Column, Input, Remark, Value


def place_input_table(c: Composer, table: InputTable) -> None:
    entries = [column for column in table.columns if isinstance(column, Input)]
    if len(table.example) > table.rows or any(len(row) != len(entries) for row in table.example):
        raise DefinitionError(f"The example of {table.name} does not fit its rows and inputs")
    if list(table.columns[: len(entries)]) != entries:
        raise DefinitionError(f"The inputs of {table.name} must come first, so that rows paste in")
    spans = place_header(c, table, table.rows)
    typed = Area(c.row + 1, c.pane.column, table.rows, len(entries))
    blank_rows = [[None] * len(entries)] * (table.rows - len(table.example))
    meanings = [
        _place_input_row(c, table, spans, number, list(zip(entries, values, strict=True)))
        for number, values in enumerate([*table.example, *blank_rows], 1)
    ]
    for item in entries:
        inputs.add_entry(c, c.shown_columns[table.name, item.name], item)
    name = c.scope.name("in", table.name)
    c.page.names[name] = typed
    c.input_problems.add(f'IF(ROWS({name})>{table.rows},{c.quoted(words.ROW_INSERTED)},"")')
    if not table.optional:
        c.input_problems.add(f'IF(COUNTA({name})=0,{c.quoted(words.NO_ROWS)},"")')
    filled = sum(value is not None for row in table.example for value in row)
    c.as_in_example.add(f"COUNTA({name})={filled}")
    if (spare := table.rows - len(table.example) - 1) > 0:
        first = typed._replace(row=typed.row + table.rows - spare, rows=spare)
        near = re.sub(r"\$(?=\d)", "", first._replace(row=first.row - 1, rows=2).address)
        c.page.highlights.append(Highlight(first, f"COUNTA({near})>0", "input"))
    for column in table.columns:
        if isinstance(column, Column):
            shown = c.shown_columns[table.name, column.name]
            c.page.names[c.scope.name("out", table.name, column.name)] = shown

    meanings += [[c.scope.resolve(cell).text for cell in row] for row in table.further_rows]
    area = copy_to_workings(c, table, meanings)
    data = [i for i, column in enumerate(table.columns) if not isinstance(column, Remark)]
    whole = area._replace(column=1 + data[0], columns=data[-1] - data[0] + 1)
    c.page.names[c.scope.name("ref", table.name)] = whole


def _place_entries(
    c: Composer, spans: dict[str, Span], entries: Sequence[tuple[Input, Value]], is_spare: bool
) -> None:
    cells = [inputs.entry_cell(c, spans[item.name], item, value) for item, value in entries]
    for cell in cells if is_spare else ():
        cell.look = f"spare {cell.look}"
    if tests := [inputs.is_unchanged(cell) for cell in cells if cell.value is not None]:
        c.as_in_example.add(c.all_of(tests))


def _place_input_row(
    c: Composer,
    table: InputTable,
    spans: dict[str, Span],
    number: int,
    entries: Sequence[tuple[Input, Value]],
) -> list[str]:
    """Place one row, and return a formula for the meaning of each of its cells."""
    c.next_row()
    _place_entries(c, spans, entries, is_spare=number > len(table.example) + 1)
    title = c.say(words.ROW.format(number=number))
    refs = {name: Area(c.row, span.column).relative for name, span in spans.items()}
    cells, meanings, cases = dict(refs), dict(refs), []
    for item, _ in entries:
        meanings[item.name] = inputs.value_of(c, item, refs[item.name])
        if item.options and item.options.labels:
            cells[item.name] = c.working(item.name, meanings[item.name]).ref
            meanings[item.name] = cells[item.name]
        if not isinstance(item, Remark):
            label, reason = f"{title}, {c.title_of(item)}", inputs.requirement(item)
            message = c.quoted(words.PROBLEM.format(label=label, reason=reason))
            cases.append((f"NOT({inputs.is_valid(c, item, refs[item.name])})", message))
    typed = Area(c.row, c.pane.column, 1, len(entries))
    empty = f"COUNTA({typed.relative})=0"
    problem = c.first_of([(empty, '""'), *cases], '""')
    alone = table.independent_rows
    row_problem = (c.working(title, problem) if alone else c.input_problems.add(problem)).ref
    c.page.highlights.insert(0, Highlight(typed, f'{row_problem}<>""', "bad input"))

    for name, formulas in table.row_ranges.items():
        given = {item.name: meanings[item.name] for item, _ in entries}
        texts = [[c.scope.resolve(text, given).text for text in row] for row in formulas]
        cells[name] = c.working_table(f"{title}, {name}", texts).address

    reasons, explaining, verdicts, notes = [], [], [], []
    for column in table.columns:
        if isinstance(column, Column):
            resolved = resolve_in_row(c, column, column.formula, cells, number)
            valid = f'AND({resolved.inputs_valid},{row_problem}="")'
            formula = f'IF({empty},"",IF({valid},{resolved.text},NA()))'
            if column.verdict or column.text:
                english = c.working(f"{title}, {column.name}", formula).ref
                cells[column.name] = meanings[column.name] = english
                verdicts += [english] * column.verdict
                notes += [english] * column.explains
                shown = f'IFERROR({english},"FAIL")' if column.verdict else english
                formula = in_words(c, column, shown)
            cell = result_cell(c, spans[column.name], column, formula)
            cell.ruled_by = c.pane.column
            explaining += [cell] * column.explains
            label = f"{title}, {c.title_of(column)}"
            reasons.append(c.working(title, c.explanation(label, cells[column.name], resolved)).ref)
    # At most one explanation a row is shown: the leftmost, which is the cause of the others.
    if reasons or alone:
        trouble = c.failures.add(c.first_text([row_problem] * alone + reasons))
        for cell in explaining:
            cell.formula = c.first_text([row_problem, trouble.ref], cell.formula)
    for verdict in verdicts:
        name = f'TRIM({c.quoted(title)}&" "&{refs[entries[0][0].name]})'
        add_judged(c, verdict, name, note=notes[-1] if notes else '""')
    return [meanings[column.name] for column in table.columns]
