"""Properties of the Easy Rail method."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlsizer.api import easyrail
from xlsizer.api.easyrail import Duty, Load
from xlsizer.catalog.easyrail.lookup import all_sliders, all_slides
from xlsizer.errors import OutOfRange, WrongType

sliders = st.sampled_from(all_sliders())
# Light enough for the smallest slider.
loads = st.builds(
    Load, st.floats(1, 100), st.floats(0, 100), *[st.floats(0, 0.5)] * 3, st.floats(0, 5)
)


@given(sliders, loads, st.lists(st.sampled_from([-1, 1]), min_size=6, max_size=6))
def test_signs_never_cancel(slider, load, signs):
    flipped = Load(*(sign * value for sign, value in zip(signs, load, strict=True)))
    assert easyrail.static_safety(slider, flipped) == easyrail.static_safety(slider, load)


@given(sliders, loads, st.floats(1, 3.5))
def test_halving_the_load_doubles_safety_and_gives_eight_lives(slider, load, fi):
    half = Load(*(value / 2 for value in load[:5]), load.offset_mm)
    z = easyrail.static_safety(slider, load)
    assert easyrail.static_safety(slider, half) == pytest.approx(2 * z)
    assert easyrail.life_km(slider, load, fi) == pytest.approx(100 * (z / fi) ** 3)
    assert easyrail.life_km(slider, half, fi) == pytest.approx(800 * (z / fi) ** 3)


def test_each_rating_alone_gives_safety_1_and_100_km():
    for slider in all_sliders():
        ratings = (slider.c0_radial_n, slider.c0_axial_n, slider.mx_nm, slider.my_nm, slider.mz_nm)
        for name, rating in zip(Load._fields, ratings, strict=False):
            assert easyrail.static_safety(slider, Load(**{name: rating})) == pytest.approx(1)
            assert easyrail.life_km(slider, Load(**{name: rating})) == pytest.approx(100)


@given(sliders, st.floats(0, 300))
def test_an_offset_acts_as_its_moment(slider, offset_mm):
    moment_nm = 100 * offset_mm / 1000
    by_offset = easyrail.static_safety(slider, Load(100, 100, offset_mm=offset_mm))
    by_moment = easyrail.static_safety(slider, Load(100, 100, 0, moment_nm, moment_nm))
    # The smallest moment ratings, 6 and 9 N·m, are rounded by up to 3 %.
    assert by_offset == pytest.approx(by_moment, rel=0.03)


def test_position_factor_against_a_row_of_equal_springs():
    x_mm = np.linspace(-65, 65, 20001)
    shares = 1 / x_mm.size + 40 * x_mm / (x_mm @ x_mm)
    q = 1 / (x_mm.size * shares.max())
    assert easyrail.position_factor("SN28-130", 40) == pytest.approx(q, rel=1e-3)


@given(st.floats(10, 1600), st.floats(100, 80_000))
def test_selection_agrees_with_a_search_of_every_configuration(stroke_mm, radial_n):
    fit = [
        slide
        for slide in all_slides()
        if slide.stroke_mm >= stroke_mm and slide.slider.c0_radial_n >= 2 * radial_n
    ]
    results = easyrail.select(Duty(Load(radial_n), stroke_mm))
    if not fit:
        assert [bool(result.failed) for result in results] == [True] * 5
        return
    assert {result.part.slider for result in results} == {slide.slider for slide in fit}
    assert all(result.part in fit and not result.failed for result in results)
    best = results[0].part
    reachable = [
        s for s in fit if s.slider.length_mm <= s.rail.length_mm / 2 - s.slider.length_constant_mm
    ]
    stuck = [slide for slide in fit if slide.slider not in {other.slider for other in reachable}]
    smallest = min((slide.slider.size, slide.rail.length_mm) for slide in reachable + stuck)
    assert (best.slider.size, best.rail.length_mm) == smallest


def test_no_standard_configuration_fails_a_length_rule():
    verdicts = [
        check.verdict for slide in all_slides() for check in easyrail.length_checks(slide.code)
    ]
    assert (verdicts.count("FAIL"), verdicts.count("WARN")) == (0, 31)


def test_the_python_api_refuses_what_no_cell_can_hold():
    with pytest.raises(OutOfRange, match="my_nm"):
        easyrail.static_safety("SN22-60", Load(100, my_nm=float("nan")))
    with pytest.raises(WrongType, match="travel"):
        Duty(Load(100), travel="up")
    with pytest.raises(WrongType, match="stroke_mm"):
        easyrail.select(Duty(Load(100)))


@pytest.mark.parametrize(
    ("speed_m_s", "fi", "limits"),
    [(0.75, 1.9, [2]), (0.4, 1.1, [1.2]), (0.4, 1.2, []), (0.2, 1, []), (0.75, "auto", [])],
)
def test_a_service_factor_below_the_range_for_the_speed_warns(speed_m_s, fi, limits):
    checks = easyrail.assess(
        "SN28-130", Duty(Load(1500), None, "smooth", speed_m_s=speed_m_s, fi=fi)
    ).checks
    assert [row.limit for row in checks if row.verdict == "WARN"] == limits


@pytest.mark.parametrize(
    ("conditions", "given", "safety", "verdict"),
    [("smooth", None, 1.9, "FAIL"), ("smooth", None, 2.1, "OK"), ("smooth", 1.5, 1.9, "WARN"),
     ("harsh", None, 3.2, "FAIL"), ("harsh", 2, 2.9, "WARN"), ("harsh", 2, 3.1, "OK"),
     ("normal", 1.5, 1.4, "FAIL")],
)  # fmt: skip
def test_static_safety_meets_the_floor_as_well_as_rollons_range(conditions, given, safety, verdict):
    duty = Duty(Load(1980 / safety), None, conditions, given)
    assert easyrail.assess("SN22-60", duty).checks[0].verdict == verdict


def test_a_service_factor_too_kind_for_the_conditions_warns():
    checks = easyrail.assess("SN28-130", Duty(Load(500), None, "harsh", fi=1.5)).checks
    assert [(row.name, row.limit) for row in checks if row.verdict == "WARN"] == [
        ("service factor", 2)
    ]


@pytest.mark.parametrize(
    ("part", "speed_m_s", "name"),
    [("SN22-210-610-850", 0.01, "static safety"), ("SN22-210-610-850", 0.79, "speed"),
     ("SN22-210-210-450", 0.01, "screw access")],
)  # fmt: skip
def test_any_judged_row_can_govern_but_a_length_that_fits(part, speed_m_s, name):
    assert easyrail.assess(part, Duty(Load(500), speed_m_s=speed_m_s)).governing.name == name


@given(st.floats(100, 40_000), st.floats(1, 3), st.sampled_from(["smooth", "normal", "harsh"]))
def test_neither_more_load_nor_a_weaker_slider_turns_a_failure_into_a_pass(
    load_n, more, conditions
):
    def failures(radial_n):
        duty = Duty(Load(radial_n), None, conditions, required_life_km=500)
        sliders = sorted(all_sliders(), key=lambda slider: slider.c0_radial_n)
        return [bool(easyrail.assess(slider, duty).failed) for slider in sliders]

    light, heavy = failures(load_n), failures(load_n * more)
    assert light == sorted(light, reverse=True)
    assert all(before <= after for before, after in zip(light, heavy, strict=True))


def test_an_ordinary_selection_does_not_warn():
    draw = np.random.default_rng(13)
    duties = (
        Duty(Load(radial_n), stroke_mm, speed_m_s=0.3, required_life_km=500)
        for radial_n, stroke_mm in draw.uniform((200, 100), (8000, 1200), (100, 2))
    )
    checks = [check for duty in duties for check in easyrail.select(duty)[0].checks]
    assert {check.name for check in checks if check.verdict == "WARN"} == set()


@pytest.mark.parametrize(
    ("room_mm", "code", "verdict"),
    [(None, "SN28-290-360-690", "OK"), (650, "SN28-290-280-610", "WARN")],
)
def test_a_longer_rail_is_taken_where_it_frees_the_screws_and_fits(room_mm, code, verdict):
    # A 290 mm slider needs 2 x (290 + 40) = 660 mm of rail.
    results = easyrail.select(Duty(Load(500), 229, max_rail_length_mm=room_mm), 28)
    found = next(result for result in results if result.part.slider.length_mm == 290)
    assert (found.part.code, found.verdict.split()[0]) == (code, verdict)
