"""`verify` tells a template's sheet that was filled in or spaced out from one that was changed."""

import io
import re

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from xlsizer.headless.findings import Settings
from xlsizer.headless.from_template import workbook_from
from xlsizer.headless.output import finding_line
from xlsizer.headless.recalc import recalculate
from xlsizer.headless.verify import verify
from xlsizer.templates import Check, Heading, Input, Sheet, Step, T, Template

STRICT = Settings(strict=True)
ROW_OF_A_REFERENCE = re.compile(r'"[^"]*"|\b([A-Z]{1,2}\$?)(\d+)\b')


@pytest.fixture(scope="module")
def template():
    words = T("Life", "Durata")
    blocks = [
        Heading(words),
        Input("load_n", "Load", 100),
        Step("life_km", "Life", "LIFE_KM(1000, load_n)"),
        Step("half_km", "Half", "life_km / 2"),
        Check("life", "Enough", "half_km", at_least="20000"),
    ]
    sheet = Sheet("", "Axis", words, words, blocks, sources=["BR"])
    return workbook_from(Template("small", words, words, [sheet])).data


@pytest.fixture
def book(template):
    return openpyxl.load_workbook(io.BytesIO(template))


def cell(book, name):
    ((tab, place),) = book.defined_names[name].destinations
    return book[tab][place.replace("$", "")]


def insert_row_above(book, name):
    """As a spreadsheet does it; openpyxl alone would move no reference."""
    sheet, row = book["Axis"], cell(book, name).row

    def moved(text):
        return ROW_OF_A_REFERENCE.sub(
            lambda m: f"{m[1]}{int(m[2]) + (int(m[2]) >= row)}" if m[1] else m[0], text
        )

    for merged in list(sheet.merged_cells):
        sheet.unmerge_cells(merged.coord)
    sheet.insert_rows(row)
    for item in (item for line in sheet.iter_rows() for item in line if item.data_type == "f"):
        if isinstance(item.value, ArrayFormula):
            item.value = ArrayFormula(moved(item.value.ref), moved(item.value.text))
        else:
            item.value = moved(item.value)
    for defined in book.defined_names.values():
        if defined.attr_text.startswith("'Axis'!"):
            defined.attr_text = moved(defined.attr_text)
    return sheet.cell(row, cell(book, name).column)


def recalculated(book):
    stream = io.BytesIO()
    book.save(stream)
    return recalculate(stream.getvalue()).data


def found(book):
    return [(f.kind, f.sheet, f.cell) for f in verify(recalculated(book), STRICT).findings]


@pytest.mark.parametrize("remark", [None, "Agreed by telephone"])
def test_a_row_between_two_steps_is_no_finding(book, remark):
    insert_row_above(book, "out_half_km").value = remark
    assert found(book) == []


def test_a_formula_in_an_input_is_no_finding(book):
    cell(book, "in_load_n").value = "=60+40"
    insert_row_above(book, "out_half_km")
    assert found(book) == []


def test_another_formula_is_a_note_that_fails_only_if_strict(book, cli, tmp_path):
    cell(book, "out_life_km").value = "=99999*1"
    path = tmp_path / "axis.xlsx"
    path.write_bytes(recalculated(book))
    (note,) = verify(path).findings
    assert (note.kind, note.severity) == ("changed", "note")
    assert finding_line(note).startswith("Axis: Its formulas")
    assert [cli("verify", path, *flags).returncode for flags in ([], ["--strict"])] == [0, 1]
    assert "[note, changed] Axis" in cli("show", path).stderr


def test_a_formula_in_an_inserted_row_overwrites_nothing(book):
    inserted = insert_row_above(book, "out_half_km")
    inserted.offset(column=1).value = "=out_life_km*2"
    assert found(book) == [("changed", "Axis", "")]


@pytest.mark.parametrize("content", [99999, "=99999", None])
def test_an_overwritten_cell_is_named_in_place_of_its_sheet(book, content):
    target = cell(book, "out_half_km")
    target.value = content
    edits = [item for item in found(book) if item[0] in ("overwritten", "changed")]
    assert edits == [("overwritten", "Axis", target.coordinate)]


def test_without_seals_no_sheet_is_called_changed(book):
    del book.custom_doc_props["xlsizer.seals"]
    assert found(book) == []


@pytest.mark.parametrize(
    "spelling", [b"[0]!life_km( ", b"_xludf.LIFE_KM(", rb"'C:\Add ins\xlsizer.xlam'!LIFE_KM("]
)
def test_excels_stored_forms_are_no_change(template, repack, tmp_path, spelling):
    def respelt(xml):
        assert xml.count(b">IF(") > 1
        assert b"LIFE_KM(" in xml
        return xml.replace(b"LIFE_KM(", spelling).replace(b">IF(", b"> if(")

    path = tmp_path / "axis.xlsx"
    path.write_bytes(template)
    repack(path, {"xl/worksheets/sheet2.xml": respelt})
    assert verify(path, STRICT).findings == []
