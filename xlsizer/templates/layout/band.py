"""The frozen rows of a sheet, and the workings behind its verdict."""

from itertools import accumulate

from xlsizer.conventions import JUDGED_COLUMNS, REFUSAL_PREFIX
from xlsizer.templates import words
from xlsizer.templates.formulas import literal
from xlsizer.templates.layout import judged
from xlsizer.templates.layout.composer import Composer, Register, number_format
from xlsizer.templates.layout.grid import SCREEN_PX
from xlsizer.templates.layout.page import BAND_ROWS, Cell, Highlight, Span
from xlsizer.templates.model import Check, CheckTable, Sheet
from xlsizer.templates.quantities import Input, Step
from xlsizer.templates.scope import Scope

_HEIGHTS_PT = (22, 23, 23)
_TILE_PX, _LINK_PX, _MARK_PX = 110, 50, 320
_KEY_RESULTS = 3
_BEYOND_MEASURE = '[>10000000]"> 10⁷"'
_LONGEST_REASON = 200
_LONGEST_SUBSTITUTION = 220


def _first_message(c: Composer, register: Register, name: str) -> str:
    register.add('""')  # so that the range is never a single cell
    register.add('""')
    messages = c.scope.name("ref", name)
    c.page.names[messages] = register.area
    filled = f'{messages}<>""'
    first = f"INDEX({messages},MATCH(TRUE,{filled},0))"
    found = f'IF(SUMPRODUCT(--({filled}))=0,"",{first})'
    cell = c.working(c.say(words.FIRST_PROBLEM), f"IFERROR({found},{c.quoted(words.DAMAGED)})")
    cell.array = True
    return cell.ref


def conclude(c: Composer) -> None:
    """The verdict and its reason. Call it last: it reads every message and check of the sheet."""
    label = c.say(words.VERDICT)
    bad_input = _first_message(c, c.input_problems, "input_problems")
    failure = _first_message(c, c.failures, "failures")
    refusal = f'"{REFUSAL_PREFIX}"&{bad_input}'
    valid = c.working(c.say(words.INPUTS_VALID), f'IF({bad_input}="","OK",{refusal})')
    c.name(c.scope.name("check", "inputs"), valid)

    overall, note, governing, share = '"OK"', c.quoted(words.NO_CHECKS), '""', '""'
    sound = f'{bad_input}&{failure}=""'
    if c.judged.area.rows:
        judged.add_judged(c, '""', '""')
        listed = c.judged.area._replace(columns=len(JUDGED_COLUMNS))
        c.page.names[c.scope.name("ref", "judged")] = listed
        overall, note = c.working(label, judged.overall(c)).ref, _note(c)
        row = judged.ranked(c, "severity")
        exists = f"AND({sound},{judged.of_row(c, 'severity', row)}>0)"
        governing, share = (
            f'IF({exists},{judged.of_row(c, key, row)},"")' for key in ("name", "utilisation")
        )
    verdict = c.working(label, f'IF({sound},IFERROR({overall},"FAIL"),"FAIL")')
    c.name(c.scope.name("check", "verdict"), verdict)
    sentence = c.working(label, c.first_text([bad_input, failure], note))
    c.name(c.scope.name("out", "verdict_note"), sentence)
    c.name(c.scope.name("ref", "governing_name"), c.working(label, governing))
    c.name(c.scope.name("ref", "governing_utilisation"), c.working(label, share))
    _mark_example(c)


def _note(c: Composer) -> str:
    """The deciding check; after a pass, also what was not checked."""
    reason = judged.reason(c)
    missed = judged.of_row(c, "missed", str(c.judged.area.rows))
    named = c.sentence(words.NOT_CHECKED, names=f"MID({missed},3,999)")
    counted = f"SUM({judged.column(c, 'unchecked')})>0"
    cases = [(f'{missed}<>""', named), (counted, c.quoted(words.PARTLY_CHECKED))]
    unchecked = c.working(None, c.first_of(cases, '""')).ref
    cases = [
        (f"MAX({judged.column(c, 'rank')})>{judged.PASSED}", reason),
        (f"MAX({judged.column(c, 'severity')})>0", f'TRIM({reason}&". "&{unchecked})'),
        (f'{unchecked}<>""', unchecked),
    ]
    return c.working(None, c.first_of(cases, c.quoted(words.ALL_PASSED))).ref


def _mark_example(c: Composer) -> None:
    """A sheet is an example while its inputs, and those of the sheets that it reads, are."""
    own = "TRUE"
    if c.as_in_example.area.rows:
        own = f"IFERROR(AND({c.as_in_example.area.address}),FALSE)"
    label = c.say(words.EXAMPLE)
    tests = [c.name(c.scope.name("ref", "untouched"), c.working(label, own))]
    others = (sheet for sheet in c.scope.template.sheets if sheet.key in c.scope.sheets_read)
    tests += [Scope(c.scope.template, sheet).name("ref", "untouched") for sheet in others]
    is_example = c.all_of(tests) if c.scope.sheet.framed else "FALSE"
    c.name(c.scope.name("ref", "is_example"), c.working(label, is_example))


def _tall(cell: Cell) -> None:
    cell.area = cell.area._replace(rows=BAND_ROWS - 1)


def _tile_before(c: Composer, end: int, least_px: int) -> Span:
    tile = Span(end - 1)
    while c.page.width_px(tile) < least_px:
        tile = Span(tile.column - 1, tile.width + 1)
    return tile


def place_band(c: Composer) -> None:
    """The title; then the verdict, its reason, the key results and the governing check."""
    name = c.scope.name
    # A table may be wider than the screen; the band is not.
    end = 1 + sum(edge <= SCREEN_PX for edge in accumulate(c.page.widths))
    c.row = 1
    link = _tile_before(c, end, _LINK_PX)
    c.text(link, "title link", words.INDEX_TAB).link = c.say(words.INDEX_TAB)
    if c.checks_row:
        link = _tile_before(c, link.column, _LINK_PX)
        cell = c.text(link, "title link", words.CHECKS)
        # A link shows its target at the foot of the window: aim some rows into the table.
        cell.link, cell.link_row = c.page.tab, min(c.checks_row + 8, c.page.last_printed_row)
    project = 'TRIM(in_project&"  "&in_customer&"  "&in_revision)&" "'
    mark = f"IF({name('ref', 'is_example')},{c.quoted(words.STILL_EXAMPLE)},{project})"
    tag = c.formula(_tile_before(c, link.column, _MARK_PX), "title note", mark)
    c.page.highlights.append(Highlight(tag.area, name("ref", "is_example"), "example"))
    c.text(Span(1, tag.area.column - 1), "title", c.scope.sheet.title)

    tile = Span(end, 0)
    if _has_margins(c.scope.sheet):
        tile = _tile_before(c, end, _TILE_PX)
        _place_governing(c, tile)
    steps = [x for x in c.scope.items.values() if isinstance(x, Step) and x.key_result]
    for step in reversed(steps[:_KEY_RESULTS]):
        tile = _tile_before(c, tile.column, _TILE_PX)
        _place_key_result(c, tile, step)
    c.row = 2
    _tall(c.formula(Span(1), "overall", c.lists.verdict(name("check", "verdict"))))
    note = name("out", "verdict_note")
    cut = f'IF(LEN({note})>{_LONGEST_REASON},LEFT({note},{_LONGEST_REASON})&"…",{note})'
    labelled = f"LEFT({_with_labels(c, note)},{_LONGEST_REASON})"
    reason = f'IF(ISNUMBER(FIND("_",{note})),{labelled},{cut})'
    _tall(c.formula(Span(2, tile.column - 2), "overall text", reason))
    c.page.heights |= dict(enumerate(_HEIGHTS_PT, 1))
    c.page.frozen_rows = BAND_ROWS


def _with_labels(c: Composer, note: str) -> str:
    """A function's error names a setting by its key, which the reader knows by its label."""
    inputs = [x for x in c.scope.items.values() if isinstance(x, Input) and "_" in x.name]
    # The longest first, and from the start of a word, as one key may be part of another.
    inputs.sort(key=lambda item: -len(item.name))
    text = f'" "&{note}'
    for item in inputs:
        if len(text) > _LONGEST_SUBSTITUTION:
            text = c.working(None, text).ref
        label = literal(f" “{c.title_of(item)}”")
        text = f'SUBSTITUTE({text}," {item.name}",{label})'
    return c.working(None, f"TRIM({text})").ref


def _has_margins(sheet: Sheet) -> bool:
    """Whether any of its checks has a utilisation."""
    singles = (block for block in sheet.blocks if isinstance(block, Check))
    has_table = any(isinstance(block, CheckTable) for block in sheet.blocks)
    return has_table or any(check.at_most or check.at_least for check in singles)


def _place_governing(c: Composer, tile: Span) -> None:
    governing, share = (c.scope.name("ref", "governing", key) for key in ("name", "utilisation"))
    caption = c.sentence(words.GOVERNING, name=governing)
    c.row = 2
    c.formula(tile, "tile label", f'IF({governing}=""," ",{caption})')
    c.row = 3
    c.formula(tile, "tile number", f'IF({share}=""," ",{share})', "0%")


def _place_key_result(c: Composer, tile: Span, step: Step) -> None:
    c.row = 2
    c.text(tile, "tile label", c.title_of(step))
    c.row = 3
    value = c.lists.labelled(c.scope.name("out", step.name), step.labels)
    unit = f'" {c.say(step.shown_unit)}"' if step.shown_unit else ""
    usual = (
        [number_format(step.decimals)] if step.decimals is not None else ["[>=100]#,##0", "0.00"]
    )
    digits = ";".join(section + unit for section in (_BEYOND_MEASURE, *usual))
    look, digits = ("tile text", "General") if step.text else ("tile number", digits)
    c.formula(tile, look, f'IFERROR({value},"–")', digits)
