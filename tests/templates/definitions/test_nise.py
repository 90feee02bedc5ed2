"""The NISE workbook against the printed formulas, mended as errata.csv records."""

import numpy as np
import pytest

from xlsizer.catalog.lookup.blocks import find_block
from xlsizer.templates.registry import find_template

NISE = find_template("nise")
W, F, A, B, H, K, LEVER, C, D = 700.0, 1200.0, 35.0, 55.0, 130.0, 45.0, 90.0, 420.0, 250.0
BALL, ROLLER = find_block("GH20CA"), find_block("RH20CA")
ODD, FIRST_RAIL, NONE = np.array([1, -1, 1, -1]), np.array([1, 1, -1, -1]), np.zeros(4)

# Radial and lateral loads of NISE's blocks 1 to 4.
LAYOUTS = {
    1: ((W + F) / 4 + FIRST_RAIL * F * A / (2 * C) + ODD * F * B / (2 * D), NONE),
    2: (W / 4 - ODD * F * LEVER / (2 * D), NONE),
    3: (ODD * (W * H - F * LEVER) / (2 * D), NONE),
    4: (-FIRST_RAIL * (W * H + F * LEVER) / (2 * C), (W + F) / 4 + ODD * F * K / (2 * D)),
}


def numbers(table):
    return np.array([row[1:] for row in table], dtype=float)


@pytest.fixture(scope="module")
def example(calculate):
    return calculate(NISE)


@pytest.fixture(scope="module")
def changed(calculate, example):
    inputs = {"weight_n": W, "force_n": F, "a_mm": A, "b_mm": B, "h_mm": H, "k_mm": K}
    inputs |= {"l_mm": LEVER, "rail_spacing_mm": C, "block_spacing_mm": D}
    sheets = [*(f"layout{number}" for number in LAYOUTS), "inertia"]
    typed = {f"in_{sheet}_{name}": x for sheet in sheets for name, x in inputs.items()}
    return calculate(
        NISE,
        **{name: x for name, x in typed.items() if name in example.book.names},
        in_inertia_part=ROLLER.code,
        in_mean_rolling="roller",
        in_ball_part=ROLLER.code,
        in_roller_stroke_mm=100.0,
        in_block_part="GHQ25CA",
        in_friction_part=BALL.code,
        in_friction_seal_drag_n=3.0,
        in_mounting_part="RH25CA",
        in_lubrication_lubricant="oil",
    ).named_value


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_in_nise_s_block_numbers(changed, layout):
    radial, lateral = LAYOUTS[layout]
    load = abs(radial) + abs(lateral)
    assert numbers(changed(f"out_layout{layout}_blocks")) == pytest.approx(
        np.column_stack([radial, lateral, load])
    )
    assert changed(f"out_layout{layout}_life_km") == pytest.approx(
        50 * (BALL.c_n / (1.5 * load.max())) ** 3
    )
    assert changed(f"out_layout{layout}_static_safety") == pytest.approx(BALL.c0_n / load.max())


def test_inertia_on_rollers_takes_their_exponent_and_basis(changed):
    accelerations = np.array([[1 / 0.2, 0, -1 / 0.25, -1 / 0.2, 0, 1 / 0.25]]).T
    radial = W / 4 + ODD * W / 9.80665 * accelerations * LEVER / D / 2
    assert numbers(changed("out_inertia_components"))[:, :4] == pytest.approx(radial)
    mean = ((np.array([100, 575, 125] * 2) @ abs(radial) ** (10 / 3) / 1600) ** 0.3).max()
    assert changed("out_inertia_life_km") == pytest.approx(
        100 * (ROLLER.c_n / (1.5 * mean)) ** (10 / 3)
    )


def test_one_block_turns_each_moment_into_a_load(example):
    value = example.named_value
    shares = np.array([4 / BALL.m_roll_nm, 3 / BALL.m_pitch_nm, 2 / BALL.m_yaw_nm])
    parts = value("out_block_parts")
    assert [part[4] for part in parts] == pytest.approx([400, *shares * BALL.c0_n])
    assert [part[3] for part in parts[1:]] == pytest.approx(1 / shares)
    assert value("out_block_max_load_n") == pytest.approx(400 + shares.sum() * BALL.c0_n)


def test_ball_and_roller_life(example):
    value = example.named_value
    ball_km = 50 * (BALL.c_n / (1.5 * 1500)) ** 3
    assert value("out_ball_life_km") == pytest.approx(ball_km)
    assert value("out_ball_life_h") == pytest.approx(1000 * ball_km / (60 * 16))
    assert value("out_ball_c_for_100km_n") == pytest.approx(BALL.c_n / 1.26, rel=1e-3)
    assert value("out_roller_life_km") == pytest.approx(100 * (ROLLER.c_n / 2250) ** (10 / 3))
    assert value("out_roller_c_for_50km_n") == pytest.approx(ROLLER.c_n * 1.23, rel=1e-3)


def test_a_short_stroke_doubles_fw(changed):
    assert changed("out_roller_life_km") == pytest.approx(100 * (ROLLER.c_n / 4500) ** (10 / 3))
    assert changed("out_roller_fw_used") == 3


def test_the_ball_sheet_refuses_a_roller_block(changed):
    assert changed("check_ball_verdict") == "FAIL"
    assert "is a roller guide" in changed("out_ball_verdict_note")


def test_a_block_that_is_only_announced_warns(changed):
    assert changed("check_block_availability") == "WARN"


def test_the_mean_load_of_rollers(changed):
    damage = 3000 ** (10 / 3) * 0.2 + 1000 ** (10 / 3) * 0.5 + 1800 ** (10 / 3) * 0.3
    assert changed("out_mean_stepped_n") == pytest.approx(damage**0.3)


def test_friction_takes_a_seal_drag_that_the_catalogue_lacks(changed):
    assert changed("out_friction_force_n") == pytest.approx(0.004 * 20000 + 4 * 3)


def test_a_roller_guide_s_tolerances_grow_with_its_spacings(changed):
    assert changed("out_mounting_parallelism_um") == 7
    assert changed("out_mounting_rail_height_um") == pytest.approx(400 * 1.7e-4 * 1000)
    assert changed("out_mounting_block_height_across_um") == pytest.approx(400 * 4.2e-5 * 1000)
    assert changed("out_mounting_block_height_along_um") == pytest.approx(300 * 4.2e-5 * 1000)
    assert changed("out_mounting_bolt_torque_nm") == 13
    assert (changed("check_mounting_parallelism"), changed("check_mounting_height")) == (
        "FAIL",
        "OK",
    )


def test_grease_and_oil(example, changed):
    assert example.named_value("out_lubrication_quantity_cm3") == 0.5
    assert example.named_value("out_lubrication_interval_h") == pytest.approx(100e3 / 16 / 60)
    assert changed("out_lubrication_feed_cm3_h") == 0.2
    assert changed("out_lubrication_interval_km") == "–"


@pytest.mark.parametrize(("part", "is_shown"), [("GH20CA", False), ("RH20CA", True)])
def test_the_erratum_on_rollers_shows_only_with_a_roller_block(calculate, part, is_shown):
    result = calculate(NISE, in_inertia_part=part)
    texts = [value for cell, value in result.results.items() if cell[0] == "Inertia"]
    assert ("exponent 10/3 for rollers" in texts) == is_shown
