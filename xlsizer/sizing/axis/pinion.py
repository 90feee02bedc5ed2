"""The force with which a pinion pushes away from its rack, which the guide must carry."""

from math import radians, tan

import numpy as np

from xlsizer.errors import NotAvailable
from xlsizer.mechanics.motor import Demand
from xlsizer.sizing.axis.belt import SOURCE
from xlsizer.sizing.checks import Check, not_checked, reported
from xlsizer.sizing.guides.axis import AxisResult as GuideResult
from xlsizer.sizing.guides.axis_checks import judged_life_km
from xlsizer.sizing.guides.rating import block_loads
from xlsizer.words import msg

PRESSURE_ANGLE_DEG = 20


def _worst_share(guide: GuideResult) -> float:
    """The most that a block gets of a force at the drive, along y or z."""
    pattern = guide.duty.pattern
    at = (0, pattern.drive_y_mm, pattern.drive_z_mm)
    forces = ([[0, fy, fz, *at]] for fy, fz in ((1, 0), (-1, 0), (0, 1), (0, -1)))
    return max(float(block_loads(force, pattern, guide.block)[:, 2].max()) for force in forces)


def separating_check(guide: GuideResult, demand: Demand) -> Check:
    """Its direction is not known, so it is added in full to the worst block's load."""
    name, ratio = msg("pinion's separating force"), tan(radians(PRESSURE_ANGLE_DEG))
    peak_n = ratio * float(np.abs(demand.force_n).max())
    mean_n = ratio * demand.timeline.cubic_mean(demand.force_n)
    try:
        share = _worst_share(guide)
    except NotAvailable as error:
        return not_checked(name, error.reason, "N", SOURCE, peak_n)
    life_km = judged_life_km(guide.block, guide.duty, guide.mean_load_n + share * mean_n)
    wear, safety = (guide.duty.required_travel_km or 0) / life_km, guide.checks[1]
    crush = 1 + share * peak_n / guide.peak_load_n
    if max(wear, crush * (safety.utilisation or 0)) <= 1:
        note = msg("At a pressure angle of 20°. The guide has room for it on top of the loads.")
        return reported(name, peak_n, "N", SOURCE, note)
    note = msg(
        "At a pressure angle of 20°. The guide may fail with it on top of the loads: see that "
        "they include it, or take a larger guide."
    )
    return Check(name, peak_n, None, "N", None, "WARN", SOURCE, note)
