"""Mean load, life, static safety and friction: sections 3 and 4.1."""

from xlsizer.templates import Block, Equation, Heading, Input, InputTable, Rule, Step
from xlsizer.templates.definitions.common.guide_friction import friction_sheet
from xlsizer.templates.definitions.common.guide_mean_load import STEP, mean_load_sheet, mean_step
from xlsizer.templates.definitions.common.guide_one_block import (
    MomentNames,
    life_sheet,
    moments_sheet,
)
from xlsizer.templates.definitions.isb.style import ISB, STYLE
from xlsizer.words import msg

_SPEED = Input("speed_m_min", msg("Speed"), symbol="v_n", minimum=0)
_SHARE = Input("share_pct", msg("Time"), symbol="q_n", above=0, maximum=100)
_WORKING, _RAPID = msg("Working"), msg("Rapid travel")
_SPEEDS = "speeds.speed_m_min, speeds.share_pct"
_WHOLE_CYCLE = Rule(
    "ABS(SUM(speeds.share_pct) - 100) <= 0.5", msg("The shares of time must add up to 100 %.")
)
# Both functions are linear in the speed or ignore its unit, so m/min in gives m/min out.
_BY_SPEED: list[Block] = [
    Heading(msg("Load and speed in steps")),
    Equation("P_m = ∛(Σ q_n · P_n³ · v_n / Σ q_n · v_n)"),
    InputTable(
        "speeds",
        [STEP, Input("load_n", msg("Load"), symbol="P_n", minimum=0), _SPEED, _SHARE],
        [(_WORKING, 3000, 6, 70), (_RAPID, 1000, 30, 30)],
        rows=6,
    ),
    _WHOLE_CYCLE,
    mean_step("by_speed_n", f"MEAN_LOAD_BY_SPEED(speeds.load_n, {_SPEEDS})"),
]
_HOURS_BY_SPEED: list[Block] = [
    Heading(msg("Hours when the speed changes"), rare=True),
    InputTable(
        "speeds",
        [STEP, _SPEED, _SHARE],
        [(_WORKING, 10, 40), (_RAPID, 30, 40), (msg("Rest"), 0, 20)],
        rows=5,
    ),
    _WHOLE_CYCLE,
    Rule(
        "MAX(speeds.speed_m_min) <= 60 * speed_m_s * 1.000001",
        msg("A speed in the table is above the top speed."),
    ),
    Step(
        "mean_speed_m_min",
        msg("Mean speed"),
        f"MEAN_SPEED({_SPEEDS})",
        symbol="v_m",
        printed="Σ v_n · q_n",
    ),
    Step(
        "life_at_mean_speed_h",
        msg("Life at the mean speed"),
        "LIFE_HOURS_AT_SPEED(life_km, mean_speed_m_min / 60)",
        symbol="L_h",
        printed="L · 10³ / (v_m · 60)",
        key_result=True,
    ),
]

SINGLE_TOPICS = [
    mean_load_sheet(ISB, ["ISB H, 4.1"], more=_BY_SPEED),
    life_sheet(
        ISB,
        "ball",
        msg("Life and safety"),
        part=ISB.part,
        more=_HOURS_BY_SPEED,
        errata=["hardness factor", "temperature factor"],
    ),
    moments_sheet(STYLE, MomentNames("M_X", "M_Z", "M_Y"), "a_S", ISB.safety_source),
    friction_sheet(
        ISB,
        ISB.part,
        force="S",
        load="F_y",
        seals="f",
        source="ISB H, 3.3.6",
        errata=["friction coefficient"],
    ),
]
