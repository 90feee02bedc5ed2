"""The frozen rows of a sheet, and the workings behind its verdict."""

from xlsizer.conventions import JUDGED_COLUMNS, REFUSAL_PREFIX
from xlsizer.templates import words
from xlsizer.templates.layout import judged
from xlsizer.templates.layout.composer import Composer, Register, number_format
from xlsizer.templates.layout.grid import LEFT, RIGHT
from xlsizer.templates.layout.page import BAND_ROWS, Cell, Highlight, Span
from xlsizer.templates.model import Step
from xlsizer.templates.scope import Scope

_HEIGHTS_PT = (22, 23, 23)
_TILE_COLUMNS = 2
_KEY_RESULTS = 3
_LONGEST_REASON = 220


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
    reason = judged.reason(c)
    worst = f"MAX({judged.column(c, 'rank')})"
    unchecked = f"SUM({judged.column(c, 'unchecked')})>0"
    passed = f"IF({unchecked},{c.quoted(words.SOME_UNCHECKED)},{c.quoted(words.ALL_PASSED)})"
    nearest = c.sentence(words.NEAREST, reason=reason)
    has_margin = f"MAX({judged.column(c, 'severity')})>0"
    margin = c.working(None, f'IF({has_margin}," "&{nearest},"")').ref
    return c.working(None, f"IF({worst}>{judged.PASSED},{reason},{passed}&{margin})").ref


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


def place_band(c: Composer) -> None:
    """The title; then the verdict, its reason, the key results and the governing check."""
    name = c.scope.name
    c.row = 1
    c.text(LEFT, "title", c.scope.sheet.title)
    project = 'TRIM(in_project&"  "&in_customer&"  "&in_revision)&" "'
    mark = f"IF({name('ref', 'is_example')},{c.quoted(words.STILL_EXAMPLE)},{project})"
    tag = c.formula(Span(RIGHT.column, RIGHT.width - 1), "title note", mark)
    c.page.highlights.append(Highlight(tag.area, name("ref", "is_example"), "example"))
    link = c.text(c.page.across.after(Span(RIGHT.end - 2)), "title link", words.INDEX_TAB)
    link.link = c.say(words.INDEX_TAB)

    c.row = 2
    _tall(c.formula(Span(1), "overall", c.lists.verdict(name("check", "verdict"))))
    note = name("out", "verdict_note")
    cut = f'IF(LEN({note})>{_LONGEST_REASON},LEFT({note},{_LONGEST_REASON})&"…",{note})'
    steps = [x for x in c.scope.items.values() if isinstance(x, Step) and x.key_result]
    column = RIGHT.end - _TILE_COLUMNS * (1 + len(steps[:_KEY_RESULTS]))
    _tall(c.formula(Span(2, column - 2), "overall text", cut))
    for step in steps[:_KEY_RESULTS]:
        _place_key_result(c, Span(column, _TILE_COLUMNS), step)
        column += _TILE_COLUMNS
    governing, share = name("ref", "governing_name"), name("ref", "governing_utilisation")
    caption = c.sentence(words.GOVERNING, name=governing)
    tile = Span(column, len(c.page.widths) + 1 - column)
    c.row = 2
    c.formula(tile, "tile label", f'IF({governing}=""," ",{caption})')
    c.row = 3
    c.formula(tile, "tile number", f'IF({share}=""," ",{share})', "0%")
    c.page.heights |= dict(enumerate(_HEIGHTS_PT, 1))
    c.page.frozen_rows = BAND_ROWS


def _place_key_result(c: Composer, tile: Span, step: Step) -> None:
    c.row = 2
    c.text(tile, "tile label", c.title_of(step))
    c.row = 3
    value = c.lists.labelled(c.scope.name("out", step.name), step.labels)
    unit = f'" {c.say(step.shown_unit)}"' if step.shown_unit else ""
    digits = ";".join(section + unit for section in number_format(step.decimals).split(";"))
    look, digits = ("tile text", "General") if step.text else ("tile number", digits)
    c.formula(tile, look, f'IFERROR({value},"–")', digits)
