"""The results of a sweep as a CSV file or a workbook."""

import csv
import io
import re
from collections.abc import Sequence

from xlsizer.functions.cells import Cell, CellError
from xlsizer.spreadsheet.labels import plain

_LOOKS_LIKE_FORMULA = re.compile(r"(?:\A|(?<=;))(?=\s*(?:[=@]|[+-](?![\d.,]+(?: [\w/°²·]+)?\Z)))")
_MAX_COLUMN_WIDTH = 60


def to_csv(header: Sequence[str], rows: Sequence[Sequence[Cell]], separator: str = ",") -> bytes:
    """With semicolons, numbers have decimal commas, as the Excel that writes such files expects."""

    def field(value: Cell) -> str:
        text = plain(value)
        if isinstance(value, float) and separator == ";":
            return text.replace(".", ",")
        if not isinstance(value, str):
            return text
        # Excel would run it on opening the file, and in Italy splits any CSV at its semicolons.
        return _LOOKS_LIKE_FORMULA.sub("'", re.sub(r"\r\n?", "\n", text))

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=separator, lineterminator="\n")
    writer.writerows([field(value) for value in row] for row in (header, *rows))
    text = stream.getvalue()
    # Without the mark, Excel reads anything beyond ASCII in the local code page.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def to_xlsx(header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{len(rows) + 1}"
    for place, name in enumerate(header):
        texts = (row[place] for row in rows[:200] if isinstance(row[place], str))
        width = max(len(str(text)) for text in (name, "0.00000000", *texts)) + 4
        sheet.column_dimensions[get_column_letter(place + 1)].width = min(width, _MAX_COLUMN_WIDTH)

    def cell(value: Cell, font: Font | None = None) -> object:
        if not isinstance(value, str):
            return value.code if isinstance(value, CellError) else value
        text = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value))
        text.data_type = "s"  # openpyxl would take "=..." for a formula
        if font:
            text.font = font
        return text

    sheet.append([cell(name, Font(bold=True)) for name in header])
    for row in rows:
        sheet.append([cell(value) for value in row])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
