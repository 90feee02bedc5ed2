"""Sketches and native charts on a worksheet."""

import io

from openpyxl.chart import BarChart, Reference, ScatterChart, Series
from openpyxl.chart.data_source import AxDataSource, StrRef
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.image import Image
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor, TwoCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
)
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.utils.units import pixels_to_EMU
from openpyxl.worksheet.worksheet import Worksheet

from xlsizer.templates import palette
from xlsizer.templates.layout.page import Area, Page, PlacedChart
from xlsizer.templates.sketch.draw import WIDTH_PX, sketch_png
from xlsizer.templates.sketch.model import Sketch
from xlsizer.templates.text import Lang
from xlsizer.words import say

_LINE_EMU = 22225


def add_sketch(sheet: Worksheet, page: Page, area: Area, sketch: Sketch, lang: Lang) -> None:
    scale = min(1, page.width_px(area) / WIDTH_PX)
    column, left = 0, (page.width_px(area) - scale * WIDTH_PX) / 2
    while left >= (column_px := page.width_px(Area(1, column + 1))):
        column, left = column + 1, left - column_px
    corner = AnchorMarker(column, pixels_to_EMU(left), area.row - 1, pixels_to_EMU(3))
    size = XDRPositiveSize2D(pixels_to_EMU(scale * WIDTH_PX), pixels_to_EMU(scale * sketch.height))
    image = Image(io.BytesIO(sketch_png(sketch, lang)))
    image.anchor = OneCellAnchor(corner, size)
    sheet.add_image(image)


def _lettering(size: float, bold: bool = False) -> CharacterProperties:
    return CharacterProperties(sz=round(100 * size), b=bold, solidFill=palette.INK)


def _title(text: str, size: float, bold: bool = False) -> Title:
    run = RegularTextRun(_lettering(size, bold), text)
    return Title(Text(rich=RichText(p=[Paragraph(r=[run])])), overlay=False)


def _small_text() -> RichText:
    # Without `r`, openpyxl adds an empty run, which text properties may not hold.
    return RichText(p=[Paragraph(ParagraphProperties(defRPr=_lettering(8.5)), r=[])])


def _hairline() -> GraphicalProperties:
    return GraphicalProperties(ln=LineProperties(solidFill=palette.HAIRLINE))


def add_chart(sheet: Worksheet, placed: PlacedChart, lang: Lang) -> None:
    """The chart keeps no copy of its values, which `recalc` would leave stale."""

    def cells(area: Area) -> Reference:
        return Reference(sheet, area.column, area.row, area.column, area.row + area.rows - 1)

    kind = placed.chart.kind
    chart = ScatterChart(scatterStyle="lineMarker") if kind == "line" else BarChart(gapWidth=70)
    for place, (title, area) in enumerate(placed.series):
        colour = palette.SERIES[place % len(palette.SERIES)]
        series = Series(cells(area), cells(placed.x) if kind == "line" else None, title=title)
        if kind == "line":
            series.graphicalProperties.line = LineProperties(w=_LINE_EMU, solidFill=colour)
            series.marker.symbol, series.smooth = "none", False
        else:
            series.cat = AxDataSource(strRef=StrRef(str(cells(placed.x))))
            series.graphicalProperties.solidFill = colour
            series.invertIfNegative = False
        chart.series.append(series)
    chart.x_axis.tickLblPos, chart.x_axis.axPos = "low", "b"
    chart.y_axis.crossBetween = "midCat" if kind == "line" else "between"
    if isinstance(chart, BarChart) and kind == "bars":
        chart.type = "bar"
        chart.x_axis.scaling.orientation = "maxMin"
        chart.x_axis.axPos, chart.y_axis.axPos = "l", "b"
        chart.y_axis.crosses = "max"

    if placed.chart.from_zero:
        chart.y_axis.scaling.min = 0
    chart.title = _title(say(placed.chart.title, lang), 10.5, bold=True)
    chart.varyColors = chart.roundedCorners = chart.visible_cells_only = False
    chart.graphical_properties = _hairline()
    for axis, axis_title in ((chart.x_axis, placed.x_title), (chart.y_axis, placed.y_title)):
        axis.delete = False
        axis.txPr = _small_text()
        axis.title = _title(axis_title, 8.5) if axis_title else None
        axis.numFmt = "0%" if placed.chart.series[0].endswith("utilisation") else "General"
        axis.numFmt.sourceLinked = False
        if axis.majorGridlines:
            axis.majorGridlines.spPr = _hairline()
    if chart.legend and len(placed.series) > 1:
        chart.legend.position, chart.legend.overlay, chart.legend.txPr = "b", False, _small_text()
    else:
        chart.legend = None
    row, column, rows, columns = placed.area
    chart.anchor = TwoCellAnchor(  # type: ignore[assignment]
        _from=AnchorMarker(column - 1, pixels_to_EMU(2), row - 1),
        to=AnchorMarker(column - 1 + columns, 0, row - 1 + rows),
    )
    sheet.add_chart(chart)
