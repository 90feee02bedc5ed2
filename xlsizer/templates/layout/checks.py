"""Rows of checks: single ones, and the tables that functions return."""

from xlsizer.templates import words
from xlsizer.templates.formulas import literal
from xlsizer.templates.layout import judged
from xlsizer.templates.layout.composer import ANY_SIZE_FORMAT, Composer
from xlsizer.templates.layout.grid import VERDICT_COLUMN
from xlsizer.templates.layout.page import Span
from xlsizer.templates.layout.result_tables import place_array, shown_once
from xlsizer.templates.layout.table_parts import keep_rows_together
from xlsizer.templates.model import Check, CheckTable, DefinitionError
from xlsizer.templates.quantities import Input
from xlsizer.words import join

# A value exactly at its limit must not fail through rounding.
_ROUNDING = "1E-12"
_HEADER_LOOKS = ("header text", *["header number"] * 2, "header text", "header number", "header")


def _spans(c: Composer) -> list[Span]:
    return [*map(Span, range(1, VERDICT_COLUMN + 1)), c.page.across.after(Span(VERDICT_COLUMN))]


def place_check_header(c: Composer) -> None:
    if c.row not in c.page.keep_with_next:
        c.gap()
    c.next_row(keep_with_next=True)
    c.checks_row = c.checks_row or c.row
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
    figures, failed = [], [f'{c.scope.name("check", "inputs")}<>"OK"']
    for formula, span in ((check.value, value), (bound, limit)):
        if not formula:
            continue
        resolved = c.scope.resolve(formula)
        if bound:
            cell = c.formula(span, "number", resolved.guarded, ANY_SIZE_FORMAT)
        else:
            cell = c.working(label, resolved.guarded)
        figures.append(cell.ref)
        failed.append(f"ISERROR({cell.ref})")
        c.failures.add(c.explanation(label, cell.ref, resolved))

    otherwise = literal(check.otherwise)
    shown = {"note": c.quoted(check.note)}
    if bound:
        demand, capacity = figures if check.at_most else figures[::-1]
        numbers = f"COUNT({demand},{capacity})=2"
        ratio = f'IF(AND({demand}>=0,{capacity}>0),{demand}/{capacity},"")'
        share = c.formula(utilisation, "number", f'IF({numbers},{ratio},"")', "0%")
        holds = f"{demand}<={capacity}+{_ROUNDING}*ABS({capacity})"
        result = f'IF({numbers},IF({holds},"OK",{otherwise}),"NOT CHECKED")'
        shown |= {"value": figures[0], "limit": figures[1], "utilisation": share.ref}
        shown["unit"] = c.quoted(check.unit)
    else:
        for span in (value, limit, utilisation):
            c.text(span, "number", "")
        result = f'IF({figures[0]},"OK",{otherwise})'

    needed = [(f"ISBLANK({c.scope.name('in', x.name)})", x) for x in _needed_inputs(c, check)]
    result = c.first_of([(blank, '"NOT CHECKED"') for blank, _ in needed], result)
    cell = c.working(label, f'IF(OR({",".join(failed)}),"FAIL",IFERROR({result},"FAIL"))')
    word = c.name(c.scope.name("check", check.name), cell)
    shown_word = c.formula(verdict, "verdict", c.lists.verdict(word))
    if needed or check.otherwise == "NOT CHECKED":
        shown_word.lines = c.page.lines_of(shown_word, c.say(words.VERDICTS[-1]))
        c.page.fit(shown_word)
    needs = [(blank, c.quoted(words.NEEDS.format(label=c.title_of(x)))) for blank, x in needed]
    remark = c.first_of(needs, c.quoted(join(" · ", (check.note, check.source)) or " "))
    c.name(c.scope.name("ref", check.name, "note"), c.formula(remarks, "remark", remark))
    shown["note"] = c.first_of(needs, shown["note"])
    if check.reason:
        shown["reason"] = f'IF({word}="OK","",{c.quoted(check.reason)})'
    judged.add_judged(c, word, c.quoted(label), **shown)


def _needed_inputs(c: Composer, check: Check) -> list[Input]:
    for name in check.needs:
        if not c.scope.optional_input(name):
            raise DefinitionError(f"The check {check.name} needs {name}, not an optional input")
    formulas = dict.fromkeys((check.value, check.at_most, check.at_least, *check.needs))
    return [item for formula in formulas if (item := c.scope.optional_input(formula))]


def place_check_table(c: Composer, checks: CheckTable) -> None:
    label, first_judged = c.say(words.CHECK_HEADERS[0]), c.judged.next_row
    keep_rows_together(c, min(checks.rows, 3))
    reason = '""'
    if checks.reason:
        reason = c.working(label, c.scope.resolve(checks.reason).text).ref
    for number, cells in enumerate(place_array(c, checks.table, label)):
        c.next_row()
        _place_check_row(c, cells, number, checks.lines)
        figures = {key: cells[key] for key in ("value", "limit", "unit", "utilisation", "note")}
        judged.add_judged(c, cells["verdict"], cells["name"], reason=reason, **figures)
    overall = c.working(label, judged.overall(c, first_judged))
    c.name(c.scope.name("check", checks.name), overall)
    names, ranks = (judged.column(c, key, first_judged) for key in ("name", "rank"))
    verdicts = judged.column(c, "verdict", first_judged)
    for name, text in checks.names.items():
        named = f"({names}={c.quoted(text)})"
        worst = c.working(name, f"MAX({named}*{ranks})")
        worst.array = True
        unchecked = f'SUMPRODUCT({named}*({verdicts}="NOT CHECKED"))>0'
        broken = f"ISERROR(INDEX({c.scope.name('out', checks.name)},1,1))"
        cases = [(f"OR({broken},{worst.ref}=3)", '"FAIL"'), (f"{worst.ref}=2", '"WARN"')]
        verdict = c.first_of([*cases, (unchecked, '"NOT CHECKED"')], '"OK"')
        c.name(c.scope.name("check", name), c.working(name, verdict))


def _place_check_row(c: Composer, cells: dict[str, str], number: int, lines: int) -> None:
    looks = {
        "name": ("cell text", "General"),
        "value": ("number", ANY_SIZE_FORMAT),
        "limit": ("number", ANY_SIZE_FORMAT),
        "unit": ("unit", "General"),
        "utilisation": ("number", "0%"),
        "verdict": ("verdict", "General"),
    }
    *spans, remarks = _spans(c)
    for span, (key, (look, digits)) in zip(spans, looks.items(), strict=True):
        shown = c.lists.verdict(cells[key]) if key == "verdict" else ""
        c.formula(span, look, shown_once(cells[key], shown, number), digits).ruled_by = 1
    source, note = cells["source"], cells["note"]
    remark = f'{note}&IF(AND({source}<>"",{note}<>"")," · ","")&{source}&" "'
    c.formula(remarks, "remark", f'IFERROR({remark}," ")', lines=lines).ruled_by = 1
