from dataclasses import replace
from math import pi

import pytest

from xlsizer.errors import OutOfRange, SizingError
from xlsizer.mechanics.motion import plan_move
from xlsizer.mechanics.motor import Axis, Gearbox
from xlsizer.mechanics.steps import Cycle, plan_step
from xlsizer.sizing.motor import size_motor
from xlsizer.sizing.motor_ratings import Motor
from xlsizer.sizing.rules import OMITTED

# 100 kg on a radius of 10 mm: 955 rpm, 0.01 kg·m², and 9.81 N·m to hold when vertical.
# With a rotor of 0.005 kg·m² the ramps take 3 N·m for 2 s in 5: RMS 1.897 N·m, or 190 W.
MOVE = plan_move(1000, speed_m_s=1, accel_m_s2=2, dwell_s=1)
LEVEL = Axis(100, 20 * pi, 0)
VERTICAL = replace(LEVEL, incline_deg=90)
JUST_ENOUGH = Motor(1.9, 3, 955, 190, 0.005, 2)


def checks(axis, motor):
    return {check.name: check for check in size_motor(axis, MOVE, motor).checks}


@pytest.mark.parametrize(
    ("figure", "name"),
    [
        ("rated_torque_nm", "motor RMS torque"),
        ("max_torque_nm", "motor peak torque"),
        ("max_speed_rpm", "motor speed"),
        ("rated_power_w", "motor power"),
        ("max_inertia_ratio", "inertia ratio"),
    ],
)
def test_each_figure_decides_its_own_check(figure, name):
    for given, verdict in ((0.99 * getattr(JUST_ENOUGH, figure), "FAIL"), (None, "NOT CHECKED")):
        found = checks(LEVEL, replace(JUST_ENOUGH, **{figure: given}))
        assert {key: c.verdict for key, c in found.items() if c.verdict != "OK"} == {name: verdict}
    assert figure in found[name].note


def test_a_missing_rotor_inertia_is_not_passed_in_silence():
    found = checks(LEVEL, replace(JUST_ENOUGH, rotor_inertia_kg_m2=None))
    assert found["inertia ratio"].verdict == "NOT CHECKED"
    assert "rotor" in found["motor peak torque"].note


@pytest.mark.parametrize(
    ("brake", "verdict"), [(None, "WARN"), (9, "FAIL"), (15, "WARN"), (20, "OK")]
)
def test_a_vertical_axis_needs_a_brake(brake, verdict):
    found = checks(VERTICAL, Motor(rated_torque_nm=9.8, brake_torque_nm=brake))
    assert (found["brake"].verdict, found["motor holding torque"].verdict) == (verdict, "FAIL")


def test_swapped_torques_are_refused():
    with pytest.raises(OutOfRange, match="above max_torque_nm"):
        Motor(rated_torque_nm=3, max_torque_nm=1)


def test_each_phase_is_held_against_the_curve_at_its_own_speed():
    # 500 N takes 5 N·m at 95 rpm; the rapid ramp takes 3 N·m up to 955 rpm.
    feed = plan_step("feed", 500, speed_m_s=0.1, accel_m_s2=0.2)
    cycle = Cycle((feed, plan_step("rapid", -500, speed_m_s=1, accel_m_s2=2)))
    axis = replace(LEVEL, force_n=500, return_force_n=0)

    def peak(curve):
        return size_motor(axis, cycle, Motor(rotor_inertia_kg_m2=0.005, peak_curve=curve)).checks[0]

    assert peak("0:6; 200:6; 1200:3")[1:3] == pytest.approx((5.3, 6))
    assert peak("0:6; 200:6; 1000:2")[1:3] == pytest.approx((3, 6 - 754.93 / 200), rel=1e-5)
    assert peak("0:6; 200:6; 1000:2").verdict == "FAIL"
    # A resonance must be crossed on the way.
    assert peak("0:6; 400:6; 500:2.5; 600:6; 1200:6")[1:3] == pytest.approx((3, 2.5))


def test_a_stepper_needs_twice_the_torque_and_a_curve():
    stepper = Motor(rotor_inertia_kg_m2=0.005, motor_type="stepper", peak_curve="0:9; 1000:5")
    found = checks(LEVEL, stepper)
    assert found["motor peak torque"].verdict == "FAIL"
    assert "margin of 2" in found["motor peak torque"].note
    assert "motor RMS torque" not in found
    bold = checks(LEVEL, replace(stepper, torque_margin=1.5))
    assert (bold["motor peak torque"].verdict, bold["torque margin"].verdict) == ("OK", "WARN")
    at_rest = replace(stepper, peak_curve=None, max_torque_nm=9)
    assert checks(LEVEL, at_rest)["motor peak torque"].verdict == "NOT CHECKED"


def test_the_rms_torque_meets_the_continuous_curve_at_the_mean_speed():
    # 1 m in 1.5 s is 636.6 rpm.
    found = checks(LEVEL, Motor(rotor_inertia_kg_m2=0.005, continuous_curve="0:3; 1000:1"))
    assert found["motor RMS torque"].limit == pytest.approx(3 - 2 * 0.63662, rel=1e-5)


def test_a_peak_within_the_rated_torque_needs_no_peak_rating():
    assert checks(LEVEL, Motor(3.1, rotor_inertia_kg_m2=0.005))["motor peak torque"].verdict == "OK"


@pytest.mark.parametrize(
    ("efficiency", "most_nm", "verdict"),
    [(OMITTED, 1.1, "FAIL"), (OMITTED, 1.2, "WARN"), (1, 1.1, "WARN")],
)
def test_an_omitted_gear_efficiency_earns_no_pass(efficiency, most_nm, verdict):
    # 2 N·m through 2:1 is 1 N·m, or 1.11 with losses.
    motor = Motor(max_torque_nm=most_nm, rotor_inertia_kg_m2=1e-9)
    sizing = size_motor(LEVEL, MOVE, motor, Gearbox(2, efficiency))
    assert sizing.duty.peak_torque_nm == pytest.approx(1)
    assert sizing.checks[-1][::5] == ("gearbox", verdict)


def test_gearbox_ratings_and_braking_power_by_hand():
    # 2 N·m over half of the travel; 50 J of motion is taken back twice in 5 s.
    gearbox = Gearbox(2, 0.9, 0, rated_torque_nm=1.5, max_torque_nm=2.5, max_speed_rpm=1900)
    rows = size_motor(LEVEL, MOVE, Motor(max_braking_power_w=25), gearbox).checks[-4:]
    assert [row.value for row in rows] == pytest.approx([2 * 0.5 ** (1 / 3), 2, 1909.859, 20])
    assert [row.verdict for row in rows] == ["FAIL", "OK", "FAIL", "OK"]


@pytest.mark.parametrize(
    "curve", ["4", "0:4", "0:4; 3,000:4", "0:4; 0:3", "0:4; 100:-1", "0:0; 9:1"]
)
def test_a_curve_that_is_not_one_is_refused(curve):
    with pytest.raises(SizingError, match="curve"):
        Motor(peak_curve=curve)
