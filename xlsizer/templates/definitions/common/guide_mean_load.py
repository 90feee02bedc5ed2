"""The sheet that turns a changing load into the constant one that gives the same life."""

from collections.abc import Sequence
from math import cos, pi, sin

from xlsizer.templates import (
    Block,
    Equation,
    Heading,
    Input,
    InputTable,
    Note,
    Remark,
    Rule,
    Sheet,
    Step,
    Words,
)
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.sketch import Arrow, Dimension, Label, Line, Polygon, Shape, Sketch, View
from xlsizer.words import Message, msg, verbatim

MEAN_LOAD = msg("Mean load")
STEP = Remark("name", msg("Step"))
_LARGEST = msg("Largest load")

Curve = Sequence[tuple[float, float]]
_SINES = {
    "full": (msg("a whole wave"), verbatim("{k:g} · P_max", k=0.65)),
    "half": (msg("one arch"), verbatim("{k:g} · P_max", k=0.75)),
}


def _diagram(curve: Curve, mean: float, caption: Message, marks: Sequence[Shape]) -> View:
    """Load against travel, in a field of 100 by 60."""
    shapes: list[Shape] = [
        Polygon([(0, 0), *curve, (100, 0)], colour="blue"),
        Arrow((0, 0), (112, 0), "L", colour="ink"),
        Arrow((0, 0), (0, 72), "P", colour="ink"),
        Line([(0, mean), (104, mean)], colour="red", dashed=True),
        Label((104, mean), "P_m", "right", colour="red"),
    ]
    return View([*shapes, *marks], caption)


def _sketch() -> Sketch:
    stairs = ((0, 30, 60), (30, 65, 22), (65, 100, 38))
    marks: list[Shape] = []
    for n, (start, end, load) in enumerate(stairs, 1):
        marks.append(Label(((start + end) / 2, load - 9), f"P_{n}"))
        marks.append(Dimension((start, 0), (end, 0), f"L_{n}", (0, -8)))
    waves = {
        "full": ([(x, 30 - 30 * cos(pi * x / 50)) for x in range(0, 101, 2)], 39),
        "half": ([(x, 60 * sin(pi * x / 100)) for x in range(0, 101, 2)], 45),
    }
    peak = [Label((50, 60), "P_max", "above")]
    ends = [Label((0, 20), "P_min", "left"), Label((100, 60), "P_max", "above")]
    steps = [(x, load) for start, end, load in stairs for x in (start, end)]
    wave = msg("Sine, {shape}")
    return Sketch(
        [
            _diagram(steps, 44, msg("In steps"), marks),
            _diagram([(0, 20), (100, 60)], 47, msg("Linear"), ends),
            *(_diagram(*waves[s], wave.format(shape=_SINES[s][0]), peak) for s in _SINES),
        ],
        height=180,
    )


def mean_step(name: str, formula: str, printed: Words = "", label: Message = MEAN_LOAD) -> Step:
    return Step(name, label, formula, symbol="P_m", printed=printed, decimals=1, key_result=True)


def mean_load_sheet(
    catalogue: GuideCatalogue,
    sources: Sequence[Words],
    *,
    rolling: Input | None = None,
    more: Sequence[Block] = (),
    errata: Sequence[str] = (),
) -> Sheet:
    """`rolling` is the choice of balls or rollers, for a maker that has both."""
    stepped = "P_m = ∛((P_1³ · L_1 + P_2³ · L_2 + … + P_n³ · L_n) / L)"
    blocks: list[Block] = [
        Heading(msg("Forms of load"), beside=True),
        Note(
            msg(
                "Each part below stands alone: use the one that fits, with the equivalent load on "
                "one block. If none fits, the mean load is the largest load."
            )
        ),
        Heading(msg("Load in steps")),
        _sketch(),
        *([rolling] if rolling else []),
        Equation(stepped),
        InputTable(
            "steps",
            [
                STEP,
                Input("load_n", msg("Load"), symbol="P_n", minimum=0),
                Input("travel_mm", msg("Distance travelled"), symbol="L_n", above=0),
            ],
            [(msg("Working"), 3000, 200), (msg("Empty"), 1000, 500), (msg("Loaded"), 1800, 300)],
            rows=6,
        ),
        mean_step(
            "stepped_n",
            f"MEAN_LOAD(steps.load_n, steps.travel_mm{', rolling' if rolling else ''})",
            label=msg("Mean load, in steps"),
        ),
        Heading(msg("Load that changes linearly")),
        Input("linear_min_n", msg("Smallest load"), 900, symbol="P_min", minimum=0),
        Input("linear_max_n", _LARGEST, 2700, symbol="P_max", above=0),
        Rule("linear_min_n <= linear_max_n", msg("The smallest load is above the largest.")),
        mean_step(
            "linear_n",
            "MEAN_LOAD_LINEAR(linear_min_n, linear_max_n)",
            "(P_min + 2 · P_max) / 3",
            msg("Mean load, linear"),
        ),
        Heading(msg("Sinusoidal load")),
        Input("sine_max_n", _LARGEST, 2400, symbol="P_max", above=0),
        *(
            mean_step(
                f"sine_{shape}_n",
                f'MEAN_LOAD_SINE(sine_max_n, "{shape}")',
                _SINES[shape][1],
                msg("Mean load, {shape}").format(shape=_SINES[shape][0]),
            )
            for shape in _SINES
        ),
        *more,
    ]
    return Sheet(
        "mean",
        MEAN_LOAD,
        msg("{maker}: mean load").format(maker=catalogue.maker),
        msg("The constant load that gives the same life as a load that changes."),
        blocks,
        sources=sources,
        errata=catalogue.errata_on(*errata),
        errata_if={"mean load of roller guides": 'rolling = "roller"'},
    )
