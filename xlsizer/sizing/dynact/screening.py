"""Quick proofs that a build fails, which spare a selection the cost of its check rows."""

from xlsizer.sizing.dynact import profile
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.estimates import critical_speed_rpm
from xlsizer.sizing.dynact.full import full_method
from xlsizer.sizing.dynact.loading import Loading
from xlsizer.sizing.dynact.requirements import Requirements


def _exceeds(*pairs: tuple[float, float | None]) -> bool:
    """Clearly so: what is within rounding of its limit is left to the check."""
    return any(limit is not None and value > limit * (1 + 1e-9) for value, limit in pairs)


def cannot_move(axis: Axis, app: Application) -> bool:
    """By the limits that no load changes."""
    screw, speed_m_s = axis.screw, app.speed_m_s or 0.0
    part = screw or axis.unit
    if _exceeds(
        (axis.stroke_mm + axis.added_length_mm, part.max_stroke_mm),
        (speed_m_s, part.max_speed_m_s),
        (app.accel_m_s2, axis.unit.max_accel_m_s2),
    ):
        return True
    return screw is not None and _exceeds(
        (speed_m_s * 60_000 / screw.lead_mm, critical_speed_rpm(axis, screw))
    )


def cannot_carry(axis: Axis, app: Application, wanted: Requirements, loading: Loading) -> bool:
    """By the combined loads, the axial force, or the profile's stress and deflection."""
    forces, loads, _ = full_method(axis, app, loading)
    combined = sum(load / limit.dynamic for load, limit in zip(loads, axis.limits, strict=True))
    axial = axis.axial_limit
    if _exceeds((combined, 1.0), (forces.total_n, axial.dynamic if axial else None)):
        return True
    bent = profile.bending(axis, app, loading, wanted)
    return bent is not None and _exceeds(
        (bent.stress_mpa, profile.ALLOWED_STRESS_MPA),
        (bent.deflection_mm, wanted.max_deflection_mm),
    )
