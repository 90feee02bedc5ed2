"""The checks of a screw's shaft: whirling, DN, buckling, stiffness and length."""

from collections.abc import Iterator
from math import ceil

from xlsizer.catalog.screws.data import whirling_coefficients
from xlsizer.mechanics import screw as mechanics
from xlsizer.mechanics.screw import FIXINGS, SPEED_SHARE, Fixing
from xlsizer.sizing.asking import give
from xlsizer.sizing.checks import Check, at_least, at_most, cannot_pass, not_checked, reported
from xlsizer.sizing.rules import AS_ENTERED
from xlsizer.sizing.screws.drive import FittedScrew
from xlsizer.words import Message, join, msg

ROLLED_DN = 70_000.0
HIGH_SPEED_DN = 180_000.0

_BEAM_THEORY = msg("Beam theory for steel")


def _source(section: str) -> str:
    return msg("HIWIN ballscrews, {section}", section=section)


def _assumed(screw: FittedScrew, check: Check) -> Check:
    """A row that rests on a figure which was not given can fail, but not pass."""
    lacking = {
        "screw_root_mm": screw.root_mm is None,
        "screw_span_mm": not screw.span_is_known,
        "fixing": screw.drive.fixing is None,
    }
    if keys := [key for key, lacks in lacking.items() if lacks]:
        return cannot_pass(check, give(*keys))
    return check


def critical_rpm(screw: FittedScrew, root_mm: float, fixing: Fixing) -> tuple[float, float, str]:
    """The allowed speed, its coefficient and whose that is: the lower of ours and the maker's."""
    supports = screw.drive.supports
    speed_rpm = mechanics.critical_speed_rpm(root_mm, screw.span_mm, fixing, supports)
    printed = whirling_coefficients(screw.part.folder if screw.part else None)
    weakest = mechanics.weakest_fixing(fixing, supports)
    ours = FIXINGS[weakest].whirling
    if (row := printed.get(weakest)) and (theirs := row.coefficient * row.factor / 1e7) < ours:
        return speed_rpm * theirs / ours, theirs, row.source
    return speed_rpm, ours, _BEAM_THEORY


def whirling(screw: FittedScrew, speed_rpm: float | None) -> Check:
    name, root_mm = msg("screw critical speed"), screw.root_mm or screw.diameter_mm
    if root_mm is None:
        return not_checked(name, give("screw_root_mm"), "rpm", "", speed_rpm)
    allowed_rpm, coefficient, source = critical_rpm(screw, root_mm, screw.fixing)
    if speed_rpm is None or screw.lead_mm is None:
        return not_checked(name, give("lead_mm"), "rpm", source, None, allowed_rpm)
    note = msg(
        "{share:g} % of k d / L², with k = {k:.4g} over {span:,.0f} mm.",
        share=100 * SPEED_SHARE,
        k=coefficient,
        span=screw.span_mm,
    )
    check = at_most(name, speed_rpm, allowed_rpm, "rpm", source, note)
    return _assumed(screw, check)


def against_whirling(screw: FittedScrew, check: Check) -> str:
    """What would mend a failed `whirling`."""
    speed_rpm, root_mm = check.value or 0, screw.root_mm or screw.diameter_mm or 0
    lead_mm = ceil(10 * (screw.lead_mm or 0) * (check.utilisation or 0)) / 10
    advice = msg(
        "Take a larger lead ({lead:.3g} mm or more), a thicker screw or a lower speed.",
        lead=lead_mm,
    )
    fixings: dict[Fixing, Message] = {
        "fixed-supported": msg(
            "Or change the fixing: one end fixed and one supported allow {speed:,.0f} rpm."
        ),
        "fixed-fixed": msg("Or change the fixing: a fixed far end allows {speed:,.0f} rpm."),
    }
    for fixing, far_end in fixings.items():
        allowed_rpm = critical_rpm(screw, root_mm, fixing)[0]
        if allowed_rpm >= speed_rpm:
            return join(" ", (advice, far_end.format(speed=allowed_rpm)))
    return join(" ", (advice, msg("Or fit intermediate supports, or take a belt or rack.")))


def dn_diameter_mm(screw: FittedScrew) -> float | None:
    outer_mm = screw.part.outer_mm if screw.part else None
    return screw.drive.diameter_mm or outer_mm or screw.diameter_mm


def dn(screw: FittedScrew, speed_rpm: float | None) -> Check:
    """Without the nut's own limit, HIWIN's lowest and highest bound it."""
    name, unit, source = msg("screw DN"), "mm·rpm", _source("3.7.6")
    diameter_mm = dn_diameter_mm(screw)
    if diameter_mm is None or speed_rpm is None:
        key = "lead_mm" if diameter_mm else "screw_diameter_mm"
        return not_checked(name, give(key), unit, source)
    value = diameter_mm * speed_rpm
    if screw.max_dn is not None:
        if screw.drive.max_dn is not None:
            source = AS_ENTERED
        elif screw.part and not screw.part.folder:
            source = screw.part.source
        return at_most(name, value, screw.max_dn, unit, source)
    if value <= ROLLED_DN:
        return at_most(name, value, ROLLED_DN, unit, source, msg("The limit of rolled screws."))
    if value > HIGH_SPEED_DN:
        return at_most(
            name, value, HIGH_SPEED_DN, unit, source, msg("The limit of the fastest nuts.")
        )
    note = give("screw_max_dn", because=msg("Above the limit of rolled screws."))
    return at_most(name, value, ROLLED_DN, unit, source, note, "WARN")


def buckling(screw: FittedScrew, peak_n: float) -> Check:
    name, root_mm = msg("screw buckling"), screw.root_mm or screw.diameter_mm
    if root_mm is None:
        return not_checked(name, give("screw_root_mm"), "N", "", peak_n)
    allowed_n = mechanics.buckling_load_n(
        root_mm, screw.span_mm, screw.fixing, screw.drive.supports
    )
    note = msg("Half of Euler's load, and at most 147 MPa; 2 % under HIWIN's coefficient.")
    return _assumed(screw, at_most(name, peak_n, allowed_n, "N", _BEAM_THEORY, note))


def stiffness(screw: FittedScrew, mean_n: float) -> Check | None:
    """Shaft, nut and bearing in series. With no minimum there is nothing to check."""
    name, source, drive = msg("axial stiffness"), _source("3.7.7"), screw.drive
    least = drive.min_stiffness_n_um
    if screw.root_mm is None or not screw.span_is_known:
        needs = give("screw_root_mm", "screw_span_mm")
        return not_checked(name, needs, "N/µm", source, limit=least) if least else None
    nut = screw.nut_stiffness_n_um
    if nut and screw.ca_n and (screw.preload_n or mean_n):
        nut = mechanics.nut_stiffness_n_um(nut, screw.ca_n, screw.preload_n, mean_n)
    bearings = drive.bearing_stiffness_n_um
    if bearings and screw.fixing == "fixed-fixed":
        bearings *= 2
    shaft = mechanics.shaft_stiffness_n_um(screw.root_mm, screw.span_mm, screw.fixing)
    total = 1 / sum(1 / spring for spring in (shaft, nut, bearings) if spring)
    too_high = (
        ""
        if nut and bearings
        else msg("An upper bound, until the stiffness of nut and bearing is given.")
    )
    if least is None:
        note = join(" ", (msg("No minimum is asked for."), too_high))
        return reported(name, total, "N/µm", source, note)
    check = at_least(name, total, least, "N/µm", source)
    if too_high:
        return cannot_pass(check, give("nut_stiffness_n_um", "bearing_stiffness_n_um"))
    return check


def misfits(screw: FittedScrew, reach_mm: float) -> Iterator[Check]:
    """Lengths that do not go together."""
    name, part = msg("screw length"), screw.part
    needed_mm = max(screw.thread_mm, screw.span_mm)
    rows = [
        at_least(
            msg("screw span"),
            screw.span_mm,
            reach_mm,
            "mm",
            AS_ENTERED,
            msg("Shorter than the stroke."),
        ),
        at_least(
            name,
            screw.length_mm,
            needed_mm,
            "mm",
            AS_ENTERED,
            msg("Too short for the span, or for the stroke and the nut."),
        ),
    ]
    if part and part.max_length_mm:
        note = msg("Longer than the maker's longest shaft.")
        rows.append(at_most(name, screw.length_mm, part.max_length_mm, "mm", part.source, note))
    return (row for row in rows if row.verdict == "FAIL")
