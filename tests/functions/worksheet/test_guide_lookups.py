"""Expected values are read from the catalogues, or worked by hand from them."""

import pytest

from xlsizer.catalog.lookup.blocks import all_blocks

KGF = 9.80665


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (("CONTACT_FACTOR", "br", 3), 0.72),
        (("CONTACT_FACTOR", "SNC25", 5), 0.61),
        (("LOAD_FACTOR", "ISB", "15 m/min"), 1.5),
        # 60 m/min is in ISB's fastest band, and in BR's middle one.
        (("LOAD_FACTOR", "ISB", 1), 3.5),
        (("LOAD_FACTOR", "BR", 1), 2.0),
        (("LOAD_FACTOR", "ISB", 1.5, "low"), 2.0),
        (("LOAD_FACTOR", "NISE", 1.5, "low"), 1.5),
        (("RELIABILITY_FACTOR", 99), 0.21),
        (("RELIABILITY_FACTOR", 97.5), (0.44 + 0.33) / 2),
        (("MIN_STATIC_SAFETY", "NISE", None, True), 7),
        (("MIN_STATIC_SAFETY", "BR", False, False), 1.3),
        (("MIN_STATIC_SAFETY", "ISB", None, None, "low"), 2),
        (("PRELOAD_FORCE", "BR20HA", "z2"), 0.05 * 1450 * KGF),
        (("PRELOAD_FORCE", "GH25CA", "ZA"), 0.07 * 34900),
        (("BLOCK_STIFFNESS", "RH25CA", "ZA"), 954),
        (("SEAL_DRAG", "BR25HA", 4), 4 * 0.35 * KGF),
        (("FRICTION_FORCE", "SNC25", 8000), 0.005 * 8000 + 4 * 4.4),
        (("FRICTION_FORCE", "GH25CA", 8000, 2, None, 3), 0.004 * 8000 + 6),
        (("RAIL_LENGTH", "SNC25", 17), 16 * 60 + 40),
        (("RAIL_LENGTH", "SNC45", 10, 30), 9 * 105 + 60),
        (("RAIL_HOLES", "SNC25", 1000, "holes"), 17),
        (("RAIL_HOLES", "SNC25", 965, "end_mm"), (965 - 15 * 60) / 2),
        (("RAIL_HOLES", "SNC20", 990, "end_mm"), (990 - 16 * 60) / 2),
        (("RAIL_HOLES", "SNC15", 4001, "pieces"), 2),
        (("RAIL_HOLES", "SNC25", 6000, "pieces"), 1),
        (("RAIL_HOLES", "SNC25", 6001, "pieces"), 2),
        # 800 + 300 + 84 = 1184 mm, and 20 pitches + 40 is the next length.
        (("RAIL_FOR_STROKE", "SNC25", 800, 300, None, None, None, "length_mm"), 1240),
        (("MOUNTING_TOLERANCES", "SNC25", "P2", None, None, "parallelism_um"), 22),
        (("MOUNTING_TOLERANCES", "BR30HA", "Z3", None, None, "rail_height_um"), 80),
        (("MOUNTING_TOLERANCES", "RH25CA", "ZA", 400, None, "rail_height_um"), 1.7e-4 * 400e3),
        (("MOUNTING_TOLERANCES", "RH25CA", "ZA", 400, 200, "block_height_along_um"), 8.4),
        (("GUIDE_ACCURACY", "SNC25", "H", None, "height_upper_mm"), 0.04),
        (("GUIDE_ACCURACY", "SNC25", "P", 1000, "parallelism_um"), 9),
        (("BOLT_TORQUE", "SNC25", "aluminium"), 6.86),
        (("BOLT_TORQUE", "GH25CA"), 13),
        (("RELUBRICATION", "GH25HA", None, None, "quantity_cm3"), 1.0),
        (("RELUBRICATION", "BR20HA", "self", 0.5, "interval_h"), 1200 / 1.8),
        (("LIFE_KM", "RH25CA", 2770), 100 * 10 ** (10 / 3)),
        (("LIFE_KM", 14700, 1470, None, None, None, None, 95), 50000 * 0.62),
        (("MOMENT_SAFETY", "GH25CA", -60, "roll"), 7),
        (("EQUIVALENT_LOAD", "BR20HA", -100, 50, "2.2 kgm"), 150 + 256 * KGF),
        (("MEAN_LOAD_BY_SPEED", [[100, 200]], [[2, 1]], [[1, 2]]), 100 * 4.5 ** (1 / 3)),
        (("MOTION_PROFILE", 1000, 1, None, 2, None, None, None, 0.5, "mean_speed_m_s"), 0.5),
    ],
)
def test_values(call, formula, expected):
    assert call(*formula) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "code", "words"),
    [
        (("CONTACT_FACTOR", "NISE", 2), "#N/A", "NISE catalogue gives no contact factor"),
        (("CONTACT_FACTOR", "Acme", 2), "#N/A", "ISB"),
        (("RELIABILITY_FACTOR", 0.95), "#NUM!", "reliability_pct"),
        (("PRELOAD_FORCE", "SNC25", "ZA"), "#N/A", "P0, P1, P2"),
        (("FRICTION_FORCE", "GH25CA", 8000), "#N/A", "seal_drag_n"),
        (("RAIL_LENGTH", "SNC25", 10, 2), "#NUM!", "end_mm"),
        (("RAIL_HOLES", "SNC25", 50), "#NUM!", "length_mm"),
        (("RAIL_FOR_STROKE", "SNC25", 800, 50), "#NUM!", "block_spacing_mm"),
        (("MOUNTING_TOLERANCES", "RH25CA", "ZA", None, None, "rail_height_um"), "#N/A", "output"),
        (("BOLT_TORQUE", "GH25CA", "aluminium"), "#N/A", "aluminium"),
        (("RELUBRICATION", "SNC25"), "#N/A", "ISB"),
        (("LIFE_KM", "HDH25HA", 1000), "#N/A", "c_n"),
        (("LIFE_KM", "GH25CX", 1000), "#N/A", "GH25CA"),
        (("LIFE_KM", "GH25CA", 1000, *[None] * 5, "roller"), "#VALUE!", "rolling"),
        (("LIFE_KM", "GH25CA", 1000, *[None] * 6, 100), "#NUM!", "basis_km"),
        (("MOMENT_SAFETY", "GH25CA", 60), "#VALUE!", "axis"),
        (
            ("BLOCK_LOADS", [[0, 0, -1, 0, 0, 0]], 9, 9, *[None] * 4, "BR25HA 1 L500"),
            "#VALUE!",
            "code",
        ),
        (("BLOCK_LOADS", [[0, 0, -100, 0, 20, 0]], 200, 0, 1), "#VALUE!", "part"),
    ],
)
def test_errors(call, formula, code, words):
    error = call(*formula)
    assert error.code == code
    assert words in error.reason


LOADS = [[None, 0, 0, 0, 0, 0, "-8 kN"]]
AXIS = [
    ["block_spacing_mm", 300],
    ["Rail spacing mm", "0,4 m"],
    [None, None],
    ["stroke_mm", 1000],
    ["speed_m_s", "60 m/min"],
    ["accel_m_s2", 2],
    ["fw", 1.5],
]


def test_guide_axis_views(call):
    life_km = (26480 / 3000) ** 3 * 50
    assert dict(call("GUIDE_AXIS", "SNC25", LOADS, AXIS))["life_km"] == pytest.approx(life_km)
    assert call("GUIDE_AXIS", "SNC25", LOADS, AXIS, "blocks")[3][:3] == pytest.approx(
        [4, 2000, 2000]
    )
    assert call("GUIDE_AXIS", "SNC25", LOADS, AXIS, "phases")[1] == ["out run", 500, *[2000] * 4]
    assert len(call("GUIDE_AXIS", "SNC25", LOADS, AXIS, "loads")) == 32
    # At 60 m/min ISB asks for an fw of 2 or more.
    checks = call("GUIDE_AXIS", "SNC25", LOADS, AXIS, "checks")
    assert call("VERDICT", checks) == "WARN (3 NOT CHECKED)"


def test_a_spacing_is_needed_only_between_several(call):
    single = [["rails", 1], ["blocks_per_rail", 1], *AXIS[2:]]
    assert call("GUIDE_AXIS", "SNC25", LOADS, single, "peak_load_n") == pytest.approx(8000)
    assert "rail_spacing_mm is required" in call("GUIDE_AXIS", "SNC25", LOADS, single[1:]).reason


def test_a_setting_beside_another_is_not_taken_for_a_comment(call):
    axis = [[*row, None, None] for row in AXIS[:-1]]
    commented, beside = ["fw", 1.5, "fw", "load factor"], ["fw", 1.5, "fc", 0.81]
    assert call("GUIDE_AXIS", "SNC25", LOADS, [*axis, commented], "fw") == 1.5
    assert "fc in a further" in call("GUIDE_AXIS", "SNC25", LOADS, [*axis, beside]).reason


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        # (1027 - 16 x 60) / 2 = 33.5 mm
        (("RAIL_HOLES", "SNC25", 1027), "at most 30 mm"),
        (("RELUBRICATION", "BR20HA", "oil", 1.1), "up to 1 m/s"),
        (("RELUBRICATION", "GH45CA", "self"), "used 18.5"),
        (("GUIDE_ACCURACY", "GH20CA", "SP"), "used -0.015 mm"),
        (("MOUNTING_TOLERANCES", "RH25CA", "ZA"), "headed mm"),
        (("MOUNTING_TOLERANCES", "BR15HA", "Z1"), "two values for size 15"),
    ],
)
def test_a_summary_notes_what_its_figures_rest_on(call, formula, words):
    assert words in dict(call(*formula))["notes"]


def test_a_failed_part_is_never_the_first_row_of_a_selection(call):
    rows = call("SELECT_GUIDE", LOADS, [*AXIS, ["required_life_km", 1e12]])
    assert rows[1][0] == "none passes"
    assert [(row[3][:4], row[7]) for row in rows[2:-1]] == [("FAIL", "life")] * 5


def test_a_selection_closes_with_the_blocks_that_lack_the_preload_class(call):
    axis = [*AXIS, ["required_life_km", 1000], ["preload", "P1"]]  # a class of ISB alone
    of_br = sum(block.maker == "BR" and block.in_production for block in all_blocks())
    for max_rows in (None, 4, 2):
        _, *parts, last = call("SELECT_GUIDE", LOADS, axis, *[None] * 6, max_rows)
        assert {row[1] for row in parts} == {"ISB"}
        assert max_rows in (None, len(parts) + 1)
        assert (last[0], last[3]) == ("left out", "NOT CHECKED")
        assert last[-1].startswith(f"no such preload class: {of_br} BR, ")
    _, best = call("SELECT_GUIDE", LOADS, axis, *[None] * 6, 1)
    assert best[1] == "ISB"
    assert "no such preload class" in best[-1]


def test_a_selection_closes_with_the_blocks_that_lack_a_figure(call):
    axis = [*AXIS, ["required_life_km", 1000]]
    unrated = [block for block in all_blocks() if block.c_n is None]
    last = call("SELECT_GUIDE", LOADS, axis, *[None] * 5, True)[-1]
    assert last[-1] == f"figures missing: {len(unrated)} {unrated[0].maker}"
    assert "left out" not in str(call("SELECT_GUIDE", LOADS, axis, "BR"))
