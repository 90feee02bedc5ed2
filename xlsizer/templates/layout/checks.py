"""Rows of checks: single ones, and the tables that functions return."""

from xlsizer.templates import words
from xlsizer.templates.formulas import literal
from xlsizer.templates.layout.composer import ANY_SIZE_FORMAT, Composer, never_empty
from xlsizer.templates.layout.page import Area, Span
from xlsizer.templates.layout.result_tables import place_array
from xlsizer.templates.layout.table_parts import keep_rows_together, shown_text
from xlsizer.templates.model import Check, CheckTable, DefinitionError, Input

# A value exactly at its limit must not fail through rounding.
_ROUNDING = "1E-12"
_HEADER_LOOKS = ("header text", *["header number"] * 2, "header text", "header", "header")


def _spans(c: Composer) -> list[Span]:
    name, note = (2, 5) if c.scope.sheet.long_notes else (3, 4)
    return c.page.split(name, 1, 1, 1, 1, 1, note)


def place_check_header(c: Composer) -> None:
    if c.row not in c.page.keep_with_next:
        c.gap()
    c.next_row(keep_with_next=True)
    looks = (*_HEADER_LOOKS, "header text")
    for span, look, text in zip(_spans(c), looks, words.CHECK_HEADERS, strict=True):
        c.text(span, look, text)


def place_check(c: Composer, check: Check) -> None:
    if check.at_most and check.at_least:
        raise DefinitionError(f"The check {check.name} has two limits: write two checks")
    name, value, limit, unit, utilisation, verdict, remarks = _spans(c)
    c.page.keep_with_next.add(c.row)
    c.next_row()
    label = c.say(check.label)
    c.text(name, "cell text", label)
    c.text(unit, "unit", check.unit)
    bound = check.at_most or check.at_least
    figures = []
    for formula, span, part in ((check.value, value, "value"), (bound, limit, "limit")):
        if not formula:
            continue
        resolved = c.scope.resolve(formula)
        if bound:
            cell = c.formula(span, "number", resolved.guarded, ANY_SIZE_FORMAT)
        else:
            cell = c.working(label, resolved.guarded)
        figures.append(c.name(c.scope.name("ref", check.name, part), cell))
        c.failure(c.explanation(label, figures[-1], resolved))

    otherwise = literal(check.otherwise)
    if bound:
        demand, capacity = figures if check.at_most else figures[::-1]
        numbers = f"COUNT({demand},{capacity})=2"
        ratio = f'IF(AND({demand}>=0,{capacity}>0),{demand}/{capacity},"")'
        c.formula(utilisation, "number", f'IF({numbers},{ratio},"")', "0%")
        holds = f"{demand}<={capacity}+{_ROUNDING}*ABS({capacity})"
        judged = f'IF({numbers},IF({holds},"OK",{otherwise}),"NOT CHECKED")'
    else:
        for span in (value, limit, utilisation):
            c.text(span, "number", "")
        judged = f'IF({figures[0]},"OK",{otherwise})'

    remark = literal(" · ".join(filter(None, map(c.say, (check.source, check.note)))))
    for item in _needed_inputs(c, check):
        blank = f"ISBLANK({c.scope.name('in', item.name)})"
        judged = f'IF({blank},"NOT CHECKED",{judged})'
        remark = f"IF({blank},{c.quoted(words.NEEDS.format(label=c.title_of(item)))},{remark})"
    failed = ",".join(f"ISERROR({figure})" for figure in figures)
    cell = c.working(label, f'IF(OR({failed}),"FAIL",IFERROR({judged},"FAIL"))')
    c.verdicts.append(c.name(c.scope.name("check", check.name), cell))
    c.formula(verdict, "verdict", c.shown_verdict(c.verdicts[-1]))
    c.name(c.scope.name("ref", check.name, "note"), c.formula(remarks, "remark", remark))


def _needed_inputs(c: Composer, check: Check) -> list[Input]:
    for name in check.needs:
        if not c.scope.optional_input(name):
            raise DefinitionError(f"The check {check.name} needs {name}, not an optional input")
    formulas = dict.fromkeys((check.value, check.at_most, check.at_least, *check.needs))
    return [item for formula in formulas if (item := c.scope.optional_input(formula))]


def place_check_table(c: Composer, checks: CheckTable) -> None:
    name, value, limit, unit, utilisation, verdict, remarks = _spans(c)
    label = c.say(words.CHECK_HEADERS[0])
    keep_rows_together(c, min(checks.rows, 3))
    shown = {"name": name, "value": value, "limit": limit, "utilisation": utilisation}
    for column, span in shown.items():
        c.shown_columns[checks.name, column] = Area(c.row + 1, span.column, checks.rows)
    c.next_row()
    for number, cells in enumerate(place_array(c, checks.table, label)):
        if number:
            c.next_row()
        text = {
            column: shown_text(c, cells[column], checks.phrases)
            for column in ("name", "source", "note")
        }
        c.formula(name, "cell text", never_empty(cells["name"], text["name"]))
        c.formula(value, "number", never_empty(cells["value"]), ANY_SIZE_FORMAT)
        c.formula(limit, "number", never_empty(cells["limit"]), ANY_SIZE_FORMAT)
        c.formula(unit, "unit", never_empty(cells["unit"], c.lists.translated(cells["unit"])))
        c.formula(utilisation, "number", never_empty(cells["utilisation"]), "0%")
        word = cells["verdict"]
        c.verdicts.append(f'IFERROR({word},"FAIL")')
        c.formula(verdict, "verdict", never_empty(word, c.shown_verdict(word)))
        separator = f'IF(AND({cells["source"]}<>"",{cells["note"]}<>"")," · "," ")'
        remark = f"{text['source']}&{separator}&{text['note']}"
        c.formula(remarks, "remark", remark).lines = checks.lines
    column = c.scope.range_name(checks.name, "verdict")
    overall = c.working(label, f'IFERROR(VERDICT({column}),"FAIL")')
    c.name(c.scope.name("check", checks.name), overall)
    table = c.scope.name("out", checks.name)
    for key, row in checks.named.items():
        found = f'IFERROR(VLOOKUP({c.quoted(row)},{table},6,FALSE),"OK")'
        cell = c.working(label, f'IF(ISERROR(INDEX({table},1,1)),"FAIL",{found})')
        c.name(c.scope.name("check", key), cell)
