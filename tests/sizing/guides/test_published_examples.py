"""Makers' worked examples, through the worksheet functions."""

import pytest

KGF = 9.80665


def test_br_worked_example(call):
    phases = [
        call("BLOCK_LOADS", [[f"{fx} kgf", 0, 0, 80, 250, 280]], 300, 500) for fx in (103, 98, 93)
    ]
    assert [row[0] / KGF for row in phases[1]] == pytest.approx(
        [-45.73, 45.73, 45.73, -45.73], abs=0.005
    )
    worst = [[phase[0][2]] for phase in phases]
    assert [load / KGF for (load,) in worst] == pytest.approx([90.97, 86.56, 82.15], abs=0.015)
    mean = call("MEAN_LOAD", worst, [[1000], [2000], [1000]])
    assert mean / KGF == pytest.approx(86.7, abs=0.05)
    assert call("LIFE_KM", "BR20HA", mean, 1.5) == pytest.approx(69351.5, abs=0.05)
    assert call("STATIC_SAFETY", "BR20HA", worst[0][0]) == pytest.approx(28.14, abs=0.005)


def test_hiwin_hgh30ca(call):
    loads = call("BLOCK_LOADS", [[-15000, 0, 0, 0, 0, 200], [1000, 0, 0, 0, 0, 250]], 600, 400)
    assert [row[2] for row in loads] == pytest.approx([2290] * 4, abs=5)
    assert call("LIFE_KM", 38740, "2.29 kN", 2) == pytest.approx(30258, abs=1)


def test_thk_hsr25ca_vertical(call):
    table = [[-200 * 9.8, 0, 0, 0, 50, 150], [-100 * 9.8, 0, 0, 0, 50, 250]]
    up = call("BLOCK_LOADS", [*table, [-100 * 9.8, 0, 0, 0, 80, 280]], 300, 400)[0][2]
    down = call("BLOCK_LOADS", table, 300, 400)[0][2]
    mean = call("MEAN_LOAD", [[up, down]], [[1000, 1000]])
    assert mean == pytest.approx(1495.1, abs=0.1)
    assert call("LIFE_KM", 19900, mean, 1.2) == pytest.approx(68200, abs=50)
    assert call("STATIC_SAFETY", 34400, up) == pytest.approx(19.9, abs=0.05)


def test_thk_hsr25ca_with_the_shipped_block(call):
    kg = 9.8 / KGF  # the example's g
    loads = [[200 * kg, 0, 50, 150], [100 * kg, 0, 50, 250], [100 * kg, 0, 80, 280]]
    loads = [[*row, *[0] * 6, when] for row, when in zip(loads, ("", "", "out"), strict=True)]
    axis = {"block_spacing_mm": 300, "rail_spacing_mm": 400, "orientation": "vertical", "fw": 1.2}
    axis |= {"stroke_mm": 1000, "speed_m_s": 0.001, "accel_m_s2": 0.0001}
    result = dict(call("GUIDE_AXIS", "HSR25CA", loads, [*map(list, axis.items())]))
    assert result["mean_load_n"] == pytest.approx(1495.1, abs=0.1)
    assert result["life_km"] == pytest.approx(68200, abs=50)
    assert result["static_safety"] == pytest.approx(19.9, abs=0.05)
