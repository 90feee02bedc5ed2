import json

import pytest

from xlsizer.cli.value_tables import aligned, compact, rounded
from xlsizer.headless.verify import verify


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1602.0887548857343, "1602.09"),
        (1609744.36, "1609744"),
        (999999.7, "1000000"),
        (0.00012455000000000002, "0.00012455"),
        (-0.0, "0"),
        (True, "TRUE"),
        ("a\x1b[2Jb", "a [2Jb"),
    ],
)
def test_a_value_has_six_digits(value, text):
    assert rounded(value) == text


def test_numbers_and_their_heading_stand_to_the_right():
    lines = aligned([["a", 1 / 3], ["long", 20.0]], ["name", "n"])
    assert lines == ["name         n", "a     0.333333", "long        20"]


def test_padding_is_dropped_and_a_long_note_goes_below():
    note = "This note is too long to stand beside its row."
    grid = [["life", "", 5.0, note], ["speed", "", 1.0, ""], ["", "", None, ""]]
    assert list(compact(grid)) == ["life   5", f"    {note}", "speed  1"]


def test_results_and_checks_are_listed_and_the_file_stays(cli, axis):
    before = axis.read_bytes()
    run = cli("show", axis)
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout == "Axis\n  out_life_km  50000\n  check_life   OK\n"
    assert axis.read_bytes() == before


def test_a_stored_value_is_never_shown_for_a_result(cli, make):
    cells = {
        "A1": ("=1/3", 7),
        "A2": ("=RAND()", 0.5),
        "A3": ("=LIFE_KM(1000,0)", 1),
        "A4": 99,
    }
    names = {"out_a": "A1", "out_b": "A2", "out_c": "A3", "out_d": "A4", "xlsizer_formulas_1": "A4"}
    path = make(cells, names=names)
    run = cli("show", path)
    assert "out_a  0.333333\n  out_b  (not verified)\n  out_c  #NUM!\n" in run.stdout
    for warning in ("stores other results", "load_n must be greater than 0", "overwritten with 99"):
        assert warning in run.stderr
    values = json.loads(cli("show", path, "OUT_*", "--json").stdout)
    assert values == {"out_a": 1 / 3, "out_c": {"error": "#NUM!"}, "out_d": 99}


def test_an_unknown_name_gets_the_nearest(cli, axis):
    run = cli("show", axis, "life_km")
    assert run.returncode == 2
    assert "the nearest are out_life_km" in run.stderr


def test_verify_names_the_rows_behind_a_check_tables_verdict(make):
    cells = {"A1": "life", "F1": "FAIL", "A2": "rail", "F2": "OK", "A3": "speed"}
    cells |= {"F3": "NOT CHECKED", "A5": "FAIL"}
    path = make(cells, names={"out_guide": "A1:H3", "check_guide": "A5"})
    (finding,) = verify(path).findings
    assert finding.reason == 'check_guide is "FAIL". FAIL: life. NOT CHECKED: speed.'


def test_a_last_column_of_figures_stays_beside_its_key():
    code = "M-O-65-S-S?-?-S0300-L????-S10-0000-M?"
    grid = [["torque_nm", 7.5, 4.25], ["order_code", "M-B", code]]
    assert list(compact(grid)) == ["torque_nm   7.5  4.25", f"order_code  M-B  {code}"]
