"""The calling conventions that every worksheet function shares."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlsizer.functions.cells import CellError, as_grid, first_error
from xlsizer.functions.registry import all_functions

NA = CellError("#N/A")
FORCE = [0, 0, -1000, 60, 0, 50]
FUNCTIONS = list(all_functions().values())
each_function = pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)


@each_function
def test_the_example_succeeds_and_the_declaration_is_whole(function):
    assert first_error(function.call(*function.example)) is None
    assert all([function.summary, function.result, function.source])
    assert all(argument.help for argument in function.args)


@each_function
def test_an_error_in_any_argument_comes_out(function):
    for place in range(len(function.example)):
        values = [*function.example[:place], NA, *function.example[place + 1 :]]
        if not function.args[place].name.startswith("arg_"):
            assert first_error(function.call(*values)).code == "#N/A"


@each_function
def test_odd_input_gives_a_value_or_an_explained_error(function):
    odd = [None, "", "x", True, 0.0, -1.0, 1e-300, 1e300, [[1.0, "x"], [None, 2.0]]]
    for place in range(min(len(function.args), 12)):
        for value in odd:
            values = [*function.example, *[None] * len(function.args)][: len(function.args)]
            values[place] = value
            for row in as_grid(function.call(*values)):
                for cell in row:
                    assert cell is not None
                    if isinstance(cell, CellError):
                        assert cell.reason
                        assert "unexpectedly" not in cell.reason


def test_a_column_gives_a_column_and_a_bad_row_fails_alone(call):
    (first,), (zero,), (missing,), (blank,) = call("LIFE_KM", 1000, [[100], [0], [NA], [None]])
    assert (first, zero.code, missing.code, blank.code) == (50000, "#NUM!", "#N/A", "#VALUE!")


def test_a_row_and_a_column_give_a_table(call):
    assert call("STATIC_SAFETY", [[100, 200]], [[10], [20]]) == [[10, 20], [5, 10]]


def test_columns_of_different_lengths_are_refused(call):
    assert call("STATIC_SAFETY", [[1], [2], [3]], [[1], [2]]).code == "#VALUE!"


def test_a_one_cell_range_is_a_scalar(call):
    assert call("STATIC_SAFETY", [[100]], [[10]]) == 10


@pytest.mark.parametrize("blank", [None, "", "  "])
def test_a_blank_optional_argument_takes_its_default(call, blank):
    assert call("LIFE_KM", 1000, 100, blank, 0.5) == 6250


def test_an_incoming_error_wins_over_a_fault_in_another_argument(call):
    assert call("LIFE_KM", None, 0, CellError("#REF!")).code == "#REF!"


@pytest.mark.parametrize(
    ("values", "code", "name"),
    [
        ((14700,), "#VALUE!", "load_n"),
        ((14700, True), "#VALUE!", "load_n"),
        ((14700, "2 m"), "#VALUE!", "load_n"),
        ((14700, 0), "#NUM!", "load_n"),
        ((14700, -5), "#NUM!", "load_n"),
        ((0, 5), "#NUM!", "rating"),
        (("1,500", 5), "#VALUE!", "rating"),
        ((14700, 5, 0), "#NUM!", "fw"),
        ((14700, 5, 1, 81), "#NUM!", "fc"),
        ((14700, 5, 1, 1, 1, 1, 90, "needle"), "#VALUE!", "ball, roller"),
        ((1e300, 1e-5), "#NUM!", "finite"),
        ((1,) * 12, "#VALUE!", "at most 11"),
    ],
)
def test_a_failure_is_an_error_that_names_the_argument(call, values, code, name):
    error = call("LIFE_KM", *values)
    assert error.code == code
    assert name in error.reason
    assert call("ERROR_REASON", "life_km", *values) == error.reason


def test_part_codes_ignore_case_spaces_and_hyphens(call):
    assert call("LIFE_KM", " gh-25 ca", 3490) == pytest.approx(50000)


def test_blank_rows_of_a_table_are_skipped(call):
    loads = call("BLOCK_LOADS", [[None] * 6, FORCE, [""] * 6], 200, 300)
    assert [row[0] for row in loads] == [100, 400, 400, 100]


@pytest.mark.parametrize(
    ("forces", "words"),
    [
        ([["Fx", "Fy", "Fz", "x", "y", "z"], FORCE], "forces, row 1: fx_n"),
        ([FORCE[:3]], "forces has 3 columns"),
        ([[*FORCE, 0, 0, 0, 1]], "forces has 10 columns"),
        ([[None] * 6], "forces is required"),
    ],
)
def test_a_bad_table_says_where(call, forces, words):
    assert words in call("BLOCK_LOADS", forces, 200, 300).reason


def test_a_table_result_cannot_be_broadcast(call):
    assert "block_spacing_mm" in call("BLOCK_LOADS", [FORCE], [[200], [300]], 300).reason


def test_paired_vectors_skip_blank_rows_but_not_half_blank_ones(call):
    assert call("MEAN_LOAD", [[100], [None], [100]], [[1], [None], [3]]) == pytest.approx(100)
    assert "distances is blank" in call("MEAN_LOAD", [[100], [900]], [[1], [None]]).reason


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["strok_mm", 1]], "stroke_mm"),
        ([["fw", 1], ["FW", 2]], "fw twice"),
        ([["fw", 1]], "stroke_mm is required"),
        ([[1, 2]], "a name and then a value"),
    ],
)
def test_bad_settings_say_why(call, rows, words):
    assert words in call("GUIDE_AXIS", "SNC25", [[1, 0, 0, 0]], rows).reason


def test_pad_table_never_hides_rows(call):
    assert call("PAD_TABLE", [[1], [2]], 3, 2) == [[1, ""], [2, ""], ["", ""]]
    assert call("PAD_TABLE", [[1], [2]], 1).code == "#NUM!"


@pytest.mark.parametrize(
    ("cells", "verdict"),
    [
        ([["OK", "FAIL", "OK", "OK", "OK", "OK", "OK"]], "FAIL"),
        ([["OK (2 NOT CHECKED)"], ["NOT CHECKED"], [""]], "OK (3 NOT CHECKED)"),
        ([["life", 1, 2, "km", 2, "FAIL", "", ""], [""] * 8], "FAIL"),
        ([[True], [False]], "FAIL"),
        ([["NOT CHECKED"]], "NOT CHECKED"),
        ([[""]], "NOT CHECKED"),
    ],
)
def test_verdict(call, cells, verdict):
    assert call("VERDICT", cells) == verdict


@given(st.text(max_size=12).filter(lambda text: text.strip().upper() not in ("", "OK")))
def test_other_text_never_makes_a_verdict_ok(call, text):
    assert call("VERDICT", [["OK"], [text]]) != "OK"
