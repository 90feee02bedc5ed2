"""Ratings by direction and touching blocks, against THK's printed figures for SSR20XV."""

import pytest

from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.lookup.blocks import find_block
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.cycle import Load
from xlsizer.mechanics.loads import Pattern
from xlsizer.mechanics.motion import plan_move
from xlsizer.sizing.guides.axis import guide_axis
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.rating import block_equivalent_load, block_loads

SSR = find_block("SSR20XV")
ALONE, TOUCHING = Pattern(0, 0, 1, 1), Pattern(47.7, 0, 1, 2)
MOVE = plan_move(500, speed_m_s=0.2, accel_m_s2=1)


def axis(part, pattern, **load):
    return guide_axis(part, Duty([Load(**load)], pattern, MOVE, required_life_km=1))


def verdict(result, name):
    return next((row.verdict for row in result.checks if row.name == name), None)


@pytest.mark.parametrize(
    ("load", "c_n", "c0_n"),
    [
        ({"fz_n": -1000}, 13400, 14400),
        ({"fz_n": 1000}, 0.5 * 13400, 0.5 * 14400),
        ({"fy_n": -1000}, 0.53 * 13400, 0.43 * 14400),
    ],
)
def test_each_direction_has_its_own_ratings(load, c_n, c0_n):
    result = axis(SSR, ALONE, **load)
    assert result.life_km == pytest.approx(50 * (c_n / 1000) ** 3)
    assert result.static_safety == pytest.approx(c0_n / 1000)


def test_pull_with_a_lateral_load_follows_the_makers_rule():
    result = axis(SSR, ALONE, fz_n=1000, fy_n=500)
    assert result.life_km == pytest.approx(50 * (6700 / (1000 + 1.155 * 500)) ** 3)


def test_the_printed_corner_loads():
    # The catalogue's factors have three digits.
    pressed = axis(SSR, ALONE, fz_n=-98, mx_nm=9.8, my_nm=19.6)
    assert pressed.mean_load_n == pytest.approx(6752, rel=0.003)
    assert pressed.life_km <= 391
    # With a weaker pull, the opposite corner's 3218 N decides.
    weak = SSR.model_copy(update={"pull_c_ratio": 0.25})
    pulled = axis(weak, ALONE, fz_n=-98, mx_nm=9.8, my_nm=19.6)
    assert pulled.mean_load_n * 0.25 == pytest.approx(3218, rel=0.006)


def test_yaw_is_a_lateral_load():
    # KB1 = 0.189 per mm
    assert axis(SSR, ALONE, mz_nm=10).static_safety == pytest.approx(0.43 * 14400 / 1890, rel=0.006)


def test_one_equivalent_load_is_safe_against_both_ratings():
    loads = [block_equivalent_load(SSR, 0, 430, against=a) for a in ("either", "static", "dynamic")]
    assert loads == pytest.approx([1000, 1000, 430 / 0.53])


def test_a_miniature_guide_takes_half_of_the_smaller_load():
    assert block_equivalent_load("MGN12H", 100, -300) == pytest.approx(350)


def test_touching_blocks_take_the_pairs_moment_rating():
    # KAR2 = 0.0428 and KB2 = 0.0289 per mm
    pitched = axis(SSR, TOUCHING, fz_n=-98, x_mm=200)
    assert pitched.peak_load_n == pytest.approx(49 + 0.0428 * 19600, rel=0.003)
    assert verdict(pitched, "touching blocks") is None
    assert axis(SSR, TOUCHING, mz_nm=10).peak_load_n * 0.43 == pytest.approx(289, rel=0.007)
    table = block_loads([[0, 0, -98, 200, 0, 0]], TOUCHING, SSR)
    assert table[:, 2].max() == pytest.approx(pitched.peak_load_n)


def test_a_small_gap_is_no_way_round_the_pairs_rating():
    spacings = [47.7, 48, 50, 55, 59, 60, 80]
    peaks = [axis(SSR, Pattern(mm, 0, 1, 2), my_nm=20).peak_load_n for mm in spacings]
    assert peaks == sorted(peaks, reverse=True)
    assert peaks[1] > 0.97 * peaks[0]
    # By the lever rule the pulled block governs, at half the rating.
    assert peaks[-2:] == pytest.approx([2 * 20000 / 60, 2 * 20000 / 80])


def test_without_a_pair_rating_the_lever_rule_gives_no_pass():
    single = SSR.model_copy(update={"m_pitch_pair_nm": None})
    result = axis(single, TOUCHING, my_nm=20)
    assert result.static_safety == pytest.approx(4 * 52.3 / 20)
    assert verdict(result, "touching blocks") == "WARN"
    unrated = single.model_copy(update={"m_pitch_nm": None})
    assert not axis(unrated, TOUCHING, my_nm=20).passes
    assert axis(unrated, TOUCHING, fz_n=-100).passes
    with pytest.raises(NotAvailable, match="m_pitch_nm"):
        block_loads([[0, 0, -98, 200, 0, 0]], TOUCHING, unrated)


def test_every_printed_pair_takes_more_than_four_single_moments():
    paired = [block for block in builtin_blocks().values() if block.m_pitch_pair_nm]
    assert len(paired) > 100
    assert min(block.m_pitch_pair_nm / block.m_pitch_nm for block in paired) > 4
    assert min(block.m_yaw_pair_nm / block.m_yaw_nm for block in paired) > 4
