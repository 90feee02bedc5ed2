"""The guide blocks' figures fit their size and each other, or an erratum says why not."""

from collections import defaultdict
from itertools import combinations

import pytest

from xlsizer.catalog.guides.data import builtin_blocks

BLOCKS = tuple(builtin_blocks().values())
RATINGS = ("c_n", "c0_n", "m_roll_nm", "m_pitch_nm", "m_yaw_nm")
LENGTH_CLASSES = ("short", "standard", "long")
STEEL_KG_MM3 = 7.85e-6

# Balls loaded in proportion to their distance from the middle give M0 = C0 x body length / 6.
# Makers go a little above that, and small moments are printed to one digit.
MAX_PITCH_LEVER = 0.2


def excused(fields, *blocks):
    return any(set(fields) & set(erratum.fields) for block in blocks for erratum in block.errata)


def doubted(fields, *blocks):
    """An erratum that only picks between printings, or supplies a lost cell, excuses nothing."""
    return any(
        set(fields) & set(erratum.fields) and erratum.doubtful
        for block in blocks
        for erratum in block.errata
    )


def grouped(key):
    groups = defaultdict(list)
    for block in BLOCKS:
        groups[block.maker, key(block)].append(block)
    return groups.values()


def housing(block):
    return block.series, block.shape, block.height_mm, block.width_mm


def is_four_way(block):
    return block.pull_c0_ratio == block.lateral_c0_ratio == 1


def length_rank(block):
    return LENGTH_CLASSES.index(block.length_class)


def core(block):
    """What blocks share that differ only in their housing. HIWIN's -O blocks have other balls."""
    return block.rail.rail, block.caged, block.length_class, block.code.endswith("-O")


def ratio(top, bottom):
    return top / bottom if top and bottom else None


def lever_mm(block, field):
    """The arm on which C0 gives the rated moment."""
    return ratio(getattr(block, field), block.c0_n and block.c0_n / 1000)


def outside(low, high, measure, *fields):
    return [
        f"{block.code}: {value:.3g}"
        for block in BLOCKS
        if (value := measure(block)) is not None
        and not low <= value <= high
        and not doubted(fields, block)
    ]


def not_growing(pairs, field):
    return [
        f"{small.code} {low:g}, {large.code} {high:g}"
        for small, large in pairs
        if (low := getattr(small, field))
        and (high := getattr(large, field))
        and low >= high
        and not doubted([field], small, large)
    ]


@pytest.mark.parametrize("field", [*RATINGS, "length_mm", "body_length_mm"])
def test_figures_grow_with_size(field):
    pairs = [
        pair
        for group in grouped(lambda block: (block.series, block.length_class))
        for pair in combinations(sorted(group, key=lambda block: block.size), 2)
        if pair[0].size < pair[1].size
    ]
    assert pairs
    assert not_growing(pairs, field) == []


@pytest.mark.parametrize("field", [*RATINGS, "length_mm", "body_length_mm", "mass_kg"])
def test_figures_grow_with_length(field):
    pairs = [
        pair
        for group in grouped(housing)
        for pair in combinations(sorted(group, key=length_rank), 2)
        if length_rank(pair[0]) < length_rank(pair[1])
    ]
    assert pairs
    assert not_growing(pairs, field) == []


def test_the_static_rating_is_one_to_two_and_a_half_times_the_dynamic():
    assert outside(1, 2.5, lambda block: ratio(block.c0_n, block.c_n), "c_n", "c0_n") == []


@pytest.mark.parametrize(("rolling", "low", "high"), [("ball", 12, 42), ("roller", 30, 45)])
def test_the_static_rating_fits_size_times_body_length(rolling, low, high):
    def n_per_mm2(block):
        area_mm2 = block.size * block.body_length_mm
        return ratio(block.c0_n, area_mm2) if block.rolling == rolling else None

    assert outside(low, high, n_per_mm2, "c0_n") == []


@pytest.mark.parametrize(("rolling", "low", "high"), [("ball", 0.29, 0.6), ("roller", 0.5, 0.75)])
def test_the_roll_lever_is_about_half_the_rail_width(rolling, low, high):
    def share(block):
        lever = lever_mm(block, "m_roll_nm")
        return ratio(lever, block.rail.width_mm) if block.rolling == rolling else None

    assert outside(low, high, share, "m_roll_nm") == []


@pytest.mark.parametrize("field", ["m_pitch_nm", "m_yaw_nm"])
def test_the_pitch_and_yaw_levers_are_about_a_sixth_of_the_body(field):
    def share(block):
        lever = lever_mm(block, field)
        return ratio(lever, block.body_length_mm) if is_four_way(block) else None

    assert outside(0.08, MAX_PITCH_LEVER, share, field, "body_length_mm") == []


def test_pitch_and_yaw_ratings_are_nearly_equal():
    def share(block):
        return ratio(block.m_pitch_nm, block.m_yaw_nm) if is_four_way(block) else None

    assert outside(0.96, 1.04, share, "m_yaw_nm") == []


@pytest.mark.parametrize("axis", ["pitch", "yaw"])
def test_two_blocks_that_touch_carry_about_five_times_the_moment_of_one(axis):
    """The lever rule would give more, as it takes the table and both blocks to be rigid."""

    def share(block):
        return ratio(getattr(block, f"m_{axis}_pair_nm"), getattr(block, f"m_{axis}_nm"))

    assert outside(4.5, 6.6, share) == []
    assert all(share(block) for block in BLOCKS if block.maker == "THK")


@pytest.mark.parametrize("field", [*RATINGS, "length_mm", "body_length_mm"])
def test_the_housings_of_one_block_agree(field):
    """Ratings take the safer figure, so only lengths can be excused."""
    differing = []
    for group in grouped(core):
        figures = {block.code: getattr(block, field) for block in group if getattr(block, field)}
        if len(set(figures.values())) > 1 and (field in RATINGS or not excused([field], *group)):
            differing.append(figures)
    assert differing == []


def test_a_block_sits_centred_on_its_rail():
    def share(block):
        return (block.rail.width_mm + 2 * block.side_offset_mm) / block.width_mm

    assert outside(0.999, 1.001, share, "width_mm", "side_offset_mm") == []


def test_the_rail_reaches_into_the_block():
    def share(block):
        return ratio(block.rail.height_mm, block.height_mm)

    assert outside(0.4, 0.8, share, "height_mm", "rail_height_mm") == []
    assert outside(0.08, 0.35, lambda b: b.clearance_mm / b.height_mm, "clearance_mm") == []


def test_the_body_and_its_holes_fit_the_block():
    def body_share(block):
        # THK's long blocks keep the short end plates of its standard ones.
        return block.body_length_mm / block.length_mm - 0.05 * (block.maker == "THK")

    assert outside(0.44, 0.8, body_share, "length_mm") == []
    assert outside(0.55, 0.9, lambda b: ratio(b.hole_across_mm, b.width_mm), "hole_across_mm") == []
    assert outside(0, 0.85, lambda b: b.hole_along_mm / b.body_length_mm, "hole_along_mm") == []


def test_a_block_weighs_about_half_its_outline_in_steel():
    def share(block):
        outline_mm3 = block.width_mm * (block.height_mm - block.clearance_mm) * block.length_mm
        return ratio(block.mass_kg, outline_mm3 * STEEL_KG_MM3)

    assert outside(0.3, 0.6, share, "mass_kg") == []


def test_a_rail_weighs_a_little_less_than_its_outline_in_steel():
    def share(block):
        rail = block.rail
        solid_kg_m = rail.height_mm and rail.width_mm * rail.height_mm * 1000 * STEEL_KG_MM3
        return ratio(rail.mass_kg_m, solid_kg_m)

    assert outside(0.7, 0.98, share, "rail_mass_kg_m") == []


@pytest.mark.parametrize("field", [*RATINGS, "mass_kg"])
def test_a_missing_figure_has_a_reason(field):
    missing = [block for block in BLOCKS if getattr(block, field) is None]
    assert [block.code for block in missing if not excused([field], block)] == []


def test_a_moment_rating_too_high_for_its_block_is_shown_with_the_results(call):
    too_high = [
        block
        for block in BLOCKS
        if (lever_mm(block, "m_pitch_nm") or 0) > 1.1 * MAX_PITCH_LEVER * block.body_length_mm
    ]
    assert too_high
    one_block = [["rails", 1], ["blocks_per_rail", 1], ["stroke_mm", 800], ["speed_m_s", 0.5]]
    one_block += [["accel_m_s2", 2], ["block_spacing_mm", 0], ["rail_spacing_mm", 0]]
    for block in too_high:
        assert "may be too high" in call("PART_DATA", block.code, "notes")
        rows = call("GUIDE_AXIS", block.code, [[5, 30, 0, 20]], one_block, "checks")
        verdict, _, note = next(row[5:] for row in rows if row[0] == "catalogue errata")
        assert verdict == "WARN"
        # A cell holds 255 characters, so this erratum must be the block's first.
        assert "may be too high" in note
