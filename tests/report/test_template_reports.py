"""What the report of an untouched template shows."""

import re
from dataclasses import replace

import pytest

from xlsizer.catalog.makers import catalog_version
from xlsizer.errors import WrongType
from xlsizer.headless.from_template import workbook_from
from xlsizer.headless.recalc import recalculate
from xlsizer.report.compose import make_report
from xlsizer.resources import data_dir
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import Chart, Input, Step
from xlsizer.templates.registry import all_templates, find_template, workbook_path
from xlsizer.templates.sketch.model import Sketch
from xlsizer.words import say


@pytest.fixture(scope="module")
def example(page, br):
    return page(br, sheets="Worked example")


def test_the_catalogues_figures_with_formula_and_numbers(example):
    assert example.line("Weight |") == "Weight | W | 98 | kgf"
    assert re.match(
        r"Nominal life \| L \| 69351\.5 \| km \| .*C / Pm", example.line("Nominal life")
    )
    assert example.line("Nominal life", after=1).startswith(
        '= LIFE_KM(rating: "BR20HA", load_n: 86.6792 · 9.80665, fw: 1.5'
    )
    assert example.line("Static safety").startswith("Static safety | fs | 28.14")
    assert "C<sub>0</sub>" in example.report.html
    assert (example.report.grade, example.report.has_findings) == ("OK", False)


def test_sources_errata_and_versions(example):
    assert example.line("BR20HA").startswith("BR20HA | BR |")
    assert example.text.count("One block cannot be at both ends") == 1
    assert example.line("Template") == "Template | br, format 1"
    assert example.line("Catalogue data used").endswith(catalog_version())
    assert example.line("User catalogue") == "User catalogue | none"


def test_the_page_needs_nothing_from_outside(example):
    links = [a[key] for _, a in example.elements for key in ("src", "href") if key in a]
    assert links
    assert all(link.startswith(("data:image/png;base64,", "#")) for link in links)
    assert not re.search(r"<script|<link|url\(|@import", example.report.html)


def test_bars_are_as_tall_as_the_catalogues_loads(example):
    heights = [float(bar["height"]) for bar in example.all("rect")]
    assert len(heights) == 12
    assert heights[2] / heights[0] == pytest.approx(82.15 / 90.97, abs=0.002)


def test_sheets_are_picked_by_tab_or_key(page, br, example):
    assert list(example.report.sheets) == ["Worked example"]
    assert "Sheets not in this report: Loads and deflection." in example.lines
    assert page(br, sheets=["EXAMPLE"]).text == example.text
    with pytest.raises(WrongType, match="no calculation sheet 'Index'; it has 'Worked example'"):
        make_report(br, sheets="Index")


def test_a_failed_check_fails_only_the_reports_that_hold_its_sheet(page, br):
    data = recalculate(br, {"in_example_required_life_km": 100_000.0}).data
    whole = page(data)
    assert whole.report.sheets == {"Worked example": "FAIL", "Loads and deflection": "OK"}
    assert (whole.report.grade, whole.report.has_findings) == ("FAIL", True)
    assert "Nominal life | 69351 | 100000 | km | 144% | FAIL" in whole.text
    assert make_report(data, sheets="Loads and deflection").grade == "OK"


def test_a_bad_input_shows_its_reason_and_no_result(page, br):
    shown = page(recalculate(br, {"in_example_part": "BR99"}).data, sheets="example")
    assert shown.report.grade == "FAIL"
    assert re.search(r"BR99.*nearest", shown.report.verdict)
    assert shown.line("Nominal life |").startswith("Nominal life | L | #N/A")


def test_a_chosen_parts_errata_are_added(page, br):
    shown = page(recalculate(br, {"in_example_part": "GH20CA"}).data, sheets="example")
    assert "GH20CA (length_mm) | 76.7 mm (GH20CA); 77.5 mm (GW20CC)" in shown.text


def test_italian_and_users_text(page):
    typed = '<img src=x> & "{{ 7*7 }}"'
    template = find_template("br")
    template = replace(template, sheets=template.sheets[:1])
    data = workbook_from(template, "it", {"in_project": typed}).data
    shown = page(data, sheets="example")
    assert shown.line("Progetto") == f"Progetto | {typed}"
    assert len(shown.all("img")) == 1
    assert shown.all("html") == [{"lang": "it"}]
    assert "| 69351,5 | km" in shown.text
    assert "load_n: 86,6792 · 9,80665; fw: 1,5" in shown.text
    assert shown.line("Modello") == "Modello | br, formato 1"
    with pytest.raises(WrongType, match="--lang it"):
        make_report(data, lang="en")


@pytest.mark.parametrize("name", all_templates())
def test_every_template_is_printed_whole(page, name):
    template = all_templates()[name]
    lang = ("en", "it")[list(all_templates()).index(name) % 2]
    path = data_dir("workbooks") / workbook_path(template, lang)
    shown, book = page(path), read_workbook(path)
    assert not shown.report.has_findings, shown.report.verdict
    assert list(shown.report.sheets) == [say(sheet.tab, lang) for sheet in template.sheets]

    blocks = [block for sheet in template.sheets for block in sheet.blocks]
    assert len(shown.all("img")) == sum(isinstance(block, Sketch) for block in blocks)
    assert len(shown.all("svg")) == sum(isinstance(block, Chart) for block in blocks)
    labels = {line.partition(" |")[0].replace("_", "") for line in shown.lines}
    for block in blocks:
        if isinstance(block, Input | Step) and (label := say(block.label, lang)):
            assert " ".join(label.replace("_", "").split()) in labels

    printed = {float(x.replace(",", ".")) for x in re.findall(r"\d+(?:[.,]\d+)?", shown.text)}
    for area in book.named("out_").values():
        value = book.stored.get(area.corner)
        if area.size == 1 and type(value) is float and 1 <= abs(value) < 1e9:
            assert any(abs(x - abs(value)) <= 0.5 for x in printed), area
    assert name == "function-tour" or not re.search("ERROR_REASON|PAD_TABLE|#N/A", shown.text)
