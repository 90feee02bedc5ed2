import csv
import datetime
import io

import openpyxl
import pytest

from xlsizer.errors import FileProblem
from xlsizer.functions.function import Function
from xlsizer.headless.sweep.cases import Sweep
from xlsizer.headless.sweep.output import to_csv, to_xlsx


@pytest.fixture
def sweep(tmp_path):
    def run(workbook, text, encoding="utf-8", **options):
        (tmp_path / "cases.csv").write_text(text, encoding)
        cases = Sweep(workbook, tmp_path / "cases.csv", **options)
        return [dict(zip(cases.header, case.cells, strict=True)) for case in cases]

    return run


def column(rows, name):
    return [row[name] for row in rows]


def test_a_bad_row_fails_alone(cli, axis, tmp_path):
    before = axis.read_bytes()
    cases = "name,in_load_n\na,100\nb,heavy\nc,0\nd,0.2 kN\ne,\n"
    (tmp_path / "cases.csv").write_text(cases)
    run = cli("sweep", axis, "cases.csv", "-o", "results.csv", cwd=tmp_path)
    rows = list(csv.DictReader((tmp_path / "results.csv").read_text().splitlines()))
    assert column(rows, "out_life_km") == ["50000", "", "#NUM!", "6250", "50000"]
    assert column(rows, "verdict") == ["OK", "ERROR", "ERROR", "FAIL", "OK"]
    assert column(rows, "in_load_n") == ["100", "heavy", "0", "200", "100"]
    assert "load_n must be greater than 0" in rows[2]["reason"]
    assert 'Row 3: in_load_n must be a number, not "heavy"' in run.stderr
    assert (run.returncode, axis.read_bytes()) == (1, before)


def test_workers_keep_the_order_and_a_blank_is_still_the_workbooks_value(cli, axis, tmp_path):
    lines = (f"{n},{load}" for n, load in enumerate(["200", "", "heavy", "0", "50"] * 12))
    (tmp_path / "cases.csv").write_text("\n".join(["name,in_load_n", *lines]))
    run = cli("sweep", axis, "cases.csv", "--jobs", "2", cwd=tmp_path)
    rows = list(csv.DictReader(run.stdout.splitlines()))
    assert column(rows, "name") == [str(n) for n in range(60)]
    assert column(rows, "out_life_km") == ["6250", "50000", "", "#NUM!", "400000"] * 12
    assert run.returncode == 1


def test_cases_from_a_workbook_and_results_to_one(cli, axis, tmp_path, stored):
    book, day = openpyxl.Workbook(), datetime.date(2025, 3, 14)
    for row in (
        ["Spring cases"],
        [],
        ["in_load_n", "in_order", "day"],
        [200, "=not a formula", day],
    ):
        book.active.append(row)
    book.active["B4"].data_type = "s"
    book.save(tmp_path / "cases.xlsx")
    run = cli("sweep", axis, "cases.xlsx", "-o", "results.xlsx", cwd=tmp_path)
    assert run.returncode == 0, run.stderr
    cells = stored(tmp_path / "results.xlsx")
    expected = [200, "=not a formula", "2025-03-14", pytest.approx(6250), "FAIL"]
    assert [cells[f"{letter}2"] for letter in "ABCDE"] == expected
    assert cli("sweep", axis, "cases.xlsx", "-o", "axis.xlsx", cwd=tmp_path).returncode == 2


def test_a_file_from_an_italian_excel(sweep, axis):
    text = "Casi più gravosi;;\n\nIN_RATING_N;in_load_n;in_order\n"
    text += "1.000,0;62,5;007\n;;\n2.000;0,1 kN;1E5\n"
    rows = sweep(axis, text, "cp1252")
    assert column(rows, "out_life_km") == pytest.approx([50 * 16**3, 50 * 20**3])
    assert column(rows, "in_order") == ["007", "1E5"]


def test_an_ambiguous_number_fails_its_row_until_the_mark_is_given(sweep, axis):
    text = "in_rating_n;in_load_n\n1.000;100\n"
    assert "could mean 1 or 1000" in sweep(axis, text)[0]["reason"]
    assert sweep(axis, text, decimal=",")[0]["out_life_km"] == pytest.approx(50000)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("in_laod_n\n1\n", "the nearest are in_load_n"),
        ("in_rating_n,load_n\n1,1\n", "'load_n' is no input"),
        ("a,b\n1,2\n", "such as in_load_n"),
    ],
)
def test_a_column_that_would_set_nothing_is_refused(sweep, axis, text, words):
    with pytest.raises(FileProblem, match=words):
        sweep(axis, text)


def test_old_results_serve_as_cases_without_their_outputs(sweep, axis):
    (row,) = sweep(axis, "in_load_n,out_life_km,verdict,reason\n200,1,OK,\n")
    assert (row["out_life_km"], row["verdict"]) == (pytest.approx(6250), "FAIL")


@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        ('="OK (2 NOT CHECKED)"', "OK (2 NOT CHECKED)"),
        ('="WARN"', "WARN"),
        ("=A1>5", "FAIL"),
        ("=RAND()<2", "NOT VERIFIED"),
        ("=1/0", "ERROR"),
        (None, "NOT CHECKED"),
    ],
)
def test_the_verdict_never_claims_more_than_was_checked(sweep, make, check, verdict):
    names = {"in_x": "A1", "out_x": "A2"} | ({"check_x": "A3"} if check else {})
    path = make({"A1": 0, "A2": "=A1", "A3": check}, names=names)
    assert column(sweep(path, "in_x\n1\n"), "verdict") == [verdict]


def test_a_row_that_cannot_be_evaluated_does_not_spoil_the_next(sweep, make):
    cells = {"A1": "1", "A2": ("=VALUE(A1)*2", 2)}
    path = make(cells, names={"in_text": "A1", "out_x": "A2"})
    assert column(sweep(path, "in_text\n2\n1.500\n3\n"), "out_x") == [4, None, 6]


def test_only_what_lies_between_inputs_and_outputs_is_computed_again(sweep, make, monkeypatch):
    cells = {
        "A1": 100,
        "A2": "=LIFE_KM(A3*100,A1)",
        "A3": "=STATIC_SAFETY(1000,100)",
        "A4": "=LIFE_HOURS(A2,500,10)",
    }
    calls, call = [], Function.call
    monkeypatch.setattr(Function, "call", lambda f, *x: calls.append(f.name) or call(f, *x))
    rows = sweep(make(cells, names={"in_x": "A1", "out_y": "A2"}), "in_x\n200\n500\n")
    assert column(rows, "out_y") == pytest.approx([6250, 400])
    assert calls == ["STATIC_SAFETY", "LIFE_KM", "LIFE_KM", "LIFE_KM"]


def test_only_chooses_outputs_and_checks_and_a_table_has_to_be_asked_for(sweep, make):
    cells = {"A1": 1, "B1": "=A1*2", "B2": "=A1*3", "C1": True, "C2": False}
    names = {"in_x": "A1", "out_a": "B1", "out_all": "B1:B2", "check_a": "C1", "check_b": "C2"}
    path = make(cells, names=names)
    (row,) = sweep(path, "in_x\n2\n")
    assert row == {"in_x": 2, "out_a": 4, "verdict": "FAIL", "reason": "check_b: FALSE"}
    (row,) = sweep(path, "in_x\n2\n", only=["OUT_AL*", "check_a"])
    assert row == {"in_x": 2, "out_all B1": 4, "out_all B2": 6, "verdict": "OK", "reason": ""}
    with pytest.raises(FileProblem, match="the nearest are out_a"):
        sweep(path, "in_x\n2\n", only=["out_b"])


@pytest.mark.parametrize(
    ("value", "written"),
    [
        ("=1+1", "'=1+1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("+1/A1", "'+1/A1"),
        ("-2+3", "'-2+3"),
        ("\t=1", "'\t=1"),
        ("a;=1+1", "a;'=1+1"),
        ("a\r=1+1", "a\n=1+1"),
        ("-5 kN", "-5 kN"),
        (-2.5, "-2.5"),
    ],
)
def test_no_text_in_the_results_runs_as_a_formula(value, written):
    text = to_csv(["=name"], [[value]]).decode()
    assert list(csv.reader(io.StringIO(text, newline=""))) == [["'=name"], [written]]
    sheet = openpyxl.load_workbook(io.BytesIO(to_xlsx(["=name"], [[value]]))).active
    assert "f" not in (sheet["A1"].data_type, sheet["A2"].data_type)


def test_semicolons_go_with_decimal_commas():
    assert to_csv(["a", "è"], [[1.5, "1.5"]], ";") == "a;è\n1,5;1.5\n".encode("utf-8-sig")
