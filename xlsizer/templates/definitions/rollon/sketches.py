"""The loads on a slider, and the lengths of a slide."""

from xlsizer.templates.sketch import (
    Arrow,
    Axes,
    Box,
    Circle,
    Dimension,
    Line,
    Moment,
    Polygon,
    Sketch,
    View,
)
from xlsizer.words import msg

# The rail's C section, as (y, z).
_SECTION = [(-24, 0), (24, 0), (24, 22), (19, 22), (19, 4), (-19, 4), (-19, 22), (-24, 22)]

_MOMENTS = View(
    [
        Box((0, 0, 2), (100, 48, 4), colour="grey"),
        Box((0, 21.5, 13), (100, 5, 18), colour="grey"),
        Box((0, 0, 18), (56, 26, 20), colour="blue"),
        Box((0, -21.5, 13), (100, 5, 18), colour="grey"),
        Axes((0, 0, 28), length=125),
        Moment((92, 0, 28), "x", 15, "M_1"),
        Moment((0, 92, 28), "y", 15, "M_2"),
        Moment((0, 0, 112), "z", 15, "M_3"),
    ],
    msg("Moments; x is the travel"),
)
_FORCES = View(
    [
        Polygon([(z, y) for y, z in _SECTION], colour="grey"),
        Box((18, 0), (20, 22), colour="blue"),
        *(Circle((14, y), 4, colour="steel") for y in (-15, 15)),
        Arrow((18, 56), (18, 26), "P_rad", label_at="tail"),
        Arrow((42, -44), (42, -24), "y", colour="green"),
        Arrow((42, -44), (62, -44), "z", colour="green"),
        Arrow((58, 0), (29, 0), "P_ax", label_at="tail"),
    ],
    msg("Forces, seen along the rail"),
    share=0.7,
)
_OFFSET = View(
    [
        Box((0, 0), (150, 40), colour="grey"),
        Box((0, 0), (90, 22), colour="blue"),
        Line([(0, -16), (0, 16)], dashed=True),
        Arrow((28, 56), (28, 11), "P", label_at="tail"),
        Dimension((0, 11), (28, 11), "d", (0, 22)),
        Dimension((-45, -11), (45, -11), "S", (0, -24)),
    ],
    msg("A force off centre"),
)
LOADED = Sketch([_FORCES, _MOMENTS, _OFFSET], height=200)

LENGTHS = Sketch(
    [
        View(
            [
                Box((200, 0), (400, 36), colour="grey"),
                Box((70, 0), (100, 20), msg("slider"), colour="blue"),
                Box((330, 0), (100, 20), colour="blue", see_through=True),
                Dimension((20, 10), (120, 10), "S", (0, 24)),
                Dimension((120, 10), (380, 10), "H", (0, 24)),
                Dimension((0, -18), (400, -18), "L = S + H + K", (0, -16)),
            ],
            msg("The slider at both ends of its stroke"),
        )
    ],
    height=170,
)
