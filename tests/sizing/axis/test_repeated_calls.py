"""Outputs of one axis share a result, which must never outlive what it rests on."""

import pytest

from xlsizer.catalog.locations import builtin_only, project_folder
from xlsizer.catalog.own import store

AXIS = {"guide": "OWN25", "block_spacing_mm": 300, "rail_spacing_mm": 300, "fw": 1, "fc": 1}
AXIS |= {"stroke_mm": 1000, "speed_m_s": 0.5, "accel_m_s2": 1}


def pressed(force_n):
    return [[0, 0, 0, 0, 0, 0, -force_n]]


def write_catalogue(folder, c_n):
    (folder / "xlsizer-catalogs").mkdir(parents=True, exist_ok=True)
    (folder / "xlsizer-catalogs/own.csv").write_text(
        f"code,maker,rolling,basis_km,load_rule,c_n,c0_n\nOWN25,Example,ball,50,sum,{c_n},44000\n"
    )


def test_the_same_call_follows_its_loads_its_catalogue_and_its_folder(
    axis, call, tmp_path, monkeypatch
):
    monkeypatch.setattr(store, "RECHECK_S", -1)

    def life_km(folder, force_n):
        with project_folder(tmp_path / folder):
            return axis(AXIS, pressed(force_n))["guide_life_km"]

    write_catalogue(tmp_path / "a", 20000)
    write_catalogue(tmp_path / "b", 25000)
    assert life_km("a", 4000) == life_km("a", 4000) == pytest.approx(50 * 20**3)
    assert life_km("a", 8000) == pytest.approx(50 * 10**3)
    write_catalogue(tmp_path / "a", 30000)
    assert life_km("a", 8000) == pytest.approx(50 * 15**3)
    assert life_km("b", 8000) == pytest.approx(50 * 12.5**3)
    with builtin_only():
        assert call("AXIS_CHECK", list(map(list, AXIS.items())), pressed(8000)).code == "#N/A"
