"""A new language is one .po file: with one made by a program, no report shows any English."""

import re

import pytest
from pseudo_locale import PSEUDO, SAME_EVERYWHERE, TYPED, WORD, installed

from xlsizer.headless.from_template import workbook_from
from xlsizer.templates.registry import find_template

# The file's name, and cells' names and formulas, are the user's own words.
OWN_WORDS = {
    "workbook",
    "book",
    "Axis",
    "Lref",
    "Pmax",
    "Fpr",
    "Pfx",
    "Pfy",
    "Pfz",
    "guide",
    "axis",
}


@pytest.fixture(scope="module", autouse=True)
def pseudo_locale(tmp_path_factory):
    with installed(tmp_path_factory.mktemp("locale")):
        yield


def english(shown):
    lines = (TYPED.sub("", re.sub(r"[A-Z_]+\(.*\)", "", line)) for line in shown.lines)
    found = {line: {*WORD.findall(line)} - SAME_EVERYWHERE - OWN_WORDS for line in lines}
    return [f"{words} in {line}" for line, words in found.items() if words]


@pytest.mark.parametrize(
    ("typed", "grade"),
    [({}, "OK"), ({"in_mass_kg": 5000.0}, "FAIL"), ({"in_part": "X99"}, "FAIL")],
)
def test_a_template_as_an_example_failing_and_with_a_bad_input(page, typed, grade):
    data = workbook_from(find_template("guide-axis"), PSEUDO, typed).data
    shown = page(data, appendix=not typed)
    assert shown.report.grade == grade
    assert english(shown) == []
    assert not re.search(r"\| −?\d+\.\d+ \|", shown.text)  # the language has a decimal comma


def test_an_edited_template(page, edited):
    def change(_book, cell):
        cell("out_example_life_km").value = 80000.5
        cell("out_example_static_safety").value = "=1+RAND()"

    shown = page(edited(change, workbook_from(find_template("br"), PSEUDO).data), sheets="example")
    assert shown.report.grade == "NOT VERIFIED"
    assert "80000,5" in shown.text
    assert english(shown) == []


def test_the_reasons_of_verify_in_a_workbook_of_ones_own(page, make):
    cells = {
        "A1": -0.5,
        "B1": "=LIFE_KM(1000,A1)",
        "B2": "=B1+1",
        "B3": ("=A1*3", 7.5),
        "B4": "=1/A2",
        "B5": '=LIFE_KM("SLA55",1000)',
        "C1": False,
        "C2": 3.5,
        "C3": "NOT CHECKED",
    }
    names = {"check_a": "C1", "check_b": "C2", "check_c": "C3", "check_d": "Axis!#REF!"}
    shown = page(make(cells, names=names), lang=PSEUDO)
    assert shown.report.grade == "FAIL"
    assert english(shown) == []
    assert not re.search(r"\d\.5", shown.text.partition("SLA55 |")[2].partition("SLA55:")[0])
