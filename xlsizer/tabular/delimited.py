"""Text files: their encoding, their separator and their quotes."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from xlsizer.tabular.grid import (
    HEADER_SEARCH_ROWS,
    MAX_CELLS,
    MAX_ROWS,
    Grid,
    Line,
    RawCell,
    UnreadableError,
    error_cell,
    names_in,
    tidy,
    too_many_cells,
)
from xlsizer.tabular.headers import HeaderRule
from xlsizer.words import msg

# The first wins a tie, so that 1,5 stays one cell in a file of one column.
_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n])"?[ \t;,]*(?=[\r\n]|$)', re.IGNORECASE)
# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19]")
# An error in any language (#N/A, #N/D, #DIV/0!, #VALORE!, Err:502), or a column too narrow (###).
_SPREADSHEET_ERROR = re.compile(r"#(N/[AD]|NV|[A-Z/0]+[!?]|##+)|Err:\d{3}")
_END_MARK = "\x01"


def read_delimited(data: bytes, rule: HeaderRule, encoding: str | None) -> Grid:
    text, notes = _decode(data, encoding)
    text = text.removeprefix("\ufeff").rstrip("\x1a")
    if _CONTROL_CHARACTER.search(text):
        raise UnreadableError(msg("it is neither a text table nor an .xlsx workbook"))
    if max(text.count("\n"), text.count("\r")) > MAX_ROWS:
        raise UnreadableError(msg("it has more than {most} rows; split it", most=MAX_ROWS))
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _header_width(text, each, rule))
    if text.count(separator) > MAX_CELLS:
        raise too_many_cells()
    return Grid(list(_lines(text, separator)), separator=separator, notes=notes)


def _decode(data: bytes, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    encoding = _marked_encoding(data) or encoding
    try:
        return data.decode(encoding or "utf-8"), ()
    except LookupError:
        raise UnreadableError(msg("{encoding!r} is not an encoding", encoding=encoding)) from None
    except UnicodeDecodeError:
        if encoding:
            why = msg("it is not valid {encoding}; save it as CSV UTF-8", encoding=encoding)
            raise UnreadableError(why) from None
    text = data.decode("utf-8", errors="replace")
    # Windows-1252 all but never makes a valid UTF-8 letter, so these outvote a stray byte.
    if len(text) - len(text.encode("ascii", errors="ignore")) > 2 * text.count("\ufffd"):
        return text, (msg("The file is UTF-8, but for some bytes that were read as \ufffd."),)
    note = msg("The file is not UTF-8 and was read as Windows-1252.")
    return data.decode("cp1252", errors="replace"), (note,)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark shows as a zero in every other byte.
    start = data[:400]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4:
            return encoding
    return None


def _header_width(text: str, separator: str, rule: HeaderRule) -> tuple[int, int]:
    """How well a separator fits: the names, then the cells, of the header that it gives."""
    lines: list[Line] = []
    # Quotes that only balance under another separator must not end the search.
    with suppress(UnreadableError):
        lines.extend(islice(_lines(text, separator), HEADER_SEARCH_ROWS))
    header = rule.find(Grid(lines))
    return (len(names_in(header.line)), len(header.line.cells)) if header else (0, 0)


def _lines(text: str, separator: str) -> Iterator[Line]:
    # The csv module lets an open quote swallow the rest of a file; the end mark shows when it has.
    source = chain(io.StringIO(text, newline=None), [_END_MARK])
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for fields in reader:
            if fields == [_END_MARK]:
                return
            if fields and fields[-1].endswith(_END_MARK):
                break
            cells = [_cell(field) for field in fields]
            if any(cells):
                yield Line(number, cells)
            number = reader.line_num + 1
    except csv.Error:
        raise UnreadableError(
            msg(
                "row {row} has an unclosed quote or a cell of over {most} characters",
                row=number,
                most=csv.field_size_limit(),
            )
        ) from None
    raise UnreadableError(msg("a quote opened in row {row} is never closed", row=number))


def _cell(field: str) -> RawCell:
    text = tidy(field)
    return error_cell(text) if _SPREADSHEET_ERROR.fullmatch(text) else text
