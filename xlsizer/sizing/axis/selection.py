"""The smallest guide, screw and own motor that pass together."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from math import inf
from typing import NamedTuple

from xlsizer.catalog.motors.lookup import all_motors
from xlsizer.catalog.own.drives import left_out_drives
from xlsizer.catalog.own.findings import Finding
from xlsizer.catalog.screws.lookup import all_screws
from xlsizer.catalog.screws.models import Screw
from xlsizer.errors import NotAvailable, WrongType
from xlsizer.mechanics.validate import whole
from xlsizer.sizing.axis.check import (
    DriveResult,
    WholeAxis,
    assess_drive,
    assess_guide,
    fails,
    loads_the_blocks,
    with_motor,
)
from xlsizer.sizing.axis.design import AxisDesign
from xlsizer.sizing.axis.forces import forces_of
from xlsizer.sizing.checks import NEAREST_MISSES, Check
from xlsizer.sizing.guides.axis import AxisResult as GuideResult
from xlsizer.sizing.guides.selection import select_guide
from xlsizer.sizing.motor import Motor, motor_of
from xlsizer.sizing.rules import AUTO
from xlsizer.sizing.screws.drive import ScrewDrive
from xlsizer.words import msg

DEFAULT_SETS = 10
MAX_SETS = 1000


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
    if design.duty.required_travel_km is None:
        raise WrongType(
            msg("A selection needs required_life_km, required_life_h or required_life_years.")
        )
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
    failed = [check.utilisation or 1 for check in checks if check.verdict == "FAIL"]
    return max(failed, default=0), len(failed)


class _Choice(NamedTuple):
    """The screws and motors to try with a guide."""

    design: AxisDesign
    screws: Sequence[Screw | None]
    motors: list[Motor]

    def _drives(
        self, guide: GuideResult | None
    ) -> Iterator[tuple[DriveResult, Iterator[WholeAxis]]]:
        """Each screw, with its sets for each motor, which are computed only if they are read."""
        forces = forces_of(self.design, guide)
        for screw in self.screws:
            drive = assess_drive(self.design, guide, forces, screw)
            yield drive, map(partial(with_motor, self.design, guide, forces, drive), self.motors)

    def passing(self, guide: GuideResult | None) -> Iterator[WholeAxis]:
        """Each screw with its smallest motor; where nothing else is chosen, every motor."""
        each = None if len(self.screws) == 1 and self.design.guide else 1
        for drive, sets in self._drives(guide):
            if not fails(drive.checks):
                yield from islice((axis for axis in sets if axis.passes), each)

    def nearest(self, guide: GuideResult | None, count: int) -> list[WholeAxis]:
        drives = sorted(self._drives(guide), key=lambda pair: _shortfall(pair[0].checks))
        sound = sum(not fails(drive.checks) for drive, _ in drives)
        best = (
            min(sets, key=lambda axis: _shortfall(axis.motor_checks))
            for _, sets in drives[: max(sound, count)]
        )
        return sorted(best, key=lambda axis: _shortfall(axis.checks))[:count]


def select_axis(
    design: AxisDesign, max_sets: int = DEFAULT_SETS, guide_maker: str | None = None
) -> AxisSelection:
    """Keep the parts that the design names, and choose the others.

    The sets run through the screws for the smallest guide, and then for the next.
    """
    whole("max_rows", max_sets, 1, MAX_SETS)
    choice = _Choice(design, _screws(design), _motors(design.motor))
    guides: Sequence[GuideResult | None] = [assess_guide(design)]
    left_out = left_out_drives()
    if design.guide is None and loads_the_blocks(design):
        found = select_guide(design.full_duty, guide_maker)
        guides = found.passing or found.nearest_misses[:1]
        left_out += (problem for problem in found.left_out if problem not in left_out)

    passing: list[WholeAxis] = []
    for place, guide in enumerate(guides):
        sets = list(islice(choice.passing(guide), max_sets - len(passing)))
        passing += sets
        if len(passing) == max_sets:
            break
        if not sets and place == 0:
            # A guide reaches the drive through its friction alone: the smoothest is the last hope.
            smoothest = min(guides, key=lambda other: forces_of(design, other).friction_n)
            if smoothest is guide or not any(choice.passing(smoothest)):
                break
    nearest = [] if passing else choice.nearest(guides[0], min(NEAREST_MISSES, max_sets))
    return AxisSelection(passing, nearest, left_out)
