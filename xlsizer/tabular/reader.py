"""From a file to tables: choose the format, find the header, and name each row's cells."""

from collections.abc import Callable
from itertools import pairwise
from pathlib import Path

from xlsizer.tabular.delimited import read_delimited
from xlsizer.tabular.grid import (
    HEADER_SEARCH_ROWS,
    MAX_CELLS,
    MAX_FILE_MB,
    Grid,
    Line,
    UnreadableError,
    UnreadableFile,
    as_text,
    too_large,
    too_many_cells,
)
from xlsizer.tabular.headers import Header, HeaderFit, HeaderRule, HeaderTest, has_figures
from xlsizer.tabular.numbers import DecimalMark, decimal_marks
from xlsizer.tabular.table import Table, TableRow, table_name
from xlsizer.tabular.workbook import read_workbook
from xlsizer.words import msg, msg_in

_ZIP_SIGNATURE = b"PK\x03\x04"
_ANY_NAMES = msg("the expected column names")
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"


def read_table(
    path: str | Path,
    is_header: HeaderTest,
    *,
    expected: str = _ANY_NAMES,
    is_text: Callable[[str], bool] | None = None,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> Table:
    """The one table in a CSV, TSV or .xlsx file. The arguments are those of `read_tables`."""
    tables = read_tables(
        path,
        is_header,
        expected=expected,
        is_text=is_text,
        sheet=sheet,
        decimal=decimal,
        encoding=encoding,
    )
    if len(tables) > 1:
        sheets = ", ".join(table.sheet for table in tables)
        why = msg("several sheets hold a table ({sheets}); name one", sheets=sheets)
        raise UnreadableFile(Path(path), why)
    return tables[0]


def read_tables(
    path: str | Path,
    is_header: HeaderTest,
    *,
    expected: str = _ANY_NAMES,
    fit: HeaderFit | None = None,
    is_text: Callable[[str], bool] | None = None,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> list[Table]:
    """The table of a text file, or of each visible sheet that has one; else `FileProblem`.

    ``is_header`` is given a row's non-empty texts, and ``expected`` says in words what it looks
    for. ``is_text`` picks out columns of codes or remarks, which prove nothing about the decimal
    mark. ``decimal`` and ``encoding`` settle what the file itself leaves open. ``fit``
    scores such texts; with it, the rows that score best together are read as one header.
    """
    path, rule = Path(path), HeaderRule(is_header, fit)
    try:
        grids = _read_grids(path, rule, sheet, encoding)
        tables = [
            _table(path, grid, header, fit, is_text, decimal)
            for grid in grids
            if (header := rule.find(grid))
        ]
        if not any(grid.lines for grid in grids):
            raise UnreadableError(msg_in("file", "it is empty"))
        if not tables:
            raise UnreadableError(
                msg(
                    "none of its first {rows} rows is a header with {expected}",
                    rows=HEADER_SEARCH_ROWS,
                    expected=expected,
                )
            )
    except UnreadableError as error:
        raise UnreadableFile(path, error.reason) from error
    return tables


def _read_grids(
    path: Path, rule: HeaderRule, sheet: str | None, encoding: str | None
) -> list[Grid]:
    limit = MAX_FILE_MB * 2**20
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise UnreadableError(error.strerror or str(error)) from error
    if len(data) > limit:
        raise UnreadableError(too_large(MAX_FILE_MB))
    if data.startswith(_OLE_SIGNATURE):
        raise UnreadableError(
            msg("it is an old .xls file or has a password; save it as plain .xlsx")
        )
    if data.startswith(_ZIP_SIGNATURE):
        return read_workbook(data, sheet)
    return [read_delimited(data, rule, encoding)]


def _table(
    path: Path,
    grid: Grid,
    found: Header,
    fit: HeaderFit | None,
    is_text: Callable[[str], bool] | None,
    decimal: DecimalMark | None,
) -> Table:
    header = found.line
    columns = _column_positions(header, fit)
    # Files joined end to end repeat their header.
    repeats = [line.cells for line in grid.lines[found.start : found.end]]
    body = [
        line
        for line in grid.lines[found.end :]
        if line.cells not in repeats and not _is_comment(line)
    ]
    if len(body) * len(columns) > MAX_CELLS:
        raise too_many_cells()
    same_width = len(body) > 1 and len({len(line.cells) for line in body}) == 1
    last_column = max(columns.values(), default=0)

    source = table_name(path, grid.sheet)
    marks: dict[str, DecimalMark | None] = dict.fromkeys(columns, decimal)
    rows = []
    filled: set[int] = set()
    texts: dict[str, set[str]] = {n: set() for n in columns if not (is_text and is_text(n))}
    for line in body:
        cells = {name: line.cells[i] if i < len(line.cells) else "" for name, i in columns.items()}
        problem = _raggedness(line, header, last_column, grid.separator, same_width)
        if not problem:
            filled.update(i for i, cell in enumerate(line.cells) if cell != "")
            for name, seen in texts.items():
                if isinstance(cell := cells[name], str):
                    seen.add(cell)
        if problem or any(cell != "" for cell in cells.values()):
            rows.append(TableRow(line.number, source, problem, cells, marks))
    # Text among a workbook's true numbers was typed or pasted cell by cell: it has no convention.
    if decimal is None and grid.separator:
        marks.update(decimal_marks(texts, grid.separator))

    notes = grid.notes + tuple(
        msg("Column {number} has no header and was left out.", number=index + 1)
        for index in sorted(filled - set(columns.values()))
    )
    above = tuple(grid.lines[: found.start])
    return Table(
        path, grid.sheet, grid.separator, header.number, (*columns,), (*rows,), notes, above
    )


def _column_positions(header: Line, fit: HeaderFit | None) -> dict[str, int]:
    positions: dict[str, int] = {}
    seen: dict[str, int] = {}
    for index, name in enumerate(map(as_text, header.cells)):
        if not name:
            continue
        if (first := seen.setdefault(name.casefold(), index)) == index:
            positions[name] = index
        elif fit and not fit([name]):
            # Printed tables have both D and d, and neither is read.
            positions[f"{name} #{index + 1}"] = index
        else:
            raise UnreadableError(
                msg(
                    "the header in row {row} has {name!r} twice, in columns {first} and {second}",
                    row=header.number,
                    name=name,
                    first=first + 1,
                    second=index + 1,
                )
            )
    return positions


def _is_comment(line: Line) -> bool:
    first = as_text(line.cells[0])
    if first != "#" and not first.startswith("# "):
        return False
    return not has_figures(line)  # "# 1" may name a row of figures


def _raggedness(
    line: Line, header: Line, last_column: int, separator: str, same_width: bool
) -> str:
    """Why the cells of a text row may not stand under their own headers; "" if they do."""
    if not separator:
        return ""
    count, needed = len(line.cells), last_column + 1
    if count < needed:
        return msg(
            "the row ends after {cells} of the header's {needed} columns.",
            cells=count,
            needed=needed,
        )
    # An unquoted 1,5 pushes the cells along, which leaves no other trace if the last was empty.
    split_number = separator == "," and any(
        as_text(left)[-1:].isdigit() and as_text(right).isdigit()
        for left, right in pairwise(line.cells if count > needed else ())
    )
    overflows = any(cell != "" for cell in line.cells[needed:])
    longer = count > len(header.cells)
    if (overflows and (longer or split_number)) or (longer and split_number and not same_width):
        hint = (
            msg("a number with a comma")
            if split_number
            else msg("text that contains {separator!r}", separator=separator)
        )
        return msg(
            "the row has {cells} cells for the header's {needed} columns; put {what} in quotes.",
            cells=count,
            needed=needed,
            what=hint,
        )
    return ""
