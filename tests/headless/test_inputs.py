"""What `--set` makes of the text that people type."""

import io

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table

from xlsizer.errors import SizingError
from xlsizer.headless.inputs import input_cells
from xlsizer.headless.recalc import recalculate
from xlsizer.spreadsheet.xlsx.reader import read_workbook

CELLS = {
    "in_load_n": 100,
    "in_fw": 1.5,
    "in_speed_m_s": 1,
    "in_order": "A-1",
    "in_flag": True,
    "in_blank": None,
    "in_project": None,
    "in_layout": "wall",
    "in_rails": 2,
    "out_life_km": "=A1*2",
}


@pytest.fixture(scope="module")
def data():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active
    sheet.title = "My axis"
    places = {name: f"$A${row}" for row, name in enumerate(CELLS, 1)} | {"in_loads": "$C$1:$D$2"}
    for name, place in places.items():
        book.defined_names[name] = DefinedName(name, attr_text=f"'My axis'!{place}")
    for row, value in enumerate(CELLS.values(), 1):
        sheet.cell(row, 1, value)
    sheet["A7"].number_format = "@"
    sheet["D2"], sheet["F1"] = 9, "Heading"
    sheet.add_table(Table(displayName="Parts", ref="F1:F2"))
    for place, rule in {"A8": ("list", '"wall,vertical"'), "A9": ("whole", "1", "4")}.items():
        sheet.add_data_validation(DataValidation(*rule, sqref=place, showErrorMessage=True))
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("assignment", "expected"),
    [
        ("in_load_n=2,5 kN", [2500]),
        ("IN_LOAD_N = 100 kgf", [980.665]),
        ("in_load_n=1.234,5", [1234.5]),
        ("in_load_n=", [None]),
        ("in_speed_m_s=90 m/min", [1.5]),
        ("in_fw=1,2", [1.2]),
        ("in_order=1E5", ["1E5"]),
        ("in_order=TRUE", ["TRUE"]),
        ("in_flag=falso", [False]),
        ("in_blank=12", [12]),
        ("in_blank=007", ["007"]),
        ("in_blank='12", ["12"]),
        ("in_blank=Gantry 2", ["Gantry 2"]),
        ("in_blank=2025-01-31", ["2025-01-31"]),
        ("in_project=123", ["123"]),
        ("in_layout=Vertical", ["vertical"]),
        ('in_loads={1,"a,b";3}', [1, "a,b", 3, None]),
        ("'My axis'!B1=4", [4]),
        ("My axis!B1=4", [4]),
    ],
)
def test_a_value_is_understood(data, assignment, expected):
    assert list(input_cells(read_workbook(data), [assignment]).values()) == expected


@pytest.mark.parametrize(
    ("assignments", "words"),
    [
        (["in_laod_n=1"], "the nearest names are in_load_n"),
        (["fw2=1"], "in_fw"),
        (["in_load_n"], "name=value"),
        (["in_load_n=1,500"], "ambiguous"),
        (["in_blank=1,500"], "ambiguous"),
        (["in_load_n=5 mm"], "cannot be converted"),
        (["in_load_n=1e999"], "too large"),
        (["in_fw=high"], "must be a number"),
        (["in_fw=nan"], "must be a number"),
        (["in_flag=2"], "TRUE or FALSE"),
        (["in_layout=ceiling"], "one of wall, vertical"),
        (["in_rails=5"], "at most 4"),
        (["in_rails=1,5"], "whole number"),
        (["in_loads={1,2,3}"], "room for 2 x 2"),
        (["in_order=" + "x" * 40_000], "32,767"),
        (["out_life_km=1"], "a formula fills"),
        (["My axis!F1=x"], "heading of Parts"),
        (["in_fw=1", "IN_FW=2"], "set twice"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_wrong_value_is_refused_with_the_cause(data, assignments, words):
    with pytest.raises(SizingError, match=words):
        input_cells(read_workbook(data), assignments)


def test_a_merged_cell_takes_one_value(make):
    merged = "".join(f'<mergeCell ref="{area}"/>' for area in ("A1:C1", "A2:C2", "A4:B5"))
    names = {"in_loads": "A1:D2", "in_mass_kg": "A4:B5"}
    book = read_workbook(make({"A1": 0}, names=names, tail=f"<mergeCells>{merged}</mergeCells>"))
    cells = input_cells(book, ['in_loads={"cut",50;"tool",7}', "in_mass_kg=3"])
    expected = {(1, 1): "cut", (1, 4): 50, (2, 1): "tool", (2, 4): 7, (4, 1): 3}
    assert {cell[1:]: value for cell, value in cells.items()} == expected
    with pytest.raises(SizingError, match="under a merged cell"):
        input_cells(book, ["Axis!B1=1"])


@pytest.mark.parametrize("text", ["=1+1", "#N/A", "</t></is></c><f>", "@SUM(A1)", "a & b è"])
def test_text_stays_text_in_the_file(data, text):
    written = recalculate(data, [f"in_order={text}"]).data
    cell = openpyxl.load_workbook(io.BytesIO(written)).active["A4"]
    assert (cell.value, cell.data_type) == (text, "s")
