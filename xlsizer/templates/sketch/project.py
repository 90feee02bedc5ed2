"""Flatten a view's shapes into strokes and texts on the paper."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from xlsizer.templates.sketch import model as m
from xlsizer.templates.text import Words

Vector = NDArray[np.float64]

_SIDES = {"centre": (0, 0), "left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1)}
# The directions that point right and up on the paper. The isometric view is turned a little off
# 45 degrees, so that the diagonal of a square does not fall on the z axis.
_TURN, _TILT = np.radians(35), np.radians(30)
_PAPER = {
    "iso": (
        (np.cos(_TURN), np.sin(_TURN), 0),
        (-np.sin(_TURN) * np.sin(_TILT), np.cos(_TURN) * np.sin(_TILT), np.cos(_TILT)),
    ),
    "top": ((1, 0, 0), (0, 1, 0)),
    "side": ((1, 0, 0), (0, 0, 1)),
    "end": ((0, 1, 0), (0, 0, 1)),
}
_EDGE_ON = 1e-6


@dataclass(frozen=True)
class Face:
    points: Vector
    colour: m.Colour
    light: float = 1
    see_through: bool = False


@dataclass(frozen=True)
class Stroke:
    points: Vector
    colour: m.Colour
    width: float = 1
    dashed: bool = False
    heads: int = 0
    """Arrowheads: 1 at the end, 2 at both ends."""


@dataclass(frozen=True)
class Text:
    at: Vector
    words: Words
    colour: m.Colour
    away: Vector
    """The direction in which it stands clear of its point; zero centres it."""
    backed: bool = True


Mark = Face | Stroke | Text


def _rotation(axis: int, degrees: float) -> Vector:
    i, j = (axis + 1) % 3, (axis + 2) % 3
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    matrix = np.eye(3)
    matrix[[i, i, j, j], [i, j, i, j]] = cos, -sin, sin, cos
    return matrix


def unit(vector: Vector) -> Vector:
    length = float(np.linalg.norm(vector))
    return vector / length if length > _EDGE_ON else vector * 0


class Projector:
    """Turns the shapes of one view into marks, in (right, up) coordinates."""

    def __init__(self, view: m.View) -> None:
        right, up = np.array(_PAPER[view.projection], dtype=float)
        turn = _rotation(2, view.yaw_deg) @ _rotation(1, -view.pitch_deg)
        self._matrix = np.array([right, up, np.cross(right, up)]) @ turn
        self._matrix = self._matrix @ _rotation(0, view.roll_deg)
        self._shapes = view.shapes

    def marks(self) -> list[Mark]:
        return [mark for shape in self._shapes for mark in self._flatten(shape)]

    def _flat(self, point: m.Point | Vector) -> Vector:
        vector = np.array(point, dtype=float)
        return self._matrix[:2] @ vector if len(vector) == 3 else vector

    def _path(self, *points: m.Point | Vector) -> Vector:
        return np.array([self._flat(point) for point in points])

    def _flatten(self, shape: m.Shape) -> Iterator[Mark]:
        match shape:
            case m.Line():
                yield Stroke(self._path(*shape.points), shape.colour, dashed=shape.dashed)
            case m.Polygon():
                yield Face(self._path(*shape.points), shape.colour, 1, shape.see_through)
            case m.Box():
                yield from self._box(shape)
            case m.Circle():
                yield Face(self._arc(shape.centre, shape.normal, shape.radius, 360), shape.colour)
            case m.Arrow():
                yield from self._arrow(shape, 2)
            case m.Gravity():
                x, y = self._flat(shape.start)
                down = m.Arrow((x, y), (x, y - shape.length), shape.label, colour="ink")
                yield from self._arrow(down, 1.5)
            case m.Moment():
                arc = self._arc(shape.centre, shape.axis, shape.radius, 290)
                arc = arc[::-1] if shape.reverse else arc
                yield Stroke(arc, "red", 1.6, heads=1)
                yield Text(arc[-1], shape.label, "red", unit(arc[-1] - self._flat(shape.centre)))
            case m.Dimension():
                yield from self._dimension(shape)
            case m.Label():
                away = np.array(_SIDES[shape.side], dtype=float)
                yield Text(self._flat(shape.at), shape.text, shape.colour, away)
            case m.Axes():
                for direction, name in zip(np.eye(3), shape.names, strict=True):
                    if name and unit(self._flat(direction)).any():
                        end = self._flat(shape.origin) + shape.length * self._flat(direction)
                        axis = m.Arrow(shape.origin, tuple(end), name, colour="green")
                        yield from self._arrow(axis, 1.2)

    def _box(self, box: m.Box) -> Iterator[Mark]:
        centre, half = np.array(box.centre, dtype=float), np.array(box.size, dtype=float) / 2
        corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        label_at = centre
        if len(centre) == 2:
            yield Face(centre + half * np.array(corners), box.colour, 1, box.see_through)
        else:
            largest = 0.0
            for axis, sign in product(range(3), (-1, 1)):
                normal = sign * np.eye(3)[axis]
                _, upward, facing = self._matrix @ normal
                if facing > _EDGE_ON:
                    u, v = np.delete(np.diag(half), axis, axis=0)
                    middle = centre + normal * half
                    points = self._path(*(middle + a * u + b * v for a, b in corners))
                    light = min(1.0, 0.62 + 0.38 * max(upward, 0) + 0.38 * facing**2)
                    yield Face(points, box.colour, light, box.see_through)
                    area = float(facing * np.linalg.norm(u) * np.linalg.norm(v))
                    if area > largest:
                        largest, label_at = area, middle
        yield Text(self._flat(label_at), box.label, "ink", np.zeros(2), backed=False)

    def _arc(self, centre: m.Point, normal: str | None, radius: float, degrees: float) -> Vector:
        u, v = np.eye(2)
        if normal:
            axis = "xyz".index(normal)
            u, v = (self._flat(np.eye(3)[(axis + step) % 3]) for step in (1, 2))
        angles = np.radians(np.linspace(0, degrees, 49))[:, None]
        return np.asarray(self._flat(centre) + radius * (np.cos(angles) * u + np.sin(angles) * v))

    def _arrow(self, arrow: m.Arrow, width: float) -> Iterator[Mark]:
        path = self._path(arrow.start, arrow.end)
        yield Stroke(path, arrow.colour, width, heads=2 if arrow.both_ends else 1)
        behind, at = path if arrow.label_at == "tip" else path[::-1]
        yield Text(at, arrow.label, arrow.colour, unit(at - behind))

    def _dimension(self, dimension: m.Dimension) -> Iterator[Mark]:
        ends = self._path(dimension.start, dimension.end)
        offset = self._flat(dimension.offset or (0, 0))
        if offset.any():
            for end in ends:
                yield Stroke(np.array([end, end + 1.15 * offset]), "grey", 0.8)
        yield Stroke(ends + offset, "ink", 0.8, heads=2)
        along = unit(ends[1] - ends[0])
        across = np.array([-along[1], along[0]])
        outward = offset if offset.any() else np.array([-0.1, 1.0])
        away = across if across @ outward >= 0 else -across
        yield Text(ends.mean(axis=0) + offset, dimension.label, "ink", away)
