"""One block under one duty: motion, loads, life and checks."""

from dataclasses import replace

from xlsizer.templates import (
    Block,
    Chart,
    CheckTable,
    Column,
    Equation,
    Heading,
    Note,
    ResultTable,
    Sheet,
    Step,
    Words,
)
from xlsizer.templates.definitions.common.guide_axis_words import MOST_CHECKS
from xlsizer.templates.definitions.common.part_errata import ALL_RATINGS, part_errata
from xlsizer.templates.definitions.guide_axis.inputs import INPUTS, MOST_BLOCKS
from xlsizer.templates.formulas import literal
from xlsizer.words import Message, msg

_PROFILE_POINTS = (
    msg("start"),
    msg("top speed reached"),
    msg("braking begins"),
    msg("stop"),
    msg("end of the rest"),
)
_BLOCK_COLUMNS = [f"block_{number}_n" for number in range(1, MOST_BLOCKS + 1)]
_SUMMARY_ROWS = 16
# Narrow columns, so that wide tables fit an upright page.
FINE_GRID = [10 / 3] * 36


def _axis(output: str) -> str:
    return f'GUIDE_AXIS(part, loads, axis, "{output}")'


def _by_phase(name: str, output: str, title: Message) -> ResultTable:
    return ResultTable(
        name,
        _axis(output),
        [
            Column("phase", title, text=True, span=8),
            Column("travel_mm", msg("Travel"), decimals=0, span=4),
            *(
                Column(column, msg("Block {n}").format(n=number), decimals=0, span=3)
                for number, column in enumerate(_BLOCK_COLUMNS, 1)
            ),
        ],
        rows=8,
    )


def _on_fine_grid(table: ResultTable) -> ResultTable:
    return replace(table, columns=[replace(c, span=3 * (c.span or 1)) for c in table.columns])


def _figure(
    name: str,
    label: Message,
    symbol: str,
    printed: Words,
    decimals: int | None = 0,
    key: bool = False,
) -> Step:
    formula = f'summary["{name}"]'
    return Step(
        name, label, formula, symbol=symbol, printed=printed, decimals=decimals, key_result=key
    )


def _rating(field: str, label: Message, symbol: str) -> Step:
    return Step(field, label, f'PART_DATA(part, "{field}")', symbol=symbol, decimals=0)


_MOTION: list[Block] = [
    Heading(msg("Motion profile")),
    ResultTable(
        "profile",
        'MOTION_PROFILE(stroke_mm, speed_m_s, , accel_m_s2, decel_m_s2, , , dwell_s, "points")',
        [
            Column(
                "point",
                msg("Point of the stroke"),
                f"CHOOSE(row, {', '.join(map(literal, _PROFILE_POINTS))})",
                text=True,
                span=12,
            ),
            Column("time_s", msg("Time"), decimals=3),
            Column("reached_m_s", msg("Speed"), decimals=3),
            Column("position_mm", msg("Position"), decimals=1),
        ],
        rows=5,
    ),
    Chart(
        msg("Speed over one stroke"),
        "profile",
        "time_s",
        ["reached_m_s"],
        kind="line",
        from_zero=True,
    ),
]
_LOADS: list[Block] = [
    Heading(msg("Loads on the blocks")),
    Equation(
        "R_i = −F_z / n − M_x · y_i / Σy² + M_y · x_i / Σx²      S_i = F_y / n + M_z · x_i / Σx²"
    ),
    Note(
        msg(
            "A rigid table on n equal blocks at x_i, y_i. F and M add up all weights, inertia "
            "forces, further loads and the drive's pull. R is positive onto the rail, S along +y. "
            "Each phase shows its worst instant. Blocks are numbered along the rail at −y from −x "
            "to +x, then back along the next rail."
        )
    ),
    _by_phase("radial", "radial", msg("Radial load R")),
    _by_phase("lateral", "lateral", msg("Lateral load S")),
    Equation(msg("P = |R| + |S|, plus C_0 · |M| / M_0 for each moment that a block carries alone")),
    _by_phase("equivalent", "phases", msg("Equivalent load P")),
    Chart(
        msg("Equivalent load by phase and block"),
        "equivalent",
        "phase",
        _BLOCK_COLUMNS,
        from_zero=True,
    ),
]
_LIFE: list[Block] = [
    Heading(msg("Life and static safety")),
    ResultTable(
        "summary",
        _axis("summary"),
        [Column("key", ""), Column("value", "")],
        rows=_SUMMARY_ROWS,
        shown=False,
    ),
    _rating("c_n", msg("Dynamic rating"), "C"),
    _rating("basis_km", msg("Travel that C is rated for"), "L_ref"),
    _rating("c0_n", msg("Static rating"), "C_0"),
    _figure(
        "preload_n",
        msg("Preload"),
        "F_pr",
        msg("adds to any P below 2.8 · F_pr"),
    ),
    Step(
        "fw_used",
        msg("Load factor used"),
        'summary["fw"]',
        symbol="f_w",
        printed=msg("doubled for a short stroke"),
        decimals=2,
    ),
    Step(
        "reliability_factor",
        msg("Reliability factor"),
        "RELIABILITY_FACTOR(reliability_pct)",
        symbol="a_1",
        decimals=2,
    ),
    Equation(
        msg(
            "P_m = (Σ Pᵖ · s_j / Σ s_j)^(1/p) over the phases' travel s_j; p = 3 for balls, 10/3 "
            "for rollers"
        )
    ),
    ResultTable(
        "blocks",
        _axis("blocks"),
        [
            Column("block", msg("Block"), text=True, span=4),
            Column("mean_n", msg("Mean load"), symbol="P_m", decimals=0, span=8),
            Column("peak_n", msg("Peak load"), symbol="P_max", decimals=0, span=8),
            Column("travel_km", msg("Life"), symbol="L", decimals=0, span=8),
            Column("safety", msg("Static safety"), symbol="f_s", span=8),
        ],
        rows=MOST_BLOCKS,
    ),
    _figure("governing_block", msg("Block with the shortest life"), "", ""),
    _figure("mean_load_n", msg("Its mean load"), "P_m", ""),
    _figure(
        "life_km",
        msg("Life"),
        "L",
        "a_1 · (f_h · f_t · f_c · C / (f_w · P_m))ᵖ · L_ref",
        key=True,
    ),
    Step(
        "cycles_per_min",
        msg("Cycles, out and back"),
        'summary["cycles_per_min"]',
        symbol="N",
        unit="1/min",
    ),
    _figure("life_h", msg("Life in hours"), "L_h", "L · 10⁶ / (2 · s · N · 60)"),
    _figure(
        "life_years",
        msg("Life in years"),
        "",
        msg("L_h / working hours in a year"),
        decimals=1,
    ),
    _figure("peak_load_n", msg("Largest load on any block"), "P_max", ""),
    _figure(
        "static_safety",
        msg("Static safety"),
        "f_s",
        "f_h · f_c · C_0 / P_max",
        decimals=2,
        key=True,
    ),
]

AXIS = Sheet(
    "",
    msg("Axis"),
    msg("Guide axis: loads, life and checks"),
    msg("A rigid table on profile rails through a whole cycle: out, a rest, back and a rest."),
    [
        *INPUTS,
        *_MOTION,
        *_LOADS,
        *_LIFE,
        Heading(msg("Checks"), together=True),
        CheckTable("guide", _axis("checks"), MOST_CHECKS),
        Chart(
            msg("Utilisation: above 100 % a limit is broken"),
            "guide",
            "name",
            ["utilisation"],
            from_zero=True,
        ),
        _on_fine_grid(part_errata(ALL_RATINGS)),
    ],
    sources=[msg("ISB H, 3 to 5"), "NISE, 10", "ISO 14728-1"],
    widths=FINE_GRID,
)
