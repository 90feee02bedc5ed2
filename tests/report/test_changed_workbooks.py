"""A report tells what the file computes, and vouches only for the template's own formulas."""

import os
import re
import shutil
import subprocess

import pytest
from openpyxl.packaging.custom import StringProperty
from openpyxl.workbook.defined_name import DefinedName

from xlsizer.conventions import SEALS_PROPERTY
from xlsizer.errors import FileProblem
from xlsizer.headless.freeze import freeze
from xlsizer.headless.from_template import workbook_from
from xlsizer.headless.seals import seal, seals
from xlsizer.headless.verify import verify
from xlsizer.report.compose import make_report
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import Check, Heading, Input, Sheet, Step, Template
from xlsizer.words import msg

LIFE = "out_example_life_km"


def setting(name, value):
    def change(_book, cell):
        cell(name).value = value(cell(name).value) if callable(value) else value

    return change


def saved(data, tmp_path):
    (tmp_path / "br.xlsx").write_bytes(data)
    return tmp_path / "br.xlsx"


def test_a_stale_value_is_recomputed_and_reported(page, br, repack, tmp_path):
    def forged(xml):
        return re.sub(rb"<v>69351\.\d+</v>", b"<v>99999</v>", xml)

    shown = page(repack(saved(br, tmp_path), {"xl/worksheets/sheet2.xml": forged}))
    assert shown.line("Nominal life | L").endswith("| 69,351.5 | km")
    assert "Stored 99999, computed 69351." in shown.text
    assert shown.report.sheets["Worked example"] == "OK, FILE OUT OF DATE"
    assert (shown.report.grade, shown.report.has_findings) == ("WARN", True)


def test_a_typed_result_loses_its_printed_formula(page, edited):
    shown = page(edited(setting(LIFE, 80000)))
    assert shown.line("Nominal life | L").endswith("L | Typed in, not calculated. | 80,000 | km")
    assert shown.line("Formula overwritten").endswith("formula is overwritten with 80000.")
    assert "| OK" not in shown.first_page.text
    assert shown.report.sheets == {"Worked example": "NOT VERIFIED", "Loads and deflection": "OK"}


def test_a_changed_formula_is_printed_as_it_is_now(page, edited):
    shown = page(edited(setting(LIFE, lambda formula: f"=2*{formula[1:]}")))
    life = shown.line("Nominal life | L")
    assert life.startswith("Nominal life | L | Not the template's formula. = 2 · ")
    assert life.endswith("| 138,702.9 | km")
    assert (shown.report.grade, shown.report.has_findings) == ("NOT VERIFIED", True)


def hidden_check(book, cell):
    cell("in_example_required_life_km").value = 1e6
    cell("ref_example_judged").value = '="OK"'


def repointed_name(book, cell):
    book["Worked example"]["Z1"] = 1
    book.defined_names["in_example_fw"] = DefinedName(
        "in_example_fw", attr_text="'Worked example'!$Z$1"
    )


def other_reference(book, cell):
    target = cell("check_example_inputs")
    target.value = re.sub(r"\$B(\d+)", lambda m: f"$B{int(m[1]) + 1}", target.value)


def lost_template(book, cell):
    book.custom_doc_props["xlsizer.template"].value = "withdrawn"
    if SEALS_PROPERTY in book.custom_doc_props.names:
        del book.custom_doc_props[SEALS_PROPERTY]


@pytest.mark.parametrize(
    "change",
    [hidden_check, repointed_name, other_reference, lost_template, setting(LIFE, "=1E5+RAND()")],
)
def test_an_edit_that_still_reads_ok_is_not_verified(edited, change):
    report = make_report(edited(change), sheets="example")
    assert (report.grade, report.has_findings) == ("NOT VERIFIED", True)


def test_a_users_additions_and_hidden_rows_are_printed(page, edited):
    def change(book, cell):
        sheet = book["Worked example"]
        cell("in_example_fw").value = "=3/2"
        sheet.row_dimensions[cell(LIFE).row].hidden = True
        sheet["R5"], sheet["S5"] = "Spare", "=LIFE_KM(1000,100)"

    shown = page(edited(change), sheets="example")
    assert (shown.report.grade, shown.report.has_findings) == ("OK", False)
    assert "| = 3 / 2 | 1.5" in shown.line("Load factor |")
    assert shown.line("Nominal life | L").endswith("| 69,351.5 | km")
    assert shown.line("Spare") == "Spare | S5 | = LIFE_KM(rating: 1000, load_n: 100) | 50,000"


def test_a_frozen_copy_is_refused(br):
    with pytest.raises(FileProblem, match="frozen copy"):
        make_report(freeze(br).data)


@pytest.fixture(scope="module")
def earlier():
    """What another release might have made under the name of today's template."""
    blocks = [
        Heading(msg("Life")),
        Input("load_n", "Load", 100),
        Step("life_km", "Old life", "LIFE_KM(1000, load_n)", printed="50 (C/P)³"),
        Check("life", "Enough", "life_km", at_least="20000"),
    ]
    words = msg("Old")
    sheet = Sheet("example", "Old", words, words, blocks, sources=["BR"])
    return workbook_from(Template("br", words, words, [sheet])).data


def with_seals(data, text):
    def change(book, _cell):
        if SEALS_PROPERTY in book.custom_doc_props.names:
            del book.custom_doc_props[SEALS_PROPERTY]
        book.custom_doc_props.append(StringProperty(SEALS_PROPERTY, text))

    return change, data


def test_an_earlier_releases_sheet_is_printed_as_it_is(page, edited, earlier):
    unsealed = page(edited(*with_seals(earlier, "none")))
    assert unsealed.line("Old life").endswith("| 50,000 | km")
    assert unsealed.report.grade == "NOT VERIFIED"

    sealed = edited(*with_seals(earlier, seals(read_workbook(earlier))))
    assert page(sealed).report.grade == "OK"
    assert page(sealed).line("Old life") == "Old life | | 50 (C/P)³ | 50,000 | km"
    assert make_report(edited(setting(LIFE, "=50000+0"), sealed)).grade == "NOT VERIFIED"


def test_the_way_a_seal_is_computed_never_changes(axis):
    """Workbooks in the field carry these digests, so this pins the value and proves no more."""
    assert seal(read_workbook(axis), "Axis") == "231f0e1d"


def test_excels_spelling_of_our_calls_is_no_change(br, repack, tmp_path):
    def respelt(xml):
        assert b"LIFE_KM(" in xml
        return xml.replace(b"LIFE_KM(", b"[0]!life_km(").replace(
            b"PART_DATA(", b"_xludf.PART_DATA("
        )

    path = repack(saved(br, tmp_path), {"xl/worksheets/sheet2.xml": respelt})
    assert make_report(path, sheets="example").verdict.startswith("OK. ")


EDIT_IN_CALC = """
import os
from com.sun.star.beans import PropertyValue

def edit(*_):
    desktop = XSCRIPTCONTEXT.getDesktop()
    try:
        book = desktop.loadComponentFromURL(os.environ["SOURCE"], "_blank", 0, ())
        row = book.NamedRanges.getByName("out_example_life_km").ReferredCells.RangeAddress.StartRow
        sheet = book.Sheets[1]
        sheet.Name = "Z axis"
        book.Sheets.copyByName("Z axis", "Copy", 2)
        sheet.Rows.insertByIndex(row, 2)
        sheet.getCellByPosition(0, row).String = "Agreed by telephone"
        sheet.Rows.insertByIndex(20, 1)
        sheet.Columns.insertByIndex(12, 1)
        choice = PropertyValue(Name="FilterName", Value="Calc MS Excel 2007 XML")
        book.storeToURL(os.environ["TARGET"], (choice,))
        book.close(True)
    finally:
        desktop.terminate()
"""


def edit_in_calc(source, target):
    scripts = source.parent / "profile/user/Scripts/python"
    scripts.mkdir(parents=True)
    (scripts / "edits.py").write_text(EDIT_IN_CALC)
    profile = f"-env:UserInstallation={(source.parent / 'profile').as_uri()}"
    macro = "vnd.sun.star.script:edits.py$edit?language=Python&location=user"
    # A virtual environment on PATH breaks LibreOffice's Python.
    variables = {"PATH": os.defpath, "SOURCE": source.as_uri(), "TARGET": target.as_uri()}
    command = [shutil.which("soffice"), profile, "--headless", "--norestore", macro]
    subprocess.run(command, env=os.environ | variables, check=True, capture_output=True, timeout=60)


@pytest.mark.libreoffice
def test_renamed_copied_and_stretched_in_calc(page, br, repack, tmp_path):
    target = tmp_path / "saved.xlsx"
    edit_in_calc(saved(br, tmp_path), target)

    # Without the add-in Calc stores #NAME?, which is all that is wrong with the file.
    shown, before = page(target, sheets=["Z axis", "Copy"]), page(br, sheets="example")
    assert set(shown.report.sheets.values()) == {"OK, FILE OUT OF DATE"}
    assert "Agreed by telephone" in shown.lines
    steps = before.lines[before.lines.index("Forces") :]
    assert [line for line in steps if shown.lines.count(line) < 2] == []
    assert shown.all("rect") == 2 * before.all("rect")
    assert shown.all("polyline") == 2 * before.all("polyline")
    assert len(shown.all("img")) == 2 * len(before.all("img"))
    for tab in ("Z axis", "Copy"):
        assert seal(read_workbook(target), tab) == seal(read_workbook(br), "Worked example")

    assert not {f.kind for f in verify(target).findings} & {"overwritten", "changed"}

    # Without a seal the formulas are held against the template, to the same end.
    repack(target, {"docProps/custom.xml": lambda xml: xml.replace(b"xlsizer.seals", b"other")})
    assert make_report(target, sheets=["Z axis", "Copy"]).sheets == shown.report.sheets
