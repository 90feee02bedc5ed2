import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xlsizer.errors import OutOfRange
from xlsizer.mechanics import beam


def by_finite_elements(load_n, span, rigidity, n_per_mm, support):
    """Two cubic beam elements, which are exact at their nodes."""
    h = span / 2
    element = np.array(
        [
            [12, 6 * h, -12, 6 * h],
            [6 * h, 4 * h * h, -6 * h, 2 * h * h],
            [-12, -6 * h, 12, -6 * h],
            [6 * h, 2 * h * h, -6 * h, 4 * h * h],
        ]
    )
    stiffness, forces = np.zeros((6, 6)), np.zeros(6)
    for at in (slice(0, 4), slice(2, 6)):
        stiffness[at, at] += element * rigidity / h**3
        forces[at] += n_per_mm * h * np.array([0.5, h / 12, 0.5, -h / 12])
    free = {"supported": [1, 2, 3, 5], "fixed": [2, 3], "cantilever": [2, 3, 4, 5]}[support]
    loaded = 4 if support == "cantilever" else 2
    forces[loaded] += load_n
    return np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])[free.index(loaded)]


@given(
    st.integers(1, 9999),
    st.floats(200, 6000),
    st.floats(1e5, 1e8),
    st.sampled_from(list(beam.SUPPORTS)),
    st.floats(0, 40),
)
def test_bending_agrees_with_finite_elements(load, span, inertia, support, mass):
    expected = by_finite_elements(load, span, 70000 * inertia, mass * 9.80665e-3, support)
    assert beam.deflection_mm(load, span, inertia, support, mass) == pytest.approx(expected)
    assert beam.deflection_mm(-load, span, inertia, support, mass) == pytest.approx(expected)
    assert beam.max_load_n(expected, span, inertia, support, mass) == pytest.approx(load)


@pytest.mark.parametrize(
    ("support", "share"), [("cantilever", 1), ("fixed", 0.25), ("supported", 0.25)]
)
def test_twist(support, share):
    # 270000 N·mm x 1000 mm / (27000 MPa x 1e6 mm⁴) = 0.01 rad
    assert beam.twist_deg(-270, 1000, 1e6, support) == pytest.approx(0.572958 * share)


def test_a_profile_that_sags_past_the_limit_carries_nothing():
    # 5 x 0.0980665 x 6000⁴ / (384 x 70000 x 1e6) = 23.6 mm
    with pytest.raises(OutOfRange, match=r"23\.6 mm"):
        beam.max_load_n(1, 6000, 1e6, "supported", 10)


@pytest.mark.parametrize(
    ("support", "from_load", "from_weight"),
    [("supported", 750, 9 / 8), ("cantilever", 3000, 9 / 2), ("fixed", 444.4, 9 / 12)],
)
def test_bending_moment_of_a_3_m_span(support, from_load, from_weight):
    # Fixed ends: F a b² / L² peaks at a = 1 m, b = 2 m.
    expected = from_load + 10 * 9.80665 * from_weight
    assert beam.bending_moment_nm(-1000, 3000, support, 10) == pytest.approx(expected, rel=1e-4)
