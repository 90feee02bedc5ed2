"""Workbooks saved by the first release, whose templates have moved on."""

import shutil
from pathlib import Path

import pytest

from xlsizer.headless.recalc import recalculate
from xlsizer.report.compose import make_report

SAVED = Path(__file__).parents[1] / "compatibility/format-1"


@pytest.mark.parametrize("path", sorted(SAVED.glob("*.xlsx")), ids=lambda path: path.stem)
def test_each_is_intact_and_none_is_called_stale(page, path):
    shown = page(path)
    assert shown.report.grade != "NOT VERIFIED"
    assert not {"Stored value out of date", "Differs from the template"} & {
        line.partition(" |")[0] for line in shown.lines
    }


def test_the_first_page_is_told_from_its_cells(page):
    shown = page(SAVED / "guide-axis.xlsx", sheets="Axis")
    first = shown.first_page
    assert first.line("Block |").startswith("Block | HSR25CA | THK | User catalogue")
    assert first.line("Moving mass") == "Moving mass | m | 120 | kg"
    assert first.line("Life |") == "Life | 465,263 | ≥ 20,000 | km | OK"  # as the file stores it
    assert first.line("NOT CHECKED | speed")


def test_a_corrected_method_has_its_own_remedy(page):
    shown = page(SAVED / "guide-axis.xlsx")
    assert "A method was corrected after the file was saved." in shown.report.verdict
    assert "since xlsizer 0.2.0" in shown.line("Method corrected | Selection!")
    assert shown.report.has_findings


def test_italian_counts_in_the_plural(page, make):
    path = make({"A1": "OK (2 NOT CHECKED)"}, names={"check_a": "A1"})
    assert make_report(path, lang="it").verdict.startswith("OK (2 NON VERIFICATI).")


def test_an_untouched_sheet_is_known_by_its_inputs(tmp_path):
    path = shutil.copy(SAVED / "br.xlsx", tmp_path)
    assert "Loads and deflection" in make_report(path).examples
    filled = recalculate(Path(path), {"in_general_required_life_km": 1234.0}).data
    assert "Loads and deflection" not in make_report(filled).examples


def test_an_edit_is_not_verified_but_an_addition_is_no_edit(edited):
    def added(book, _cell):
        book["Worked example"]["AZ5"] = "=LIFE_KM(1000,100)"

    def doubled(_book, cell):
        cell("out_example_life_km").value = f"=2*{cell('out_example_life_km').value[1:]}"

    data = (SAVED / "br.xlsx").read_bytes()
    assert make_report(edited(added, data), sheets="example").grade in ("OK", "WARN")
    assert make_report(edited(doubled, data), sheets="example").grade == "NOT VERIFIED"
