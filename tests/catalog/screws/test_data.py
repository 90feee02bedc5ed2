import re
from itertools import combinations

import pytest

from xlsizer.catalog.errata import read_errata
from xlsizer.catalog.lookup.drives import find_screw
from xlsizer.catalog.screws.data import bearings_for, builtin_bearings, builtin_screws, find_bearing
from xlsizer.errors import NotAvailable

SCREWS = list(builtin_screws().values())


def spelled(screw):
    diameter, lead, circuits = re.match(r"R(\d+)-([\d.]+)[KTB](\d)", screw.code).groups()
    return float(diameter), float(lead), int(circuits)


def test_every_printed_part_is_there():
    assert [sum(s.series == series for s in SCREWS) for series in ("rolled", "peeled")] == [37, 22]
    assert len(builtin_bearings()) == 15
    assert {screw.edition for screw in SCREWS} == {"BS-08-2-EN-1704-K"}


def test_a_screw_s_figures_agree_with_its_code_and_with_each_other():
    for screw in SCREWS:
        assert spelled(screw)[:2] == (screw.diameter_mm, screw.lead_mm), screw.code
        assert 0.87 <= screw.outer_mm / screw.diameter_mm <= 1.01, screw.code
        assert 0.77 < screw.root_mm / screw.outer_mm < 0.96, screw.code
        assert 1.3 < screw.c0a_n / screw.ca_n < 4.6, screw.code
        assert screw.nut_diameter_mm > 1.3 * screw.outer_mm, screw.code
        assert screw.nut_length_mm > screw.lead_mm, screw.code


def test_the_static_rating_grows_as_the_circuits_unless_an_erratum_doubts_it():
    pairs = [
        pair
        for pair in combinations(SCREWS, 2)
        if len({(s.series, s.lead_mm, s.root_mm, s.nut_diameter_mm) for s in pair}) == 1
    ]
    assert len(pairs) == 8
    for first, second in pairs:
        each = [screw.c0a_n / spelled(screw)[2] for screw in (first, second)]
        assert (each[0] == pytest.approx(each[1], rel=0.05)) != bool(second.errata), second.code


def test_a_bearing_is_allowed_less_than_its_ratings_and_fits_under_the_thread():
    for bearing in builtin_bearings().values():
        assert bearing.max_axial_n < bearing.ca_n < bearing.c0a_n
        assert int(bearing.code[2:]) == bearing.bore_mm < bearing.screw_diameter_mm


def test_each_erratum_of_a_part_gives_the_figure_in_use():
    parts = {part.code: part for part in (*SCREWS, *builtin_bearings().values())}
    for erratum in read_errata(SCREWS[0].folder):
        if erratum.field:
            assert getattr(parts[erratum.item], erratum.field) == float(erratum.used)


def test_size_12_bearings_need_a_shaft_of_15_5_mm():
    assert bearings_for(find_screw("R16-05T3-FSIDIN"))[0].code == "EK12"
    assert bearings_for(find_screw("R16-10K3-FSCDIN"))[0].code == "EK10"


def test_an_unknown_code_names_the_nearest():
    with pytest.raises(NotAvailable, match="R25-10K4-FSCDIN"):
        find_screw("R25-10K3-FSCDIN")
    with pytest.raises(NotAvailable, match="BK25"):
        find_bearing("BK20")


def test_screws_and_bearings_are_parts_like_any_other(call):
    assert call("PART_DATA", "r20-10k3 fscdin", "root_mm") == 16.6
    assert call("PART_DATA", "BK25", "max_axial_n") == 7000
    assert len(call("PART_LIST", None, "screw", "HIWIN")) == 1 + len(SCREWS)
    assert "R25-10K4-FSCDIN" in call("PART_DATA", "R25-10K3-FSCDIN", "ca_n").reason
