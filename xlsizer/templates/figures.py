"""Figures that follow the inputs: native charts fed by cells, so they need no macro.

Every coordinate and every `when` is a formula, as in `xlsizer.templates.model`.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from xlsizer.templates.text import Words
from xlsizer.words import Message

Ink = Literal["ink", "grey", "blue", "amber", "green", "red"]
Side = Literal["above", "below", "left", "right", "centre"]


@dataclass(frozen=True)
class Chart:
    """Bars of some columns of one table, by the labels in its column `x`."""

    title: Message
    table: str
    x: str
    series: Sequence[str]
    _: KW_ONLY
    kind: Literal["columns", "bars"] = "columns"
    from_zero: bool = False
    """Start the value axis at zero. Only for series that cannot be negative."""


@dataclass(frozen=True)
class Curve:
    """Two columns of one table, shown or not. Rows that lack either number are left out."""

    label: Words
    table: str
    x: str
    y: str
    _: KW_ONLY
    style: Literal["line", "dashed", "points"] = "line"
    ink: Ink | None = None


@dataclass(frozen=True)
class Plot:
    """Curves on x and y axes, which take their titles from the first curve's columns."""

    title: Message
    curves: Sequence[Curve]
    _: KW_ONLY
    from_zero: bool = False


@dataclass(frozen=True)
class Mark:
    """What the shapes of a `Drawing` share. One whose formulas give an error is left out."""

    _: KW_ONLY
    when: str = ""
    """Drawn only while this is true."""
    ink: Ink = "ink"
    bold: bool = False
    label: Words = ""
    label_formula: str = ""
    """A label that changes with the inputs."""
    side: Side = "centre"
    """Where the label stands: from the shape's middle, or from a `Pointer`'s tip."""


@dataclass(frozen=True)
class Rectangle(Mark):
    """An outline around its centre `x`, `y`."""

    x: str
    y: str
    width: str
    height: str


@dataclass(frozen=True)
class Segment(Mark):
    x1: str
    y1: str
    x2: str
    y2: str
    _: KW_ONLY
    dashed: bool = False


@dataclass(frozen=True)
class Dot(Mark):
    """A point, such as a centre of gravity. Without `marker` only its label shows."""

    x: str
    y: str
    _: KW_ONLY
    marker: bool = True
    side: Side = "right"


@dataclass(frozen=True)
class Pointer(Mark):
    """An arrow of fixed length along `dx`, `dy`; none if both are 0.

    It starts at `x`, `y` or, without them, stands in the drawing's corner, as gravity does.
    """

    dx: str
    dy: str
    x: str = ""
    y: str = ""
    _: KW_ONLY
    side: Side = "right"


@dataclass(frozen=True)
class Drawing:
    """One view, with x to the right and y up, both to one scale that fits whatever is drawn.

    Two in a row stand side by side. Let no line cover another: programs differ in which wins.
    """

    title: Message
    marks: Sequence[Mark]
    _: KW_ONLY
    turn_deg: str = "0"
    """Turns the whole view anticlockwise, as for an axis on a wall."""
