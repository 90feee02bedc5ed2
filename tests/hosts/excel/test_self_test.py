"""doctor's self-test, against a fake Excel: the headless evaluator behind Excel's COM names."""

import os
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import pytest
from openpyxl.utils import range_boundaries

from xlsizer.catalog.locations import USER_VARIABLE
from xlsizer.functions.cells import CellError
from xlsizer.hosts.cases import all_cases
from xlsizer.hosts.excel import self_test
from xlsizer.hosts.excel.protocol import ERROR_NUMBERS
from xlsizer.hosts.excel.stored_results import first_departure
from xlsizer.resources import data_dir
from xlsizer.spreadsheet.addresses import Area
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook

NAME_ERROR = -2146826259


class FakeExcel:
    """`spoil(file name, value)` changes what a cell shows."""

    def __init__(self, spoil=lambda name, value: value, **answers):
        self.Version, self.StartupPath, self.Workbooks = "16.0", "XLSTART", SimpleNamespace()
        self.Workbooks.Open, self.Run, self.Quit = self.open, self.run, self.quit
        self.CalculateFull = lambda: self.log.append("calculate")
        self.spoil, self.log = spoil, []
        reason = "LIFE_KM fails with #NUM!\nload_n must be greater than 0, not 0."
        self.answers = {"XlsizerExplanation": reason, "XlsizerHelpProblem": ""}
        self.answers |= {"XlsizerCatalogFolders": os.environ[USER_VARIABLE]} | answers

    def open(self, path, *options):
        name = Path(path).name
        self.log.append(name)
        if name.endswith(".xlam"):
            return None
        calculation = Calculation(read_workbook(Path(path).read_bytes()))

        def shown(cell):
            is_error = isinstance(cell, CellError)
            return self.spoil(name, ERROR_NUMBERS[cell.code] - 2146828288 if is_error else cell)

        def block(tab, address):
            left, top, right, bottom = range_boundaries(address)
            grid = calculation.grid(Area(tab, top, left, bottom, right))
            rows = tuple(tuple(map(shown, row)) for row in grid)
            return SimpleNamespace(Value2=rows if ":" in address else rows[0][0])

        def sheet(tab):
            return SimpleNamespace(Range=partial(block, tab), Cells=lambda row, column: None)

        return SimpleNamespace(Worksheets=sheet)

    def run(self, macro, *arguments):
        owner, name = macro.split("!")
        assert owner == "'xlsizer.xlam'"
        self.log.append(name)
        if isinstance(answer := self.answers.get(name), Exception):
            raise answer
        return answer

    def quit(self):
        self.log.append("quit")


@pytest.fixture
def few_cases(monkeypatch):
    few = [case for case in all_cases() if case.function == "LIFE_KM"]
    monkeypatch.setattr(self_test, "all_cases", lambda: few)
    monkeypatch.setattr(self_test, "first_departure", lambda file, book: "")


def problems(addin_file, excel):
    findings = self_test.run(addin_file, lambda: excel)
    assert excel.log[-1] == "quit"
    assert all(finding.remedy for finding in findings if finding.state == "PROBLEM")
    return [finding.text for finding in findings if finding.state != "OK"]


def test_a_sound_excel_passes_and_is_asked_only_for_macros_that_exist(addin_file, addin):
    excel = FakeExcel()
    findings = self_test.run(addin_file, lambda: excel)
    assert [finding.state for finding in findings] == ["OK"] * 6
    assert f"in {len(all_cases())} cases" in findings[0].text
    assert excel.log[:4] == ["xlsizer.xlam", "self-test.xlsx", "XlsizerAttend", "calculate"]
    macros = {entry for entry in excel.log if entry.startswith("Xlsizer")}
    assert all(addin.interpreter.find_procedure(macro)[0] for macro in macros)


@pytest.mark.usefixtures("few_cases")
@pytest.mark.parametrize(
    ("excel", "told"),
    [
        (
            FakeExcel(
                lambda name, value: value * 1.000001 if value == 5882.450000000002 else value
            ),
            "LIFE_KM-example: expected 5882.45",
        ),
        (
            FakeExcel(lambda name, value: "#NUM!" if value == -2146826252 else value),
            "LIFE_KM-zero-load: expected #NUM!, got '#NUM!'",
        ),
        (
            FakeExcel(lambda name, value: NAME_ERROR if "link" in name else value),
            "Repointing a link to an add-in elsewhere fails: expected 19853.26875, got #NAME?",
        ),
        (FakeExcel(XlsizerExplanation="No call."), "Explaining a failed cell fails"),
        (FakeExcel(XlsizerCatalogFolders="C:/Niccol•"), "but Excel's engine says: C:/Niccol•"),
        (FakeExcel(XlsizerHelpProblem="Hidden."), "Help in the function wizard fails: Hidden."),
        (
            FakeExcel(
                XlsizerAttend=Exception(-1, "", (0, "Excel", "Macros are off.", "", 0), None)
            ),
            "Excel stopped the self-test: Macros are off.",
        ),
    ],
)
def test_each_fault_is_named(addin_file, excel, told):
    (text,) = problems(addin_file, excel)
    assert told in text


@pytest.mark.usefixtures("few_cases")
def test_a_start_up_folder_elsewhere_is_named(addin_file, monkeypatch):
    monkeypatch.setattr(self_test, "installed_path", lambda: addin_file)
    excel = FakeExcel()
    assert problems(addin_file, excel)[0].startswith("Excel loads add-ins from XLSTART, not from")
    excel.StartupPath = str(addin_file.parent)
    assert problems(addin_file, excel) == []


@pytest.mark.usefixtures("few_cases")
def test_a_busy_excel_is_asked_again(addin_file):
    excel, refusals = FakeExcel(), [OSError("Call was rejected by callee.")]
    refusals[0].hresult = -2147418111

    def run(*arguments):
        if refusals:
            raise refusals.pop()
        return excel.run(*arguments)

    excel.Run = run
    assert problems(addin_file, excel) == []


@pytest.mark.parametrize(
    ("spoil", "told"),
    [
        (lambda value: NAME_ERROR if value == "OK" else value, "expected 'OK', got #NAME?"),
        (lambda value: value * 1.000001 if value == 1.5 else value, "expected 1.5, got 1.5000"),
        (lambda value: value.replace("1.5", "1,5") if isinstance(value, str) else value, ""),
    ],
)
def test_a_template_is_held_to_its_stored_results_but_for_the_decimal_mark(spoil, told):
    path = data_dir("workbooks") / "br.xlsx"
    book = FakeExcel(lambda name, value: spoil(value)).open(path)
    fault = first_departure(path.read_bytes(), book)
    assert told in fault
    assert bool(fault) == bool(told)


def test_an_excel_that_does_not_start_is_a_problem(addin_file):
    def start():
        raise OSError("Server execution failed")

    (finding,) = self_test.run(addin_file, start)
    assert finding[:2] == ("PROBLEM", "Excel stopped the self-test: Server execution failed")
