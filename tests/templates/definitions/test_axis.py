"""The router axis and a belt lift, each sized in one workbook."""

from math import pi

import pytest

from xlsizer.headless.inputs import input_cells
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.registry import find_template
from xlsizer.templates.xlsx.writer import render

G = 9.80665
LIFT = {
    "in_orientation": "vertical",
    "in_mass_kg": 20,
    "in_y_mm": 0,
    "in_drive": "belt",
    "in_pitch_diameter_mm": 100,
    "in_pulley_inertia_kg_m2": 0.001,
    "in_belt_kg_m": 0.2,
    "in_belt_length_mm": 5000,
    "in_max_tooth_force_n": 1200,
    "in_belt_max_tension_n": 2000,
    "in_friction_n": 10,
    "in_gear_ratio": 10,
    "in_rotor_inertia_kg_m2": 2e-4,
    "in_brake_torque_nm": 6,
    "in_max_braking_power_w": 80,
    "in_curve": [[0, 9, 3], [3000, 9, 3]],
    "in_steps": [
        ["lift", 1000, 1, 2, 0],
        ["hand over", 0, None, None, 1],
        ["lower", "auto", 1, 2, 1],
    ],
    "in_loads": [["Box", 30, 0, 0, 200, *[None] * 6, "lift, hand over"]],
}


@pytest.fixture(scope="module")
def sheet():
    books = {}

    def calculate(lang="en", **typed):
        if lang not in books:
            books[lang] = read_workbook(render(find_template("axis"), lang, draft=True))
        calculation = Calculation(books[lang], input_cells(books[lang], typed))
        return calculation.named_value

    return calculate


def test_the_router_s_cut_acts_at_feed_alone(sheet):
    value = sheet()
    assert value("check_verdict") == "OK (1 NOT CHECKED)"
    assert value("out_cycle_time_s") == pytest.approx(12.425)
    # 400 N of cut, 12.6 N of seals and under 7 N of rolling friction, through 0.85.
    assert 412.56 < value("out_peak_torque_nm") * 0.85 * 200 * pi < 419.56
    assert value("out_screw_allowed_rpm") == pytest.approx(0.8 * 2.71e8 * 0.692 * 16.6 / 888**2)
    assert [row[1:4] for row in value("out_parts")[1:3]] == [
        ["HGR20R", 2, 1120],
        ["R20-10K3-FSCDIN", 1, 968],
    ]


def test_a_longer_stroke_is_typed_once_and_whirls_the_screw(sheet):
    value = sheet(
        in_steps=[["feed", 1400, 0.1, 1], ["rapid", "auto", 0.25, 2]],
        in_curve=LIFT["in_curve"],
        in_rotor_inertia_kg_m2=1e-4,
    )
    assert value("check_verdict").startswith("FAIL")
    assert "screw critical speed" in value("out_verdict_note")
    assert "fixed far end" in value("out_advice")
    assert value("out_verdict_note").endswith(value("out_advice"))
    assert value("out_selection_screw") not in ("R20-10K3-FSCDIN", "–")


def test_a_belt_lift_that_carries_its_payload_one_way(sheet):
    value = sheet(**LIFT)
    assert value("check_verdict").startswith("OK")
    # 50 kg at g + 2 and 10 N, on 50 mm; belt and pulleys 0.14 N·m; 10:1; the rotor 0.08 N·m.
    assert value("out_peak_torque_nm") == pytest.approx(
        ((50 * (G + 2) + 10) * 0.05 / 0.9 + 0.14) / 9 + 0.08
    )
    assert value("out_holding_torque_nm") == pytest.approx(50 * G * 0.005)
    _, hand_over, lower = value("out_by_step")[:3]
    assert hand_over[3:7] == ["", "", "", pytest.approx(50 * G)]
    assert lower[4] == pytest.approx(20 * G - 10)
    # An emergency stop on the way down carries no payload, and one on the way up relieves.
    assert value("out_belt_tension_n") == pytest.approx(2 * (50 * (G + 2) + 12))
    assert (value("out_screw_life_h"), value("out_selection_screw")) == ("–", "–")
    assert [row[0] for row in value("out_parts")[2:6]] == ["Belt", "Pulley", "Gearbox", "Motor"]
    assert sheet(**LIFT | {"in_brake_torque_nm": 2})("check_verdict").startswith("FAIL")


def test_with_no_motor_it_says_what_one_must_deliver(sheet):
    value = sheet(in_curve=[[None]], in_rotor_inertia_kg_m2=None)
    assert "NOT CHECKED" in value("check_verdict")
    assert "N·m peak" in value("out_parts")[5][4]


def test_a_load_in_an_unknown_step_is_not_dropped(sheet):
    value = sheet(in_steps=[["cut", 800, 0.1, 1], ["rapid", "auto", 0.25, 2]])
    assert not str(value("check_verdict")).startswith("OK")
    assert "cut, rapid" in value("out_verdict_note")


def test_italian_gives_the_same_figures(sheet):
    english, italian = sheet(), sheet("it")
    for name in ("check_verdict", "out_rms_torque_nm", "out_life_h", "out_selection_screw"):
        assert italian(name) == english(name)


@pytest.mark.parametrize("lang", ["en", "it"])
def test_a_missing_figure_is_asked_for_in_words(sheet, lang):
    value = sheet(lang, in_drive="belt", in_pitch_diameter_mm=60, in_orientation="vertical")
    unchecked = [row[7] for row in value("out_axis_checks") if row[5] == "NOT CHECKED"]
    assert len(unchecked) > 3
    assert "_" not in "".join([*unchecked, value("out_verdict_note")])


@pytest.mark.parametrize(
    ("steps", "reason"),
    [
        ([["feed", 800, None, 1], ["back", "auto", 1, 1]], "needs its speed"),
        ([["lift", 800, 1, 1], ["lower", "auto", 1, 1]], "no such step. The steps are lift, lower"),
    ],
)
def test_a_slip_in_the_steps_is_explained_in_the_sheet_s_words(sheet, steps, reason):
    assert reason in sheet(in_steps=steps)("out_verdict_note")
