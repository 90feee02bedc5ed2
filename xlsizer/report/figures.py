"""A sheet's drawings as blocks of the report."""

from collections.abc import Iterator, Sequence

from xlsizer.report import words
from xlsizer.report.charts import plot
from xlsizer.report.document import Block, Paragraph, Picture, Plots, Shown
from xlsizer.report.drawings import Drawing
from xlsizer.report.subject import Subject

_PAGE_PX = {False: 680, True: 1000}


def figure_blocks(subject: Subject, sheet: str, drawings: Sequence[Drawing]) -> Iterator[Block]:
    """The pictures, then the charts in pairs."""
    yield from (item.content for item in drawings if isinstance(item.content, Picture))
    charts = [item.content for item in drawings if not isinstance(item.content, Picture)]
    page = _PAGE_PX[subject.appearance(sheet).is_landscape]
    for first in range(0, len(charts), 2):
        pair = charts[first : first + 2]
        plots = [plot(chart, page // len(pair), subject.lang) if chart else None for chart in pair]
        if drawn := [item for item in plots if item]:
            yield Plots(drawn)
        if len(drawn) < len(pair):
            yield Paragraph("note", Shown.of(subject.say(words.CHART_LEFT_OUT)))
