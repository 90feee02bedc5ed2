import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlsizer.errors import SizingError
from xlsizer.mechanics.motion import plan_move

rates = st.floats(0.1, 50)


def test_unequal_ramps_and_dwell():
    # Ramps: 1/2 s over 250 mm and 1/4 s over 125 mm; the other 625 mm take 0.625 s.
    move = plan_move(1000, speed_m_s=1, accel_m_s2=2, decel_m_s2=4, dwell_s=0.625)
    assert [s.distance_mm for s in move.segments()] == [250, 625, 125, 0]
    assert (move.move_time_s, move.cycles_per_min) == (1.375, 15)


def test_a_short_stroke_turns_triangular():
    # v² = 2 s a d / (a + d) = 2 x 0.375 x 2 x 4 / 6 = 1
    move = plan_move(375, speed_m_s=3, accel_m_s2=2, decel_m_s2=4)
    assert move.triangular
    assert (move.speed_m_s, move.accel_m_s2, move.decel_m_s2) == pytest.approx((1, 2, 4))


def test_speed_from_times():
    # 0.36 m = v (1.4 s - 0.2 s)
    assert plan_move(360, move_time_s=1.4, accel_time_s=0.2).speed_m_s == pytest.approx(0.3)


@given(st.floats(1, 5000), st.floats(0.05, 5), rates, rates)
def test_segments_cover_the_stroke_and_its_time_gives_the_speed_back(stroke, speed, accel, decel):
    move = plan_move(stroke, speed_m_s=speed, accel_m_s2=accel, decel_m_s2=decel)
    assert sum(s.distance_mm for s in move.segments()) == pytest.approx(stroke)
    timed = plan_move(stroke, move_time_s=move.move_time_s, accel_m_s2=accel, decel_m_s2=decel)
    assert timed.speed_m_s == pytest.approx(move.speed_m_s, rel=1e-6)


@pytest.mark.parametrize(
    ("given_values", "name"),
    [
        ({"move_time_s": 1, "accel_time_s": 0.6}, "move_time_s"),
        ({"move_time_s": 1, "accel_m_s2": 3.9}, "move_time_s"),
        ({"speed_m_s": 1}, "accel_m_s2"),
        ({"accel_m_s2": 1}, "speed_m_s"),
        ({"speed_m_s": 1, "move_time_s": 2, "accel_m_s2": 1}, "speed_m_s"),
        ({"speed_m_s": 1, "accel_m_s2": 1, "accel_time_s": 1}, "not both"),
        ({"speed_m_s": 1, "accel_m_s2": 1, "dwell_s": -1}, "dwell_s"),
    ],
)
def test_an_impossible_move_names_the_argument(given_values, name):
    with pytest.raises(SizingError, match=name):
        plan_move(1000, **given_values)


def test_speed_and_time_give_the_ramps_of_yaskawa_s_example():
    move = plan_move(275, speed_m_s=0.25, move_time_s=1.2)
    assert (move.accel_time_s, move.run_time_s, move.decel_time_s) == pytest.approx((0.1, 1, 0.1))
    assert plan_move(275, speed_m_s=0.25, move_time_s=2.2).triangular
    for impossible_s in (1.1, 2.21):
        with pytest.raises(SizingError, match=r"above 1\.1 s and at most 2\.2 s"):
            plan_move(275, speed_m_s=0.25, move_time_s=impossible_s)


def test_a_short_move_under_a_low_jerk_reaches_neither_limit():
    # Four spells of jerk j, each of t: s = 2 j t³, v = j t², a = j t.
    move = plan_move(20, speed_m_s=1, accel_m_s2=5, jerk_m_s3=10)
    assert (move.move_time_s, move.speed_m_s, move.accel_m_s2) == pytest.approx((0.4, 0.1, 1))


@given(st.floats(1, 5000), st.floats(0.05, 5), rates, rates, st.floats(0.5, 5000))
def test_jerk_covers_the_stroke_within_the_limits_and_never_sooner(stroke, speed, up, down, jerk):
    limits = {"speed_m_s": speed, "accel_m_s2": up, "decel_m_s2": down}
    move = plan_move(stroke, jerk_m_s3=jerk, **limits)
    assert sum(s.distance_mm for s in move.segments()) == pytest.approx(stroke)
    assert max(move.speed_m_s / speed, move.accel_m_s2 / up, move.decel_m_s2 / down) < 1 + 1e-9
    assert move.accel_m_s2 / move.accel_jerk_s == pytest.approx(jerk)
    assert move.move_time_s >= plan_move(stroke, **limits).move_time_s
