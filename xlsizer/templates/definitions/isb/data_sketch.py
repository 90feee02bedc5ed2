"""The data sheet's frame: a load's X, Y and Z, the drive's h1 and h2, and the positive moments."""

from xlsizer.templates.definitions.common.guide_views import axes
from xlsizer.templates.definitions.isb.style import STYLE
from xlsizer.templates.sketch import (
    Circle,
    Dimension,
    Label,
    Line,
    Moment,
    Shape,
    Sketch,
    View,
    guide_table,
)
from xlsizer.words import msg

_LOAD = (28, -22, 56)
_DRIVE = (0, -14, 24)
_POINT: list[Shape] = [
    Circle(_LOAD, 2.5, colour="red"),
    Label((30, -22, 58), "m, F", "right", colour="red"),
]

_IN_SPACE: list[Shape] = [
    *guide_table(),
    *axes({"x": (1.5, 0, 0), "y": (0, 0, 1.2), "z": (0, -1.6, 0)}, "iso", 84),
    Moment((104, 0, 0), "x", 13),
    Label((104, 0, -20), "M_x, α", "below", colour="red"),
    Moment((0, 0, 78), "z", 15),
    Label((14, 10, 80), "M_y", "right", colour="red"),
    Moment((0, -104, 0), "y", 13, reverse=True),
    Label((12, -104, -16), "M_z, β", "below", colour="red"),
]
_PLAN: list[Shape] = [
    *guide_table("L_1", "L_2"),
    *axes(STYLE.frame, "top", 16),
    Line([(0, 0, 0), (0, 60, 0)], colour="grey", dashed=True),
    Line([(0, 0, 0), (-94, 0, 0)], colour="grey", dashed=True),
    Dimension((0, 0, 0), (28, 0, 0), "X", (0, 64, 0)),
    Dimension((28, 0, 0), (28, -22, 0), "Z", (-130, 0, 0)),
    *_POINT,
]
_END: list[Shape] = [
    *guide_table(numbered=False),
    *axes(STYLE.frame, "end", 18, (0, 40, 30)),
    Line([(0, 0, -22), (0, 0, 62)], colour="grey", dashed=True),
    Circle(_DRIVE, 4, colour="amber"),
    Label((0, -14, 28), msg("drive"), "above"),
    Dimension((0, -14, 0), _DRIVE, "h_1", (0, -46, 0)),
    Dimension((0, 0, 24), _DRIVE, "h_2", (0, 0, -46)),
    Dimension((28, -22, 0), _LOAD, "Y", (0, -62, 0)),
    _POINT[0],
    Label((28, -22, 60), "m, F", "above", colour="red"),
]
SKETCH = Sketch(
    [
        View(_IN_SPACE, msg("Positive directions"), share=1.1),
        View(_PLAN, msg("Seen onto the table"), projection="top", share=1.1),
        View(_END, msg("Seen along the rails"), projection="end"),
    ],
    height=250,
)
