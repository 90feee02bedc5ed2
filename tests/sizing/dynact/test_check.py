from dataclasses import replace
from math import degrees

import pytest

from xlsizer.errors import NotAvailable
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.check import check_axis
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.dynact.requirements import Requirements

G = 9.80665
APP = Application(3, 20, 2, 0.2)


def checks(code, app=APP, wanted=None, **options):
    axis = configure(code, **{"stroke_mm": 1000} | options)
    result = check_axis(axis, app, Requirements(**wanted or {}))
    return {check.name: check for check in result.checks}


def failed(found):
    return [name for name, check in found.items() if check.verdict == "FAIL"]


@pytest.mark.parametrize(
    ("code", "changes", "options", "expected"),
    [
        ("M-B-65-S", {}, {"stroke_mm": 6700}, []),
        ("M-B-65-S", {}, {"stroke_mm": 6701}, ["stroke"]),
        ("M-B-65-S", {}, {"stroke_mm": 6500, "carriage": "S20"}, ["stroke"]),
        ("M-B-80-S", {"speed_m_s": 5}, {}, []),
        ("M-B-80-S", {"speed_m_s": 5.1}, {}, ["speed", "input speed"]),
        ("M-R-80-M", {"accel_m_s2": 12}, {"moving": "carriage"}, ["acceleration"]),
        ("M-S-10-S", {"speed_m_s": 0.1}, {"stroke_mm": 4000, "lead_mm": 32}, ["stroke"]),
        # The sheet has 854.2 N; the carriage's friction and the no-load 30 N pass the 886.
        ("M-B-65-S", {"force_n": 800}, {}, ["axial force"]),
        ("M-B-65-S", {}, {"carriage": "S20", "carriage_spacing_mm": 280}, ["carriage spacing"]),
    ],
)
def test_printed_limits(code, changes, options, expected):
    assert failed(checks(code, replace(APP, **changes), **options)) == expected


def test_loads_that_pass_alone_can_fail_together():
    found = checks("M-B-65-S", Application(3, 80, 2, 0.5, b_mm=20))
    fz, mx, my, mz = 82.1 * G / 1616, 800 * 0.02 / 23, 82.1 * 2 * 0.0505 / 125, 160 * 0.02 / 125
    assert found["combined loads"].value == pytest.approx(fz + mx + my + mz)
    assert failed(found) == ["combined loads"]
    assert "Our rule" in found["combined loads"].note


def test_the_methods_are_compared():
    assert checks("M-B-80-S", Application(2, 100, 2, 0.5))["sheet against full method"][5] == "OK"
    screw = checks("M-S-80-S", lead_mm=5)
    assert screw["sheet against full method"].verdict == "OK"
    assert "They differ: torque" in screw["sheet against full method"].note
    asked = checks("M-S-80-S", wanted={"warn_on_methods": True}, lead_mm=5)
    assert asked["sheet against full method"].verdict == "WARN"
    assert screw["torque, full method"].value > 5 * screw["torque, sheet"].value


def test_screw_speed_and_buckling():
    # Root 0.8 x 20; free length 2000 + 375 / 2.
    plain = checks("M-S-80-S", lead_mm=10, stroke_mm=2000)
    assert plain["screw critical speed"].limit == pytest.approx(0.8 * 18.9 * 16 / 2187.5**2 * 1e7)
    assert plain["screw buckling"].limit == pytest.approx(0.5 * 20 * 16**4 / 2187.5**2 * 1e4)
    assert failed(plain) == ["screw critical speed"]
    assert plain["screw critical speed"].source == "Estimate"
    for supports, end_mm in ((1, 351), (2, 477.5)):
        held = checks("M-S-80-S", lead_mm=10, stroke_mm=2000, screw_supports=supports)
        free_mm = (2000 + 2 * end_mm - 187.5) / (supports + 1)
        assert held["screw critical speed"].limit == pytest.approx(
            0.8 * 12.1 * 16 / free_mm**2 * 1e7
        )
        assert held["screw buckling"].limit < plain["screw buckling"].limit


def test_screw_life_counts_the_wear_of_both_flanks():
    found = checks("M-S-80-S", replace(APP, force_n=500), {"fw": 1.2}, lead_mm=10)
    run = 500 + 0.05 * 24 * G + 0.22 * (24 * 2 + 500) * 0.0755 + 30
    # Ramps of 10 mm with ± 48 N; each flank works on one of the cycle's two strokes.
    cubed = (10 * (run + 48) ** 3 + 980 * run**3 + 10 * (run - 48) ** 3) / 2000
    one_flank_km = (9900 / 1.2) ** 3 / cubed * 10
    assert found["screw life"].value == pytest.approx(one_flank_km * 2 ** (-9 / 10))
    assert found["screw life"].verdict == "NOT CHECKED"


def test_guide_life():
    app = Application(3, 97.9, 0.001, 0.00001, b_mm=10)
    # Two blocks share 100 kg. Roll counts as Fz static / Mx static, with the 29 N·m of the screw
    # unit on the same blocks: an arm of 7 mm on a 15 mm rail, where the belt's 57 would mean 14.
    block_n = (100 * G + 97.9 * G * 0.01 * 4103 / 29) / 2
    life = checks("M-B-65-S", app, {"required_life_km": 1e6})["guide life"]
    assert life.value == pytest.approx((13880 / block_n) ** 3 * 50)
    assert life.verdict == "FAIL"


def test_bending_and_twist_between_supports():
    app = Application(3, 96.5, 0.001, 0.1, b_mm=20)
    wanted = {"span_mm": 2000, "max_deflection_mm": 1, "max_twist_deg": 0.1}
    found = checks("M-B-80-S", app, wanted)
    rigidity = 70_000 * 171e4
    sag = (100 * G / 48 + 5 * 20 * G / 384) * 2000**3 / rigidity
    assert found["deflection"][1:3] == (pytest.approx(sag, rel=1e-4), 1)
    assert found["twist"].value == pytest.approx(
        degrees(96.5 * G * 20 * 2000 / 4 / (27_000 * 371e4))
    )
    assert (found["deflection"].verdict, found["twist"].verdict) == ("FAIL", "NOT CHECKED")
    assert checks("M-B-80-S", app, wanted | {"support": "fixed"})["deflection"].verdict == "OK"


def test_a_moving_profile_is_a_cantilever():
    found = checks("M-O-80-S", Application(3, 10, 0.001, 0.1))
    sag = (10 * G / 3 + 9 * G / 8) * 1000**3 / (70_000 * 171e4)
    assert found["deflection"].value == pytest.approx(sag, rel=1e-4)
    assert found["overhang"].verdict == "WARN"


def test_what_is_lost_or_dangerous_is_said():
    found = checks("M-B-80-S", replace(APP, layout=2))
    assert found["axial force at speed"].verdict == "NOT CHECKED"
    assert found["Fy and Fz over the span"].verdict == "NOT CHECKED"
    assert found["brake"].verdict == "WARN"
    assert "Doubtful" in checks("M-S-10-S", lead_mm=20)["axial force"].note
    with pytest.raises(NotAvailable, match="limits for S10, S20"):
        checks("M-B-80-S", carriage="S1L")


def test_a_cross_acceleration_bends_the_profile_by_its_own_mass_too():
    app = Application(2, 0, 0.001, 0.1, cross_accel_m_s2=10)
    found = checks("M-I-80-S", app, {"span_mm": 2000})
    rigidity = 70_000 * 171e4
    # 3.5 kg of carriage and 20 kg of profile; the carriage's weight hangs 75.5 mm off the rail.
    across = (35 / 48 + 5 * 200 / 384) * 2000**3 / rigidity
    normal = 3.5 * G * 75.5 * 2000**2 / (15.6 * rigidity)
    assert found["deflection"].value == pytest.approx((across**2 + normal**2) ** 0.5, rel=1e-4)


def test_the_tool_on_a_carried_vertical_profile_swings_from_its_end():
    app = Application(2, 10, 2, 0.5, cross_accel_m_s2=4)
    found = checks("M-O-80-S", app)
    assert found["moment Mz"].value >= 10 * 4 * 1.0 + 18 * 4 * 0.5
    assert "full method 76." in found["moment Mz"].note
    assert "Give E" in found["overhang"].note
    assert "overhang" not in checks("M-O-80-S", replace(app, e_mm=1200))


def test_the_makers_own_figures_are_judged():
    app = Application(3, 96.5, 0.001, 0.1, b_mm=20)
    given = {"graph_fx_n": 80, "graph_fz_n": 900, "torsion_constant_mm4": 5e5}
    found = checks("M-B-80-S", app, given | {"span_mm": 2000, "max_twist_deg": 0.03})
    assert failed(found) == ["axial force at speed", "Fy and Fz over the span", "twist"]
    assert found["axial force at speed"].value == pytest.approx(0.05 * 100 * G + 36, rel=2e-3)
    assert found["Fy and Fz over the span"].value == pytest.approx(100 * G)
    assert found["twist"].value == pytest.approx(degrees(96.5 * G * 20 * 500 / (27_000 * 5e5)))


def test_an_idle_unit_has_only_guide_checks():
    found = checks("M-I-80-S")
    assert found["force Fz"][1:3] == (pytest.approx(23.5 * G), 3094)
    assert not any("torque" in name or "axial" in name for name in found)
