"""A block's ratings as the rule that turns its loads into one."""

from collections.abc import Sequence
from itertools import compress
from operator import attrgetter
from typing import NamedTuple

from xlsizer.catalog.guides.models import MOMENT_FIELDS, PAIR_FIELDS, SHARE_FIELDS, Block
from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.equivalent import LoadRule, lever_loads
from xlsizer.mechanics.loads import Pattern

LEVER_FROM_LENGTHS = 1.25
"""The spacing, in block lengths, from which the lever rule holds alone."""
# Two blocks that touch are at least one of twice the length, which takes four times the moment.
_LEAST_PAIR_RATIO = 4


class Moments(NamedTuple):
    """Which moments a duty has at any time."""

    on_blocks: Sequence[bool]
    """Roll, pitch and yaw that single blocks carry."""
    on_rails: Sequence[bool] = (False, False)
    """Pitch and yaw that the blocks of a rail share."""


class BlockRules(NamedTuple):
    dynamic: LoadRule
    static: LoadRule
    ratings_used: tuple[str, ...]
    pair_ratings_lacking: tuple[str, ...] = ()


_force_figures = attrgetter("load_rule", "pull_lateral_factor", *SHARE_FIELDS)
_force_rules: dict[object, BlockRules] = {}


def _ever(loads: FloatArray) -> list[bool]:
    return [bool(component.any()) for component in loads.T]


def moments_in(states: FloatArray, pattern: Pattern | None) -> Moments:
    on_blocks = _ever(states[..., 2:])
    if pattern is None:
        return Moments(on_blocks)
    return Moments(on_blocks, _ever(lever_loads(states, pattern)))


def _touch(block: Block, pattern: Pattern | None) -> float:
    """1 for blocks that touch, falling to 0 where the lever rule holds."""
    if pattern is None or pattern.blocks_per_rail == 1 or block.length_mm is None:
        return 0.0
    short_of = LEVER_FROM_LENGTHS - pattern.block_spacing_mm / block.length_mm
    return min(max(short_of / (LEVER_FROM_LENGTHS - 1), 0.0), 1.0)


def _gain(block: Block, pair_field: str, c0_ratio: float, touch: float) -> float:
    """The load that the pair's rating gives, over the lever rule's for the same moment."""
    single_nm = getattr(block, PAIR_FIELDS[pair_field]) or 0.0
    pair_nm = getattr(block, pair_field) or _LEAST_PAIR_RATIO * single_nm
    if not pair_nm:
        return 1.0
    touching = c0_ratio * block.figure("c0_n") * (block.length_mm or 0) / 1000 / float(pair_nm)
    return 1 + touch * max(touching - 1, 0)


def block_rules(block: Block, moments: Moments, pattern: Pattern | None = None) -> BlockRules:
    """Raises NotAvailable if a single block carries a moment that it has no rating for."""
    touch = _touch(block, pattern) if any(moments.on_rails) else 0.0
    if touch or any(moments.on_blocks):
        return _block_rules(block, moments, touch)
    # Under forces alone, a series shares one rule.
    key = _force_figures(block)
    if key not in _force_rules:
        _force_rules[key] = _block_rules(block, moments, touch)
    return _force_rules[key]


def _block_rules(block: Block, moments: Moments, touch: float) -> BlockRules:
    used = tuple(compress(MOMENT_FIELDS, moments.on_blocks))
    pull, lateral = block.pull_c0_ratio, block.lateral_c0_ratio
    static = LoadRule(block.smaller_share, pull, lateral, block.pull_lateral_factor or 0.0)
    if used:
        roll, pitch, yaw = (
            block.figure("c0_n") / block.figure(field) if field in used else 0.0
            for field in MOMENT_FIELDS
        )
        static = LoadRule(*static[:4], roll, roll * pull, pitch, pitch * pull, yaw * lateral)
    lacking: tuple[str, ...] = ()
    if touch:
        static = static._replace(
            press_gain=_gain(block, "m_pitch_pair_nm", 1.0, touch),
            pull_gain=_gain(block, "m_pitch_pair_nm", pull, touch),
            lateral_gain=_gain(block, "m_yaw_pair_nm", lateral, touch),
        )
        needed = tuple(compress(PAIR_FIELDS, moments.on_rails))
        lacking = tuple(field for field in needed if getattr(block, field) is None)
        used += tuple(PAIR_FIELDS[field] if field in lacking else field for field in needed)
    dynamic = static
    if (block.pull_c_ratio, block.lateral_c_ratio) != (pull, lateral):
        dynamic = static._replace(
            pull_ratio=block.pull_c_ratio, lateral_ratio=block.lateral_c_ratio
        )
    return BlockRules(dynamic, static, ("c_n", "c0_n", *used), lacking)
