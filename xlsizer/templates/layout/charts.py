"""Give figures their room, and charts their cells."""

from collections.abc import Sequence
from functools import partial
from math import ceil

from xlsizer.templates import palette, words
from xlsizer.templates.figures import Chart, Drawing, Plot
from xlsizer.templates.layout import judged
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.drawings import drawing_chart
from xlsizer.templates.layout.measure import text_px
from xlsizer.templates.layout.page import (
    PX_PER_PT,
    ROW_PT,
    Area,
    Cell,
    Frame,
    PlacedChart,
    Series,
    Span,
)
from xlsizer.templates.looks import LOOKS
from xlsizer.templates.model import DefinitionError, Figure
from xlsizer.templates.quantities import Quantity
from xlsizer.templates.sketch.draw import WIDTH_PX
from xlsizer.templates.sketch.model import Sketch

UTILISATION_MAX = 1.5
_DRAWING_PX, _CHART_PX, _UTILISATION_PX = 215, 205, 165
_BARS = 6
_LONGEST_NAME = 34


def _reserve(c: Composer, span: Span, height_px: int) -> Frame:
    frame = Frame(c.row + 1, span.column, c.page.width_px(span) - 6, height_px)
    left = height_px + 4.0
    while left > 0:
        left -= PX_PER_PT * c.page.heights.setdefault(c.next_row(), ROW_PT)
    c.page.in_figures.update(range(frame.row, c.row))
    return frame


def place_figures(c: Composer, figures: Sequence[Figure]) -> None:
    """One figure across the pane, or two drawings side by side."""
    first = figures[0]
    if isinstance(first, Sketch):
        scale = min(1, (c.page.width_px(c.pane) - 6) / WIDTH_PX)
        frame = _reserve(c, c.pane, ceil(scale * first.height))
        c.page.pictures.append((frame._replace(width=round(scale * WIDTH_PX)), first))
    elif isinstance(first, Drawing):
        frame = _reserve(c, c.pane, _DRAWING_PX)
        frames = [frame]
        if len(figures) == 2:
            half = Span(c.pane.column, min(range(1, c.pane.width), key=partial(_off_half, c)))
            frames = [
                frame._replace(column=span.column, width=c.page.width_px(span) - 6)
                for span in (half, c.pane.after(half))
            ]
        for frame, drawing in zip(frames, figures, strict=True):
            assert isinstance(drawing, Drawing)
            c.page.charts.append((frame, drawing_chart(c, drawing, frame)))
    else:
        frame = _reserve(c, c.pane, _CHART_PX)
        c.later.append(partial(_fill, c, first, frame, _reserve_legend(c, first)))


def _reserve_legend(c: Composer, figure: Chart | Plot) -> list[Area]:
    """A legend of cells, since a chart's own cannot drop the entry of an absent block."""
    if isinstance(figure, Chart):
        titles = [c.title_of(_column(c, figure.table, name)) for name in figure.series]
    else:
        titles = [c.say(curve.label) for curve in figure.curves]
    if len(titles) == 1:
        return []
    room = c.pane.after(Span(1)) if c.pane.column == 1 else c.pane
    needed = max(text_px(f"━━ {title}", LOOKS["hint"].size) for title in titles)
    each = min(ceil(needed / c.page.widths[room.end - 2]), room.width)
    places = []
    for number in range(len(titles)):
        if not (place := number % (room.width // each)):
            c.page.in_figures.add(c.row)
            c.page.heights.setdefault(c.next_row(), ROW_PT)
        places.append(Area(c.row, room.column + place * each, 1, each))
    return places


def _off_half(c: Composer, columns: int) -> float:
    return abs(c.page.width_px(Span(c.pane.column, columns)) - c.page.width_px(c.pane) / 2)


def _fill(c: Composer, figure: Chart | Plot, frame: Frame, legend: list[Area]) -> None:
    """When every table has its place: a chart may stand above the table that it shows."""
    chart, sources = _bars(c, figure) if isinstance(figure, Chart) else _plot(c, figure)
    chart.from_zero = figure.from_zero
    c.page.charts.append((frame, chart))
    for area, series, source in zip(legend, chart.series, sources, strict=False):
        sign = {"bar": "■", "points": "●", "dashed": "╌"}.get(series.style, "━")
        entry = c.quoted(f"{sign} {series.title}".replace("_", ""))
        formula = f'IF(COUNT({source.address})>0,{entry}," ")'
        c.page.cells.append(Cell(area, f"legend {series.colour}", formula=formula))


def _column(c: Composer, table: str, name: str) -> Quantity:
    for column in c.scope.table(table).columns:
        if column.name == name:
            return column
    raise DefinitionError(f"A chart needs a column that is not there: {table}.{name}")


def _cells(c: Composer, table: str, name: str) -> Area:
    """The column as it is shown or, if it is hidden, as it stands among the workings."""
    _column(c, table, name)
    return c.shown_columns.get((table, name)) or c.page.names[c.scope.range_name(table, name)]


def _axis_title(c: Composer, column: Quantity) -> str:
    return ", ".join(filter(None, (c.title_of(column), c.say(column.shown_unit))))


def _bars(c: Composer, figure: Chart) -> tuple[PlacedChart, list[Area]]:
    columns = [_column(c, figure.table, name) for name in figure.series]
    chart = PlacedChart(figure.kind, c.say(figure.title))
    chart.y_title = c.say(columns[0].shown_unit)
    chart.percent = getattr(columns[0], "percent", False)
    x = _cells(c, figure.table, figure.x)
    for place, column in enumerate(columns):
        y = _cells(c, figure.table, column.name)
        colour = palette.SERIES[place % len(palette.SERIES)]
        chart.series.append(Series(c.title_of(column), x, y, colour))
    return chart, [series.y for series in chart.series]


def _plot(c: Composer, figure: Plot) -> tuple[PlacedChart, list[Area]]:
    first = figure.curves[0]
    across, up = (_axis_title(c, _column(c, first.table, name)) for name in (first.x, first.y))
    chart, sources = PlacedChart("plot", c.say(figure.title), [], across, up), []
    for place, curve in enumerate(figure.curves):
        xs, ys = (_cells(c, curve.table, name) for name in (curve.x, curve.y))
        # A spare row repeats the point before it: one text among the x would spoil them in Excel.
        area = c.working_area(chart.title, xs.rows, 2)
        for step in range(xs.rows):
            pair = [Area(source.row + step, source.column).relative for source in (xs, ys)]
            for column, ref in enumerate(pair, 1):
                before = Area(area.row + step - 1, column).relative if step else "0"
                formula = f"IF(COUNT({','.join(pair)})=2,{ref},{before})"
                c.page.put(area.row + step, Span(column), "working", formula=formula)
        colour = palette.INKS[curve.ink] if curve.ink else palette.SERIES[place % 8]
        x, y = area.nth_column(0), area.nth_column(1)
        chart.series.append(Series(c.say(curve.label), x, y, colour, curve.style))
        sources.append(ys)
    return chart, sources


def reserve_utilisation(c: Composer) -> Frame:
    return _reserve(c, c.pane, _UTILISATION_PX)


def fill_utilisation(c: Composer, frame: Frame) -> None:
    """The checks nearest to their limits, the governing one first. Call it after the verdict."""
    sound = f'{c.scope.name("ref", "governing_name")}<>""'
    rows = []
    for place in range(1, min(_BARS, c.judged.area.rows) + 1):
        row = judged.ranked(c, "severity", place)
        shown = f"AND({sound},{judged.of_row(c, 'severity', row)}>0)"
        name, share, rank = (
            c.working(key, f'IF({shown},{judged.of_row(c, key, row)},"")').ref
            for key in ("name", "utilisation", "rank")
        )
        short = f'IF(LEN({name})>{_LONGEST_NAME},LEFT({name},{_LONGEST_NAME - 1})&"…",{name})'
        length = f"IF(ISNUMBER({share}),MIN({share},{UTILISATION_MAX}),{UTILISATION_MAX})"
        ranks = (judged.PASSED, judged.WARNED, judged.FAILED)
        label = f'{short}&"   "&{judged.percent_text(share, rank)}'
        rows.append([label, *(f"IF({rank}={own},{length},0)" for own in ranks)])
    chart = PlacedChart("utilisation", c.say(words.UTILISATION), from_zero=True, percent=True)
    area = c.working_table(chart.title, rows)
    for place, word in enumerate(words.JUDGED_WORDS, 1):
        x, y = area.nth_column(0), area.nth_column(place)
        chart.series.append(Series(c.say(word), x, y, palette.VERDICT_BARS[word]))
    c.page.charts.append((frame, chart))
