"""Each template, stored as Excel saves it, serves every command as it did before."""

import io
import re
import zipfile

import openpyxl
import pytest
from built_templates import built, quantities
from saved_by_excel import saved_by_excel

from xlsizer.functions.registry import all_functions
from xlsizer.headless.findings import Settings
from xlsizer.headless.freeze import freeze
from xlsizer.headless.recalc import recalculate
from xlsizer.headless.seals import is_sealed
from xlsizer.headless.verify import verify
from xlsizer.report.compose import make_report
from xlsizer.spreadsheet.addresses import full_name
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.registry import all_templates

STRICT = Settings(strict=True)
COMPARED_LINE_BY_LINE = ("axis-list", "dynact-screw", "guide-axis")


def sheets_xml(data):
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        names = (name for name in package.namelist() if name.startswith("xl/worksheets/sheet"))
        return "".join(package.read(name).decode() for name in names)


def values_of(data):
    sheets = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    cells = (cell for sheet in sheets for row in sheet.iter_rows() for cell in row)
    return {(c.parent.title, c.coordinate): c.value for c in cells if c.value not in (None, "")}


def report_of(data):
    """Without the file's digest and the time."""
    return re.sub(r"\b[0-9a-f]{10,64}\b|\d\d:\d\d", "", make_report(data).html).splitlines()


def test_the_rewritten_file_has_each_of_excels_forms_and_openpyxl_reads_it():
    ours = built("axis-list")
    saved = saved_by_excel(built("guide-axis"), all_functions())
    xml = sheets_xml(saved) + sheets_xml(saved_by_excel(ours, all_functions()))
    for form in (r"\[1\]!", r"_xlfn\.SINGLE\(\[1\]!", 'cm="1"', 't="shared" si=', r"<v>[\d.]{18}<"):
        assert re.search(form, xml), form
    assert "inlineStr" not in xml
    assert values_of(saved) == values_of(built("guide-axis"))


@pytest.mark.parametrize("name", all_templates())
def test_verify_recalc_freeze_and_report(name):
    made = built(name)
    first = list(quantities(read_workbook(made)).items())[:1]
    inputs = {full_name(cell): number for cell, number in first}
    ours = recalculate(made, inputs).data
    saved = saved_by_excel(ours, all_functions())
    book = read_workbook(saved)
    assert all(is_sealed(book, sheet) for sheet in book.sheets)

    report = verify(saved, STRICT)
    assert report.passed, report.findings
    assert report.verified == report.cells > 0

    changed = recalculate(saved_by_excel(made, all_functions()), inputs).data
    assert read_workbook(changed).stored == book.stored
    assert "[1]!" in sheets_xml(changed)

    frozen = freeze(saved).data
    assert "[1]!" not in sheets_xml(frozen)
    assert book.stored.items() <= read_workbook(frozen).stored.items()

    lines = report_of(saved)
    assert not [line for line in lines if re.search(r"SINGLE\(|\[1\]!|_xlfn", line)]
    if name in COMPARED_LINE_BY_LINE:
        assert lines == report_of(ours)
