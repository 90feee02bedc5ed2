"""BLOCK_CHECK against hand calculations, and against the whole axis whose rules it follows."""

import random

import pytest

from xlsizer.catalog.guides.data import builtin_blocks

STEADY = {"stroke_mm": 800, "speed_m_s": 0.5, "required_life_km": 1}
RANKS = {"OK": 0, "WARN": 1, "FAIL": 2}


def rows(settings):
    return [list(pair) for pair in settings.items()]


@pytest.fixture
def check(call):
    def run(part, mean_n, peak_n, output="summary", **settings):
        return call("BLOCK_CHECK", part, mean_n, peak_n, rows(STEADY | settings), output)

    return run


def test_the_factors_are_the_rules_unless_they_are_given(check):
    # ISB SNC25: C 26480 N, C0 36490 N; fc is 0.66 for four blocks.
    found = dict(check("SNC25", 1500, 3000, fw=2, blocks_per_rail=4, block_spacing_mm=300))
    assert found["life_km"] == pytest.approx(50 * (0.66 * 26480 / (2 * 1500)) ** 3)
    assert found["static_safety"] == pytest.approx(0.66 * 36490 / 3000)
    assert check("GH20CA", 1500, 3000, "fw", speed_m_s=2.5) >= 2


@pytest.mark.parametrize(
    ("part", "peak_n", "settings", "verdict"),
    [
        ("BR20HA", 25105 / 1.5, {}, "FAIL"),
        ("BR20HA", 25105 / 1.5, {"min_static_safety": 1.2}, "WARN"),
        ("BR20HA", 25105 / 2.8, {"min_static_safety": 2}, "OK"),
        ("BR20HA", 25105 / 2.8, {"shocks": True}, "FAIL"),
        ("SNC25", 1000, {"fc": 1, "blocks_per_rail": 2, "block_spacing_mm": 300}, "WARN"),
        ("GH20CA", 1000, {"fw": 1}, "WARN"),
        ("GH20CA", 1000, {"blocks_per_rail": 2, "block_spacing_mm": 80}, "WARN"),
        ("SSR20XW", 1000, {}, "WARN"),
    ],
)
def test_no_ok_rests_on_a_kind_input_or_on_too_simple_a_load(
    check, part, peak_n, settings, verdict
):
    assert check(part, 1000, peak_n, "verdict", **settings) == verdict


def test_a_moment_rating_s_erratum_is_shown_only_under_that_moment(check):
    def figures(**moments):
        return {row[0] for row in check("SLA35", 1000, 1000, "errata", **moments)}

    assert figures(roll=True) - figures() == {"m_roll_nm"}


def test_a_mean_load_above_the_largest_is_refused(check):
    assert "above the largest" in check("GH20CA", 2000, 1000).reason


def test_it_is_never_kinder_than_the_whole_axis(call):
    rng, seen = random.Random(16), set()
    parts = [block.name for block in builtin_blocks().values() if block.c_n and block.c0_n]
    for part in rng.sample(parts, 150):
        duty = {
            "stroke_mm": rng.choice([150, 2000]),
            "speed_m_s": rng.choice([0.2, 0.8, 2.5]),
            "accel_m_s2": 45,
            "rails": 2,
            "blocks_per_rail": rng.randint(2, 4),
            "block_spacing_mm": rng.choice([100, 400]),
            "rail_spacing_mm": 400,
            "fw": rng.choice([1, 2, "auto"]),
            "fc": rng.choice([1, "auto", "auto"]),
            "min_static_safety": rng.choice([1, "auto"]),
            "required_life_km": 1000,
        }
        force = [[0, 0, 0, 0, 0, 0, -(10 ** rng.uniform(3, 5))]]
        axis = dict(call("GUIDE_AXIS", part, force, rows(duty)))
        loads = axis["mean_load_n"], axis["peak_load_n"]
        block = dict(call("BLOCK_CHECK", part, *loads, rows(duty)))
        assert block["life_km"] == pytest.approx(axis["life_km"])
        ranks = [RANKS[found["verdict"].split()[0]] for found in (block, axis)]
        assert ranks[0] >= ranks[1] or axis["governing_check"] == "rail length", (part, duty)
        seen.add(ranks[0])
    assert seen == {0, 1, 2}
