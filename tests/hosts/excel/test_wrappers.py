"""The built add-in's wrappers, bridge and engine keeping, run by pyOpenVBA's interpreter."""

from datetime import datetime, timedelta

import pytest
from pyopenvba.interpreter import MISSING, VBAErrorValue
from simulated import Simulated, array, constant, from_vba

from xlsizer.functions.cells import CellError
from xlsizer.hosts.cases import all_cases
from xlsizer.hosts.excel.addin import Build, build_addin

LIFE = pytest.approx((14700 / 2000) ** 3 * 50)
VALUE = CellError("#VALUE!")
PYTHON = "C:\\Users\\Niccolò D'Angelo\\R&D 100%\\Scripts\\python.exe"


def life(addin):
    return addin.call("LIFE_KM", 14700.0, 2000.0)


def test_every_shared_case_gives_the_engines_answer_from_one_server(addin, windows):
    differences = {case.name: case.difference(addin.answer(case)) for case in all_cases()}
    assert {name: text for name, text in differences.items() if text} == {}
    assert {name for name, *_ in windows.requests} == {case.function for case in all_cases()}
    assert windows.started == [f'"{PYTHON}" -E -P -m xlsizer.hosts.excel.server $(CLSID) 1']
    assert windows.loaded[0].startswith("C:\\Users\\Niccolò D'Angelo\\R&D 100%\\xlwings64-")


def test_numbers_travel_as_numbers_and_dates_as_their_serials(addin, windows):
    day = addin.fill(45000.5)
    day.vba_set("NumberFormat", "yyyy-mm-dd")
    money = addin.fill(0.123456789, column=2)
    money.vba_set("NumberFormat", "$0.00")
    addin.call("LIFE_KM", day, money, MISSING, True)
    assert windows.requests[0][2:6] == [45000.5, 0.123456789, None, True]


@pytest.mark.parametrize(
    ("number", "code"), [(2045, "#SPILL!"), (2050, "#CALC!"), (2999, "#VALUE!")]
)
def test_newer_errors_are_passed_on_and_never_read_as_numbers(addin, number, code):
    assert addin.call("LIFE_KM", 14700.0, 2000.0, VBAErrorValue(number)) == CellError(code)


def test_a_failure_is_an_error_value_also_inside_an_array(addin):
    result = addin.run("LIFE_KM", 14700.0, constant([[2000.0], [0.0]]))
    assert result.bounds == [(1, 2), (1, 1)]
    assert result.elements() == [LIFE, VBAErrorValue(2036)]


def test_a_macro_can_call_without_a_cell(addin):
    assert from_vba(addin.excel.evaluate("LIFE_KM(14700, 2000)")) == LIFE


def test_several_areas_are_refused_and_not_cut_to_the_first(addin, windows):
    addin.fill([[900.0, 1000.0], [800.0, 1000.0], [100.0, 1000.0]])
    assert addin.call("MEAN_LOAD", addin.range("A1:A2,A3"), addin.range("B1:B2,B3")) == VALUE
    assert windows.requests == []


def test_whole_columns_end_with_the_longest_of_their_sheets(addin):
    other = addin.book.vba_get("Worksheets").vba_get("Add")
    addin.fill([[900.0, 1.0], [800.0, 3.0]])
    mean = addin.call("MEAN_LOAD", addin.range("A:A"), addin.range("B:B"))
    assert mean == pytest.approx(((900**3 + 3 * 800**3) / 4) ** (1 / 3))

    addin.fill([[1.0], [3.0], [5.0]], sheet=other)
    given = [addin.range("A:A"), addin.range("A2:A1048576", other), addin.range("A1:A9"), 1.0]
    kept = [addin.run("UsedPart", source, array(given)) for source in given[:3]]
    assert [part.vba_get("Address", [False, False]) for part in kept] == ["A1:A3", "A2:A3", "A1:A9"]


def test_whole_rows_are_cut_too_and_keep_their_first_cell(addin):
    addin.fill([[None, 2000.0]])
    assert addin.call("LIFE_KM", 14700.0, addin.range("1:1")) == [[VALUE, LIFE]]


def test_a_huge_range_is_refused_before_it_is_read(addin, windows):
    assert addin.call("VERDICT", addin.range("A1:Z1000000")) == VALUE
    assert windows.requests == []


def test_the_calling_workbooks_catalogues_count_and_its_folder_starts_nothing(
    addin, windows, tmp_path
):
    (tmp_path / "xlsizer-catalogs").mkdir()
    (tmp_path / "xlsizer-catalogs" / "acme.csv").write_text(
        "maker,code,size,rolling,basis_km,c_n,c0_n\nAcme,AC25,25,ball,50,14700,30000\n"
    )
    assert addin.call("LIFE_KM", "AC25", 2000.0) == CellError("#N/A")
    addin.book.path = str(tmp_path)
    assert addin.call("LIFE_KM", "AC25", 2000.0) == LIFE
    assert not any(tmp_path.name in text for text in windows.started + windows.loaded)


def test_a_dead_engine_is_restarted_once_under_a_new_command(addin, windows):
    life(addin)
    windows.calls_to_fail = 1
    assert life(addin) == LIFE
    assert len(set(windows.started)) == 2
    assert windows.stopped == windows.started[:1]

    windows.calls_to_fail = 5
    assert life(addin) == VALUE
    assert len(windows.started) == 3


def test_after_a_failed_start_cells_fail_at_once_until_a_pause_is_over(addin, windows):
    now = datetime(2030, 1, 1, 12)
    addin.interpreter.freeze(now)
    windows.complaint = "Could not create Python process."
    assert [life(addin) for _ in range(3)] == [VALUE] * 3
    assert len(windows.started) == 1

    windows.complaint = ""
    addin.interpreter.freeze(now + timedelta(seconds=11))
    assert life(addin) == LIFE


def test_without_the_dll_nothing_is_started(addin, windows):
    windows.has_dll = False
    assert life(addin) == VALUE
    assert windows.started == []


def test_a_path_outside_the_code_page_starts_by_its_short_name(tmp_path, windows):
    path = tmp_path / "xlsizer.xlam"
    path.write_bytes(build_addin(Build("C:\\Łukasz 力\\python.exe", "C:\\Łukasz 力")))
    assert life(Simulated(path, windows)) == LIFE
    assert windows.loaded[0].startswith("C:\\Łukasz 力\\xlwings")
    assert windows.started[0].startswith('"C:\\SHORT~1\\python.exe" ')


def test_a_computed_table_is_padded_without_the_engine(addin, windows):
    table = constant([[1.5, CellError("#N/A")], [None, True]])
    padded = addin.call("PAD_TABLE", table, 3.0, 3.0)
    assert padded == [[1.5, CellError("#N/A"), ""], ["", True, ""], ["", "", ""]]
    assert addin.call("PAD_TABLE", table, 2.0) == [row[:2] for row in padded[:2]]
    assert addin.call("PAD_TABLE", constant([["a", 2.0]]), 2.0) == [["a", 2.0], ["", ""]]
    assert windows.requests == []
    assert addin.call("PAD_TABLE", table, 1.0) == CellError("#NUM!")
