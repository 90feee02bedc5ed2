"""The sources and errata that close a sheet."""

from xlsizer.catalog.tables import worded
from xlsizer.templates import words
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.page import Span
from xlsizer.templates.layout.steps import place_heading
from xlsizer.templates.layout.table_parts import keep_rows_together


def place_sources(c: Composer) -> None:
    sheet = c.scope.sheet
    place_heading(c, words.SOURCES if sheet.errata else words.SOURCE)
    c.next_row(keep_with_next=bool(sheet.errata))
    c.text(c.pane, "note", "; ".join(map(c.say, sheet.sources)))
    if not sheet.errata:
        return
    spans = [Span(1), Span(2, 3), Span(5, 4), c.pane.after(Span(8))]
    c.next_row(keep_with_next=True)
    for span, header in zip(spans, words.ERRATUM_HEADERS, strict=True):
        c.text(span, "header text", header)
    keep_rows_together(c, len(sheet.errata))
    for erratum in sheet.errata:
        c.next_row()
        item = worded(erratum.item.replace(";", ", "))
        texts = (item, erratum.printed, erratum.used, erratum.why)
        cells = [c.text(span, "remark", text) for span, text in zip(spans, texts, strict=True)]
        if condition := sheet.errata_if.get(erratum.item):
            applies = c.working(None, f"IFERROR({c.scope.resolve(condition).text},FALSE)").ref
            for cell, text in zip(cells, texts, strict=True):
                cell.value, cell.formula = None, f'IF({applies},{c.quoted(text)}," ")'
                cell.ruled_by = 1
