"""Data validation, and formats that follow a cell's value."""

from collections import defaultdict
from typing import Any

from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from xlsizer.templates import palette, words
from xlsizer.templates.formulas import literal
from xlsizer.templates.layout.composer import ANY_SIZE_FORMAT
from xlsizer.templates.layout.page import Area, Entry, Page
from xlsizer.templates.looks import LOOKS
from xlsizer.templates.text import Lang
from xlsizer.templates.xlsx.rectangles import rectangles
from xlsizer.templates.xlsx.styles import BORDERS, solid
from xlsizer.words import say

Changes = dict[str, Any]

_NO_LIMIT = 1e15
_SCIENTIFIC = NumberFormat(300, LOOKS["number"].padded("0.00E+00"))
_FOUR_DECIMALS = NumberFormat(302, LOOKS["number"].padded("0.0000"))
_OFF_THE_SCALE = NumberFormat(301, LOOKS["number"].padded('">9999%"'))


def add_validation(sheet: Worksheet, entry: Entry) -> None:
    item = entry.input
    if item.options:
        rule = DataValidation("list", formula1=entry.source)
        rule.showErrorMessage = item.options.strict
    elif item.auto:
        rule = DataValidation("custom", formula1=entry.source, showErrorMessage=True)
    elif item.is_number:
        rule = DataValidation("whole" if item.integer else "decimal", showErrorMessage=True)
        lowest = next((x for x in (item.above, item.minimum) if x is not None), -_NO_LIMIT)
        rule.formula1 = literal(lowest)
        if item.maximum is not None:
            rule.operator, rule.formula2 = "between", literal(item.maximum)
        else:
            rule.operator = "greaterThanOrEqual" if item.above is None else "greaterThan"
    else:
        return
    rule.allowBlank = True
    rule.error = entry.requirement
    rule.add(entry.area.relative)
    sheet.add_data_validation(rule)


def _coloured(verdict: str) -> Changes:
    ink, fill = palette.VERDICTS[verdict]
    return {"font": Font(color=f"FF{ink}"), "fill": solid(fill)}


def _add_rule(sheet: Worksheet, area: Area, formula: str, changes: Changes) -> None:
    rule = Rule("expression", dxf=DifferentialStyle(**changes), stopIfTrue=True, formula=[formula])
    sheet.conditional_formatting.add(area.relative, rule)


def _value_rules(lang: Lang) -> dict[str, list[tuple[str, Changes]]]:
    """Their formulas call the cell ``@``."""
    faded: tuple[str, Changes] = ("ISERROR(@)", {"font": Font(color="FFA9B1BA")})
    # The longest first, as one word may begin with another.
    verdicts = sorted(words.VERDICTS, key=lambda word: -len(say(word, lang)))
    coloured = [
        (f"LEFT(@,{len(say(x, lang))})={literal(say(x, lang))}", _coloured(x)) for x in verdicts
    ]
    huge = ("IF(ISNUMBER(@),ABS(@)>=1E7,FALSE)", {"numFmt": _SCIENTIFIC})
    tiny = ("IF(ISNUMBER(@),AND(ABS(@)>1E-9,ABS(@)<0.001),FALSE)", {"numFmt": _SCIENTIFIC})
    small = ("IF(ISNUMBER(@),AND(ABS(@)>=0.001,ABS(@)<0.1),FALSE)", {"numFmt": _FOUR_DECIMALS})
    overflowing = ("IF(ISNUMBER(@),@>=100,FALSE)", {"numFmt": _OFF_THE_SCALE})
    return {
        "verdict": [faded, *coloured],
        "any size": [faded, huge, tiny, small],
        "number": [faded, huge],
        "percent": [faded, overflowing],
        "text": [faded],
    }


def add_value_formats(sheet: Worksheet, page: Page, lang: Lang) -> None:
    """Colour verdicts, fade errors, keep extreme numbers legible, and rule the rows in use."""
    kinds = {ANY_SIZE_FORMAT: "any size", "0%": "percent", "General": "text"}
    # A text that runs on over several cells formats them all.
    groups: dict[tuple[str, int, int], list[Area]] = defaultdict(list)
    highlighted = {highlight.area for highlight in page.highlights}
    for cell in page.cells:
        first = cell.area.column * (cell.area.columns > 1)
        if cell.look in ("verdict", "overall"):
            groups["verdict", cell.ruled_by, first].append(cell.area)
        elif cell.look == "tile number" and cell.number_format != "0%":
            continue  # its format holds its unit
        elif cell.formula and cell.look != "working" and cell.area not in highlighted:
            groups[kinds.get(cell.number_format, "number"), cell.ruled_by, first].append(cell.area)
    rules = _value_rules(lang)
    for (kind, ruled_by, first), areas in groups.items():
        line = {"border": BORDERS["under"]} if ruled_by else {}
        for area in rectangles(areas):
            corner = "$" * bool(first) + Area(area.row, area.column).relative
            for formula, changes in rules[kind]:
                _add_rule(sheet, area, formula.replace("@", corner), changes | line)
            if ruled_by:
                is_used = f'IFERROR(TRIM(${get_column_letter(ruled_by)}{area.row})<>"",TRUE)'
                _add_rule(sheet, area, is_used, line)
    looks: dict[str, Changes] = {
        "bad input": _coloured("FAIL") | {"border": BORDERS["box"]},
        "input": {"fill": solid(palette.INPUT_FILL), "border": BORDERS["box"]},
        "absent": {"fill": solid("FFFFFF")},
        "unused": {"font": Font(color="FFA9B1BA", strike=True), "fill": solid("F1F3F5")},
        "example": _coloured("WARN"),
    }
    for area, when, look in page.highlights:
        _add_rule(sheet, area, when, looks[look])
