"""What the blocks and the drive carry through a cycle."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import pairwise, product
from typing import Literal, TypeAlias

import numpy as np

from xlsizer.errors import OutOfRange
from xlsizer.mechanics.constants import GRAVITY_M_S2, FloatArray
from xlsizer.mechanics.loads import Pattern, reactions
from xlsizer.mechanics.motion import Move
from xlsizer.mechanics.steps import Cycle, Phase, as_cycle, selectors_in
from xlsizer.mechanics.timeline import Timeline
from xlsizer.mechanics.validate import between, non_negative
from xlsizer.words import msg

When: TypeAlias = Literal[
    "always", "out", "back", "run", "out run", "back run", "dwell", "out dwell", "back dwell"
]
"""The phases of a cycle that goes out and back."""
ForceRows: TypeAlias = tuple[tuple[float, ...], ...]

# Up to this many loads with a share in one phase, every combination of them is tried.
_ALL_COMBINATIONS = 5
# Beyond that, loads are sorted into those that add and those that relieve, with C0 / M0 of a
# large, a medium and a miniature block, in N per N·m.
_DIRECTIONS = np.concatenate(
    [
        np.array(list(product((1.0, -1.0), repeat=5))) * (1, 1, weight, weight, weight)
        for weight in (30, 100, 300)
    ]
)


@dataclass(frozen=True)
class Load:
    """A mass, a force and a moment at one point of the table; any of them may be 0.

    It acts in the phases that `when` names, over `share_pct` of the travel of each.
    `inertia_kg` moves with the table and does not weigh on it, as a counterweight does.
    """

    mass_kg: float = 0.0
    x_mm: float = 0.0
    y_mm: float = 0.0
    z_mm: float = 0.0
    fx_n: float = 0.0
    fy_n: float = 0.0
    fz_n: float = 0.0
    mx_nm: float = 0.0
    my_nm: float = 0.0
    mz_nm: float = 0.0
    when: str = "always"
    share_pct: float = 100.0
    inertia_kg: float = 0.0

    def __post_init__(self) -> None:
        non_negative("mass_kg", self.mass_kg)
        non_negative("inertia_kg", self.inertia_kg)
        between("share_pct", self.share_pct, 0, 100)
        # A cell that shows 100 % holds 1.
        if 0 < self.share_pct <= 1:
            raise OutOfRange(
                msg(
                    "share_pct is {share:g}, but must be above 1: write 50 for half of the travel, "
                    "100 for all, or 0 for a load that only the static check sees.",
                    share=self.share_pct,
                )
            )

    def acts_in(self, phase: Phase) -> bool:
        return not phase.selectors.isdisjoint(selectors_in(self.when))

    def force_row(self, field_m_s2: FloatArray, accel_m_s2: float = 0.0) -> tuple[float, ...]:
        """This load as a row of a force table, where a mass feels `field_m_s2`."""
        pull_n = self.fx_n - self.inertia_kg * accel_m_s2
        force = self.mass_kg * field_m_s2 + (pull_n, self.fy_n, self.fz_n)
        return (*force, self.x_mm, self.y_mm, self.z_mm, self.mx_nm, self.my_nm, self.mz_nm)


@dataclass(frozen=True)
class CycleLoads(Timeline):
    """The loads in every state that a cycle passes through."""

    states: FloatArray
    """State x block x (radial and lateral load in N; roll, pitch and yaw in N·m)."""
    axial_n: FloatArray
    """The force along +x that the drive must give in each state, before friction."""
    acting: FloatArray
    """State x load: 1 where the load acts."""

    def mean_loads(self, loads_n: FloatArray, power: FloatArray) -> FloatArray:
        """Part x block mean loads, from part x state x block loads and each part's exponent."""
        damage = self.travel_schedules @ loads_n ** power[:, None, None]
        total = np.maximum.reduceat(damage, self.first_schedule, axis=1).sum(axis=1)
        return np.asarray(total ** (1 / power[:, None]))


def _components(rows: ForceRows, pattern: Pattern) -> FloatArray:
    """Block x the five columns of a state, and a sixth with the force on the drive."""
    components = np.zeros((pattern.blocks, 6))
    if rows:
        components[:, 0], components[:, 1], components[:, 2:5], components[:, 5] = reactions(
            rows, pattern
        )
    return components


def _splits(effects: FloatArray) -> tuple[tuple[bool, ...], ...]:
    """The ways to divide loads into those that add (True) and those that relieve."""
    if len(effects) <= _ALL_COMBINATIONS:
        return tuple(product((False, True), repeat=len(effects)))
    on_blocks = (effects[..., :5] @ _DIRECTIONS.T > 0).reshape(len(effects), -1).T
    adds = np.vstack([on_blocks, effects[:, 0, 5] > 0, effects[:, 0, 5] < 0])
    return tuple(sorted(set(map(tuple, adds.tolist()))))


@lru_cache(maxsize=16)
def _worst_overlaps(
    splits: tuple[tuple[bool, ...], ...], shares: tuple[float, ...]
) -> tuple[FloatArray, FloatArray]:
    """Which loads are on in each state, and each schedule's share of travel in each state.

    The loads that add come together at the start of the travel and those that relieve at its end.
    The state with only the former is always included.
    """
    schedules: list[dict[tuple[bool, ...], float]] = []
    for adds in splits:
        switches = [share if add else 1 - share for add, share in zip(adds, shares, strict=True)]
        travel = {adds: 0.0}
        for start, end in pairwise(sorted({0.0, 1.0, *switches})):
            state = tuple(add == (start < at) for add, at in zip(adds, switches, strict=True))
            travel[state] = travel.get(state, 0.0) + end - start
        schedules.append(travel)
    states = sorted({state for travel in schedules for state in travel})
    weights = [[travel.get(state, 0.0) for state in states] for travel in schedules]
    return np.array(states, dtype=float), np.array(weights)


def _states(
    loads: Sequence[Load | None],
    gravity: FloatArray,
    accel_m_s2: float,
    components: Callable[[ForceRows], FloatArray],
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The states at one acceleration, which loads act in each, and their schedules."""
    field_m_s2 = GRAVITY_M_S2 * gravity - (accel_m_s2, 0.0, 0.0)
    steady = [load for load in loads if load and load.share_pct == 100]
    base = components(tuple(load.force_row(field_m_s2, accel_m_s2) for load in steady))
    acting = np.array([[load is not None for load in loads]], dtype=float)
    partial = {place: load for place, load in enumerate(loads) if load and load.share_pct < 100}
    if not partial:
        return base[None], acting, np.ones((1, 1))
    rows = (load.force_row(field_m_s2, accel_m_s2) for load in partial.values())
    effects = np.array([components((row,)) for row in rows])
    shares = tuple(load.share_pct / 100 for load in partial.values())
    on, schedules = _worst_overlaps(_splits(effects), shares)
    acting = acting.repeat(len(on), axis=0)
    acting[:, list(partial)] = on
    return base + np.tensordot(on, effects, 1), acting, schedules


def _in_phase(load: Load, phase: Phase) -> Load | None:
    if load.acts_in(phase):
        return load
    return (
        None if phase.possible.isdisjoint(selectors_in(load.when)) else replace(load, share_pct=0)
    )


def cycle_loads(
    loads: Sequence[Load], pattern: Pattern, move: Move | Cycle, gravity: FloatArray
) -> CycleLoads:
    """The load states of a cycle; `gravity` is a unit vector in the axis' frame."""
    cycle = as_cycle(move)
    for when in dict.fromkeys(load.when for load in loads):
        cycle.check_when(when)
    # Most phases repeat the forces of another.
    components = cache(lambda rows: _components(rows, pattern))
    states, acting, spans = [], [], []
    for place, phase in enumerate(cycle.phases):
        present = [_in_phase(load, phase) for load in loads]
        for share, accel_m_s2 in phase.levels():
            found, on, schedules = _states(present, gravity, accel_m_s2, components)
            states.append(found)
            acting.append(on)
            spans.append((place, accel_m_s2, schedules * share))
    joined = np.concatenate(states)
    blocks = np.ascontiguousarray(joined[..., :5])
    return CycleLoads(cycle.phases, spans, blocks, 0.0 - joined[:, 0, 5], np.concatenate(acting))
