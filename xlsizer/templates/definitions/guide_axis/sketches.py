"""Where a mass stands on the table, the four orientations, and a block's holes."""

from xlsizer.sizing.guides.duty import ORIENTATIONS as TURNS
from xlsizer.sizing.guides.duty import Orientation
from xlsizer.templates import Words
from xlsizer.templates.definitions.common.guide_inputs import ORIENTATIONS
from xlsizer.templates.sketch import (
    Arrow,
    Axes,
    Box,
    Circle,
    Dimension,
    Gravity,
    Label,
    Line,
    Shape,
    Sketch,
    View,
    guide_table,
)
from xlsizer.words import msg

_X, _Y, _Z = _MASS = (26, 20, 58)


def positions() -> Sketch:
    """Every distance of the axis: the spacings and the mass."""
    mass = Circle(_MASS, 3.5, colour="red")
    whole: list[Shape] = [
        *guide_table(),
        Line([(0, 0, 0), (_X, 0, 0), (_X, _Y, 0), _MASS], colour="red", dashed=True),
        Axes(length=34),
        mass,
        Label((_X, _Y, _Z + 4), "m", "above", colour="red"),
        Arrow((10, -76, -5), (70, -76, -5), msg("out"), colour="green"),
    ]
    plan: list[Shape] = [
        *guide_table("L_1", "L_2"),
        Line([(0, 0, 0), (0, 62, 0)], colour="grey", dashed=True),
        Line([(0, 0, 0), (-100, 0, 0)], colour="grey", dashed=True),
        Axes(length=14),
        mass,
        Label((_X + 4, _Y, _Z), "m", "right", colour="red"),
        Dimension((0, _Y, 0), (_X, _Y, 0), "x", (0, 42, 0)),
        Dimension((_X, 0, 0), (_X, _Y, 0), "y", (-126, 0, 0)),
    ]
    end: list[Shape] = [
        *guide_table(numbered=False),
        Axes(length=18),
        mass,
        Label((_X, _Y, _Z + 4), "m", "above", colour="red"),
        Dimension((_X, _Y, 0), _MASS, "z", (0, 44, 0)),
    ]
    return Sketch(
        [
            View(whole, msg("Axes and block numbers")),
            View(plan, msg("Seen onto the table"), projection="top", share=1.15),
            View(end, msg("Seen along the rails"), projection="end", share=0.8),
        ],
        height=250,
    )


def _mounted(orientation: Orientation, caption: Words) -> View:
    roll_deg, pitch_deg = TURNS[orientation]
    shapes = [*guide_table(numbered=False), Axes(length=85), Gravity((-125, 60), 45)]
    return View(shapes, caption, roll_deg=roll_deg, pitch_deg=pitch_deg)


MOUNTINGS = Sketch(
    [_mounted(name, ORIENTATIONS.labels[ORIENTATIONS.values.index(name)]) for name in TURNS],
    height=200,
)
INTERFACE = Sketch(
    [
        View(
            [
                Box((0, 21), (60, 26), colour="blue"),
                Box((0, 11), (22, 22), colour="grey"),
                Line([(-42, 0), (42, 0)]),
                Dimension((-30, 34), (30, 34), msg("width"), (0, 10)),
                Dimension((30, 0), (30, 34), msg("height"), (20, 0)),
            ],
            msg("Seen along the rail"),
        ),
        View(
            [
                Box((45, 0), (190, 22), colour="grey"),
                Box((0, 0), (76, 60), colour="blue"),
                *(Circle((x, y), 3, colour="white") for x in (-20, 20) for y in (-21, 21)),
                *(Circle((x, 0), 4, colour="white") for x in (65, 120)),
                Dimension((-20, 21), (20, 21), msg("holes"), (0, 22)),
                Dimension((-20, -21), (-20, 21), msg("holes"), (-42, 0)),
                Dimension((65, 0), (120, 0), msg("pitch"), (0, 26)),
            ],
            msg("These dimensions are equal"),
            share=1.6,
        ),
    ],
    height=160,
)
