"""How each kind of cell looks. Each look becomes a named cell style of the workbook."""

from dataclasses import dataclass, replace
from typing import Literal

from xlsizer.templates import palette

FONT = "Calibri"


@dataclass(frozen=True)
class Look:
    size: float = 10
    bold: bool = False
    italic: bool = False
    colour: str = palette.INK
    fill: str = ""
    align: Literal["left", "center", "right"] = "left"
    vertical: Literal["center", "top", "bottom"] = "center"
    wrap: bool = True
    """One that does not wrap shrinks to fit, so that a number never shows as ###."""
    border: Literal["", "under", "box", "dotted", "rule", "tile"] = "under"
    underline: bool = False
    padding_pt: float = 2.5

    @property
    def holds_numbers(self) -> bool:
        return self.align == "right" and not self.wrap

    @property
    def indent(self) -> int:
        return int(self.align == "left")

    def padded(self, number_format: str) -> str:
        """Keep numbers off the cell's edge by their format: LibreOffice loses a right indent."""
        if not self.holds_numbers:
            return number_format
        return ";".join(f"{section}_0" for section in number_format.split(";"))


_HEADER = Look(9, bold=True, colour=palette.NAVY, fill=palette.PALE, align="center")
_INPUT = Look(colour=palette.INPUT_INK, fill=palette.INPUT_FILL, align="center", border="box")
_SPARE = replace(_INPUT, fill=palette.SPARE_FILL, border="under")
_NUMBER = Look(align="right", wrap=False)
_TITLE = Look(13, bold=True, colour="FFFFFF", fill=palette.NAVY, border="", padding_pt=6)
_TILE = Look(fill=palette.PALE, align="center", border="tile")

LOOKS = {
    "title": _TITLE,
    "title note": replace(_TITLE, size=9.5, bold=False, padding_pt=2),
    "title link": replace(_TILE, size=9.5, colour=palette.LINK, underline=True),
    "overall": replace(_TILE, size=14, bold=True, border=""),
    "overall text": Look(10.5, fill=palette.PALE, border=""),
    "tile label": replace(_TILE, size=8.5, colour=palette.MUTED, vertical="bottom"),
    "tile number": replace(_TILE, size=14, bold=True, colour=palette.NAVY, wrap=False),
    "tile text": replace(_TILE, size=8.5, bold=True, colour=palette.NAVY),
    "summary": Look(9.5, colour=palette.MUTED, border="", padding_pt=5),
    "heading": Look(11, bold=True, colour=palette.NAVY, border="rule", padding_pt=4),
    "note": Look(9.5, colour=palette.MUTED, border="", padding_pt=4),
    "equation": Look(italic=True, border="", padding_pt=6),
    "code": Look(9.5, colour=palette.LINK, border=""),
    "footnote": Look(9, italic=True, colour=palette.MUTED, border=""),
    "label": Look(),
    "key label": Look(bold=True),
    "unit": Look(9, colour=palette.MUTED),
    "hint": Look(9, colour=palette.MUTED),
    "printed": Look(9.5, italic=True),
    "input": _INPUT,
    "input text": replace(_INPUT, align="left"),
    "spare input": _SPARE,
    "spare input text": replace(_SPARE, align="left"),
    "filter": replace(_INPUT, size=9, fill=palette.FILTER_FILL, border="dotted", wrap=False),
    "rating": Look(9, colour=palette.MUTED, align="right", wrap=False, border=""),
    "used": Look(bold=True, wrap=False),
    "number": _NUMBER,
    "key number": replace(_NUMBER, bold=True, fill=palette.PALE),
    "text": Look(),
    "key text": Look(bold=True, fill=palette.PALE),
    "header": _HEADER,
    "header text": replace(_HEADER, align="left"),
    "header number": replace(_HEADER, align="right"),
    "cell text": Look(9.5),
    "remark": Look(9, padding_pt=1.5),
    "link": Look(colour=palette.LINK, underline=True),
    "verdict": Look(8.5, bold=True, align="center"),
    **{
        f"legend {colour}": Look(9, colour=colour, border="", wrap=False)
        for colour in (*palette.SERIES, *palette.INKS.values())
    },
}
