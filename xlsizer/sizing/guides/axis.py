"""Life and static safety of a whole guide axis, for one part or for many at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from math import inf
from typing import NamedTuple

import numpy as np

from xlsizer.catalog.guides.models import MOMENT_FIELDS, Block
from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics import life
from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.loads import equivalent_load
from xlsizer.sizing.checks import Check, overall_verdict
from xlsizer.sizing.guides.axis_checks import Outcome, axis_checks, is_short_stroke
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.factors import preload_force
from xlsizer.sizing.guides.rating import (
    as_block,
    load_per_moment,
    refuse_other_pattern,
    refuse_other_than_ordered,
    reliability_factor,
)


class PhaseLoad(NamedTuple):
    phase: str
    block: int
    distance_mm: float
    radial_n: float
    lateral_n: float
    equivalent_n: float


class BlockLife(NamedTuple):
    """Life and safety are None for a block that carries nothing."""

    block: int
    mean_load_n: float
    peak_load_n: float
    life_km: float | None
    static_safety: float | None


class Candidate(NamedTuple):
    """A block with the figures that one duty needs from it."""

    block: Block
    c_n: float
    c0_n: float
    preload_n: float
    load_per_moment: list[float]


def candidate(block: Block, duty: Duty, has_moment: Sequence[bool]) -> Candidate:
    """Raises NotAvailable if the catalogue lacks one of the figures."""
    c_n = block.figure("c_n")
    preload = duty.preload or block.preload
    if preload is not None:
        preload_n = preload_force(block, preload)
    else:
        preload_n = c_n * (duty.preload_pct or 0.0) / 100
    return Candidate(
        block, c_n, block.figure("c0_n"), preload_n, load_per_moment(block, has_moment)
    )


def moments_on_blocks(duty: Duty) -> list[bool]:
    """Whether single blocks carry roll, pitch and yaw at any time."""
    return [bool(duty.cycle.states[..., column].any()) for column in (2, 3, 4)]


@dataclass(slots=True)
class AxisResult:
    """One part under one duty. The governing block is the one with the shortest life."""

    block: Block
    duty: Duty
    governing_block: int
    mean_load_n: float
    peak_load_n: float
    preload_n: float
    fw: float
    life_km: float
    static_safety: float
    checks: tuple[Check, ...]
    verdict: str
    _mean_loads_n: list[float]
    _equivalent_n: FloatArray

    @property
    def life_h(self) -> float:
        return self.life_km * self.duty.hours_per_km

    @property
    def life_years(self) -> float:
        return self.life_h / self.duty.hours_per_year

    @property
    def passes(self) -> bool:
        return not self.verdict.startswith("FAIL")

    def per_block(self) -> list[BlockLife]:
        power = life.exponent(self.block.rolling)
        peaks = self._equivalent_n.max(axis=0).tolist()
        return [
            BlockLife(
                number,
                mean,
                peak,
                self.life_km * (self.mean_load_n / mean) ** power if mean else None,
                self.static_safety * self.peak_load_n / peak if peak else None,
            )
            for number, (mean, peak) in enumerate(zip(self._mean_loads_n, peaks, strict=True), 1)
        ]

    def per_phase(self) -> list[PhaseLoad]:
        """Each block's worst state in each of the eight phases, before preload."""
        cycle = self.duty.cycle
        ends = [*cycle.first_state[1:], len(cycle.states)]
        rows = []
        for phase, first, end in zip(cycle.phases, cycle.first_state, ends, strict=True):
            for index, state in enumerate(first + self._equivalent_n[first:end].argmax(axis=0)):
                radial, lateral = cycle.states[state, index, :2].tolist()
                equivalent = float(self._equivalent_n[state, index])
                rows.append(
                    PhaseLoad(phase.name, index + 1, phase.distance_mm, radial, lateral, equivalent)
                )
        return rows


class _LoadRule(NamedTuple):
    """All that the loads take from a part. Many parts have the same."""

    smaller_share: float
    load_per_moment: tuple[float, ...]
    preload_n: float
    power: float


class _Loading(NamedTuple):
    mean_loads_n: list[float]
    governing_block: int
    peak_load_n: float
    equivalent_n: FloatArray


def _load_rule(item: Candidate) -> _LoadRule:
    power = life.exponent(item.block.rolling)
    return _LoadRule(item.block.smaller_share, tuple(item.load_per_moment), item.preload_n, power)


def _loadings(rules: Sequence[_LoadRule], duty: Duty) -> dict[_LoadRule, _Loading]:
    """Arrays run over rule x state x block."""
    states = duty.cycle.states
    shares, per_moment, preloads, powers = map(np.array, zip(*rules, strict=True))
    equivalent = equivalent_load(states[..., 0], states[..., 1], shares[:, None, None])
    equivalent += np.tensordot(per_moment, np.abs(states[..., 2:]), (1, 2))
    preloads = preloads[:, None, None]
    effective = life.preloaded_load(equivalent, preloads) if preloads.any() else equivalent
    means = duty.cycle.mean_loads(effective, powers)
    # Of blocks that differ only by rounding, the first is named.
    worst = (means >= means.max(axis=1, keepdims=True) * (1 - 1e-12)).argmax(axis=1) + 1
    peaks = equivalent.max(axis=(1, 2))
    loadings = map(_Loading, means.tolist(), worst.tolist(), peaks.tolist(), equivalent)
    return dict(zip(rules, loadings, strict=True))


def assess(candidates: Sequence[Candidate], duty: Duty) -> list[AxisResult]:
    """Each part's result."""
    rules = [_load_rule(item) for item in candidates]
    loadings = _loadings(list(dict.fromkeys(rules)), duty)
    ratings_used = ("c_n", "c0_n", *compress(MOMENT_FIELDS, moments_on_blocks(duty)))
    a1 = reliability_factor(duty.reliability_pct)
    results = []
    for item, rule in zip(candidates, rules, strict=True):
        mean_loads, governing_block, peak, loads = loadings[rule]
        block, mean = item.block, max(mean_loads)
        if not (0 < mean < inf and peak):
            raise OutOfRange("loads put no load on the moving blocks, so their life is not finite.")
        fw = duty.fw * (2 if is_short_stroke(block, duty) else 1)
        life_km = life.life_km(
            item.c_n, mean, fw, duty.fc, duty.fh, duty.ft, a1, block.rolling, block.basis_km
        )
        # A softer raceway lowers C0 as well as C (BR, hardness factor).
        safety = life.static_safety(item.c0_n * duty.fh, peak, duty.fc)
        outcome = Outcome(item.c_n, mean, life_km, safety, ratings_used)
        checks = tuple(axis_checks(block, duty, outcome))
        results.append(
            AxisResult(
                block,
                duty,
                governing_block,
                mean,
                peak,
                item.preload_n,
                fw,
                life_km,
                safety,
                checks,
                overall_verdict([check.verdict for check in checks]),
                mean_loads,
                loads,
            )
        )
    return results


def _refuse_other_than_ordered(block: Block, duty: Duty) -> None:
    refuse_other_pattern(block, duty.pattern)
    refuse_other_than_ordered(block, "rail_length_mm", duty.rail_length_mm)
    if block.preload and duty.preload_pct is not None:
        raise WrongType(f"preload_pct is given, but the order code has {block.preload}.")
    if block.preload and (duty.preload or block.preload).upper() != block.preload:
        raise WrongType(f"preload is {duty.preload}, but the order code has {block.preload}.")


def guide_axis(part: str | Block, duty: Duty) -> AxisResult:
    """Loads, life, static safety and checks of one part under a duty."""
    block = as_block(part)
    _refuse_other_than_ordered(block, duty)
    return assess([candidate(block, duty, moments_on_blocks(duty))], duty)[0]
