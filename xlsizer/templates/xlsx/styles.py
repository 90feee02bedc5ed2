"""The named cell styles that looks become."""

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
    indent = int(look.align != "center" and not look.holds_numbers)
    return Alignment(
        look.align, look.vertical, wrap_text=look.wrap, shrink_to_fit=not look.wrap, indent=indent
    )


def named_style(name: str, look: Look) -> NamedStyle:
    font = Font(FONT, look.size, b=look.bold, i=look.italic, color=f"FF{look.colour}")
    font.u = "single" if look.underline else None
    style = NamedStyle(name, font, border=BORDERS[look.border], alignment=alignment(look))
    if look.fill:
        style.fill = solid(look.fill)
    return style
