"""How a misprinted or doubted figure shows in a result."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from xlsizer.catalog.dynact.parts import errata_in_use
from xlsizer.sizing.checks import Check
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.words import join, msg

_FIGURE_WORDS = {
    "max_stroke_mm": msg("longest stroke, mm"),
    "max_accel_m_s2": msg("highest acceleration, m/s²"),
    "mass_per_100mm_kg": msg("mass of 100 mm, kg"),
    "iy_cm4": msg("second moment Iy, cm⁴"),
    "ip_cm4": msg("polar moment Ip, cm⁴"),
    "inertia_kg_m2": msg("rotating inertia, kg·m²"),
    "max_shaft_torque_nm": msg("torque limit of the input shaft, N·m"),
    "rpm_per_m_s": msg("the sheet's speed constant"),
    "moment_friction_per_m": msg("the sheet's friction constant"),
    "c_n": msg("dynamic rating of the screw, N"),
    "fx_dynamic_n": msg("dynamic limit of Fx, N"),
    "fy_dynamic_n": msg("dynamic limit of Fy, N"),
    "fz_dynamic_n": msg("dynamic limit of Fz, N"),
    "mx_dynamic_nm": msg("dynamic limit of Mx, N·m"),
    "my_dynamic_nm": msg("dynamic limit of My and Mz, N·m"),
    "my_static_nm": msg("static limit of My and Mz, N·m"),
    "carriage": msg("limits of My and Mz"),
}


def with_errata(axis: Axis, note: str, *fields: str) -> str:
    """A note, followed by each erratum on one of these figures."""
    whys = [
        msg("Erratum: {why}", why=erratum.why)
        if erratum.doubtful or erratum.printed == erratum.used
        else msg(
            "Erratum: printed {printed}, used {used}.", printed=erratum.printed, used=erratum.used
        )
        for erratum in errata_in_use(axis.order)
        if any(field in fields for field in erratum.fields)
    ]
    return join(" ", (note, *whys)) if whys else note


def errata_rows(axis: Axis) -> list[tuple[str, str, str, str]]:
    """Figure, printed, used and why, for each erratum that this build's results rest on."""
    errata = errata_in_use(axis.order)
    return [(_FIGURE_WORDS[row.fields[0]], row.printed, row.used, row.why) for row in errata]


def with_doubts(
    axis: Axis, checks: Sequence[Check], check_again: Callable[[Axis], Sequence[Check]]
) -> tuple[tuple[Check, ...], tuple[Check, ...]]:
    """The checks, with a WARN for each that passes only on a doubted figure; and those alone."""
    doubted: dict[int, Check] = {}
    for doubt in axis.doubts:
        cautious = check_again(replace(axis, doubt=doubt))
        for place, (check, again) in enumerate(zip(checks, cautious, strict=True)):
            if again.verdict == "FAIL" and check.verdict != "FAIL":
                note = msg(
                    "It passes only on the doubted {figure:g} {unit}, and fails on {cautious:g}. "
                    "{why} Ask the maker.",
                    figure=doubt.figure,
                    unit=doubt.unit,
                    cautious=doubt.cautious,
                    why=doubt.why,
                )
                doubted.setdefault(place, check._replace(verdict="WARN", note=note))
    return tuple(doubted.get(*row) for row in enumerate(checks)), tuple(doubted.values())
