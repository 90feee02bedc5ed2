"""The Easy Rail workbook against the catalogue's formulas and its order code example."""

import pytest

from xlsizer.templates.definitions.rollon import TEMPLATES

# SN28-210, as printed.
C0_RAD, C0_AX, MX, MY, MZ = 12180, 8526, 98, 298, 426
SHEETS = ("", "life_", "configuration_", "selection_")


@pytest.fixture
def slide(calculate):
    return lambda **typed: calculate(TEMPLATES[0], **typed).named_value


def verdicts(value):
    return [value(f"check_{sheet}verdict").partition(" (")[0] for sheet in SHEETS]


def test_the_example_by_hand(slide):
    value = slide()
    used = 1200 / C0_RAD + 200 / C0_AX + 4 / MX + 10 / MZ
    life_km = 100 * (1 / (used * 2)) ** 3
    assert value("out_static_safety") == pytest.approx(1 / used)
    assert sum(row[4] for row in value("out_terms")) == pytest.approx(used)
    assert value("out_life_equivalent_load_n") == pytest.approx(used * C0_RAD)
    assert value("out_life_km") == pytest.approx(life_km)
    assert value("out_life_h") == pytest.approx(life_km * 1000 / (1.2 * 2 * 60))
    assert value("out_life_cage_slip_force_n") == pytest.approx(0.1 * used * C0_RAD)
    assert value("out_life_precision_mm") == pytest.approx(600**0.5 / 300)
    assert value("out_configuration_mass_kg") == pytest.approx(0.210 * 1.5 + 0.850 * 1.0)
    assert verdicts(value) == ["OK"] * 4


def test_an_offset_counts_once_on_every_sheet_and_warns(slide):
    value = slide(in_offset_mm=-7.0, in_my_nm=-5.0, in_life_required_km=500.0)
    q = 1 / (1 + 6 * 7 / 210)
    used = (1200 / C0_RAD + 200 / C0_AX) / q + 4 / MX + 5 / MY + 10 / MZ
    life_km = 100 * (1 / (used * 2)) ** 3
    safety_row, life_row, *_ = value("out_configuration_slide")
    listed = next(row for row in value("out_selection_slides") if row[0] == "SN28-210-600-850")
    assert [value("out_static_safety"), safety_row[1], listed[2]] == pytest.approx([1 / used] * 3)
    assert [value("out_life_km"), life_row[1], listed[3]] == pytest.approx([life_km] * 3)
    assert verdicts(value) == ["WARN"] * 4


def test_the_catalogue_s_order_code(slide):
    value = slide(in_part="SN22-210", in_life_stroke_mm=610.0)
    assert value("out_configuration_order_code") == "SN22-210-610-850"
    assert value("out_configuration_min_rail_length_mm") == 210 + 610 + 30


def test_harsh_conditions_and_hours_raise_the_demands(slide):
    value = slide(in_conditions="harsh", in_life_required_h=10000.0)
    assert (value("out_required_safety"), value("out_life_fi_used")) == (3.5, 3.5)
    assert value("out_life_required_travel_km") == pytest.approx(10000 * 60 * 2 * 1.2 / 1000)
    assert verdicts(value) == ["OK", "FAIL", "FAIL", "OK"]


def test_factors_below_the_catalogue_s_range_warn(slide):
    value = slide(in_min_static_safety=1.2, in_life_fi=1.2)
    assert verdicts(value)[:2] == ["WARN", "WARN"]


def test_the_floor_of_every_maker_holds_in_smooth_conditions(slide):
    # A safety of 1.74: enough for Rollon's 1.5, but not for the floor of 2.
    load = {"in_conditions": "smooth", "in_radial_n": 5950.0, "in_life_required_km": 1.0}
    value = slide(in_min_static_safety="auto", in_life_fi="auto", **load)
    assert (value("out_required_safety"), value("out_life_fi_used")) == (2, 1.5)
    assert verdicts(value)[:3] == ["FAIL"] * 3
    given = slide(in_min_static_safety=1.5, **load)
    assert [given("check_safety_in_range"), given("check_configuration_slide")] == ["WARN"] * 2


def test_a_service_factor_under_the_floor_for_the_speed_warns(slide):
    value = slide(in_conditions="smooth", in_life_fi=1.1)
    assert verdicts(value)[1:3] == ["WARN", "WARN"]


@pytest.mark.parametrize(
    "typed", [{"in_life_travel": "vertical"}, {"in_life_speed_m_s": 0.9, "in_life_fi": 2.0}]
)
def test_no_slide_is_chosen_for_a_use_that_rollon_forbids(slide, typed):
    value = slide(**typed)
    assert verdicts(value) == ["OK", "FAIL", "FAIL", "FAIL"]
    assert value("out_selection_order_code") == "none passes"


def test_an_overloaded_slider_has_no_life_but_a_larger_one_is_found(slide):
    value = slide(in_radial_n=13000.0, in_life_required_km=100.0)
    assert verdicts(value) == ["FAIL", "FAIL", "FAIL", "OK"]
    assert "so it has no life" in value("out_life_verdict_note")


def test_a_stroke_too_long_for_the_slider_names_its_longest(slide):
    value = slide(in_life_stroke_mm=1400.0)
    assert "1080 mm" in value("out_configuration_verdict_note")
    assert value("out_selection_order_code") == "SN43-290-1470-1810"


def test_a_bad_load_is_named_on_every_sheet(slide):
    value = slide(in_radial_n=None)
    assert verdicts(value) == ["FAIL"] * 4
    assert all("Radial force" in value(f"out_{sheet}verdict_note") for sheet in SHEETS)
