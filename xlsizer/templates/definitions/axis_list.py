"""Many guide axes, one a row, each judged on its own."""

from xlsizer.templates import (
    AUTO,
    Column,
    Equation,
    Heading,
    Input,
    InputTable,
    Note,
    Remark,
    Sheet,
    Step,
    Template,
    Words,
    part_list,
)
from xlsizer.templates.definitions.common.guide_inputs import ORIENTATIONS
from xlsizer.templates.definitions.common.guide_parts import blocks_where
from xlsizer.templates.definitions.guide_axis.axis import SOURCES
from xlsizer.templates.definitions.guide_axis.inputs import COUNTS, FOR_THE_CHECKS, PRELOAD_SHARE
from xlsizer.templates.definitions.guide_axis.sketches import MOUNTINGS, positions
from xlsizer.templates.formulas import literal
from xlsizer.templates.quantities import Value
from xlsizer.words import msg

_FOR_EVERY_AXIS = [*FOR_THE_CHECKS, PRELOAD_SHARE]
_MASS = [Input("mass_kg", "m", above=0), *(Input(f"{axis}_mm", axis) for axis in "xyz")]
_MOUNTING = [
    Input("orientation", msg("Orientation"), options=ORIENTATIONS, width=13),
    Input("rails", msg("Rails"), options=COUNTS, width=5),
    Input("blocks_per_rail", msg("Blocks a rail"), options=COUNTS),
    Input("block_spacing_mm", "L_1", minimum=0),
    Input("rail_spacing_mm", "L_2", minimum=0),
]
_DUTY = [
    Input("stroke_mm", msg("Stroke"), above=0),
    Input("speed_m_s", "v", above=0, width=6),
    Input("accel_m_s2", "a", above=0, width=6),
    Input("fw", "f_w", minimum=1, auto="fw_used", width=6),
    Input("fc", "f_c", above=0, maximum=1, optional=True, auto="fc_used", width=6),
    Input("required_life_km", msg("Required life"), above=0),
]
_EXAMPLES: list[tuple[Value, ...]] = [
    (msg("Gantry X"), "GH30CA", "horizontal", 2, 2, 400, 600, 650, 50, 120, 300, 2400, 1.5, 5, 2),
    (msg("Gantry Y"), "GH20CA", "wall", 2, 2, 220, 200, 140, 0, -60, 170, 1200, 1.5, 6, 2),
    (msg("Gantry Z"), "GH15CA", "vertical", 2, 2, 160, 120, 90, 0, 20, 190, 450, 1, 8, 1.5),
    (msg("Pusher"), "GH15CA", "horizontal", 1, 2, 150, 0, 40, 30, 15, 70, 300, 0.5, 4, 1.5),
]
_EXAMPLE_LIVES_KM = (20000, 20000, 20000, 10000)


def _axis(output: str) -> str:
    return f'GUIDE_AXIS(part, load, axis, "{output}")'


def _words(key: str, label: Words, width: int) -> Column:
    return Column(key, label, _axis(key), text=True, explains=True, lines=2, width=width)


_AXES = InputTable(
    "axes",
    [
        Remark("name", msg("Axis"), width=16),
        Input("part", msg("Block"), options=part_list(map(str, blocks_where().values))),
        *_MOUNTING,
        *_MASS,
        *_DUTY,
        Column("verdict", msg("Verdict"), _axis("verdict"), verdict=True, width=13),
        Column("life_km", msg("Life"), _axis("life_km"), decimals=0, width=9),
        Column("static_safety", msg("Static safety"), _axis("static_safety"), width=8),
        _words("findings", msg("Findings"), 21),
        _words("reason", msg("Why"), 36),
        Column("fw_used", msg("Load factor used"), _axis("fw"), decimals=2),
        Column("fc_used", msg("Contact factor used"), _axis("fc"), decimals=2),
    ],
    [(*axis, AUTO, km) for axis, km in zip(_EXAMPLES, _EXAMPLE_LIVES_KM, strict=True)],
    rows=25,
    independent_rows=True,
    row_ranges={
        "load": [[item.name for item in _MASS]],
        "axis": [
            (literal(item.name), 'IF(fc = "", "auto", fc)' if item.name == "fc" else item.name)
            for item in (*_MOUNTING, *_DUTY, *_FOR_EVERY_AXIS)
        ],
    },
)
_SUMMARY = msg(
    "One moving mass a row: life, static safety and verdict. A bad row fails alone and says why."
)
_TITLE = msg("List of guide axes")

AXES = Sheet(
    "",
    msg("Axes"),
    _TITLE,
    _SUMMARY,
    [
        Heading(msg("The axes")),
        _AXES,
        Step(
            "shortest_life_km",
            msg("Shortest life"),
            'IFERROR(MIN(axes.life_km), "–")',
            decimals=0,
            key_result=True,
        ),
        Step(
            "least_safety",
            msg("Least static safety"),
            'IFERROR(MIN(axes.static_safety), "–")',
            decimals=2,
            key_result=True,
        ),
        Heading(msg("For every axis"), rare=True),
        *_FOR_EVERY_AXIS,
        Heading(msg("Distances and orientations")),
        Note(
            msg(
                "The mass m has its centre of gravity at x, y, z, and goes out and back at the top "
                "speed v with the acceleration a. The drive pulls at the centre of the blocks. "
                "f_w and f_c take auto: what the rules and the maker ask for. For process forces, "
                "an offset drive or every check in full, use the workbook Guide axis."
            )
        ),
        Equation("L = (f_c · C / (f_w · P_m))ᵖ · L_ref      f_s = f_c · C_0 / P_max"),
        positions(),
        MOUNTINGS,
    ],
    sources=SOURCES,
)
TEMPLATES = [Template("axis-list", _TITLE, _SUMMARY, [AXES])]
