"""The BR workbook against the catalogue's worked example and its general formulas."""

import numpy as np
import pytest

from xlsizer.templates.registry import find_template

BR = find_template("br")


def test_the_worked_example_gives_the_printed_figures(calculate):
    value = calculate(BR).named_value
    assert value("out_example_life_km") == pytest.approx(69351.5, abs=0.05)
    assert value("out_example_static_safety") == pytest.approx(28.14, abs=0.005)
    assert value("out_example_max_load_kgf") == pytest.approx((98 + 5) * (280 + 250) / 600)
    assert value("out_example_mean_load_kgf") == pytest.approx(86.7, abs=0.05)
    assert value("check_example_verdict") == "OK"


def test_contact_and_hardness_lower_both_life_and_safety(calculate):
    value = calculate(BR, in_example_fc=0.81, in_example_fh=0.8).named_value
    assert value("out_example_life_km") == pytest.approx(69351.5 * 0.648**3, rel=1e-5)
    assert value("out_example_static_safety") == pytest.approx(28.14 * 0.648, rel=1e-3)
    assert value("check_example_verdict") == "FAIL"


def test_general_loads_follow_the_printed_formulas(calculate):
    front, left = np.array([-1, 1, 1, -1]), np.array([1, 1, -1, -1])
    radial = lateral = 0
    for fx, fy, fz, x, y, z in ((0, 0, -250, 20, 30, 90), (60, 40, -30, 80, 120, 200)):
        radial += -fz / 4 + left * (fz * y - fy * z) / 1000 + front * (fx * z - fz * x) / 600
        lateral += fy / 4 + front * (fy * x - fx * y) / 600
    equivalent = abs(radial) + abs(lateral)
    value = calculate(BR).named_value
    assert np.array(value("out_general_blocks")) == pytest.approx(
        np.column_stack([radial, lateral, equivalent])
    )
    c_kgf = value("out_general_c_kgf")
    assert value("out_general_life_km") == pytest.approx(
        50 * (1 / 1.5 * c_kgf / equivalent.max()) ** 3
    )


def test_a_central_load_sinks_the_table_by_a_quarter_of_it_over_the_stiffness(calculate):
    forces = {(row, 1 + column): 0.0 for row in (0, 1) for column in range(6)} | {(0, 3): -600.0}
    value = calculate(BR, in_general_forces=forces).named_value
    assert value("out_general_deflection_um") == pytest.approx(600 / 4 / 30)


def test_an_erratum_is_noted_and_overlapping_blocks_fail(calculate):
    value = calculate(
        BR, "it", in_example_part="BR25SBS", in_general_block_spacing_mm=50.0
    ).named_value
    assert value("out_example_part_errata")[0][0] == "c_n, c0_n, m_roll_nm"
    assert value("check_example_errata") == "OK"
    assert value("check_general_block_spacing") == "FAIL"


@pytest.mark.parametrize("lang", ["en", "it"])
def test_a_kind_input_earns_no_ok(calculate, lang):
    value = calculate(
        BR,
        lang,
        # Static safety 28.14 / 18, over the 1.2 asked for but under the floor of 2.
        in_example_weight_kgf=98.0 * 18,
        in_example_required_safety=1.2,
        in_general_speed_m_s=2.5,
        in_general_block_spacing_mm=120.0,
        in_general_fc=1.0,
    ).named_value
    assert value("check_example_static_safety") == "WARN"
    assert value("check_example_life_formula") == value("check_example_life") == "FAIL"
    assert value("check_general_load_factor") == value("check_general_contact_factor") == "WARN"


def test_a_bad_input_fails_every_named_check(calculate):
    value = calculate(BR, in_example_weight_kgf=None).named_value
    assert {value(f"check_example_{name}") for name in ("life", "stroke", "errata")} == {"FAIL"}
