"""Life, static safety and every other check of a screw under the forces of a cycle."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from xlsizer.catalog.screws.data import operating_factors
from xlsizer.mechanics import screw as mechanics
from xlsizer.mechanics.motor import Demand
from xlsizer.sizing.asking import give
from xlsizer.sizing.checks import (
    Check,
    at_least_if_known,
    at_most,
    at_most_if_known,
    failures,
    not_checked,
    warning,
)
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.rating import reliability_factor
from xlsizer.sizing.rules import (
    ANY_GUIDE_C,
    AS_ENTERED,
    AUTO,
    FLOOR,
    GREASE_C,
    TOO_HOT_FOR_GREASE,
    Rule,
    Settled,
    doubt,
    fw_floor,
    is_given,
    settle,
    static_safety_check,
    static_safety_floor,
    strictest,
)
from xlsizer.sizing.screws import shaft
from xlsizer.sizing.screws.drive import FittedScrew, key_of
from xlsizer.words import join, msg

SHORT_STROKE_NUTS = 3
SINGLE_NUT_PRELOAD = 0.05
# HIWIN ballscrews, table 3.17, where it differs from the guides' table.
_RELIABILITY = {95.0: 0.63}
# The one doubtful rating may be a fifth too high.
_DOUBT_MATTERS_ABOVE = 0.8
# A shaft is a little thinner than its nominal diameter.
_UNDER_NOMINAL = 0.08
_NO_LIFE = give("required_life_h")
_LIFE_SOURCE = msg("HIWIN ballscrews, {section}", section="3.7.2")


@dataclass(frozen=True)
class ScrewResult:
    """A figure is None where it needs one that is not known, or has no bound."""

    screw: FittedScrew
    fw: float
    mean_load_n: float
    """Of the worse flank."""
    life_load_n: float
    """The one load whose life is that of both flanks."""
    peak_load_n: float
    life_revolutions: float | None
    """Of both flanks together."""
    life_km: float | None
    static_safety: float | None
    speed_rpm: float | None
    critical_rpm: float | None
    allowed_rpm: float | None
    """The lower of what whirling and the nut allow."""
    buckling_n: float | None
    stiffness_n_um: float | None
    bearing_life_km: float | None
    checks: tuple[Check, ...]
    advice: str
    """What to change, if a check fails."""


def _load_factor(screw: FittedScrew, duty: Duty) -> Settled:
    printed = operating_factors(screw.part.folder if screw.part else None)
    condition = "shocks" if duty.shocks else "smooth"
    if duty.move.stroke_mm < SHORT_STROKE_NUTS * (screw.nut_length_mm or 0):
        condition = "short stroke"
    row = printed.get(condition)
    rule = strictest(fw_floor(duty.move.speed_m_s), Rule(row.fw, row.source) if row else None)
    given = duty.fw if screw.drive.fw is None else screw.drive.fw
    return settle(given if is_given(given) else AUTO, rule)


def screw_reliability_factor(reliability_pct: float) -> float:
    """HIWIN's table starts at 90 %, so a lower reliability earns nothing."""
    return _RELIABILITY.get(reliability_pct) or min(reliability_factor(reliability_pct), 1.0)


def _revolutions(ca_n: float | None, load_n: float, fw: float, duty: Duty) -> float | None:
    if not (ca_n and load_n):
        return None
    return screw_reliability_factor(duty.reliability_pct) * mechanics.life_revolutions(
        ca_n, load_n, fw
    )


def _life(
    name: str, life_km: float | None, lacking: str, duty: Duty, source: str, note: str
) -> Check:
    needed_km = duty.required_travel_km
    if lacking:
        return not_checked(name, give(lacking), "km", source, limit=needed_km)
    if life_km is None:
        return not_checked(name, msg("loads put no load on it while it turns."), "km", source)
    return at_least_if_known(name, life_km, needed_km, "km", source, _NO_LIFE, note)


def _static(screw: FittedScrew, safety: float | None, duty: Duty) -> Check:
    name = msg("screw static safety")
    if screw.c0a_n is None:
        return not_checked(name, give("screw_c0a_n"))
    if safety is None:
        return not_checked(name, msg("loads put no load on it while it turns."))
    return static_safety_check(
        name, safety, duty.min_static_safety, static_safety_floor(duty.shocks)
    )


def _bearing(
    screw: FittedScrew, demand: Demand, fw: float, speed_rpm: float | None, duty: Duty
) -> tuple[float | None, list[Check]]:
    """One fixed bearing is taken to carry all of the force, in both directions."""
    drive, unit = screw.drive, screw.bearing
    source, note = (unit.source, unit.code) if unit else ("", "")
    most_n = drive.bearing_max_axial_n or (unit.max_axial_n if unit else None)
    ca_n = drive.bearing_ca_n or (unit.ca_n if unit else None)
    name, peak_n = msg("bearing load"), float(np.abs(demand.force_n).max())
    whose = AS_ENTERED if drive.bearing_max_axial_n else source
    checks = [at_most_if_known(name, peak_n, most_n, "N", whose, give("bearing_max_axial_n"), note)]
    turns = _revolutions(ca_n, demand.timeline.cubic_mean(demand.force_n), fw, duty)
    life_km = turns and screw.lead_mm and turns * screw.lead_mm / 1e6
    lacking = "bearing_ca_n" if ca_n is None else "" if screw.lead_mm else "lead_mm"
    checks.append(
        _life(
            msg("bearing life"),
            life_km,
            lacking,
            duty,
            AS_ENTERED if drive.bearing_ca_n else source,
            note,
        )
    )
    if unit and speed_rpm and speed_rpm > unit.max_speed_rpm:
        checks.append(
            at_most(msg("bearing speed"), speed_rpm, unit.max_speed_rpm, "rpm", source, note)
        )
    if unit and screw.root_mm and unit.bore_mm > screw.root_mm:
        too_large = msg("The bore of {code} is larger than the screw's root.", code=unit.code)
        checks.append(
            at_most(
                msg("bearing bore"), unit.bore_mm, screw.root_mm, "mm", source, too_large, "WARN"
            )
        )
    return life_km, checks


def _not_the_part(screw: FittedScrew) -> Iterator[Check]:
    """A rating may differ between editions, but another lead or diameter is another screw."""
    if (part := screw.part) is None:
        return
    for field, within in (("lead_mm", 0.0), ("diameter_mm", _UNDER_NOMINAL)):
        used, printed = getattr(screw, field), getattr(part, field)
        if printed and abs(used / printed - 1) > within:
            note = msg(
                "{key} is used as given, {given:g}, but {code} has {printed:g}: leave it out, or "
                "name the screw that you will order.",
                key=key_of(field),
                given=used,
                code=part.code,
                printed=printed,
            )
            yield warning(msg("screw size"), note, part.source)


def _temperature(duty: Duty) -> Iterator[Check]:
    """No limit is printed, so only what a guide's grease and plastics stand is known."""
    name, value = msg("screw temperature"), duty.temperature_c
    if value is None or ANY_GUIDE_C[0] <= value <= ANY_GUIDE_C[1]:
        return
    if value > max(GREASE_C[1], duty.max_temp_c or 0):
        yield Check(name, value, GREASE_C[1], "°C", None, "FAIL", FLOOR, TOO_HOT_FOR_GREASE)
    else:
        yield not_checked(name, msg("No limit is printed: ask the maker."), "°C", "", value)


def _doubts(screw: FittedScrew, static: Check) -> Iterator[Check]:
    if screw.ca_n and screw.preload_n > SINGLE_NUT_PRELOAD * screw.ca_n:
        note = msg("A single nut takes 5 % of Ca, and a double nut 10 %.")
        source, most_n = (
            msg("HIWIN ballscrews, {section}", section="3.6.2"),
            SINGLE_NUT_PRELOAD * screw.ca_n,
        )
        yield at_most(msg("screw preload"), screw.preload_n, most_n, "N", source, note, "WARN")
    for part in filter(None, (screw.part, screw.bearing)):
        for erratum in part.errata:
            matters = erratum.doubtful and (static.utilisation or 0) > _DOUBT_MATTERS_ABOVE
            note = join(" ", (part.code, erratum.message))
            yield doubt(msg("screw errata"), note, erratum.source, matters)
        if part.doubts:
            yield warning(msg("implausible screw figures"), join(" ", part.doubts), part.source)


def assess_screw(screw: FittedScrew, demand: Demand, duty: Duty, reach_mm: float) -> ScrewResult:
    """An emergency stop counts for static safety, buckling and the bearing's load."""
    lead_mm, fw = screw.lead_mm, _load_factor(screw, duty)
    flanks = mechanics.flank_loads_n(demand.force_n, screw.preload_n)
    means_n = [demand.timeline.cubic_mean(flank) for flank in flanks]
    life_load_n = mechanics.both_flanks_n(*means_n)
    turns = _revolutions(screw.ca_n, life_load_n, fw.judged, duty)
    life_km = turns and lead_mm and turns * lead_mm / 1e6
    flank_peak_n = max(float(flank.max()) for flank in flanks)
    safety = screw.c0a_n / flank_peak_n if screw.c0a_n and flank_peak_n else None
    speed_rpm = lead_mm and duty.move.speed_m_s * 60_000 / lead_mm

    lacking = "screw_ca_n" if screw.ca_n is None else "" if lead_mm else "lead_mm"
    note = msg("Both flanks, with fw {fw:g}.", fw=fw.judged)
    life = _life(msg("screw life"), life_km, lacking, duty, _LIFE_SOURCE, note)
    static = _static(screw, safety, duty)
    whirling, dn = shaft.whirling(screw, speed_rpm), shaft.dn(screw, speed_rpm)
    buckling = shaft.buckling(screw, float(np.abs(demand.force_n).max()))
    bearing_life_km, bearing = _bearing(screw, demand, fw.judged, speed_rpm, duty)
    stiffness = shaft.stiffness(screw, max(means_n))
    stiff, misfits = [stiffness] if stiffness else [], list(shaft.misfits(screw, reach_mm))

    remedies = (
        (misfits, msg("Change the screw's span or length, or shorten the stroke.")),
        ([whirling], shaft.against_whirling(screw, whirling) if whirling.verdict == "FAIL" else ""),
        ([dn], msg("Take a larger lead, or a lower speed.")),
        ([life, static], msg("Take a larger screw, or lower the force or the acceleration.")),
        ([buckling, *stiff], msg("Take a thicker screw, a shorter span or a fixed far end.")),
        (bearing, msg("Take a stronger fixed bearing, and give its code or its ratings.")),
    )
    advice = next((text for rows, text in remedies if failures(rows)), "")
    is_measured = screw.root_mm is not None and screw.span_is_known
    critical_rpm = allowed_rpm = whirling.limit if is_measured else None
    if critical_rpm and screw.max_dn and (diameter_mm := shaft.dn_diameter_mm(screw)):
        allowed_rpm = min(critical_rpm, screw.max_dn / diameter_mm)
    checks = (
        *(life, static, whirling, dn, buckling, *bearing, *stiff, *misfits),
        *(fw.checks(msg("screw load factor")) if screw.ca_n else ()),
        *_temperature(duty),
        *_not_the_part(screw),
        *_doubts(screw, static),
    )
    return ScrewResult(
        screw,
        fw.judged,
        max(means_n),
        life_load_n,
        flank_peak_n,
        turns,
        life_km,
        safety,
        speed_rpm,
        critical_rpm,
        allowed_rpm,
        buckling.limit if is_measured else None,
        stiffness.value if stiffness else None,
        bearing_life_km,
        checks,
        advice,
    )
