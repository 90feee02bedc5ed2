"""The shared cases, and the comparison that the proof of every host rests on."""

import pytest

from xlsizer.functions.cells import CellError, first_error
from xlsizer.functions.registry import all_functions
from xlsizer.hosts.case_workbook import SHEET, case_workbook
from xlsizer.hosts.cases import Case, all_cases
from xlsizer.spreadsheet.addresses import Area
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook

LIFE = (14700 / 2000) ** 3 * 50


def test_every_function_has_a_case_that_succeeds_and_names_are_distinct():
    succeeding = {case.function for case in all_cases() if not first_error(case.expected)}
    assert succeeding == set(all_functions())
    assert len({case.name for case in all_cases()}) == len(all_cases())


def test_the_headless_evaluator_gives_the_same_answers_from_the_workbook():
    book = case_workbook(all_cases())
    calculation = Calculation(read_workbook(book.data))
    rows = calculation.grid(Area(SHEET, 1, 1, book.extent.max_row, book.extent.max_col))
    assert [(p.case.name, fault) for p in book.placed if (fault := p.difference(rows))] == []


@pytest.mark.parametrize(
    ("load", "answer", "agrees"),
    [
        (2000.0, LIFE * (1 + 1e-12), True),
        (2000.0, LIFE * (1 + 1e-8), False),
        (2000.0, str(LIFE), False),
        (2000.0, [[LIFE, LIFE]], False),
        (2000.0, None, False),
        (0.0, CellError("#NUM!"), True),
        (0.0, CellError("#VALUE!"), False),
        (0.0, "#NUM!", False),
        ([[2000.0], [0.0]], [[LIFE], [0.0]], False),
    ],
)
def test_only_the_same_value_of_the_same_kind_agrees(load, answer, agrees):
    assert (Case("life", "LIFE_KM", (14700.0, load)).difference(answer) == "") is agrees


def test_the_long_formula_is_too_long_for_formula_array_as_excel_spells_it():
    (case,) = (case for case in all_cases() if case.name.endswith("long-formula"))
    (formula,) = read_workbook(case_workbook([case]).data).formulas.values()
    assert len(formula.text.replace(".0", "")) > 255


def test_true_is_not_one():
    assert Case("pad", "PAD_TABLE", (True, 1.0)).difference([[1.0]]) == "expected True, got 1.0"
