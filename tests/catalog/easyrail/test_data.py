"""The Easy Rail data agree with themselves, and codes are read as people type them."""

from itertools import pairwise

import pytest

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.easyrail import lookup as easyrail
from xlsizer.catalog.easyrail import parts as easyrail_parts
from xlsizer.catalog.errata import read_errata
from xlsizer.errors import NotAvailable

SLIDERS = easyrail.all_sliders()
STANDARD = easyrail.standard_configurations()
K_MM = {22: 30, 28: 40, 35: 50, 43: 50, 63: 80}


def test_counts():
    assert (len(SLIDERS), len(easyrail.all_rails()), len(STANDARD)) == (34, 72, 262)


def test_every_standard_configuration_is_a_slider_in_a_listed_rail():
    assert {slide.code for slide in easyrail.all_slides()} == {row.code for row in STANDARD}


def test_standard_lengths_add_up_and_keep_the_stroke_under_seven_sliders():
    for row in STANDARD:
        assert row.rail_length_mm == row.slider_length_mm + row.stroke_mm + K_MM[row.size]
        assert row.stroke_mm <= 7 * row.slider_length_mm
        lengths = f"{row.slider_length_mm}-{row.stroke_mm}-{row.rail_length_mm}"
        assert row.code == f"SN{row.size}-{lengths}"


def test_the_errata_name_exactly_the_configurations_that_hide_a_screw():
    hidden = {r.code for r in STANDARD if r.slider_length_mm > r.rail_length_mm / 2 - K_MM[r.size]}
    errata = [e for e in read_errata(easyrail.folder()) if e.field == "screw_access"]
    assert {code for erratum in errata for code in erratum.item.split(";")} == hidden
    assert len(hidden) == 31


def test_holes_fill_each_slider_and_rail():
    for piece in (*SLIDERS, *easyrail.all_rails()):
        assert 2 * piece.end_mm + (piece.holes - 1) * piece.pitch_mm == piece.length_mm


@pytest.mark.parametrize("slider", SLIDERS, ids=lambda slider: slider.code)
def test_ratings_are_those_of_a_uniform_row_of_balls(slider):
    n_per_mm = {22: 33, 28: 58, 35: 75, 43: 107, 63: 200}[slider.size]
    assert slider.c0_radial_n == n_per_mm * slider.length_mm
    assert slider.c0_axial_n == pytest.approx(0.7 * slider.c0_radial_n)
    # Moments are printed to the nearest N·m.
    assert slider.mz_nm == pytest.approx(slider.c0_radial_n * slider.length_mm / 6000, abs=0.51)
    assert slider.my_nm == pytest.approx(slider.c0_axial_n * slider.length_mm / 6000, abs=0.51)
    assert 0.26 < 1000 * slider.mx_nm / slider.c0_radial_n / slider.size < 0.30


def test_roll_rating_grows_with_length():
    for shorter, longer in pairwise(SLIDERS):
        assert shorter.size < longer.size or shorter.mx_nm < longer.mx_nm


def test_no_two_codes_are_alike_without_their_hyphens():
    parts = (*SLIDERS, *easyrail.all_slides(standard_only=False))
    assert len({normalise(part.code) for part in parts}) == len(parts)
    assert all(easyrail.find_part(normalise(part.code).lower()) == part for part in parts)


@pytest.mark.parametrize("typed", ["SN22-210-610-850", " sn 22 210 610 850", "SN22–210–610–850"])
def test_the_catalogues_order_code_example(typed):
    slide = easyrail.find_part(typed)
    assert (slide.slider.length_mm, slide.stroke_mm, slide.rail.length_mm) == (210, 610, 850)
    assert slide.standard


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("SN22-210-600-850", "is 840, not 850; the nearest codes are SN22-210-610-850"),
        ("SN22-210-600-840", "no SN22 rail for this slider is 840 mm long"),
        ("SN22-211", "nearest codes are SN22-210"),
        ("SN22", "nearest codes are SN22-"),
    ],
)
def test_an_unknown_code_says_why(typed, reason):
    with pytest.raises(NotAvailable, match=reason):
        easyrail.find_part(typed)


def test_fields_of_a_slider_and_of_an_order_code():
    slider = easyrail_parts.part_fields(easyrail.find_part("SN22-210"))
    assert (slider["c_n"], slider["c0_axial_n"], slider["basis_km"]) == (6930, 4851, 100)
    assert (slider["mass_kg"], slider["notes"]) == (0.21, "")
    slide = easyrail_parts.part_fields(easyrail.find_part("SN22-210-210-450"))
    assert slide["mass_kg"] == 0.525  # 210 mm x 1.0 g/mm + 450 mm x 0.7 g/mm
    assert (slide["rail_length_mm"], slide["rail_holes"]) == (450, 6)
    assert "fixing screw" in slide["notes"]
    assert (
        "not a standard"
        in easyrail_parts.part_fields(easyrail.find_part("SN22-210-50-290"))["notes"]
    )


def test_codes_are_told_from_other_makers():
    assert easyrail.is_easyrail_code("sn 22-999")
    assert not easyrail.is_easyrail_code("SNC25")
