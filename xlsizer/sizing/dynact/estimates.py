"""What the catalogue shows only as graphs or leaves to its technical office, from physics."""

from functools import cache
from typing import NamedTuple

from xlsizer.catalog.dynact.lookup import all_units, screw_grades
from xlsizer.catalog.dynact.models import Screw
from xlsizer.mechanics import life, motor, screw
from xlsizer.mechanics.validate import one_of, positive
from xlsizer.sizing import rules
from xlsizer.sizing.dynact.application import Application
from xlsizer.sizing.dynact.axis import Axis
from xlsizer.sizing.dynact.full import motor_axis
from xlsizer.sizing.dynact.loading import GuideLoads, Loading, guide_loads
from xlsizer.sizing.dynact.profile import Bending
from xlsizer.sizing.dynact.requirements import Requirements

# The root diameter is not printed. That of rolled screws of these sizes is 0.8 to 0.9 of nominal.
ROOT_SHARE = 0.8
SCREW_FIXING: screw.Fixing = "fixed-supported"


class Estimates(NamedTuple):
    """None where an estimate does not apply, or needs `span_mm`."""

    guide_life_km: float | None
    deflection_mm: float | None
    twist_deg: float | None
    critical_speed_rpm: float | None = None
    buckling_load_n: float | None = None
    screw_life_km: float | None = None
    position_error_mm: float | None = None


def position_error_mm(stroke_mm: float, grade: str = "T7") -> float:
    """A rolled screw's travel deviation: ± ep = 2 lu V300p / 300. The whole band is 2 ep.

    DYNACT, 1.3.3. For the P grades it is an upper bound. The nut's backlash comes on top.

    >>> round(position_error_mm(900), 3)
    0.312
    """
    grades = screw_grades()
    v300p_mm = grades[one_of("screw_grade", grade, grades)].v300p_um / 1000
    return 2 * positive("stroke_mm", stroke_mm) * v300p_mm / 300


@cache
def _least_roll_limit_nm(size: int, added_rail: bool) -> float:
    """The single units of a size have the same blocks, but some print twice the Mx of others."""
    singles = [unit for unit in all_units() if unit.size == size and not unit.matched]
    return min((added_rail and u.added_rail_mx_static_nm) or u.mx_static_nm for u in singles)


def block_load_n(axis: Axis, loads: GuideLoads) -> float:
    """Equivalent load on the worst block.

    The block spacing and roll rating are not printed, but the static limits hold them: each is
    the load that puts Fz static / blocks on one block.
    """
    static = GuideLoads(*(limit.static for limit in axis.limits))
    if not axis.unit.matched:
        static = static._replace(
            mx=_least_roll_limit_nm(axis.unit.size, bool(axis.order.rail_code))
        )
    shares = sum(load / limit for load, limit in zip(loads, static, strict=True))
    return shares * axis.unit.fz_static_n / axis.unit.blocks


def _guide_life_km(axis: Axis, app: Application, loading: Loading, fw: float) -> float | None:
    # A vertical profile with its load on the rail's axis puts nothing on the blocks.
    if block_load_n(axis, guide_loads(loading, app.layout, app.accel_m_s2)) <= 0:
        return None
    segments = app.move(axis.stroke_mm).segments()
    # The return has the same accelerations over the same distances, in the other order.
    loads = [block_load_n(axis, guide_loads(loading, app.layout, s.accel_m_s2)) for s in segments]
    mean_n = life.mean_load(loads, [segment.distance_mm for segment in segments])
    # The basis of C is not printed; 50 km is the safer reading.
    return life.life_km(axis.unit.block_c_n, mean_n, fw, basis_km=50.0)


def _screw_life_km(part: Screw, duty: motor.Duty, fw: float) -> float:
    forces_n = [step.axial_force_n for step in duty.steps]
    load_n = screw.life_load_n(forces_n, [step.distance_mm for step in duty.steps])
    return screw.life_km(part.c_n, load_n, part.lead_mm, fw)


def _free_length_mm(axis: Axis) -> float:
    """At the end of the stroke the nut stands half a carriage from its end of the screw."""
    return axis.screw_length_mm - axis.carriage_length_mm / 2


def critical_speed_rpm(axis: Axis, part: Screw) -> float:
    root_mm, supports = ROOT_SHARE * part.diameter_mm, axis.order.screw_supports or 0
    return screw.critical_speed_rpm(root_mm, _free_length_mm(axis), SCREW_FIXING, supports)


def load_factor(app: Application, wanted: Requirements) -> rules.Settled:
    """SETEC prints no fw, which leaves the floor."""
    return rules.settle(wanted.fw, rules.fw_floor(app.speed_m_s or 0.0))


def estimate(
    axis: Axis, app: Application, loading: Loading, wanted: Requirements, bent: Bending | None
) -> Estimates:
    """Lives over whole strokes, the profile's deformation, and the screw's own limits."""
    fw = load_factor(app, wanted).stated
    guide_km = _guide_life_km(axis, app, loading, fw)
    found = Estimates(
        guide_km, bent.deflection_mm if bent else None, bent.twist_deg if bent else None
    )
    part = axis.screw
    if part is None:
        return found
    root_mm = ROOT_SHARE * part.diameter_mm
    duty = motor.duty_cycle(motor_axis(axis, app, loading), app.move(axis.stroke_mm))
    return found._replace(
        critical_speed_rpm=critical_speed_rpm(axis, part),
        # Sliding nylon bushes are not counted on against buckling.
        buckling_load_n=screw.buckling_load_n(root_mm, _free_length_mm(axis), SCREW_FIXING),
        screw_life_km=_screw_life_km(part, duty, fw),
        position_error_mm=position_error_mm(axis.stroke_mm, wanted.screw_grade),
    )
