"""The checks of a guide block whose loads are known."""

from typing import Any

from xlsizer.catalog.guides.models import MOMENT_FIELDS
from xlsizer.functions.arguments import LANGUAGE, Flag, Integer, Number, Text
from xlsizer.functions.ranges import Settings
from xlsizer.functions.registry import worksheet_function
from xlsizer.functions.summaries import summary_or_figure
from xlsizer.functions.worksheet.errata import errata_rows
from xlsizer.functions.worksheet.guide_axis import (
    DUTY_KEYS,
    asked_from,
    pattern_from,
    with_auto_factors,
)
from xlsizer.functions.worksheet.life import CATEGORY
from xlsizer.functions.worksheet.loads import PART
from xlsizer.mechanics.loads import MOMENT_NAMES
from xlsizer.sizing.checks import reason, verdict_of
from xlsizer.sizing.guides.known_loads import check_block

_AS_FOR_AN_AXIS = "fw fc fh ft reliability_pct required_life_km min_static_safety shocks"
_ASKED = [
    Number("stroke_mm", "Length of one stroke."),
    Number("speed_m_s", "Top speed."),
    Number("accel_m_s2", "The harder of acceleration and braking.", default=None),
    *with_auto_factors(key for key in DUTY_KEYS if key.name in _AS_FOR_AN_AXIS.split()),
]
_DUTY = Settings(
    "duty",
    "Names and values in two columns: stroke_mm, speed_m_s, blocks_per_rail, block_spacing_mm, "
    "required_life_km and so on.",
    [
        *_ASKED,
        Integer("rails", "Number of rails.", default=1),
        Integer("blocks_per_rail", "Blocks on each rail.", default=1),
        Number("block_spacing_mm", "Between neighbouring blocks.", default=None),
        Number("rail_spacing_mm", "Between neighbouring rails.", default=None),
        *(
            Flag(
                name,
                "Whether the loads include this moment, and rest on its rating.",
                default=False,
            )
            for name in MOMENT_NAMES
        ),
    ],
)


@worksheet_function(
    category=CATEGORY,
    args=[
        PART,
        Number("mean_load_n", "Mean equivalent load on the worst block."),
        Number("peak_load_n", "Largest equivalent load on any block."),
        _DUTY,
        Text("output", '"summary", one of its keys, "checks" or "errata".', default="summary"),
        LANGUAGE,
    ],
    result="summary: rows of key and value: verdict, reason, life_km, static_safety, "
    "required_static_safety, fw, fc, fw_note, fc_note. checks: the check table of GUIDE_AXIS, "
    "without rail length and temperature. errata: as PART_ERRATA, for the figures that were used.",
    source="ISB H, 3; NISE, 10",
    example=(
        "GH20CA",
        1500,
        3000,
        [["stroke_mm", 800], ["speed_m_s", 0.5], ["required_life_km", 20000]],
    ),
    returns_table=True,
)
def block_check(
    part: str, mean_load_n: float, peak_load_n: float, duty: dict[str, Any], output: str
) -> object:
    """Life, static safety and checks of a guide block under loads that you worked out, by the
    rules of a whole axis. Preload is not counted."""
    asked = asked_from(duty, _ASKED)
    moments = [field for name, field in zip(MOMENT_NAMES, MOMENT_FIELDS, strict=True) if duty[name]]
    pattern = pattern_from(duty | {"drive_y_mm": 0.0, "drive_z_mm": 0.0})
    judged, errata = check_block(
        part, mean_load_n, peak_load_n, pattern, moment_ratings=moments, **asked
    )
    if output.casefold() == "checks":
        return judged.checks
    if output.casefold() == "errata":
        return errata_rows(errata)
    figures = {
        "verdict": verdict_of(judged.checks),
        "reason": reason(judged.checks, if_passed=judged.checks[0]),
        "life_km": judged.life_km,
        "static_safety": judged.static_safety,
        "required_static_safety": judged.checks[1].limit,
        "fw": judged.factors.fw.stated,
        "fc": judged.factors.fc.stated,
        "fw_note": judged.factors.fw_note,
        "fc_note": judged.factors.fc_note,
    }
    return summary_or_figure(figures, output)
