"""Data validation, and formats that follow a cell's value."""

from collections.abc import Iterable, Sequence

from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from xlsizer.templates import palette, words
from xlsizer.templates.formulas import literal
from xlsizer.templates.layout.composer import ANY_SIZE_FORMAT
from xlsizer.templates.layout.page import Area, Cell, Entry, Page
from xlsizer.templates.text import Lang
from xlsizer.templates.xlsx.looks import LOOKS, solid
from xlsizer.templates.xlsx.rectangles import rectangles
from xlsizer.words import say

_NO_LIMIT = 1e15
_SCIENTIFIC = NumberFormat(300, LOOKS["number"].padded("0.00E+00"))
_FOUR_DECIMALS = NumberFormat(302, LOOKS["number"].padded("0.0000"))
_OFF_THE_SCALE = NumberFormat(301, LOOKS["number"].padded('">9999%"'))


def add_validation(sheet: Worksheet, entry: Entry) -> None:
    item = entry.input
    if item.options:
        rule = DataValidation("list", formula1=entry.list_name)
        rule.showErrorMessage = item.options.strict
    elif item.is_number and not item.auto:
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


def _format_when(
    sheet: Worksheet, cells: Iterable[Cell], rules: Sequence[tuple[str, DifferentialStyle]]
) -> None:
    """Add rules whose formulas call the cell ``@``."""
    areas = rectangles(Area(cell.area.row, cell.area.column) for cell in cells)
    for area in areas:
        corner = Area(area.row, area.column).relative
        for formula, style in rules:
            rule = Rule("expression", dxf=style, formula=[formula.replace("@", corner)])
            rule.stopIfTrue = True
            sheet.conditional_formatting.add(area.relative, rule)


def add_value_formats(sheet: Worksheet, page: Page, lang: Lang) -> None:
    """Colour verdicts, fade the errors that a bad input leaves, keep extreme numbers legible."""
    shown: dict[str, str] = {word: say(word, lang) for word in words.VERDICT_WORDS}

    def coloured(verdict: str) -> DifferentialStyle:
        ink, fill = palette.VERDICTS[verdict]
        return DifferentialStyle(font=Font(color=f"FF{ink}"), fill=solid(fill))

    faded = ("ISERROR(@)", DifferentialStyle(font=Font(color="FFA9B1BA")))
    verdicts = [faded]
    for verdict in palette.VERDICTS:
        word = shown.get(verdict, verdict)
        verdicts.append((f'LEFT(@,{len(word)})="{word}"', coloured(verdict)))
    scientific = DifferentialStyle(numFmt=_SCIENTIFIC)
    huge = ("IF(ISNUMBER(@),ABS(@)>=1E7,FALSE)", scientific)
    tiny = ("IF(ISNUMBER(@),AND(ABS(@)>1E-9,ABS(@)<0.001),FALSE)", scientific)
    four_decimals = DifferentialStyle(numFmt=_FOUR_DECIMALS)
    small = ("IF(ISNUMBER(@),AND(ABS(@)>=0.001,ABS(@)<0.1),FALSE)", four_decimals)
    overflowing = ("IF(ISNUMBER(@),@>=100,FALSE)", DifferentialStyle(numFmt=_OFF_THE_SCALE))

    kinds = {ANY_SIZE_FORMAT: "any size", "0%": "percent", "General": "text"}
    groups: dict[str, list[Cell]] = {kind: [] for kind in ("verdict", "number", *kinds.values())}
    for cell in page.cells:
        if cell.look in ("verdict", "overall"):
            groups["verdict"].append(cell)
        elif cell.formula and cell.look not in ("working", "message"):
            groups[kinds.get(cell.number_format, "number")].append(cell)
    _format_when(sheet, groups["verdict"], verdicts)
    _format_when(sheet, groups["any size"], [faded, huge, tiny, small])
    _format_when(sheet, groups["number"], [faded, huge])
    _format_when(sheet, groups["percent"], [faded, overflowing])
    _format_when(sheet, groups["text"], [faded])
