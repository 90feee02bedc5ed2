"""The smallest guide, screw and own motor that pass together."""

from collections.abc import Iterator, Sequence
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
    WholeAxis,
    assess_drive,
    assess_guide,
    fails,
    loads_the_blocks,
    with_motor,
)
from xlsizer.sizing.axis.design import AxisDesign
from xlsizer.sizing.axis.forces import forces_of
from xlsizer.sizing.checks import NEAREST_MISSES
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


def _shortfall(axis: WholeAxis) -> tuple[float, int]:
    failed = [check.utilisation or 1 for check in axis.checks if check.verdict == "FAIL"]
    return max(failed, default=0), len(failed)


def _sets(
    design: AxisDesign,
    guide: GuideResult | None,
    screws: Sequence[Screw | None],
    motors: list[Motor],
    misses: list[WholeAxis],
) -> Iterator[WholeAxis]:
    """Each screw with the smallest motor that passes; a single drive with every motor."""
    forces, every_motor = forces_of(design, guide), len(screws) == 1 and bool(design.guide)
    for screw in screws:
        drive = assess_drive(design, guide, forces, screw)
        tried = []
        for motor in motors:
            tried.append(axis := with_motor(design, guide, forces, drive, motor))
            if axis.passes:
                yield axis
            if not (fails(axis.motor_checks) or every_motor):
                break
        if not any(axis.passes for axis in tried):
            misses.append(min(reversed(tried), key=_shortfall))


def select_axis(
    design: AxisDesign, max_sets: int = DEFAULT_SETS, guide_maker: str | None = None
) -> AxisSelection:
    """Keep the parts that the design names, and choose the others.

    The sets run through the screws for the smallest guide, and then for the next.
    """
    whole("max_rows", max_sets, 1, MAX_SETS)
    screws, motors = _screws(design), _motors(design.motor)
    guides: Sequence[GuideResult | None] = [assess_guide(design)]
    left_out = left_out_drives()
    if design.guide is None and loads_the_blocks(design):
        found = select_guide(design.full_duty, guide_maker)
        guides = found.passing or found.nearest_misses[:1]
        left_out += (problem for problem in found.left_out if problem not in left_out)

    passing: list[WholeAxis] = []
    misses: list[WholeAxis] = []
    # A guide reaches the drive through its friction alone: more of it cannot mend a failure.
    hopeless_n = inf
    for guide in guides:
        if hopeless_n < inf and forces_of(design, guide).friction_n >= 0.9 * hopeless_n:
            continue
        before = len(passing)
        passing += islice(_sets(design, guide, screws, motors, misses), max_sets - before)
        if len(passing) == max_sets:
            break
        if len(passing) == before:
            hopeless_n = forces_of(design, guide).friction_n
            if not hopeless_n:
                break
    nearest = [] if passing else sorted(misses, key=_shortfall)[: min(NEAREST_MISSES, max_sets)]
    return AxisSelection(passing, nearest, left_out)
