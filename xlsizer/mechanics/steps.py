"""The one cycle: named steps from rest to rest, and the phases that they pass through."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import NamedTuple

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.motion import Move, plan_move
from xlsizer.mechanics.validate import finite, non_negative, positive
from xlsizer.words import join, msg, msg_in

MAX_STEPS = 100
OUT, BACK = msg_in("step", "out"), msg_in("step", "back")
RUN, DWELL, STOP = msg_in("stage", "run"), msg_in("stage", "dwell"), msg("emergency stop")
ACCELERATE, DECELERATE = msg_in("stage", "accelerate"), msg_in("stage", "decelerate")

_CLOSES_WITHIN_MM = 1e-3
# Gauss and Legendre's four points on 0 to 1, as weight and place.
_RISE = (
    (0.17392742256872692, 0.06943184420297371),
    (0.32607257743127305, 0.33000947820757187),
    (0.32607257743127305, 0.6699905217924281),
    (0.17392742256872692, 0.9305681557970262),
)


def _word(text: str) -> str:
    return re.sub(r"[\s_-]+", " ", text.casefold()).strip()


@lru_cache(maxsize=256)
def selectors_in(when: str) -> tuple[str, ...]:
    """The items of a load's `when`, spelled as a phase knows them."""
    return tuple(filter(None, map(_word, re.split("[,;]", when)))) or (when,)


class Phase(NamedTuple):
    """One stage of one step. An emergency stop takes no time and covers no distance."""

    step: str
    stage: str
    direction: int
    """+1 along +x, -1 against it, and 0 at rest."""
    time_s: float
    distance_mm: float
    speed_m_s: float
    """The highest in the phase."""
    accel_m_s2: float
    """The peak, along +x."""
    jerk_s: float
    selectors: frozenset[str]
    """What a load's `when` may say for it to act here."""
    possible: frozenset[str] = frozenset()
    """Likewise for a load that may act or not."""

    @property
    def name(self) -> str:
        return join(" ", (self.step, self.stage))

    def levels(self) -> list[tuple[float, float]]:
        """Shares of the phase, each with its acceleration; the peak comes first.

        A ramp is symmetric, so a share of its time is the same share of its travel.
        """
        rising = min(2 * self.jerk_s / self.time_s, 1.0) if self.jerk_s else 0.0
        lower = [(rising * weight, place * self.accel_m_s2) for weight, place in _RISE if rising]
        return [(1 - rising, self.accel_m_s2), *lower]


class Step(NamedTuple):
    """A move along +x or -x, or none, and the rest after it."""

    name: str
    direction: int
    move: Move | None
    dwell_s: float

    @property
    def travel_mm(self) -> float:
        return self.direction * self.move.stroke_mm if self.move else 0.0


def plan_step(name: str, travel_mm: float, dwell_s: float = 0.0, **motion: float | None) -> Step:
    """A step from its signed travel, with the keywords of `plan_move`; no travel is a rest."""
    if not finite("travel_mm", travel_mm):
        return Step(name, 0, None, non_negative("dwell_s", dwell_s))
    move = plan_move(abs(travel_mm), dwell_s=dwell_s, **motion)
    return Step(name, 1 if travel_mm > 0 else -1, move, dwell_s)


@dataclass(frozen=True)
class Cycle:
    """Steps that end where they began. Any move may be cut short at `stop_decel_m_s2`.

    >>> feed = plan_step("feed", 300, speed_m_s=0.1, accel_m_s2=1)
    >>> rapid = plan_step("rapid", -300, dwell_s=0.8, speed_m_s=0.5, accel_m_s2=1)
    >>> round(Cycle((feed, rapid)).cycle_time_s, 9)
    5.0
    """

    steps: tuple[Step, ...]
    stop_decel_m_s2: float | None = None

    def __post_init__(self) -> None:
        if len(self.steps) > MAX_STEPS:
            raise OutOfRange(msg("steps has more than {most} rows.", most=MAX_STEPS))
        if not self._moves:
            raise OutOfRange(msg("steps must have some travel."))
        if abs(gap_mm := sum(step.travel_mm for step in self.steps)) > _CLOSES_WITHIN_MM:
            raise OutOfRange(
                msg("The travel of steps must add up to 0, not {gap:g} mm.", gap=gap_mm)
            )
        if self.stop_decel_m_s2 is not None:
            positive("stop_decel_m_s2", self.stop_decel_m_s2)
        stages = {f"{name} {stage}" for name in (*self._names, OUT, BACK) for stage in (RUN, DWELL)}
        for step in self.steps:
            word = _word(step.name)
            if word in ("", "always", RUN, DWELL, *stages) or selectors_in(step.name) != (word,):
                raise WrongType(
                    msg(
                        'A step cannot be named "{name}": it could not be told apart in the '
                        "column when of loads.",
                        name=step.name[:40],
                    )
                )

    @cached_property
    def _names(self) -> frozenset[str]:
        return frozenset(_word(step.name) for step in self.steps)

    @cached_property
    def _moves(self) -> list[Move]:
        return [step.move for step in self.steps if step.move]

    @cached_property
    def stroke_mm(self) -> float:
        """Between the two furthest positions."""
        positions = list(accumulate((step.travel_mm for step in self.steps), initial=0.0))
        return max(positions) - min(positions)

    @cached_property
    def travel_mm(self) -> float:
        return sum(move.stroke_mm for move in self._moves)

    @cached_property
    def speed_m_s(self) -> float:
        return max(move.speed_m_s for move in self._moves)

    @cached_property
    def accel_m_s2(self) -> float:
        return max(move.accel_m_s2 for move in self._moves)

    @cached_property
    def decel_m_s2(self) -> float:
        return max(move.decel_m_s2 for move in self._moves)

    @cached_property
    def cycle_time_s(self) -> float:
        return sum(
            step.dwell_s + (step.move.move_time_s if step.move else 0) for step in self.steps
        )

    @property
    def cycles_per_min(self) -> float:
        return 60 / self.cycle_time_s

    @cached_property
    def phases(self) -> tuple[Phase, ...]:
        """In the order of time, and then the emergency stops."""
        phases: list[Phase] = []
        heading = next(step.direction for step in reversed(self.steps) if step.move)
        for step in self.steps:
            heading = step.direction or heading
            phases += self._phases_of(step, heading)
        return tuple(sorted(phases, key=lambda phase: phase.stage == STOP))

    def _phases_of(self, step: Step, heading: int) -> Iterator[Phase]:
        """A rest has the `heading` of the move before it, as that move's own dwell has."""
        name, sign, move, dwell_s = step
        # Out and back mean the two directions, unless a step has taken the word.
        names = {_word(name)} | {OUT if heading > 0 else BACK} - self._names
        whole = frozenset({"always", *names})
        running, resting = (whole | {s, *(f"{n} {s}" for n in names)} for s in (RUN, DWELL))
        if move:
            up, run, down, _ = move.segments()
            for stage, part, jerk_s, selectors in (
                (ACCELERATE, up, move.accel_jerk_s, whole),
                (RUN, run, 0.0, running),
                (DECELERATE, down, move.decel_jerk_s, whole),
            ):
                figures = part.time_s, part.distance_mm, move.speed_m_s, sign * part.accel_m_s2
                yield Phase(name, stage, sign, *figures, jerk_s, selectors)
            if self.stop_decel_m_s2:
                stop_m_s2 = -sign * self.stop_decel_m_s2
                yield Phase(name, STOP, sign, 0, 0, move.speed_m_s, stop_m_s2, 0, whole, running)
        yield Phase(name, DWELL, 0, dwell_s, 0.0, 0.0, 0.0, 0.0, resting)

    def check_when(self, when: str) -> None:
        """Refuse a load that would be lost, as it names no phase that takes place."""
        for word in selectors_in(when):
            named = [phase for phase in self.phases if word in phase.selectors]
            if not named and word.removesuffix(f" {RUN}") not in self._names:
                raise WrongType(
                    msg(
                        'A load acts in "{word}", but there is no such step. The steps are '
                        "{names}; run or dwell may follow a name, or stand alone.",
                        word=word[:40],
                        names=", ".join(dict.fromkeys(step.name[:20] for step in self.steps)),
                    )
                )
            if all(phase.stage == RUN and not phase.time_s for phase in named):
                raise OutOfRange(
                    msg("loads has a row that acts at constant speed, but this move has none.")
                )


@lru_cache(maxsize=64)
def out_and_back(move: Move, stop_decel_m_s2: float | None = None) -> Cycle:
    """The move along +x and then along -x, each with its dwell."""
    steps = Step(OUT, 1, move, move.dwell_s), Step(BACK, -1, move, move.dwell_s)
    return Cycle(steps, stop_decel_m_s2)


def as_cycle(motion: Move | Cycle) -> Cycle:
    return motion if isinstance(motion, Cycle) else out_and_back(motion)
