import pytest

from xlsizer.errors import WrongType
from xlsizer.functions.units import parse_quantity, unit_of_name


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("14.7 kN", "N", 14700),
        ("14,7KN", "N", 14700),
        ("98 kgf", "N", 961.0517),
        ("1450 kg", "N", 14219.6425),
        ("−2 daN", "N", -20),
        ("1.234,5 N", "N", 1234.5),
        ("1,234,567", "N", 1234567),
        ("14\u00a0700 N", "N", 14700),
        ("0,125", "", 0.125),
        ("1e3", "", 1000),
        ("0,1 m", "mm", 100),
        ("2 in", "mm", 50.8),
        ("60 m/min", "m/s", 1),
        ("500 mm/s2", "m/s²", 0.5),
        ("2 g", "m/s²", 19.6133),
        ("500 g", "kg", 0.5),
        ("3 Nm", "N·m", 3),
        ("7 kgm", "N·m", 68.64655),
        ("0.12 kN·m", "N·m", 120),
        ("3 kg cm²", "kg·m²", 3e-4),
        ("3000 giri/min", "rpm", 3000),
        ("212 °F", "°C", 100),
        ("95 %", "%", 95),
    ],
)
def test_conversions(text, unit, number):
    assert parse_quantity(text, unit, "x") == pytest.approx(number)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("1,500", "N", "ambiguous; write 1500 or 1.5"),
        ("14.700 N", "N", "ambiguous; write 14700 or 14.7"),
        ("1,2,3", "N", "not a number"),
        ("kN", "N", "must be a number"),
        ("nan", "N", "must be a number"),
        ("5 mm", "N", "cannot be converted"),
        ("98 N", "kg", "cannot be converted"),
        ("50 Hz", "rpm", "cannot be converted"),
        ("2 kN", "", "plain number"),
        ("9**9**9 N", "N", "cannot be converted"),
        ("1" * 100, "N", "must be a number"),
    ],
)
def test_refusals(text, unit, words):
    with pytest.raises(WrongType, match=f"load_n.*{words}"):
        parse_quantity(text, unit, "load_n")


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("in_speed_m_s", "m/s"),
        ("dwell_s", "s"),
        ("c_n", "N"),
        ("temperature_c", "°C"),
        ("in_case_c", ""),
        ("in_h", ""),
        ("fw", ""),
    ],
)
def test_the_unit_ends_the_name(name, unit):
    assert unit_of_name(name) == unit


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("300 IPM", "m/s", 0.127),
        ("10 ips", "m/s", 0.254),
        ("100 FPM", "m/s", 0.508),
        ("300 IN/MIN", "m/min", 7.62),
        ("10 ips²", "m/s²", 0.254),
        ("5000 mm/s³", "m/s³", 5),
    ],
)
def test_the_speeds_of_a_machine_shop(text, unit, value):
    assert parse_quantity(text, unit, "speed") == pytest.approx(value)
