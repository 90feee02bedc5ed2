"""Reading one file of own blocks. A bad row becomes a finding, and the other rows are kept."""

from collections.abc import Iterator
from contextlib import suppress
from math import isclose
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.own import columns
from xlsizer.catalog.own.cells import is_ambiguous, read_cell
from xlsizer.catalog.own.findings import Contents, Entry, Finding
from xlsizer.catalog.own.plausibility import RATINGS, doubts, impossible
from xlsizer.errors import FileProblem
from xlsizer.tabular import CellProblem, Table, TableRow, read_tables
from xlsizer.tabular.numbers import DecimalMark

MAX_PARTS = 5000
MAX_FILE_MB = 5

_MAX_CODE = 40
_BASES_KM = (50, 100)
# One rating printed in both kN and kgf agrees only to its rounding.
_SAME_FIGURE = 0.025
_FREE_TEXT = ("title", "source", "notes")
_WHY_REQUIRED = {
    "code": "the block's code",
    "rolling": "ball or roller",
    "basis_km": "50 or 100, the distance in km at which the maker states C",
    "c_n": "the dynamic rating C, with N, kN or kgf in the header",
    "c0_n": "the static rating C0, with N, kN or kgf in the header",
}
_SETTLE = " Or add a column decimal_mark that says comma or point."


def read_catalog(path: Path) -> Contents:
    """Raises FileProblem if the file as a whole cannot be read."""
    with suppress(OSError):
        if path.stat().st_size > MAX_FILE_MB * 2**20:
            raise FileProblem(f"Cannot read {path}: it is larger than {MAX_FILE_MB} MB; split it.")
    tables = _tables(path)
    if sum(len(table.rows) for table in tables) > MAX_PARTS:
        raise FileProblem(f"Cannot read {path}: it has more than {MAX_PARTS} parts; split it.")
    readers = [_TableReader(table) for table in tables]
    return Contents(
        tuple(entry for reader in readers for entry in reader.entries),
        tuple(problem for reader in readers for problem in reader.problems),
        tuple(warning for reader in readers for warning in reader.warnings),
    )


def _tables(path: Path, sheet: str = "", decimal: DecimalMark | None = None) -> list[Table]:
    return read_tables(
        path,
        columns.is_header,
        expected="the columns code, rolling, basis_km, C (kN) and C0 (kN)",
        is_text=columns.is_text,
        sheet=sheet or None,
        decimal=decimal,
    )


class _TableReader:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._place = table.path.name + (f", sheet {table.sheet}" if table.sheet else "")
        self._headers = columns.recognise(table.header)
        self._names: dict[str, list[str]] = {}
        for name, header in self._headers.items():
            self._names.setdefault(header.column.field, []).append(name)
        self._declared = self._rows_by_declared_mark()
        self.entries: list[Entry] = []
        self.problems: list[Finding] = []
        self.warnings = list(self._table_warnings())
        for row in table.rows:
            self._add(row)

    def _finding(self, place: str, reason: str, column: str = "") -> Finding:
        return Finding((self._table.path,), place, reason, column)

    def _table_warnings(self) -> Iterator[Finding]:
        yield from (self._finding(self._place, note) for note in self._table.notes)
        for name in self._table.header:
            if name not in self._headers:
                key = columns.squeezed(name)
                is_moment = any(
                    key[2:] == unit and key[0] == "m" for unit in ("", *columns.MOMENT.factors)
                )
                hint = "; makers' axes differ, so name it m_roll, m_pitch or m_yaw" * is_moment
                yield self._finding(self._place, f"it is unknown and is not read{hint}.", name)
        if "load_rule" not in self._names:
            reason = "there is no column load_rule, so the most severe rule is used: sum."
            yield self._finding(self._place, reason)

    def _rows_by_declared_mark(self) -> dict[int, TableRow]:
        """The rows as the decimal_mark column reads them; one filled cell speaks for the table."""
        marks = set()
        for name in self._names.get("decimal_mark", ()):
            for row in self._table.rows:
                with suppress(CellProblem):
                    marks.add(read_cell(row, name, self._headers[name]))
        marks.discard(None)
        if len(marks) != 1:
            return {}
        table = _tables(self._table.path, self._table.sheet, "," if "," in marks else ".")[0]
        return {row.row_number: row for row in table.rows}

    def _written(self, row: TableRow, field: str) -> str:
        return next(filter(None, map(row.as_written, self._names.get(field, ()))), "")

    def _column(self, field: str) -> str:
        return self._names.get(field, [field])[0]

    def _add(self, row: TableRow) -> None:
        code = self._written(row, "code")
        filled = list(filter(None, map(row.as_written, self._table.header)))
        if code.startswith("#"):
            self.warnings.append(
                self._finding(row.place, "its code starts with #, so it is not read.")
            )
            return
        maker = self._written(row, "maker") or self._table.path.stem
        try:
            block = self._block(row, maker)
            doubted = self._doubts(row, block)
        except CellProblem as error:
            if len(filled) == 1 and not _could_be_code(code):
                self.warnings.append(self._finding(row.place, "it has no figures and is left out."))
                return
            problem = self._finding(row.place, error.cause, error.column)
            self.problems.append(problem._replace(code=code[:_MAX_CODE], maker=maker))
            return
        self.warnings += (self._finding(row.place, why, self._column(f)) for f, why in doubted)
        block = block.model_copy(update={"doubts": tuple(why for _, why in doubted)})
        self.entries.append(Entry(block, self._table.path, row.place))

    def _doubts(self, row: TableRow, block: Block) -> list[tuple[str, str]]:
        """Raises where a warning is not enough."""
        for field, reason in impossible(block):
            raise CellProblem(row.place, self._column(field), reason)
        doubted = list(doubts(block))
        why = next((why for field, why in doubted if field in RATINGS), None)
        inferred = (n for f in RATINGS for n in self._names.get(f, ()) if is_ambiguous(row, n))
        if why and not self._declared and (name := next(inferred, None)):
            reason = f"{row.as_written(name)} is ambiguous, and with the file's decimal mark {why}"
            raise CellProblem(row.place, name, reason)
        return doubted

    def _cell(self, row: TableRow, name: str) -> Any:
        header, declared = self._headers[name], self._declared.get(row.row_number)
        try:
            proved = read_cell(row, name, header)
        except CellProblem as error:
            if "could mean" not in error.cause or not is_ambiguous(row, name):
                raise
            if declared is None:
                raise CellProblem(row.place, name, error.cause + _SETTLE) from None
            return read_cell(declared, name, header)
        if declared and read_cell(declared, name, header) != proved:
            reason = "decimal_mark and the file's other numbers disagree on what it means."
            raise CellProblem(row.place, name, f"{row.as_written(name)} is ambiguous: {reason}")
        return proved

    def _field(self, row: TableRow, names: list[str]) -> Any:
        """One field may have several columns, as when some rows are in kN and some in kgf."""
        values = {name: value for name in names if (value := self._cell(row, name)) is not None}
        if len(set(values.values())) <= 1:
            return next(iter(values.values()), None)
        if self._headers[names[0]].column.field in _FREE_TEXT:
            return " ".join(values.values())
        low, high = min(values.values()), max(values.values())
        if isinstance(low, float) and isclose(low, high, rel_tol=_SAME_FIGURE):
            return low
        first, *others = values
        raise CellProblem(row.place, first, f"it disagrees with column {', '.join(others)}.")

    def _block(self, row: TableRow, maker: str) -> Block:
        read = {field: self._field(row, names) for field, names in self._names.items()}
        given = {field: value for field, value in read.items() if value is not None}
        for field, reason in _faults(given, self._names):
            raise CellProblem(row.place, self._column(field), reason)
        given.pop("decimal_mark", None)
        rail = {
            field.removeprefix("rail_"): given.pop(field)
            for field in list(given)
            if field.startswith("rail")
        }
        source = given.get("source", self._table.path.name)
        defaults = {"maker": maker, "load_rule": "sum", "source": source}
        try:
            return Block.model_validate(defaults | given | {"rail": rail | {"source": source}})
        except ValidationError as error:
            fault = error.errors()[0]
            name = self._column("_".join(map(str, fault["loc"])))
            rule = "a whole number" if fault["type"].startswith("int") else ""
            rule = rule or fault["msg"].removeprefix("Input should be ")
            reason = f"it must be {rule}, not {row.as_written(name)[:40]}."
            raise CellProblem(row.place, name, reason) from None


def _could_be_code(text: str) -> bool:
    """Tells an unfinished row from a subheading or a footnote."""
    return 0 < len(text) <= 20 and text.count(" ") <= 2 and any(map(str.isdigit, text))


def _faults(given: dict[str, Any], present: dict[str, list[str]]) -> Iterator[tuple[str, str]]:
    for field in columns.REQUIRED:
        if field not in given:
            state = "it is empty" if field in present else "the table has no such column"
            yield field, f"{state}; give {_WHY_REQUIRED[field]}."
    code = given["code"]
    if not code.isprintable():
        yield "code", f"{code[:40]!r} holds a character that cannot be typed."
    if not code[0].isalpha():
        yield "code", f"{code[:40]} must start with a letter, or LIFE_KM would read it as a rating."
    if len(code) > _MAX_CODE:
        yield "code", f"it is longer than {_MAX_CODE} characters."
    if given["basis_km"] not in _BASES_KM:
        yield "basis_km", f"it must be 50 or 100, not {given['basis_km']:g}."
