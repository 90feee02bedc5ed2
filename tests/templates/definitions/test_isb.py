"""The ISB workbook against the printed formulas, mended as errata.csv records."""

from math import cos, radians, sin

import numpy as np
import pytest

from xlsizer.templates.registry import find_template

ISB = find_template("isb")
F, A, B, C, L1, L2, ANGLE = 1200.0, 35.0, 55.0, 90.0, 250.0, 420.0, 25.0
SIN, COS, MASS = sin(radians(ANGLE)), cos(radians(ANGLE)), F / 9.81
RATING, STATIC_RATING, ROLL_RATING = 26480, 36490, 420  # SNC25
FRONT, LEFT, NONE = np.array([-1, 1, 1, -1]), np.array([1, 1, -1, -1]), np.zeros(4)
ALONG, ACROSS = FRONT * F / (2 * L1), LEFT * F / (2 * L2)

# P_y and P_z of blocks 1 to 4.
CONSTANT = {
    2: (F / 4 + ALONG * A + ACROSS * B, NONE),
    3: (F / 4 - ALONG * A + ACROSS * B, NONE),
    4: (ALONG * B, -ALONG * C),
    5: (ACROSS * C, F / 4 + ALONG * A),
    7: (COS * (F / 4 - ACROSS * B + ALONG * A) + SIN * ACROSS * C, SIN * (F / 4 + ALONG * A)),
    9: (COS * (F / 4 - ACROSS * B + ALONG * A) - SIN * ALONG * C, -SIN * ALONG * B),
}
INERTIA = {
    6: lambda inertia: (F / 4 - ALONG * A - ACROSS * B + inertia * C, inertia * B),
    8: lambda inertia: ((ALONG + inertia) * C, -(ALONG + inertia) * B),
}
# 1 m/s, reached in 0.2 s and lost in 0.25 s, over 800 mm.
ACCELERATIONS, TRAVEL_MM = (5, 0, -4, -5, 0, 4), np.array([100, 575, 125] * 2)


def life_km(load_n, fc=0.81, fw=1.5):
    return 50 * (fc * RATING / (fw * load_n)) ** 3


def numbers(table, skip=1):
    return np.array([row[skip:] for row in table], dtype=float)


@pytest.fixture(scope="module")
def example(calculate):
    return calculate(ISB)


@pytest.fixture(scope="module")
def cases(calculate, example):
    """Every case with the same inputs, none of which is its example's."""
    inputs = {"force_n": F, "weight_n": F, "a_mm": A, "b_mm": B, "c_mm": C}
    inputs |= {"block_spacing_mm": L1, "rail_spacing_mm": L2, "alpha_deg": ANGLE, "beta_deg": ANGLE}
    typed = {f"in_case{n}_{name}": x for n in range(1, 10) for name, x in inputs.items()}
    known = {name: x for name, x in typed.items() if name in example.book.names}
    return calculate(ISB, **known).named_value


def test_case_1_adds_the_roll_term_to_each_block(cases):
    radial = np.array([F / 2 + F * A / L1, F / 2 - F * A / L1])
    roll = F / 2 * B / 1000 * STATIC_RATING / ROLL_RATING
    assert numbers(cases("out_case1_blocks")) == pytest.approx(
        np.column_stack([radial, [0, 0], radial + roll])
    )
    assert cases("out_case1_roll_load_n") == pytest.approx(roll)
    assert cases("out_case1_life_km") == pytest.approx(life_km(radial[0] + roll))


@pytest.mark.parametrize("case", CONSTANT)
def test_a_case_without_inertia(cases, case):
    radial, lateral = CONSTANT[case]
    load = abs(radial) + abs(lateral)
    assert numbers(cases(f"out_case{case}_blocks")) == pytest.approx(
        np.column_stack([radial, lateral, load])
    )
    life = life_km(load.max())
    assert cases(f"out_case{case}_life_km") == pytest.approx(life)
    assert cases(f"out_case{case}_life_h") == pytest.approx(life * 1e3 / (2 * 0.8 * 10 * 60))
    assert cases(f"out_case{case}_static_safety") == pytest.approx(
        0.81 * STATIC_RATING / load.max()
    )


@pytest.mark.parametrize("case", INERTIA)
def test_a_case_with_inertia_counts_both_strokes(cases, case):
    phases = np.array([INERTIA[case](FRONT * MASS * a / (2 * L1)) for a in ACCELERATIONS])
    assert numbers(cases(f"out_case{case}_components")) == pytest.approx(phases.reshape(6, 8))
    loads = abs(phases).sum(axis=1)
    mean = np.cbrt(TRAVEL_MM @ loads**3 / 1600).max()
    assert cases(f"out_case{case}_life_km") == pytest.approx(life_km(mean, fw=2))
    assert cases(f"out_case{case}_max_load_n") == pytest.approx(loads.max())
    assert cases(f"out_case{case}_cycles_per_min") == pytest.approx(60 / (2 * (1.025 + 2)))


def row(number, values):
    """Cells of an input table's row, after its remark."""
    return {(number, place): x for place, x in enumerate(values, 1)}


def test_the_data_sheet_follows_statics_in_isb_s_frame(calculate):
    mass, centre = 150.0, np.array([40.0, 160.0, 30.0])
    force, point = np.array([-600.0, -400.0, 250.0]), np.array([80.0, 220.0, -60.0])
    moment, drive = np.array([15.0, 40.0, -25.0]), np.array([0, -20.0, 35.0])
    alpha, beta = radians(20), radians(35)
    value = calculate(
        ISB,
        in_masses=row(0, [mass, *centre.tolist()]) | row(1, [None] * 4) | {(1, 0): None},
        in_forces=row(0, [*force.tolist(), *point.tolist(), None]),
        in_moments=row(0, [*moment.tolist(), None]),
        in_h2_mm=35.0,
        in_alpha_deg=20.0,
        in_beta_deg=35.0,
    ).named_value
    down = np.array([-sin(beta), -cos(beta) * cos(alpha), cos(beta) * sin(alpha)])
    for phase, accel in ((0, 5), (1, 0), (2, -4)):
        body = mass * (9.80665 * down - [accel, 0, 0])
        fx, fy, fz = body + force
        mx, my, mz = (
            np.cross(centre, body) + np.cross(point, force) + np.cross(drive, [-fx, 0, 0])
        ) + 1000 * moment
        # Blocks 2 and 3 stand at +x, blocks 1 and 2 at +z.
        radial = -fy / 4 + LEFT * mx / 800 - FRONT * mz / 600
        lateral = fz / 4 - FRONT * my / 600
        assert value("out_phases")[phase][2:] == pytest.approx(abs(radial) + abs(lateral))


def test_the_data_sheet_selects_isb_blocks_that_reach_the_life(example):
    selection = example.named_value("out_selection")
    assert {part[1] for part in selection} == {"ISB"}
    assert min(part[4] for part in selection) >= 20000


def test_every_form_of_mean_load(example):
    value = example.named_value
    assert value("out_mean_stepped_n") == pytest.approx(
        np.cbrt((3000**3 * 200 + 1000**3 * 500 + 1800**3 * 300) / 1000)
    )
    assert value("out_mean_linear_n") == pytest.approx((900 + 2 * 2700) / 3)
    assert value("out_mean_sine_full_n") == pytest.approx(0.65 * 2400)
    assert value("out_mean_sine_half_n") == pytest.approx(0.75 * 2400)
    assert value("out_mean_by_speed_n") == pytest.approx(
        np.cbrt((70 * 3000**3 * 6 + 30 * 1000**3 * 30) / (70 * 6 + 30 * 30))
    )


def test_one_block_takes_isb_s_moment_names(example):
    value = example.named_value
    load = 300 + 100 + STATIC_RATING * (4 / 420 + 3 / 330 + 2 / 330)
    assert [part[3] for part in value("out_block_parts")[1:]] == pytest.approx([105, 110, 165])
    assert value("out_block_static_safety") == pytest.approx(STATIC_RATING / load)
    assert value("out_block_life_km") == pytest.approx(life_km(load, fc=1))


def test_friction_and_rail(example):
    value = example.named_value
    assert value("out_friction_force_n") == pytest.approx(0.005 * 20000 + 4.4 * 4)
    # 800 + 300 + 84 + 2 * 20 = 1224 mm needs 21 holes at 60 mm, with ends of 20 mm.
    assert (value("out_rail_holes"), value("out_rail_length_mm")) == (21, 1240)
    assert (value("out_rail_given_holes"), value("out_rail_given_end_mm")) == (22, 20)


@pytest.fixture(scope="module")
def changed(calculate):
    return calculate(
        ISB,
        in_ball_reliability_pct=95.0,
        in_ball_fh=0.9,
        in_ball_ft=0.8,
        in_case2_stroke_mm=150.0,
        in_case3_part="SLA35",
        in_case4_block_spacing_mm=80.0,
        in_case5_speed_m_s=2.0,
        in_case6_stroke_mm=200.0,
        in_case7_cycles_per_min=100.0,
        in_case8_rail_spacing_mm=30.0,
        in_case9_part="SNC99",
        in_block_roll_nm=0.0,
        in_friction_load_n=2000.0,
        in_rail_stroke_mm=4000.0,
        in_rail_given_length_mm=None,
        in_mean_speeds={(0, 3): 60.0},
    ).named_value


def test_life_takes_every_factor(changed):
    life = 0.62 * 50 * (0.9 * 0.8 * 0.81 * RATING / (1.5 * 1500)) ** 3
    assert changed("out_ball_life_km") == pytest.approx(life)
    assert changed("out_ball_life_at_mean_speed_h") == pytest.approx(life * 1e3 / (16 * 60))
    assert changed("out_ball_static_safety") == pytest.approx(0.9 * 0.81 * STATIC_RATING / 3000)


def test_a_short_stroke_doubles_the_load_factor(changed):
    assert changed("out_case2_life_km") == pytest.approx(life_km(1237.5, fw=3))
    assert (changed("out_case2_fw_used"), changed("out_case3_fw_used")) == (3, 1.5)


def test_a_stroke_too_short_for_the_speed_has_no_steady_part(changed):
    travel = [phase[1] for phase in changed("out_case6_phases")]
    assert travel == pytest.approx([200 * 4 / 9, 0, 200 * 5 / 9] * 2)


@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        ("case2_stroke", "OK"),
        ("case3_verdict", "OK"),
        ("case4_block_spacing", "FAIL"),
        ("case5_load_factor", "WARN"),
        ("case7_verdict", "FAIL"),
        ("case8_rail_spacing", "FAIL"),
        ("case9_verdict", "FAIL"),
        ("block_verdict", "OK"),
        ("friction_verdict", "WARN"),
        ("rail_verdict", "WARN (2 NOT CHECKED)"),
        ("mean_verdict", "FAIL"),
    ],
)
def test_what_is_doubtful_or_impossible_is_flagged(changed, check, verdict):
    assert changed(f"check_{check}") == verdict


def test_the_reasons_are_shown(changed):
    assert changed("out_case3_part_errata")[0][:3] == ["c0_n", "136.31 kN", "91.63 kN"]
    assert "top speed is too low" in changed("out_case7_verdict_note")
    assert "SNC99" in changed("out_case9_verdict_note")
    assert "add up to 100" in changed("out_mean_verdict_note")
