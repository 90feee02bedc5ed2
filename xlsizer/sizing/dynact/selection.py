"""Every unit, lead and carriage that does a job, lightest first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice, product
from math import inf
from typing import NamedTuple

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import CarriageCode, Unit
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.validate import one_of
from xlsizer.sizing.checks import NEAREST_MISSES, failures, governing
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis, Moving
from xlsizer.sizing.dynact.check import AxisResult, check_axis
from xlsizer.sizing.dynact.loading import single_axis_loading
from xlsizer.sizing.dynact.options import configure
from xlsizer.sizing.dynact.requirements import NO_REQUIREMENTS, Requirements
from xlsizer.sizing.dynact.screening import cannot_carry, cannot_move
from xlsizer.words import msg

FAMILIES = (
    "belt", "omega", "screw", "rack", "idle", "matched belt", "matched screw", "matched rack",
)  # fmt: skip
NO_SUCH_UNIT = msg("No unit has the family, lead_mm, carriage and added_rail asked for.")


class Selection(NamedTuple):
    """Passing builds by mass, then utilisation; the nearest misses only if there are none."""

    passing: list[AxisResult]
    nearest_misses: list[AxisResult]


@dataclass(frozen=True)
class Search:
    """What the search must keep to; None leaves a choice to it. Idle units come only by name."""

    stroke_mm: float
    family: str | None = None
    moving: Moving | None = None
    lead_mm: float | None = None
    carriage: CarriageCode | None = None
    carriage_spacing_mm: float | None = None
    added_rail: bool | None = None
    screw_supports: int | None = None

    def admits(self, unit: Unit) -> bool:
        if self.added_rail and unit.matched:
            return False
        if self.family is not None:
            return unit.family == one_of("family", self.family, FAMILIES)
        return unit.drive != "idle" and (self.moving != "profile" or unit.motor_on_carriage)


def _builds(
    search: Search, unit: Unit, lead_mm: float | None, carriage: CarriageCode
) -> Iterator[Axis]:
    """With and without added rail and screw supports, the plainest first."""
    rails = [False] if unit.matched else [False, True]
    supports = [0, 1, 2] if search.screw_supports is None else [search.screw_supports]
    for rail, count in product(rails, supports if unit.drive == "screw" else [0]):
        if search.added_rail in (None, rail):
            yield configure(
                unit.code,
                stroke_mm=search.stroke_mm,
                lead_mm=lead_mm,
                moving=search.moving,
                carriage=carriage,
                carriage_spacing_mm=search.carriage_spacing_mm if "2" in carriage else None,
                added_rail=rail,
                screw_supports=count,
            )


def candidates(search: Search, application: Application) -> Iterator[Iterator[Axis]]:
    """For each unit, lead and carriage, its builds."""
    if application.on_end_plate:
        search = replace(search, moving=search.moving or "profile")
    for unit in filter(search.admits, lookup.all_units()):
        leads: list[float | None] = [None]
        if screws := lookup.screws_of(unit):
            leads = [s.lead_mm for s in screws if (search.lead_mm or s.lead_mm) == s.lead_mm]
        for lead_mm, option in product(leads, lookup.carriages_of(unit)):
            if option.my_static_nm and search.carriage in (None, option.carriage):
                yield _builds(search, unit, lead_mm, option.carriage)


def _utilisation(result: AxisResult) -> float:
    worst = governing(result.checks)
    return inf if worst is None or worst.utilisation is None else worst.utilisation


def shortfall(result: AxisResult) -> tuple[int, float]:
    return len(failures(result.checks)), _utilisation(result)


def select(
    search: Search, application: Application, wanted: Requirements = NO_REQUIREMENTS
) -> Selection:
    """Each family, size, lead and carriage that fails no check, in its plainest build that passes.

    >>> select(Search(3000, "belt"), Application(3, 20, 5, 2.0)).passing[0].axis.unit.code
    'M-B-65-S'
    """
    app, wanted = application, wanted.for_any_unit()

    def checked(builds: Iterable[Axis]) -> Iterator[AxisResult]:
        return (check_axis(axis, app, wanted) for axis in builds)

    def may_pass(axis: Axis) -> bool:
        return not (
            cannot_move(axis, app)
            or cannot_carry(axis, app, wanted, single_axis_loading(axis, app))
        )

    passing: list[AxisResult] = []
    for builds in candidates(search, app):
        passing += islice((found for found in checked(filter(may_pass, builds)) if found.passes), 1)
    if passing:
        passing.sort(key=lambda result: (round(result.axis.mass_kg, 6), _utilisation(result)))
        return Selection(passing, [])
    misses = [min(checked(builds), key=shortfall) for builds in candidates(search, app)]
    if not misses:
        raise NotAvailable(NO_SUCH_UNIT)
    return Selection([], sorted(misses, key=shortfall)[:NEAREST_MISSES])
