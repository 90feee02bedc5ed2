"""Reading one file of own parts. A bad row becomes a finding, and the other rows are kept."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.makers import yields_to_own
from xlsizer.catalog.own import kinds, marks
from xlsizer.catalog.own.cells import read_cell
from xlsizer.catalog.own.findings import Contents, Entry, Finding
from xlsizer.catalog.own.quantities import MOMENT, squeezed
from xlsizer.catalog.own.rows import MAX_CODE, RowReader
from xlsizer.catalog.own.settings import settings_of
from xlsizer.tabular import CellProblem, Table, TableRow, read_tables
from xlsizer.tabular.grid import UnreadableFile, too_large
from xlsizer.tabular.headers import TIER
from xlsizer.tabular.numbers import DecimalMark, readings
from xlsizer.tabular.table import table_name
from xlsizer.words import msg

MAX_PARTS = 5000
MAX_FILE_MB = 5

_LONGEST_CODE_CELL = 200
_TOTALS = ("total", "totals", "totale", "totali")


def read_catalog(path: Path) -> Contents:
    """Raises UnreadableFile if the file as a whole cannot be read."""
    with suppress(OSError):
        if path.stat().st_size > MAX_FILE_MB * 2**20:
            raise UnreadableFile(path, too_large(MAX_FILE_MB))
    tables = _tables(path)
    if sum(len(table.rows) for table in tables) > MAX_PARTS:
        raise UnreadableFile(path, msg("it has more than {most} parts; split it", most=MAX_PARTS))
    readers = [_TableReader(table) for table in tables]
    return Contents(
        tuple(entry for reader in readers for entry in reader.entries),
        tuple(problem for reader in readers for problem in reader.problems),
        tuple(warning for reader in readers for warning in reader.warnings),
    )


def _tables(path: Path, sheet: str = "", decimal: DecimalMark | None = None) -> list[Table]:
    return read_tables(
        path,
        kinds.is_header,
        expected=msg("the columns of a catalogue, such as code, C (kN) and C0 (kN)"),
        fit=kinds.fit,
        is_text=kinds.is_text,
        sheet=sheet or None,
        decimal=decimal,
    )


class _TableReader:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._place = table_name(table.path, table.sheet)
        self._kind, self._headers = kinds.kind_of(table.header)
        fields = {header.column.field for header in self._headers.values()}
        settings, faults = settings_of(table, self._kind.headings, fields)
        self.warnings = list(faults.values())
        # Without its share a block would pass as rated alike in all directions.
        self._unrated = next((faults[f] for f in faults if f.endswith(("_ratio", "_factor"))), None)
        declared = self._rows_by_declared_mark(settings.pop("decimal_mark", None))
        self._rows = RowReader(table, self._kind, self._headers, settings, declared)
        self.entries: list[Entry] = []
        self.problems: list[Finding] = []
        self.warnings += self._table_warnings({*fields, *settings})
        cells = [self._rows.written(row, "code") for row in table.rows]
        self._claims = Counter(normalise(code) for cell in set(cells) for code in _codes(cell))
        for row, cell in zip(table.rows, cells, strict=True):
            self._add(row, cell)

    def _warn(self, place: str, reason: str, column: str = "") -> None:
        self.warnings.append(Finding((self._table.path,), place, reason, column))

    def _table_warnings(self, fields: set[str]) -> Iterator[Finding]:
        notes = [(note, "") for note in self._table.notes]
        notes += [(_unread(name), name) for name in self._table.header if name not in self._headers]
        if self._kind is kinds.BLOCKS and "load_rule" not in fields:
            notes += [
                (msg("there is no column load_rule, so the most severe rule is used: sum."), "")
            ]
        return (Finding((self._table.path,), self._place, *note) for note in notes)

    def _rows_by_declared_mark(self, above: str | None) -> dict[int, TableRow]:
        """The rows as decimal_mark reads them; one filled cell speaks for the table."""
        declared: set[object] = {above}
        for name, header in self._headers.items():
            for row in self._table.rows if header.column.field == "decimal_mark" else ():
                with suppress(CellProblem):
                    declared.add(read_cell(row, name, header))
        declared.discard(None)
        if len(declared) != 1:
            return {}
        table = _tables(self._table.path, self._table.sheet, "," if "," in declared else ".")[0]
        return {row.row_number: row for row in table.rows}

    def _add(self, row: TableRow, cell: str) -> None:
        if cell.startswith("#"):
            self._warn(row.place, msg("its code starts with #, so it is not read."))
            return
        if squeezed(cell) in _TOTALS:
            self._warn(row.place, msg("it is a total and is left out."))
            return
        codes = self._codes_of(row, cell)
        for index, code in enumerate(codes):
            try:
                if fault := self._unrated:
                    raise CellProblem(fault.place, fault.column, fault.reason)
                part, remarks = self._rows.part(row, code, index, len(codes))
            except CellProblem as error:
                self._refuse(row, code, error)
                continue
            for name, why in remarks:
                self._warn(row.place, why, name)
            written = "" if index else cell
            self.entries.append(Entry(part, self._table.path, row.place, self._kind.name, written))

    def _codes_of(self, row: TableRow, cell: str) -> list[str]:
        codes, column = _codes(cell), self._rows.column("code")
        if codes != [cell] and (taken := next(filter(self._is_taken, codes), None)):
            why = msg("it is kept as written, as {code} is another part's code.", code=taken)
            self._warn(row.place, why, column)
            return [cell]
        if len(codes) == 1 and marks.has_separator(codes[0]) and _could_be_code(codes[0]):
            why = msg(
                "{code} is read as one code; if it is several, write each in full.", code=cell
            )
            self._warn(row.place, why, column)
        return codes

    def _is_taken(self, code: str) -> bool:
        """A mark may be all that tells a row from another, or from a built-in block."""
        block = builtin_blocks().get(normalise(code))
        return self._claims[normalise(code)] > 1 or bool(block and not yields_to_own(block.folder))

    def _refuse(self, row: TableRow, code: str, error: CellProblem) -> None:
        filled = list(filter(None, map(row.as_written, self._table.header)))
        is_note = filled and marks.starts_a_footnote(filled[0]) and not any(map(readings, filled))
        is_rule = not row.problem and filled and not any(map(squeezed, filled))
        if is_note or is_rule or (len(filled) == 1 and not _could_be_code(code)):
            self._warn(row.place, msg("it has no figures and is left out."))
            return
        named = (code[:MAX_CODE], self._rows.maker(row), self._kind.name)
        self.problems.append(
            Finding((self._table.path,), row.place, error.cause, error.column, *named)
        )


def _codes(cell: str) -> list[str]:
    return marks.codes_in(cell) if len(cell) <= _LONGEST_CODE_CELL else [cell]


def _unread(name: str) -> str:
    keys = map(squeezed, name.split(TIER))
    if any(key[:1] == "m" and key[2:] in ("", *MOMENT.factors) and key[1:] for key in keys):
        return msg(
            "it is unknown and is not read; makers' axes differ, so name it m_roll, m_pitch or "
            "m_yaw."
        )
    return msg("it is unknown and is not read.")


def _could_be_code(text: str) -> bool:
    """Tells an unfinished row from a subheading or a footnote."""
    return 0 < len(text) <= 20 and text.count(" ") <= 2 and any(map(str.isdigit, text))
