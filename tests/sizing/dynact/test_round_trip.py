"""What a machine's selection lists, and what is given, must hold in DYNACT_STACK."""

import pytest

from xlsizer.api.worksheet import call

MOVE = {"speed_m_s": 1, "accel_m_s2": 2, "mass_kg": 2, "safety_brake": True}
GANTRY = {"parallel_units": 2, "unit_spacing_mm": 1100, "second_unit": "idle"}


@pytest.mark.parametrize("of_x", [{}, GANTRY, GANTRY | {"carriage": "S20"}])
def test_a_listed_set_has_the_same_verdict_when_it_is_typed_in(of_x):
    axes = [MOVE | {"stroke_mm": stroke_mm} for stroke_mm in (2000, 950, 300)]
    axes[0] |= of_x
    _, *rows = call("SELECT_DYNACT_STACK", *axes, 8)
    assert len(rows) == 8
    for *codes, verdict, _, _, _, notes in rows:
        typed = [
            axis | {"unit": code, "moving": "carriage" if f"{name}: the carr" in notes else None}
            for name, axis, code in zip("XYZ", axes, codes, strict=True)
        ]
        assert call("DYNACT_STACK", *typed, "verdict") == verdict


def test_a_gearbox_is_judged_without_a_motor():
    x = MOVE | {"unit": "M-B-80-M", "stroke_mm": 1000, "gear_ratio": 5, "gear_efficiency": 0.9}
    y = MOVE | {"unit": "M-B-65-S", "stroke_mm": 300}
    assert call("DYNACT_STACK", x, y, None, "verdict").startswith("OK")
    # 1 m/s at 190 mm a turn, five times over
    reason = call("DYNACT_STACK", x | {"gear_max_speed_rpm": 1000}, y, None, "reason")
    assert reason.startswith("X: gearbox speed 1,57")
