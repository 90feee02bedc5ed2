"""The motion profile of one stroke."""

from itertools import accumulate

from xlsizer.functions.arguments import Text
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.settings import MOVE_KEYS
from xlsizer.functions.summaries import summary_or_figure
from xlsizer.mechanics.motion import Move, plan_move


def _corners(move: Move) -> list[tuple[float, float, float]]:
    segments = move.segments()
    times = accumulate((segment.time_s for segment in segments), initial=0.0)
    positions = accumulate((segment.distance_mm for segment in segments), initial=0.0)
    return list(zip(times, (0, move.speed_m_s, move.speed_m_s, 0, 0), positions, strict=True))


@worksheet_function(
    category="Motion",
    args=[
        *MOVE_KEYS,
        Text("output", 'One key of the summary, or "points" for a chart.', default="summary"),
    ],
    result="Rows of key and value: shape, speed_m_s, accel_m_s2, decel_m_s2, accel_time_s, "
    "run_time_s, decel_time_s, move_time_s, accel_distance_mm, run_distance_mm, "
    'decel_distance_mm, cycle_time_s, cycles_per_min, mean_speed_m_s. "points": the five '
    "corners of the profile, as time in s, speed in m/s and position in mm.",
    source="Kinematics at constant acceleration",
    example=(1000, 1, None, 2),
    returns_table=True,
)
def motion_profile(
    stroke_mm: float,
    speed_m_s: float | None,
    move_time_s: float | None,
    accel_m_s2: float | None,
    decel_m_s2: float | None,
    accel_time_s: float | None,
    decel_time_s: float | None,
    dwell_s: float,
    output: str,
) -> object:
    """Times and distances of a stroke, from its speed, its time or both. The profile turns
    triangular when the stroke is too short to reach the speed."""
    move = plan_move(
        stroke_mm,
        speed_m_s=speed_m_s,
        move_time_s=move_time_s,
        accel_m_s2=accel_m_s2,
        decel_m_s2=decel_m_s2,
        accel_time_s=accel_time_s,
        decel_time_s=decel_time_s,
        dwell_s=dwell_s,
    )
    if output.casefold() == "points":
        return _corners(move)
    up, run, down, _ = move.segments()
    figures = {
        "shape": "triangular" if move.triangular else "trapezoidal",
        "speed_m_s": move.speed_m_s,
        "accel_m_s2": move.accel_m_s2,
        "decel_m_s2": move.decel_m_s2,
        "accel_time_s": up.time_s,
        "run_time_s": run.time_s,
        "decel_time_s": down.time_s,
        "move_time_s": move.move_time_s,
        "accel_distance_mm": up.distance_mm,
        "run_distance_mm": run.distance_mm,
        "decel_distance_mm": down.distance_mm,
        "cycle_time_s": move.cycle_time_s,
        "cycles_per_min": move.cycles_per_min,
        "mean_speed_m_s": 2 * move.stroke_mm / 1000 / move.cycle_time_s,
    }
    return summary_or_figure(figures, output)
