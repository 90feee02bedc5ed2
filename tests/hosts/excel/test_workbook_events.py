"""What the add-in does to workbooks, run by pyOpenVBA's interpreter on its model of Excel."""

from pathlib import Path

import pytest
from played import AUTOMATIC, DISABLED, HOME, Excel, calls_us
from pyopenvba.interpreter import NOTHING, VBAObject, VBARuntimeError
from simulated import extend

from xlsizer import __version__
from xlsizer.functions.registry import all_functions
from xlsizer.hosts.case_workbook import case_workbook
from xlsizer.hosts.cases import all_cases
from xlsizer.resources import data_dir


@pytest.fixture
def excel(addin, monkeypatch):
    return Excel(addin, monkeypatch)


def opened(excel, *links, **content):
    excel.load()
    book = excel.workbook(*links, **content)
    excel.event("WorkbookOpen", book)
    excel.idle()
    return book


CALLS = [
    ("A1", "Formula", "=IFERROR(life_km(14700,2000),0)"),
    ("A2", "Formula", "=SUM(1,2)"),
    ("B1:D4", "FormulaArray", "=BLOCK_LOADS(F1:K1,200,300)"),
    ("A3", "Formula", "'=LIFE_KM(text)"),
    ("A5", "Formula", "=MY_LIFE_KM(1,2)"),
    ("A4", "Formula", "=LIFE_KM(1,2)"),
    ("A4", "NumberFormat", "@"),
]


def test_only_links_to_our_addin_are_repointed(excel):
    others = [r"C:\x\other.xlam", r"C:\xlsizer.xlam\data.xlsx", r"C:\x\my xlsizer.xlam"]
    ours = [r"C:\Users\Niccolò\XLSIZER.XLAM", "https://host/a/xlsizer (2).xlam"]
    book = opened(excel, *others, *ours, formulas=CALLS)
    assert book.links == [*others, HOME, HOME]
    assert excel.entered == []
    assert excel.addin.messages == []


def test_a_template_has_each_of_its_calls_entered_again_once(excel):
    book = opened(excel, template=True, formulas=CALLS)
    assert sorted(excel.entered) == [
        ("A1", "formula"),
        ("A4", "formula"),
        ("B1:D4", "formulaarray"),
    ]
    as_text = excel.addin.range("A4", book.sheets_[0])
    assert (as_text.vba_get("HasFormula"), as_text.vba_get("NumberFormat")) == (True, "@")
    block = excel.addin.range("B1:D4", book.sheets_[0])
    assert block.vba_get("FormulaArray") == "=BLOCK_LOADS(F1:K1,200,300)"
    assert book.saved
    assert excel.addin.messages == []


def test_binding_a_shipped_template_changes_no_formula(excel):
    def formulas():
        cells = ((sheet.name, *pair) for sheet in book.sheets_ for pair in sheet.cells_.items())
        return {(tab, place): cell.formula for tab, place, cell in cells if cell.formula}

    book = excel.workbook(template=True, file=data_dir("workbooks") / "br.xlsx")
    before = formulas()
    assert excel.addin.run("MendWorkbook", book, False) == ""
    assert len(excel.entered) == sum(map(calls_us, before.values())) > 0
    assert formulas() == before


def test_calls_that_excel_saved_as_unknown_lose_their_mark(excel):
    book = opened(excel, template=True, formulas=[("A1", "Formula", "=_xludf.LIFE_KM(1,2)")])
    assert excel.addin.range("A1", book.sheets_[0]).vba_get("Formula") == "=LIFE_KM(1,2)"


@pytest.mark.parametrize(("links", "template"), [([], False), ([HOME], False), ([HOME], True)])
def test_other_workbooks_and_bound_templates_keep_their_formulas(excel, links, template):
    book = opened(excel, *links, template=template, formulas=CALLS)
    assert (book.links, excel.entered) == (links, [])
    assert bool(excel.switched) == template


@pytest.mark.parametrize(("links", "calls"), [([], 3), ([HOME], 0), ([r"D:\xlsizer.xlam"], 0)])
def test_a_template_keeps_no_stored_result_once_it_is_connected(excel, links, calls):
    book = opened(excel, *links, template=True, formulas=CALLS)
    tab = book.sheets_[0].name
    assert excel.switched == [(tab, False, calls), (tab, True, calls)]
    assert book.saved


def test_esc_cannot_stop_the_addin_while_calculation_is_manual(excel):
    seen = []

    def change(old, new, kind):
        seen.append(excel.addin.application.given_EnableCancelKey)

    book = extend(excel.workbook(r"D:\xlsizer.xlam"), ChangeLink=change)
    excel.addin.run("MendWorkbook", book, False)
    assert seen == [DISABLED]


def test_after_a_reset_of_vba_the_next_formula_brings_the_events_back(excel):
    excel.load()
    excel.idle()
    excel.addin.interpreter.module("XlsizerStartup").variables["listener"].set(NOTHING)
    excel.addin.call("LIFE_KM", 14700.0, 2000.0)
    book = excel.workbook(r"D:\xlsizer.xlam")
    excel.event("WorkbookOpen", book)
    excel.idle()
    assert book.links == [HOME]


def test_workbooks_that_were_open_before_the_addin_are_mended(excel):
    book = excel.workbook(r"D:\xlsizer.xlam")
    excel.load()
    excel.idle()
    assert book.links == [HOME]


def test_nothing_is_asked_of_a_workbook_until_its_open_event_is_over(excel):
    excel.load()
    book = excel.workbook(r"D:\xlsizer.xlam")
    excel.event("WorkbookOpen", book)
    assert book.links != [HOME]
    excel.idle()
    assert book.links == [HOME]


def test_a_refusal_is_told_and_leaves_the_settings_and_the_next_workbook_well(excel):
    def refuse(old, new, kind):
        raise VBARuntimeError(1004, "The sheet is protected.")

    locked = extend(excel.workbook(r"D:\xlsizer.xlam"), ChangeLink=refuse)
    following = excel.workbook(r"D:\xlsizer.xlam")
    excel.load()
    excel.idle()
    (message,) = excel.addin.messages
    assert locked.name in message
    assert message.endswith("The sheet is protected.")
    assert following.links == [HOME]
    settings = ("Calculation", "EnableEvents", "DisplayAlerts")
    assert [excel.addin.application.vba_get(name) for name in settings] == [AUTOMATIC, True, True]


@pytest.mark.parametrize("refuses_hidden", [False, True])
def test_every_function_gets_its_category_and_help(excel, refuses_hidden):
    excel.refuses_hidden = refuses_hidden
    assert excel.addin.run("XlsizerHelpProblem") == "it was never registered"
    opened(excel)
    assert excel.addin.run("XlsizerHelpProblem") == ""
    assert excel.addin.book.given_IsAddin
    for name, function in all_functions().items():
        description, category, hints = excel.help[f"'xlsizer.xlam'!{name}"]
        assert (description, category) == (function.summary, "xlsizer")
        assert len(hints) == len(function.args)
        assert all(0 < len(hint) <= 255 for hint in hints)
    assert "In m/s²." in excel.help["'xlsizer.xlam'!DYNACT_TORQUE"][2][3]


def test_recalculate_binds_even_a_linked_template_and_calculates_everything(excel):
    excel.workbook(HOME, template=True, formulas=CALLS[:1])
    excel.addin.run("XlsizerOnRecalculate", VBAObject())
    assert (excel.entered, excel.full_calculations) == ([("A1", "formula")], 1)


def test_new_from_template_opens_an_unsaved_copy_and_binds_it(excel):
    asked = []

    def add(path):
        asked.append(Path(path))
        return copy

    copy = excel.workbook(template=True, formulas=CALLS[:1])
    extend(excel.addin.application.workbooks_, Add=add)
    excel.addin.run("XlsizerOnNew", extend(VBAObject(), Tag="it/br.xlsx"))
    assert asked[0].is_file()
    assert asked[0].parts[-2:] == ("it", "br.xlsx")
    assert excel.entered == [("A1", "formula")]

    excel.addin.run("XlsizerOnNew", extend(VBAObject(), Tag="gone.xlsx"))
    assert len(asked) == 1
    assert "gone.xlsx is missing" in excel.addin.messages[0]


def test_about_tells_the_versions_or_why_the_engine_is_silent(excel, windows):
    excel.addin.run("XlsizerOnAbout", VBAObject())
    windows.calls_to_fail = 2
    excel.addin.run("XlsizerOnAbout", VBAObject())
    fine, silent = excel.addin.messages
    assert f"Add-in {__version__}: {HOME}" in fine
    assert f"Engine {__version__}, catalogues " in fine
    assert 'run "xlsizer doctor"' in silent


@pytest.mark.parametrize("refusals", [1, 2])
def test_a_template_that_leaves_protected_view_is_bound_though_the_timer_is_refused(
    excel, refusals
):
    excel.load()
    excel.idle()
    excel.refused_timers = refusals
    book = excel.workbook(template=True, formulas=CALLS[:1])
    excel.event("WorkbookOpen", book)
    excel.idle()
    assert excel.entered == []
    for _ in range(2):
        excel.event("WorkbookActivate", book)
        excel.idle()
    assert excel.entered == [("A1", "formula")]


@pytest.mark.parametrize("member", ["LinkSources", "CustomDocumentProperties"])
def test_a_workbook_that_cannot_be_read_yet_is_tried_again_on_activation(excel, member):
    def refuse(*arguments):
        raise VBARuntimeError(1004, "Application-defined or object-defined error")

    book = excel.workbook(template=True, formulas=CALLS[:1])
    readable = type(book)
    extend(book, **{member: lambda kind=None: refuse()})
    excel.load()
    excel.idle()
    assert excel.entered == []
    book.__class__ = readable
    excel.event("WorkbookActivate", book)
    excel.idle()
    assert (excel.entered, excel.addin.messages) == ([("A1", "formula")], [])


def test_recalculate_binds_a_workbook_that_is_no_template_and_leaves_it_to_be_saved(excel):
    book = opened(excel, formulas=[("A1", "Formula", "=_xludf.LIFE_KM(1,2)"), CALLS[1]])
    names = book.vba_get("Names")
    names.vba_get("Add", ["life", "=_xludf.LIFE_KM(3,4)"])
    assert excel.entered == []
    excel.addin.run("XlsizerOnRecalculate", VBAObject())
    assert (excel.entered, excel.addin.messages) == ([("A1", "formula")], [])
    assert names.vba_get("Item", ["life"]).vba_get("RefersTo") == "=LIFE_KM(3,4)"
    assert not book.saved


@pytest.mark.parametrize(("dynamic", "second"), [({"A2"}, "formula2"), (None, "formula")])
def test_formula2_is_only_for_a_cell_that_is_saved_as_an_array(excel, dynamic, second):
    excel.dynamic = dynamic
    opened(excel, template=True, formulas=[(a, "Formula", "=LIFE_KM(1,2)") for a in ("A1", "A2")])
    assert excel.entered == [("A1", "formula"), ("A2", second)]


@pytest.fixture
def long_array(tmp_path):
    (case,) = (case for case in all_cases() if case.name.endswith("long-formula"))
    path = tmp_path / "long.xlsx"
    path.write_bytes(case_workbook([case]).data)
    return path


def test_a_long_array_is_entered_by_a_replace_that_cannot_spread(excel, long_array):
    opened(excel, template=True, file=long_array)
    assert (excel.entered, excel.addin.messages) == ([("B1:D4,XFD1048576", "replace")], [])


@pytest.mark.parametrize(
    ("fault", "told"),
    [
        ({"replaces": False}, "Cases!B1 gives #NAME?"),
        ({"replace_returns": False}, "Cases: Excel refuses to enter B1:D4 again"),
        ({"search_fails": True}, "Cases: SpecialCells method of Range class failed"),
    ],
)
def test_a_binding_that_fails_is_told_with_its_place(excel, long_array, fault, told):
    vars(excel).update(fault)
    opened(excel, template=True, file=long_array)
    (message,) = excel.addin.messages
    assert "do not rely on its results" in message
    assert told in message


@pytest.mark.parametrize("links", [[], [HOME]])
def test_a_call_that_still_gives_a_name_error_is_told(excel, links):
    opened(excel, *links, template=True, formulas=[("C7", "Formula", "=LIFE_KM(TYPO,2)")])
    (message,) = excel.addin.messages
    assert "Sheet1!C7 gives #NAME?" in message


@pytest.mark.parametrize(
    ("links", "formulas", "is_told"),
    [
        ([], CALLS[:2], True),
        ([], CALLS[1:2], False),
        ([], [], False),
        ([HOME], CALLS[:2], False),
        ([HOME], [("C7", "Formula", "=_xludf.LIFE_KM(1,2)")], True),
    ],
)
def test_a_protected_sheet_is_told_if_it_keeps_a_call_unbound(excel, links, formulas, is_told):
    book = excel.workbook(*links, template=True, formulas=formulas)
    following = book.vba_get("Worksheets").vba_get("Add", [], {"After": book.sheets_[0]})
    excel.addin.range("E5", following).vba_set("Formula", "=LIFE_KM(1,2)")
    book.sheets_[0].vba_get("Protect")
    excel.addin.run("XlsizerOnRecalculate", VBAObject())
    assert excel.entered == [("E5", "formula")]
    assert ["The sheet Sheet1 is protected" in text for text in excel.addin.messages] == [
        True
    ] * is_told
