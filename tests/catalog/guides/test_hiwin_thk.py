"""HIWIN's and THK's data, held against figures that their catalogues print elsewhere."""

import pytest

from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.lookup.blocks import find_block

# THK: the load in N that 1 N·mm stands for. In pull, pitch of one block and of two,
# then yaw of one and of two, then roll in pull.
EQUIVALENT_FACTORS = {
    "SHS15C": (1.38e-1, 2.69e-2, 1.38e-1, 2.69e-2, 1.50e-1),
    "SHS25R": (9.25e-2, 1.90e-2, 9.25e-2, 1.90e-2, 9.29e-2),
    "SHS35C": (6.95e-2, 1.43e-2, 6.95e-2, 1.43e-2, 6.29e-2),
    "SHS65LV": (3.06e-2, 6.51e-3, 3.06e-2, 6.51e-3, 3.40e-2),
    "SSR15XWY": (1.04e-1, 1.87e-2, 1.46e-1, 2.59e-2, 8.57e-2),
    "SSR20XV": (1.37e-1, 2.14e-2, 1.89e-1, 2.89e-2, 6.44e-2),
    "SSR25XTBY": (7.05e-2, 1.28e-2, 9.86e-2, 1.77e-2, 5.51e-2),
    "SSR35XW": (5.03e-2, 9.60e-3, 7.04e-2, 1.33e-2, 3.82e-2),
    "HSR25CA": (1.12e-1, 2.01e-2, 1.12e-1, 2.01e-2, 1.00e-1),
    "HSR45LR": (5.20e-2, 1.00e-2, 5.20e-2, 1.00e-2, 5.22e-2),
    "HSR85B": (3.73e-2, 6.80e-3, 3.73e-2, 6.80e-3, 2.79e-2),
}


@pytest.mark.parametrize(
    ("code", "c_n", "c0_n", "basis_km", "load_rule"),
    [
        ("HGH20CA", 27100, 36680, 50, "sum"),
        ("EGW 35CB", 33350, 64840, 50, "sum"),
        ("MGN12H", 3720, 5880, 50, "larger+0.5"),
        ("MGN12H-O", 4270, 5900, 50, "larger+0.5"),
        ("MGN5C", 540, 840, 50, "larger+0.5"),
        ("HIWIN RGW65HC", 275300, 572700, 100, "sum"),
        ("SHS25C", 31700, 52400, 50, "sum"),
        ("SSR20XV", 13400, 14400, 50, "sum"),
        ("THK SSR25XW", 31500, 36400, 50, "sum"),
        ("built-in HSR25CA", 19900, 34400, 50, "sum"),
    ],
)
def test_the_codes_that_designers_type(code, c_n, c0_n, basis_km, load_rule):
    block = find_block(code)
    assert (block.c_n, block.c0_n) == (c_n, c0_n)
    assert (block.basis_km, block.load_rule) == (basis_km, load_rule)


def test_a_code_is_not_found_under_another_maker(call):
    assert call("PART_DATA", "THK HGH20CA", "c_n").code == "#N/A"


@pytest.mark.parametrize(("code", "factors"), EQUIVALENT_FACTORS.items())
def test_ratings_and_moments_give_thk_s_equivalent_factors(code, factors):
    block = find_block(code)
    pull_n, lateral_n = block.c0_n * block.pull_c0_ratio, block.c0_n * block.lateral_c0_ratio
    computed = (
        pull_n / block.m_pitch_nm,
        pull_n / block.m_pitch_pair_nm,
        lateral_n / block.m_yaw_nm,
        lateral_n / block.m_yaw_pair_nm,
        pull_n / block.m_roll_nm,
    )
    assert computed == pytest.approx([1000 * factor for factor in factors], rel=0.012)


def test_every_block_names_its_edition(call):
    shipped = [block for block in builtin_blocks().values() if block.maker in ("HIWIN", "THK")]
    assert all(block.edition for block in shipped)
    assert call("PART_DATA", "HGH20CA", "edition") == "G99TE20-1808"
    assert "number lost" in call("PART_DATA", "SHS25C", "edition")
