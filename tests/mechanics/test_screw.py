from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlsizer.errors import OutOfRange
from xlsizer.mechanics import screw

STEEL_PA = 206e9


@pytest.mark.parametrize(
    ("fixing", "mode_root", "effective_length"),
    [
        ("fixed-free", 1.8751, 2),
        ("supported-supported", pi, 1),
        ("fixed-supported", 3.9266, 0.6992),
        ("fixed-fixed", 4.7300, 0.5),
    ],
)
def test_the_constants_agree_with_beam_theory_and_euler(fixing, mode_root, effective_length):
    d, span = 0.02, 1.5
    rigidity, kg_per_m = STEEL_PA * pi * d**4 / 64, 7850 * pi * d**2 / 4
    rpm = (mode_root / span) ** 2 * sqrt(rigidity / kg_per_m) * 30 / pi
    euler_n = pi**2 * rigidity / (effective_length * span) ** 2
    assert screw.critical_speed_rpm(20, 1500, fixing, share=1) == pytest.approx(rpm, rel=0.003)
    assert 0.979 < screw.buckling_load_n(20, 1500, fixing, share=1) / euler_n < 1.003


@pytest.mark.parametrize(
    ("fixing", "supports", "rpm", "load_n"),
    [
        ("fixed-fixed", 0, 0.8 * 27.4 * 200 / 9, 0.5 * 40 * 1600 / 9),
        ("fixed-fixed", 1, 0.8 * 18.9 * 200 / 2.25, 0.5 * 20 * 1600 / 2.25),
        ("fixed-supported", 1, 0.8 * 12.1 * 200 / 2.25, 0.5 * 10 * 1600 / 2.25),
        ("fixed-fixed", 2, 0.8 * 12.1 * 200, 0.5 * 10 * 1600),
    ],
)
def test_the_weakest_span_between_supports_governs(fixing, supports, rpm, load_n):
    assert screw.critical_speed_rpm(20, 3000, fixing, supports) == pytest.approx(rpm)
    assert screw.buckling_load_n(20, 3000, fixing, supports) == pytest.approx(load_n)


def test_a_short_screw_is_limited_by_stress():
    assert screw.buckling_load_n(20, 100, "fixed-fixed") == pytest.approx(147 * 314.159, rel=1e-5)


def test_supports_cannot_help_a_free_end():
    with pytest.raises(OutOfRange, match="supports"):
        screw.critical_speed_rpm(20, 1000, "fixed-free", 1)


def test_inertia_is_an_eighth_of_mass_times_diameter_squared():
    # 20 mm x 1 m of steel weighs 2.4662 kg.
    assert screw.inertia_kg_m2(20, 1000) == pytest.approx(2.4662 * 0.02**2 / 8, rel=1e-4)


def test_misumi_bss1520():
    assert screw.life_hours(4400, 250, 2118, 1.2) == pytest.approx(24824, rel=2e-4)


def test_each_direction_is_averaged_over_the_whole_travel():
    # Forward: (400³ x 100 + 100³ x 400) / 1000 = 6.8e6; backward: 200³ x 500 / 1000 = 4e6.
    assert screw.mean_axial_load_n([400, 100, -200], [100, 400, 500]) == pytest.approx(
        6.8e6 ** (1 / 3)
    )


@given(st.lists(st.tuples(st.integers(-9999, 9999), st.integers(1, 999)), min_size=1, max_size=8))
def test_the_mean_has_no_favoured_direction_and_carries_at_least_half_the_damage(steps):
    loads, distances = zip(*steps, strict=True)
    mean = screw.mean_axial_load_n(loads, distances)
    damage = sum(abs(load) ** 3 * distance for load, distance in steps) / sum(distances)
    assert screw.mean_axial_load_n([-load for load in loads], distances) == pytest.approx(mean)
    assert 0.4999 * damage <= mean**3 <= 1.0001 * damage


@given(
    st.floats(5, 80),
    st.floats(100, 6000),
    st.sampled_from(["supported-supported", "fixed-supported", "fixed-fixed"]),
    st.integers(0, 5),
)
def test_scaling_and_one_more_support(diameter, span, fixing, supports):
    for limit, when_doubled in ((screw.critical_speed_rpm, 0.5), (screw.buckling_load_n, 4)):
        base = limit(diameter, span, fixing, supports)
        assert limit(2 * diameter, 2 * span, fixing, supports) == pytest.approx(when_doubled * base)
        assert limit(diameter, span, fixing, supports + 1) >= base


def test_both_flanks_wear():
    # Each flank alone: 1000 N over half the travel lasts 2 x (10000 / 1000)³ million turns.
    load_n = screw.life_load_n([1000, -1000], [1, 1])
    assert screw.life_revolutions(10000, load_n) == pytest.approx(2e9 * 2**-0.9)
    assert screw.life_load_n([1000, 1000], [1, 1]) == pytest.approx(1000)


def test_preload_loads_both_flanks_until_one_lifts_off():
    # 200 (1 + 300 / 565.69)^1.5 = 378.63
    pushing, other = screw.flank_loads_n([300, 565.68, 600], 200)
    assert pushing == pytest.approx([378.63, 565.68, 600], abs=0.01)
    assert other == pytest.approx([78.63, 0, 0], abs=0.01)


@given(st.floats(-5000, 5000), st.floats(0, 1000), st.floats(0, 1000))
def test_the_flanks_balance_the_load_and_preload_never_lengthens_life(load, preload, more):
    pushing, other = screw.flank_loads_n([load], round(preload))
    assert pushing - other == pytest.approx([load], abs=1e-6)
    lighter = screw.life_load_n([load], [1], round(preload))
    assert screw.life_load_n([load], [1], round(preload + more)) >= lighter * (1 - 1e-9)
