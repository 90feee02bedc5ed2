"""The named cell styles that looks become."""

from typing import Literal

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

from xlsizer.templates import palette
from xlsizer.templates.looks import FONT, Look

_HAIRLINE = Side("thin", f"FF{palette.HAIRLINE}")
_EDGE = Side("thin", f"FF{palette.INPUT_EDGE}")
_DOTS = Side("dotted", f"FF{palette.MUTED}")
BORDERS = {
    "": Border(),
    "under": Border(bottom=_HAIRLINE),
    "box": Border(_EDGE, _EDGE, _EDGE, _EDGE),
    "dotted": Border(_DOTS, _DOTS, _DOTS, _DOTS),
    "rule": Border(bottom=Side("medium", f"FF{palette.NAVY}")),
    "tile": Border(left=Side("medium", "FFFFFFFF")),
}


def solid(colour: str) -> PatternFill:
    return PatternFill("solid", fgColor=f"FF{colour}", bgColor=f"FF{colour}")


def alignment(look: Look, runs_on: bool = False) -> Alignment:
    """Text that `runs_on` does not wrap, so that it spreads over the empty cells beside it."""
    if runs_on:
        return Alignment("left", look.vertical, indent=1)
    return Alignment(
        look.align,
        look.vertical,
        wrap_text=look.wrap,
        shrink_to_fit=not look.wrap,
        indent=look.indent,
    )


def font(look: Look) -> Font:
    underline: Literal["single"] | None = "single" if look.underline else None
    return Font(FONT, look.size, b=look.bold, i=look.italic, u=underline, color=f"FF{look.colour}")


def named_style(name: str, look: Look) -> NamedStyle:
    style = NamedStyle(name, font(look), border=BORDERS[look.border], alignment=alignment(look))
    if look.fill:
        style.fill = solid(look.fill)
    return style
