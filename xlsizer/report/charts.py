"""A chart as the marks of an SVG drawing, half a page wide."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from math import ceil, floor, log10
from textwrap import shorten, wrap
from typing import Literal, NamedTuple

from xlsizer.report import numbers
from xlsizer.report.document import Mark, Plot

_WIDTH, _HEIGHT, _BAR_ROW, _LETTER = 336, 140, 14, 4.7
_TOP, _RIGHT, _BOTTOM, _LEFT = 16, 14, 28, 40
_LONGEST_LABEL = 38
_DRAWABLE = 1e15
_MARGIN, _MOST_ENLARGED = 16, 1.3
_SIDES = {"t": (0, -6, "middle"), "b": (0, 12, "middle"), "l": (-6, 3, "end"), "r": (6, 3, "")}


class Series(NamedTuple):
    name: str
    x: list[float | None]
    y: list[float | None]
    colour: str
    style: str = "bold"
    """Of a line: bold, thin or dashed. Without one: points, label or bar."""
    side: str = ""
    """In a drawing: where its name stands, as a chart's XML says it."""

    @property
    def points(self) -> list[tuple[float, float] | None]:
        pairs = zip(self.x, self.y, strict=True)
        return [None if x is None or y is None else (x, y) for x, y in pairs]


@dataclass
class Chart:
    kind: Literal["columns", "bars", "line", "drawing"]
    title: str
    x_title: str = ""
    y_title: str = ""
    is_percent: bool = False
    categories: list[str] = field(default_factory=list)
    series: list[Series] = field(default_factory=list)
    fills: list[str] = field(default_factory=list)
    """A colour for each category, in place of the series'."""


def ticks(values: Sequence[float]) -> list[float]:
    """Round steps that take in zero and every value.

    >>> ticks([-30, 170])
    [-50, 0, 50, 100, 150, 200]
    """
    low, high = min(0, *values), max(0, *values)
    rough = (high - low if high - low > 1e-9 else 1) / 4
    power = 10 ** floor(log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    first, last = floor(low / step + 1e-9), ceil(high / step - 1e-9)
    return [place * step for place in range(first, max(last, first + 1) + 1)]


class _Scale(NamedTuple):
    ticks: Sequence[float]
    start: float
    end: float

    def at(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.start + share * (self.end - self.start)


def _mark(tag: str, style: str, text: str = "", **attributes: float | str) -> Mark:
    spelt = {k: v if isinstance(v, str) else f"{v:.1f}" for k, v in attributes.items()}
    return Mark(tag, {"class": style, **spelt}, text)


def plot(chart: Chart, lang: str) -> Plot | None:
    """None if there is nothing to draw."""
    if chart.kind == "drawing":
        return _drawing(chart)
    if chart.kind == "line":  # a curve without values stays at the origin
        chart.series = [s for s in chart.series if any(any(p) for p in s.points if p)]
    chart.series = [series for series in chart.series if any(y is not None for y in series.y)]
    values = [y for series in chart.series for y in series.y if y is not None]
    across = [x for series in chart.series for x in series.x if x is not None]
    if not values or max(map(abs, values + across)) > _DRAWABLE:
        return None
    painter = _Painter(chart, lang, values)
    marks = painter.lines(across) if chart.kind == "line" else painter.bars()
    legend = [(s.name, s.colour, s.style) for s in chart.series if len(chart.series) > 1]
    return Plot(chart.title, _WIDTH, painter.height, list(marks), legend)


def _curve(series: Series, across: _Scale, up: _Scale) -> Iterator[Mark]:
    colour = f"#{series.colour}"
    for _, run in groupby(series.points, bool):
        points = [(across.at(x), up.at(y)) for x, y in filter(None, run)]
        if series.style == "points":
            yield from (_mark("circle", "dot", cx=x, cy=y, r=3, fill=colour) for x, y in points)
        elif points and series.style != "label":
            path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            yield _mark("polyline", series.style, points=path, stroke=colour)


def _drawing(chart: Chart) -> Plot | None:
    """To scale, and cut to what it shows. What is absent has negative coordinates."""
    drawn = [s for s in chart.series if all(p and 0 <= min(p) <= max(p) < 1e5 for p in s.points)]
    points = [point for series in drawn for point in series.points if point]
    if len(set(points)) < 2:
        return None
    xs, ys = ((min(along), max(along) + 1) for along in zip(*points, strict=True))
    wide, high = xs[1] - xs[0], ys[1] - ys[0]
    scale = min((_WIDTH - 4 * _MARGIN) / wide, (_HEIGHT - _MARGIN) / high, _MOST_ENLARGED)
    across = _Scale(xs, (_WIDTH - scale * wide) / 2, (_WIDTH + scale * wide) / 2)
    up = _Scale(ys, _MARGIN + scale * high, _MARGIN)
    marks = [mark for series in drawn for mark in _curve(series, across, up)]
    for series in (series for series in drawn if series.side):
        right, down, style = _SIDES.get(series.side, (0, 3, "middle"))
        for x, y in filter(None, series.points[:1]):
            at = {"x": across.at(x) + right, "y": up.at(y) + down}
            marks.append(_mark("text", style, series.name, fill=f"#{series.colour}", **at))
    return Plot(chart.title, _WIDTH, ceil(scale * high) + 2 * _MARGIN, marks, is_drawing=True)


class _Painter:
    def __init__(self, chart: Chart, lang: str, values: list[float]) -> None:
        self._chart, self._lang = chart, lang
        self._is_lying = chart.kind == "bars"
        self._used = [
            place
            for place in range(len(chart.categories))
            if any(y is not None for s in chart.series for y in s.y[place : place + 1])
        ]
        # A utilisation is read against 100 %.
        steps = ticks([*values, 1] if chart.is_percent else values)
        self.height, self._foot = _HEIGHT, _HEIGHT - _BOTTOM
        self._scale = _Scale(steps, self._foot, _TOP)
        if self._is_lying:
            self._foot = 4 + ceil(_BAR_ROW * len(self._used) * len(chart.series) ** 0.5)
            self.height = self._foot + (_BOTTOM if chart.y_title else _TOP)
            longest = max((len(chart.categories[place]) for place in self._used), default=0)
            left = 10 + _LETTER * min(longest, _LONGEST_LABEL)
            self._scale = _Scale(steps, left, _WIDTH - _RIGHT)

    def _rule(self, value: float, style: str) -> Iterator[Mark]:
        at, is_percent = self._scale.at(value), self._chart.is_percent
        label = numbers.significant(value * 100**is_percent, self._lang) + "%" * is_percent
        label *= style != "limit"
        if self._is_lying:
            yield _mark("line", style, x1=at, x2=at, y1=0, y2=self._foot)
            yield _mark("text", "middle", label, x=at, y=self._foot + 11)
        else:
            yield _mark("line", style, x1=_LEFT, x2=_WIDTH - _RIGHT, y1=at, y2=at)
            yield _mark("text", "end", label, x=_LEFT - 5, y=at + 3)

    def _value_axis(self) -> Iterator[Mark]:
        for value in self._scale.ticks:
            yield from self._rule(value, "grid" if value else "axis")
        below = self._chart.y_title if self._is_lying else self._chart.x_title
        yield _mark("text", "end", below, x=_WIDTH - _RIGHT, y=self.height - 4)
        yield _mark("text", "", self._chart.y_title * (not self._is_lying), x=_LEFT - 20, y=8)

    def bars(self) -> Iterator[Mark]:
        yield from self._value_axis()
        chart = self._chart
        start, end = (4, self._foot) if self._is_lying else (_LEFT, _WIDTH - _RIGHT)
        room = (end - start) / max(len(self._used), 1)
        thickness = min(0.72 * room / len(chart.series), 40)
        for slot, place in enumerate(self._used):
            middle, name = start + (slot + 0.5) * room, chart.categories[place]
            if self._is_lying:
                label = shorten(name, _LONGEST_LABEL, placeholder="…")
                yield _mark("text", "end", label, x=self._scale.start - 5, y=middle + 3)
            else:
                lines = wrap(name, max(int(room / 3.3), 3), max_lines=2, placeholder="…")
                for line, label in enumerate(lines):
                    yield _mark("text", "tight", label, x=middle, y=self._foot + 10 + 9 * line)
            for turn, series in enumerate(chart.series):
                for value in (y for y in series.y[place : place + 1] if y is not None):
                    low, high = sorted((self._scale.at(0), self._scale.at(value)))
                    edge = middle + (turn - len(chart.series) / 2) * thickness
                    box = (edge, low, thickness, high - low)
                    x, y, width, height = (low, edge, box[3], box[2]) if self._is_lying else box
                    fill = f"#{chart.fills[place] if chart.fills else series.colour}"
                    yield _mark("rect", "bar", x=x, y=y, width=width, height=height, fill=fill)
        if chart.is_percent:
            yield from self._rule(1, "limit")

    def lines(self, across: list[float]) -> Iterator[Mark]:
        yield from self._value_axis()
        scale = _Scale(ticks(across), _LEFT, _WIDTH - _RIGHT)
        for value in scale.ticks:
            label = numbers.significant(value, self._lang)
            yield _mark("text", "middle", label, x=scale.at(value), y=self._foot + 12)
        for series in self._chart.series:
            yield from _curve(series, scale, self._scale)
