"""The rules of the layout, held for every template as it is laid out."""

import re
from functools import cache

import pytest

from xlsizer.functions.registry import all_functions
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import Input
from xlsizer.templates.formulas import calls
from xlsizer.templates.layout.page import PX_PER_PT, ROW_PT
from xlsizer.templates.layout.workbook import lay_out
from xlsizer.templates.registry import all_templates
from xlsizer.templates.scope import Scope
from xlsizer.templates.xlsx import fit
from xlsizer.templates.xlsx.writer import render
from xlsizer.words import languages

every_workbook = pytest.mark.parametrize(
    ("name", "lang"), [(name, lang) for name in all_templates() for lang in languages()]
)
# What Calc leaves of a screen of 1366 x 768, measured in its window; Excel leaves a little less.
SCREEN_WIDTH_PX, SCREEN_HEIGHT_PX = 1200, 460


@cache
def pages(name, lang):
    return lay_out(all_templates()[name], lang)


def sheets(name, lang):
    return pages(name, lang)[1:-1]


def bottom_px(page, row):
    return PX_PER_PT * sum(page.heights.get(above, ROW_PT) for above in range(1, row + 1))


@every_workbook
def test_every_formula_is_under_400_characters(name, lang):
    formulas = (f"={cell.formula}" for page in pages(name, lang) for cell in page.cells)
    assert [formula for formula in formulas if len(formula) >= 400] == []


@every_workbook
def test_the_band_is_frozen_and_leaves_the_first_screen_to_the_inputs(name, lang):
    for page in sheets(name, lang):
        band = [cell for cell in page.cells if cell.area.row <= page.frozen_rows]
        read = " ".join(cell.formula for cell in band)
        for ending in ("verdict", "verdict_note", "is_example"):
            assert re.search(rf"_{ending}\b", read), (page.tab, ending)
        assert bottom_px(page, page.frozen_rows) <= SCREEN_HEIGHT_PX / 5
        assert max(sum(page.widths[: cell.area.column]) for cell in band) <= SCREEN_WIDTH_PX
        if rows := [area.row for key, area in page.names.items() if key.startswith("in_")]:
            assert bottom_px(page, min(rows)) < SCREEN_HEIGHT_PX * 2 / 3, page.tab


@every_workbook
def test_each_input_is_one_plain_cell_so_that_rows_paste_in(name, lang):
    for page in pages(name, lang)[:-1]:
        typed = {cell.area for cell in page.cells if "input" in cell.look}
        assert {area[2:] for area in typed} <= {(1, 1)}
        for key, (row, column, rows, columns) in page.names.items():
            if key.startswith("in_"):
                cells = {(row + a, column + b, 1, 1) for a in range(rows) for b in range(columns)}
                assert cells <= typed, key
        merged = [cell for cell in page.cells if fit.is_merged(page, cell, {})]
        assert len(merged) <= page.last_printed_row + 12, page.tab


@every_workbook
def test_no_two_things_share_a_cell_and_no_figure_covers_one(name, lang):
    for page in pages(name, lang):
        taken = [
            (cell.area.row + a, cell.area.column + b)
            for cell in page.cells
            for a in range(cell.area.rows)
            for b in range(cell.area.columns)
        ]
        for frame, _ in (*page.pictures, *page.charts):
            row, top = frame.row, bottom_px(page, frame.row - 1)
            while bottom_px(page, row - 1) < top + frame.height:
                column, left = frame.column, 0
                while left < frame.width:
                    taken.append((row, column))
                    column, left = column + 1, left + page.widths[column - 1]
                row += 1
        assert len(taken) == len(set(taken)), page.tab


@pytest.mark.parametrize(
    "name", sorted({"axis", "guide-axis", "dynact-screw"} & {*all_templates()})
)
def test_one_changed_input_makes_at_most_ten_calls_to_the_engine(name):
    template = all_templates()[name]
    book = read_workbook(render(template, "en", draft=True))
    dependencies = Calculation(book).dependencies
    # The hosts pad a table themselves, and a reason is asked for only after an error.
    counted = all_functions().keys() - {"PAD_TABLE"}
    scope = Scope(template, template.sheets[0])
    for item in scope.items.values():
        if isinstance(item, Input) and item.is_number:
            reached = dependencies.downstream([book.names[scope.name("in", item.name)].corner])
            texts = (book.formulas[cell].text for cell in reached if cell in book.formulas)
            texts = (text for text in texts if "ERROR_REASON" not in text)
            made = [
                function for text in texts for function, _ in calls(text) if function in counted
            ]
            assert 0 < len(made) <= 10, (item.name, made)
