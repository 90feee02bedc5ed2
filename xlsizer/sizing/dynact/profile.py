"""The profile as a beam: its stress, deflection and twist."""

from math import hypot
from typing import NamedTuple

from xlsizer.mechanics import beam
from xlsizer.mechanics.constants import GRAVITY_M_S2
from xlsizer.sizing.checks import (
    Check,
    Severity,
    at_most,
    at_most_if_known,
    cannot_pass,
    not_checked,
)
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.errata import with_errata
from xlsizer.sizing.dynact.loading import Loading, guide_loads
from xlsizer.sizing.dynact.requirements import ESTIMATE, Requirements
from xlsizer.words import join, msg

MM4_PER_CM4 = 1e4
# EN 755-2, for EN AW-6060 T5 with walls up to 5 mm.
PROOF_STRESS_MPA = 120.0
STRESS_MARGIN = 2.0
ALLOWED_STRESS_MPA = PROOF_STRESS_MPA / STRESS_MARGIN
# Between two supports. A cantilever bends as half of a span does.
SPAN_PER_DEFLECTION = 500

_STRESS = msg(
    "The {proof:g} MPa proof stress of EN AW-6060 T5, over a margin of {margin:g}.",
    proof=PROOF_STRESS_MPA,
    margin=STRESS_MARGIN,
)


class Span(NamedTuple):
    """`softening` multiplies the deflection of an overhang, whose root can turn."""

    length_mm: float
    support: beam.Support
    softening: float = 1.0


class Bending(NamedTuple):
    deflection_mm: float
    twist_deg: float
    stress_mpa: float
    default_deflection_mm: float


def _at_profile_tip(loading: Loading) -> Loading:
    """Without the profile's own mass and the arms along it, which the beam formula has."""
    bodies = tuple(body._replace(arm_m=(0.0, *body.arm_m[1:])) for body in loading.bodies[:-1])
    return Loading(bodies, loading.force_n, (0.0, *loading.force_arm_m[1:]))


def _bend(
    axis: Axis, app: Application, loading: Loading, wanted: Requirements, span: Span
) -> Bending:
    cross_y, cross_z = loading.bodies[-1].cross_accel_m_s2
    if axis.moving == "profile":
        loading = _at_profile_tip(loading)
    loads = guide_loads(loading, app.layout, app.accel_m_s2)
    inertia_mm4 = axis.unit.iy_cm4 * MM4_PER_CM4
    length_mm, support, softening = span
    deflections_mm, stress_mpa = [], 0.0
    # Sideways, a matched unit is taken as its two profiles, each bending about its own axis.
    for force_n, moment_nm, cross_m_s2, sags, depth_mm in (
        (loads.fy, loads.mz, cross_y, app.layout == 1, axis.unit.size),
        (loads.fz, loads.my, cross_z, app.layout == 3, axis.unit.height_mm),
    ):
        # A cross acceleration loads the profile as more weight would.
        mass_kg_m = 1000 * axis.mass_per_mm_kg * (cross_m_s2 / GRAVITY_M_S2 + sags)
        # A moment gives M L² / (2 E I) on a cantilever, at most M L² / (15.6 E I) on two supports.
        divisor = 2.0 if support == "cantilever" else 15.6
        deflections_mm.append(
            beam.deflection_mm(force_n, length_mm, inertia_mm4, support, mass_kg_m)
            + 1000 * moment_nm * length_mm**2 / (divisor * beam.ALUMINIUM_MODULUS_MPA * inertia_mm4)
        )
        bending_nm = moment_nm + beam.bending_moment_nm(force_n, length_mm, support, mass_kg_m)
        stress_mpa += 1000 * bending_nm * depth_mm / 2 / inertia_mm4
    torsion_mm4 = wanted.torsion_constant_mm4 or axis.unit.ip_cm4 * MM4_PER_CM4
    return Bending(
        softening * hypot(*deflections_mm),
        beam.twist_deg(loads.mx, length_mm, torsion_mm4, support),
        stress_mpa,
        length_mm * (2 if support == "cantilever" else 1) / SPAN_PER_DEFLECTION,
    )


def bending(axis: Axis, app: Application, loading: Loading, wanted: Requirements) -> Bending | None:
    """With the load at its worst place; None if the span is not known."""
    if axis.moving == "profile":
        reach_mm = 1000 * max(body.arm_m[0] for body in loading.bodies)
        return _bend(axis, app, loading, wanted, Span(max(axis.stroke_mm, reach_mm), "cantilever"))
    if wanted.span_mm is None:
        return None
    between = _bend(axis, app, loading, wanted, Span(wanted.span_mm, wanted.support))
    if past_mm := wanted.past_support_mm:
        # The factor is exact for the overhang's own weight, and a bound for a force or a moment.
        overhang = Span(past_mm, "cantilever", 1 + 4 * wanted.span_mm / (3 * past_mm))
        return Bending(*map(max, between, _bend(axis, app, loading, wanted, overhang)))
    return between


def _stress_check(stress_mpa: float, note: str) -> Check:
    return at_most(msg("profile stress"), stress_mpa, ALLOWED_STRESS_MPA, "MPa", ESTIMATE, note)


def stress_check(
    axis: Axis, app: Application, loading: Loading, wanted: Requirements, bent: Bending | None
) -> Check:
    """No span is longer than the unit, which bounds the stress where the span is not given."""
    if bent:
        return _stress_check(bent.stress_mpa, _STRESS)
    bound = _bend(axis, app, loading, wanted, Span(axis.length_mm, wanted.support)).stress_mpa
    check = _stress_check(bound, join(" ", (msg("Even with no support in between."), _STRESS)))
    if check.verdict == "OK":
        return check
    note = msg(
        "Over its whole length the profile is overstressed: add supports, and give the span."
    )
    return check._replace(verdict="WARN", note=join(" ", (note, _STRESS)))


def deflection_check(axis: Axis, wanted: Requirements, bent: Bending | None) -> Check:
    name, limit_mm = msg("deflection"), wanted.max_deflection_mm
    if bent is None:
        return not_checked(name, msg("Give the span."), "mm", ESTIMATE, limit=limit_mm)
    notes = [msg("The moving profile is a cantilever at full stroke.")] * (axis.moving == "profile")
    if limit_mm is None:
        notes.append(
            msg(
                "Our default limit: 1/{ratio} of a span, 1/{half} of a cantilever. Give your own.",
                ratio=SPAN_PER_DEFLECTION,
                half=SPAN_PER_DEFLECTION // 2,
            )
        )
    note = with_errata(axis, join(" ", notes), "iy_cm4")
    broken: Severity = "FAIL" if limit_mm else "WARN"
    limit_mm = limit_mm or bent.default_deflection_mm
    return at_most(name, bent.deflection_mm, limit_mm, "mm", ESTIMATE, note, broken)


def twist_check(axis: Axis, wanted: Requirements, bent: Bending | None) -> Check:
    name, limit_deg = msg("twist"), wanted.max_twist_deg
    if bent is None:
        needs = msg("Give the span.") if limit_deg else msg("Give the span and the allowed twist.")
        return not_checked(name, needs, "°", ESTIMATE, limit=limit_deg)
    note: str = ""
    if not wanted.torsion_constant_mm4:
        note = msg(
            "A lower bound, as an open profile twists more: ask the maker for its torsion constant."
        )
        note = with_errata(axis, note, "ip_cm4")
    needs = join(" ", (msg("Give the allowed twist."), note))
    check = at_most_if_known(name, bent.twist_deg, limit_deg, "°", ESTIMATE, needs, note)
    is_lower_bound = bent.twist_deg and not wanted.torsion_constant_mm4
    return cannot_pass(check) if is_lower_bound else check
