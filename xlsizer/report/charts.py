"""A chart as the marks of an SVG drawing."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, field
from itertools import groupby
from math import ceil, floor, log10
from textwrap import shorten, wrap
from typing import Literal, NamedTuple

from xlsizer.report import numbers
from xlsizer.report.document import Mark, Plot
from xlsizer.templates import palette
from xlsizer.templates.text import Lang

_HEIGHT, _BAR_ROW, _LETTER = 190, 15, 5.2
_TOP, _RIGHT, _BOTTOM, _LEFT = 18, 22, 32, 48
_LONGEST_LABEL = 34
_DRAWABLE = 1e15


class Series(NamedTuple):
    name: str
    x: list[float | None]
    y: list[float | None]


@dataclass
class Chart:
    kind: Literal["columns", "bars", "line"]
    title: str
    x_title: str
    y_title: str
    _: KW_ONLY
    is_percent: bool = False
    categories: list[str] = field(default_factory=list)
    series: list[Series] = field(default_factory=list)


def ticks(values: Sequence[float]) -> list[float]:
    """Round steps that take in zero and every value.

    >>> ticks([-30, 170])
    [-50, 0, 50, 100, 150, 200]
    """
    low, high = min(0, *values), max(0, *values)
    rough = (high - low if high - low > 1e-9 else 1) / 5
    power = 10 ** floor(log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    first, last = floor(low / step + 1e-9), ceil(high / step - 1e-9)
    return [place * step for place in range(first, max(last, first + 1) + 1)]


class _Scale(NamedTuple):
    ticks: list[float]
    start: float
    end: float

    def at(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.start + share * (self.end - self.start)


def _mark(tag: str, style: str, text: str = "", **attributes: float | str) -> Mark:
    spelt = {k: v if isinstance(v, str) else f"{v:.1f}" for k, v in attributes.items()}
    return Mark(tag, {"class": style, **spelt}, text)


def _colour(place: int) -> str:
    return f"#{palette.SERIES[place % len(palette.SERIES)]}"


def plot(chart: Chart, width: int, lang: Lang) -> Plot | None:
    """None if there is nothing to draw."""
    values = [y for series in chart.series for y in series.y if y is not None]
    across = [x for series in chart.series for x in series.x if x is not None]
    if not values or (chart.kind == "line" and not across):
        return None
    if max(map(abs, values + across)) > _DRAWABLE:
        return None
    painter = _Painter(chart, width, lang, values)
    marks = painter.lines(across) if chart.kind == "line" else painter.bars()
    legend = [
        (series.name, _colour(place))
        for place, series in enumerate(chart.series)
        if len(chart.series) > 1 and any(y is not None for y in series.y)
    ]
    return Plot(chart.title, width, painter.height, list(marks), legend)


class _Painter:
    def __init__(self, chart: Chart, width: int, lang: Lang, values: list[float]) -> None:
        self._chart, self._width, self._lang = chart, width, lang
        self._is_lying = chart.kind == "bars"
        self._used = [
            place
            for place in range(len(chart.categories))
            if any(y is not None for s in chart.series for y in s.y[place : place + 1])
        ]
        # A utilisation is read against 100 %.
        steps = ticks([*values, 1] if chart.is_percent else values)
        self.height = _HEIGHT
        if self._is_lying:
            self.height = (
                _TOP + _BOTTOM + ceil(_BAR_ROW * len(self._used) * len(chart.series) ** 0.5)
            )
            longest = max((len(chart.categories[place]) for place in self._used), default=0)
            self._scale = _Scale(steps, 10 + _LETTER * min(longest, _LONGEST_LABEL), width - _RIGHT)
        else:
            self._scale = _Scale(steps, _HEIGHT - _BOTTOM, _TOP)

    def _label(self, value: float) -> str:
        if self._chart.is_percent:
            return numbers.significant(100 * value, self._lang) + "%"
        return numbers.significant(value, self._lang)

    def _value_axis(self) -> Iterator[Mark]:
        foot, right = self.height - _BOTTOM, self._width - _RIGHT
        rules = [(value, "grid" if value else "axis") for value in self._scale.ticks]
        for value, style in rules + [(1, "limit")] * self._chart.is_percent:
            at, label = self._scale.at(value), self._label(value) * (style != "limit")
            if self._is_lying:
                yield _mark("line", style, x1=at, x2=at, y1=_TOP - 4, y2=foot)
                yield _mark("text", "middle", label, x=at, y=foot + 12)
            else:
                yield _mark("line", style, x1=_LEFT, x2=right, y1=at, y2=at)
                yield _mark("text", "end", label, x=_LEFT - 5, y=at + 3)
        if self._is_lying:
            yield _mark("text", "end", self._chart.y_title, x=right, y=self.height - 5)
        else:
            yield _mark("text", "end", self._chart.y_title, x=_LEFT - 5, y=8)
            yield _mark("text", "end", self._chart.x_title, x=right, y=self.height - 5)

    def bars(self) -> Iterator[Mark]:
        yield from self._value_axis()
        chart, foot = self._chart, self.height - _BOTTOM
        start, end = (_TOP, foot) if self._is_lying else (_LEFT, self._width - _RIGHT)
        room = (end - start) / max(len(self._used), 1)
        drawn = [(n, s) for n, s in enumerate(chart.series) if any(y is not None for y in s.y)]
        thickness = min(0.72 * room / len(drawn), 40)
        for slot, place in enumerate(self._used):
            middle, name = start + (slot + 0.5) * room, chart.categories[place]
            if self._is_lying:
                label = shorten(name, _LONGEST_LABEL, placeholder="…")
                yield _mark("text", "end", label, x=self._scale.start - 5, y=middle + 3)
            else:
                lines = wrap(name, max(int(room / _LETTER), 3), max_lines=2, placeholder="…")
                for line, label in enumerate(lines):
                    yield _mark("text", "middle", label, x=middle, y=foot + 13 + 11 * line)
            for turn, (number, series) in enumerate(drawn):
                for value in (y for y in series.y[place : place + 1] if y is not None):
                    low, high = sorted((self._scale.at(0), self._scale.at(value)))
                    edge = middle + (turn - len(drawn) / 2) * thickness
                    box = (edge, low, thickness, high - low)
                    x, y, width, height = (low, edge, box[3], box[2]) if self._is_lying else box
                    fill = _colour(number)
                    yield _mark("rect", "bar", x=x, y=y, width=width, height=height, fill=fill)

    def lines(self, across: list[float]) -> Iterator[Mark]:
        yield from self._value_axis()
        scale = _Scale(ticks(across), _LEFT, self._width - _RIGHT)
        for value in scale.ticks:
            label = numbers.significant(value, self._lang)
            yield _mark("text", "middle", label, x=scale.at(value), y=self.height - _BOTTOM + 13)
        for number, series in enumerate(self._chart.series):
            points = (
                "" if x is None or y is None else f"{scale.at(x):.1f},{self._scale.at(y):.1f}"
                for x, y in zip(series.x, series.y, strict=True)
            )
            for is_drawn, run in groupby(points, bool):
                if is_drawn:
                    yield _mark("polyline", "curve", points=" ".join(run), stroke=_colour(number))
