"""Makers' printed answers, through AXIS_CHECK."""

import pytest

from xlsizer.catalog.locations import project_folder

G = 9.80665
# Ramps so short that they take no part of the travel.
AT_ONCE = 1e6


def force(fx_n, when="always", z_mm=0):
    return [0, 0, 0, z_mm, fx_n, 0, 0, 0, 0, 0, when]


def test_misumi_bss1520(axis):
    # 2118 rpm on a lead of 20 mm is 0.706 m/s.
    screw = {"screw_ca_n": 4400, "lead_mm": 20, "fw": 1.2}
    found = axis(
        {**screw, "stroke_mm": 720, "speed_m_s": 0.706, "accel_m_s2": AT_ONCE}, [force(250)]
    )
    assert found["screw_mean_load_n"] == pytest.approx(250)
    assert found["screw_life_h"] == pytest.approx(24824, rel=2e-4)


@pytest.mark.parametrize(
    "more", [{}, {"guide": "HGH20CA", "block_spacing_mm": 200, "rail_spacing_mm": 200}]
)
def test_omron_servo_guide_with_nothing_added_by_a_guide(axis, more):
    drive = {"lead_mm": 10, "drive_inertia_kg_m2": 3 * 0.02**2 / 8, "efficiency": 1}
    settings = {**drive, **more, "friction_coefficient": 0.1, "rotor_inertia_kg_m2": 1.23e-5}
    found = axis(
        settings, [[5, 0, 0, 0]], [["go", 360, 0.3, 1.5, 0.2], ["come", -360, 0.3, 1.5, 0.2]]
    )
    assert found["peak_torque_nm"] == pytest.approx(0.173, abs=5e-4)
    assert found["rms_torque_nm"] == pytest.approx(0.0828, abs=5e-5)
    assert (found["speed_rpm"], found["cycle_time_s"]) == pytest.approx((1800, 3.2))


def test_yaskawa_screw_with_a_gear(axis):
    drive = {"lead_mm": 10, "gear_ratio": 2, "efficiency": 0.9, "friction_coefficient": 0.2}
    move = {"stroke_mm": 275, "speed_m_s": "15 m/min", "move_time_s": 1.2}
    ramp, run, *_ = axis(drive | move, [[250, 0, 0, 0]], None, "cycle")
    assert ramp[2] == pytest.approx(0.1)
    assert run[5] == pytest.approx(0.43, abs=0.005)
    assert run[6] == pytest.approx(3000)


def test_hiwin_preloaded_nut(axis):
    # 487.5 rpm on a lead of 10 mm. The printed rule adds the preload to the load.
    move = {"stroke_mm": 1000, "speed_m_s": 0.08125, "accel_m_s2": AT_ONCE}
    screw = {"screw_ca_n": "2023 kgf", "lead_mm": 10, "fw": 1, **move}
    assert axis(screw, [force(432.5 * G)])["screw_life_h"] == pytest.approx(3500, rel=1e-3)
    # F 3.7: 114 (1 + 318.5 / 322.44)^1.5 = 319.49 kgf, and (2023 / 319.49)³ / 0.02925 h.
    preloaded = axis(screw | {"screw_preload_n": "114 kgf"}, [force(318.5 * G)])
    assert preloaded["screw_mean_load_n"] == pytest.approx(319.49 * G, rel=1e-5)
    assert preloaded["screw_life_h"] == pytest.approx(8679, rel=1e-3)


def test_thk_vertical_axis_that_lifts_its_payload(axis, tmp_path):
    (tmp_path / "xlsizer-catalogs").mkdir()
    (tmp_path / "xlsizer-catalogs" / "old.csv").write_text(
        "code,maker,rolling,basis_km,load_rule,c_n,c0_n\nOLD25,Example,ball,50,sum,19900,34400\n"
    )
    settings = {"guide": "OLD25", "orientation": "vertical", "fw": 1.2, "fc": 1}
    settings |= {"block_spacing_mm": 300, "rail_spacing_mm": 300}
    kg = 9.8 / G
    loads = [[200 * kg, 0, 50, 150], [100 * kg, 0, 50, 250], [100 * kg, 0, 80, 280, *[0] * 6, "up"]]
    with project_folder(tmp_path):
        found = axis(settings, loads, [["up", 1000, 1e-3, 1e-4, 0], ["down", -1000, 1e-3, 1e-4, 0]])
    assert found["guide_mean_load_n"] == pytest.approx(1495.1, rel=2e-4)
    assert found["guide_life_km"] == pytest.approx(68200, rel=2e-3)
    assert found["guide_static_safety"] == pytest.approx(19.9, abs=0.05)


def test_hiwin_hgh30ca(axis):
    settings = {"guide": "HGH30CA", "block_spacing_mm": 600, "rail_spacing_mm": 400, "fw": 2}
    settings |= {"stroke_mm": 1000, "speed_m_s": 0.1, "accel_m_s2": 1}
    found = axis(settings, [force(-15000, z_mm=200), force(1000, z_mm=250)])
    assert found["guide_mean_load_n"] == pytest.approx(2290, abs=5)
    assert found["peak_force_n"] == pytest.approx(14000 + 0.004 * 4 * 2291.67 + 8 * 2.65)
