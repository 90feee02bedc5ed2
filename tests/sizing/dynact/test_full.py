from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlsizer.catalog.dynact import lookup
from xlsizer.mechanics import loads
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.full import full_method, input_torque_nm
from xlsizer.sizing.dynact.motor import size_unit_motor
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.motor_ratings import Motor

G = 9.80665
DRIVEN = [unit for unit in lookup.all_units() if unit.drive != "idle"]


def test_a_screws_own_inertia_dwarfs_the_sheet():
    axis, app = configure("M-S-80-S", stroke_mm=625, lead_mm=5), Application(3, 20, 5, 0.2)
    assert input_torque_nm(axis, app) == pytest.approx(130 * 0.005 / 5.65)
    forces, _, drive = full_method(axis, app)
    # 625 mm of stroke and 375 mm of carriage make 1 m of screw: 1.06e-4 x 2 pi x 5 / 0.005.
    assert drive.inertia_torque_nm == pytest.approx(0.666, abs=5e-4)
    friction = 0.05 * 24 * G + 0.22 * 24 * 5 * 0.0755
    assert forces == pytest.approx((0, 0, friction, 120, 30))
    assert drive.force_torque_nm == pytest.approx((friction + 150) * 5 / (6280 * 0.9), rel=1e-3)
    assert drive.speed_rpm == pytest.approx(2400)


def test_a_vertical_belt_lifts_its_own_carriage():
    app = Application(2, 30, 4, 1.0, force_n=50, b_mm=100, c_mm=20)
    forces, guide, drive = full_method(configure("M-B-80-S"), app)
    my = (G + 4) * (30 * 0.1577 + 3.5 * 0.0577) + 50 * 0.0777
    assert guide == pytest.approx((0, 0, 0, my, 0))
    assert forces == pytest.approx((50, 33.5 * G, 0.44 * my, 33.5 * 4, 36))
    assert drive.torque_nm == pytest.approx(forces.total_n * 0.03025 / 0.9 + 2.39e-4 * 4 / 0.03025)
    assert drive.speed_rpm == pytest.approx(60 / (pi * 0.0605))


@pytest.mark.parametrize(("d_mm", "reach_m"), [(900, 0.9), (500, 0.5), (0, 1.0)])
def test_a_moving_profile_overhangs_with_its_true_weight(d_mm, reach_m):
    guide = full_method(
        configure("M-O-80-S", stroke_mm=1000), Application(1, 5, 0, d_mm=d_mm)
    ).loads
    # The profile weighs 9 + 9 x 1 kg, and its centre is 0.5 m out.
    assert guide == pytest.approx((23 * G, 0, 5 * G * 0.158, 0, 5 * G * reach_m + 18 * G * 0.5))


@pytest.mark.parametrize("unit", [u for u in DRIVEN if u.drive != "screw"], ids=lambda u: u.code)
def test_an_unloaded_unit_needs_about_its_printed_no_load_torque(unit):
    forces, _, drive = full_method(configure(unit.code, stroke_mm=500), Application(3, 0, 0))
    share = forces.no_load_friction_n / forces.total_n
    assert share * drive.torque_nm == pytest.approx(unit.no_load_torque_nm, abs=0.11)


@given(*[st.floats(0, 300)] * 4, st.floats(0, 10))
def test_moments_are_those_of_the_shared_load_model(mass, b, d, e, accel):
    axis = configure("M-B-65-M")
    found = full_method(axis, Application(3, mass, accel, b_mm=b, d_mm=d, e_mm=e)).loads
    # Inertia along +x and weight along -z, at +x and +z, pitch the same way.
    forces = [(mass * accel, 0, -mass * G, d, b, e + 50.5), (4.2 * accel, 0, -4.2 * G, 0, 0, 50.5)]
    radial, lateral = loads.reactions(forces, loads.Pattern(200, 100, 2, 2, 0, 0))[:2]
    assert found.fz == pytest.approx(radial.sum())
    assert found.mx == pytest.approx(abs(radial @ [-0.05, -0.05, 0.05, 0.05]), abs=1e-6)
    assert found.my == pytest.approx(abs(radial @ [-0.1, 0.1, 0.1, -0.1]), abs=1e-6)
    assert found.mz == pytest.approx(abs(lateral @ [-0.1, 0.1, 0.1, -0.1]), abs=1e-6)


@given(st.sampled_from(DRIVEN), st.integers(1, 3), st.floats(0, 200), st.floats(0.1, 15))
def test_the_motor_sees_the_full_methods_torque(unit, layout, mass, accel):
    axis = configure(unit.code, stroke_mm=800, lead_mm=10)
    app = Application(layout, mass, accel, 0.3, force_n=40, b_mm=50)
    torque = input_torque_nm(axis, app, "full")
    assert size_unit_motor(axis, app, Motor()).duty.peak_torque_nm == pytest.approx(torque)
    heavier = Application(layout, mass + 1, accel, 0.3, force_n=40, b_mm=50)
    assert input_torque_nm(axis, heavier, "full") > torque > 0.95 * input_torque_nm(axis, app)
