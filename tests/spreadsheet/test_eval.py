import json

import pytest

from xlsizer.errors import SizingError
from xlsizer.spreadsheet.evaluate import evaluate


@pytest.mark.parametrize(
    ("formula", "code", "words"),
    [
        ('=IF(LIFE_KM(14700,0)>20000,"OK","NO")', "#NUM!", "load_n must be greater than 0"),
        ("=LIFE_KM(14700,2000,NA())", "#N/A", "NA()"),
        ('=LIFE_KM("1,500",100)', "#VALUE!", "ambiguous"),
        ("=LIFEKM(1,1)", "#NAME?", "nearest functions are LIFE_KM"),
    ],
)
def test_a_failure_is_an_error_with_its_reason(formula, code, words):
    error = evaluate(formula)
    assert error.code == code
    assert words in error.reason


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("", "empty"),
        ("=LIFE_KM(1;2)", "separate arguments with commas"),
        ("=LIFE_KM(1,2", "closing parenthesis"),
        ("=A1+1", "no cells here"),
        ("=NOW()", "clock"),
        ("=1E999", "too large"),
    ],
)
def test_what_is_no_formula_here_is_refused(formula, words):
    with pytest.raises(SizingError, match=words):
        evaluate(formula)


def test_the_command_prints_a_value_a_table_or_the_reason(cli):
    run = cli("eval", "-ROUND(LIFE_KM(1000,100),0)")
    assert (run.returncode, run.stdout) == (0, "-50000\n")
    run = cli("eval", "=LIFE_KM(1000,{200;0})")
    assert run.returncode == 1
    assert run.stdout == " 6250\n#NUM!\n#NUM! load_n must be greater than 0, not 0.\n"


def test_a_table_is_rounded_for_people_and_not_in_json(cli):
    assert cli("eval", "={1,2000000}/3").stdout == "0.333333  666667\n"
    assert json.loads(cli("eval", "={1,2}/3", "--json").stdout) == {"value": [[1 / 3, 2 / 3]]}


def test_the_command_prints_json(cli):
    run = cli("eval", "--json", "=BLOCK_LOADS({0,0,-1000,60,0,50},200,300)")
    assert [row[0] for row in json.loads(run.stdout)["value"]] == pytest.approx(
        [100, 400, 400, 100]
    )
    run = cli("eval", "--json", "=LIFE_KM(1000,0)")
    error = {"error": "#NUM!", "reason": "load_n must be greater than 0, not 0."}
    assert (run.returncode, json.loads(run.stdout)) == (1, error)
