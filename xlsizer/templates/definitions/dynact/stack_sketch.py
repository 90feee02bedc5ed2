"""A stack of three units, and the order in which their loads add up."""

from xlsizer.templates.sketch import Arrow, Box, Gravity, Label, Shape, Sketch, View
from xlsizer.words import msg

_BASE: list[Shape] = [
    Box((0, 0, 0), (220, 40, 20), colour="grey"),
    Box((0, 0, 14), (54, 44, 8), colour="blue"),
    Arrow((60, 50, 0), (120, 50, 0), "X", colour="green", both_ends=True),
    Gravity((-120, -60, 70), 28),
]
_CROSS: list[Shape] = [
    Box((0, 0, 36), (18, 260, 36), colour="grey"),
    Box((13, -104, 36), (8, 42, 38), colour="blue"),
    Arrow((0, 30, 76), (0, 100, 76), "Y", colour="green", both_ends=True),
]
_UPRIGHT: list[Shape] = [
    Box((22, -104, 36), (10, 26, 40), colour="blue"),
    Box((35, -104, -50), (18, 18, 16), "P", colour="amber"),
    Box((35, -104, 26), (16, 16, 136), colour="grey"),
    Arrow((35, -104, 102), (35, -104, 136), "Z", colour="green", both_ends=True),
]
_CARRIED = (
    msg("X carries its P, Y and Z"),
    msg("Y carries its P and Z"),
    msg("Z carries its P: the tool"),
)
_CHAIN: list[Shape] = [
    *(Box((0, 40 * level), (130 - 12 * level, 24), text) for level, text in enumerate(_CARRIED)),
    *(Arrow((0, 40 * level + 28), (0, 40 * level + 12)) for level in (0, 1)),
    Label((0, 96), msg("Loads add downwards"), "above"),
]

STACK_SKETCH = Sketch(
    [
        View(
            [*_BASE, *_CROSS, *_UPRIGHT],
            msg("X in layout 3, Y in layout 1, Z in layout 2"),
            share=1.4,
        ),
        View(_CHAIN),
    ],
    height=320,
)
