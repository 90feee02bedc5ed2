"""The pictures and charts of a sheet. A chart's values are recomputed, never its stored copies."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from xlsizer.report.charts import Chart, Series, plot
from xlsizer.report.document import Block, note
from xlsizer.report.pictures import picture
from xlsizer.report.subject import Subject, Tab
from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.formulas.scope import fixed_area
from xlsizer.spreadsheet.xlsx.package import MEGABYTE
from xlsizer.spreadsheet.xlsx.reader import relationship_id, sheet_parts
from xlsizer.templates import palette
from xlsizer.words import msg

MAX_PICTURE_BYTES = 20 * MEGABYTE
"""On one sheet."""
MAX_POINTS = 2000

_NOT_DRAWN = msg("A chart of this sheet is of a kind that a report does not draw.")
_BOLD_EMU = 19_000


def read_drawings(subject: Subject, tab: Tab) -> list[tuple[Address, Block]]:
    """Each with the cell of its upper left corner."""
    package = subject.package
    found: list[tuple[Address, Block]] = []
    size = 0
    for part in package.related(sheet_parts(package)[tab.name], "drawing"):
        targets = {key: item.target for key, item in package.relationships(part).items()}
        for anchor in package.tree(part):
            row, column = (int(anchor.findtext(f"{{*}}from/{{*}}{x}", "0")) for x in ("row", "col"))
            blocks: list[Block | None] = []
            for link in anchor.iterfind(".//{*}graphicData/{*}chart"):
                blocks += _drawn(subject, tab, package.tree(targets[relationship_id(link)]))
            for blip in anchor.iterfind("{*}pic//{*}blip"):
                # A picture that is only linked has no such attribute, and is never fetched.
                files = [targets[value] for key, value in blip.items() if key.endswith("}embed")]
                for data in (package.read(file) for file in files if file in package):
                    size += len(data)
                    if size > MAX_PICTURE_BYTES:
                        limit = f"{MAX_PICTURE_BYTES // MEGABYTE} MB"
                        raise package.problem(f"{tab.name} has over {limit} of pictures")
                    blocks.append(picture(data))
            found += [((tab.name, row + 1, column + 1), block) for block in blocks if block]
    return sorted(found, key=lambda drawing: drawing[0])


def _drawn(subject: Subject, tab: Tab, root: Element) -> Iterator[Block | None]:
    chart = _chart(subject, root)
    if chart and chart.is_percent and tab.stem is not None:
        return  # the utilisation, which is drawn with the results
    if chart is None or "tacked" in _setting(root, "grouping"):
        yield note(_NOT_DRAWN)
    else:
        yield plot(chart, subject.lang)


def _title(owner: Element | None) -> str:
    runs = owner.iterfind("{*}title//{*}t") if owner is not None else ()
    return "".join(run.text or "" for run in runs)


def _setting(owner: Element, path: str, attribute: str = "val") -> str:
    """Of the first element at the end of this path, however deep."""
    element = owner.find("." + "".join(f"//{{*}}{tag}" for tag in path.split()))
    return "" if element is None else element.get(attribute, "")


def _cells(subject: Subject, series: Element, *tags: str) -> list[Address]:
    formula = "".join(series.findtext(f"{{*}}{tag}//{{*}}f", "") for tag in tags)
    area = fixed_area(formula, subject.book.sheets)
    return list(area.cells()) if area and area.size <= MAX_POINTS else []


def _chart(subject: Subject, root: Element) -> Chart | None:
    parts = root.findall("{*}chart/{*}plotArea/*")
    plots = [part for part in parts if part.tag.endswith("Chart")]
    axes = [part for part in parts if part.tag.endswith("Ax")]
    if len(plots) != 1 or len(axes) != 2 or root.find(".//{*}logBase") is not None:
        return None
    if not plots[0].tag.endswith(("}barChart", "}scatterChart")):
        return None
    by_id = {_setting(axis, "axId"): axis for axis in axes}
    x, y = (by_id[item.attrib["val"]] for item in plots[0].findall("{*}axId")[:2])
    chart = Chart("line", _title(root.find("{*}chart")), _title(x), _title(y))
    chart.is_percent = "%" in _setting(y, "numFmt", "formatCode")
    if direction := _setting(plots[0], "barDir"):
        chart.kind = "bars" if direction == "bar" else "columns"
    elif all(_setting(a, "delete") in ("1", "true") and _setting(a, "max") for a in (x, y)):
        chart.kind = "drawing"
    for place, series in enumerate(plots[0].iterfind("{*}ser")):
        across = _cells(subject, series, "cat", "xVal")
        values = _cells(subject, series, "val", "yVal")
        if not values or len(across) != len(values):
            return None
        name = " ".join(subject.shown(cell).text for cell in _cells(subject, series, "tx"))
        colour = _setting(series, "spPr srgbClr") or _setting(series, "srgbClr")
        if not re.fullmatch("[0-9A-Fa-f]{6}", colour):
            colour = palette.SERIES[place % len(palette.SERIES)]
        chart.series.append(
            Series(
                name or series.findtext("{*}tx//{*}v", ""),
                [*map(subject.number, across)],
                [*map(subject.number, values)],
                colour.upper(),
                "bar" if direction else _style(series),
                _setting(series, "dLblPos"),
            )
        )
        if direction and not chart.categories:
            chart.categories = [subject.shown(cell).text for cell in across]
    return chart


def _style(series: Element) -> str:
    if series.find("{*}spPr/{*}ln/{*}noFill") is not None:
        return "label" if _setting(series, "marker symbol") == "none" else "points"
    if "dash" in _setting(series, "prstDash").lower():
        return "dashed"
    return "thin" if int(_setting(series, "ln", "w") or _BOLD_EMU) < _BOLD_EMU else "bold"
