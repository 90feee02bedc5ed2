"""Sketches and native charts on a worksheet."""

import io
from typing import Any

from openpyxl.chart import BarChart, ScatterChart
from openpyxl.chart.axis import ChartLines
from openpyxl.chart.data_source import AxDataSource, NumData, NumDataSource, NumRef, StrData, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import Series as BarSeries
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.image import Image
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
)
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.utils import quote_sheetname
from openpyxl.utils.units import pixels_to_EMU
from openpyxl.worksheet.worksheet import Worksheet

from xlsizer.templates import palette
from xlsizer.templates.layout.charts import UTILISATION_MAX
from xlsizer.templates.layout.drawings import TITLE_PX
from xlsizer.templates.layout.page import Area, Frame, PlacedChart, Series
from xlsizer.templates.sketch.draw import sketch_png
from xlsizer.templates.sketch.model import Sketch
from xlsizer.templates.text import Lang

_LINE_EMU = {"line": 25400, "thin": 12700, "dashed": 12700}
_SIDES = {"above": "t", "below": "b", "left": "l", "right": "r", "centre": "ctr"}


def _anchor(frame: Frame) -> Any:
    """A fixed size, so that a drawing stays to scale whatever happens to the rows."""
    corner = AnchorMarker(frame.column - 1, pixels_to_EMU(4), frame.row - 1, pixels_to_EMU(3))
    size = XDRPositiveSize2D(pixels_to_EMU(frame.width), pixels_to_EMU(frame.height))
    return OneCellAnchor(corner, size)


def add_sketch(sheet: Worksheet, frame: Frame, sketch: Sketch, lang: Lang) -> None:
    image = Image(io.BytesIO(sketch_png(sketch, lang)))
    image.anchor = _anchor(frame)
    sheet.add_image(image)


def _lettering(size: float, bold: bool = False, colour: str = palette.INK) -> CharacterProperties:
    return CharacterProperties(sz=round(100 * size), b=bold, solidFill=colour)


def _title(text: str, size: float, bold: bool = False) -> Title:
    run = RegularTextRun(_lettering(size, bold, palette.NAVY if bold else palette.MUTED), text)
    return Title(Text(rich=RichText(p=[Paragraph(r=[run])])), overlay=False)


def _small_text(colour: str = palette.INK) -> RichText:
    # Without `r`, openpyxl adds an empty run, which text properties may not hold.
    return RichText(p=[Paragraph(ParagraphProperties(defRPr=_lettering(9, colour=colour)), r=[])])


def _stroke(colour: str, width: int | None = None) -> GraphicalProperties:
    return GraphicalProperties(ln=LineProperties(solidFill=colour, w=width))


def _inner(left: float, top: float, width: float, height: float) -> Layout:
    return Layout(ManualLayout("inner", "edge", "edge", x=left, y=top, w=width, h=height))


def _numbers(cells: str) -> NumRef:
    return NumRef(cells, NumData(ptCount=0))


def _texts(cells: str) -> StrRef:
    return StrRef(cells, StrData(ptCount=0))


def _series(sheet: Worksheet, placed: Series) -> BarSeries:
    def cells(area: Area) -> str:
        return f"{quote_sheetname(sheet.title)}!{area.address}"

    title = placed.title
    label = SeriesLabel(_texts(cells(title))) if isinstance(title, Area) else SeriesLabel(v=title)
    values = NumDataSource(_numbers(cells(placed.y)))
    if placed.style == "bar":
        bars = BarSeries(tx=label, cat=AxDataSource(strRef=_texts(cells(placed.x))), val=values)
        bars.graphicalProperties.solidFill = placed.colour
        bars.invertIfNegative = False
        return bars
    series = XYSeries(tx=label if title else None, yVal=values, smooth=False)
    series.xVal = AxDataSource(_numbers(cells(placed.x)))
    series.marker = Marker("none")
    if placed.style in _LINE_EMU:
        series.graphicalProperties = _stroke(placed.colour, _LINE_EMU[placed.style])
        series.graphicalProperties.line.prstDash = "dash" if placed.style == "dashed" else "solid"
    else:
        # LibreOffice takes a marker's colour from its series.
        series.graphicalProperties = GraphicalProperties(solidFill=placed.colour)
        series.graphicalProperties.line.noFill = True
    if placed.style == "points":
        filled = _stroke(placed.colour)
        filled.solidFill = placed.colour
        series.marker = Marker("circle", 7, filled)
    if placed.side:
        hidden = ("showLegendKey", "showVal", "showCatName", "showPercent", "showBubbleSize")
        shown: dict[str, Any] = dict.fromkeys(hidden, False) | {"dLblPos": _SIDES[placed.side]}
        series.dLbls = DataLabelList(txPr=_small_text(placed.colour), showSerName=True, **shown)
    return series


def add_chart(sheet: Worksheet, frame: Frame, placed: PlacedChart) -> None:
    """Its copy of the values is filled in by each recalculation."""
    is_scatter = placed.kind in ("plot", "drawing")
    chart = ScatterChart(scatterStyle="lineMarker") if is_scatter else BarChart(gapWidth=55)
    chart.series.extend(_series(sheet, series) for series in placed.series)
    chart.title = _title(placed.title, 10, bold=True)
    chart.varyColors = chart.roundedCorners = chart.visible_cells_only = False
    chart.graphical_properties = GraphicalProperties(ln=LineProperties(noFill=True))
    chart.legend = None
    x, y = chart.x_axis, chart.y_axis
    for axis, axis_title in ((x, placed.x_title), (y, placed.y_title)):
        axis.delete = placed.kind == "drawing"
        axis.txPr = _small_text()
        axis.spPr = _stroke(palette.INKS["grey"])
        axis.title = _title(axis_title, 9) if axis_title else None
        axis.numFmt = "0%" if placed.percent and axis is y else "General"
        axis.numFmt.sourceLinked = False
        axis.tickLblPos = "low"
        if axis.majorGridlines:
            axis.majorGridlines.spPr = _stroke(palette.HAIRLINE)
    x.axPos = "b"
    y.crossBetween = "midCat" if is_scatter else "between"
    if placed.from_zero:
        y.scaling.min = 0
    top = TITLE_PX / frame.height
    if placed.kind == "drawing":
        x.majorGridlines = y.majorGridlines = None
        x.scaling.min, x.scaling.max = 0, frame.width
        y.scaling.min, y.scaling.max = 0, frame.height - TITLE_PX
        chart.layout = _inner(0, top, 1, 1 - top)
    if isinstance(chart, BarChart) and placed.kind != "columns":
        chart.type = "bar"
        x.scaling.orientation = "maxMin"
        x.axPos, y.axPos = "l", "b"
        y.crosses, y.tickLblPos = "max", "nextTo"
    if isinstance(chart, BarChart) and placed.kind == "utilisation":
        chart.grouping, chart.overlap = "stacked", 100
        # The one major gridline is the limit.
        y.scaling.max, y.majorUnit, y.minorUnit = UTILISATION_MAX, 1, 0.25
        y.majorGridlines = ChartLines(_stroke(palette.INK, _LINE_EMU["thin"]))
        y.minorGridlines = ChartLines(_stroke(palette.HAIRLINE))
        chart.layout = _inner(0.44, 1.3 * top, 0.54, 1 - 2.3 * top)
    chart.anchor = _anchor(frame)
    sheet.add_chart(chart)
