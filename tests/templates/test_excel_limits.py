"""What Excel would repair, refuse or calculate otherwise, though LibreOffice takes it."""

import io
import re
from collections import Counter
from itertools import accumulate
from typing import NamedTuple
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

import pytest
from pyopenvba.formula._formula2 import formula2

from xlsizer.functions.registry import all_functions
from xlsizer.resources import data_dir
from xlsizer.spreadsheet.formulas.scope import fixed_area
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.formulas import STRING
from xlsizer.templates.registry import all_templates, workbook_path
from xlsizer.templates.text import LANGUAGES
from xlsizer.templates.xlsx.writer import render

FILES = [workbook_path(item, lang) for item in all_templates().values() for lang in LANGUAGES]
KEEP_SPACES = "{http://www.w3.org/XML/1998/namespace}space"
# From ECMA-376, CT_Worksheet.
SHEET_ORDER = """sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells
    conditionalFormatting dataValidations hyperlinks pageMargins pageSetup headerFooter rowBreaks
    drawing"""


class Built(NamedTuple):
    book: Workbook
    parts: dict

    @classmethod
    def read(cls, data):
        with ZipFile(io.BytesIO(data)) as package:
            names = [name for name in package.namelist() if name.endswith(".xml")]
            return cls(read_workbook(data), {x: fromstring(package.read(x)) for x in names})

    def find(self, folder, path):
        roots = (root for name, root in self.parts.items() if name.startswith(f"xl/{folder}"))
        return [item for root in roots for item in root.iterfind(re.sub(r"(\w+)", r"{*}\1", path))]

    def values(self, reference):
        return [self.book.stored.get(x) for x in fixed_area(reference, self.book.sheets).cells()]


@pytest.fixture(scope="module", params=FILES)
def built(request):
    return Built.read((data_dir("workbooks") / request.param).read_bytes())


def in_order(element, order):
    places = [order.split().index(child.tag.partition("}")[2]) for child in element]
    return places == sorted(places)


def cut_to_one_value(formula, names):
    """What a plain formula reads one cell of, by the rules that pyOpenVBA measured in Excel."""
    marked = formula2(f"={formula}", lambda name: names.get(name.lower()))
    # Excel marks each add-in call, INDEX, and any IF that hands one on: it cannot know their size.
    cut = re.findall(r"@([\w$:!']+|\{)", re.sub(STRING, "", marked))
    return [text for text in cut if text not in ("IF", "IFERROR", "INDEX", *all_functions())]


def test_the_search_for_implicit_intersection_finds_it():
    names = {"loads": "=A1:A3", "load": "=A1"}
    assert cut_to_one_value('SUM(IF(ISERROR(loads),0,1))+MATCH(TRUE,B1:B4<>"",0)', names) == [
        "loads",
        "B1:B4",
    ]
    assert not cut_to_one_value("SUMPRODUCT(--ISERROR(loads))+LIFE_KM(load,B1)", names)


def test_no_plain_formula_needs_to_be_an_array_formula(built):
    names = {item.name.lower(): f"={item.text}" for item in built.book.defined_names}
    plain = (formula.text for formula in built.book.formulas.values() if formula.kind == "plain")
    shapes = {re.sub(rf"{STRING}|(?<=[A-Z$])\d+\b", "", text): text for text in plain}
    assert not [text for text in shapes.values() if cut_to_one_value(text, names)]


def test_formulas_keep_to_excels_lengths_and_depth(built):
    for formula in built.book.formulas.values():
        assert len(formula.text) < 8192, formula
        assert all(len(x.replace('""', '"')) <= 257 for x in re.findall(STRING, formula.text))
        brackets = re.findall("[()]", re.sub(STRING, "", formula.text))
        assert max(accumulate(1 if x == "(" else -1 for x in brackets), default=0) <= 64, formula


def test_merges_overlap_neither_each_other_nor_an_array_formula(built):
    arrays = [formula.area for formula in built.book.formulas.values() if formula.area]
    uses = Counter(cell for area in (*built.book.merged, *arrays) for cell in area.cells())
    assert [cell for cell, count in uses.items() if count > 1] == []


def test_names_are_legal_and_differ_by_more_than_case(built):
    names = [item for item in built.book.defined_names if item.name != "_xlnm.Print_Area"]
    assert len({item.name.lower() for item in names}) == len(names)
    for name, _, text in names:
        assert re.fullmatch(r"[a-z]+_\w{1,240}", name, re.ASCII), name
        assert fixed_area(text, built.book.sheets), name
        assert name.upper() not in all_functions()
    for tab in built.book.sheets:
        assert re.fullmatch(r"(?!')[^][:*?/\\]{1,31}(?<!')", tab)


def test_messages_and_footers_fit_and_texts_keep_their_spaces(built):
    for rule in built.find("worksheets", "dataValidations/dataValidation"):
        assert 0 < len(rule.get("error")) <= 255, rule.attrib
    assert all(len(x.text) <= 255 for x in built.find("worksheets", "headerFooter/oddFooter"))
    for text in built.find("worksheets", ".//is//t"):
        assert text.text, "Excel repairs a file with an empty run"
        assert text.text == text.text.strip() or text.get(KEEP_SPACES) == "preserve"
    assert all(in_order(sheet, SHEET_ORDER) for sheet in built.find("worksheets", "."))


def test_lists_hold_no_text_that_excel_reads_as_a_pattern_or_a_number(built):
    for name, area in built.book.named("list_").items():
        keys = [built.book.stored[cell] for cell in area.cells() if cell[2] == area.left]
        texts = [key for key in keys if isinstance(key, str)]
        if area.right > area.left:  # VLOOKUP reads it
            assert not [text for text in texts if len(text) > 255 or re.search("[*?~]", text)], name
        elif not name.endswith("_words"):  # picking an entry types it
            typed = re.compile(r"[-+=@].*|[\d.,/:%-]+|\d+E\d+|TRUE|FALSE", re.IGNORECASE)
            assert not [text for text in texts if typed.fullmatch(text)], name


def test_line_charts_have_numbers_for_x(built):
    # One text among them, and Excel draws the points at 1, 2, 3 and so on.
    for reference in built.find("charts", ".//xVal//f"):
        assert all(isinstance(value, float) for value in built.values(reference.text))


def test_charts_and_hidden_rows_are_written_as_excel_writes_them():
    built = Built.read(render(all_templates()["guide-axis"], "en"))
    assert {x.get("val") for x in built.find("charts", ".//crossBetween")} == {"midCat", "between"}
    assert not built.find("charts", ".//txPr//r")
    for sheet in built.find("worksheets", "."):
        is_grouped = sheet.find(".//{*}row[@outlineLevel='1']") is not None
        assert (sheet.find("{*}sheetFormatPr").get("outlineLevelRow") == "1") == is_grouped
