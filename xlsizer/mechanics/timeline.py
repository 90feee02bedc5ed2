"""The states of a cycle as arrays, which guide, screw and motor all read."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from xlsizer.mechanics.constants import FloatArray
from xlsizer.mechanics.steps import STOP, Cycle, Phase


@dataclass(frozen=True)
class Timeline:
    """A phase has one span for each of its accelerations, and a span has one state or more.

    Nothing says how loads with a share overlap, so a span has several schedules, each of which
    spreads it over its states. A part is judged on the schedule that is worst for it.
    """

    phases: tuple[Phase, ...]
    spans: Sequence[tuple[int, float, FloatArray]]
    """The phase's place, the acceleration, and schedule x state shares of the phase."""

    @cached_property
    def _counts(self) -> list[int]:
        return [schedules.shape[1] for _, _, schedules in self.spans]

    @cached_property
    def phase_of(self) -> NDArray[np.intp]:
        return np.repeat([place for place, _, _ in self.spans], self._counts)

    @cached_property
    def first_state(self) -> NDArray[np.intp]:
        """Of each phase."""
        return np.searchsorted(self.phase_of, range(len(self.phases)))

    @cached_property
    def first_schedule(self) -> NDArray[np.intp]:
        """Of each span."""
        return np.cumsum([0, *(len(schedules) for _, _, schedules in self.spans[:-1])])

    @cached_property
    def accel_m_s2(self) -> FloatArray:
        return np.repeat([accel for _, accel, _ in self.spans], self._counts)

    def _of_phases(self, field: str) -> FloatArray:
        values = np.array([getattr(phase, field) for phase in self.phases], dtype=float)
        return values[self.phase_of]

    @cached_property
    def direction(self) -> FloatArray:
        return self._of_phases("direction")

    @cached_property
    def speed_m_s(self) -> FloatArray:
        return self._of_phases("speed_m_s")

    @cached_property
    def time_s(self) -> FloatArray:
        """Of each state's whole phase."""
        return self._of_phases("time_s")

    @cached_property
    def distance_mm(self) -> FloatArray:
        """Of each state's whole phase."""
        return self._of_phases("distance_mm")

    @cached_property
    def in_service(self) -> NDArray[np.bool_]:
        """False in an emergency stop."""
        return np.array([phase.stage != STOP for phase in self.phases])[self.phase_of]

    @cached_property
    def travel_mm(self) -> float:
        return sum(phase.distance_mm for phase in self.phases)

    @cached_property
    def _schedules(self) -> FloatArray:
        shapes = [(0, 0), *(schedules.shape for _, _, schedules in self.spans)]
        rows, columns = np.cumsum(shapes, axis=0).T
        joined = np.zeros((rows[-1], columns[-1]))
        for n, (_, _, schedules) in enumerate(self.spans):
            joined[rows[n] : rows[n + 1], columns[n] : columns[n + 1]] = schedules
        return joined

    @cached_property
    def travel_schedules(self) -> FloatArray:
        """Schedule x state: the share of the whole cycle's travel."""
        return self._schedules * self.distance_mm / self.travel_mm

    @cached_property
    def _only_shares(self) -> FloatArray | None:
        if any(len(schedules) > 1 for _, _, schedules in self.spans):
            return None
        return np.concatenate([schedules[0] for _, _, schedules in self.spans])

    def worst_shares(self, cost: FloatArray) -> FloatArray:
        """Each state's share of its phase, on the schedules that make `cost` largest."""
        if self._only_shares is not None:
            return self._only_shares
        starts = accumulate(self._counts, initial=0)
        return np.concatenate(
            [
                schedules[(schedules @ cost[start : start + schedules.shape[1]]).argmax()]
                for (_, _, schedules), start in zip(self.spans, starts, strict=False)
            ]
        )

    def worst_states(self, values: FloatArray) -> NDArray[np.intp]:
        """The state of each phase in which a signed value is largest."""
        return np.lexsort((-np.abs(values), self.phase_of))[self.first_state]

    def cubic_mean(self, loads: FloatArray) -> float:
        """Over the travel."""
        cubes = np.abs(loads) ** 3
        return float(np.cbrt(cubes * self.worst_shares(cubes) @ self.distance_mm / self.travel_mm))


@lru_cache(maxsize=64)
def timeline_of(cycle: Cycle) -> Timeline:
    """The states of a cycle in which no load comes or goes within a phase."""
    spans = [
        (place, accel_m_s2, np.full((1, 1), share))
        for place, phase in enumerate(cycle.phases)
        for share, accel_m_s2 in phase.levels()
    ]
    return Timeline(cycle.phases, spans)
