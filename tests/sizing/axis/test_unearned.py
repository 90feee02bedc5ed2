"""Inputs of AXIS_CHECK that must not be lost on the way to the verdict."""

from math import pi

import pytest

G = 9.80665
PATTERN = {"block_spacing_mm": 200, "rail_spacing_mm": 300}
MOVE = {"stroke_mm": 800, "speed_m_s": 0.25, "accel_m_s2": 2}
SCREW = {"screw": "R20-10K3-FSCDIN", "screw_span_mm": 1000, "fixing": "fixed-supported"}
IDEAL = {"friction_coefficient": 0, "efficiency": 1, "drive_inertia_kg_m2": 0}
TABLE = [[60, 0, 0, 100]]


def load(mass_kg=0, fx_n=0, when="always"):
    return [mass_kg, 0, 0, 0, fx_n, 0, 0, 0, 0, 0, when]


def why(call, settings, loads=TABLE, steps=None):
    return call("AXIS_CHECK", [list(pair) for pair in settings.items()], loads, steps).reason


def test_a_blank_deceleration_is_that_of_the_axis(axis):
    steps = [["a", 800, 0.25, 2], ["b", -800, 0.25, 2]]
    found = axis(SCREW | IDEAL | {"decel_m_s2": 20}, TABLE, steps)
    assert found["peak_torque_nm"] == pytest.approx(60 * 20 * 0.01 / (2 * pi))


def test_a_payload_stays_on_through_a_rest_as_through_a_dwell(axis):
    lift = IDEAL | {"drive": "belt", "pitch_diameter_mm": 100, "orientation": "vertical"}
    loads = [load(10), load(50, when="out")]
    rest = [["b", 400, 1, 2, 0], ["c", -800, 1, 2, 0]]
    dwelling = axis(lift, loads, [["a", 400, 1, 2, 10], *rest])
    for steps in (
        [["a", 400, 1, 2, 0], ["wait", 0, None, None, 10], *rest],
        [["wait", 0, None, None, 10], *rest, ["a", 400, 1, 2, 0]],
    ):
        assert axis(lift, loads, steps)["rms_torque_nm"] == pytest.approx(dwelling["rms_torque_nm"])
    assert dwelling["holding_torque_nm"] == pytest.approx(60 * G * 0.05)


def test_a_step_cannot_take_the_name_of_a_direction_s_stage(call):
    assert "cannot be named" in why(call, MOVE, steps=[["back run", 300], ["b", -300]])


def test_a_rest_has_no_run(call):
    steps = [["a", 300], ["wait", 0], ["b", -300]]
    assert "has none" in why(call, MOVE, [load(fx_n=9, when="wait run")], steps)


def test_a_belt_s_limit_is_not_lost_for_want_of_the_drive(call):
    assert "set drive" in why(call, MOVE | {"lead_mm": 100, "max_tooth_force_n": 10})


def test_a_belt_shorter_than_the_stroke_fails(axis):
    belt = MOVE | {"drive": "belt", "pitch_diameter_mm": 60, "belt_length_mm": 500}
    assert axis(belt, TABLE)["reason"] == "belt length 500 mm, needs 800"


@pytest.mark.parametrize(
    ("given", "warns"),
    [
        ({"lead_mm": 40}, True),
        ({"screw_diameter_mm": 25}, True),
        ({"lead_mm": 10, "screw_diameter_mm": 19.3, "screw_ca_n": 9000}, False),
    ],
)
def test_a_size_that_is_not_the_named_screw_s_warns(axis, given, warns):
    assert axis(MOVE | SCREW | given, TABLE)["verdict"].startswith("WARN") == warns


@pytest.mark.parametrize(("degrees", "verdict"), [(20, None), (110, "NOT CHECKED"), (400, "FAIL")])
def test_the_screw_feels_the_temperature(axis, degrees, verdict):
    row = axis(MOVE | SCREW | {"temperature_c": degrees}, TABLE, output="checks").get(
        "screw temperature"
    )
    assert (row and row.verdict) == verdict


@pytest.mark.parametrize(
    ("more", "limit_mm", "verdict"), [({}, 4000, "WARN"), ({"rail_length_mm": 3900}, 3900, "FAIL")]
)
def test_the_rail_covers_the_whole_stroke_and_the_overtravel(axis, more, limit_mm, verdict):
    settings = MOVE | PATTERN | {"guide": "SNC15", "stroke_mm": 3600, "overtravel_mm": 200} | more
    rows = axis(settings, TABLE, [["a", 800], ["b", -800]], "checks")
    row, block_mm = rows["guide rail length"], rows["guide short stroke"].limit / 2
    assert row.value == pytest.approx(3600 + 400 + 200 + block_mm)
    assert (row.limit, row.verdict) == (limit_mm, verdict)


@pytest.mark.parametrize(("guide", "verdict"), [("MGN9C", "WARN"), ("HGH25CA", "OK")])
def test_a_pinion_pushes_on_the_guide(axis, guide, verdict):
    """7279 N on four blocks with a C0 of 2550 N, or of 52,820 N."""
    rack = MOVE | PATTERN | IDEAL | {"drive": "rack", "pitch_diameter_mm": 60, "guide": guide}
    rows = axis(rack, [load(6), load(fx_n=-20000, when="run")], output="checks")
    assert rows["guide static safety"].verdict == "OK"
    row = rows["pinion's separating force"]
    assert (row.value, row.verdict) == (pytest.approx(7279.4, abs=0.1), verdict)


LIFT = (
    MOVE
    | PATTERN
    | {
        "orientation": "vertical",
        "drive": "belt",
        "pitch_diameter_mm": 60,
        "required_life_h": 20000,
    }
)


def pressed_at_rest(force_n):
    """The mass hangs on the line of the drive, so the blocks feel the press alone."""
    return [load(10), [0, 0, 0, 0, 0, 0, -force_n, 0, 0, 0, "dwell"]]


@pytest.mark.parametrize("drive", ["belt", "rack"])
@pytest.mark.parametrize(("force_n", "verdict"), [(4000, "OK"), (60000, "FAIL")])
def test_blocks_that_are_loaded_only_at_rest_have_a_static_safety(axis, drive, force_n, verdict):
    settings = LIFT | {"guide": "HGH15CA", "drive": drive}
    rows = axis(settings, pressed_at_rest(force_n), output="checks")
    safety = rows["guide static safety"]
    assert (safety.value, safety.verdict) == (pytest.approx(23470 / (force_n / 4)), verdict)
    assert rows["guide life"].verdict == "OK"
    found = axis(settings, pressed_at_rest(force_n))
    assert (found["guide_life_km"], found["guide_life_h"], found["life_h"]) == ("", "", "")


def test_such_blocks_are_selected_by_their_static_safety(call):
    _, *sets = call("SELECT_AXIS", [list(pair) for pair in LIFT.items()], pressed_at_rest(60000))
    assert min(call("PART_DATA", row[0], "c0_n") for row in sets) >= 2 * 60000 / 4
