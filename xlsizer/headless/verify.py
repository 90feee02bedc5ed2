"""Compute a workbook again, and find where it no longer tells the truth."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from xlsizer import conventions
from xlsizer.errors import FileProblem
from xlsizer.functions.cells import Cell
from xlsizer.headless.checks import band_reason, read_checks, rows_not_ok
from xlsizer.headless.differences import causes, differing_cells
from xlsizer.headless.findings import Finding, Kind, Report, Settings
from xlsizer.headless.template_edits import template_edits
from xlsizer.spreadsheet.addresses import Address, Area, a1, full_name
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.engine.values import error_code
from xlsizer.spreadsheet.labels import Labels, shown
from xlsizer.spreadsheet.tracing import Cause, ErrorTracer
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.words import join, msg, msg_plural, verbatim


def verify(source: Path | bytes, settings: Settings | None = None) -> Report:
    """A file that cannot be read gives a report too, which says why."""
    try:
        calculation = Calculation(read_workbook(source))
    except FileProblem as problem:
        return Report(str(source) if isinstance(source, Path) else "workbook", problem=str(problem))
    return Audit(calculation, settings or Settings()).report()


class Audit:
    def __init__(self, calculation: Calculation, settings: Settings) -> None:
        self.calculation = calculation
        self.book = calculation.book
        self.settings = settings
        self.labels = Labels(self.book)
        self.tracer = ErrorTracer(calculation)
        self._inputs: dict[Cause, list[Address]] = {}

    def report(self) -> Report:
        differing = differing_cells(self.calculation, self.settings)
        findings = [
            *self.results(),
            *self._edits(),
            *self._stored_values(differing),
            *self.doubts(),
        ]
        results = self.calculation.results
        verified = len(results) - len(results.keys() & {*differing, *self.calculation.doubts})
        return Report(self.book.name, findings, len(results), verified)

    def results(self) -> list[Finding]:
        """What is wrong with the computed values themselves: errors and checks."""
        return [*self._errors(), *self._checks()]

    def _finding(
        self,
        kind: Kind,
        cell: Address,
        reason: str,
        origin: Address | None = None,
        inputs: tuple[str, ...] = (),
    ) -> Finding:
        return Finding(
            kind,
            self.settings.severity(kind),
            cell[0],
            a1(cell),
            self.labels.of(cell),
            reason,
            self.book.stored.get(cell),
            None if cell in self.calculation.doubts else self.calculation.value(cell),
            full_name(origin) if origin else "",
            inputs,
        )

    def _errors(self) -> Iterator[Finding]:
        calculation = self.calculation
        errors = (calculation.errors | calculation.typed_errors) - calculation.doubts.keys()
        causes = {cell: self.tracer.cause(cell) for cell in sorted(errors, key=self.book.position)}
        spreading = {cause.origin for cell, cause in causes.items() if cause.origin != cell}
        # Where an error starts comes before the cells that only pass it on.
        for cell, cause in sorted(causes.items(), key=lambda item: item[1].origin != item[0]):
            if cell in spreading or cause.origin != cell or not self._is_chart_gap(cell):
                if cause not in self._inputs:
                    self._inputs[cause] = self.tracer.inputs(cause)
                inputs = tuple(map(full_name, self._inputs[cause]))
                yield self._finding(
                    "error", cell, self._explained(cell, cause), cause.origin, inputs
                )

    def _is_chart_gap(self, cell: Address) -> bool:
        """``IF(..., NA())`` is how a sheet leaves a point out of a chart."""
        translation = self.calculation.translations.get(cell)
        return (
            translation is not None
            and translation.calls >= {"IF", "NA"}
            and error_code(self.calculation.value(cell)) == "#N/A"
            and cell not in self.calculation.callbacks.failures
            and not any(map(Area.at(cell).overlaps, self._named_results))
        )

    @cached_property
    def _named_results(self) -> list[Area]:
        prefixes = (conventions.OUTPUT_PREFIX, conventions.CHECK_PREFIX)
        return [area for prefix in prefixes for area in self.book.named(prefix).values()]

    def _explained(self, cell: Address, cause: Cause) -> str:
        text = error_code(self.calculation.value(cell))
        if cause.origin != cell:
            text = msg("{error} from {cell}", error=text, cell=self.labels.place(cause.origin))
        text = join(": ", [text, cause.reason])
        inputs = [
            join(" = ", [self.labels.place(other), shown(self.calculation.value(other))])
            for other in self._inputs[cause]
            if other != cause.origin
        ]
        cells = join(", ", inputs)
        listed = msg_plural("Input: {cells}.", "Inputs: {cells}.", len(inputs), cells=cells)
        return join(" ", [text, listed]) if inputs else text

    def _checks(self) -> Iterator[Finding]:
        for name, cell, value, outcome in read_checks(self.calculation):
            if outcome in ("FAIL", "ERROR"):
                yield self._finding("check-failed", cell, self._verdict(name, value))
            elif outcome == "NO VERDICT":
                reason = msg(
                    "{name} is {value}, not OK, WARN, FAIL, NOT CHECKED, TRUE or FALSE.",
                    name=name,
                    value=shown(value),
                )
                yield self._finding("check-failed", cell, reason)
            elif outcome != "NOT VERIFIED" and (outcome != "OK" or "NOT CHECKED" in str(value)):
                yield self._finding("check-note", cell, self._verdict(name, value))
        located = {name.rpartition("!")[2] for name in self.book.names}
        for name, _, text in self.book.defined_names:
            if name.lower().startswith(conventions.CHECK_PREFIX) and name not in located:
                reason = msg(
                    "{name} does not name a cell but {text}, so nothing is checked.",
                    name=name,
                    text=text,
                )
                yield Finding("check-failed", "failure", "", "", name, reason)

    def _verdict(self, name: str, value: Cell) -> str:
        verdict = msg("{name} is {value}.", name=name, value=shown(value))
        return join(
            " ",
            [verdict, rows_not_ok(self.calculation, name) or band_reason(self.calculation, name)],
        )

    def _edits(self) -> Iterator[Finding]:
        edits = template_edits(self.calculation)
        for cell, fate in edits.overwritten.items():
            yield self._finding(
                "overwritten", cell, msg("The template's formula is {fate}.", fate=fate)
            )
        for sheet in edits.changed_sheets:
            reason = msg("Its formulas or names are not those that it was made with.")
            yield Finding("changed", self.settings.severity("changed"), sheet, "", "", reason)

    def _stored_values(self, differing: set[Address]) -> Iterator[Finding]:
        found = causes(self.calculation, differing, self.settings)
        moved = self._moved_spill_cells()
        for cell in sorted(differing, key=self.book.position):
            stored, computed = self.book.stored.get(cell), self.calculation.value(cell)
            kind, why = found[cell]
            if stored is None and cell not in moved and kind == "stale":
                reason = msg("No value is stored; computed {computed}.", computed=shown(computed))
                yield self._finding("no-stored-value", cell, reason)
                continue
            if error_code(stored) == "#NAME?":
                kind, why = "stale", msg("saved without the add-in")
            both = msg("Stored {old}, computed {new}", old=shown(stored), new=shown(computed))
            yield self._finding(kind, cell, verbatim("{text}.", text=join(": ", [both, why])))

    def _moved_spill_cells(self) -> set[Address]:
        """Cells that a spill with a stored result has grown into."""
        return {
            cell
            for anchor, area in self.calculation.arrays.items()
            if area != self.book.formulas[anchor].area and anchor in self.book.stored
            for cell in area.cells()
        }

    def doubts(self) -> Iterator[Finding]:
        doubts = self.calculation.doubts
        circular = set() if self.book.iterates else set(self.calculation.circular)
        cells = sorted(doubts, key=lambda c: (doubts[c].origin != c, self.book.position(c)))
        for cell in cells:
            origin, reason = doubts[cell]
            if origin != cell:
                reason = msg(
                    "It depends on {cell}. {why}", cell=self.labels.place(origin), why=reason
                )
            yield self._finding(
                "circular" if cell in circular else "not-verified", cell, reason, origin
            )
        if self.book.is_frozen:
            reason = msg(
                "This is a frozen copy: the results of xlsizer's functions are plain values."
            )
            yield Finding(
                "not-verified", self.settings.severity("not-verified"), "", "", "", reason
            )
