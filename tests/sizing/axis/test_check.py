"""AXIS_CHECK against hand calculations."""

from math import pi

import pytest

G = 9.80665
GUIDE = {"guide": "HGH20CA", "block_spacing_mm": 200, "rail_spacing_mm": 300}
SCREW = {"screw": "R20-10K3-FSCDIN", "screw_span_mm": 1000, "fixing": "fixed-supported"}
FRICTIONLESS = {"friction_coefficient": 0, "efficiency": 1}
# Feed: ramps of 0.1 s and 5 mm, 7.9 s of cutting. Rapid: ramps of 0.125 s and 15.625 mm.
STEPS = [["feed", 800, 0.1, 1, 0], ["rapid", -800, 0.25, 2, 1]]
MOVE = {"stroke_mm": 1000, "speed_m_s": 1, "accel_m_s2": 2, "dwell_s": 1}
# On a pulley of 100 mm, 1 N takes 0.05 N·m.
LIFT = {
    "drive": "belt",
    "pitch_diameter_mm": 100,
    "orientation": "vertical",
    **FRICTIONLESS,
    **MOVE,
}


def load(mass_kg=0, z_mm=0, fx_n=0, when="always", share_pct=100):
    return [mass_kg, 0, 0, z_mm, fx_n, 0, 0, 0, 0, 0, when, share_pct]


ROUTER = [load(60, 100), load(0, 250, -400, "feed run")]


def test_a_cut_at_feed_and_a_rapid_return(axis):
    settings = SCREW | FRICTIONLESS | {"drive_inertia_kg_m2": 0, "fw": 1.5}
    found = axis(settings, ROUTER, STEPS)
    metres = 0.01 / (2 * pi)
    assert found["cycle_time_s"] == pytest.approx(8.1 + 3.325 + 1)
    assert found["peak_torque_nm"] == pytest.approx(400 * metres)
    squares = 400**2 * 7.9 + 60**2 * 0.2 + 120**2 * 0.25
    assert found["rms_torque_nm"] == pytest.approx(metres * (squares / 12.425) ** 0.5)
    other = (60**3 * 5 + 120**3 * 15.625) / 1600
    pushing = 400**3 * 790 / 1600 + other
    assert found["screw_mean_load_n"] == pytest.approx(pushing ** (1 / 3))
    turns = (
        sum((1e6 * (10000 / 1.5) ** 3 / cubes) ** (-10 / 9) for cubes in (pushing, other)) ** -0.9
    )
    assert found["screw_life_h"] == pytest.approx(turns / 160 * 12.425 / 3600)
    assert found["screw_static_safety"] == pytest.approx(23500 / 400)
    assert found["bearing_life_h"] == pytest.approx(
        1e6 * (6900 / 1.5) ** 3 / (pushing + other) / 160 * 12.425 / 3600
    )
    # 60 kg from 0.1 and from 0.25 m/s
    assert found["braking_energy_j"] == pytest.approx(30 * (0.01 + 0.0625))


def test_the_shaft_s_limits(axis):
    found = axis(SCREW, ROUTER, STEPS, "checks")
    assert found["screw critical speed"][1:3] == pytest.approx((1500, 0.8 * 271 * 0.692 * 16.6))
    assert "HIWIN" in found["screw critical speed"].source
    assert found["screw DN"][1:3] == pytest.approx((19.3 * 1500, 70000))
    assert found["screw buckling"].limit == pytest.approx(0.1 * 16.6**4)
    assert found["axial stiffness"].value == pytest.approx(pi / 4 * 16.6**2 * 0.206)
    assert found["bearing load"][1:3] == (400, 2400)
    short = axis(SCREW | {"screw_span_mm": 800, "fixing": "fixed-fixed"}, ROUTER, STEPS)
    assert short["screw_allowed_rpm"] == pytest.approx(70000 / 19.3)


def test_shaft_nut_and_bearings_are_springs_in_series(axis):
    springs = {"nut_stiffness_n_um": 500, "screw_preload_n": 125, "bearing_stiffness_n_um": 100}
    settings = SCREW | {"fixing": "fixed-fixed", "min_stiffness_n_um": 70}
    row = axis(settings | springs, ROUTER, STEPS, "checks")["axial stiffness"]
    assert (row.value, row.verdict) == (
        pytest.approx(1 / (1 / 178.334 + 1 / 200 + 1 / 200), 1e-5),
        "FAIL",
    )
    assert axis(settings, ROUTER, STEPS, "checks")["axial stiffness"].verdict == "NOT CHECKED"


def test_a_whirling_screw_governs_and_the_advice_mends_it(axis):
    long = GUIDE | SCREW | {"screw_span_mm": 1400, "required_life_h": 1000}
    found = axis(long, ROUTER, STEPS)
    assert (found["verdict"][:4], found["governing_check"]) == ("FAIL", "screw critical speed")
    assert found["reason"] == "screw critical speed 1,500 rpm, limit 1,271"
    assert "lead (11.9 mm" in found["advice"]
    assert "fixed far end" in found["advice"]
    assert axis(long | {"fixing": "fixed-fixed"}, ROUTER, STEPS)["verdict"].startswith("OK")


@pytest.mark.parametrize(
    ("omitted", "asked"), [("screw_span_mm", "free length"), ("fixing", "how the ends are held")]
)
def test_what_is_assumed_can_fail_but_not_pass(axis, omitted, asked):
    settings = {key: value for key, value in SCREW.items() if key != omitted}
    row = axis(settings, ROUTER, STEPS, "checks")["screw critical speed"]
    assert (row.verdict, asked in row.note) == ("NOT CHECKED", True)
    fast = [["feed", 900, 0.6, 5], ["rapid", -900, 0.6, 5]]
    assert axis(settings, ROUTER, fast, "checks")["screw critical speed"].verdict == "FAIL"


def test_what_is_left_out_is_not_checked_and_the_rest_is_computed(axis):
    assert axis({"fw": 2}, ROUTER, STEPS)["verdict"] == "NOT CHECKED"
    found = axis(GUIDE, ROUTER, STEPS)
    assert found["guide_life_km"] > 0
    assert found["peak_torque_nm"] == found["screw_life_h"] == ""
    assert "screw life" in found["findings"].partition("NOT CHECKED")[2]
    needs = axis(SCREW | FRICTIONLESS, ROUTER, STEPS)["motor_needs"]
    assert needs.startswith("0.637 N·m peak")
    assert "1,500 rpm" in needs


def test_a_given_figure_replaces_the_catalogue_s(axis):
    settings = SCREW | {"fw": 2, "screw_length_mm": 1200}
    plain = axis(settings, ROUTER, STEPS)
    assert plain["drive_inertia_kg_m2"] == pytest.approx(7850 * pi / 32 * 0.02**4 * 1.2)
    for change in ({"screw_ca_n": 20000}, {"screw_fw": 1}):
        changed = axis(settings | change, ROUTER, STEPS)
        assert changed["screw_life_h"] == pytest.approx(8 * plain["screw_life_h"])
    preloaded = settings | {"screw_preload_n": 400}
    assert axis(preloaded, ROUTER, STEPS)["no_load_torque_nm"] == pytest.approx(0.6 / pi)
    assert axis(preloaded | {"no_load_torque_nm": 0}, ROUTER, STEPS)["no_load_torque_nm"] == 0


@pytest.mark.parametrize(
    ("change", "travel_mm", "fw"), [({}, 800, 1.1), ({"shocks": True}, 800, 2), ({}, 140, 3)]
)
def test_the_screw_s_own_load_factor(axis, change, travel_mm, fw):
    steps = [["feed", travel_mm, 0.1, 1], ["rapid", -travel_mm, 0.25, 2]]
    assert axis(SCREW | change, ROUTER, steps)["screw_fw"] == fw
    kind = axis(SCREW | change | {"fw": 1}, ROUTER, steps, "checks")
    assert kind["screw load factor"].verdict == "WARN"


def test_friction_comes_from_the_block_loads_the_preload_and_the_seals(axis):
    # 100 kg at 300 mm from a vertical drive: each block takes 0.75 of the weight.
    slow = GUIDE | {
        "orientation": "vertical",
        "stroke_mm": 500,
        "speed_m_s": 1e-3,
        "accel_m_s2": 1e-5,
    }
    assert axis(slow, [load(100, 300)])["friction_n"] == pytest.approx(
        0.004 * 300 * G + 12.56, 1e-5
    )
    # With next to no load, each block feels its preload: 5 % of 27.1 kN.
    preloaded = axis(slow | {"preload_pct": 5}, [load(1e-3, 300)])
    assert preloaded["friction_n"] == pytest.approx(0.004 * 4 * 1355 + 12.56, 1e-4)
    assert axis(slow | {"friction_n": 20, "drag_n": 5}, [load(100, 300)])["friction_n"] == 25
    assert (
        axis(slow | {"guide": "SHS20C"}, [load(100, 300)])["friction_n"] > 0.004 * 300 * G + 12.56
    )


def test_a_belt_lift_that_carries_its_payload_one_way(axis):
    belt = {"belt_kg_m": 0.2, "belt_length_mm": 5000, "drive_inertia_kg_m2": 0.001}
    settings = LIFT | belt | {"belt_max_tension_n": 1000, "max_tooth_force_n": 600}
    steps = [["lift", 1000], ["lower", -1000]]
    loads = [load(20), load(30, when="lift")]
    torques = [row[5] for row in axis(settings, loads, steps, "cycle")]
    # The belt's 1 kg takes 0.1 N·m in a ramp, and the pulleys 0.04.
    up, down = 2.5 * G, G
    assert torques == pytest.approx(
        [up + 5.14, up, up - 5.14, up, down - 2.14, down, down + 2.14, down]
    )
    rows = axis(settings, loads, steps, "checks")
    assert rows["tooth force"].value == pytest.approx(50 * (G + 2) + 2)
    assert (rows["belt tension"].value, rows["belt tension"].verdict) == (
        pytest.approx(1184.665),
        "FAIL",
    )
    assert rows["brake"].verdict == "WARN"
    assert axis(settings, loads, steps)["needed_brake_torque_nm"] == pytest.approx(2 * up)


@pytest.mark.parametrize(("pretension_n", "verdict"), [(110, "FAIL"), (200, "WARN"), (240, "OK")])
def test_a_belt_must_not_go_slack(axis, pretension_n, verdict):
    rows = axis(LIFT | {"belt_pretension_n": pretension_n}, [load(20)], None, "checks")
    assert rows["belt pretension"].verdict == verdict


@pytest.mark.parametrize("pitch_deg", [0, -180])
def test_a_counterweight_takes_weight_and_adds_inertia_and_a_balancer_adds_none(axis, pitch_deg):
    lift = LIFT | {"pitch_deg": pitch_deg}
    hung = axis(lift | {"counterweight_kg": 40}, [load(50)])
    pushed = axis(lift | {"balancer_n": 40 * G}, [load(50)])
    assert hung["holding_torque_nm"] == pushed["holding_torque_nm"] == pytest.approx(0.5 * G)
    assert hung["peak_force_n"] == pytest.approx(10 * G + 180)
    assert pushed["peak_force_n"] == pytest.approx(10 * G + 100)
    assert hung["reflected_inertia_kg_m2"] == pytest.approx(90 * 0.05**2)
    assert (hung["needed_brake_torque_nm"], pushed["needed_brake_torque_nm"]) == pytest.approx(
        (G, 5 * G)
    )
    jerked = axis(lift | {"counterweight_kg": 40, "accel_m_s2": 10}, [load(50)], None, "checks")
    assert jerked["counterweight"].verdict == "FAIL"


def test_an_emergency_stop_is_a_static_case(axis):
    settings = GUIDE | SCREW | FRICTIONLESS | {"max_torque_nm": 2, "rotor_inertia_kg_m2": 1e-5}
    plain, stopped = (
        axis(settings | more, ROUTER, STEPS) for more in ({}, {"stop_decel_m_s2": 50})
    )
    for key in ("guide_life_km", "screw_life_h", "rms_torque_nm", "peak_torque_nm", "cycle_time_s"):
        assert stopped[key] == pytest.approx(plain[key])
    assert stopped["screw_static_safety"] == pytest.approx(23500 / 3000)
    # 3000 N at 100 mm over blocks 200 mm apart, and a quarter of the weight.
    assert stopped["guide_peak_load_n"] == pytest.approx(750 + 15 * G)
    rows = axis(settings | {"stop_decel_m_s2": 50}, ROUTER, STEPS, "checks")
    assert (rows["emergency stop torque"].verdict, rows["bearing load"].verdict) == ("WARN", "FAIL")


@pytest.mark.parametrize(
    ("when", "acts"),
    [
        ("lift", "11110000000 00"),
        ("Lift_Run", "01000000000 00"),
        ("grip, go down dwell", "00001000100 00"),
        ("back", "00000111111 11"),
        ("run", "01000010001 00"),
    ],
)
def test_when_names_steps(axis, when, acts):
    steps = [["lift", 900], ["grip", 0], ["go down", -600], ["home", -300]]
    settings = {"speed_m_s": 0.2, "accel_m_s2": 1, "dwell_s": 1}
    forces = [row[4] for row in axis(settings, [load(fx_n=-1, when=when)], steps, "cycle")]
    assert forces == [int(digit) for digit in acts.replace(" ", "")]


def test_a_share_of_the_travel_counts_for_screw_and_motor(axis):
    settings = SCREW | FRICTIONLESS | {"drive_inertia_kg_m2": 0}
    whole, part = (axis(settings, [load(0, 0, -400, "feed run", pct)], STEPS) for pct in (100, 25))
    assert part["peak_torque_nm"] == whole["peak_torque_nm"]
    assert part["rms_torque_nm"] == pytest.approx(whole["rms_torque_nm"] / 2)
    assert part["screw_life_h"] == pytest.approx(4 * whole["screw_life_h"])


def test_the_parts_list_has_the_lengths(axis):
    settings = GUIDE | SCREW | {"screw_span_mm": "auto", "overtravel_mm": 20}
    # Rail: 840 + 200 + 77.5 mm, up to 18 pitches of 60 and two ends of 20. Screw: 840 + 48 + 80.
    assert [row[1:4] for row in axis(settings, ROUTER, STEPS, "parts")[:5]] == [
        ["HGH20CA", 4, ""],
        ["HGR20R", 2, 1120],
        ["R20-10K3-FSCDIN", 1, 968],
        ["EK15", 1, ""],
        ["EF15", 1, ""],
    ]
    for short in ({"rail_length_mm": 1100}, {"screw_length_mm": 880}, {"stroke_mm": 700}):
        assert axis(settings | short, ROUTER, STEPS)["verdict"].startswith("FAIL")


@pytest.mark.parametrize(
    ("settings", "loads", "steps", "words"),
    [
        ({}, ROUTER, [["feed", 800, 0.1, 1], ["rapid", -700, 1, 1]], "add up to 0, not 100 mm"),
        ({}, [load(1, when="fed run")], STEPS, "feed, rapid"),
        ({}, ROUTER, [["feed", 800, 0, 1], ["rapid", -800, 1, 1]], '"feed": speed_m_s'),
        ({}, ROUTER, [["feed", 5, 0.1, 1], ["rapid", -5, 1, 1]], "constant speed"),
        ({}, ROUTER, [["feed", 800, 0.1, 1], ["run", -800, 1, 1]], 'named "run"'),
        ({}, ROUTER, [["feed", 0]], "some travel"),
        ({}, ROUTER, None, "stroke_mm"),
        ({"screw": "R20-10"}, ROUTER, STEPS, "R20-10"),
        ({"motor": "M1"}, ROUTER, STEPS, "M1"),
        (SCREW | {"screw_root_mm": 21}, ROUTER, STEPS, "screw_root_mm"),
        (SCREW | {"efficiency": 90}, ROUTER, STEPS, "efficiency"),
        ({"pitch_diameter_mm": 50}, ROUTER, STEPS, "set drive"),
        ({"drive": "rack", "pitch_diameter_mm": 50, "lead_mm": 50}, ROUTER, STEPS, "leave one out"),
    ],
)
def test_bad_input_is_named(call, settings, loads, steps, words):
    table = [["fw", 1.5], *map(list, settings.items())]
    assert words in call("AXIS_CHECK", table, loads, steps).reason
