"""Every way in which a file can hold a formula gives the value that was worked out on paper."""

import datetime
import re

import openpyxl
import pytest
from openpyxl.worksheet.table import Table

from xlsizer.headless.findings import Settings
from xlsizer.headless.verify import verify
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook

INPUTS = {"A1": 1000, "B1": 100}
SHEET = "xl/worksheets/sheet1.xml"


def assert_all_verified(path, count):
    report = verify(path, Settings(strict=True))
    assert (report.problem, report.findings, report.verified) == ("", [], count)


@pytest.mark.parametrize("options", ["", "spill=C1", 't="array" ref="C1"'])
@pytest.mark.parametrize(
    "function",
    [
        "LIFE_KM",
        "life_km",
        "[1]!LIFE_KM",
        "[1]!Life_Km",
        "[1]!xlsizer_functions.LIFE_KM",
        "[0]!LIFE_KM",
        "_xludf.LIFE_KM",
        "xlsizer.xlam!LIFE_KM",
        r"'C:\Users\D''Amico\Add ins\XLSIZER.xlam'!LIFE_KM",
    ],
)
def test_each_spelling_of_our_call(make, function, options):
    assert_all_verified(make(INPUTS | {"C1": (f"={function}(A1,B1)", 50000, options)}), 1)


def test_a_link_is_known_by_its_place_in_the_list(make):
    cells = INPUTS | {"C1": ("=[2]!LIFE_KM(A1,B1)", 50000), "C2": ("=[1]!LIFE_KM(A1,B1)", 7)}
    report = verify(make(cells, links=["other.xlam", "file:///D:/My%20add-ins/xlsizer.xlam"]))
    assert report.verified == 1
    assert [(f.kind, f.cell) for f in report.findings] == [("not-verified", "C2")]


def test_an_omitted_or_blank_argument_is_its_default_and_not_zero(make):
    cells = {"C1": ("=LIFE_KM(A1,B1,,0.5)", 6250), "C2": ("=LIFE_KM(A1,B1,Z9,)", 50000)}
    assert_all_verified(make(INPUTS | cells), 2)


def test_text_inside_a_formula_is_left_alone(make):
    text = """[1]!LIFE_KM(A1,,_xlfn.SINGLE(B1)) 'x'!A1# @ {1} <&>"""
    assert_all_verified(make({"A1": (f'="{text}"&""""', text + '"')}), 1)


def test_shared_formulas_move_down_and_across(make):
    cells = {"A1": 1000, "A2": 100, "A3": 200, "B1": 1, "C1": 2}
    cells["B2"] = ("=[1]!LIFE_KM($A$1,$A2,B$1)", 50000, 't="shared" ref="B2:C3" si="0"')
    for place, life in {"C2": 6250, "B3": 6250, "C3": 781.25}.items():
        cells[place] = ("=", life, 't="shared" si="0"')
    assert_all_verified(make(cells), 4)


def test_running_totals_from_either_end_and_through_the_middle(make):
    cells = {}
    for row, totals in enumerate([(1, 10, 3), (3, 9, 2), (6, 7, 5), (10, 4, 9)], 1):
        formulas = (f"=SUM(A$1:A{row})", f"=SUM(A{row}:A$4)", f"=SUM(A{row}:A$2)")
        cells |= {f"{c}{row}": (f, t) for c, f, t in zip("BCD", formulas, totals, strict=True)}
        cells[f"A{row}"] = row
    assert_all_verified(make(cells), 12)


def test_a_spill_with_its_hash_and_at_signs(make):
    # 1000 N at 60 mm from the centre of blocks 200 mm apart: 250 ± 1000 · 60 / 400.
    cells = dict(zip(["A1", "B1", "C1", "D1", "E1", "F1"], [0, 0, -1000, 60, 0, 50], strict=True))
    for row, load in enumerate([100, 400, 400, 100], 3):
        cells |= {f"A{row}": load, f"B{row}": 0, f"C{row}": load}
    cells["A3"] = ("=[1]!BLOCK_LOADS(A1:F1,200,300)", 100, "spill=A3:C6")
    cells["E3"] = ("=[1]!LIFE_KM(4000,MAX(_xlfn.ANCHORARRAY(A3)))", 50000, "spill=E3")
    cells["E4"] = ("=_xlfn.SINGLE(A3:A6)*2", 800, "spill=E4")
    cells["E5"] = ("=A3:A6*3", 1200)
    assert_all_verified(make(cells), 15)


def test_a_fixed_array_repeats_one_value_and_a_plain_formula_does_not_spill(make):
    cells = {"A1": 100, "A2": 200, "B2": 6250, "C2": 3}
    cells["B1"] = ("=LIFE_KM(1000,A1:A2)", 50000, 't="array" ref="B1:B2"')
    cells["C1"] = ("=1+2", 3, 't="array" ref="C1:C2"')
    cells["D1"] = ("=LIFE_KM(1000,A1:A2)", 50000)
    assert_all_verified(make(cells), 5)


def test_names_other_sheets_and_whole_columns(make):
    cells = {
        "A1": ("=LIFE_KM(rating,'Carichi d''asse'!A1,fw)", 6250),
        "A2": ("=SUM('Carichi d''asse'!A:A)+SUM('Carichi d''asse'!$1:$1)", 305),
        "A3": ("=MEAN_LOAD('Carichi d''asse'!A:A,'Carichi d''asse'!B:B)", 100),
        "A4": ("=life/2+SUM('Carichi d''asse:Last'!A1)", 25101),
        "Carichi d'asse!A1": 100, "Carichi d'asse!B1": 5,
        "Carichi d'asse!A2": 100, "Carichi d'asse!B2": 7,
        "Last!A1": 1, "Last!A2": ("=fw", 3),
    }  # fmt: skip
    names = {"rating": "1000", "fw": "2", "Last!fw": "3", "life": "[1]!LIFE_KM(rating,100)"}
    assert_all_verified(make(cells, names=names), 5)


def test_tables_dates_and_text_as_openpyxl_writes_them(tmp_path):
    book = openpyxl.Workbook(iso_dates=True)
    sheet = book.active
    sheet.append(["Load [N]", "Life", None, datetime.date(2024, 1, 1), "=D1+1"])
    sheet.append([100, "=LIFE_KM(1000,Axes[[#This Row],[Load '[N']]])", None, "=MIN(Axes[Life])"])
    sheet.append([200, "=LIFE_KM(1000,Axes[[#This Row],[Load '[N']]])", None, "=ROWS(Axes[#All])"])
    sheet.add_table(Table(displayName="Axes", ref="A1:B3"))
    book.save(tmp_path / "table.xlsx")
    results = Calculation(read_workbook(tmp_path / "table.xlsx")).results
    assert list(results.values()) == pytest.approx([45293, 50000, 6250, 6250, 3])


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=").encode(),
        lambda xml: re.sub(r' r="\w+"', "", xml).encode(),
        lambda xml: xml.replace('"', "'").replace("><", ">\r\n  <").encode(),
        lambda xml: xml.replace("<row", '<!-- <c r="A1"><v>5</v></c> --><row').encode(),
        lambda xml: re.sub("<f>(.*?)</f>", r"<f><![CDATA[\1]]></f>", xml).encode(),
        lambda xml: f'<?xml version="1.0" encoding="UTF-16"?>{xml}'.encode("utf-16"),
        lambda xml: xml.encode("utf-8-sig"),
    ],
    ids=["prefixes", "no addresses", "indented", "comments", "CDATA", "UTF-16", "BOM"],
)
def test_xml_as_other_programs_write_it(make, repack, rewrite):
    path = make(INPUTS | {"C1": ("=LIFE_KM(A1,B1)", 50000)})
    assert_all_verified(repack(path, {SHEET: lambda xml: rewrite(xml.decode())}), 1)


def test_rich_and_coded_text_is_read_as_it_shows(make):
    runs = "<r><t>G</t></r><r><rPr><b/></rPr><t>H_x0009_&#232;</t></r><rPh><t>no</t></rPh>"
    cells = {"A1": f'<c r="A1" t="inlineStr"><is>{runs}</is></c>', "B1": ("=A1", "GH\tè")}
    assert_all_verified(make(cells), 1)
