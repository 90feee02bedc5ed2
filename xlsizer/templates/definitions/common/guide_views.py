"""Sketches of loads on a table: one in space, one onto the table and one of the heights."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from math import cos, radians, sin
from typing import Literal

import numpy as np

from xlsizer.templates import Words
from xlsizer.templates.sketch import (
    Arrow,
    Circle,
    Dimension,
    Label,
    Line,
    Shape,
    Sketch,
    View,
    guide_table,
)
from xlsizer.words import msg

Vector = tuple[float, float, float]
Projection = Literal["iso", "top", "side", "end"]

DOWN: Vector = (0, 0, -1)

_UNSEEN_AXIS = {"top": 2, "side": 1, "end": 0}
_CAPTIONS = {
    "top": msg("Seen onto the table"),
    "side": msg("Seen from the side"),
    "end": msg("Seen along the rails"),
}
_ARROW = 36


@dataclass(frozen=True)
class Load:
    """A force in our frame, with the catalogue's names for those coordinates that are inputs."""

    label: str
    at: Vector
    direction: Vector = DOWN
    _: KW_ONLY
    x: str = ""
    y: str = ""
    z: str = ""


@dataclass(frozen=True)
class Scene:
    """A table, how it is turned, and its loads. `tilt` names the angle, if that is an input."""

    loads: Sequence[Load]
    caption: Words
    _: KW_ONLY
    elevation: Literal["side", "end"] = "side"
    roll_deg: float = 0
    pitch_deg: float = 0
    yaw_deg: float = 0
    plan_turn_deg: float = 0
    """Turns the view onto the table, so that what is up on a wall is up on the paper."""
    tilt: str = ""
    travel: Literal[-1, 0, 1] = 0
    """Draws the speed, along x or against it."""
    rails: int = 2


def _is_seen(direction: Vector, projection: Projection) -> bool:
    return any(part for axis, part in enumerate(direction) if axis != _UNSEEN_AXIS.get(projection))


def axes(
    frame: dict[str, Vector], projection: Projection, length: float, origin: Vector = (0, 0, 0)
) -> list[Shape]:
    """A catalogue's axes, each given as a direction in our frame."""
    return [
        Arrow(origin, tuple(origin + length * np.array(direction)), name, colour="green")
        for name, direction in frame.items()
        if _is_seen(direction, projection)
    ]


def _force(load: Load, projection: Projection) -> list[Shape]:
    """The arrow ends at the point if it presses on the table, and otherwise starts there."""
    point = Circle(load.at, 2.3, colour="red")
    if not _is_seen(load.direction, projection):
        return [point, Label(np.add(load.at, 2).tolist(), load.label, "right", colour="red")]
    along = _ARROW * np.array(load.direction)
    if load.direction[2] < 0:
        return [Arrow(tuple(load.at - along), load.at, load.label, label_at="tail"), point]
    return [Arrow(load.at, tuple(load.at + along), load.label), point]


def _way_to(load: Load) -> Line:
    x, y, _ = load.at
    return Line([(0, 0, 9), (x, 0, 9), (x, y, 9), load.at], colour="red", dashed=True)


def _in_space(scene: Scene, speed: str) -> list[Shape]:
    shapes = [shape for load in scene.loads for shape in (_way_to(load), *_force(load, "iso"))]
    if scene.travel:
        ends = [(30 - 22 * scene.travel, -76, 0), (30 + 22 * scene.travel, -76, 0)]
        shapes.append(Arrow(ends[0], ends[1], speed, colour="blue"))
    return shapes


def _plan(scene: Scene) -> list[Shape]:
    shapes: list[Shape] = [
        Line([(0, -56, 0), (0, 60, 0)], colour="grey", dashed=True),
        Line([(-94, 0, 0), (76, 0, 0)], colour="grey", dashed=True),
    ]
    for load in scene.loads:
        x, y, _ = load.at
        if load.x:
            shapes.append(Dimension((0, y, 0), (x, y, 0), load.x, (0, max(64, y + 12) - y, 0)))
        if load.y:
            shapes.append(Dimension((x, 0, 0), (x, y, 0), load.y, (min(-102, x - 14) - x, 0, 0)))
        if load.x or load.y:
            shapes += _force(load, "top")
    return shapes


def _elevation(scene: Scene) -> list[Shape]:
    across = np.array((1, 0, 0) if scene.elevation == "side" else (0, 1, 0))
    edge = 98 if scene.elevation == "side" else 66
    shapes: list[Shape] = []
    for place, load in enumerate(load for load in scene.loads if load.z):
        foot = (*load.at[:2], 0)
        offset = across * (edge + 24 * place - across @ load.at)
        shapes.append(Dimension(foot, load.at, load.z, tuple(offset)))
    for load in scene.loads:
        shapes += [*([] if load.z else [_way_to(load)]), *_force(load, scene.elevation)]
    return shapes + _angle(scene, edge)


def _angle(scene: Scene, reach: float) -> list[Shape]:
    """The base under the rails against the horizontal, drawn on the paper."""
    if not scene.tilt:
        return []
    angle = radians(scene.roll_deg or scene.pitch_deg)
    corner = np.array([-reach * cos(angle) + 8 * sin(angle), -reach * sin(angle) - 8 * cos(angle)])

    def ray(length: float, turn: float) -> tuple[float, ...]:
        return tuple(corner + length * np.array([cos(turn), sin(turn)]))

    return [
        Line([ray(2 * reach, 0), tuple(corner), ray(2 * reach, angle)], colour="grey"),
        Line([ray(reach, angle * step / 8) for step in range(9)]),
        Label(ray(reach + 2, angle / 2), scene.tilt, "right"),
    ]


def load_sketch(
    scene: Scene,
    block_spacing: str,
    rail_spacing: str,
    speed: str,
    frame: dict[str, Vector],
    numbers: Sequence[int],
) -> Sketch:
    """The three views. An empty `frame` draws no axes, for a catalogue that has none."""
    rails, side = scene.rails, scene.elevation
    measured = guide_table(block_spacing, rail_spacing, rails=rails, numbers=numbers)
    corner: Vector = (-104, 0, 30) if side == "side" else (0, -66, 26)
    if any(load.at[0] < -50 for load in scene.loads):
        corner = (60, 0, 30)
    return Sketch(
        [
            View(
                [*guide_table(rails=rails, numbers=numbers), *_in_space(scene, speed)],
                scene.caption,
                roll_deg=scene.roll_deg,
                pitch_deg=scene.pitch_deg,
                yaw_deg=scene.yaw_deg,
                share=1.1,
            ),
            View(
                [*measured, *axes(frame, "top", 18, (-104, -72, 0)), *_plan(scene)],
                _CAPTIONS["top"],
                projection="top",
                yaw_deg=scene.plan_turn_deg,
                share=1.15,
            ),
            View(
                [
                    *guide_table(rails=rails, numbered=False),
                    *axes(frame, side, 20, corner),
                    *_elevation(scene),
                ],
                _CAPTIONS[side],
                projection=side,
                roll_deg=scene.roll_deg,
                pitch_deg=scene.pitch_deg,
                share=0.95,
            ),
        ],
        height=250,
    )
