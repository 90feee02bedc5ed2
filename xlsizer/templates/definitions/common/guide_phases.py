"""The motion of a load case with inertia: a stroke out and a stroke back, in six phases."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from xlsizer.templates import Block, Chart, Column, Heading, Input, Step
from xlsizer.templates.definitions.common.guide_rating import SPEED, STROKE
from xlsizer.templates.definitions.common.summaries import figure, summary
from xlsizer.words import Message, msg, verbatim


class Force(NamedTuple):
    """One row of BLOCK_LOADS' forces, as formulas."""

    fx_n: str = "0"
    fy_n: str = "0"
    fz_n: str = "0"
    x_mm: str = "0"
    y_mm: str = "0"
    z_mm: str = "0"


@dataclass(frozen=True, kw_only=True)
class Ramps:
    """A catalogue's symbols for the motion, and its own g."""

    speed: str
    accel_time: str
    decel_time: str
    accel: str
    decel: str
    gravity_m_s2: float


# Key, name, acceleration in the direction of the outward stroke, and travel.
PHASES = (
    ("out_accel", msg("Out, accelerating"), "accel_m_s2", "accel_mm"),
    ("out_run", msg("Out, steady"), "0", "run_mm"),
    ("out_decel", msg("Out, braking"), "0 - decel_m_s2", "decel_mm"),
    ("back_accel", msg("Back, accelerating"), "0 - accel_m_s2", "accel_mm"),
    ("back_run", msg("Back, steady"), "0", "run_mm"),
    ("back_decel", msg("Back, braking"), "decel_m_s2", "decel_mm"),
)
PHASE_COLUMNS = [
    Column("phase", msg("Phase"), text=True),
    Column("travel_mm", msg("Distance travelled"), decimals=0),
    *(Column(f"block_{n}_n", msg("Block {n}", n=n), decimals=1) for n in (1, 2, 3, 4)),
]
"""Of the table ``phases``: each block's equivalent load in each phase."""
PHASE_CHART = Chart(
    msg("Equivalent load by phase"),
    "phases",
    "phase",
    [column.name for column in PHASE_COLUMNS[2:]],
    from_zero=True,
)


def both_ways(ramps: Ramps, formulas: str) -> Message:
    """Formulas in an acceleration A, and the values that it takes."""
    return msg(
        "{formulas}\nThe acceleration A is {a}, 0 and −{d} on the way out, and the opposite on "
        "the way back."
    ).format(formulas=formulas, a=ramps.accel, d=ramps.decel)


def motion_inputs(ramps: Ramps) -> list[Input]:
    accelerating = msg("Acceleration time")
    braking = msg("Deceleration time")
    return [
        STROKE,
        replace(SPEED, value=1, symbol=ramps.speed),
        Input("accel_time_s", accelerating, 0.2, symbol=ramps.accel_time, above=0),
        Input("decel_time_s", braking, 0.25, symbol=ramps.decel_time, above=0),
        Input("dwell_s", msg("Rest after each stroke"), 2, minimum=0),
    ]


def inertia_steps(ramps: Ramps, weight: Input) -> list[Block]:
    """Mass, accelerations and distances. A stroke too short for the speed has no steady part."""
    v = ramps.speed
    from_profile = (
        ("accel_m_s2", msg("Acceleration"), ramps.accel, f"{v} / {ramps.accel_time}"),
        ("decel_m_s2", msg("Deceleration"), ramps.decel, f"{v} / {ramps.decel_time}"),
        ("accel_mm", msg("Travel while accelerating"), "", ""),
        ("run_mm", msg("Travel at steady speed"), "", ""),
        ("decel_mm", msg("Travel while braking"), "", ""),
        ("cycles_per_min", msg("Cycle rate, there and back"), "n", ""),
    )
    return [
        Heading(msg("Motion")),
        Step(
            "mass_kg",
            msg("Moving mass"),
            f"{weight.name} / {ramps.gravity_m_s2}",
            symbol="m",
            printed=verbatim("{w} / {g:g}", w=weight.symbol, g=ramps.gravity_m_s2),
        ),
        summary(
            "profile",
            'MOTION_PROFILE(stroke_mm, speed_m_s, "", "", "", accel_time_s, decel_time_s, dwell_s)',
            20,
        ),
        *(
            figure(
                name.replace("_mm", "_distance_mm"), label, symbol, printed, of="profile", name=name
            )
            for name, label, symbol, printed in from_profile
        ),
    ]
