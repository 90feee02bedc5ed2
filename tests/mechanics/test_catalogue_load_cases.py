"""The catalogues' printed load cases, as tests of the one load model.

Each expected value is the printed formula, mended only where errata.csv records a misprint.
ISB's y is our z and its z our y; its block 1 sits where each case's drawing puts it.
"""

from math import cos, radians, sin

import numpy as np
import pytest

from xlsizer.catalog.errata import errata_for
from xlsizer.catalog.lookup.blocks import find_block
from xlsizer.mechanics.loads import Pattern, gravity_direction, reactions
from xlsizer.resources import data_dir
from xlsizer.sizing.guides.rating import block_loads

F, W, L1, L2, A, B, C = 1200.0, 700.0, 250.0, 400.0, 35.0, 55.0, 90.0
PATTERN = Pattern(L1, L2)
MASS = F / 9.81
FRONT = np.array([-1, 1, 1, -1])
LEFT = np.array([1, 1, -1, -1])
NONE = np.zeros(4)


def check(forces, radial, lateral, pattern=PATTERN):
    loads = reactions(forces, pattern)
    assert loads.radial_n == pytest.approx(radial)
    assert loads.lateral_n == pytest.approx(lateral)


def test_isb_1_one_rail():
    block = find_block("SNC25")
    roll = F / 2 * B / 1000 * block.c0_n / block.m_roll_nm
    loads = block_loads([[0, 0, -F, -A, B, 0]], Pattern(L1, 0, rails=1), block)
    assert loads[:, 2] == pytest.approx([F / 2 + roll + F * A / L1, F / 2 + roll - F * A / L1])


def test_isb_2_load_between_the_blocks():
    radial = F / 4 + FRONT * F * A / (2 * L1) + LEFT * F * B / (2 * L2)
    check([[0, 0, -F, A, -B, 0]], radial, NONE)


def test_isb_3_overhung_load():
    radial = F / 4 - FRONT * F * 10 * A / (2 * L1) + LEFT * F * 10 * B / (2 * L2)
    check([[0, 0, -F, -10 * A, -10 * B, 0]], radial, NONE)


def test_isb_4_force_along_the_rails():
    check([[F, 0, 0, 0, C, B]], FRONT * F * B / (2 * L1), -FRONT * F * C / (2 * L1))


def test_isb_5_wall():
    check([[0, F, 0, A, 0, -C]], LEFT * F * C / (2 * L2), F / 4 + FRONT * F * A / (2 * L1))


@pytest.mark.parametrize("accel", [4.0, -6.0], ids=["accelerating", "braking"])
def test_isb_6_inertia(accel):
    weight = F / 4 - FRONT * F * A / (2 * L1) - LEFT * F * B / (2 * L2)
    inertia = FRONT * MASS * accel / (2 * L1)
    check([[MASS * accel, 0, -F, -A, B, C]], weight + inertia * C, -inertia * B)


def test_isb_7_tilted_about_the_travel():
    alpha = radians(25)
    radial = cos(alpha) * F * (1 / 4 - LEFT * B / (2 * L2) + FRONT * A / (2 * L1))
    radial += LEFT * sin(alpha) * F * C / (2 * L2)
    lateral = -sin(alpha) * F * (1 / 4 + FRONT * A / (2 * L1))
    check([[*F * gravity_direction(roll_deg=25), A, B, C]], radial, lateral)


@pytest.mark.parametrize("accel", [0.0, 4.0, -6.0], ids=["steady", "accelerating", "braking"])
def test_isb_8_vertical(accel):
    couple = FRONT * (F + MASS * accel) / (2 * L1)
    check([[F + MASS * accel, 0, 0, 0, B, C]], couple * C, -couple * B)


def test_isb_9_sloping_rails():
    beta = radians(25)
    radial = cos(beta) * F * (1 / 4 - LEFT * B / (2 * L2) + FRONT * A / (2 * L1))
    radial -= FRONT * sin(beta) * F * C / (2 * L1)
    lateral = FRONT * sin(beta) * F * B / (2 * L1)
    check([[*F * gravity_direction(pitch_deg=25), A, B, C]], radial, lateral)


# NISE numbers its blocks 1, 2 along one rail and 3, 4 along the other, from the same end.
NISE_ORDER = [0, 1, 3, 2]


def nise(forces, pattern=PATTERN):
    loads = reactions(forces, pattern)
    return loads.radial_n[NISE_ORDER], loads.lateral_n[NISE_ORDER]


def test_nise_1_weight_and_offset_force():
    across, along = F * A / (2 * L2), F * B / (2 * L1)
    offsets = np.array([across + along, across - along, -across + along, -across - along])
    radial, _ = nise([[0, 0, -W, 0, 0, 0], [0, 0, -F, -B, -A, 0]])
    assert radial == pytest.approx(W / 4 + F / 4 + offsets)


def test_nise_2_force_along_the_rails():
    couple = F * C / (2 * L1)
    radial, _ = nise([[0, 0, -W, 0, 0, 0], [F, 0, 0, 0, 0, C]])
    assert radial == pytest.approx([W / 4 - couple, W / 4 + couple] * 2)


def test_nise_3_vertical():
    printed = -W * B / (2 * L1) + F * C / (2 * L1)
    radial, _ = nise([[-W, 0, 0, 0, 0, B], [F, 0, 0, 0, 0, C]])
    assert radial == pytest.approx([-printed, printed] * 2)


def test_nise_4_wall():
    tipping, yawing = (W * B + F * C) / (2 * L2), F * A / (2 * L1)
    radial, lateral = nise([[0, W, 0, 0, 0, B], [0, F, 0, -A, 0, C]])
    assert radial == pytest.approx([-tipping, -tipping, tipping, tipping])
    assert lateral == pytest.approx((W + F) / 4 + np.array([yawing, -yawing] * 2))


@pytest.mark.parametrize("accel", [0, 1.5 / 0.2, -1.5 / 0.3])
def test_nise_inertia(accel):
    shift = W / 9.81 * accel * C / L1 / 2
    radial, _ = nise([[-W / 9.81 * accel, 0, -W, 0, 0, C]])
    assert radial == pytest.approx([W / 4 + shift, W / 4 - shift] * 2)


def test_br_general_formulas():
    fx, fy, fz, x, y, z = 98.0, -40.0, -150.0, 80.0, 250.0, 280.0
    radial = -fz / 4 + LEFT * (fz * y - fy * z) / (2 * L2) + FRONT * (fx * z - fz * x) / (2 * L1)
    # BR's lateral formulas have blocks 1 and 4 at the other end.
    printed_lateral = fy / 4 - FRONT * (fy * x - fx * y) / (2 * L1)
    check([[fx, fy, fz, x, y, z]], radial, printed_lateral[[1, 0, 3, 2]])


@pytest.mark.parametrize(
    ("maker", "topic"),
    [("isb", f"load case {case}") for case in (4, 6, 7, 8, 9)]
    + [("nise", f"load layout {layout}") for layout in (2, 3, 4)]
    + [("br", "lateral loads")],
)
def test_each_mended_formula_is_an_erratum(maker, topic):
    assert errata_for(data_dir("catalogs") / maker, topic)
