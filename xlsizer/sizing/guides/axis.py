"""Life and static safety of a whole guide axis, for one part or for many at once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

import numpy as np

from xlsizer.catalog.errata import Erratum
from xlsizer.catalog.guides.models import Block
from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics import life
from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.equivalent import LoadRule, equivalent_loads
from xlsizer.mechanics.steps import Phase
from xlsizer.sizing.checks import Check, verdict_of
from xlsizer.sizing.guides.axis_checks import Judgement, errata_on, housing_key, judge
from xlsizer.sizing.guides.axis_factors import Factors
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.factors import preload_share
from xlsizer.sizing.guides.limit_checks import RAIL_LENGTH
from xlsizer.sizing.guides.load_rules import BlockRules, Moments, block_rules, moments_in
from xlsizer.sizing.guides.rating import (
    as_block,
    not_as_ordered,
    refuse_other_pattern,
    refuse_other_than_ordered,
)
from xlsizer.words import msg


class PhaseLoad(NamedTuple):
    phase: str
    block: int
    distance_mm: float
    radial_n: float
    lateral_n: float
    equivalent_n: float


class WorstLoad(NamedTuple):
    """The block with the largest equivalent load in a phase, with the moments that it carries."""

    phase: str
    block: int
    radial_n: float
    lateral_n: float
    roll_nm: float
    pitch_nm: float
    yaw_nm: float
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
    preload_n: float
    rules: BlockRules


def candidate(block: Block, duty: Duty, moments: Moments) -> Candidate:
    """Raises NotAvailable if the catalogue lacks one of the figures."""
    c_n, _ = block.c_n or block.figure("c_n"), block.c0_n or block.figure("c0_n")
    preload = duty.preload or block.preload
    share = preload_share(block, preload) if preload else None
    preload_n = c_n * ((duty.preload_pct or 0.0) / 100 if share is None else share)
    return Candidate(block, preload_n, block_rules(block, moments, duty.pattern))


def moments_on_blocks(duty: Duty) -> Moments:
    return moments_in(duty.cycle.states, duty.pattern)


class _Loading(NamedTuple):
    mean_loads_n: list[float]
    peak_loads_n: list[float]
    governing_block: int
    equivalent_n: FloatArray


@dataclass(slots=True)
class AxisResult:
    """One part under one duty. The governing block is the one with the shortest life.

    `fw`, `life_km` and `static_safety` take 1 for an omitted factor; the checks take the rules'.
    """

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
    factors: Factors
    _ratings_used: tuple[str, ...]
    _loading: _Loading

    @property
    def life_h(self) -> float:
        return self.life_km * self.duty.hours_per_km

    @property
    def life_years(self) -> float:
        return self.life_h / self.duty.hours_per_year

    @property
    def passes(self) -> bool:
        return not self.verdict.startswith("FAIL")

    @property
    def rail_note(self) -> str:
        """Of a rail that can be had, but is jointed or made on request."""
        for row in self.checks:
            if row.name is RAIL_LENGTH and row.verdict == "OK":
                return row.note
        return ""

    @property
    def errata(self) -> tuple[Erratum, ...]:
        """Those of the ratings and the length that this result rests on."""
        return errata_on(self.block.folder, self.block.code, (*self._ratings_used, "length_mm"))

    @property
    def equivalent_n(self) -> FloatArray:
        """State x block, before preload."""
        return self._loading.equivalent_n

    def per_block(self) -> list[BlockLife]:
        power = life.exponent(self.block.rolling)
        loads = zip(self._loading.mean_loads_n, self._loading.peak_loads_n, strict=True)
        return [
            BlockLife(
                number,
                mean,
                peak,
                self.life_km * (self.mean_load_n / mean) ** power if mean else None,
                self.static_safety * self.peak_load_n / peak if peak else None,
            )
            for number, (mean, peak) in enumerate(loads, 1)
        ]

    def _worst_states(self) -> Iterator[tuple[Phase, int, list[float], float]]:
        """Each block's worst state in each phase: its number, five loads and equivalent load."""
        cycle, loads = self.duty.cycle, self._loading.equivalent_n
        ends = [*cycle.first_state[1:], len(cycle.states)]
        for phase, first, end in zip(cycle.phases, cycle.first_state, ends, strict=True):
            for index, state in enumerate(first + loads[first:end].argmax(axis=0)):
                yield (
                    phase,
                    index + 1,
                    cycle.states[state, index].tolist(),
                    loads[state, index].item(),
                )

    def per_phase(self) -> list[PhaseLoad]:
        """Each block's worst state in each phase, before preload."""
        return [
            PhaseLoad(phase.name, number, phase.distance_mm, loads[0], loads[1], equivalent)
            for phase, number, loads, equivalent in self._worst_states()
        ]

    def worst_per_phase(self) -> list[WorstLoad]:
        rows = [
            WorstLoad._make((phase.name, number, *loads, equivalent))
            for phase, number, loads, equivalent in self._worst_states()
        ]
        count = int(self.duty.pattern.blocks)
        phases = (rows[first : first + count] for first in range(0, len(rows), count))
        return [max(blocks, key=lambda row: round(row.equivalent_n, 6)) for blocks in phases]


class _LoadCase(NamedTuple):
    """All that the loads take from a part. Many parts have the same."""

    dynamic: LoadRule
    static: LoadRule
    preload_n: float
    power: float


def _loadings(cases: Sequence[_LoadCase], duty: Duty) -> dict[_LoadCase, _Loading]:
    """Arrays run over case x state x block."""
    dynamic, static, preloads_n, powers = zip(*cases, strict=True)
    equivalent = equivalent_loads(duty.cycle.states, dynamic, duty.pattern)
    at_rest = equivalent
    if static != dynamic:
        at_rest = equivalent_loads(duty.cycle.states, static, duty.pattern)
    effective = equivalent
    if any(preloads_n):
        effective = life.preloaded_load(equivalent, np.array(preloads_n)[:, None, None])
    means = duty.cycle.mean_loads(effective, np.array(powers))
    # Of blocks that differ only by rounding, the first is named.
    worst = (means >= means.max(axis=1, keepdims=True) * (1 - 1e-12)).argmax(axis=1) + 1
    peaks = at_rest.max(axis=1)
    loadings = map(_Loading, means.tolist(), peaks.tolist(), worst.tolist(), equivalent)
    return dict(zip(cases, loadings, strict=True))


def assess(candidates: Sequence[Candidate], duty: Duty) -> list[AxisResult]:
    """Each part's result."""
    # Parts that share their rules do so by identity, which is cheaper to compare.
    keys = [(id(rules), preload_n, block.rolling) for block, preload_n, rules in candidates]
    cases = {
        key: _LoadCase(rules.dynamic, rules.static, preload_n, life.exponent(block.rolling))
        for key, (block, preload_n, rules) in dict(zip(keys, candidates, strict=True)).items()
    }
    by_case = _loadings(list(dict.fromkeys(cases.values())), duty)
    loadings = {key: by_case[case] for key, case in cases.items()}
    judgements: dict[object, tuple[Judgement, str]] = {}
    results = []
    for (block, preload_n, rules), key in zip(candidates, keys, strict=True):
        loading = loadings[key]
        mean, peak = max(loading.mean_loads_n), max(loading.peak_loads_n)
        if not (mean < inf and peak and (mean or duty.may_never_wear)):
            raise OutOfRange(
                msg("loads put no load on the moving blocks, so their life is not finite.")
            )
        housing = key, housing_key(block, duty, rules.ratings_used)
        if housing in judgements:
            judged, verdict = judgements[housing]
        else:
            judged = judge(block, duty, mean, peak, rules.ratings_used, rules.pair_ratings_lacking)
            verdict = verdict_of(judged.checks)
            if block.source not in [check.source for check in judged.checks]:
                judgements[housing] = judged, verdict
        results.append(
            AxisResult(
                block,
                duty,
                loading.governing_block,
                mean,
                peak,
                preload_n,
                judged.factors.fw.stated,
                judged.life_km,
                judged.static_safety,
                judged.checks,
                verdict,
                judged.factors,
                rules.ratings_used,
                loading,
            )
        )
    return results


def _refuse_other_than_ordered(block: Block, duty: Duty) -> None:
    refuse_other_pattern(block, duty.pattern)
    refuse_other_than_ordered(block, "rail_length_mm", duty.rail_length_mm)
    if not (ordered := block.preload):
        return
    if duty.preload_pct is not None and preload_share(block, ordered) is not None:
        raise WrongType(
            msg("preload_pct is given, but the order code has {ordered}.", ordered=ordered)
        )
    if (duty.preload or ordered).upper() != ordered:
        raise not_as_ordered("preload", duty.preload, ordered)


def guide_axis(part: str | Block, duty: Duty) -> AxisResult:
    """Loads, life, static safety and checks of one part under a duty."""
    block = as_block(part)
    _refuse_other_than_ordered(block, duty)
    return assess([candidate(block, duty, moments_on_blocks(duty))], duty)[0]
