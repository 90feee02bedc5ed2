from math import pi

import pytest

from xlsizer.catalog.dynact import lookup
from xlsizer.functions.cells import first_error

JOB = {"layout": 3, "mass_kg": 20, "stroke_mm": 1000, "speed_m_s": 0.2, "accel_m_s2": 5}


def table(base=JOB, **changes):
    return [list(row) for row in (base | changes).items()]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("M-B-65-S", 1, 20, 5), (10 + 22.1 * 5) * 0.029),
        (("m b 65 s", 1, "20 kg", 5, "0,1 kN", 0, 0, 0, 0), (110 + 22.1 * 5) * 0.029),
        (("M-S-80-M", 2, 20, 5, None, 100, None, None, 10), (200 + 140 + 20 * 0.22) * 0.01 / 5.65),
        (("M-S-80-S-S0-S0800-L1240-S1-0000-M0-20-10", 3, 20, 5), 130 * 0.01 / 5.65),
        (("M-O-10-S", 2, 20, 5, 0, 100, 50, "1 m"), (540 + 270 + 200 * 0.15 * 0.18) * 0.048),
        (("M-R-65-S", 1, 20, 5, *[None] * 6, "carriage"), (10 + 22.8 * 5) * 0.023),
    ],
)
def test_torque(call, arguments, expected):
    assert call("DYNACT_TORQUE", *arguments) == pytest.approx(expected)


def test_torque_broadcasts_with_a_bad_row_alone(call):
    first, second = call("DYNACT_TORQUE", [["M-B-80-S"], ["M-I-80-S"]], 1, 20, 5)
    assert (first[0], second[0].code) == (pytest.approx(127.5 * 0.034), "#N/A")


@pytest.mark.parametrize(
    ("arguments", "code", "reason"),
    [
        (("M-I-65-S", 1, 20, 5), "#N/A", "belt (M-B), omega belt (M-O), screw (M-S) and rack"),
        (("M-S-65-S", 1, 20, 5, 0, 0, 0, 500, 20), "#N/A", "leads 5, 10, 16 mm"),
        (("M-S-10-S", 1, 20, 5), "#VALUE!", "leads 5, 10, 20, 32 mm"),
        (("M-S-65-S", 1, 20, 5, 0, 0, 0, None, 5, "full"), "#VALUE!", "stroke_mm"),
        (("M-O-65-S", 1, 20, 5), "#VALUE!", "stroke_mm"),
        (("M-O-65-S-S0500", 1, 20, 5, 0, 0, 0, 600), "#VALUE!", "order code"),
        (("M-O-65-S", 1, 20, 5, 0, 0, 0, -600), "#NUM!", "stroke_mm"),
        (("M-B-66-S", 1, 20, 5), "#N/A", "M-B-65-S"),
        (("M-B-65-S", 4, 20, 5), "#NUM!", "layout"),
        (("M-B-65-S", 1, -20, 5), "#NUM!", "mass_kg"),
        (("M-B-65-S", 1, 20, 5, -100), "#NUM!", "force_n"),
    ],
)
def test_torque_errors(call, arguments, code, reason):
    error = call("DYNACT_TORQUE", *arguments)
    assert error.code == code
    assert reason in error.reason


@pytest.mark.parametrize("unit", lookup.all_units(), ids=lambda unit: unit.code)
@pytest.mark.parametrize("layout", [1, 2, 3])
def test_one_table_feeds_every_function(call, unit, layout):
    settings = table(layout=layout, lead_mm=10, b_mm=30, span_mm=800)
    for name, rows in (
        ("DYNACT_SHEET", (9, 9)),
        ("DYNACT_FULL", (17, 17)),
        ("DYNACT_CHECK", (14, 25)),
    ):
        result = call(name, unit.code, settings)
        assert first_error(result) is None
        assert rows[0] <= len(result) <= rows[1]
        assert not any(str(row[-1]).endswith("…") for row in result)
    assert call("DYNACT_CODE", unit.code, settings).startswith(f"{unit.code}-S")
    if unit.drive != "idle":
        both = [
            call(name, unit.code, settings, "torque_nm") for name in ("DYNACT_SHEET", "DYNACT_FULL")
        ]
        assert call("DYNACT_CHECK", unit.code, settings, "torque_nm") == max(both)


def test_times_give_speed_and_acceleration(call):
    # Formulas 2 and 3: V = 1 / (1.25 - 0.25) and a = 1 / 0.25.
    timed = table(speed_m_s=None, accel_m_s2=None, move_time_s=1.25, accel_time_s=0.25)
    assert call("DYNACT_SHEET", "M-B-65-S", timed, "speed_rpm") == pytest.approx(375)
    assert call("DYNACT_SHEET", "M-B-65-S", timed, "f2_n") == pytest.approx(22.1 * 4)
    ramped = table(accel_m_s2=None, accel_time_s=0.1)
    assert call("DYNACT_SHEET", "M-B-65-S", ramped, "f2_n") == pytest.approx(22.1 * 2)
    assert "either" in call("DYNACT_SHEET", "M-B-65-S", table(accel_time_s=0.1)).reason
    assert "speed_m_s" in call("DYNACT_CHECK", "M-B-65-S", table(speed_m_s=None)).reason


def test_motor_through_a_gearbox(call):
    motor = [["gear_ratio", 10], ["max_torque_nm", 9], ["rotor_inertia_kg_m2", 1e-4]]
    arguments = ("M-B-80-S", table(layout=2), motor)
    figures = dict(call("DYNACT_MOTOR", *arguments, "summary"))
    assert figures["holding_torque_nm"] == pytest.approx(23.5 * 9.80665 * 0.03025 / 10)
    assert figures["speed_rpm"] == pytest.approx(10 * 0.2 * 60 / (pi * 0.0605))
    # 2.85 m of belt at 0.3 kg/m has inertia, and no weight to hold.
    inertia = (23.5 + 0.855) * 0.03025**2 + 2.39e-4
    assert figures["inertia_ratio"] == pytest.approx(inertia / 100 / 1e-4, rel=5e-3)
    rows = {row[0]: row for row in call("DYNACT_MOTOR", *arguments)}
    assert rows["brake"][5] == "WARN"
    assert [rows["motor against input shaft"][n] for n in (1, 2, 5)] == [90, 86, "WARN"]
    assert call("DYNACT_MOTOR", "M-I-80-S", table()).code == "#N/A"


def test_a_motor_is_not_passed_on_too_low_a_torque(call):
    motor = [["gear_ratio", 5], ["max_torque_nm", 9], ["rated_torque_nm", 0.01]]
    verdicts = {row[0]: row[5] for row in call("DYNACT_MOTOR", "M-B-80-S", table(), motor)}
    names = ("motor peak torque", "motor RMS torque", "gearbox")
    assert [verdicts[name] for name in names] == ["NOT CHECKED", "FAIL", "WARN"]


@pytest.mark.parametrize("unit", ["M-B-80-S", "M-S-80-S", "M-O-80-S", "M-R-80-M", "M-I-80-S"])
def test_a_sound_and_fully_specified_axis_is_plain_ok(call, unit):
    settings = table(
        layout=2, mass_kg=10, lead_mm=10, required_life_km=5000, span_mm=500, max_twist_deg=1,
        max_deflection_mm=1, safety_brake=True, warn_on_methods=False, graph_fx_n=1000,
        graph_fz_n=1000, accel_m_s2=2, torsion_constant_mm4=5e5,
    )  # fmt: skip
    settings += [["max_position_error_mm", 0.5]] * (unit == "M-S-80-S")
    assert call("DYNACT_CHECK", unit, settings, "verdict") == "OK"


def test_the_sheet_says_when_an_input_it_lacks_overloads_the_unit(call):
    rows = {row[0]: row for row in call("DYNACT_SHEET", "M-B-65-S", table(d_mm=700))}
    # 20 g x 0.7 + 22.1 x 5 x 0.0505 = 142.9 N·m, where the sheet prints My = 0.
    assert list(rows["my_nm"][1:5]) == [0, 237, 125, "WARN"]
    assert "142.9" in rows["my_nm"][5]


def test_the_sheet_passes_a_unit_at_its_top_speed(call):
    for speed, verdict in ((5, "OK"), (5.01, "FAIL")):
        assert call("DYNACT_SHEET", "M-B-80-S", table(speed_m_s=speed))[5][4] == verdict


def test_selection(call):
    header, *rows = call("SELECT_DYNACT", table(stroke_mm=3000, speed_m_s=2), "belt", 2)
    first = dict(zip(header, rows[0], strict=True))
    assert len(rows) == 2
    assert first["order_code"] == "M-B-65-S-S?-?-S3000-L????-S10-0000-M?"
    assert first["open_fields"] == "input_shaft, motor_side, length_mm, motor_mount"
    assert (first["governing_check"], first["unit_mass_kg"]) == (
        "stroke",
        pytest.approx(5.5 + 30 * 0.7),
    )


def test_selection_when_nothing_passes(call):
    header, none, nearest = call("SELECT_DYNACT", table(stroke_mm=7000), "belt", 2)
    assert list(none) == ["none passes", "FAIL", *[""] * 12]
    miss = dict(zip(header, nearest, strict=True))
    assert (miss["notes"], miss["utilisation"]) == ("stroke", pytest.approx(7000 / 6700))


def test_stack(call):
    motion = {"stroke_mm": 500, "speed_m_s": 0.5, "accel_m_s2": 2}
    x, z = table(motion, unit="M-B-80-M"), table(motion, unit="M-R-65-S", mass_kg=3)
    unused = table(motion, unit="")
    summary = {key: rest for key, *rest in call("DYNACT_STACK", x, unused, z)}
    assert summary["load_mass_kg"] == [pytest.approx(3 + 6 + 5 * 0.8), "", 3]
    assert call("DYNACT_STACK", x, None, z, "checks")[-1][0] == "Z: brake"
    assert call("DYNACT_STACK", x, None, z, "verdict").startswith("WARN")
    assert "y_axis: unit" in call("DYNACT_STACK", x, table(motion, mass_kg=5), z).reason
    assert "y_axis: unit" in call("DYNACT_STACK", x, table(motion, force_n=50), z).reason
    assert "y_axis: mass_kg" in call("DYNACT_STACK", x, x).reason


def test_mass_and_position_error(call):
    assert call("DYNACT_MASS", "M-B-80-S", 1500) == pytest.approx(10.5 + 15 * 1.0)
    assert call("DYNACT_MASS", "M-B-80-M-SA-R-S0750-L2030-S2-0750-MA") == pytest.approx(
        21 + 7 + 15 * 2.0
    )
    assert call("DYNACT_POSITION_ERROR", 1500) == pytest.approx(2 * 1500 * 0.052 / 300)
    assert call("DYNACT_POSITION_ERROR", 1500, "t5") == pytest.approx(2 * 1500 * 0.023 / 300)


def test_order_codes(call):
    options = {"stroke_mm": 749.2, "carriage": "S20", "carriage_spacing_mm": 750}
    drawings = table(options, input_shaft="sa", motor_side="R", length_mm=2030, motor_mount="MA")
    code = call("DYNACT_CODE", "M-B-80-M", drawings)
    assert code == "M-B-80-M-SA-R-S0750-L2030-S20-0750-MA"
    assert call("DYNACT_CODE_FIELDS", code, "carriage_spacing_mm") == 750
    assert call("DYNACT_CODE_FIELDS", "M-B-80-M", "stroke_mm").code == "#N/A"
    assert call("DYNACT_CODE", "M-O-65-S", [["added_rail", "yes"]]).endswith("-LR65")


@pytest.mark.parametrize(
    ("unit", "lead_mm", "most_mm"),
    [("M-B-80-S", None, 6690), ("M-R-65-S", None, 1000), ("M-S-10-S", None, 5000),
     ("M-S-10-S", 20, 5000), ("M-S-10-M", 32, 3900)],
)  # fmt: skip
def test_no_order_code_past_the_longest_stroke(call, unit, lead_mm, most_mm):
    def code(stroke_mm):
        return call("DYNACT_CODE", unit, [["stroke_mm", stroke_mm], ["lead_mm", lead_mm]])

    assert f"-S{most_mm}-" in code(most_mm)
    refused = code(most_mm + 0.5)
    assert (refused.code, f"up to {most_mm} mm" in refused.reason) == ("#NUM!", True)
    assert call("DYNACT_CODE", f"{unit}-S9000").code == "#NUM!"


def test_line_shaft(call):
    assert (
        call("DYNACT_LINE_SHAFT", "EZ2/150/1000/A/25/25", 169, None, None, "verdict")[:4] == "FAIL"
    )
    lost = call("DYNACT_LINE_SHAFT", "EZ2-150-B", 100, 1000, None, "twist_deg")
    assert (lost.code, "insert_stiffness" in lost.reason) == ("#N/A", True)
    assert call("DYNACT_LINE_SHAFT", "EZ2-060-A", 10, 4500).code == "#NUM!"
