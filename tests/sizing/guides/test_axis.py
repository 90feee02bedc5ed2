from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.lookup.blocks import all_blocks, find_block
from xlsizer.errors import NotAvailable, OutOfRange, WrongType
from xlsizer.mechanics.cycle import Load
from xlsizer.mechanics.loads import Pattern
from xlsizer.mechanics.motion import plan_move
from xlsizer.sizing.guides.axis import guide_axis
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.equivalents import equivalents
from xlsizer.sizing.guides.selection import select_guide

G = 9.80665
PLAIN = Block(
    code="T25",
    maker="Test",
    rolling="ball",
    basis_km=50,
    load_rule="sum",
    c_n=20000,
    c0_n=40000,
    m_roll_nm=400,
    length_mm=80,
    width_mm=48,
)
MOVE = plan_move(1000, speed_m_s=1, accel_m_s2=2, dwell_s=0.5)


def duty(*loads, **changes):
    return replace(Duty(loads or [Load(fz_n=-8000)], Pattern(300, 400), MOVE), **changes)


def check(result, name):
    return next(row for row in result.checks if row.name == name)


def test_life_in_km_hours_and_years():
    # 2000 N a block: 10³ x 50 km. A cycle is 2 m in 4 s, so 1.8 km an hour.
    result = guide_axis(PLAIN, duty(hours_per_year=2000))
    assert (result.life_km, result.static_safety) == pytest.approx((50000, 20))
    assert (result.life_h, result.life_years) == pytest.approx((50000 / 1.8, 50000 / 3600))


def test_thk_payload_carried_up_only():
    scale = 9.8 / G
    loads = [
        Load(200 * scale, 0, 50, 150),
        Load(100 * scale, 0, 50, 250),
        Load(100 * scale, 0, 80, 280, when="out"),
    ]
    hsr25 = PLAIN.model_copy(update={"c_n": 19900, "c0_n": 34400})
    creep = plan_move(1000, speed_m_s=0.001, accel_m_s2=0.0001)
    result = guide_axis(hsr25, duty(*loads, orientation="vertical", move=creep, fw=1.2))
    assert result.mean_load_n == pytest.approx(1495.1, abs=0.1)
    assert result.life_km == pytest.approx(68200, abs=50)
    assert result.static_safety == pytest.approx(19.9, abs=0.05)


def test_br_example_as_a_whole_axis():
    move = plan_move(4000, speed_m_s=1, accel_m_s2=0.5)
    lift = Duty([Load(98, 80, 250, 280)], Pattern(300, 500), move, "vertical", fw=1.5)
    result = guide_axis("BR20HA", lift)
    # The catalogue takes g as 9.8 in the inertia force.
    assert result.life_km == pytest.approx(69351.5, rel=1e-5)
    assert result.static_safety == pytest.approx(28.14, abs=0.005)


def test_inertia_presses_the_rear_blocks_while_accelerating():
    # 100 kg x 2 m/s² x 150 mm / (2 x 300 mm) = 50 N
    rows = guide_axis(PLAIN, duty(Load(100, z_mm=150))).per_phase()
    first = {row.phase: row.radial_n - 25 * G for row in rows if row.block == 1}
    expected = [50, 0, -50, 0, -50, 0, 50, 0]
    assert list(first.values()) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("changes", "radial", "lateral"),
    [
        ({"orientation": "overhead"}, -1, 0),
        ({"orientation": "wall"}, 0, -1),
        ({"roll_deg": 60}, 0.5, -(3**0.5) / 2),
        ({"pitch_deg": 60}, 0.5, 0),
    ],
)
def test_orientations(changes, radial, lateral):
    row = guide_axis(PLAIN, duty(Load(4), **changes)).per_phase()[0]
    assert (row.radial_n, row.lateral_n) == pytest.approx((radial * G, lateral * G))


def test_the_most_loaded_block_governs():
    result = guide_axis(PLAIN, duty(Load(x_mm=75, y_mm=100, fz_n=-4000)))
    # 1000 ± 500 ± 500 N
    assert result.governing_block == 3
    assert [row.life_km for row in result.per_block()] == pytest.approx([None, 4e5, 5e4, 4e5])


def test_one_rail_carries_roll_through_the_moment_rating():
    # 500 N + 10 N·m x 40000 / 400
    one_rail = duty(Load(y_mm=20, fz_n=-1000), pattern=Pattern(300, 0, rails=1))
    assert guide_axis(PLAIN, one_rail).mean_load_n == pytest.approx(1500)


def test_a_missing_moment_rating_is_not_dropped():
    with pytest.raises(NotAvailable, match="m_pitch_nm"):
        guide_axis(PLAIN, duty(Load(x_mm=20, fz_n=-1000), pattern=Pattern(0, 400, 2, 1)))


def test_a_share_of_the_travel():
    result = guide_axis(PLAIN, duty(Load(fz_n=-4000), Load(fz_n=-4000, share_pct=25)))
    assert result.mean_load_n == pytest.approx(1000 * (0.75 + 0.25 * 8) ** (1 / 3))
    assert result.peak_load_n == pytest.approx(2000)


@pytest.mark.parametrize(("second_n", "mean"), [(-4000, 2000 * 0.5 ** (1 / 3)), (4000, 1000)])
def test_shares_overlap_in_the_worst_way(second_n, mean):
    halves = Load(fz_n=-4000, share_pct=50), Load(fz_n=second_n, share_pct=50)
    assert guide_axis(PLAIN, duty(*halves)).mean_load_n == pytest.approx(mean)


figures = st.integers(-900, 900)
shared = st.builds(Load, st.integers(1, 50), *[figures] * 6, share_pct=st.integers(2, 99))


@given(st.lists(shared, min_size=1, max_size=3))
def test_the_peak_is_the_worst_of_all_combinations(loads):
    peaks = [
        guide_axis(
            PLAIN,
            duty(
                Load(1),
                *(replace(x, share_pct=100) for x, on in zip(loads, ons, strict=True) if on),
            ),
        ).peak_load_n
        for ons in product((False, True), repeat=len(loads))
    ]
    assert guide_axis(PLAIN, duty(Load(1), *loads)).peak_load_n == pytest.approx(max(peaks))


def test_the_peak_of_shared_loads_uses_the_blocks_own_moment_rating():
    # C0 / M0 = 400 N per N·m, and the steady loads are 10 kN and 10 N·m. The first shared load
    # adds -1000 + 400 x 4 N, the second 1000 - 400 x 2 N, and the third relieves.
    miniature = PLAIN.model_copy(update={"m_roll_nm": 100})
    loads = [
        Load(fz_n=-10000, mx_nm=10),
        Load(fz_n=1000, mx_nm=4, share_pct=50),
        Load(fz_n=-1000, mx_nm=-2, share_pct=50),
        Load(fz_n=100, share_pct=50),
    ]
    result = guide_axis(miniature, duty(*loads, pattern=Pattern(0, 0, 1, 1)))
    assert result.peak_load_n == pytest.approx(14000 + 600 + 200)


def test_many_shared_loads_add_together_and_relieve_apart():
    loads = [Load(fz_n=force_n, share_pct=50) for force_n in [-4000] * 4 + [4000] * 3]
    result = guide_axis(PLAIN, duty(*loads))
    assert result.peak_load_n == pytest.approx(4000)
    assert result.mean_load_n == pytest.approx(1000 * ((4**3 + 3**3) / 2) ** (1 / 3))


def test_a_load_at_rest_counts_for_safety_and_not_for_life():
    result = guide_axis(PLAIN, duty(Load(fz_n=-8000), Load(fz_n=-32000, when="out dwell")))
    assert (result.life_km, result.static_safety) == pytest.approx((50000, 4))


def test_preload_shortens_the_life():
    # Fpr = 1000 N: 1000 x (2000 / 2800 + 1)^1.5
    assert guide_axis(PLAIN, duty(preload_pct=5)).mean_load_n == pytest.approx(2244.53, abs=0.01)


def test_a_short_stroke_doubles_fw():
    result = guide_axis(PLAIN, duty(move=plan_move(159, speed_m_s=0.1, accel_m_s2=1)))
    assert result.life_km == pytest.approx(50000 / 8)
    assert (check(result, "short stroke").verdict, result.fw) == ("OK", 2)
    assert "doubled" in check(result, "short stroke").note


@pytest.mark.parametrize(
    ("part", "changes", "name", "verdict"),
    [
        (PLAIN, {}, "life", "NOT CHECKED"),
        (PLAIN, {"required_life_km": 50000, "fw": 1}, "life", "OK"),
        # Without an fw, the floor's 1.2 leaves 28,935 km.
        (PLAIN, {"required_life_km": 28900}, "life", "OK"),
        (PLAIN, {"required_life_km": 29000}, "life", "FAIL"),
        (PLAIN, {"required_life_km": 1, "required_life_h": 27800, "fw": 1}, "life", "FAIL"),
        (PLAIN, {"required_life_years": 3.1, "fw": 1}, "life", "OK"),
        (PLAIN, {"required_life_years": 3.2, "fw": 1}, "life", "FAIL"),
        (PLAIN, {}, "static safety", "OK"),
        (PLAIN, {"loads": [Load(fz_n=-2e5)]}, "static safety", "FAIL"),
        (PLAIN, {"min_static_safety": 21}, "static safety", "FAIL"),
        # SNC25: C0 36490 N; ISB asks for 2 to 4, with an fc of 0.81.
        ("SNC25", {"loads": [Load(fz_n=-4 * 7300)]}, "static safety", "OK"),
        ("SNC25", {"loads": [Load(fz_n=-4 * 7500)]}, "static safety", "WARN"),
        ("SNC25", {"loads": [Load(fz_n=-4 * 14800)]}, "static safety", "FAIL"),
        (PLAIN, {"loads": [Load(fz_n=-40004)]}, "load under 0.5 C", "FAIL"),
        (PLAIN, {}, "speed", "NOT CHECKED"),
        (PLAIN, {"max_speed_m_s": 0.9}, "speed", "FAIL"),
        ("GH25CA", {}, "temperature", "NOT CHECKED"),
        ("GH25CA", {"temperature_c": 80}, "temperature", "OK"),
        ("GH25CA", {"temperature_c": 81, "max_temp_c": 120}, "temperature", "FAIL"),
        ("GH25CA", {"temperature_c": -11}, "temperature", "FAIL"),
        ("SNC25", {"temperature_c": 110}, "temperature", "FAIL"),
        ("SNC25", {"temperature_c": -60, "max_temp_c": 80}, "temperature", "FAIL"),
        ("SNC25", {"temperature_c": -20}, "temperature", "OK"),
        ("SNC25", {"temperature_c": 100}, "temperature", "OK"),
        ("SNC25", {"temperature_c": 110, "ft": 0.9}, "temperature", "OK"),
        ("SNC25", {"temperature_c": 400, "ft": 0.5}, "temperature", "FAIL"),
        ("SNC25", {"temperature_c": 150, "ft": 0.9, "max_temp_c": 200}, "temperature", "OK"),
        ("BR20HA", {"temperature_c": 20}, "temperature", "OK"),
        ("BR20HA", {"temperature_c": -20}, "temperature", "NOT CHECKED"),
        ("BR20HA", {"temperature_c": 400, "ft": 0.5}, "temperature", "FAIL"),
        (PLAIN, {"temperature_c": 20}, "temperature", "OK"),
        (PLAIN, {"temperature_c": 95}, "temperature", "NOT CHECKED"),
        (PLAIN, {"temperature_c": 400, "ft": 0.5}, "temperature", "FAIL"),
        # NISE allows its oil cartridge 50 °C.
        ("GH25CA E2", {"temperature_c": 51}, "temperature", "FAIL"),
        # 1000 + 300 + 88 mm are needed.
        ("BR25HA 2 L1387", {}, "rail length", "FAIL"),
        ("BR25HA 2 L1388", {}, "rail length", "OK"),
        (PLAIN, {"rail_length_mm": 1380}, "rail length", "OK"),
        (PLAIN, {"rail_length_mm": 1379}, "rail length", "FAIL"),
        ("SNC15", {"rail_length_mm": 4500}, "rail length", "WARN"),
        ("SNC25", {"rail_length_mm": 6000}, "rail length", "OK"),
        ("SNC25", {"rail_length_mm": 6001}, "rail length", "WARN"),
        (PLAIN, {"pattern": Pattern(79, 400)}, "block spacing", "FAIL"),
        (PLAIN, {"pattern": Pattern(90, 400), "fc": 1}, "contact factor", "WARN"),
        (PLAIN, {"pattern": Pattern(300, 47)}, "rail spacing", "FAIL"),
        ("SNC25", {"fw": 1}, "load factor", "WARN"),
        ("GH25CA", {"fw": 1.9, "shocks": True}, "load factor", "WARN"),
        ("SNC25", {"preload": "P2"}, "preload", "WARN"),
        ("SLA35", {}, "catalogue errata", "OK"),
        ("SHS25C", {"preload": "C1"}, "preload", "WARN"),
        ("GHQ25HA", {}, "availability", "WARN"),
    ],
)
def test_checks(part, changes, name, verdict):
    assert check(guide_axis(part, duty(**changes)), name).verdict == verdict


@pytest.mark.parametrize(
    ("build", "name"),
    [
        (lambda: Load(-1), "mass_kg"),
        (lambda: Load(1, share_pct=0.5), "share_pct"),
        (lambda: Load(1, share_pct=1), "share_pct"),
        (lambda: duty(fw=0.5), "fw"),
        (lambda: duty(preload_pct=0.05), "preload_pct"),
        (lambda: guide_axis(PLAIN, duty(Load(10), orientation="vertical")), "no load"),
        (
            lambda: duty(Load(1, when="run"), move=plan_move(10, speed_m_s=1, accel_m_s2=1)).cycle,
            "constant speed",
        ),
    ],
)
def test_impossible_input_is_named(build, name):
    with pytest.raises(OutOfRange, match=name):
        build()


@pytest.mark.parametrize(
    ("code", "changes", "name"),
    [
        ("BR25HA 1 L1500", {}, "blocks_per_rail is 2"),
        ("BR25HA 2 L1500 P Z1 I", {}, "rails is 2"),
        ("BR25HA 2 L1500", {"rail_length_mm": 2000}, "rail_length_mm is 2000"),
        ("BR25HA 2 L1500 P Z3", {"preload_pct": 0}, "preload_pct"),
    ],
)
def test_a_duty_must_agree_with_the_order_code(code, changes, name):
    with pytest.raises(WrongType, match=name):
        guide_axis(code, duty(**changes))


def test_a_corrected_length_shows_where_it_is_used():
    assert "erratum" in check(guide_axis("MW9H", duty()), "short stroke").note
    assert not check(guide_axis("MW9C", duty()), "short stroke").note


@pytest.mark.parametrize("pattern", [Pattern(300, 400), Pattern(0, 0, 1, 1)])
def test_a_selection_is_every_part_that_passes_alone(pattern):
    asked = duty(Load(60, 20, 30, 80), pattern=pattern, fw=2, required_life_km=20000)
    found = select_guide(asked)
    unrated = {block.code for block in found.unrated}
    alone = [
        guide_axis(b, asked) for b in all_blocks() if b.in_production and b.code not in unrated
    ]
    assert {r.block.code: r.life_km for r in found.passing} == pytest.approx(
        {r.block.code: r.life_km for r in alone if r.passes}
    )
    sizes = [result.block.size for result in found.passing]
    assert sizes == sorted(sizes)
    assert {result.block.maker for result in found.passing} == {"ISB", "NISE", "BR", "HIWIN", "THK"}


@pytest.mark.parametrize(
    "wanted",
    [
        {"maker": "BR"},
        {"size": 25},
        {"shape": "flange"},
        {"stainless": True},
        {"rolling": "roller"},
    ],
)
def test_filters(wanted):
    ((field, value),) = wanted.items()
    passing = select_guide(duty(required_life_km=1000), **wanted).passing
    assert {getattr(result.block, field) for result in passing} == {value}


def test_unreleased_parts_stay_out_unless_asked_for():
    def released(**options):
        found = select_guide(duty(required_life_km=1000), **options)
        return {result.block.in_production for result in found.passing}

    assert (released(), released(unreleased=True)) == ({True}, {True, False})


def test_when_nothing_passes_the_strongest_come_nearest():
    found = select_guide(duty(required_life_km=1e12), maker="BR")
    assert not found.passing
    assert found.nearest_misses[0].block.c_n == pytest.approx(12820 * G)


def test_a_failed_temperature_does_not_hide_how_short_the_life_is():
    light = Load(1, 0, 0, 0)
    found = select_guide(duty(light, required_life_km=1e30, temperature_c=150), maker="BR")
    assert found.nearest_misses[0].block.c_n == pytest.approx(12820 * G)


def test_a_selection_needs_a_required_life():
    with pytest.raises(WrongType, match="required_life_km"):
        select_guide(duty())


def test_equivalents_share_the_interface_and_one_basis():
    found = {block.code: c_n for block, c_n in equivalents("SNC25")}
    assert next(iter(found)) == "SNC25"
    assert {"GH25CA", "BR25HB"} <= set(found)
    # A longer hole pattern, a flange, a lower block, and a rail with half the pitch.
    assert not {"SLC25", "SNA25", "GL25CA", "RH25CA"} & set(found)


def test_equivalents_convert_another_basis():
    on_100_km = find_block("SNC25").model_copy(update={"code": "X", "basis_km": 100})
    found = {block.code: c_n for block, c_n in equivalents(on_100_km)}
    assert found["BR25HB"] == pytest.approx(2140 * G / 1.26, rel=1e-3)
