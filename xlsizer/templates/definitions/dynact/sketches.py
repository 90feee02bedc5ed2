"""A unit in each layout, with the distances as the calculation reads them.

x runs along the travel, y across the carriage, and z from the rail's axis to the carriage face.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlsizer.templates import Words
from xlsizer.templates.definitions.dynact.inputs import OFFSETS
from xlsizer.templates.sketch import (
    Arrow,
    Axes,
    Box,
    Circle,
    Dimension,
    Gravity,
    Label,
    Line,
    Polygon,
    Shape,
    Sketch,
    View,
)
from xlsizer.words import msg

_SYMBOLS = {layout: [name[0].upper() for name in names] for layout, names in OFFSETS.items()}
_FACE = 20
_ACROSS, _ABOVE = 44, _FACE + 36
_FORCE_BEYOND = 26

_AXES = msg("Axes and motion")
ON_FACE = msg("Seen onto the carriage")
ALONG = msg("Seen along the travel")
_FROM_SIDE = msg("Seen from the side")


@dataclass(frozen=True)
class Pose:
    layout: int
    matched: bool = False
    profile_moves: bool = False
    force: bool = True

    @property
    def _along(self) -> float:
        return 104 if self.profile_moves else 52

    @property
    def _half_width(self) -> float:
        return 24 if self.matched else 13

    @property
    def _mass_at(self) -> tuple[float, float, float]:
        return self._along, _ACROSS, _ABOVE

    @property
    def _force_at(self) -> tuple[float, float, float]:
        if self.layout == 3:
            return self._along, _ACROSS + _FORCE_BEYOND, _ABOVE
        # Upright, the overview would draw a nearer arrow across the mass.
        return self._along, _ACROSS, _ABOVE + _FORCE_BEYOND * (1.7 if self.layout == 2 else 1)

    def _unit(self) -> list[Shape]:
        middle, length = (36, 136) if self.profile_moves else (14, 128)
        nearest = 12 if self.layout == 1 else -12
        rails = (-nearest, nearest) if self.matched else (0,)
        width = 2 * self._half_width
        held = (self._along, 0, 0) if self.profile_moves else (0, 0, _FACE)
        bracket = [held, (self._along, 0, _FACE), (self._along, _ACROSS, _FACE), self._mass_at]
        return [
            *(Box((middle, y, -1), (length, width / len(rails), 24), colour="grey") for y in rails),
            Box((0, 0, _FACE - 4.5), (44, width + 6, 9), colour="blue"),
            Line(bracket, colour="amber"),
        ]

    def _mass(self) -> Shape:
        return Box(self._mass_at, (20, 20, 20), "P", colour="amber")

    def _force(self, end_on: bool = False) -> list[Shape]:
        x, y, z = self._force_at
        if not self.force:
            return []
        if end_on:
            label = Label((x, y + 2, z + 2), "F_x", "above", colour="red")
            return [Circle((x, y, z), 2.4, colour="red"), label]
        return [Arrow((x + 32, y, z), (x, y, z), "F_x", label_at="tail")]

    def _view(self, shapes: Sequence[Shape], caption: Words, kind: str) -> View:
        """`kind` is iso, face or edge; each is turned so that gravity points down the paper."""
        if self.layout == 2:
            yaw = {"iso": 90, "face": 90, "edge": 180}[kind]
            upright = View(shapes, caption, pitch_deg=90, yaw_deg=yaw)
            return upright if kind == "iso" else replace(upright, projection="side")
        roll = 90 if self.layout == 1 else 0
        if kind == "face":
            return View(shapes, caption, projection="side" if roll else "top", roll_deg=roll)
        if kind == "edge":
            return View(shapes, caption, projection="end", roll_deg=roll)
        return View(shapes, caption, roll_deg=roll, yaw_deg=roll, share=1.15)

    def _overview(self) -> View:
        side = -self._half_width - {1: 26, 2: 48, 3: 56}[self.layout]
        z = _FACE if self.layout == 1 else 0
        start, end = (50, -10) if self.layout == 2 else (10, 70)
        motion = Arrow((start, side, z), (end, side, z), "V_x, A_x", colour="blue", both_ends=True)
        corner = {1: (-120, -10, 0), 2: (-64, 84, 0), 3: (-104, -20, -10)}[self.layout]
        top = {1: (-40, 100, 0), 2: (130, -56, 0), 3: (-20, 0, 92)}[self.layout]
        shapes = [*self._unit(), self._mass(), *self._force(), motion, Gravity(top, 26)]
        if self.layout == 2:
            shapes.append(Arrow((-66, -20, 0), (-66, 24, 0), "A_y", colour="blue", both_ends=True))
        shapes.append(Axes(corner, 26))
        return self._view(shapes, _AXES, "iso")

    def _face(self) -> View:
        along, across, _ = _SYMBOLS[self.layout]
        x, below = self._along, -self._half_width - 14
        shapes = [
            *self._unit(),
            Line([(-56, 0, 0), (x + 34, 0, 0)], colour="grey", dashed=True),
            Line([(x, 0, 0), (x, _ACROSS, 0)], colour="grey", dashed=True),
            Dimension((0, 0, 0), (x, 0, 0), along, (0, below, 0)),
            Dimension((x, 0, 0), (x, _ACROSS, 0), across, (-x - 62, 0, 0)),
        ]
        if self.layout == 3 and self.force:
            shapes.append(Dimension((x, 0, 0), self._force_at, "C", (-x - 84, 0, 0)))
            shapes += self._force()
        return self._view([*shapes, self._mass()], ON_FACE, "face")

    def _edge(self) -> View:
        """The distances from the carriage face, and h between it and the rail's axis."""
        vertical = self.layout == 2
        x, y = (self._along, 0) if vertical else (0, _ACROSS)

        def dimension(start: float, end: float, label: str, away: float) -> Shape:
            offset = (
                (-x - 28 - 1.6 * away, 0, 0) if vertical else (0, -y - self._half_width - away, 0)
            )
            return Dimension((x, y, start), (x, y, end), label, offset)

        shapes = [
            *self._unit(),
            dimension(0, _FACE, "h", 16),
            dimension(_FACE, _ABOVE, _SYMBOLS[self.layout][2], 16),
        ]
        if self.layout != 3 and self.force:
            shapes.append(dimension(_FACE, self._force_at[2], "C", 36))
        shapes += [self._mass(), *self._force(end_on=not vertical)]
        return self._view(shapes, _FROM_SIDE if vertical else ALONG, "edge")

    def views(self) -> Sketch:
        return Sketch([self._overview(), self._face(), self._edge()], height=230)


def _carriage(x: float) -> Box:
    return Box((x, _FACE - 4.5), (44, 9), colour="blue")


def _sign_view(symbol: str, plus: bool) -> View:
    mass_z = _FACE + 28 if plus else -30
    caption = msg("plus: arm {s} + h")
    if not plus:
        caption = msg("minus: arm |{s} − h|")
    shapes: list[Shape] = [
        Box((0, -1), (130, 24), colour="grey"),
        _carriage(0),
        Line([(-80, 0), (70, 0)], colour="grey", dashed=True),
        Dimension((-22, 0), (-22, _FACE), "h", (-54, 0)),
        Dimension((14, _FACE), (14, mass_z), symbol, (64, 0)),
        Box((14, mass_z), (24, 24), "P", colour="amber"),
    ]
    return View(shapes, caption.format(s=symbol))


def _stroke_view(profile_moves: bool) -> View:
    if profile_moves:
        shapes: list[Shape] = [
            Box((-30, -1), (130, 24), see_through=True),
            Box((34, -1), (130, 24), colour="grey"),
            _carriage(0),
            Dimension((35, -13), (99, -13), "c", (0, -12)),
            Box((111, -1), (24, 24), "P", colour="amber"),
        ]
        return View(shapes, msg("Moving profile, at full stroke"))
    shapes = [
        Box((0, -1), (150, 24), colour="grey"),
        replace(_carriage(-46), see_through=True),
        _carriage(46),
        Dimension((-46, _FACE), (46, _FACE), "c", (0, 12)),
    ]
    return View(shapes, msg("Stroke"))


def _span_view(two_carriages: bool) -> View:
    shapes: list[Shape] = [
        Box((0, -1), (160, 24), colour="grey"),
        *(Polygon([(x, -13), (x - 7, -25), (x + 7, -25)]) for x in (-64, 64)),
        Dimension((-64, -25), (64, -25), "L_s", (0, -6)),
    ]
    if not two_carriages:
        return View([*shapes, _carriage(0)], msg("Span"))
    shapes += [_carriage(-28), _carriage(28), Dimension((-28, _FACE), (28, _FACE), "L_c", (0, 8))]
    return View(shapes, msg("Span; two carriages"))


def details(symbol: str, profile_moves: bool, two_carriages: bool) -> Sketch:
    signs = [_sign_view(symbol, plus=True), _sign_view(symbol, plus=False)]
    return Sketch([*signs, _stroke_view(profile_moves), _span_view(two_carriages)], height=135)
