"""No OK that was not earned, and no WARN that asks for nothing."""

import random
from collections import defaultdict
from dataclasses import replace
from itertools import permutations

import pytest

from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.lookup.blocks import find_block
from xlsizer.mechanics.cycle import Load
from xlsizer.mechanics.loads import Pattern
from xlsizer.mechanics.motion import plan_move
from xlsizer.sizing.guides.axis import assess, candidate, guide_axis, moments_on_blocks
from xlsizer.sizing.guides.duty import ORIENTATIONS, Duty
from xlsizer.sizing.guides.equivalents import equivalents, losses
from xlsizer.sizing.guides.selection import select_guide

AXIS = {
    "block_spacing_mm": 200,
    "rail_spacing_mm": 300,
    "stroke_mm": 500,
    "speed_m_s": 0.2,
    "accel_m_s2": 1,
    "required_life_km": 20000,
}
FAST = {"speed_m_s": 2.5, "accel_m_s2": 5, "stroke_mm": 1500}
RATINGS = ("c_n", "c0_n", "m_roll_nm", "m_pitch_nm", "m_yaw_nm")
RATED = [block for block in builtin_blocks().values() if all(getattr(block, f) for f in RATINGS)]


def settings(**changes):
    return [list(pair) for pair in (AXIS | changes).items()]


def pulled_at_rest(force_n):
    return [[10, *[0] * 9, "always"], [0, 0, 0, 0, 0, 0, force_n, 0, 0, 0, "dwell"]]


@pytest.fixture
def summary(call):
    return lambda part, loads, **more: dict(call("GUIDE_AXIS", part, loads, settings(**more)))


@pytest.fixture
def checks(call):
    def table(part, loads, **more):
        return {row[0]: row for row in call("GUIDE_AXIS", part, loads, settings(**more), "checks")}

    return table


def test_no_block_is_selected_under_the_static_floor(call):
    _, *rows = call("SELECT_GUIDE", pulled_at_rest(48000), settings())
    assert min(row[6] for row in rows if row[0] != "left out") >= 2
    assert rows[0][7] == "static safety"
    assert rows[0][8] < 1.1


def test_the_row_says_whose_rule_governed(checks):
    rows = [checks(part, pulled_at_rest(32000))["static safety"] for part in ("BR15HB", "GH15CA")]
    assert [(row[2], row[5], row[6]) for row in rows] == [
        (2, "FAIL", "xlsizer's floor"),
        (3, "FAIL", "NISE, 10.1.3"),
    ]


@pytest.mark.parametrize(
    ("safety", "shocks", "passes"), [(1.05, True, False), (2.9, True, False), (2.1, False, True)]
)
def test_an_own_block_has_the_floor(safety, shocks, passes):
    own = find_block("SNA20").model_copy(update={"folder": None, "maker": "Own"})
    loads = [Load(1), Load(fz_n=-4 * own.c0_n / safety, when="dwell")]
    move = plan_move(500, speed_m_s=0.2, accel_m_s2=1)
    assert guide_axis(own, Duty(loads, Pattern(200, 300), move, shocks=shocks)).passes is passes


def test_an_omitted_factor_keeps_the_number_and_earns_no_pass(summary):
    omitted, auto, given = (
        summary("SNA20", [[1800, 0, 0, 0]], blocks_per_rail=4, **fc)
        for fc in ({}, {"fc": "Auto"}, {"fc": 1})
    )
    life_km = 50 * (17750 / (1800 * 9.80665 / 8)) ** 3
    assert (omitted["life_km"], omitted["fc"]) == (pytest.approx(life_km), 1)
    assert omitted["reason"] == auto["reason"] == "life 7,483 km, needs 20,000"
    assert (auto["life_km"], auto["fc"]) == (pytest.approx(life_km * 0.66**3), 0.66)
    assert [result["verdict"][:4] for result in (omitted, auto, given)] == ["FAIL", "FAIL", "WARN"]


@pytest.mark.parametrize(
    ("part", "blocks", "spacing_mm", "fc"),
    [
        ("SNA20", 2, 200, 0.81),
        ("BR20HA", 2, 200, 1),
        ("BR20HA", 3, 200, 0.72),
        ("BR20HA", 7, 200, 0.6),
        ("GH20CA", 3, 200, 1),
        ("GH20CA", 3, 100, 0.72),
        ("SHS20C", 2, 200, 1),
        ("HGH20CA", 2, 100, 0.81),
        ("SNA20", 1, 0, 1),
    ],
)
def test_the_rules_contact_factor(summary, part, blocks, spacing_mm, fc):
    more = {"blocks_per_rail": blocks, "block_spacing_mm": spacing_mm, "fc": "auto"}
    assert summary(part, [[100, 0, 0, 0]], **more)["fc"] == fc


def test_a_fast_axis_is_selected_at_the_makers_least_fw(call):
    best = call("SELECT_GUIDE", [[400, 0, 0, 100]], settings(**FAST), "ISB")[1]
    assert (best[2], best[3][:2]) == (20, "OK")
    assert "fw 2 and fc 0.81" in best[9]


def test_the_note_on_fw_is_true_of_the_case(summary):
    long, short = (summary("SNA20", [[100, 0, 0, 0]], fw=1.5, stroke_mm=mm) for mm in (500, 100))
    assert (long["fw"], long["fw_note"]) == (1.5, "as entered")
    assert (short["fw"], short["fw_note"]) == (3, "as entered; doubled for a short stroke")


def test_auto_in_the_life_formula(call):
    plain, blanks = call("LIFE_KM", "SNA20", 2000), [None] * 5
    auto = call("LIFE_KM", "SNA20", 2000, "auto", "auto", *blanks, 0.5, 2)
    assert auto == pytest.approx(plain * (0.81 / 1.5) ** 3)
    assert "speed_m_s is required" in call("LIFE_KM", "SNA20", 2000, "auto").reason


def test_a_slide_has_a_life_on_its_own_basis(call):
    assert call("LIFE_KM", "SN28-210-600-850", 4000, 1.5) == pytest.approx(836.5, abs=0.05)
    assert call("LIFE_KM", "SN28-210", 20000).code == "#NUM!"
    assert "own catalogue" in call("LIFE_KM", "XY25", 4000).reason


def test_a_doubtful_rating_warns_only_where_the_pass_needs_it(checks):
    def errata(pitch_nm):
        loads = [[0, 0, 0, 0, 0, 0, 0, 0, pitch_nm]]
        return checks("BR20SBS", loads, blocks_per_rail=1)["catalogue errata"][5]

    assert (errata(1), errata(12)) == ("OK", "WARN")


def test_the_edition_is_named(call, summary, checks):
    assert "G99TE20-1808" in checks("HGH20CA", [[100, 0, 0, 0]])["life"][6]
    assert summary("HGH20CA", [[100, 0, 0, 0]])["edition"] == "G99TE20-1808"
    assert "G99TE20-1808" in call("SELECT_GUIDE", [[100, 0, 0, 0]], settings(), "HIWIN")[1][9]


def test_the_moments_that_make_a_load_large(call):
    rows = call("GUIDE_AXIS", "SNA20", [[0, 0, 50, 0, 0, 0, -1000]], settings(rails=1), "moments")
    assert rows[1][1:] == pytest.approx([1, 500, 0, -25, 0, 0, 500 + 25 * 27760 / 270])


def test_a_shorter_list_is_the_start_of_the_whole(call):
    def listed(*more):
        table = call("SELECT_GUIDE", [[900, 0, 50, 150]], settings(), *[None] * 6, *more)
        return [row for row in table[1:] if row[0] != "left out"]

    whole, best = listed(), listed(None, 2)
    assert listed(31) == whole[:30]
    assert listed(5, 2) == best[:4]
    by_code = {row[0]: row for row in whole}
    for maker in {row[1] for row in whole}:
        rows = [row for row in best if row[1] == maker]
        assert len(rows) == 2
        assert rows[0][:10] == next(row for row in whole if row[1] == maker)
    twins = [(row, code) for row in best for code in row[10].split(", ") if code]
    assert twins
    assert all(by_code[code][1:7] == pytest.approx(row[1:7]) for row, code in twins)


def test_an_equivalent_says_what_is_lost(call):
    def notes(part):
        return {row[0]: row[-1] for row in call("EQUIVALENTS", part)}

    assert "not stainless" in notes("SSEW15CC")["RNA15"]
    assert "the rail takes no M4" in notes("RNC15")["EH15CA"]
    assert "C 24 % lower" in notes("GH25CA")["SNC25"]
    assert notes("SNC25")["GH25CA"] == ""
    assert "C in pull 50 % lower" in losses(
        find_block("SSR20XV").model_copy(update={"pull_c_ratio": 1}), find_block("SSR20XV")
    )


def test_no_loss_of_a_tenth_of_c_goes_unsaid():
    for block in random.Random(2).sample([b for b in RATED if b.rail.pitch_mm and b.width_mm], 25):
        for other, c_n in equivalents(block):
            said = any(loss.startswith("C ") and loss[2].isdigit() for loss in losses(block, other))
            assert said == bool(c_n and c_n < 0.9 * block.c_n)


def ordinary_duty(chance):
    offsets_mm = (chance.uniform(-80, 80), chance.uniform(-80, 80), chance.uniform(30, 200))
    move = plan_move(
        chance.uniform(300, 2000),
        speed_m_s=chance.uniform(0.2, 2),
        accel_m_s2=chance.uniform(1, 10),
    )
    return Duty(
        [Load(10 ** chance.uniform(1, 3), *offsets_mm)],
        Pattern(chance.uniform(150, 500), chance.uniform(200, 600)),
        move,
        chance.choice(list(ORIENTATIONS)),
        required_life_km=chance.choice([5000, 10000, 20000, 50000]),
        shocks=chance.random() < 0.2,
        temperature_c=20,
    )


def test_few_adequately_sized_axes_warn():
    chance = random.Random(13)
    lists = [select_guide(ordinary_duty(chance)).passing for _ in range(40)]
    passing = [result for found in lists for result in found]
    tight = [result for result in passing if result.checks[0].utilisation > 0.1]
    assert len(tight) > 1000
    for results in (passing, tight, [found[0] for found in lists]):
        assert sum(result.verdict.startswith("WARN") for result in results) < 0.05 * len(results)


def test_a_joint_is_a_note_where_the_maker_offers_it():
    move = plan_move(4500, speed_m_s=1, accel_m_s2=2)
    results = {r.block.code: r for r in every_result(Duty([Load(5)], Pattern(200, 300), move))}
    assert results["MGN9C"].rail_note == "A jointed rail: 5 pieces of up to 1,000 mm."
    verdicts = [results[code].verdict.split()[0] for code in ("MGN9C", "SHS25C", "GH20CA", "SNC15")]
    assert verdicts == ["OK", "OK", "OK", "WARN"]


def every_result(duty):
    return assess([candidate(block, duty, moments_on_blocks(duty)) for block in RATED], duty)


def test_more_load_never_improves_a_verdict():
    chance, rank = random.Random(3), {"OK": 0, "WARN": 1, "FAIL": 2}
    for pattern in (Pattern(300, 400), Pattern(90, 0, 1, 2), Pattern(0, 0, 1, 1)) * 2:
        light = replace(ordinary_duty(chance), pattern=pattern)
        more = replace(light.loads[0], mass_kg=light.loads[0].mass_kg * chance.uniform(1, 3))
        pairs = zip(every_result(light), every_result(replace(light, loads=[more])), strict=True)
        for before, after in pairs:
            assert rank[after.verdict.split()[0]] >= rank[before.verdict.split()[0]]
            assert after.life_km < before.life_km


def test_a_stronger_block_of_a_series_never_fails_where_a_weaker_one_passes():
    """With room for any block: one that does not fit, or has a short stroke, rightly fails."""
    chance, compared = random.Random(4), 0
    roomy = plan_move(1500, speed_m_s=1, accel_m_s2=5)
    for _ in range(6):
        series = defaultdict(list)
        duty = replace(ordinary_duty(chance), pattern=Pattern(600, 600), move=roomy)
        for result in every_result(duty):
            series[result.block.maker, result.block.series].append(result)
        for weak, strong in (pair for found in series.values() for pair in permutations(found, 2)):
            if weak.passes and all(
                getattr(strong.block, name) >= getattr(weak.block, name) for name in RATINGS[:2]
            ):
                compared += 1
                assert strong.passes, (weak.block.code, strong.block.code)
    assert compared > 1000


@pytest.mark.parametrize("pattern", [Pattern(300, 400), Pattern(90, 55), Pattern(120, 0, 1, 2)])
def test_blocks_that_are_judged_together_get_what_each_gets_alone(pattern):
    duty = replace(ordinary_duty(random.Random(5)), pattern=pattern)
    for result in every_result(duty):
        alone = assess([candidate(result.block, duty, moments_on_blocks(duty))], duty)[0]
        assert result.verdict == alone.verdict
        for row, own in zip(result.checks, alone.checks, strict=True):
            assert row == pytest.approx(own), result.block.code
