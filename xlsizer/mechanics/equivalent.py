"""The pressing load that is as hard on a block as all of its loads together."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.loads import Pattern, equivalent_load

# Terms that cancel leave rounding noise, which must not count as a moment.
_NOISE = 1e-9


class LoadRule(NamedTuple):
    """How a block takes each load, for one of its ratings, C or C0."""

    smaller_share: float = 1.0
    pull_ratio: float = 1.0
    lateral_ratio: float = 1.0
    pull_lateral_factor: float = 0.0
    """Y in the maker's pull + Y x lateral, or 0."""
    # The load at the worst corner, in N per N·m: its direction's static rating over M0.
    roll_press: float = 0.0
    roll_pull: float = 0.0
    pitch_press: float = 0.0
    pitch_pull: float = 0.0
    yaw_lateral: float = 0.0
    # How much more than the lever rule says the outer ends of touching blocks carry.
    press_gain: float = 1.0
    pull_gain: float = 1.0
    lateral_gain: float = 1.0


def lever_loads(states: FloatArray, pattern: Pattern) -> FloatArray:
    """The part of each block's radial and lateral load that comes from pitch and yaw.

    `states` and the result run over state x block x component.
    """
    along, forces = pattern.positions_mm[0], states[..., :2]
    if not along.any():
        return np.zeros_like(forces)
    levers = along[:, None] * (along @ forces)[:, None, :] / (along @ along)
    return np.where(np.abs(levers) > _NOISE * np.abs(forces).max(), levers, 0.0)


def equivalent_loads(
    states: FloatArray, rules: Sequence[LoadRule], pattern: Pattern | None = None
) -> FloatArray:
    """Rule x state x block, in N, from state x block x (R, S in N; roll, pitch, yaw in N·m).

    A moment presses one corner and pulls the opposite one. Each load is divided by its direction's
    share of the rating, and the worse corner counts (THK, A-75 to A-77 and A-145).

    >>> pull = np.array([[[-1000.0, 0, 0, 0, 0]]])
    >>> equivalent_loads(pull, [LoadRule(), LoadRule(pull_ratio=0.5)]).ravel().tolist()
    [1000.0, 2000.0]
    """
    rule = dict(zip(LoadRule._fields, np.array(rules).T[..., None, None], strict=True))
    radial, lateral = states[..., 0], states[..., 1]
    roll, pitch, yaw = np.abs(states[..., 2:]).transpose(2, 0, 1)
    if pattern and any(r.press_gain > 1 or r.lateral_gain > 1 for r in rules):
        pitched, yawed = lever_loads(states, pattern).transpose(2, 0, 1)
        gain = np.where(pitched > 0, rule["press_gain"], rule["pull_gain"])
        radial = radial + (gain - 1) * pitched
        lateral = lateral + (rule["lateral_gain"] - 1) * yawed
    lateral, yawing = np.abs(lateral), rule["yaw_lateral"] * yaw

    def corner(force: FloatArray, of_moments: FloatArray) -> FloatArray:
        sideways = lateral / rule["lateral_ratio"]
        direct = equivalent_load(np.maximum(force, 0), sideways, rule["smaller_share"])
        return np.asarray(direct + np.minimum(force, 0) + of_moments)

    pulling = rule["roll_pull"] * roll + rule["pitch_pull"] * pitch
    pressed = corner(radial, rule["roll_press"] * roll + rule["pitch_press"] * pitch)
    pulled = corner(-radial / rule["pull_ratio"], pulling / rule["pull_ratio"])
    # The maker's Y counts in full where the pull is the larger load, and fades with the pull.
    surplus = rule["pull_lateral_factor"] / rule["pull_ratio"] - 1 / rule["lateral_ratio"]
    pulled += np.maximum(surplus, 0) * np.clip(pulling - radial, 0, lateral + yawing)
    return np.asarray(np.maximum(pressed, pulled) + yawing / rule["lateral_ratio"])
