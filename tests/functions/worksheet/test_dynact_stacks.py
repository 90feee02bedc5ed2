import pytest

from xlsizer.functions.cells import first_error

MOTION = {"speed_m_s": 1, "accel_m_s2": 2}
X = {"stroke_mm": 2000, "parallel_units": 2, "unit_spacing_mm": 1200}
Y = {"stroke_mm": 1000, "layout": 1, "motor_mass_kg": 4}
Z = {"stroke_mm": 400, "mass_kg": 25, "safety_brake": True, "load_on": "end plate"}


def table(base, **changes):
    return [list(row) for row in (MOTION | base | changes).items()]


def machine(x=None, y=None, z=None):
    return (
        table(X, **{"unit": "M-B-80-S"} | (x or {})),
        table(Y, **{"unit": "M-B-80-M"} | (y or {})),
        table(Z, **{"unit": "M-O-65-S"} | (z or {})),
    )


def test_a_gantry_passes_where_one_unit_would_roll_over(call):
    assert call("DYNACT_STACK", *machine(), "verdict").startswith("OK")
    alone = machine(x={"parallel_units": 1})
    assert call("DYNACT_STACK", *alone, "verdict").startswith("FAIL")
    assert call("DYNACT_STACK", *alone, "reason").startswith("X: combined loads")


@pytest.mark.parametrize(
    "output", ["summary", "checks", "x", "y", "z", "parts", "motors", "errata"]
)
@pytest.mark.parametrize("second_unit", ["line shaft", "own motor", "idle"])
def test_every_output_is_a_whole_table(call, output, second_unit):
    found = call("DYNACT_STACK", *machine(x={"second_unit": second_unit}), output)
    assert first_error(found) is None
    assert not any(str(row[-1]).endswith("…") for row in found)


def test_a_rack_unit_in_a_gantry_moves_its_carriage(call):
    x, y, z = machine(x={"unit": "M-R-80-S", "stroke_mm": 1000}, y={"unit": "M-R-80-M"})
    summary = {key: rest for key, *rest in call("DYNACT_STACK", x, y, z)}
    assert (summary["second_unit"][0], summary["span_mm"][1]) == ("own motor", 1200)
    assert call("DYNACT_STACK", x, y, z, "parts")[1][1:3] == [2, "X unit"]


def test_a_brake_is_asked_for_once(call):
    def brakes(**z):
        rows = call("DYNACT_STACK", *machine(z={"safety_brake": False} | z), "z")
        return [row[5] for row in rows if row[0] == "brake"]

    assert brakes() == brakes(max_torque_nm=30) == ["WARN"]
    assert (brakes(brake_torque_nm=20), brakes(brake_torque_nm=2)) == (["OK"], ["FAIL"])


def test_each_selected_set_passes_as_a_stack_and_the_lightest_comes_first(call):
    header, *rows = call("SELECT_DYNACT_STACK", table(X), table(Y), table(Z), 6)
    masses = [row[header.index("mass_kg")] for row in rows]
    assert (len(rows), masses) == (6, sorted(masses))
    for x, y, z, verdict, *_ in rows:
        chosen = machine({"unit": x}, {"unit": y}, {"unit": z})
        assert call("DYNACT_STACK", *chosen, "verdict") == verdict
        assert not verdict.startswith("FAIL")
    lightest = machine(*({"unit": code} for code in rows[0][:3]))
    parts = call("SELECT_DYNACT_STACK", table(X), table(Y), table(Z), None, "parts")
    assert parts == call("DYNACT_STACK", *lightest, "parts")


def test_a_named_unit_is_kept_and_a_family_narrows(call):
    rows = call(
        "SELECT_DYNACT_STACK", table(X, family="belt"), table(Y), table(Z, unit="M-O-80-S")
    )[1:]
    assert {(x[:3], x[7], y[7], z[:8]) for x, y, z, *_ in rows} == {("M-B", "S", "M", "M-O-80-S")}


@pytest.mark.parametrize(
    ("x", "y", "z", "why"),
    [
        ({}, {}, {"mass_kg": 900}, "No unit passes as Z."),
        ({"stroke_mm": 9000}, {}, {}, "stroke 9,000 mm, limit 6,"),
        ({"family": "belt"}, {"family": "belt"}, {"family": "omega"}, "No unit passes as Y."),
    ],
)
def test_when_none_passes_the_axis_and_the_reason_are_named(call, x, y, z, why):
    axes = table(X, **x), table(Y, **y), table(Z, **z)
    _, row = call("SELECT_DYNACT_STACK", *axes)
    assert (row[0], row[3]) == ("none passes", "FAIL")
    assert why in row[-1]
    assert why in call("SELECT_DYNACT_STACK", *axes, None, "parts").reason


@pytest.mark.parametrize(
    ("x", "why"),
    [
        ({"parallel_units": 3}, "parallel_units"),
        ({"unit_spacing_mm": None}, "unit_spacing_mm is required"),
        ({"unit_spacing_mm": -5}, "unit_spacing_mm"),
        ({"speed_m_s": None}, "speed_m_s"),
        ({"stroke_mm": None}, "stroke_mm"),
    ],
)
def test_bad_input_names_its_axis_and_cause(call, x, why):
    checked = call("DYNACT_STACK", *machine(x))
    selected = call("SELECT_DYNACT_STACK", table(X, **x), table(Y), table(Z))
    for error in (checked, selected):
        assert error.reason.startswith("x_axis: ")
        assert why in error.reason
