"""The Easy Rail worksheet functions against hand calculations."""

import pytest

from xlsizer.functions.cells import CellError

# SN28-130: C0rad 7540 N, C0ax 5278 N, Mx 61, My 114, Mz 163 N·m; K = 40 mm.
LOADS = (1500, 400, 5, 8, 12)
USED = 1500 / 7540 + 400 / 5278 + 5 / 61 + 8 / 114 + 12 / 163  # 0.50049
SLIDE = "SN28-130-440-610"
RADIAL = (1508, 0, 0, 0, 0)  # z = 7540 / 1508 = 5


def settings(**values):
    return [[name, value] for name, value in values.items()]


@pytest.fixture
def checks(call):
    def by_name(part=SLIDE, loads=RADIAL, **duty):
        rows = call("EASYRAIL_CHECK", part, *loads, settings(**duty))
        return {row[0]: (row[1], row[2], row[5]) for row in rows}

    return by_name


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("SAFETY", ("SN28-130", *LOADS), 1 / USED),
        ("SAFETY", (SLIDE, "150,8 daN"), 5),
        ("SAFETY", ("sn28 130", 0, -2639), 2),
        ("SAFETY", ("SN28-130", 15080), 0.5),
        ("EQUIVALENT_LOAD", ("SN28-130", *LOADS), 7540 * USED),
        ("LIFE_KM", ("SN28-130", *LOADS, 1.5), 100 / (1.5 * USED) ** 3),
        ("LIFE_KM", ("SN28-130", 7540), 100),
        ("POSITION_FACTOR", ("SN28-130", -65), 1 / 4),  # 1 + 6 x 65 / 130 = 4
        ("OFF_CENTRE_LOAD", ("SN28-130", -500, 65), 2000),
        ("DRIVE_FORCE", ("SN28-130", 1500), 15),
        ("DRIVE_FORCE", ("SN28-130", 1500, 0, 0, 0, 0, True), 150),
        ("PRECISION", (400,), 20 / 300),
        ("RAIL_LENGTH", ("SN22-210", 610), 850),  # the catalogue's example
        ("ORDER_CODE", ("SN22-210", 610), "SN22-210-610-850"),
        ("ORDER_CODE", ("SN22-210", 610.5), "SN22-210-690-930"),
        ("ORDER_CODE", ("SN22-210", 40), "SN22-210-210-450"),
        ("ORDER_CODE", ("SN22-210", 40, False), "SN22-210-50-290"),
        ("MIN_SAFETY", (), 2),
        ("MIN_SAFETY", ("smooth", "min"), 1),
        ("MIN_SAFETY", ("harsh",), 3.5),
        ("SERVICE_FACTOR", ("smooth", 0.49), 1.5),
        ("SERVICE_FACTOR", ("smooth", 0.5), 2),
        ("SERVICE_FACTOR", ("smooth", "42 m/min"), 2),
        ("SERVICE_FACTOR", ("smooth", 0.71), 3.5),
        ("SERVICE_FACTOR", ("harsh", 0.1, "min"), 2),
    ],
)
def test_figures(call, name, arguments, expected):
    assert call(f"EASYRAIL_{name}", *arguments) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "arguments", "code", "named"),
    [
        ("SAFETY", ("SN28-130", 0), "#NUM!", "radial_n"),
        ("SAFETY", ("SN28-130", None), "#VALUE!", "radial_n"),
        ("SAFETY", ("SN28-140", 100), "#N/A", "SN28-130"),
        ("LIFE_KM", ("SN28-130", 0), "#NUM!", "radial_n"),
        ("LIFE_KM", ("SN28-130", 7541), "#NUM!", "above the 7540 N"),
        ("LIFE_KM", ("SN28-130", *LOADS, 0.9), "#NUM!", "fi"),
        ("PRECISION", (0,), "#NUM!", "stroke_mm"),
        ("ORDER_CODE", ("SN22-40", 221), "#N/A", "220 mm"),
        ("ORDER_CODE", ("SN22-40", 300, False), "#N/A", "220 mm"),  # 300 > 7 x 40
        ("LENGTH_CHECK", ("SN22-40",), "#VALUE!", "stroke_mm"),
        ("LENGTH_CHECK", (SLIDE, 400, 690), "#VALUE!", "rail_length_mm"),
        ("CHECK", (SLIDE, *LOADS, settings(min_static_safety=0)), "#NUM!", "min_static_safety"),
        ("CHECK", (SLIDE, *LOADS, settings(stroke_mm=-1)), "#NUM!", "stroke_mm"),
        ("CHECK", (SLIDE, *LOADS, settings(required_life_h=9)), "#VALUE!", "cycles_per_min"),
        # 2 x 0.44 m x 30 / 60 s = 0.44 m/s
        ("CHECK", (SLIDE, *LOADS, settings(cycles_per_min=30, speed_m_s=0.4)), "#NUM!", "0.44"),
        ("CHECK", (SLIDE, *LOADS, None, "life_h"), "#N/A", "cycles_per_min"),
        ("CHECK", ("SN28-130", *LOADS, None, "order_code"), "#N/A", "stroke_mm"),
        ("CHECK", (SLIDE, 8000, 0, 0, 0, 0, None, "life_km"), "#NUM!", "above"),
    ],
)
def test_errors_name_their_cause(call, name, arguments, code, named):
    error = call(f"EASYRAIL_{name}", *arguments)
    assert error.code == code
    assert named in error.reason


def test_a_bad_row_spoils_only_itself(call):
    good, bad = call("EASYRAIL_SAFETY", [["SN28-130"], ["SN99"]], 1508)
    assert good == [5]
    assert isinstance(bad[0], CellError)


@pytest.mark.parametrize(
    ("arguments", "verdicts"),
    [
        (("SN22-210", 610), "OK OK OK OK"),
        (("SN22-210", 611, 850), "FAIL OK OK OK"),
        (("SN22-210-210-450",), "OK WARN OK OK"),  # 210 > 450 / 2 - 30
        (("SN22-40", 280), "OK OK OK WARN"),  # exactly 7 S, but no rail is 350 mm long
        (("SN22-40-300-370", 100), "OK OK FAIL WARN"),  # 300 > 7 x 40
        (("SN22-210", 100, 200), "FAIL WARN OK WARN"),
    ],
)
def test_length_rules(call, arguments, verdicts):
    assert [row[5] for row in call("EASYRAIL_LENGTH_CHECK", *arguments)] == verdicts.split()


def test_what_is_not_given_is_not_checked(checks):
    table = checks("SN28-130")
    assert table.pop("static safety") == (5, 2, "OK")
    assert list(table) == ["life", "length rules", "speed", "temperature", "horizontal travel"]
    assert {verdict for *_, verdict in table.values()} == {"NOT CHECKED"}


def test_summary_of_a_fully_stated_duty(call):
    duty = settings(
        stroke_mm=400,
        required_life_km=1000,
        cycles_per_min=10,
        speed_m_s=0.3,
        temperature_c=40,
        travel="horizontal",
    )
    life_km = 100 * (5 / 2) ** 3
    km_per_h = 2 * 0.4 * 10 * 60 / 1000
    summary = dict(call("EASYRAIL_CHECK", "SN28-130", *RADIAL, duty, "summary"))
    assert summary.pop("reason").endswith(" km, needs 1,000")
    assert summary == pytest.approx(
        {
            "order_code": SLIDE,
            "nominal_stroke_mm": 440,
            "rail_length_mm": 610,
            "mass_kg": 0.130 * 1.5 + 0.610 * 1.0,
            "verdict": "OK",
            "governing_check": "life",
            "utilisation": 1000 / life_km,
            "static_safety": 5,
            "min_static_safety": 2,
            "equivalent_load_n": 1508,
            "fi": 2,
            "life_km": life_km,
            "life_h": life_km / km_per_h,
            "linear_precision_mm": 20 / 300,
            "drive_force_n": 15.08,
            "cage_slip_force_n": 150.8,
            "relubrication_km": 100,
            "relubrication_h": 100 / km_per_h,
            "least_static_safety": 2,
            "least_fi": 1.5,
        }
    )


@pytest.mark.parametrize(
    ("duty", "name", "expected"),
    [
        ({"min_static_safety": 5}, "static safety", (5, 5, "OK")),
        ({"offset_mm": 65}, "static safety", (5 / 4, 2, "FAIL")),
        ({"offset_mm": 1}, "off-centre load", ("", "", "WARN")),
        ({"fi": 1, "required_life_km": 13000}, "life", (12500, 13000, "FAIL")),
        ({"speed_m_s": 0.75, "required_life_km": 1}, "life", (100 * (5 / 3.5) ** 3, 1, "OK")),
        (
            {"fi": 1, "cycles_per_min": 10, "required_life_h": 30000},
            "life in hours",
            (12500 / (2 * 0.44 * 10 * 60 / 1000), 30000, "FAIL"),
        ),
        ({"stroke_mm": 441}, "stroke", (441, 440, "FAIL")),
        ({"max_rail_length_mm": 600}, "rail length", (610, 600, "FAIL")),
        ({"speed_m_s": 0.8}, "speed", (0.8, 0.8, "OK")),
        ({"speed_m_s": 0.81}, "speed", (0.81, 0.8, "FAIL")),
        ({"cycles_per_min": 60}, "speed", (0.88, 0.8, "FAIL")),
        ({"temperature_c": 131}, "grease", (131, 130, "WARN")),
        ({"temperature_c": 171}, "temperature", (171, 170, "FAIL")),
        ({"temperature_c": -30}, "temperature", (-30, "", "NOT CHECKED")),
        ({"travel": "vertical"}, "horizontal travel", ("", "", "FAIL")),
        ({"stroke_mm": 225, "max_deviation_mm": 0.04}, "linear precision", (0.05, 0.04, "FAIL")),
    ],
)
def test_each_limit(checks, duty, name, expected):
    assert checks(**duty)[name] == pytest.approx(expected)


def test_an_overload_fails_and_shows_no_life(checks):
    table = checks(loads=(15080, 0, 0, 0, 0), required_life_km=1)
    assert table["static safety"] == (0.5, 2, "FAIL")
    assert table["life"] == ("", 1, "NOT CHECKED")


def test_a_stroke_beyond_the_standard_list_takes_another_rail(checks):
    table = checks("SN28-290", stroke_mm=1300)  # 1650 - 290 - 40 = 1320
    assert table["stroke"] == (1300, 1320, "OK")
    assert table["standard configuration"][2] == "WARN"


def test_selection_starts_with_the_smallest_that_passes(call):
    # z = 2 needs C0rad >= 6000 N: SN22-130 has 4290, SN22-210 has 6930.
    header, *rows = call("SELECT_EASYRAIL", 600, 3000)
    best = dict(zip(header, rows[0], strict=True))
    assert (best["order_code"], best["governing_check"]) == ("SN22-210-610-850", "static safety")
    assert best["utilisation"] == pytest.approx(6000 / 6930)
    assert not any(row[1].startswith("FAIL") for row in rows)


@pytest.mark.parametrize(
    ("stroke_mm", "duty", "code"),
    [
        (600, {"size": 43}, "SN43-130-670-850"),
        (600, {"required_life_km": 400}, "SN22-290-610-930"),  # 100 (9570 / 6000)^3 = 406
        (600, {"max_rail_length_mm": 800}, "SN28-130-600-770"),
        (50, {"standard_only": False}, "SN22-210-50-290"),
    ],
)
def test_selection_follows_the_settings(call, stroke_mm, duty, code):
    arguments = (stroke_mm, 3000, 0, 0, 0, 0, settings(**duty), "order_code")
    assert call("SELECT_EASYRAIL", *arguments) == code


def test_nearest_misses_are_marked_and_never_given_as_the_choice(call):
    _, first, *rows = call("SELECT_EASYRAIL", 600, 70000)  # the strongest has 122000 N
    assert first[:2] == ["none passes", "FAIL"]
    assert rows[0][0] == "SN63-610-640-1330"
    assert all(row[1].startswith("FAIL") and "FAIL: static safety" in row[-1] for row in rows)
    error = call("SELECT_EASYRAIL", 600, 70000, 0, 0, 0, 0, None, "order_code")
    assert error.code == "#N/A"
    assert "SN63-610-640-1330, fails on static safety" in error.reason


def test_a_stroke_too_long_for_any_slide(call):
    nearest = call("SELECT_EASYRAIL", 2000, 100)[2]
    assert (nearest[4], nearest[7]) == (1470, "stroke")


def test_an_unknown_size_lists_the_sizes(call):
    error = call("SELECT_EASYRAIL", 600, 3000, 0, 0, 0, 0, settings(size=30))
    assert "22, 28, 35, 43, 63" in error.reason
