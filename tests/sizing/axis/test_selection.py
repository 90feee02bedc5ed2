"""SELECT_AXIS, held against AXIS_CHECK."""

import pytest

from xlsizer.catalog.locations import project_folder
from xlsizer.catalog.lookup.drives import all_screws

AXIS = {
    "block_spacing_mm": 200,
    "rail_spacing_mm": 300,
    "screw_span_mm": "auto",
    "fixing": "fixed-supported",
    "required_life_h": 20000,
}
LOADS = [[60, 0, 0, 100, *[0] * 6, "always"], [0, 0, 0, 250, -900, *[0] * 5, "feed run"]]
STEPS = [["feed", 1200, 0.1, 1, 0], ["rapid", -1200, 0.4, 2, 1]]
MOTORS = """\
code,maker,rotor_inertia_kg_m2,rated_torque_nm,max_torque_nm,max_speed_rpm
LARGE,Example,4e-4,9,27,3000
SMALL,Example,3e-5,0.6,1.9,3000
MEDIUM,Example,1e-4,3.2,9.6,3000
"""


@pytest.fixture
def select(call):
    def run(settings, steps=STEPS, max_rows=None):
        header, *rows = call("SELECT_AXIS", [*map(list, settings.items())], LOADS, steps, max_rows)
        return [dict(zip(header, row, strict=True)) for row in rows]

    return run


def test_every_screw_that_passes_alone_is_offered_smallest_first(select, axis):
    kept = AXIS | {"guide": "HGH20CA"}
    rows = select(kept, max_rows=100)
    alone = {s.code: axis(kept | {"screw": s.code}, LOADS, STEPS) for s in all_screws()}
    passing = {code for code, found in alone.items() if not found["verdict"].startswith("FAIL")}
    assert 0 < len(passing) < len(alone)
    assert {row["screw"] for row in rows} == passing
    assert [row["screw"][:3] for row in rows] == sorted(row["screw"][:3] for row in rows)
    for row in rows:
        for key in ("verdict", "governing_check", "screw_life_h", "rms_torque_nm"):
            assert row[key] == alone[row["screw"]][key]


def test_the_guide_is_the_smallest_and_a_lead_narrows_the_screws(select, call):
    rows = select(AXIS | {"lead_mm": 20, "guide_maker": "HIWIN", "fw": 1.5}, max_rows=3)
    assert [row["screw"][3:6] for row in rows] == ["-20"] * 3
    duty = [
        ["block_spacing_mm", 200],
        ["rail_spacing_mm", 300],
        ["fw", 1.5],
        ["required_life_h", 20000],
    ]
    duty += [["stroke_mm", 1200], ["speed_m_s", 0.1], ["accel_m_s2", 1]]
    out = [LOADS[0], [*LOADS[1][:-1], "out run"]]
    alike = select(dict(duty) | {"guide_maker": "HIWIN"}, [["feed", 1200], ["rapid", -1200]], 1)
    assert alike[0]["guide"] == call("SELECT_GUIDE", out, duty, "HIWIN")[1][0]


def test_each_screw_gets_the_smallest_own_motor(select, axis, tmp_path):
    (tmp_path / "xlsizer-catalogs").mkdir()
    (tmp_path / "xlsizer-catalogs" / "motors.csv").write_text(MOTORS)
    order = ["SMALL", "MEDIUM", "LARGE"]
    with project_folder(tmp_path):
        rows = select(AXIS, max_rows=12)
        assert {row["motor"] for row in rows} == {"MEDIUM", "LARGE"}
        for row in rows:
            parts = AXIS | {key: row[key] for key in ("guide", "screw", "motor")}
            assert axis(parts, LOADS, STEPS)["verdict"] == row["verdict"]
            smaller = parts | {"motor": order[order.index(row["motor"]) - 1]}
            assert axis(smaller, LOADS, STEPS)["verdict"].startswith("FAIL")


def test_a_belt_has_guides_to_choose_from(select):
    rows = select(AXIS | {"drive": "belt", "pitch_diameter_mm": 50}, max_rows=4)
    assert len({row["guide"] for row in rows}) == 4
    assert {row["screw"] for row in rows} == {""}


def test_when_none_passes_the_notes_say_what_to_change(select):
    steps = [["feed", 1900, 0.1, 1], ["rapid", "auto", 0.25, 2]]
    rows = select(AXIS | {"lead_mm": 10, "screw_diameter_mm": 40, "fixing": "fixed-free"}, steps)
    assert {(row["verdict"][:4], row["governing_check"]) for row in rows} == {
        ("FAIL", "screw critical speed")
    }
    assert "larger lead" in rows[0]["notes"]
    assert "fixed far end" in rows[0]["notes"]


def test_a_selection_needs_a_life(call):
    assert "required_life_h" in call("SELECT_AXIS", [["fw", 1.5]], LOADS, STEPS).reason
