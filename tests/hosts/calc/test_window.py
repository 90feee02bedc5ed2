"""What a user does in Calc's window. A headless Calc hides every fault that these look for."""

import re
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
from built_templates import built, differences, input_cells, quantities
from calc_window import CalcWindow
from openpyxl.utils import get_column_letter

from xlsizer.errors import SizingError
from xlsizer.headless.findings import Settings
from xlsizer.headless.recalc import recalculate
from xlsizer.headless.verify import verify
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.registry import all_templates

pytestmark = [pytest.mark.libreoffice, pytest.mark.window]

README = Path(__file__).parents[3] / "README.md"
SCREEN = "1366x768"


@pytest.fixture(scope="module")
def window():
    with CalcWindow(SCREEN) as running:
        yield running


def place(cell):
    sheet, row, column = cell
    return f"{sheet}!{get_column_letter(column)}{row}"


def something_to_type(path):
    """Up to three inputs that Enter leads through and that leave it passing, and the result."""
    book = read_workbook(path)
    if not any(type(book.stored.get(cell)) is float for cell in input_cells(book)):
        return {}, recalculate(path).calculation
    numbers = quantities(book)
    for length in (3, 2, 1):
        for sheet, row, column in numbers:
            run = [(sheet, row + down, column) for down in range(length)]
            if all(cell in numbers for cell in run):
                with suppress(SizingError):
                    result = recalculate(path, {place(cell): numbers[cell] for cell in run})
                    if verify(result.data).passed:
                        return {cell: numbers[cell] for cell in run}, result.calculation
    raise AssertionError(f"{path.name} has no number to type")


def results(calculation):
    return {cell: "" if value is None else value for cell, value in calculation.results.items()}


def fill_in_save_and_reopen(window, path, decimal_mark="."):
    untouched = recalculate(path).calculation
    typed, changed = something_to_type(path)

    window.open(path)
    assert not differences(results(untouched), window.sheets())

    window.go_to(place(min(typed, default=min(changed.results))))
    window.type("".join(f"{number:g}\n" for number in typed.values()).replace(".", decimal_mark))
    expected = typed | results(changed)
    assert not differences(expected, window.sheets())

    window.save()
    window.reopen()
    assert not differences(expected, window.sheets())
    assert_verifies(path)
    saved = read_workbook(path).stored
    assert {cell: saved[cell] for cell in typed} == typed


def assert_verifies(path):
    report = verify(path, Settings(strict=True))
    assert report.passed, [finding for finding in report.findings if finding.severity != "note"]
    assert report.verified


@pytest.mark.parametrize("name", all_templates())
def test_a_template_is_filled_in_fast_saved_and_reopened(window, tmp_path, name):
    path = tmp_path / f"{name}.xlsx"
    path.write_bytes(built(name))
    fill_in_save_and_reopen(window, path)


def test_so_is_an_italian_one_with_a_decimal_comma(tmp_path):
    path = tmp_path / "più & l'asse.xlsx"
    path.write_bytes(built("guide-axis", "it"))
    with CalcWindow(SCREEN, "it-IT") as italian:
        fill_in_save_and_reopen(italian, path, ",")


def test_no_key_is_lost_while_the_screen_is_full_of_calls(window, tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "busy.xlsx"
    for row in range(1, 31):
        book.active.append([1, *[f"=LIFE_KM(SUM($A$1:$A$8),{row})"] * 6, f"=SUM(B{row}:G{row})"])
    book.save(path)
    window.open(path)
    window.go_to("A1")
    numbers = [650, 425, 80, 1200, 37, 915, 6, 274]
    window.type("".join(f"{number}\n" for number in numbers))
    assert window.values("A1:A9") == [[number] for number in (*numbers, 1)]
    lives_km = [6 * 50 * (sum(numbers) / row) ** 3 for row in range(1, 31)]
    assert [total for (total,) in window.values("H1:H30")] == pytest.approx(lives_km)
    window.save()
    window.reopen()
    assert [total for (total,) in window.values("H1:H30")] == pytest.approx(lives_km)


def test_the_readmes_formulas_are_typed_with_plain_enter(window, tmp_path):
    formulas = re.findall(r"^=[A-Z_]+\(.*\)$", README.read_text("utf-8"), re.MULTILINE)
    path = tmp_path / "readme.xlsx"
    openpyxl.Workbook().save(path)
    window.open(path)
    window.go_to("A2")
    window.type("0\t0\t-1000\t60\t0\t50\n")
    window.go_to("H1")
    window.type("".join(f"{formula}\n" for formula in formulas), key_s=0.01)
    window.save()
    window.reopen()
    (life_km,), (worst_n,), (torque_nm,) = window.values("H1:H3")
    assert life_km == pytest.approx(50 * (34900 / (1.5 * 2000)) ** 3)
    assert worst_n == pytest.approx(1000 / 4 + 1000 * 60 / (2 * 300))
    assert torque_nm > 0
    assert_verifies(path)
