"""Sheets on one block: its life under a known load, and its safety under forces and moments."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from xlsizer.templates import (
    Block,
    Chart,
    Column,
    Equation,
    FormulaTable,
    Heading,
    Input,
    Note,
    Rule,
    Sheet,
    Words,
)
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.definitions.common.guide_cases import CaseStyle
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.definitions.common.guide_views import axes
from xlsizer.templates.sketch import Arrow, Box, Dimension, Moment, Shape, Sketch, View
from xlsizer.words import Message, join, msg


class MomentNames(NamedTuple):
    """A catalogue's symbols for the moments about the travel, across the rail and off it."""

    roll: str
    pitch: str
    yaw: str


_MOMENTS = (
    ("roll", msg("Roll moment"), 4),
    ("pitch", msg("Pitch moment"), 3),
    ("yaw", msg("Yaw moment"), 2),
)
_ONE_BLOCK: list[Shape] = [
    Box((0, 0, -10), (110, 14, 12), colour="grey"),
    Box((0, 0, 0), (46, 32, 18), colour="blue"),
]
STROKE_SKETCH = Sketch(
    [
        View(
            [
                Box((0, -7), (260, 10), colour="grey"),
                Box((-90, 3), (44, 18), colour="blue"),
                Box((90, 3), (44, 18), see_through=True),
                Arrow((-90, 42), (-90, 12), "P", label_at="tail"),
                Arrow((-40, 14), (40, 14), "v", colour="blue", both_ends=True),
                Dimension((-90, -6), (90, -6), "l_c", (0, -18)),
            ]
        )
    ],
    height=140,
)


def life_sheet(
    maker: GuideCatalogue,
    rolling: str,
    tab: Message,
    *,
    part: str,
    more: Sequence[Block],
    sources: Sequence[Words] = (),
    errata: Sequence[str],
) -> Sheet:
    """Life and static safety of a ball or a roller block; `more` follows them."""
    for_fc = msg("For the contact factor.")
    return rating.rated_sheet(
        maker,
        rolling,
        tab,
        join(": ", (maker.maker, tab)),
        msg("Life in km and in hours, and static safety, of one block under a known load."),
        data=[
            STROKE_SKETCH,
            Input(
                "mean_load_n",
                msg("Mean load on the block"),
                1500,
                symbol="P_m",
                above=0,
                hint=msg("See the sheet Mean load."),
            ),
            Input("max_load_n", rating.LARGEST_LOAD, 3000, symbol="P_max", above=0),
            Rule("mean_load_n <= max_load_n", msg("The mean load is above the largest.")),
            *rating.STEADY_MOTION,
            Input(
                "blocks_per_rail",
                msg("Blocks on each rail"),
                2,
                minimum=1,
                integer=True,
                hint=for_fc,
            ),
            replace(maker.spacing_inputs()[0], hint=for_fc),
        ],
        loads=[rating.LIFE],
        more=more,
        part=part,
        rolling=rolling,
        sources=sources,
        errata=errata,
    )


def _moment_sketch(style: CaseStyle, names: MomentNames, radial: str, lateral: str) -> Sketch:
    forces = [
        *_ONE_BLOCK,
        *axes(style.frame, "iso", 20, (30, 52, 14)),
        Arrow((0, 0, 48), (0, 0, 9), radial, label_at="tail"),
        Arrow((0, -56, 0), (0, -16, 0), lateral, label_at="tail"),
    ]
    roll, pitch, yaw = (label for _, label, _ in _MOMENTS)
    return Sketch(
        [
            View(forces, msg("Forces"), share=1.3),
            View(
                [*_ONE_BLOCK, Moment((0, 0, 0), "x", 36, names.roll)],
                roll,
                projection="end",
                share=0.8,
            ),
            View([*_ONE_BLOCK, Moment((0, 0, 0), "y", 38, names.pitch)], pitch, projection="side"),
            View([*_ONE_BLOCK, Moment((0, 0, 0), "z", 38, names.yaw)], yaw, projection="top"),
        ],
        height=190,
    )


def _moment_row(axis: str, label: Message) -> list[str | Message]:
    moment = f"{axis}_nm"
    moments = ", ".join(moment if other == axis else "0" for other in MomentNames._fields)
    return [
        label,
        f"ABS({moment})",
        f'PART_DATA(part, "m_{axis}_nm")',
        f'IF({moment} = 0, "–", MOMENT_SAFETY(part, {moment}, "{axis}", fc_used * fh))',
        f"EQUIVALENT_LOAD(part, 0, 0, {moments})",
    ]


def moments_sheet(
    style: CaseStyle, names: MomentNames, safety: str, source: Words, errata: Sequence[str] = ()
) -> Sheet:
    """One block that carries moments itself; `safety` is the symbol of the safety under one."""
    catalogue = style.catalogue
    radial, lateral = (text.format("").rstrip("_") for text in (style.radial, style.lateral))
    dash = '"–"'
    forces = msg("Radial and lateral load")
    data: list[Block] = [
        _moment_sketch(style, names, radial, lateral),
        Input("radial_n", msg("Radial load"), 300, symbol=radial),
        Input("lateral_n", msg("Lateral load"), 100, symbol=lateral),
        *(
            Input(f"{axis}_nm", label, example, symbol=symbol)
            for (axis, label, example), symbol in zip(_MOMENTS, names, strict=True)
        ),
        *rating.STEADY_MOTION,
    ]
    _, fc, fh, _ = catalogue.factors
    loads: list[Block] = [
        Heading(msg("Equivalent load")),
        Note(msg("Constant loads, about the centre of the block. Their signs do not matter.")),
        Equation(
            f"{safety} = {fh} · {fc} · M_0 / M        "
            f"P_e = |{radial}| + |{lateral}| + Σ |M| / M_0 · C_0"
        ),
        FormulaTable(
            "parts",
            [
                Column("cause", msg("Load"), text=True),
                Column("moment_nm", msg("Moment"), symbol="M", decimals=1),
                Column("rating_nm", msg("Rating"), symbol="M_0", decimals=1),
                Column("safety", msg("Static safety"), symbol=safety),
                Column("load_n", msg("Equivalent"), symbol="P_e", decimals=1),
            ],
            [
                (forces, dash, dash, dash, "EQUIVALENT_LOAD(part, radial_n, lateral_n)"),
                *(_moment_row(axis, label) for axis, label, _ in _MOMENTS),
            ],
        ),
        Chart(
            msg("What makes up the equivalent load"), "parts", "cause", ["load_n"], from_zero=True
        ),
        rating.LIFE,
        *rating.constant_load(
            "EQUIVALENT_LOAD(part, radial_n, lateral_n, roll_nm, pitch_nm, yaw_nm)"
        ),
    ]
    return rating.rated_sheet(
        catalogue,
        "block",
        msg("One block"),
        msg("{maker}: one block under moments", maker=catalogue.maker),
        msg("Static safety under each moment, then safety and life under all the loads together."),
        data=data,
        loads=loads,
        duty={axis: f"{axis}_nm <> 0" for axis in MomentNames._fields},
        sources=[source],
        errata=errata,
    )
