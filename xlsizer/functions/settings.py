"""Keys that the name/value tables of several functions share."""

from collections.abc import Mapping
from typing import Any

from xlsizer.functions.arguments import Number
from xlsizer.mechanics.motion import Move, plan_move

MOVE_KEYS = (
    Number("stroke_mm", "Length of one stroke."),
    Number("speed_m_s", "Top speed; or give move_time_s.", default=None),
    Number("move_time_s", "Time of one stroke; with speed_m_s it settles the ramps.", default=None),
    Number("accel_m_s2", "Acceleration; or give accel_time_s.", default=None),
    Number("decel_m_s2", "Deceleration; as the acceleration by default.", default=None),
    Number("accel_time_s", "Time to reach the top speed; or give accel_m_s2.", default=None),
    Number("decel_time_s", "Time to stop; as the acceleration by default.", default=None),
    Number("dwell_s", "Rest after each stroke.", default=0.0),
)


def move_from(settings: Mapping[str, Any]) -> Move:
    return plan_move(**{key.name: settings[key.name] for key in MOVE_KEYS})
