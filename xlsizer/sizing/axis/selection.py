"""The smallest guide, screw and own motor that pass together."""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from math import inf
from typing import NamedTuple

from xlsizer.catalog.lookup.drives import all_motors, all_screws, left_out_drives
from xlsizer.catalog.own.findings import Finding
from xlsizer.catalog.screws.models import Screw
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.validate import whole
from xlsizer.sizing.axis.check import (
    DriveResult,
    WholeAxis,
    assess_drive,
    assess_guide,
    loads_the_blocks,
    with_motor,
)
from xlsizer.sizing.axis.design import AxisDesign
from xlsizer.sizing.axis.forces import Forces, forces_of
from xlsizer.sizing.checks import NEAREST_MISSES, Check, failures
from xlsizer.sizing.guides.axis import AxisResult as GuideResult
from xlsizer.sizing.guides.selection import best_of_each_maker, select_guide
from xlsizer.sizing.motor_ratings import Motor, motor_of
from xlsizer.sizing.rules import AUTO
from xlsizer.sizing.screws.drive import ScrewDrive
from xlsizer.words import msg

DEFAULT_SETS = 10
MAX_SETS = 1000
# Housings of one block share a row, so a few times as many blocks are wanted as rows.
_HOUSINGS = 4


class AxisSelection(NamedTuple):
    """Passing sets, smallest first; the nearest misses only if there are none."""

    passing: list[WholeAxis]
    nearest_misses: list[WholeAxis]
    left_out: list[Finding]
    """What of the own catalogues was not tried, and why."""


def _screws(design: AxisDesign) -> Sequence[Screw | None]:
    """A lead or a diameter that is given narrows the choice; a rating or a part settles it."""
    drive = design.drive
    if (
        not isinstance(drive, ScrewDrive)
        or drive.screw
        or drive.ca_n
        or drive.c0a_n
        or drive.root_mm
    ):
        return [None]
    design.duty.require_life()
    found = [
        screw
        for screw in all_screws()
        if drive.lead_mm in (None, screw.lead_mm) and drive.diameter_mm in (None, screw.diameter_mm)
    ]
    if not found:
        leads = ", ".join(f"{lead:g}" for lead in sorted({s.lead_mm for s in all_screws()}))
        raise NotAvailable(
            msg(
                "No screw has this lead_mm and screw_diameter_mm; the leads are {leads}.",
                leads=leads,
            )
        )
    return sorted(found, key=lambda screw: (screw.diameter_mm, screw.ca_n, screw.code))


def _motors(asked: Motor) -> list[Motor]:
    """A torque or a part that is given settles the motor; other figures hold for each one tried."""
    if asked.part or asked.peak_nm(0) or asked.continuous_nm(0) or asked.rotor_inertia_kg_m2:
        return [asked]
    given = {
        name: value
        for name, value in vars(asked).items()
        if isinstance(value, float | int) or (name == "torque_margin" and value != AUTO)
    }
    motors = [motor_of(part, **given) for part in all_motors()]
    return sorted(
        motors or [asked],
        key=lambda m: (m.continuous_nm(0) or m.peak_nm(0) or inf, m.rotor_inertia_kg_m2),
    )


def _shortfall(checks: Sequence[Check]) -> tuple[float, int]:
    failed = [check.utilisation or 1 for check in failures(checks)]
    return max(failed, default=0), len(failed)


class _Choice:
    """The screws and motors to try with any guide."""

    def __init__(self, design: AxisDesign) -> None:
        self.design, self.screws, self.motors = design, _screws(design), _motors(design.motor)
        self._forces: dict[int, Forces] = {}

    def forces(self, guide: GuideResult | None) -> Forces:
        if id(guide) not in self._forces:
            self._forces[id(guide)] = forces_of(self.design, guide)
        return self._forces[id(guide)]

    def drive(self, guide: GuideResult | None, screw: Screw | None) -> DriveResult:
        return assess_drive(self.design, guide, self.forces(guide), screw)

    def sets(self, guide: GuideResult | None, drive: DriveResult) -> Iterator[WholeAxis]:
        return (with_motor(self.design, guide, self.forces(guide), drive, m) for m in self.motors)

    def passing(self, guide: GuideResult | None, screw: Screw | None) -> Iterator[WholeAxis]:
        """With each motor that passes, the smallest first."""
        drive = self.drive(guide, screw)
        if not failures(drive.checks):
            yield from (axis for axis in self.sets(guide, drive) if axis.passes)

    def ladder(self, guides: Sequence[GuideResult | None]) -> Iterator[WholeAxis]:
        """Each set takes the next guide and the next screw, until both have run out."""
        if len(guides) == len(self.screws) == 1:
            yield from self.passing(guides[0], self.screws[0])
            return
        place, largest = 0, []
        for screw in self.screws:
            # A larger guide has more friction, which must not hide a screw.
            for guide_place in dict.fromkeys((min(place, len(guides) - 1), 0)):
                if axis := next(self.passing(guides[guide_place], screw), None):
                    place, largest = place + 1, [screw]
                    yield axis
                    break
        for screw, guide in product(largest, guides[place:]):
            yield from islice(self.passing(guide, screw), 1)

    def nearest(self, guide: GuideResult | None, count: int) -> list[WholeAxis]:
        drives = [self.drive(guide, screw) for screw in self.screws]
        drives.sort(key=lambda drive: _shortfall(drive.checks))
        sound = sum(not failures(drive.checks) for drive in drives)
        best = (
            min(self.sets(guide, drive), key=lambda axis: _shortfall(axis.motor_checks))
            for drive in drives[: max(sound, count)]
        )
        return sorted(best, key=lambda axis: _shortfall(axis.checks))[:count]


def select_axis(
    design: AxisDesign,
    max_sets: int = DEFAULT_SETS,
    guide_maker: str | None = None,
    guide_size: int | None = None,
) -> AxisSelection:
    """Keep the parts that the design names, and choose the others.

    The first set is the smallest. Each further one has the next guide and the next screw.
    """
    whole("max_rows", max_sets, 1, MAX_SETS)
    choice, left_out = _Choice(design), left_out_drives()
    guides: Sequence[GuideResult | None] = [assess_guide(design)]
    if design.guide is None and loads_the_blocks(design):
        found = select_guide(design.full_duty, guide_maker, guide_size, enough=_HOUSINGS * max_sets)
        guides = [alike[0] for alike in best_of_each_maker(found.passing, MAX_SETS)]
        guides = guides or found.nearest_misses[:1]
        left_out += (problem for problem in found.left_out if problem not in left_out)

    passing = list(islice(choice.ladder(guides), max_sets))
    if not passing:
        # A guide reaches the drive through its friction alone: the smoothest is the last hope.
        smoothest = min(guides, key=lambda guide: choice.forces(guide).friction_n)
        if smoothest is not guides[0]:
            passing = list(islice(choice.ladder([smoothest]), max_sets))
    nearest = [] if passing else choice.nearest(guides[0], min(NEAREST_MISSES, max_sets))
    return AxisSelection(passing, nearest, left_out)
