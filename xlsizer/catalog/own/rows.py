"""From one row of an own catalogue to a part."""

from collections.abc import Iterator, Mapping
from math import isclose
from typing import Any

from pydantic import ValidationError

from xlsizer.catalog.own import marks
from xlsizer.catalog.own.cells import is_ambiguous, must_be, read_cell
from xlsizer.catalog.own.findings import Fault
from xlsizer.catalog.own.headings import Header
from xlsizer.catalog.own.kinds import Kind
from xlsizer.catalog.own.quantities import Quantity
from xlsizer.catalog.part_models import Part
from xlsizer.errors import Problem
from xlsizer.tabular import CellProblem, Table, TableRow
from xlsizer.tabular.numbers import readings
from xlsizer.tabular.table import AmbiguousNumber
from xlsizer.words import join, msg

MAX_CODE = 40

# One rating printed in both kN and kgf agrees only to its rounding.
_SAME_FIGURE = 0.025
_FREE_TEXT = ("title", "source", "notes")
_LISTED_UNREAD = 3
_SETTLE = msg("Or add a column decimal_mark that says comma or point.")
_RULES = {
    "greater_than": msg("greater than 0"),
    "greater_than_equal": msg("0 or more"),
    "int_from_float": msg("a whole number"),
}


class RowReader:
    """`settings` fill empty cells, and `declared` has the rows as decimal_mark reads them."""

    def __init__(
        self,
        table: Table,
        kind: Kind,
        headers: Mapping[str, Header],
        settings: Mapping[str, Any],
        declared: Mapping[int, TableRow],
    ) -> None:
        self._table, self._kind, self._headers, self._declared = table, kind, headers, declared
        self._defaults = {"maker": table.path.stem, "source": table.path.name, **settings}
        self._names: dict[str, list[str]] = {}
        for name, header in headers.items():
            self._names.setdefault(header.column.field, []).append(name)
        self._remarks: list[tuple[str, str]] = []

    def written(self, row: TableRow, field: str) -> str:
        return next(filter(None, map(row.as_written, self._names.get(field, ()))), "")

    def column(self, field: str) -> str:
        """The heading of a field. A share may have been given as a force."""
        names = self._names.get(field) or self._names.get(field.replace("_ratio", "_n"))
        return names[0] if names else field

    def maker(self, row: TableRow) -> str:
        return self.written(row, "maker") or str(self._defaults["maker"])

    def part(
        self, row: TableRow, code: str, index: int, count: int
    ) -> tuple[Part, list[tuple[str, str]]]:
        """The part for one of a row's `count` codes, and warnings by column; or CellProblem."""
        self._remarks = []
        declared = self._declared.get(row.row_number)
        for name, text in self._own_figures(row, index, count):
            row, declared = row.with_cell(name, text), declared and declared.with_cell(name, text)
        read = {field: self._field(row, declared, names) for field, names in self._names.items()}
        given = self._defaults | {field: v for field, v in read.items() if v is not None}
        given.pop("decimal_mark", None)
        if "code" in given:
            given["code"] = code
        part = self._built(row, given)
        doubted = self._doubts(row, part)
        remarks = [*self._remarks, *((self.column(field), why) for field, why in doubted)]
        return part.model_copy(update={"doubts": tuple(why for _, why in doubted)}), remarks

    def _own_figures(self, row: TableRow, index: int, count: int) -> Iterator[tuple[str, str]]:
        """The cells that hold a figure for each code, with this code's."""
        for name, header in self._headers.items() if count > 1 else ():
            text = row.as_written(name)
            if isinstance(header.column.kind, Quantity) and (each := marks.figures_in(text, count)):
                if readings(text):
                    why = msg(
                        "{text} could be one figure, or one for each code; write it without a "
                        "space, or with / between the figures.",
                        text=text,
                    )
                    raise CellProblem(row.place, name, why)
                yield name, each[index]

    def _field(self, row: TableRow, declared: TableRow | None, names: list[str]) -> Any:
        """One field may have several columns, as when some rows are in kN and some in kgf."""
        cells = ((name, self._cell(row, declared, name)) for name in names)
        values = {name: value for name, value in cells if value is not None}
        if len(set(values.values())) <= 1:
            return next(iter(values.values()), None)
        if self._headers[names[0]].column.field in _FREE_TEXT:
            return " ".join(values.values())
        low, high = min(values.values()), max(values.values())
        if isinstance(low, float) and isclose(low, high, rel_tol=_SAME_FIGURE):
            return low
        first, *others = values
        why = msg("it disagrees with column {others}.", others=", ".join(others))
        raise CellProblem(row.place, first, why)

    def _cell(self, row: TableRow, declared: TableRow | None, name: str) -> Any:
        """A cell is read as it stands if it can be, as the ² of m/s² is no footnote."""
        try:
            return self._marked_cell(row, declared, name)
        except CellProblem as error:
            text = row.as_written(name)
            if not row.problem and (bare := marks.unmarked(text[:200])) != text[:200]:
                why = msg(
                    "{text} is read as {bare}; see that its footnote allows it.",
                    text=text,
                    bare=bare,
                )
                self._remarks.append((name, why))
                return self._marked_cell(
                    row.with_cell(name, bare), declared and declared.with_cell(name, bare), name
                )
            if row.problem or self._must_be_read(self._headers[name]):
                raise
            self._remarks.append((name, join(" ", (error.cause, msg("The cell is not read.")))))
            return None

    def _must_be_read(self, header: Header) -> bool:
        """A long heading may stand over a column that its author never meant to be read."""
        field = header.column.field
        return header.is_name or field in self._kind.required or field.endswith("_n")

    def _marked_cell(self, row: TableRow, declared: TableRow | None, name: str) -> Any:
        """The cell's value, under the decimal mark that the file proves or declares."""
        header = self._headers[name]
        try:
            proved = read_cell(row, name, header)
        except AmbiguousNumber as error:
            if declared is None:
                raise CellProblem(row.place, name, join(" ", (error.cause, _SETTLE))) from None
            return read_cell(declared, name, header)
        if declared and read_cell(declared, name, header) != proved:
            why = msg(
                "{text} is ambiguous: decimal_mark and the file's other numbers disagree on what "
                "it means.",
                text=row.as_written(name),
            )
            raise CellProblem(row.place, name, why)
        return proved

    def _faults(self, given: dict[str, Any]) -> Iterator[Fault]:
        for field, wanted in self._kind.required.items():
            if field not in given:
                yield field, self._missing(field, wanted)
        if not (code := given["code"]).isprintable():
            yield "code", msg("{code!r} holds a character that cannot be typed.", code=code[:40])
        if len(code) > MAX_CODE:
            yield "code", msg("it is longer than {most} characters.", most=MAX_CODE)
        yield from self._kind.faults(given)

    def _missing(self, field: str, wanted: str) -> str:
        if field in self._names:
            return msg("it is empty; give {wanted}.", wanted=wanted)
        why = msg("the table has no such column; give {wanted}.", wanted=wanted)
        unread = [name[:40] for name in self._table.header if name not in self._headers]
        if not unread or field in ("rolling", "basis_km"):
            return why
        names = "; ".join(unread[:_LISTED_UNREAD]) + "; …" * (len(unread) > _LISTED_UNREAD)
        return join(" ", (why, msg("These headings are not understood: {names}.", names=names)))

    def _built(self, row: TableRow, given: dict[str, Any]) -> Part:
        for field, reason in self._faults(given):
            raise CellProblem(row.place, self.column(field), reason)
        try:
            return self._kind.build(given)
        except ValidationError as error:
            fault = error.errors()[0]
            name, cause = (
                self.column("_".join(map(str, fault["loc"]))),
                fault.get("ctx", {}).get("error"),
            )
            rule = _RULES.get(fault["type"], msg("a usable figure"))
            why = (
                cause.reason
                if isinstance(cause, Problem)
                else must_be(rule, row.as_written(name)[:40])
            )
            raise CellProblem(row.place, name, why) from None

    def _doubts(self, row: TableRow, part: Part) -> list[Fault]:
        """Raises where a warning is not enough."""
        for field, reason in self._kind.impossible(part):
            raise CellProblem(row.place, self.column(field), reason)
        doubted, ratings = list(self._kind.doubts(part)), self._kind.ratings
        why = next((why for field, why in doubted if field in ratings), None)
        inferred = (n for f in ratings for n in self._names.get(f, ()) if is_ambiguous(row, n))
        if why and not self._declared and (name := next(inferred, None)):
            reason = msg(
                "{text} is ambiguous, and with the file's decimal mark {why}",
                text=row.as_written(name),
                why=why,
            )
            raise CellProblem(row.place, name, reason)
        return doubted
