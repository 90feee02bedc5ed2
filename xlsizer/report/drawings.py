"""The pictures and charts of a sheet. A chart's values are recomputed, never its stored copies."""

from base64 import b64encode
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from xlsizer.report.charts import Chart, Series
from xlsizer.report.document import Picture
from xlsizer.report.subject import Subject
from xlsizer.spreadsheet.addresses import Address
from xlsizer.spreadsheet.formulas.scope import fixed_area
from xlsizer.spreadsheet.xlsx.package import MEGABYTE
from xlsizer.spreadsheet.xlsx.reader import relationship_id, sheet_parts

MAX_PICTURE_BYTES = 20 * MEGABYTE
"""On one sheet."""
MAX_POINTS = 2000

_SIGNATURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg", b"GIF8": "gif"}


class Drawing(NamedTuple):
    row: int
    column: int
    content: Picture | Chart | None
    """None for a chart that cannot be drawn."""


def read_drawings(subject: Subject, sheet: str) -> list[Drawing]:
    package = subject.package
    found, size = [], 0
    for part in package.related(sheet_parts(package)[sheet], "drawing"):
        targets = {key: item.target for key, item in package.relationships(part).items()}
        for anchor in package.tree(part):
            row, column = (int(anchor.findtext(f"{{*}}from/{{*}}{x}", "0")) for x in ("row", "col"))
            for link in anchor.iterfind(".//{*}graphicData/{*}chart"):
                chart = _chart(subject, package.tree(targets[relationship_id(link)]))
                found.append(Drawing(row + 1, column, chart))
            for blip in anchor.iterfind("{*}pic//{*}blip"):
                # A picture that is only linked has no such attribute, and is never fetched.
                files = [targets[value] for key, value in blip.items() if key.endswith("}embed")]
                for data in (package.read(file) for file in files if file in package):
                    size += len(data)
                    if size > MAX_PICTURE_BYTES:
                        limit = f"{MAX_PICTURE_BYTES // MEGABYTE} MB"
                        raise package.problem(f"the pictures of {sheet} are over the {limit} limit")
                    found += [Drawing(row + 1, column, picture) for picture in _picture(data)]
    return sorted(found, key=lambda drawing: drawing[:2])


def _picture(data: bytes) -> Iterator[Picture]:
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            yield Picture(f"data:image/{kind};base64,{b64encode(data).decode()}")


def _title(owner: Element | None) -> str:
    runs = owner.iterfind("{*}title//{*}t") if owner is not None else ()
    return "".join(run.text or "" for run in runs)


def _setting(owner: Element, path: str, attribute: str = "val") -> str:
    element = owner.find(f"{{*}}{path}")
    return "" if element is None else element.get(attribute, "")


def _cells(subject: Subject, series: Element, *tags: str) -> list[Address]:
    formula = "".join(series.findtext(f"{{*}}{tag}//{{*}}f", "") for tag in tags)
    area = fixed_area(formula, subject.book.sheets)
    return list(area.cells()) if area and area.size <= MAX_POINTS else []


def _chart(subject: Subject, root: Element) -> Chart | None:
    def number(cell: Address) -> float | None:
        value = subject.calculation.value(cell)
        return value if type(value) is float and cell not in subject.calculation.doubts else None

    parts = root.findall("{*}chart/{*}plotArea/*")
    plots = [part for part in parts if part.tag.endswith("Chart")]
    axes = [part for part in parts if part.tag.endswith("Ax")]
    if len(plots) != 1 or len(axes) != 2 or root.find(".//{*}logBase") is not None:
        return None
    (plot,) = plots
    kind = plot.tag.rpartition("}")[2]
    if kind not in ("barChart", "scatterChart") or "tacked" in _setting(plot, "grouping"):
        return None
    by_id = {_setting(axis, "axId"): axis for axis in axes}
    x_axis, y_axis = (by_id[item.attrib["val"]] for item in plot.findall("{*}axId")[:2])
    chart = Chart(
        "line"
        if kind == "scatterChart"
        else "bars"
        if _setting(plot, "barDir") == "bar"
        else "columns",
        _title(root.find("{*}chart")),
        _title(x_axis),
        _title(y_axis),
        is_percent="%" in _setting(y_axis, "numFmt", "formatCode"),
    )
    for series in plot.iterfind("{*}ser"):
        across, values = (
            _cells(subject, series, "cat", "xVal"),
            _cells(subject, series, "val", "yVal"),
        )
        if not values or len(across) != len(values):
            return None
        name = " ".join(subject.shown(cell).text for cell in _cells(subject, series, "tx"))
        name = name or series.findtext("{*}tx//{*}v", "")
        chart.series.append(Series(name, [*map(number, across)], [*map(number, values)]))
        chart.categories = chart.categories or [subject.shown(cell).text for cell in across]
    return chart
