"""BLOCK_LOADS in one cell."""

import pytest

OMITTED = [None] * 5


@pytest.mark.parametrize(("x_mm", "y_mm"), [(60, 90), (-60, 90), (60, -90), (-60, -90)])
@pytest.mark.parametrize("fz_n", [-4000, 4000])
def test_the_worst_load_is_found_on_any_block_pressed_or_lifted(call, fz_n, x_mm, y_mm):
    forces = [[0, 200, fz_n, 0, 0, 0], [0, 0, fz_n, x_mm, y_mm, 0]]
    by_hand_n = 8000 / 4 + 4000 * 60 / (2 * 300) + 4000 * 90 / (2 * 400) + 200 / 4
    assert call("BLOCK_LOADS", forces, 300, 400, *OMITTED, "Worst") == pytest.approx(by_hand_n)


def test_the_table_stays_the_default_and_another_output_is_refused(call):
    given = ([[0, 0, -1000, 0, 0, 50]], 300, 400)
    table = [[250, 0, 250]] * 4
    assert call("BLOCK_LOADS", *given) == call("BLOCK_LOADS", *given, *OMITTED, "table") == table
    refusal = call("BLOCK_LOADS", *given, *OMITTED, "max")
    assert refusal.code == "#VALUE!"
    assert "worst" in refusal.reason
