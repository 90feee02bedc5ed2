"""What a user does in a running Calc. A life is (C/P)³ x 50 km, so 2 over 1 gives 400 km."""

import csv
import json
import os
import signal
import time
from pathlib import Path

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from xlsizer.errors import FileProblem
from xlsizer.functions.cells import CellError
from xlsizer.headless.recalc import recalculate
from xlsizer.hosts.calc import setup

pytestmark = pytest.mark.libreoffice

VALUE, NUM, NA = map(CellError, ("#VALUE!", "#NUM!", "#N/A"))
needs_proc = pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="reads /proc")


def workbook(path, **cells):
    book = openpyxl.Workbook()
    for address, content in cells.items():
        book.active[address] = content
    path.parent.mkdir(parents=True, exist_ok=True)
    book.save(path)
    return path


def column(book):
    return [row[0] for row in book.rows()]


def engines(office):
    lists = Path(f"/proc/{office.ask('process_id')}/task").glob("*/children")
    children = [int(child) for file in lists for child in file.read_text().split()]
    return [c for c in children if b"calc.engine" in Path(f"/proc/{c}/cmdline").read_bytes()]


def has_ended(process_id):
    for _ in range(200):
        try:
            if ") Z " in Path(f"/proc/{process_id}/stat").read_text():
                return True
        except OSError:
            return True
        time.sleep(0.05)
    return False


def test_a_failure_never_passes_a_comparison(office):
    with office.open() as book:
        book.enter(
            A1='=IF(LIFE_KM(14700;0)>20000;"OK";"NO")',
            A2='=IF(LIFE_KM(14700;2000;NA())>20000;"OK";"NO")',
            A3="=LIFE_HOURS(1;2;3;4)",
            A4="=LIFE_KM()",
            A5="=LIFE_KM(2;1;B5)",
            B5="=SQRT(-1)",  # Err:502, which only Calc has
            A6="=MEAN_LOAD(B1:E1000000;B1:E1000000)",
        )
        assert column(book) == [NUM, NA, VALUE, VALUE, VALUE, VALUE]


def test_numbers_keep_every_digit_under_a_decimal_comma(office):
    numbers = [0.1 + 0.2, 1e-300, -1.5e300, 2.0**31, 2.0**63, 2.0**64, 1234.5]
    with office.open() as book:
        book.enter(A1='=""&1.5')
        for row, number in enumerate(numbers, 2):
            book.enter(**{f"B{row}": number, f"A{row}": f"=INDEX(PAD_TABLE(B{row}*1;1);1;1)"})
        assert column(book) == ["1,5", *numbers]


def test_an_omitted_argument_is_told_from_zero_as_formulas_change(office):
    with office.open() as book:
        book.enter(B1=1, B2=1, B3=0.5)
        book.enter(A1="=LIFE_KM(2;B1;;B3)", A2="=LIFE_KM(2;B2;B2-1;B3)")
        assert column(book)[:2] == [50, NUM]
        book.enter(A1="=LIFE_KM(2;B1;0;B3)", A2="=LIFE_KM(2;B2;;B3)", A3="=LIFE_KM(2;1;)")
        assert column(book) == [NUM, 50, 400]
        book.enter(A4="=LIFE_KM(2;1;0)", A5='=ERROR_REASON("LIFE_KM";2;1;0)')
        book.enter(A6='=ERROR_REASON_IN("en";"LIFE_KM";2;1;0)')
        *_, twin, reason, in_a_language = column(book)
        assert in_a_language == reason
        assert twin == VALUE
        assert 'write "" for an omitted argument' in reason


def test_errors_inside_a_computed_array_stay_errors(office):
    with office.open() as book:
        book.enter(C1=1, C2=0, C3=2)
        book.enter(A1_to_A3="=LIFE_KM(2;1/C1:C3)", B1_to_B3="=PAD_TABLE(LIFE_KM(2;C1:C3);3)")
        rows = book.rows()
    assert [row[0] for row in rows] == [400, CellError("#DIV/0!"), 3200]
    assert [row[1] for row in rows] == [400, NUM, 50]


def test_a_computed_table_is_padded_without_the_engine(start_office, profile):
    setup.install(profile)
    (profile / "user/Scripts/python/xlsizer_bridge.py").unlink()
    with start_office(profile) as office, office.open() as book:
        book.enter(D1=4, D2=0, A1_to_B3="=PAD_TABLE(1/D1:D2;3;2)", C1_to_C2="=PAD_TABLE(D1:D2*1;1)")
        book.enter(
            E1_to_E3='=PAD_TABLE(D1:D2*2;3;1;"it")', F1_to_F3="=ISTEXT(PAD_TABLE(1/D1:D2;3))*1"
        )
        book.enter(G1_to_G3='=PAD_TABLE(D1:D2*2;3;1;"xx")')
        assert [row[4:] for row in book.rows()] == [[8, 0, VALUE], [0, 0, VALUE], ["", 1, VALUE]]
        rows = [row[:3] for row in book.rows()]
    assert rows == [[0.25, "", VALUE], [CellError("#DIV/0!"), "", VALUE], ["", "", ""]]


def test_whole_columns_end_at_the_last_used_row(office):
    with office.open() as book:
        book.enter(B1=7, B3=7, C1=10, C3=30, A1="=MEAN_LOAD(B:B;C:C)")
        assert column(book)[0] == pytest.approx(7)


def test_a_long_chain_of_calls_that_refer_to_later_cells(office, tmp_path):
    chain = {f"A{row}": f"=MEAN_LOAD_LINEAR(A{row + 1},A{row + 1})" for row in range(1, 500)}
    with office.open(workbook(tmp_path / "chain.xlsx", **chain, A500=3)) as book:
        assert column(book) == pytest.approx([3] * 500)


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_the_first_edit_reaches_through_an_array_that_is_off_screen(office, tmp_path, suffix):
    array = ArrayFormula("A900:A901", "=LIFE_KM(2,B1:B2)")
    path = workbook(tmp_path / "far.xlsx", A1="=A901+0", B1=1, B2=1, A900=array)
    path.write_bytes(recalculate(path).data)
    if suffix == ".ods":
        with office.open(path) as book:
            book.save(path.with_suffix(suffix))
    with office.open(path.with_suffix(suffix)) as book:
        book.enter(B2=2)
        assert column(book)[0] == 50


def test_each_open_workbook_sees_the_catalogue_of_its_own_folder(office, tmp_path):
    def project(name, rating_n, **cells):
        catalogue = tmp_path / name / "xlsizer-catalogs/own.csv"
        catalogue.parent.mkdir(parents=True)
        catalogue.write_text(
            "code,maker,rolling,basis_km,load_rule,C (N),C0 (N)\n"
            f"OWN25,Acme,ball,50,sum,{rating_n},50000\n"
        )
        return workbook(tmp_path / name / "axis.xlsx", A1='=LIFE_KM("OWN25",B1)', B1=1e4, **cells)

    twin = '=LIFE_KM("OWN25",2500)'
    first = project("più & l'altro", 20000, A2='=LIFE_KM("OWN25",20000)', A3=twin)
    second = project("second", 30000, A2='=LIFE_KM("OWN25",15000)', A3=twin)
    with office.open(first) as one, office.open(second) as two, office.open() as unsaved:
        unsaved.enter(A1='=LIFE_KM("OWN25";10000)')
        one.recalculate()
        assert column(one) == [400, 50, VALUE]
        assert column(two) == [1350, 400, VALUE]
        assert column(unsaved) == [NA]


@needs_proc
def test_one_engine_serves_a_session_and_ends_with_it(start_office, profile, tmp_path):
    decoy = tmp_path / "decoy"
    (decoy / "xlsizer").mkdir(parents=True)
    (decoy / "xlsizer/__init__.py").write_text("raise SystemExit('the decoy was imported')")
    setup.install(profile)
    with start_office(profile, cwd=decoy) as office, office.open() as book:
        office.ask("set_variable", "PYTHONPATH", str(decoy))
        office.ask("set_variable", "PYTHONHOME", str(decoy))
        book.enter(A1="=LIFE_KM(2;1)", A2="=LIFE_KM(3;1)")
        assert column(book) == [400, 1350]
        (first,) = engines(office)
        book.recalculate()
        assert engines(office) == [first]
        assert b"PYTHON" not in Path(f"/proc/{first}/environ").read_bytes()
        assert not [f for f in Path(f"/proc/{first}/fd").iterdir() if "socket" in str(f.readlink())]

        os.kill(first, signal.SIGKILL)
        book.enter(A1="=LIFE_KM(4;1;;1)")
        assert column(book)[0] == 3200
        (second,) = engines(office)
    assert has_ended(second)


def test_converting_on_the_command_line_calculates_and_ends(start_office, profile, tmp_path):
    setup.install(profile)
    path = workbook(tmp_path / "life.xlsx", A1="=LIFE_KM(2,C1,,1)", B1="=life_km(2,0)", C1=1)
    process = start_office.start(profile, "--convert-to", "csv", path.name, cwd=tmp_path)
    with start_office.watchdog(process):
        process.communicate()
    assert process.returncode == 0
    assert list(csv.reader(path.with_suffix(".csv").read_text().splitlines())) == [
        ["400", "#NUM!", "1"]
    ]


@pytest.mark.parametrize(
    ("broken", "reason"),
    [("interpreter", "engine does not start"), ("script", "cannot run Python scripts")],
)
def test_a_broken_installation_gives_errors_and_a_reason(
    start_office, profile, tmp_path, broken, reason
):
    path = workbook(
        tmp_path / "stored.xlsx",
        A1='=IF(LIFE_KM(2,1)>100,"OK","NO")',
        A2='=ERROR_REASON("LIFE_KM",2,1)',
        A3='=ERROR_REASON_IN("it","LIFE_KM",2,1)',
    )
    path.write_bytes(recalculate(path).data)
    setup.install(profile)
    if broken == "script":
        (profile / "user/Scripts/python/xlsizer_bridge.py").unlink()
    else:
        file = profile / "user/xlsizer/engine.json"
        file.write_text(json.dumps(json.loads(file.read_text()) | {"python": str(tmp_path / "no")}))
    with start_office(profile) as office, office.open(path) as book:
        verdict, *explanations = column(book)
    assert verdict == VALUE
    assert [reason in explanation for explanation in explanations] == [True, True]


def test_the_users_macros_work_before_during_and_after(start_office, profile):
    def answers():
        with start_office(profile) as office, office.open() as book:
            book.enter(A1="=DOUBLED(21)", A2="=LIFE_KM(2;1)")
            office.ask("add_macro", f"Later{time.monotonic_ns()}", "' saves the library again")
            return column(book)

    with start_office(profile) as office:
        office.ask("add_macro", "Mine", "Function DOUBLED(x)\n DOUBLED = 2 * x\nEnd Function")
        with pytest.raises(FileProblem, match="LibreOffice is running"):
            setup.install(profile)
    assert not setup.is_installed(profile)
    setup.install(profile)
    assert answers() == [42, 400]
    assert setup.problems(profile) == []
    setup.uninstall(profile)
    assert answers() == [42, CellError("#NAME?")]
