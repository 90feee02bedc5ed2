"""The full method, its motor, the line shaft, the questionnaire and the stack, worked out here."""

from math import degrees, pi, radians, sqrt, tan

import pytest

from xlsizer.functions.worksheet import dynact_selection
from xlsizer.templates.layout.workbook import lay_out
from xlsizer.templates.registry import find_template

FULL, STACK = find_template("dynact-full"), find_template("xyz-stack")
G = 9.80665

# The example: 30 kg and a 4 kg carriage on top of M-S-80-S, screw 20-10, at 3 m/s².
RADIUS, SCREW_KG_M2 = 0.01 / (2 * pi), 1.06e-4 * (0.8 + 0.375)
PITCH_NM = (30 * 3 + 150) * (0.08 + 0.0755) + 4 * 3 * 0.0755
YAW_NM = 30 * 3 * 0.03 + 150 * 0.06
STEADY_N = 150 + 0.05 * 34 * G + 0.22 * (PITCH_NM + YAW_NM) + 30


def torque(accel, motor_side_kg_m2=0.0):
    turning = (SCREW_KG_M2 + motor_side_kg_m2) * accel / RADIUS
    return (STEADY_N + 34 * accel) * RADIUS / 0.9 + turning


def test_the_full_method_and_its_motor(calculate):
    value = calculate(FULL).named_value
    assert value("out_my_nm") == pytest.approx(PITCH_NM)
    assert value("out_total_force_n") == pytest.approx(STEADY_N + 102)
    assert value("out_torque_nm") == pytest.approx(torque(3))
    assert value("out_position_error_mm") == pytest.approx(2 * 800 * 0.052 / 300)
    up, run, down = (torque(accel, 1.3e-4) for accel in (3, 0, -3))
    ramp_s, run_s = 0.4 / 3, 2 - 0.4 / 3
    stroke_s = 2 * ramp_s + run_s + 1
    assert value("out_motor_peak_torque_nm") == pytest.approx(up)
    assert value("out_motor_rms_torque_nm") == pytest.approx(
        sqrt(((up**2 + down**2) * ramp_s + run**2 * run_s) / stroke_s)
    )
    corners = value("out_motor_corners")
    assert corners[1] == pytest.approx([ramp_s, 2400, up])
    assert corners[10] == pytest.approx([stroke_s + ramp_s, -2400, -run])
    assert corners[-1] == pytest.approx([2 * stroke_s, 0, 0])


def test_times_stand_in_for_speed_and_acceleration(calculate):
    times = {"in_move_time_s": 2.2, "in_accel_time_s": 0.2}
    value = calculate(FULL, in_speed_m_s=None, in_accel_m_s2=None, **times).named_value
    assert (value("out_top_speed_m_s"), value("out_ramp_m_s2")) == pytest.approx((0.4, 2))
    assert value("out_inertia_force_n") == pytest.approx(68)
    both = calculate(FULL, in_move_time_s=2.2).named_value
    assert "either the speed or" in both("out_verdict_note")
    assert both("check_motor_verdict") == "FAIL"


def test_a_belt_has_no_screw_estimates_and_an_idle_unit_no_torque(calculate):
    value = calculate(FULL, in_unit="M-B-80-S").named_value
    assert (value("out_screw_life_km"), value("check_verdict")[:2]) == ("–", "OK")
    idle = calculate(FULL, in_unit="M-I-80-S").named_value
    assert idle("check_verdict") == "FAIL"
    assert "is idle" in idle("out_verdict_note")


def test_the_check_tables_have_room_for_every_check(calculate):
    most = {"in_layout": 2, "in_carriage": "S20", "in_carriage_spacing_mm": 400}
    most |= {"in_moving": "profile", "in_cross_accel_m_s2": 1, "in_motor_gear_ratio": 2}
    most |= {"in_fw": 1}
    value = calculate(FULL, **most).named_value
    assert all(row[0] for name in ("out_checks", "out_motor_checks") for row in value(name))


def test_the_line_shaft(calculate):
    value = calculate(FULL).named_value
    tube = 6632 / (1.2 - 2 * 0.063)
    stiffness = 5950 * tube / (5950 + tube)
    assert value("out_shaft_twist_deg") == pytest.approx(degrees(15 / stiffness))
    assert value("out_shaft_max_lateral_offset_mm") == pytest.approx(tan(radians(1)) * 1102)
    assert value("out_shaft_order_code") == "EZ2/060/1200/B/16/16"


def test_a_line_shaft_whose_figures_are_lost_is_not_checked(calculate):
    assert "bores from 19" in calculate(FULL, in_shaft_size=150).named_value(
        "out_shaft_verdict_note"
    )
    bores = {"in_shaft_bore_1_mm": 25, "in_shaft_bore_2_mm": 25}
    value = calculate(FULL, in_shaft_size=150, **bores).named_value
    assert value("out_shaft_twist_deg") == "–"
    assert value("check_shaft_verdict") == "OK (2 NOT CHECKED)"


def test_the_questionnaire_selects_once(calculate, monkeypatch):
    searches = []
    select = dynact_selection.select
    monkeypatch.setattr(dynact_selection, "select", lambda *a: searches.append(a) or select(*a))
    # 40 kg at 150 mm is 60 N·m of roll: all of size 65's limit even with the added rail.
    typed = {"in_selection_family": "belt", "in_selection_b_mm": 150, "in_selection_mass_kg": 40}
    value = calculate(FULL, in_stroke_mm=1500, **typed).named_value
    assert value("out_selection_order_code").startswith("M-B-80-S-S?-?-S1500-")
    assert value("check_selection_verdict") == "OK (1 NOT CHECKED)"
    assert len(searches) == 1


def test_the_questionnaire_takes_what_is_blank_from_the_full_method(calculate):
    def asked(**typed):
        return dict(calculate(FULL, **typed).named_value("ref_selection_axis"))

    times = {"in_speed_m_s": None, "in_move_time_s": 2.5}
    blank = asked(in_mass_kg=55, in_h_sign="minus", **times)
    assert [blank[key] for key in ("mass_kg", "h_sign", "move_time_s")] == [55, "minus", 2.5]
    own = asked(in_selection_force_n=0, in_selection_speed_m_s=1, **times)
    assert [own[key] for key in ("force_n", "speed_m_s", "move_time_s")] == [0, 1, ""]


def test_the_questionnaire_fails_when_nothing_passes(calculate):
    value = calculate(FULL, in_selection_family="rack", in_selection_stroke_mm=3000).named_value
    assert value("out_selection_order_code") == "none passes"
    assert value("check_selection_verdict").startswith("FAIL")


Y_KG, Z_KG = 21 + 2 * 5, 9 + 0.6 * 3


@pytest.mark.parametrize(
    ("axes", "carried"),
    [
        ("XYZ", [8 + Y_KG + 7 + Z_KG + 4, 7 + Z_KG + 4, 4]),
        ("XY", [8 + Y_KG + 7, 7, "–"]),
        ("XZ", [8 + Z_KG + 4, "–", 4]),
    ],
)
def test_each_axis_of_a_stack_carries_those_above(calculate, axes, carried):
    value = calculate(STACK, in_axes=axes).named_value
    assert value("out_figures")[0][1:] == pytest.approx(carried)
    assert value("check_verdict").startswith("OK")
    for axis in "XYZ":
        left_out = axis not in axes
        assert (value(f"check_{axis.lower()}_verdict") == "NOT CHECKED") == left_out
        assert (value(f"out_code_{axis.lower()}") == "–") == left_out


GANTRY = {"in_parallel_units": 2, "in_x_unit": "M-B-80-S"}


def parts(value, name="out_parts"):
    return {row[2]: row[:2] for row in value(name) if row[0]}


def test_the_two_units_of_a_gantry_carry_the_whole(calculate):
    value = calculate(STACK, in_axes="XY", in_y_motor_mass_kg=3, **GANTRY).named_value
    near_n = value("out_figures")[6][1]
    carriage_kg = 3.5
    whole_n = (8 + Y_KG + 7 + 3 + 2 * carriage_kg) * G
    assert near_n + value("out_second_unit_fz_n") == pytest.approx(whole_n)
    assert near_n > whole_n / 2
    assert value("out_skew_mm") > 0


@pytest.mark.parametrize(
    ("second", "listed", "x_units"),
    [(None, "line shaft", 1), ("idle", "idle X unit", 1), ("own motor", "X unit", 2)],
)
def test_the_parts_list_follows_the_second_unit(calculate, second, listed, x_units):
    value = calculate(STACK, in_second_unit=second, **GANTRY).named_value
    for name in ("out_parts", "out_selection_parts"):
        assert listed in parts(value, name)
        assert parts(value, name)["X unit"][1] == x_units


def test_a_motor_of_the_stack_is_checked_under_the_stack_s_loads(calculate):
    geared = {"in_x_gear_ratio": 5, "in_x_max_torque_nm": 1}
    value = calculate(STACK, **geared).named_value
    assert value("out_x_motor_peak_torque_nm") == pytest.approx(value("out_torque_x_nm") / 5 / 0.9)
    assert value("check_verdict").startswith("FAIL")
    assert value("out_verdict_note").startswith("X: motor peak torque")


def test_the_set_that_is_selected_passes_in_the_stack(calculate):
    belts = {f"in_selection_family_{axis}": "belt" for axis in "xyz"}
    codes = calculate(STACK, **belts).named_value("out_selection_sets")[0][:3]
    typed = {}
    for axis, code in zip("xyz", codes, strict=True):
        typed[f"in_{axis}_unit"] = code[:8]
        typed[f"in_{axis}_carriage"] = code.split("-")[8]
        typed[f"in_{axis}_added_rail"] = "yes" if "-LQ" in code else "no"
    value = calculate(STACK, **typed).named_value
    assert [value(f"out_code_{axis}") for axis in "xyz"] == codes
    assert value("check_verdict").startswith("OK")


def test_the_selection_of_a_stack_fails_when_nothing_passes(calculate):
    value = calculate(STACK, in_z_mass_kg=5000).named_value
    assert value("check_selection_verdict").startswith("FAIL")
    assert "No unit passes as Z" in value("out_selection_sets")[0][-1]
    assert not parts(value, "out_selection_parts")


@pytest.mark.parametrize(
    ("typed", "labels", "outlines"),
    [
        ({}, "XYZ", 3),
        ({"in_axes": "XY"}, "XY", 2),
        ({"in_axes": "XZ"}, "XZ", 2),
        (GANTRY, "XYZ", 5),
    ],
)
def test_the_drawing_follows_the_choice_of_axes(calculate, typed, labels, outlines):
    page, calculation = lay_out(STACK, "en")[1], calculate(STACK, **typed)

    def value(area):
        return calculation.value((page.tab, area.row, area.column))

    plan = next(chart for _, chart in page.charts if chart.title == "From above")
    drawn = [series for series in plan.series if value(series.x) >= 0]
    assert "".join(value(x.title) for x in drawn if x.style == "label") == labels
    assert sum(series.style == "line" for series in drawn) == outlines


def test_a_tool_too_heavy_for_the_base_fails_the_base_and_the_stack(calculate):
    value = calculate(STACK, in_x_unit="M-B-65-S").named_value
    assert [value(f"check_{key}verdict")[:2] for key in ("", "x_", "y_")] == ["FA", "FA", "OK"]


def test_a_bad_input_of_one_axis_fails_every_sheet_of_the_stack(calculate):
    value = calculate(STACK, in_z_mass_kg=-1).named_value
    for key in ("", "x_", "y_", "z_"):
        assert value(f"check_{key}verdict") == "FAIL"
        assert "External mass" in value(f"out_{key}verdict_note")


def test_a_motor_that_would_do_fails_with_its_unit(calculate):
    value = calculate(FULL, in_stroke_mm=1500).named_value
    assert value("out_radius_mm") == pytest.approx(1000 * RADIUS)
    assert value("check_motor_checks") == "OK"
    assert value("check_motor_unit") == value("check_motor_verdict") == "FAIL"
