import numpy as np
import pandas as pd
import pytest

from xlsizer.api import NotAvailable, OutOfRange, WrongType
from xlsizer.api.worksheet import call, signatures


@pytest.mark.parametrize(
    "loads",
    [[1000, 2000], (1000.0, "2 kN"), np.array([1000, 2000]), pd.Series([1000, 2000], [7, 3])],
)
def test_any_flat_sequence_is_a_column(loads):
    assert call("life_km", np.int64(10000), loads) == [[50000.0], [6250.0]]


def test_a_data_frame_is_a_table():
    forces = pd.DataFrame([[0, 0, -1000, 0, 0, 50]], columns=list("abcxyz"))
    assert call("BLOCK_LOADS", forces, 200, rail_spacing_mm=300) == [[250.0, 0.0, 250.0]] * 4


def test_a_dict_is_a_range_of_settings():
    axis = {"block_spacing_mm": 200, "rail_spacing_mm": 200, "stroke_mm": 500}
    axis |= {"speed_m_s": 0.1, "accel_m_s2": 1}
    peak_n = call("GUIDE_AXIS", "GH25CA", [[100, 0, 0, 0]], axis, output="peak_load_n")
    assert peak_n == pytest.approx(100 * 9.80665 / 4)


def test_a_bad_row_fails_alone():
    (good,), (bad,) = call("LIFE_KM", 10000, [1000, float("nan")])
    assert (good, bad.code) == (50000.0, "#NUM!")


@pytest.mark.parametrize(
    ("values", "named", "error", "cause"),
    [
        (("LIFE_KM", 14700, 0), {}, OutOfRange, "load_n"),
        (("LIFE_KM", "XX99", 1), {}, NotAvailable, "XX99"),
        (("LIFE_KM", 14700), {}, WrongType, "load_n is required"),
        (("LIFE_KM", 14700, 1), {"load_n": 2}, WrongType, "load_n is repeated"),
        (("LIFE_KM", 14700, 1), {"f_w": 2}, WrongType, "f_w"),
        (("LIFE_KM", 14700, object()), {}, WrongType, "cannot hold"),
        (("LIFEKM",), {}, WrongType, "LIFE_KM"),
    ],
)
def test_a_failure_is_raised_with_its_reason(values, named, error, cause):
    with pytest.raises(error, match=cause):
        call(*values, **named)


def test_signatures_mark_optional_arguments():
    assert signatures()["STATIC_SAFETY"] == "STATIC_SAFETY(rating, load_n, [fc], [blocks])"
