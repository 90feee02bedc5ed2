import pickle
from functools import cache

import pytest

from xlsizer.sizing import rules
from xlsizer.sizing.checks import at_least, at_most, governing, not_checked, reason, warning
from xlsizer.words import say

LIFE = at_least("life", 90_000, 30_000, "km", "")


def test_a_warning_with_a_number_can_govern():
    close = at_least("static safety", 2.1, 3, "", "", broken="WARN")
    assert governing([LIFE, close, warning("stock", "Ask.")]) is close
    assert governing([LIFE, warning("stock", "Ask.")]) is LIFE


@pytest.mark.parametrize(
    ("checks", "words"),
    [
        ([LIFE, not_checked("speed", "Give it.")], "life 90,000 km, needs 30,000"),
        ([LIFE, warning("stock", "Ask.")], "stock: Ask."),
        ([at_most("speed", 3.14159, 2, "m/s", "")], "speed 3.14 m/s, limit 2"),
        ([at_least("safety", 1.9996, 2, "", "")], "safety 1.9996, needs 2"),
        ([at_least("life", 29_999.6, 30_000, "km", "")], "life 29,999.6 km, needs 30,000"),
        ([not_checked("speed", "Give it.")], "speed: Give it."),
    ],
)
def test_the_reason_explains_the_verdict(checks, words):
    assert reason(checks) == words


def test_the_reason_has_the_readers_number_marks():
    assert "90.000 km" in say(reason([LIFE]), "it")


def test_a_given_factor_warns_only_if_it_is_kinder():
    fw, fc = rules.fw_floor(1.5), rules.fc_floor(4)
    assert [row.verdict for row in rules.settle(1.0, fw).checks("fw")] == ["WARN"]
    assert [row.verdict for row in rules.settle(0.8, fc, True).checks("fc")] == ["WARN"]
    for given, rule, lower in ((1.5, fw, False), (0.6, fc, True), (rules.OMITTED, fw, False)):
        assert not rules.settle(given, rule, lower).checks("factor")


def test_an_omitted_factor_is_not_taken_for_a_given_one():
    remembered = cache(lambda settings: rules.is_given(settings[0]))
    assert [remembered((fw,)) for fw in (1.0, rules.OMITTED)] == [True, False]
    assert not rules.is_given(pickle.loads(pickle.dumps(rules.OMITTED)))


@pytest.mark.parametrize(
    ("safety", "given", "verdict"),
    [(1.9, None, "FAIL"), (2, None, "OK"), (1.6, 1.5, "WARN"), (9, 1.5, "OK"), (3, 4, "FAIL")],
)
def test_static_safety_against_the_floor_and_a_given_minimum(safety, given, verdict):
    floor = rules.static_safety_floor()
    assert rules.static_safety_check("safety", safety, given, floor).verdict == verdict
