"""Turn a template into the bytes of a workbook. Its formulas have no stored values yet."""

import io
from copy import copy
from datetime import datetime
from itertools import product
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.packaging.custom import StringProperty
from openpyxl.styles import Border, Color
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.properties import CalcProperties
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.header_footer import HeaderFooterItem
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from xlsizer import __version__, conventions
from xlsizer.catalog.makers import catalog_version
from xlsizer.templates import palette, words
from xlsizer.templates.layout.index import versions
from xlsizer.templates.layout.page import Area, Cell, Page
from xlsizer.templates.layout.workbook import lay_out
from xlsizer.templates.looks import FONT, LOOKS, Look
from xlsizer.templates.model import FORMAT_VERSION, Template
from xlsizer.templates.text import Lang, subscript_runs
from xlsizer.templates.xlsx import figures, fit, rules
from xlsizer.templates.xlsx.rectangles import rectangles
from xlsizer.templates.xlsx.styles import alignment, font, named_style
from xlsizer.words import say

# One fixed date, so that the same definition gives the same file.
_DATE = (2000, 1, 1, 0, 0, 0)
# Excel recalculates a file from an older engine as it opens it, which without the add-in would
# replace the stored values with #NAME?.
_CALCULATION_ENGINE = 191029
_PX_PER_CHARACTER = 7


def render(
    template: Template,
    lang: Lang,
    shown: fit.ShownTexts | None = None,
    *,
    draft: bool = False,
    seals: str = "",
) -> bytes:
    """Write the workbook, with rows fitted to its own texts and to those in `shown`.

    A `draft` has only what a calculation reads, and is written several times faster.
    `seals` is recorded as it is: the digests that tell whether its formulas are intact.
    """
    book = Workbook()
    book.remove(book.worksheets[0])
    pages = lay_out(template, lang)
    for name in () if draft else sorted({x.look for page in pages for x in page.cells} & {*LOOKS}):
        book.add_named_style(named_style(f"xlsizer {name}", LOOKS[name]))
    formula_areas = 0
    for page in pages:
        sheet = book.create_sheet(page.tab)
        for cell in page.cells:
            _write_content(sheet, cell)
        for entry in page.entries:
            rules.add_validation(sheet, entry)
        for name, area in page.names.items():
            is_hidden = name.startswith(("ref_", "xlsizer_")) or None
            book.defined_names[name] = _defined_name(name, page, area, is_hidden)
        for area in rectangles(_filled(cell) for cell in page.cells if cell.formula):
            formula_areas += 1
            name = f"{conventions.TEMPLATE_FORMULAS_PREFIX}{formula_areas}"
            book.defined_names[name] = _defined_name(name, page, area, hidden=True)
        if not page.widths:
            sheet.sheet_state = "hidden"
            continue
        # A draft has these too, so that the engine can reuse its translation of the formulas.
        sheet.print_area = Area(1, 1, page.last_printed_row, len(page.widths)).relative
        _hide_rows(sheet, page)
        if not draft:
            _finish_sheet(sheet, page, lang, shown or {})
            _set_up_printing(sheet, say(versions(template), lang), lang)
    book.active = 1
    book.worksheets[0].sheet_view.tabSelected = False
    book.worksheets[1].sheet_view.tabSelected = True
    _describe(book, template, lang, seals)
    return _saved(book)


def _filled(cell: Cell) -> Area:
    return cell.area if cell.array else Area(cell.area.row, cell.area.column)


def _defined_name(name: str, page: Page, area: Area, hidden: bool | None = None) -> DefinedName:
    return DefinedName(name, attr_text=f"{quote_sheetname(page.tab)}!{area.address}", hidden=hidden)


def _rich(text: str, symbol: str, look: Look) -> str | CellRichText:
    """The text with its subscripts, and its symbol in italics."""
    runs = [(piece, low, look.italic) for piece, low in subscript_runs(text)]
    runs += [(piece, low, True) for piece, low in subscript_runs("  " * bool(text) + symbol)]
    if not symbol and not any(low for _, low, _ in runs):
        return text
    blocks = []
    for piece, low, italic in runs:
        lettering = InlineFont(
            FONT, b=look.bold, i=italic, color=Color(f"FF{look.colour}"), sz=look.size
        )
        lettering.vertAlign = "subscript" if low else None
        blocks.append(TextBlock(lettering, piece))
    return CellRichText(blocks)


def _write_content(sheet: Worksheet, cell: Cell) -> None:
    target = sheet.cell(cell.area.row, cell.area.column)
    if cell.array:
        target.value = ArrayFormula(cell.area.relative, f"={cell.formula}")
    elif cell.formula:
        target.value = f"={cell.formula}"
    elif isinstance(cell.value, str) or cell.symbol:
        text = str(cell.value or "")
        is_data = cell.look in ("input", "input text", "working") or not cell.subscripts
        target.value = text if is_data else _rich(text, cell.symbol, cell.appearance)
        # openpyxl would take "=..." for a formula and "#N/A" for an error.
        target.data_type = "s"
    else:
        target.value = cell.value


def _format_cell(sheet: Worksheet, cell: Cell, is_merged: bool) -> None:
    row, column, rows, columns = cell.area
    look, target = LOOKS[cell.look], sheet.cell(row, column)
    target.style = f"xlsizer {cell.look}"
    target.number_format = look.padded(cell.number_format)
    if cell.ruled_by:
        target.border = Border()
    if cell.link:
        target.hyperlink = Hyperlink("", location=f"{quote_sheetname(cell.link)}!A{cell.link_row}")
    if is_merged:
        # Not merge_cells, which works out the borders again for each cell and takes seconds.
        sheet.merged_cells.ranges.add(CellRange(cell.area.relative))
    elif columns > 1:
        target.alignment = alignment(look, runs_on=True)
    if cell.size:
        target.font = font(cell.appearance)
    for covered in product(range(row, row + rows), range(column, column + columns)):
        sheet.cell(*covered)._style = copy(target._style)  # type: ignore[union-attr]


def _hide_rows(sheet: Worksheet, page: Page) -> None:
    if page.hidden_rows:
        sheet.row_dimensions.group(page.hidden_rows[0], page.hidden_rows[-1], hidden=True)
        sheet.sheet_format.outlineLevelRow = 1  # or Excel leaves no room for the + that opens them


def _finish_sheet(sheet: Worksheet, page: Page, lang: Lang, shown: fit.ShownTexts) -> None:
    sheet.sheet_view.showGridLines = False
    for column, width in enumerate(page.widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width / _PX_PER_CHARACTER
    if page.frozen_rows:
        sheet.freeze_panes = f"A{page.frozen_rows + 1}"
        first = next((x.area for x in page.entries), Area(page.frozen_rows + 1, 1))
        selection = sheet.sheet_view.selection[0]
        selection.activeCell = selection.sqref = Area(first.row, first.column).relative
    heights = fit.row_heights(page, shown)
    for row, height in heights.items():
        sheet.row_dimensions[row].height = height
    margins, breaks = fit.pagination(page, heights)
    sheet.page_margins = PageMargins(**margins)
    for row in breaks:
        sheet.row_breaks.append(Break(row))
    for cell in page.cells:
        if cell.look != "working":
            _format_cell(sheet, cell, fit.is_merged(page, cell, shown))
    rules.add_value_formats(sheet, page, lang)
    for frame, sketch in page.pictures:
        figures.add_sketch(sheet, frame, sketch, lang)
    for frame, chart in page.charts:
        figures.add_chart(sheet, frame, chart)


def _set_up_printing(sheet: Worksheet, footer: str, lang: Lang) -> None:
    sheet.page_setup.paperSize = int(sheet.PAPERSIZE_A4)
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    footers = sheet.HeaderFooter.oddFooter = HeaderFooterItem()
    for part, text in ((footers.left, footer), (footers.right, f"&A · {say(words.PAGE, lang)}")):
        part.text, part.size, part.font, part.color = text, 8, f"{FONT},Regular", palette.MUTED


def _describe(book: Workbook, template: Template, lang: Lang, seals: str) -> None:
    book.calculation = CalcProperties(calcId=_CALCULATION_ENGINE, fullCalcOnLoad=False)
    book.properties.title = say(template.title, lang)
    book.properties.creator = "xlsizer"
    book.properties.language = lang
    book.properties.created = book.properties.modified = datetime(*_DATE)
    properties = {
        conventions.TEMPLATE_PROPERTY: template.name,
        conventions.FORMAT_VERSION_PROPERTY: FORMAT_VERSION,
        conventions.VERSION_PROPERTY: __version__,
        conventions.CATALOG_VERSION_PROPERTY: catalog_version(),
        conventions.LANG_PROPERTY: lang,
        conventions.SEALS_PROPERTY: seals,
    }
    custom = book.custom_doc_props  # type: ignore[attr-defined]
    for name, value in properties.items():
        custom.append(StringProperty(name, value))


def _saved(book: Workbook) -> bytes:
    """Save without the time of day, which `Workbook.save` and the zip format would both record."""
    draft, final = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, ZipFile(draft, "w")).save()
    with ZipFile(draft) as source, ZipFile(final, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name, _DATE), source.read(name), ZIP_DEFLATED)
    return final.getvalue()
