"""The copy of its cells that a chart keeps, which is all that a preview shows."""

import re
from collections.abc import Callable

from xlsizer.functions.cells import Cell, CellError
from xlsizer.spreadsheet.xlsx import markup
from xlsizer.spreadsheet.xlsx.metadata import Revision

_CHART_PART = re.compile(r"xl/charts/chart[^/]*\.xml", re.IGNORECASE)
_REFERENCE = re.compile(
    rf"<(?P<p>{markup.PREFIX})(?P<kind>num|str)Ref>\s*<(?P=p)f>(?P<cells>[^<]*)</(?P=p)f>\s*"
    r"(?P<cache><(?P=p)(?P=kind)Cache>.*?</(?P=p)(?P=kind)Cache>)",
    re.DOTALL,
)
_FORMAT = re.compile(rf"<{markup.PREFIX}formatCode>[^<]*</{markup.PREFIX}formatCode>")

CellsOf = Callable[[str], list[Cell] | None]
"""The values of a reference, or None to leave its copy as it is."""


def refresh_charts(revision: Revision, cells_of: CellsOf) -> None:
    """A chart that keeps no copy is left alone."""

    def refreshed(match: re.Match[str]) -> str:
        p, kind = match["p"], match["kind"]
        values = cells_of(markup.unescape(match["cells"]))
        if values is None:
            return match[0]
        texts = [_text(value, numbers_only=kind == "num") for value in values]
        number_format = _FORMAT.search(match["cache"])
        points = "".join(
            f'<{p}pt idx="{place}"><{p}v>{text}</{p}v></{p}pt>'
            for place, text in enumerate(texts)
            if text
        )
        return (
            f"<{p}{kind}Ref><{p}f>{match['cells']}</{p}f><{p}{kind}Cache>"
            f'{number_format[0] if number_format else ""}<{p}ptCount val="{len(values)}"/>'
            f"{points}</{p}{kind}Cache>"
        )

    for part in filter(_CHART_PART.fullmatch, revision.package.parts()):
        revision.edit(part, lambda xml: _REFERENCE.sub(refreshed, xml))


def _text(value: Cell, numbers_only: bool) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if numbers_only or value is None or isinstance(value, CellError):
        return ""
    return markup.encode_text(str(value))
