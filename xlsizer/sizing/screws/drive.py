"""A screw drive as it is described, and with its catalogue's figures filled in."""

from dataclasses import dataclass
from typing import NamedTuple

from xlsizer.catalog.lookup.drives import find_screw
from xlsizer.catalog.screws.data import bearings_for, find_bearing
from xlsizer.catalog.screws.models import Bearing, Screw
from xlsizer.errors import OutOfRange
from xlsizer.mechanics.screw import FIXINGS, MAX_SUPPORTS, Fixing
from xlsizer.mechanics.validate import non_negative, not_below, one_of, positive, whole
from xlsizer.sizing.rules import AUTO, Factor
from xlsizer.words import msg

USUAL_FIXING: Fixing = "fixed-supported"
# HIWIN's standard shaft ends add about this many diameters to the thread.
ENDS_DIAMETERS = 4


def key_of(field: str) -> str:
    """The key of a worksheet's `axis` for a field of `ScrewDrive`."""
    plain = ("screw", "lead_mm", "fixing", "nut_", "bearing", "min_")
    return field if field.startswith(plain) else f"screw_{field}"


@dataclass(frozen=True)
class ScrewDrive:
    """A catalogue's screw, figures, or both: a figure that is given replaces the catalogue's.

    `span_mm` takes "auto" for the shortest that serves the stroke. `fw` is the duty's by default.
    """

    screw: str | Screw | None = None
    ca_n: float | None = None
    c0a_n: float | None = None
    diameter_mm: float | None = None
    root_mm: float | None = None
    lead_mm: float | None = None
    span_mm: Factor | None = None
    length_mm: float | None = None
    fixing: Fixing | None = None
    supports: int = 0
    preload_n: float | None = None
    fw: Factor | None = None
    max_dn: float | None = None
    nut_length_mm: float | None = None
    nut_stiffness_n_um: float | None = None
    bearing: str | None = None
    bearing_ca_n: float | None = None
    bearing_max_axial_n: float | None = None
    bearing_stiffness_n_um: float | None = None
    min_stiffness_n_um: float | None = None

    def __post_init__(self) -> None:
        for field, figure in vars(self).items():
            if isinstance(figure, float | int):
                may_be_zero = field in ("supports", "preload_n")
                (non_negative if may_be_zero else positive)(key_of(field), figure)
        whole("screw_supports", self.supports, 0, MAX_SUPPORTS)
        one_of("fixing", self.fixing or USUAL_FIXING, FIXINGS)
        if self.fw is not None and self.fw != AUTO:
            not_below("screw_fw", self.fw, 1)


class FittedScrew(NamedTuple):
    """The figures in use. None: neither given nor in a catalogue."""

    drive: ScrewDrive
    part: Screw | None
    bearing: Bearing | None
    ca_n: float | None
    c0a_n: float | None
    diameter_mm: float | None
    root_mm: float | None
    lead_mm: float | None
    max_dn: float | None
    nut_length_mm: float | None
    nut_stiffness_n_um: float | None
    preload_n: float
    fixing: Fixing
    thread_mm: float
    """The least that serves the stroke."""
    span_mm: float
    length_mm: float

    @property
    def span_is_known(self) -> bool:
        return self.drive.span_mm is not None or self.drive.length_mm is not None


def fit_screw(drive: ScrewDrive, reach_mm: float, part: Screw | None = None) -> FittedScrew:
    """`reach_mm` is the stroke with its overtravel; `part` takes the place of the drive's own."""
    part = part or (find_screw(drive.screw) if isinstance(drive.screw, str) else drive.screw)

    def figure(field: str) -> float | None:
        given: float | None = getattr(drive, field)
        return getattr(part, field, None) if given is None else given

    diameter_mm, root_mm = figure("diameter_mm"), figure("root_mm")
    if diameter_mm and root_mm and root_mm > diameter_mm:
        raise OutOfRange(
            msg(
                "screw_root_mm ({root:g}) is above screw_diameter_mm ({diameter:g}).",
                root=root_mm,
                diameter=diameter_mm,
            )
        )
    thread_mm = reach_mm + (figure("nut_length_mm") or 0)
    if drive.span_mm is None or drive.span_mm == AUTO:
        span_mm = drive.length_mm or thread_mm
    else:
        span_mm = drive.span_mm
    bearing = None
    if drive.bearing:
        bearing = find_bearing(drive.bearing)
    elif part and drive.bearing_ca_n is None and drive.bearing_max_axial_n is None:
        bearing = next(iter(bearings_for(part)), None)
    return FittedScrew(
        drive,
        part,
        bearing,
        figure("ca_n"),
        figure("c0a_n"),
        diameter_mm,
        root_mm,
        figure("lead_mm"),
        figure("max_dn"),
        figure("nut_length_mm"),
        figure("nut_stiffness_n_um"),
        figure("preload_n") or 0.0,
        drive.fixing or USUAL_FIXING,
        thread_mm,
        span_mm,
        drive.length_mm or max(span_mm, thread_mm) + ENDS_DIAMETERS * (diameter_mm or 0),
    )
