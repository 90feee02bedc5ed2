"""What the framework promises of any sheet, shown on the sample template."""

import pytest

from xlsizer.functions.cells import CellError
from xlsizer.templates.layout.composer import FIRST_WORKING_ROW
from xlsizer.templates.layout.page import Page
from xlsizer.templates.xlsx.fit import pagination

MASS = 1


def shown(calculation, tab):
    """The texts that formulas show on the printed part of a sheet."""
    return {v for (s, r, c), v in calculation.results.items() if s == tab and r < FIRST_WORKING_ROW}


def test_the_example_gives_what_a_direct_call_gives(sample, calculate, call):
    axis = [["block_spacing_mm", 300], ["rail_spacing_mm", 400], ["stroke_mm", 800]]
    axis += [["speed_m_s", 0.5], ["accel_m_s2", 2], ["fw", 1.5], ["shocks", False]]
    result = calculate(sample)
    direct = call("GUIDE_AXIS", "BR20HA", [[200, 0, 50, 150]], axis, "life_km")
    assert result.named_value("out_life_km") == pytest.approx(direct)
    assert result.named_value("out_length_mm") == 1200
    assert result.named_value("check_verdict").startswith("OK")
    assert not result.errors
    assert not result.doubts


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ({"in_stroke_mm": None}, "Stroke: enter a number above 0."),
        ({"in_stroke_mm": "800"}, "Stroke: enter a number above 0."),
        ({"in_stroke_mm": True}, "Stroke: enter a number above 0."),
        ({"in_stroke_mm": CellError("#N/A")}, "Stroke: enter a number above 0."),
        ({"in_room_mm": " "}, "Room: enter a number above 0."),
        ({"in_speed_m_s": 5.1}, "Speed: enter a number above 0 and not above 5."),
        ({"in_orientation": "*"}, "Mounting: choose an entry of the list."),
        ({"in_fc": "automatic"}, "Contact: enter a number above 0 and not above 1, or auto."),
        ({"in_shocks": None}, "Shocks: choose an entry of the list."),
        ({"in_rails": 3.0}, "Rails: choose an entry of the list."),
        ({"in_stroke_mm": 10.0}, "The stroke is too short."),
        ({"in_loads": {(1, MASS): 5.0}}, "Row 2, x: enter a number."),
        ({"in_loads": {(0, MASS): -5.0}}, "Row 1, Mass: enter a number above 0."),
        ({"in_loads": {(0, n): None for n in range(5)}}, "Fill in at least one row of the table."),
    ],
)
def test_a_bad_input_gives_its_reason_and_no_number(sample, calculate, typed, reason):
    result = calculate(sample, **typed)
    assert result.named_value("check_verdict") == "FAIL"
    assert result.named_value("out_verdict_note") == reason
    assert result.named_value("check_inputs") == f"FAIL: {reason}"
    assert result.named_value("out_length_mm").code == "#N/A"
    assert result.named_value("check_room") == result.named_value("check_guide") == "FAIL"


def test_a_failed_call_shows_the_functions_own_reason(sample, calculate):
    result = calculate(sample, in_part="BR20XX")
    assert result.named_value("check_inputs") == "OK"
    assert result.named_value("check_verdict") == "FAIL"
    assert "BR20XX" in result.named_value("out_verdict_note")
    assert "nearest codes are BR2" in result.named_value("out_verdict_note")


@pytest.mark.parametrize(
    ("room_mm", "verdict"), [(1200.0, "OK"), (1199.9, "FAIL"), (None, "NOT CHECKED")]
)
def test_a_check_against_an_optional_limit(sample, calculate, room_mm, verdict):
    result = calculate(sample, in_room_mm=room_mm)
    assert result.named_value("check_room") == verdict
    assert verdict in result.named_value("check_verdict")
    assert ("Needs: Room." in shown(result, "Axis")) == (room_mm is None)


def test_a_broken_condition_can_be_a_warning(sample, calculate):
    result = calculate(sample, in_speed_m_s=1.2)
    assert result.named_value("check_slow") == "WARN"
    assert result.named_value("check_verdict").startswith("WARN")


@pytest.mark.parametrize("word", ["upright", "verticale", "vertical", "VERTICALE"])
def test_formulas_see_the_value_behind_a_label(sample, calculate, word):
    assert calculate(sample, "it", in_orientation=word).named_value("out_mounting") == "vertical"


def test_an_italian_sheet_shows_italian_and_keeps_its_named_verdicts_in_english(sample, calculate):
    result = calculate(sample, "it", in_room_mm=100.0)
    assert result.named_value("in_orientation") == "in piano"
    assert result.named_value("check_room") == "FAIL"
    texts = shown(result, "Asse")
    assert {"NON OK", "NON VERIFICATO", "in piano", "sicurezza statica"} <= texts
    assert not {"FAIL", "NOT CHECKED", "horizontal", "static safety"} & texts


def test_rows_of_a_list_stand_alone(sample, calculate):
    # C is 1450 kgf: (1450 / 145)^3 x 50 = 50000 km, and an eighth of that with fw = 2.
    good = calculate(sample)
    lives = [row[0] for row in good.named_value("out_many_axes_life_km")]
    assert lives == [pytest.approx(50000), pytest.approx(6250), "", ""]
    assert good.named_value("check_many_verdict") == "OK"
    assert calculate(sample, in_many_required_km=7000.0).named_value("check_many_verdict") == "FAIL"

    bad = calculate(sample, in_many_axes={(2, 0): "Z"})
    lives = [row[0] for row in bad.named_value("out_many_axes_life_km")]
    assert lives.pop(2).code == "#N/A"
    assert lives == [pytest.approx(50000), pytest.approx(6250), ""]
    assert bad.named_value("check_many_verdict") == "FAIL"
    assert bad.named_value("out_many_verdict_note").startswith("Row 3, Block: ")


@pytest.mark.parametrize(
    ("rows", "pages", "is_shrunk"), [(30, 1, False), (42, 1, True), (60, 2, False)]
)
def test_a_few_rows_too_many_shrink_the_print_rather_than_take_a_page(rows, pages, is_shrunk):
    # 1190 pixels go on A4 at 87 %, so a page holds 38 rows of 15 points.
    page = Page("tab", [1190], last_printed_row=rows)
    margins, breaks = pagination(page, dict.fromkeys(range(1, rows + 1), 15))
    assert (len(breaks) + 1, margins["left"] > 0.5) == (pages, is_shrunk)
