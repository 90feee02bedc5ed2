"""The lightest sets of units that pass together, chosen from the tool down."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from heapq import heappop, heappush
from itertools import count, islice
from operator import le
from typing import NamedTuple

from xlsizer.errors import NotAvailable
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.gantry import idle_partner
from xlsizer.sizing.dynact.loading import guide_loads
from xlsizer.sizing.dynact.machine import Above, Machine
from xlsizer.sizing.dynact.requirements import NO_REQUIREMENTS, Requirements
from xlsizer.sizing.dynact.screening import cannot_carry, cannot_move
from xlsizer.sizing.dynact.selection import NO_SUCH_UNIT, Search, candidates, shortfall
from xlsizer.sizing.dynact.stack import Stack, StageResult, check_stage, naming, unit_loading
from xlsizer.sizing.dynact.stage import Direction, Gantry, Stage, takes_line_shaft


class OpenStage(NamedTuple):
    """A `Stage` whose unit is to be found, unless `search` is an axis. Its motor comes later."""

    search: Search | Axis
    application: Application
    wanted: Requirements = NO_REQUIREMENTS
    motor_mass_kg: float = 0.0
    gantry: Gantry | None = None
    own_plate: bool = False

    def with_unit(self, axis: Axis) -> Stage:
        _, app, wanted, mass_kg, gantry, own_plate = self
        return Stage(axis, app, wanted, motor_mass_kg=mass_kg, gantry=gantry, own_plate=own_plate)


class StackSelection(NamedTuple):
    """If none passes, `nearest_miss` runs from the axis that finds no unit up to the tool."""

    passing: list[Stack]
    nearest_miss: Stack


def _stages_by_unit(direction: Direction, open_stage: OpenStage) -> list[list[Stage]]:
    """Each unit's builds that can make the move; if no unit can, those that cannot."""
    search, app, gantry = open_stage.search, open_stage.application, open_stage.gantry
    if isinstance(search, Axis):
        return [[open_stage.with_unit(search)]]
    if direction != "z" and not app.on_end_plate:
        search = replace(search, moving=search.moving or "carriage")
    gantry = gantry and replace(gantry, line_shaft=None)
    needs_shaft = gantry is not None and gantry.second_unit == "line shaft"
    for_any = open_stage._replace(wanted=open_stage.wanted.for_any_unit(), gantry=gantry)
    able: dict[str, list[Axis]] = {}
    unable: dict[str, list[Axis]] = {}
    for builds in candidates(search, app):
        # More screw supports than the speed needs only add length.
        by_rail: dict[str | None, Axis] = {}
        for axis in builds:
            if needs_shaft and not takes_line_shaft(axis.unit):
                break
            if gantry and gantry.unit_spacing_mm < axis.unit.width_mm:
                break
            if axis.order.rail_code not in by_rail and not cannot_move(axis, app):
                by_rail[axis.order.rail_code] = axis
                able.setdefault(axis.unit.code, []).append(axis)
            elif axis.carriage == "S10" or axis.unit.code not in unable:
                unable[axis.unit.code] = [axis]
    if not able and not unable:
        raise NotAvailable(NO_SUCH_UNIT)
    return [list(map(for_any.with_unit, builds)) for builds in (able or unable).values()]


def _mass_kg(stage: Stage) -> float:
    if stage.second_unit == "idle":
        return stage.axis.mass_kg + idle_partner(stage.axis).mass_kg
    return stage.axis.mass_kg * (2 if stage.gantry else 1)


class _Build(NamedTuple):
    mass_kg: float
    stage: Stage
    failed_under: list[tuple[float, ...]]


class _Level:
    """One axis's units, lightest first, and what each of their builds is known to fail under."""

    def __init__(self, machine: Machine, direction: Direction, open_stage: OpenStage) -> None:
        self._machine, self.direction = machine, direction
        units = (
            sorted(
                (_Build(round(_mass_kg(stage), 6), stage, []) for stage in stages),
                key=lambda build: (build.mass_kg, bool(build.stage.axis.order.rail_code)),
            )
            for stages in _stages_by_unit(direction, open_stage)
        )
        self.units = sorted(units, key=lambda builds: builds[0].mass_kg)

    def demand(self, above: Above | None) -> tuple[float, ...]:
        """The loads on one and the same unit, by which two sets of upper axes compare."""
        stage = self.units[0][0].stage
        app, loading = stage.application, unit_loading(self._machine, self.direction, stage, above)
        return *guide_loads(loading, app.layout, app.accel_m_s2), loading.mass_kg

    def _is_overloaded(self, stage: Stage, above: Above | None) -> bool:
        wanted, _ = self._machine.as_held(self.direction, stage)
        loading = unit_loading(self._machine, self.direction, stage, above)
        return cannot_carry(stage.axis, stage.application, wanted, loading)

    def _can_hold(self, stage: Stage, above: Above | None) -> bool:
        if above is None:
            return True
        verdict = self._machine.mounting(self.direction, stage, stage.axis, above).verdict
        return verdict not in ("WARN", "FAIL")

    def lightest_build(
        self, place: int, above: Above | None, demand: tuple[float, ...]
    ) -> StageResult | None:
        """Of one unit. A build that failed is not tried again under loads that are all greater."""
        if not self._can_hold(self.units[place][0].stage, above):
            return None
        for _, stage, failed_under in self.units[place]:
            if any(all(map(le, lesser, demand)) for lesser in failed_under):
                continue
            if not self._is_overloaded(stage, above):
                result = check_stage(self._machine, self.direction, stage, above)
                if result.passes:
                    return result
            failed_under.append(demand)
        return None

    def nearest_miss(self, above: Above | None) -> StageResult:
        """Among the lightest and the heaviest build of each unit."""
        stages = [builds[end].stage for builds in self.units for end in (0, -1)]
        holding = [stage for stage in stages if self._can_hold(stage, above)]
        results = (
            check_stage(self._machine, self.direction, stage, above) for stage in holding or stages
        )
        return min(results, key=shortfall)


class _Top(NamedTuple):
    """The axes chosen so far, and what they ask of the next."""

    chosen: dict[Direction, StageResult]
    mass_kg: float = 0.0
    above: Above | None = None
    demand: tuple[float, ...] = ()


class _Search:
    """Best first: a set's mass so far, plus the lightest units below, bounds what it can become."""

    def __init__(self, stages: Mapping[Direction, OpenStage]) -> None:
        applications = {direction: stage.application for direction, stage in stages.items()}
        self._machine = Machine(applications, stages["x"].gantry)
        self._levels = []
        for direction, stage in reversed(list(stages.items())):
            with naming(direction):
                self._levels.append(_Level(self._machine, direction, stage))
        self._queue: list[tuple[float, int, _Top, int]] = []
        self._order = count()
        self._deepest = _Top({})

    def _push(self, top: _Top, place: int) -> None:
        bound_kg, left = top.mass_kg, self._levels[len(top.chosen) :]
        if left:
            if place == len(left[0].units):
                return
            bound_kg += left[0].units[place][0].mass_kg
            bound_kg += sum(level.units[0][0].mass_kg for level in left[1:])
        heappush(self._queue, (round(bound_kg, 6), next(self._order), top, place))

    def _extend(self, top: _Top, place: int) -> None:
        level = self._levels[len(top.chosen)]
        with naming(level.direction):
            top = top._replace(demand=top.demand or level.demand(top.above))
            self._push(top, place + 1)
            if result := level.lightest_build(place, top.above, top.demand):
                above = self._machine.seen_from_below(level.direction, result.stage, top.above)
                chosen = {level.direction: result, **top.chosen}
                self._push(_Top(chosen, top.mass_kg + result.units_mass_kg, above), 0)

    def __iter__(self) -> Iterator[Stack]:
        self._push(self._deepest, 0)
        while self._queue:
            *_, top, place = heappop(self._queue)
            if len(top.chosen) == len(self._levels):
                yield top.chosen
                continue
            if len(top.chosen) > len(self._deepest.chosen):
                self._deepest = top
            self._extend(top, place)

    def nearest_miss(self) -> Stack:
        top = self._deepest
        level = self._levels[len(top.chosen)]
        with naming(level.direction):
            return {level.direction: level.nearest_miss(top.above), **top.chosen}


def select_stack(
    x: OpenStage, y: OpenStage | None = None, z: OpenStage | None = None, max_rows: int = 10
) -> StackSelection:
    """The lightest sets of units that fail no check and that SETEC's kits can join.

    Each unit is in its lightest build that passes under those above it. In X and Y the carriage
    moves, unless the search says otherwise.
    """
    given: dict[Direction, OpenStage | None] = {"x": x, "y": y, "z": z}
    search = _Search({direction: stage for direction, stage in given.items() if stage})
    passing = list(islice(search, max_rows))
    return StackSelection(passing, {} if passing else search.nearest_miss())
