"""Gantries against hand statics, and the mounting rules against the printed configurations."""

import random
from dataclasses import replace
from itertools import product
from math import degrees, pi

import pytest

from xlsizer.api.dynact import (
    Application,
    Gantry,
    Gearbox,
    Motor,
    OpenStage,
    Requirements,
    Search,
    Stage,
    check_stack,
    configure,
    parts_list,
    select_stack,
)
from xlsizer.catalog.dynact import lookup
from xlsizer.errors import SizingError
from xlsizer.sizing.dynact.plates import mounting

G = 9.80665
RADIUS_M = 0.03025
CREEP = 1e-9


def stages(gantry, y_stroke_mm=1000, x_unit="M-B-80-S", accels=(2, CREEP), **x_options):
    """A 10.5 + 10 kg bridge, whose 3.5 kg carriage has 40 kg on it."""
    x = configure(x_unit, stroke_mm=2000, **x_options)
    y = configure("M-B-80-S", stroke_mm=y_stroke_mm)
    return (
        Stage(x, Application(3, 0, accels[0], 1.0), gantry=gantry),
        Stage(y, Application(3, 40, accels[1], 1.0)),
    )


def rows(result):
    return {check.name: check for check in result.checks}


def test_each_unit_takes_its_share_with_y_at_the_end_of_its_stroke():
    x = check_stack(*stages(Gantry(1250)))["x"]
    # 43.5 kg stands 125 mm from the near unit: 0.9 of it. The 17 kg profile splits evenly.
    near_kg, far_kg = 0.9 * 43.5 + 8.5 + 3.5, 0.1 * 43.5 + 8.5 + 3.5
    assert (x.full.loads.fz, x.second.fz_n) == pytest.approx((near_kg * G, far_kg * G))
    assert x.full.forces.inertia_force_n == pytest.approx((near_kg + x.axis.belt_mass_kg) * 2)
    assert x.full.loads.mx == 0


def test_a_centred_load_splits_evenly():
    x = check_stack(*stages(Gantry(500), y_stroke_mm=CREEP))["x"]
    assert [x.full.loads.fz, x.second.fz_n] == pytest.approx([(50.5 / 2 + 3.5) * G] * 2)
    assert x.full.forces.total_n == pytest.approx(x.second.force_n)


@pytest.mark.parametrize("second_unit", ["line shaft", "own motor", "idle"])
def test_the_two_units_loads_add_up_to_those_of_one(second_unit):
    draw = random.Random(19)
    for _ in range(20):
        x, y = stages(Gantry(draw.uniform(400, 2000), second_unit), accels=(3, 4))
        x = x._replace(application=replace(x.application, b_mm=draw.uniform(0, 300), force_n=70))
        z_app = Application(2, draw.uniform(1, 30), 5, 1.0, force_n=90, d_mm=draw.uniform(0, 80))
        z = Stage(configure("M-R-65-S", stroke_mm=300), z_app)
        one, pair = check_stack(x._replace(gantry=None), y, z)["x"], check_stack(x, y, z)["x"]
        if second_unit == "idle":
            assert pair.loading.mass_kg == pytest.approx(one.loading.mass_kg + 3.5)
            assert pair.loading.axial_force_n == 70
            continue
        assert pair.full.loads.fz + pair.second.fz_n == pytest.approx(one.full.loads.fz + 3.5 * G)
        assert 2 * pair.full.loads.fy == pytest.approx(one.full.loads.fy)
        shares = (pair.loading, pair.second.loading)
        assert sum(share.axial_force_n for share in shares) == pytest.approx(70)
        # The roll that one unit would take is the couple between the two.
        couple_nm = (pair.full.loads.fz - pair.second.fz_n) * x.gantry.unit_spacing_mm / 2000
        assert couple_nm == pytest.approx(one.full.loads.mx)


def test_a_load_beyond_one_unit_lifts_the_other():
    x = check_stack(*stages(Gantry(250)))["x"]
    assert x.second.fz_n == pytest.approx((-1.5 * 43.5 + 8.5 + 3.5) * G)


def test_a_lone_drive_pulls_the_bridge_from_one_end():
    x = check_stack(*stages(Gantry(1250, "idle")))["x"]
    found = rows(x)
    idle_fz = (0.9 * 43.5 + 8.5 + 3.5) * G
    assert found["idle unit: force Fz"].value == pytest.approx(idle_fz)
    bridge_nm = 2 * (43.5 * 1.125 + 17 * 0.625)
    assert found["idle unit: moment Mz"].value == pytest.approx(bridge_nm / 2)
    drag_n = x.loading.side.idle_drag_n
    assert 30 + 0.05 * idle_fz < drag_n < 30 + 0.05 * idle_fz + 0.44 * 80
    assert found["moment Mz"].value == pytest.approx(bridge_nm + (3.5 * 2 + drag_n) * 1.25)
    assert x.full.forces.inertia_force_n == pytest.approx((60.5 + 7 + x.axis.belt_mass_kg) * 2)


def test_the_bridge_is_a_beam_between_the_units():
    y = check_stack(*stages(Gantry(1250), accels=(CREEP, CREEP)))["y"]
    sag_mm = (43.5 * G / 48 + 5 * 12.5 * G / 384) * 1250**3 / (70_000 * 171e4)
    assert y.estimates.deflection_mm == pytest.approx(sag_mm)
    assert "supports" not in rows(y)


def test_a_bridge_sags_most_where_it_overhangs():
    y = check_stack(*stages(Gantry(400), y_stroke_mm=2000, accels=(CREEP, CREEP)))["y"]
    # F a² (L + a) / (3 E I), and w a³ (4 L + 3 a) / (24 E I), with a = 800 mm.
    exact_mm = (43.5 * G * 800**2 * 1200 / 3 + 0.01 * G * 800**3 * 4000 / 24) / (70_000 * 171e4)
    assert exact_mm < y.estimates.deflection_mm < 1.12 * exact_mm


@pytest.mark.parametrize(
    ("gantry", "wanted", "warns", "held"),
    [
        (None, {}, False, (500, "cantilever")),
        (None, {"span_mm": 1000, "support": "cantilever"}, False, (1000, "cantilever")),
        (None, {"span_mm": 1000}, True, (1000, "cantilever")),
        (None, {"span_mm": 200, "support": "fixed"}, True, (500, "cantilever")),
        (Gantry(1250), {"span_mm": 1250}, False, (1250, "supported")),
        (Gantry(1250), {"span_mm": 600}, True, (1250, "supported")),
        (Gantry(1250), {"support": "fixed"}, True, (1250, "supported")),
        (Gantry(2500), {}, True, (2500, "supported")),
    ],
)
def test_supports_that_the_machine_lacks_warn_and_do_not_count(gantry, wanted, warns, held):
    x, y = stages(gantry)
    result = check_stack(x, y._replace(wanted=Requirements(**wanted)))["y"]
    assert ("supports" in rows(result)) == warns
    assert (result.summary()["span_mm"], result.summary()["support"]) == held


def test_the_line_shaft_passes_on_the_far_units_torque():
    x = check_stack(*stages(Gantry(1250)))["x"]
    found, torque_nm = rows(x), x.full.drive.torque_nm
    twist_rad = torque_nm * (1 / 5950 + (1.25 - 0.08 - 0.126) / 6632)
    assert found["line shaft torque"][1:3] == (torque_nm, 75)
    assert found["line shaft twist"].value == pytest.approx(degrees(twist_rad))
    assert found["skew"][1:3] == (pytest.approx(twist_rad * 30.25), 1.25)
    assert found["line shaft whirling"].value == pytest.approx(60 / (pi * 0.0605))
    tight = check_stack(*stages(Gantry(1250, line_shaft="EZ2-060-A", max_skew_mm=0.01)))["x"]
    assert (rows(tight)["skew"].verdict, rows(tight)["line shaft torque"].limit) == ("FAIL", 60)


@pytest.mark.parametrize(
    ("spacing_mm", "name", "verdict"),
    [(3900, "line shaft whirling", "WARN"), (4200, "line shaft length", "FAIL"),
     (250, "line shaft length", "FAIL")],
)  # fmt: skip
def test_a_line_shaft_has_its_limits(spacing_mm, name, verdict):
    x, y = stages(Gantry(spacing_mm))
    x = x._replace(application=replace(x.application, speed_m_s=2))
    assert rows(check_stack(x, y)["x"])[name].verdict == verdict


def test_one_motor_drives_both_units_and_each_of_two_the_greater_share():
    coupled = check_stack(*stages(Gantry(1250)))["x"]
    moved_kg = 60.5 + 2 * (3.5 + coupled.axis.belt_mass_kg)
    # Each rail rubs with 0.05 of its load and 0.44 of its pitch moment.
    pitch_nm = 2 * (43.5 * 2 * 0.0577 + 17 * 0.0577 + 7 * 0.0577)
    force_n = moved_kg * 2 + 0.05 * 67.5 * G + 0.44 * pitch_nm + 2 * 36
    inertia = 2 * 2.39e-4 + 4 * 0.15e-3 + 0.66e-3 * 1.044
    torque_nm = force_n * RADIUS_M / 0.9 + inertia * 2 / RADIUS_M
    assert coupled.motor.duty.peak_torque_nm == pytest.approx(torque_nm)
    assert coupled.summary()["torque_nm"] == pytest.approx(torque_nm)
    twin = check_stack(*stages(Gantry(1250, "own motor")))["x"]
    assert twin.motor.duty.peak_torque_nm == pytest.approx(twin.full.drive.torque_nm)
    assert torque_nm / 2 < twin.motor.duty.peak_torque_nm < torque_nm


def test_a_motor_is_checked_on_the_stacks_loads_and_carried_by_the_axes_below():
    x, y = stages(None, x_unit="M-B-10-M")
    bare = check_stack(x, y)
    motor = Motor(max_torque_nm=1, rotor_inertia_kg_m2=1e-9)
    found = check_stack(
        x._replace(motor=motor, gearbox=Gearbox(5, 0.9), motor_mass_kg=9),
        y._replace(motor_mass_kg=6),
    )
    # X's motor stands on the frame, and Y's at the end of its profile, 500 + 320 mm out.
    assert found["y"].full.loads == bare["y"].full.loads
    assert found["x"].full.loads.fz - bare["x"].full.loads.fz == pytest.approx(6 * G)
    assert found["x"].full.loads.mx - bare["x"].full.loads.mx == pytest.approx(6 * G * 0.82)
    peak = rows(found["x"])["motor peak torque"]
    assert (peak.value, peak.verdict) == (
        pytest.approx(found["x"].torque_nm / 4.5, rel=1e-4),
        "FAIL",
    )
    assert "motor peak torque" not in rows(found["y"])


def test_a_motor_on_a_moving_carriage_is_moved_by_its_own_axis():
    x, y = stages(None, x_unit="M-B-10-M")
    rack = y._replace(axis=configure("M-R-80-S", stroke_mm=500, moving="carriage"), motor_mass_kg=6)
    assert check_stack(x, rack)["y"].loading.mass_kg == pytest.approx(40 + 6 + 5.2)


def stage(code, layout, moving=None, lead_mm=None, **more):
    app = Application(layout, 1, 0.5, 0.1)
    return Stage(configure(code, moving=moving, lead_mm=lead_mm), app, **more)


X3 = stage("M-B-10-S-SL-R-S1500-L2210-S1-0000-MH", 3, gantry=Gantry(1170))
Y3 = stage("M-S-80-S-S0-S1000-L1455-S1-0000-MP-LQ80", 1, lead_mm=5)
SHAFT_3 = {"EZ2/150/1000/A/25/25": 1}
PRINTED = {
    "1": (
        [
            stage("M-B-10-S-SG-R-S1500-L2210-S1-0000-MH-LQ10", 3),
            stage("M-R-80-S-S0-S0800-L1420-S1-0000-MV", 3),
        ],
        {"LG10": 1, "LP10": 1},
    ),
    "2, rack": (
        [
            stage("M-B-80-M-SA-R-S0750-L2030-S2-0750-MA", 1),
            None,
            stage("M-R-80-S-S0-S0800-L1420-S1-0000-MV", 2),
        ],
        {"LO80": 1},
    ),
    "2, omega": (
        [
            stage("M-B-80-M-SA-R-S0750-L2030-S2-0750-MA", 1),
            None,
            stage("M-O-80-S-SA-R-S1000-L1535-S1-0000-MA", 2),
        ],
        {},
    ),
    "3": (
        [X3, Y3, stage("M-S-65-S-S0-S0300-L0690-S1-0000-MR", 2, "profile", 5)],
        {"LC10": 2, "LL80": 1, "LP80": 1, **SHAFT_3},
    ),
    "3a": (
        [X3, Y3, stage("M-R-65-S-SM-S0300-L0740-S1-0000-MT", 2)],
        {"LC10": 2, "LL80": 1, "LP80": 1, **SHAFT_3},
    ),
    "3b": (
        [
            X3,
            stage("M-S-80-M-S0-S1000-L1455-S1-0000-MP", 1, lead_mm=5),
            stage("M-O-65-S-SA-S0600-L1043-S1-0000-MA", 2),
        ],
        {"LE10": 2, **SHAFT_3},
    ),
    "4": (
        [
            stage("M-S-80-S-S0-S1000-L1455-S1-0000-MP", 3, lead_mm=5, gantry=Gantry(500, "idle")),
            stage("M-S-65-S-S0-S0300-L0690-S1-0000-MR", 1, lead_mm=5),
            stage("M-S-65-S-S0-S0150-L0540-S1-0000-MR", 2, lead_mm=5),
        ],
        {"LD80": 2, "LA65": 1},
    ),
}


@pytest.mark.parametrize("example", PRINTED)
def test_a_printed_configuration_gets_its_printed_accessories(example):
    given, accessories = PRINTED[example]
    stack = check_stack(*given)
    assert {result.mounting.verdict for result in stack.values() if result.mounting} == {"OK"}
    items = parts_list(stack)
    assert {i.order_code: i.quantity for i in items if i.order_code[0] in "LE"} == accessories
    units = [item.order_code for item in items if item.order_code.startswith("M-")]
    assert len(units) == len(stack) + bool(given[0].gantry)
    if example == "4":
        assert units[1].startswith("M-I-80-S-S0-S1000-")


@pytest.mark.parametrize(
    ("lower", "upper", "own_plate", "verdict"),
    [
        ("M-B-80-S", "M-O-65-S", False, "FAIL"),
        ("M-B-80-S", "M-O-65-S", True, "FAIL"),
        ("M-R-80-M", "M-O-65-S", False, "FAIL"),
        ("M-B-10-M", "M-O-65-S", False, "OK"),
        ("M-B-65-M", "M-B-10-S", False, "FAIL"),
        ("M-B-65-M", "M-B-10-S", True, "NOT CHECKED"),
        ("M-B-65-M", "M-B-80-S", False, "WARN"),
        ("M-B-10-S", "M-B-65-S", False, "WARN"),
        ("M-R-80-S", "M-B-65-S", False, "WARN"),
    ],
)
def test_what_no_printed_kit_joins_is_not_ok(lower, upper, own_plate, verdict):
    assert mounting(configure(lower), configure(upper), True, own_plate).verdict == verdict


def test_every_pair_within_one_size_has_a_kit():
    units = [configure(unit.code, moving="carriage") for unit in lookup.all_units()]
    for lower, upper, parallel in product(units, units, (True, False)):
        found = mounting(lower, upper, parallel)
        assert (found.verdict == "OK") == (0 <= lower.unit.size - upper.unit.size <= 30)
        assert bool(found.plate) == (found.verdict == "OK")


@pytest.mark.parametrize(
    ("mass_kg", "gantry"), [(5, None), (25, Gantry(900)), (12, Gantry(900, "idle"))]
)
def test_the_selection_is_what_trying_every_set_gives(mass_kg, gantry):
    apps = [Application(3, 2, 3, 1.0), Application(1, 2, 3, 1.0), Application(2, mass_kg, 3, 1.0)]
    searches = [
        Search(
            1500, "matched belt" if gantry is None else "belt", carriage="S10", added_rail=False
        ),
        Search(600, "matched belt", carriage="S10"),
        Search(300, "omega", added_rail=False),
    ]
    gantries = [gantry, None, None]
    found = select_stack(
        *(OpenStage(s, a, gantry=g) for s, a, g in zip(searches, apps, gantries, strict=True)), 99
    )
    expected = []
    for units in product(*(filter(search.admits, lookup.all_units()) for search in searches)):
        stack = check_stack(
            *(
                Stage(configure(unit.code, stroke_mm=search.stroke_mm), app, gantry=g)
                for unit, search, app, g in zip(units, searches, apps, gantries, strict=True)
            )
        ).values()
        if all(result.passes for result in stack) and all(
            not result.mounting or result.mounting.verdict == "OK" for result in stack
        ):
            expected.append(
                (sum(result.units_mass_kg for result in stack), [unit.code for unit in units])
            )
    assert expected
    assert [[result.axis.unit.code for result in stack.values()] for stack in found.passing] == [
        codes for _, codes in sorted(expected)
    ]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"gantry": Gantry(50)}, "each unit is 80 mm wide"),
        ({"application": Application(1, 0, 2, 1.0)}, "layout must be 3"),
        ({"axis": configure("M-R-80-S", stroke_mm=500)}, "moving must be carriage"),
        ({"axis": configure("M-I-80-S", stroke_mm=500)}, "is idle"),
        (
            {"axis": configure("M-S-80-S-S0500-20-10"), "gantry": Gantry(900, "line shaft")},
            "belt or omega",
        ),
        (
            {"axis": configure("M-B-65-S-S0500"), "gantry": Gantry(900, line_shaft="EZ2-150-A")},
            "A bore of",
        ),
        ({"motor_mass_kg": -1}, "motor_mass_kg"),
    ],
)
def test_a_gantry_that_cannot_be_built_says_why(change, reason):
    x, y = stages(Gantry(1250))
    with pytest.raises(SizingError, match=f"x_axis: .*{reason}"):
        check_stack(x._replace(**change), y)


def test_a_gantry_with_no_y_holds_z_on_a_beam_of_the_users():
    x, _ = stages(Gantry(1000))
    z = Stage(configure("M-R-65-S", stroke_mm=300), Application(2, 5, 2, 1.0))
    assert rows(check_stack(x, z=z)["x"])["mounting of Z"].verdict == "NOT CHECKED"
