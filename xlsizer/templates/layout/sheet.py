"""Lay out one sheet: the band, the first screen in two panes, and the sections below."""

from collections.abc import Iterator
from contextlib import contextmanager

from xlsizer.conventions import SECTION_PREFIX
from xlsizer.templates import model as m
from xlsizer.templates import words
from xlsizer.templates.layout import band, charts, checks, inputs, result_tables, steps
from xlsizer.templates.layout.composer import FIRST_WORKING_ROW, Composer
from xlsizer.templates.layout.cover import describe
from xlsizer.templates.layout.grid import LEFT, RIGHT
from xlsizer.templates.layout.input_tables import place_input_table
from xlsizer.templates.layout.page import BAND_ROWS, Area, Frame, Span
from xlsizer.templates.layout.sections import Plan, Section, figure_rows, is_wide, plan
from xlsizer.templates.layout.sources import place_sources
from xlsizer.templates.quantities import Input, Step

_CHECKS = m.Check | m.CheckTable


def place_sheet(c: Composer) -> None:
    sheet, page = c.scope.sheet, c.page
    c.row = BAND_ROWS + 1
    c.text(page.across, "summary", sheet.summary)
    sorted_blocks = plan(page, sheet)
    utilisation = _place_first_screen(c, sorted_blocks)
    for section in (*sorted_blocks.wide_inputs, *sorted_blocks.rare, *sorted_blocks.below):
        _place_below(c, section)
    c.go_to(page.across)
    if sheet.framed:
        # The sources alone would make a page of two lines.
        page.keep_with_next.add(c.row)
        c.gap()
        with _recorded(c):
            place_sources(c)
            for block in sorted_blocks.closing:
                _place_block(c, block)
    page.last_printed_row = c.row
    page.put(
        c.row + 2, page.across, "footnote", c.say(words.WORKINGS.format(row=FIRST_WORKING_ROW))
    )

    for task in c.later:
        task()
    describe(c)
    band.conclude(c)
    if utilisation:
        charts.fill_utilisation(c, utilisation)
    band.place_band(c)
    last_row = max(cell.area.row + cell.area.rows for cell in page.cells)
    page.hidden_rows = range(FIRST_WORKING_ROW, last_row)


def _place_first_screen(c: Composer, blocks: Plan) -> Frame | None:
    """Return the room kept for the chart of utilisation."""
    if not blocks.wide_inputs:
        while blocks.rare and not any(is_wide(c.page, LEFT, x) for x in blocks.rare[0].blocks):
            blocks.figures += blocks.rare[0].figures
            blocks.inputs.append(blocks.rare.pop(0))
    c.go_to(LEFT)
    for section in blocks.inputs:
        _place_section(c, section, LEFT)

    rows = figure_rows(blocks.figures)
    c.go_to(RIGHT)
    if rows:
        charts.place_figures(c, rows.pop(0))
    for section in blocks.beside:
        _place_section(c, section, RIGHT)
        for row in figure_rows(section.figures):
            charts.place_figures(c, row)
    judged = [x for x in c.scope.sheet.blocks if isinstance(x, _CHECKS)]
    bars = sum(2 if isinstance(x, m.CheckTable) else bool(x.at_most or x.at_least) for x in judged)
    utilisation = charts.reserve_utilisation(c) if bars > 1 and c.scope.sheet.framed else None
    while rows and (c.row < c.other_row or not blocks.rare):
        _place_in_shorter_pane(c, rows.pop(0))
    if rows:
        blocks.rare[0].figures[:0] = [figure for row in rows for figure in row]
    return utilisation


def _place_in_shorter_pane(c: Composer, figures: list[m.Figure]) -> None:
    c.go_to(RIGHT)
    if c.row >= c.other_row:
        c.go_to(LEFT)
    charts.place_figures(c, figures)


def _place_below(c: Composer, section: Section) -> None:
    c.go_to(c.page.across)
    if section.is_visible:
        c.gap()
    top = c.row
    _place_section(c, section, c.page.across)
    for row in figure_rows(section.figures):
        _place_in_shorter_pane(c, row)
    if section.heading and section.heading.together:
        c.page.keep_with_next.update(range(top + 1, max(c.row, c.other_row)))


@contextmanager
def _recorded(c: Composer) -> Iterator[None]:
    """Name the rows that are placed, for the outline."""
    top, pane = c.row + 1, c.pane
    yield
    if c.row >= top:
        name = c.scope.name(SECTION_PREFIX, str(len(c.outline.sections) + 1))
        c.page.names[name] = Area(top, pane.column, c.row - top + 1, pane.width)
        c.outline.sections.append(name)


def _place_section(c: Composer, section: Section, pane: Span) -> None:
    """Across the page, a section with figures leaves them the right pane where it can."""
    shares = pane == c.page.across and bool(section.figures)
    with _recorded(c):
        if section.heading and section.is_visible:
            steps.place_heading(c, section.heading.text)
        last_wide = max(
            (n for n, block in enumerate(section.blocks) if is_wide(c.page, LEFT, block)),
            default=-1,
        )
        after_check = False
        for place, block in enumerate(section.blocks):
            if shares and place == last_wide + 1:
                c.go_to(LEFT)
            if isinstance(block, _CHECKS) and not after_check:
                checks.place_check_header(c)
            row = c.row
            _place_block(c, block)
            after_check = isinstance(block, _CHECKS) or (after_check and c.row == row)


def _place_block(c: Composer, block: m.Block) -> None:
    match block:
        case m.Note():
            steps.place_note(c, block)
        case m.Text():
            steps.place_text(c, block)
        case Input():
            inputs.place_input(c, block)
        case m.Rule():
            inputs.place_rule(c, block)
        case m.Settings():
            inputs.place_settings(c, block)
        case Step():
            steps.place_step(c, block)
        case m.InputTable():
            place_input_table(c, block)
        case m.ResultTable():
            result_tables.place_result_table(c, block)
        case m.FormulaTable():
            result_tables.place_formula_table(c, block)
        case m.Check():
            checks.place_check(c, block)
        case m.CheckTable():
            checks.place_check_table(c, block)
