"""Lay out a whole template."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import groupby

from xlsizer.templates import model as m
from xlsizer.templates import words
from xlsizer.templates.layout import checks, frame, input_tables, inputs, result_tables, steps
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.index import place_index
from xlsizer.templates.layout.lists import Lists
from xlsizer.templates.layout.page import Page
from xlsizer.templates.scope import Scope
from xlsizer.templates.sketch.model import Sketch
from xlsizer.templates.text import Lang
from xlsizer.words import say

_COLUMN_WIDTH = 10
_COLUMNS = {False: 12, True: 18}
_LONGEST_FORMULA = 8192
_TAB = re.compile(r"[^\[\]:*?/\\']{1,31}")
_PLUMBING = re.compile(r"\bref_\w+")


def lay_out(template: m.Template, lang: Lang) -> list[Page]:
    """The index, one page for each sheet and, if there are any, the lists."""
    lists = Lists(template, lang)
    cover = m.Sheet("", words.INDEX_TAB, template.title, template.summary, (), sources=())
    index = _composer(template, cover, lists, lang, 0, ())
    place_index(index)
    pages = [index.page]
    for sheet in template.sheets:
        try:
            # A first pass finds where the printed part ends and which ranges the formulas read.
            draft = _place_sheet(_composer(template, sheet, lists, lang, 1, ()))
            start = draft.last_printed_row + 3
            used = _used_plumbing(draft)
            page = _place_sheet(_composer(template, sheet, lists, lang, start, used))
        except m.DefinitionError as error:
            raise m.DefinitionError(f"{template.name}, {say(sheet.tab, 'en')}: {error}") from None
        page.hidden_rows = range(start, max(cell.area.row for cell in page.cells) + 1)
        pages.append(page)
    used = set().union(*map(_used_plumbing, pages))
    for page in pages:
        page.names = {
            name: area
            for name, area in page.names.items()
            if name in used or not name.startswith("ref_") or name.endswith("_note")
        }
    pages += [lists.page] if lists.page.cells else []
    _require_sound(template, pages)
    return pages


def _composer(
    template: m.Template,
    sheet: m.Sheet,
    lists: Lists,
    lang: Lang,
    first_working_row: int,
    used_names: Collection[str],
) -> Composer:
    widths = sheet.widths or [_COLUMN_WIDTH] * _COLUMNS[sheet.landscape]
    page = Page(say(sheet.tab, lang), widths, sheet.landscape)
    return Composer(page, Scope(template, sheet), lists, lang, first_working_row, used_names)


def _used_plumbing(page: Page) -> set[str]:
    return {name for cell in page.cells for name in _PLUMBING.findall(cell.formula)}


def _place_sheet(c: Composer) -> Page:
    sheet = c.scope.sheet
    frame.place_title(c, sheet.title, sheet.summary)
    if sheet.framed:
        frame.place_project(c)
    frame.place_verdict(c)
    for kind, run in groupby(sheet.blocks, _kind):
        blocks = list(run)
        if kind == "charts":
            charts = [block for block in blocks if isinstance(block, m.Chart)]
            for first in range(0, len(charts), 2):
                steps.place_charts(c, charts[first : first + 2])
            continue
        if kind == "checks":
            checks.place_check_header(c)
        for block in blocks:
            _place_block(c, block)
    if sheet.framed:
        steps.place_heading(c, words.VERDICT)
        c.gap()
        frame.place_verdict(c)
        # The sources alone would make a page of two lines.
        c.page.keep_with_next.add(c.row)
        frame.place_sources(c)
    c.page.last_printed_row = c.row
    c.page.put(c.row + 2, c.page.across, "footnote", c.say(words.WORKINGS))
    frame.place_conclusion(c)
    return c.page


def _kind(block: m.Block) -> str:
    if isinstance(block, m.Chart):
        return "charts"
    return "checks" if isinstance(block, m.Check | m.CheckTable) else ""


def _place_block(c: Composer, block: m.Block) -> None:
    match block:
        case m.Heading():
            steps.place_heading(c, block.text, block.together)
        case m.Note():
            steps.place_note(c, block)
        case m.Input():
            inputs.place_input(c, block)
            for rating in block.ratings:
                steps.place_step(c, rating)
        case m.Text():
            cell = c.working(block.name, c.quoted(block.text))
            c.name(c.scope.name("ref", block.name), cell)
        case m.Rule():
            inputs.place_rule(c, block)
        case m.Settings():
            inputs.place_settings(c, block)
        case m.Step():
            steps.place_step(c, block)
        case m.InputTable():
            input_tables.place_input_table(c, block)
        case m.ResultTable():
            result_tables.place_result_table(c, block)
        case m.FormulaTable():
            result_tables.place_formula_table(c, block)
        case m.Check():
            checks.place_check(c, block)
        case m.CheckTable():
            checks.place_check_table(c, block)
        case Sketch():
            steps.place_sketch(c, block)


def _require_sound(template: m.Template, pages: Sequence[Page]) -> None:
    """Refuse what Excel would call a damaged file."""
    counts = Counter(name for page in pages for name in (*page.names, f"tab {page.tab.lower()}"))
    faults = [f"{name} is there twice" for name, count in counts.items() if count > 1]
    faults += [f"{page.tab!r} cannot name a tab" for page in pages if not _TAB.fullmatch(page.tab)]
    faults += [
        f"{page.tab}!{cell.area.relative} has too long a formula"
        for page in pages
        for cell in page.cells
        if len(cell.formula) > _LONGEST_FORMULA
    ]
    if faults:
        raise m.DefinitionError(f"{template.name}: {'; '.join(faults)}")
