"""The 24 simplified sheets against the catalogue's printed formulas, worked out here."""

import pytest

from xlsizer.templates.registry import find_template

P, FX, V, AX, AY, B, C, D, STROKE = 9, 60, 0.3, 2.5, 1.5, 0.03, 0.07, 0.45, 0.8
TYPED = {
    "size": 110, "mass_kg": P, "force_n": FX, "speed_m_s": V, "accel_m_s2": AX, "b_mm": 30,
    "c_mm": 70, "d_mm": 450, "stroke_mm": 800, "cross_accel_m_s2": AY, "lead_mm": 20,
}  # fmt: skip
# Size 110 as printed: the moving mass M, h, torque and rpm constants, the vertical friction.
PRINTED = {
    "belt": (6, 0.075, 0.048, 222, 0.25),
    "omega": (16 + 18 * STROKE, 0.2, 0.048, 222, 0.18),
    "screw": (8, 0.1, 0.02 / 5.65, 60 / 0.02, 0.17),
    "rack": (24 - 11.1 + 20 * STROKE, 0.1, 0.036, 294, 0.32),
    "idle": (6, 0.1, 0, 0, 0),
    "matched-belt": (12, 0.075, 0.048, 222, 0.25),
    "matched-screw": (16, 0.1, 0.02 / 5.65, 60 / 0.02, 0.17),
    "matched-rack": (45 - 17 + 35 * STROKE, 0.1, 0.036, 294, 0.20),
}


def printed_sheet(family, layout):
    m, h, arm, rpm, friction = PRINTED[family]
    moves, fx = family.endswith(("omega", "rack")), FX * (family != "idle")
    overhang = moves * (P * 10 * D + m * STROKE)
    forces = P * 10 * 0.05, (P + m) * AX, fx
    moments = P * 10 * (B + h), P * AX * (B + h) + fx * (C + h), overhang
    if layout == 2:
        forces = (P + moves * m) * 10, (P + m) * AX, P * 10 * (B + moves * D) * friction
        pitch = (P * 10 + P * AX) * (B + h) + fx * (C + h)
        moments = moves * P * AY * (B + h), pitch, moves * (P * 10 * D + m * STROKE * AY)
    if layout == 3:
        moments = P * 10 * B, overhang, P * AX * B + fx * C
    figures = dict(zip(("mx_nm", "my_nm", "mz_nm"), moments, strict=True))
    if family != "idle":
        total = sum(forces) + fx * (layout == 2)
        figures |= dict(zip(("f1_n", "f2_n", "f3_n"), forces, strict=True))
        figures |= {"total_force_n": total, "sheet_torque_nm": total * arm, "speed_rpm": V * rpm}
    return figures


@pytest.fixture
def sheet(calculate):
    def run(family, layout, lang="en", **typed):
        cells = {f"in_layout{layout}_{name}": value for name, value in typed.items()}
        value = calculate(find_template(f"dynact-{family}"), lang, **cells).named_value
        return lambda name, kind="out": value(f"{kind}_layout{layout}_{name}")

    return run


def verdicts(value):
    return {row[0]: row[5] for row in value("checks") if row[0]}


@pytest.mark.parametrize("family", PRINTED)
def test_each_layout_follows_its_printed_formulas(calculate, family):
    template = find_template(f"dynact-{family}")
    typed = {
        f"in_{sheet.key}_{block.name}": TYPED[block.name]
        for sheet in template.sheets
        for block in sheet.blocks
        if getattr(block, "name", None) in TYPED
    }
    value = calculate(template, **typed).named_value
    for layout in (1, 2, 3):
        expected = printed_sheet(family, layout)
        assert {key: value(f"out_layout{layout}_{key}") for key in expected} == pytest.approx(
            expected
        )


def test_a_screw_is_sized_on_the_torque_that_its_own_inertia_needs(sheet):
    load = {"mass_kg": 20, "force_n": 0, "b_mm": 0, "e_mm": 0, "accel_m_s2": 5, "speed_m_s": 0.2}
    value = sheet("screw", 3, lead_mm=5, stroke_mm=625, **load)
    assert value("sheet_torque_nm") == pytest.approx((10 + 24 * 5) * 0.005 / 5.65)
    # One metre of screw; friction on the weight, and on the moment of 24 kg at h = 75.5 mm.
    radius = 0.005 / 6.283185
    force = 0.05 * 24 * 9.80665 + 0.22 * 120 * 0.0755 + 120 + 30
    full = force * radius / 0.9 + 1.06e-4 * 5 / radius
    assert value("full_torque_nm") == value("torque_nm") == pytest.approx(full)
    assert value("comparison")[1][1:] == pytest.approx(
        [0.11504, full, 18.7, 18.7, 0.11504 / 18.7, full / 18.7], rel=1e-4
    )


def test_what_only_the_full_method_sees_fails_the_sheet(sheet):
    value = sheet("belt", 3, d_mm=1000)
    assert value("my_nm") == 0
    assert verdicts(value)["moment My"] == value("verdict", "check")[:4] == "FAIL"


def test_options_reach_the_torque_the_limits_and_the_order_code(sheet):
    value = sheet("belt", 1, size=65, carriage="S20", added_rail="yes", h_sign="minus")
    assert value("sheet_torque_nm") == pytest.approx((10 + (20 + 4.2) * 5 + 100) * 0.029)
    assert value("mx_nm") == pytest.approx(200 * 0.01)
    assert [row[3:5] for row in value("comparison")[3:5]] == [[150, 60], [474, 250]]
    assert value("order_code") == "M-B-65-S-S?-?-S2000-L????-S20-0285-M?-LQ65"


def test_an_omega_carriage_can_move_instead(sheet):
    value = sheet("omega", 1, moving="carriage")
    assert value("sheet_torque_nm") == pytest.approx((4 + (8 + 8) * 3 + 40) * 0.034)
    assert value("mz_nm") == 0


def test_a_stroke_that_cannot_be_made_has_no_order_code(sheet):
    value = sheet("matched-screw", 3, stroke_mm=2600)
    assert (verdicts(value)["stroke"], value("order_code")) == ("FAIL", "–")
    assert value("to_complete") == "–"
    assert value("verdict", "check").startswith("FAIL")


def test_a_vertical_axis_without_a_brake_warns(sheet):
    assert sheet("rack", 2, safety_brake="no")("verdict", "check").startswith("WARN")


@pytest.mark.parametrize(
    ("family", "typed", "reason"),
    [
        ("screw", {"lead_mm": 16}, "Size 80 has the leads 5, 10, 20 mm."),
        ("belt", {"carriage": "S1L"}, "no moment limits for S1L in size 80"),
        ("idle", {"carriage_spacing_mm": 400}, "needs two carriages"),
    ],
)
def test_a_build_that_does_not_exist_says_why(sheet, family, typed, reason):
    value = sheet(family, 1, **typed)
    assert value("verdict", "check") == "FAIL"
    assert reason in value("verdict_note")


@pytest.mark.parametrize("family", PRINTED)
def test_the_check_table_has_room_for_every_check(sheet, family):
    most = {"carriage": "S20", "carriage_spacing_mm": 500}
    if family.endswith(("omega", "rack")):
        most = {"e_mm": 0, "cross_accel_m_s2": 1}
    assert all(row[0] for row in sheet(family, 2, fw=1, **most)("checks"))


def test_a_load_on_the_end_plate_has_no_arm_of_h(sheet):
    value = sheet("omega", 1, load_on="end plate")
    assert (value("h_m"), value("mx_nm")) == pytest.approx((0, 8 * 10 * 0.02))
    clash = sheet("omega", 1, load_on="end plate", moving="carriage")
    assert "needs the profile to be the moving part" in clash("verdict_note")


@pytest.mark.parametrize("family", ["belt", "omega", "idle", "matched-belt"])
def test_the_load_factor_follows_the_speed_unless_it_is_typed(sheet, family):
    typed, ruled = sheet(family, 3), sheet(family, 3, fw="auto")
    assert [name for name, word in verdicts(typed).items() if word == "WARN"] == ["load factor"]
    assert (ruled("fw_in_use", "ref"), ruled("verdict", "check")[:2]) == (1.5, "OK")
    assert ruled("life_km") == pytest.approx(typed("life_km") * (1.2 / 1.5) ** 3)


def test_the_errata_are_those_of_the_screw_that_is_chosen(sheet):
    def errata(lead_mm):
        return [row for row in sheet("screw", 3, lead_mm=lead_mm)("part_errata") if row[0]]

    assert len(errata(5)) == len(errata(10)) == 1
    assert errata(5) != errata(10)
    assert errata(20) == [["none", "", "", ""]]


def test_a_sheet_says_which_torque_to_size_the_motor_on(sheet):
    light = sheet("screw", 3)
    assert light("torque_advice").startswith("TOO LOW")
    assert light("torque_ratio") == pytest.approx(0.627 / 0.361, rel=2e-3)
    # With the mass on the rail's axis, the sheet's g = 10 outweighs what it leaves out.
    heavy = sheet("belt", 2, mass_kg=150, accel_m_s2=0.5, force_n=0, b_mm=57, h_sign="minus")
    assert heavy("torque_advice").startswith("Not below")
    assert heavy("torque_nm") == pytest.approx((1500 + 76.75 + 1500 * 0.057 * 0.44) * 0.034)
