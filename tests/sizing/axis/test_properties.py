"""What must hold for any cycle."""

from math import pi

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

AXIS = {
    "guide": "HGH20CA",
    "block_spacing_mm": 200,
    "rail_spacing_mm": 300,
    "fw": 2,
    "screw": "R20-10K3-FSCDIN",
    "screw_preload_n": 200,
    "rotor_inertia_kg_m2": 4e-5,
}
FIGURES = (
    "guide_life_km",
    "guide_static_safety",
    "screw_life_h",
    "peak_torque_nm",
    "rms_torque_nm",
)

few = settings(max_examples=15)
masses, slopes, rates = st.floats(1, 300), st.integers(-90, 90), st.floats(0.5, 20)
speeds = st.floats(0.05, 1)


def figures(found, keys=FIGURES):
    return [found[key] for key in keys]


def cut(fx_n, when):
    return [0, 0, 40, 200, fx_n, 0, 0, 0, 0, 0, when]


@few
@given(masses, slopes, speeds, rates, st.integers(-900, 900))
def test_out_and_back_is_guide_axis_and_motor_check(axis, call, mass, slope, speed, accel, force):
    move = {"stroke_mm": 600, "speed_m_s": speed, "accel_m_s2": accel, "dwell_s": 0.5}
    guide = {"block_spacing_mm": 200, "rail_spacing_mm": 300, "fw": 2, "pitch_deg": slope, **move}
    loads = [[mass, 10, 20, 90], cut(force, "out")]
    alone = dict(call("GUIDE_AXIS", "HGH20CA", loads, [*map(list, guide.items())]))
    whole = axis(guide | {"guide": "HGH20CA"}, loads)
    for key in ("life_km", "life_h", "static_safety"):
        assert whole[f"guide_{key}"] == pytest.approx(alone[key])

    drive = {"lead_mm": 20, "drive_inertia_kg_m2": 2e-4, "efficiency": 0.9, **move}
    drive |= {"friction_coefficient": 0.05, "friction_n": 9, "no_load_torque_nm": 0.1}
    motor = {"rotor_inertia_kg_m2": 1e-4, "gear_ratio": 3, "gear_efficiency": 0.95}
    tables = (drive | {"mass_kg": mass, "incline_deg": slope}, motor)
    alone = dict(call("MOTOR_CHECK", *([*map(list, table.items())] for table in tables), "summary"))
    keys = [key for key, value in alone.items() if isinstance(value, float)]
    whole = axis(drive | motor | {"pitch_deg": slope}, [[mass, 0, 0, 0]])
    assert figures(whole, keys) == pytest.approx(figures(alone, keys))


@few
@given(masses, slopes, speeds, rates, st.floats(0, 100), st.integers(0, 900))
def test_the_work_of_a_cycle_goes_into_friction_and_the_process(
    axis, mass, slope, speed, accel, counterweight, force
):
    drive = {"lead_mm": 20, "efficiency": 1, "drive_inertia_kg_m2": 1e-4, "friction_n": 30}
    drive |= {"pitch_deg": slope, "counterweight_kg": counterweight, "rotor_inertia_kg_m2": 1e-4}
    steps = [["a", 300, speed, accel, 1, 3], ["b", 500, 0.2, 1], ["c", -800, 1, accel]]
    rows = axis(drive, [[mass, 0, 0, 0], cut(-force, "b")], steps, "cycle")
    work_j = sum(row[5] * row[3] * (-1 if row[0] == "c" else 1) for row in rows) * 2 * pi / 20
    assert work_j == pytest.approx(1.6 * 30 + 0.5 * force)


@few
@given(masses, st.integers(150, 650), st.integers(-900, 900))
def test_a_step_split_in_two_changes_nothing_for_the_guide(axis, mass, first_mm, force):
    # Under a force alone it is exact; a mass adds a ramp, here a very gentle one.
    loads = [[mass, 10, 20, 90], cut(force, "feed")]
    back, keys = ["rapid", -800, 0.5, 2], FIGURES[:2]
    whole = axis(AXIS, loads, [["feed", 800, 1e-3, 1e-3], back])
    split = [["feed", first_mm, 1e-3, 1e-3], ["feed", 800 - first_mm, 1e-3, 1e-3], back]
    assert figures(axis(AXIS, loads, split), keys) == pytest.approx(figures(whole, keys), rel=1e-5)


@few
@given(masses, slopes, speeds, rates)
def test_a_very_high_jerk_is_the_trapezoid(axis, mass, slope, speed, accel):
    steps, loads = (
        [["a", 400, speed, accel, 0.3], ["b", -400, 1, 2, 0, accel]],
        [[mass, 10, 20, 90]],
    )
    sharp = axis(AXIS | {"pitch_deg": slope}, loads, steps)
    limited = axis(AXIS | {"pitch_deg": slope, "jerk_m_s3": 1e11}, loads, steps)
    assert figures(limited) == pytest.approx(figures(sharp), rel=1e-5)


def test_limited_jerk_agrees_with_integration_in_small_steps(axis):
    # Each ramp: 0.1 s of rise to 4 m/s², 0.1 s at it and 0.1 s of fall, to 0.8 m/s; 0.2 s between.
    time_s = np.linspace(0, 0.8, 80001)
    accel = np.interp(time_s, [0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.7, 0.8], [0, 4, 4, 0, 0, -4, -4, 0])
    speed = np.cumsum(accel)
    up, down = (100 * (9.80665 + sign * accel) for sign in (1, -1))
    drive = {"lead_mm": 20 * pi, "efficiency": 1, "orientation": "vertical"}
    steps = [["up", 400, 0.8, 4, 0, 4, 40], ["down", -400, 0.8, 4, 0, 4, 40]]
    found = axis(drive, [[100, 0, 0, 0]], steps)
    assert found["cycle_time_s"] == pytest.approx(1.6)
    assert found["rms_torque_nm"] == pytest.approx(0.01 * np.mean(up**2) ** 0.5, rel=1e-5)
    cubes = np.average((up**3 + down**3) / 2, weights=speed)
    assert found["screw_mean_load_n"] == pytest.approx(cubes ** (1 / 3), rel=1e-5)
    corners = np.array(axis(drive, [[100, 0, 0, 0]], steps, "trace")[:4])
    holding = 9.80665
    expected = [
        [0, 0, holding],
        [0.1, 0.2, holding + 4],
        [0.2, 0.6, holding + 4],
        [0.3, 0.8, holding],
    ]
    assert corners == pytest.approx(np.array(expected))


@few
@given(masses, st.floats(1, 3), st.integers(0, 90))
def test_more_mass_never_helps(axis, mass, times, slope):
    # The hardest ramp climbs; downhill, weight would help the motor to speed up its own rotor.
    steps = [["a", 400, 0.3, 3, 0.3], ["b", -400, 0.5, 2]]
    light, heavy = (
        figures(axis(AXIS | {"pitch_deg": slope}, [[kg, 10, 20, 90]], steps))
        for kg in (mass, mass * times)
    )
    assert all(more <= less * (1 + 1e-9) for less, more in zip(light[:3], heavy, strict=False))
    assert heavy[3] >= light[3] * (1 - 1e-9)
