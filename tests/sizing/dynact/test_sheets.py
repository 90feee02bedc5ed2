"""All 24 sheets in their three sizes, against the printed formulas with the printed constants."""

import pytest

from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.dynact.sheet_table import sheet_rows

# The sheets' own symbols, in kg, N, m and s.
P, FX, V, AX, AY, B, C, D, STROKE, LEAD = 12, 70, 0.4, 3, 2, 0.08, 0.11, 0.45, 0.7, 0.010
SIZES = ("65", "80", "10")

PULLEY = {"arm": (0.029, 0.034, 0.048), "rpm": (375, 316, 222)}
PINION = {"arm": (0.023, 0.020, 0.036), "rpm": (478, 531, 294), "h": (0.06, 0.075, 0.1)}
SCREW = {"arm": (LEAD / 5.65,) * 3, "rpm": (60 / LEAD,) * 3, "h": (0.06, 0.075, 0.1)}
BELT = PULLEY | {"h": (0.05, 0.057, 0.075), "k": (0.43, 0.44, 0.25)}
MOVING_CARRIAGE = {
    "M-B-{}-S": BELT | {"m": (2.1, 3.5, 6.0)},
    "M-B-{}-M": BELT | {"m": (4.2, 7.0, 12)},
    "M-S-{}-S": SCREW | {"m": (2.1, 4.0, 8.0), "k": (0.30, 0.22, 0.17)},
    "M-S-{}-M": SCREW | {"m": (4.2, 8.0, 16), "k": (0.30, 0.22, 0.17)},
}
MOVING_PROFILE = {
    "M-O-{}-S": PULLEY
    | {
        "m": (4.0 + 6 * STROKE, 9.0 + 9 * STROKE, 16.0 + 18 * STROKE),
        "h": (0.13, 0.16, 0.2),
        "k": (0.29, 0.27, 0.18),
    },
    "M-R-{}-S": PINION
    | {
        "m": (6 - 2.8 + 8 * STROKE, 11 - 5.2 + 11 * STROKE, 24 - 11.1 + 20 * STROKE),
        "k": (0.32, 0.32, 0.32),
    },
    "M-R-{}-M": PINION
    | {
        "m": (12 - 4.9 + 15 * STROKE, 20.5 - 9.5 + 18 * STROKE, 45 - 17 + 35 * STROKE),
        "k": (0.32, 0.27, 0.20),
    },
}


def sheet(code, layout, options=(), **changes):
    given = {"force_n": 0 if layout == 2 else FX, "b_mm": 80, "c_mm": 110, "d_mm": 450}
    application = Application(layout, P, AX, V, cross_accel_m_s2=AY, **given | changes)
    axis = configure(code, stroke_mm=700, lead_mm=10, **dict(options))
    return {row.key: row for row in sheet_rows(axis, application)}


def values(rows):
    return [row.value for row in rows.values()]


def printed(family, size):
    constants = (MOVING_CARRIAGE | MOVING_PROFILE)[family]
    return [constants[name][SIZES.index(size)] for name in ("arm", "rpm", "m", "k", "h")]


def drive(f1, f2, f3, arm, rpm):
    return [f1, f2, f3, f1 + f2 + f3, (f1 + f2 + f3) * arm, V * rpm]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("layout", [1, 2, 3])
@pytest.mark.parametrize("family", MOVING_CARRIAGE)
def test_belt_and_screw_sheets(family, layout, size):
    arm, rpm, m, k, h = printed(family, size)
    level = drive((P * 10) * 0.05, (P + m) * AX, FX, arm, rpm)
    vertical = drive(P * 10, (P + m) * AX, (P * 10 * B) * k, arm, rpm)
    expected = {
        1: [*level, (P * 10) * (B + h), (P * AX) * (B + h) + FX * (C + h), 0],
        2: [*vertical, 0, (P * 10) * (B + h) + (P * AX) * (B + h), 0],
        3: [*level, (P * 10) * B, 0, (P * AX) * B + FX * C],
    }
    assert values(sheet(family.format(size), layout)) == pytest.approx(expected[layout])


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("layout", [1, 2, 3])
@pytest.mark.parametrize("family", MOVING_PROFILE)
def test_omega_and_rack_sheets(family, layout, size):
    arm, rpm, m, k, h = printed(family, size)
    level = drive((P * 10) * 0.05, (P + m) * AX, FX, arm, rpm)
    vertical = drive((P + m) * 10, (P + m) * AX, (P * 10) * (B + D) * k, arm, rpm)
    overhang = (P * 10) * D + m * STROKE
    expected = {
        1: [*level, (P * 10) * (B + h), (P * AX) * (B + h) + FX * (C + h), overhang],
        2: [
            *vertical,
            (P * AY) * (B + h),
            (P * 10) * (B + h) + (P * AX) * (B + h),
            (P * 10) * D + (m * STROKE) * AY,
        ],
        3: [*level, (P * 10) * B, overhang, (P * AX) * B + FX * C],
    }
    assert values(sheet(family.format(size), layout)) == pytest.approx(expected[layout])


@pytest.mark.parametrize(("size", "h"), [("65", 0.06), ("80", 0.075), ("10", 0.1)])
@pytest.mark.parametrize("layout", [1, 2, 3])
def test_idle_sheets(layout, size, h):
    expected = {
        1: [(P * 10) * (B + h), (P * AX) * (B + h), 0],
        2: [0, (P * 10) * (B + h) + (P * AX) * (B + h), 0],
        3: [(P * 10) * B, 0, (P * AX) * B],
    }
    found = values(sheet(f"M-I-{size}-S", layout, force_n=0))
    assert found[:6] == [None] * 6
    assert found[6:] == pytest.approx(expected[layout])


def test_a_whole_sheet_in_numbers():
    # F1 = 120 x 0.05, F2 = 14.1 x 3, Mt = 118.3 x 0.029,
    # Mx = 120 x 0.13, My = 36 x 0.13 + 70 x 0.16
    rows = sheet("M-B-65-S", 1)
    assert values(rows) == pytest.approx([6, 42.3, 70, 118.3, 3.4307, 150, 15.6, 15.88, 0])
    limits = [row[2:4] for row in rows.values()][3:]
    assert limits == [(1153, 886), (29, 29), (1875, 1875), (57, 23), (237, 125), (237, 125)]


def test_minus_h_shortens_the_arm_and_never_makes_it_negative():
    assert sheet("M-B-65-S", 1, h_sign="-")["mx_nm"].value == pytest.approx(120 * (0.08 - 0.05))
    assert sheet("M-O-65-S", 1, h_sign="-")["mx_nm"].value == pytest.approx(120 * (0.13 - 0.08))


def test_a_moving_carriage_on_an_omega_unit():
    rows = sheet("M-O-80-S", 1, {"moving": "carriage"})
    assert (rows["f2_n"].value, rows["mz_nm"].value) == ((12 + 8) * 3, 0)


def test_a_force_on_the_vertical_sheet_is_not_dropped():
    plain, pushed = sheet("M-B-65-S", 2), sheet("M-B-65-S", 2, force_n=100)
    assert pushed["total_force_n"].value - plain["total_force_n"].value == pytest.approx(100)
    assert pushed["my_nm"].value - plain["my_nm"].value == pytest.approx(100 * (0.11 + 0.05))


def test_options_change_limits_and_verdicts():
    # Mx = 120 x 0.14 = 16.8 N·m: above 11, and below the added rail's 30.
    assert sheet("M-S-65-S", 1)["mx_nm"][2:5] == (29, 11, "FAIL")
    assert sheet("M-S-65-S", 1, {"added_rail": True})["mx_nm"][2:5] == (75, 30, "OK")
    assert "static limit too" in sheet("M-S-65-S", 1, b_mm=200)["mx_nm"].note
    assert sheet("M-S-65-S", 1, {"carriage": "S1L"})["my_nm"][2:4] == (515, 270)
    double = sheet("M-S-65-S", 1, {"carriage": "S20"})
    assert double["my_nm"][2:4] == (686, 360)
    assert double["f2_n"].value == pytest.approx((12 + 2 * 2.1) * 3)


def test_a_limit_that_rests_on_an_erratum_says_so():
    assert "832 or 583" in sheet("M-O-80-S", 1)["my_nm"].note
    assert "Doubtful" in sheet("M-B-10-M", 1, {"carriage": "S1L"})["my_nm"].note
    assert "Erratum" not in sheet("M-O-65-S", 1)["my_nm"].note
    assert "not a moment" in sheet("M-O-65-S", 3)["my_nm"].note
    assert "leaves out the carriage" in sheet("M-B-65-S", 2)["f1_n"].note
