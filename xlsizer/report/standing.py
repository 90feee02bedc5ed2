"""The verdict that a report can vouch for, and the findings that stand against a better one."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from xlsizer.headless.checks import CheckCell, read_checks
from xlsizer.report.document import Grade, Shown, Table, Verdict
from xlsizer.report.examples import is_example
from xlsizer.report.subject import Subject, Tab, address_of
from xlsizer.spreadsheet.addresses import Address, a1
from xlsizer.spreadsheet.labels import Labels, shown
from xlsizer.spreadsheet.outlines import stored_text
from xlsizer.templates import words
from xlsizer.words import Message, msg, msg_plural, verbatim

LISTED_OF_A_KIND = 5
GRADE_WORDS: dict[str, Message] = {
    word: word for word in (*words.VERDICTS, msg("NOT VERIFIED"), msg("EXAMPLE"))
}
_AS_IT_STANDS = msg("As it stands, the sheet gives {verdict}.")

_MILDEST_FIRST: tuple[Grade, ...] = ("NOT CHECKED", "OK", "WARN", "NOT VERIFIED", "FAIL")
_KINDS = {
    "overwritten": msg("Formula overwritten"),
    "changed": msg("Differs from the template"),
    "circular": msg("Circular reference"),
    "not-verified": msg("Cannot be recomputed"),
    "error": msg("Error"),
    "check-failed": msg("Check failed"),
    "stale": msg("Stored value out of date"),
    "catalog-changed": msg("Catalogue data changed"),
    "method-corrected": msg("Method corrected"),
}
"""In the order in which they are listed. A rewording is no finding."""
_STALE = msg(
    "The file stores other values than its formulas give. This report prints the recomputed ones: "
    "recalculate the workbook and save it."
)
_CORRECTED = msg(
    "A method was corrected after the file was saved. This report prints the corrected results: "
    "review them, then recalculate the workbook and save it."
)
_OUT_OF_DATE = {"stale": _STALE, "catalog-changed": _STALE, "method-corrected": _CORRECTED}
_ALTERED = msg(
    "Formulas behind this result are overwritten or differ from the template, so no verdict can "
    "be vouched for."
)
_UNKNOWN = msg(
    "This version of xlsizer does not have the sheet's template, and cannot tell whether its "
    "formulas are intact."
)
_DOUBTED = msg("Some cells cannot be recomputed; they are printed as “?”.")
_FAILED = {"error", "check-failed"}
_LONGEST_FORMULA = 300


class Remark(NamedTuple):
    kind: str
    place: str
    detail: str


class _Judged(NamedTuple):
    grade: Grade
    sentences: list[str] = []  # noqa: RUF012
    unchecked: int = 0
    """-1 for some, where counts cannot be added: a summary counts the others' checks again."""
    out_of_date: tuple[str, ...] = ()

    @property
    def word(self) -> str:
        word = GRADE_WORDS[self.grade]
        if not self.unchecked or self.grade not in ("OK", "WARN"):
            return word
        if self.unchecked < 0:
            return msg("{verdict} (PARTLY NOT CHECKED)", verdict=word)
        return words.with_unchecked(word, self.unchecked)

    @property
    def verdict(self) -> Verdict:
        grade, word = self.grade, self.word
        is_grave = grade in ("FAIL", "NOT VERIFIED")
        if self.out_of_date and not is_grave:
            grade, word = "WARN", msg("{verdict}, FILE OUT OF DATE", verdict=word)
        sentences = [*self.sentences, *dict.fromkeys(self.out_of_date)]
        return Verdict(grade, word, sentences, is_grave or bool(self.out_of_date))


def and_more(count: int) -> str:
    return msg_plural("and {count:,} more", "and {count:,} more", count)


class Standing:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._labels = Labels(subject.book)
        self._remarks: dict[str, list[Remark]] = {}
        self.checks = read_checks(subject.calculation)

    def verdict(self, tab: Tab) -> Verdict:
        return self._judged(tab).verdict

    def word(self, tab: Tab) -> str:
        """Its verdict, whether or not the file is out of date."""
        return self._judged(tab).word

    def is_vouched_for(self, tab: Tab) -> bool:
        """Whether an OK of one of its checks may be repeated on the first page."""
        is_in_doubt = {_ALTERED, _UNKNOWN, _DOUBTED}.intersection(self._judged(tab).sentences)
        return not is_in_doubt and not self.is_example(tab)

    def is_grave(self, tab: Tab) -> bool:
        return self._judged(tab).grade in ("FAIL", "NOT VERIFIED")

    def is_example(self, tab: Tab) -> bool:
        """A sheet that fails or was altered is never passed over as one."""
        return tab.stem is not None and not self.is_grave(tab) and is_example(self._subject, tab)

    def overall(self, tabs: Sequence[Tab], others: Sequence[Tab]) -> Verdict:
        """The worst verdict of `tabs`, in which one without checks does not outweigh the others.

        Of the `others` it only counts that they are out of date.
        """
        judged = {tab.name or msg("Workbook"): self._judged(tab) for tab in tabs}
        every = (*judged.values(), *map(self._judged, others))
        out_of_date = tuple(text for item in every for text in item.out_of_date)
        if not judged:
            sentence = msg("Nothing is filled in: these are the figures of the template's example.")
            return _Judged("EXAMPLE", [sentence], 0, out_of_date).verdict
        grade = max((item.grade for item in judged.values()), key=_MILDEST_FIRST.index)
        named = [name for name, item in judged.items() if item.grade == grade]
        named = [name for name in named if judged[name].unchecked and grade == "OK"] or named
        prefix: list[str] = [verbatim("{sheet}:", sheet=named[0])] * (len(judged) > 1)
        sentences = prefix + judged[named[0]].sentences
        counts = [item.unchecked for item in judged.values() if item.unchecked]
        return _Judged(
            grade, sentences, -1 if len(counts) > 1 else sum(counts), out_of_date
        ).verdict

    def _judged(self, tab: Tab) -> _Judged:
        judged = self._own_verdict(tab)
        kinds = {remark.kind for remark in self.remarks(tab.name)}
        if kinds & _FAILED and judged.grade != "FAIL":
            errors = msg("At least one cell gives an error.")
            judged = _Judged("FAIL", [errors if "error" in kinds else words.EXPLANATIONS["FAIL"]])
        is_altered = kinds & {"overwritten", "changed"} or tab.name in self._reached_by_alterations
        reasons: list[str] = [_ALTERED] * bool(is_altered)
        reasons += [_UNKNOWN] * (tab.stem is not None and tab.name not in self._subject.differences)
        reasons += [_DOUBTED] * bool(kinds & {"not-verified", "circular"})
        if reasons and judged.grade != "FAIL":
            stands: str = _AS_IT_STANDS.format(verdict=judged.word)
            judged = _Judged("NOT VERIFIED", [stands] * (judged.grade in ("OK", "WARN")))
        out_of_date = tuple(text for kind, text in _OUT_OF_DATE.items() if kind in kinds)
        return judged._replace(sentences=[*judged.sentences, *reasons], out_of_date=out_of_date)

    def _own_verdict(self, tab: Tab) -> _Judged:
        checks = [check for check in self.checks if check.address[0] == tab.name]
        if not checks:
            return _Judged("NOT CHECKED", [msg("This sheet checks no limit.")])
        judged = _combined(checks)
        whole, note = map(
            tab.names.get, (f"check_{tab.stem}verdict", f"out_{tab.stem}verdict_note")
        )
        for check in checks:
            if whole and note and check.address == whole.corner:
                # A template's verdict already counts its checks, but none that the user has added.
                own = _combined([check])
                if own.grade == judged.grade:
                    return own._replace(sentences=[self._subject.text(note.corner)])
                judged = judged._replace(unchecked=own.unchecked)
        if judged.grade == "NOT VERIFIED":
            return judged
        key = "" if judged.grade == "OK" and judged.unchecked else judged.grade
        return judged._replace(sentences=[words.EXPLANATIONS.get(key, words.SOME_UNCHECKED)])

    @cached_property
    def _reached_by_alterations(self) -> set[str]:
        subject = self._subject
        sources = set(subject.altered)
        for sheet, differences in subject.differences.items():
            if differences.names or differences.are_unplaced:
                sources.update(cell for cell in subject.book.formulas if cell[0] == sheet)
        reached = subject.calculation.dependencies.downstream(sources) if sources else ()
        return {cell[0] for cell in reached}

    def remarks(self, sheet: str) -> list[Remark]:
        if sheet not in self._remarks:
            self._remarks[sheet] = list(self._find_remarks(sheet))
        return self._remarks[sheet]

    def _find_remarks(self, sheet: str) -> Iterator[Remark]:
        subject, tab = self._subject, self._subject.tabs.get(sheet, Tab(sheet))
        findings = [finding for finding in subject.findings[sheet] if finding.kind in _KINDS]
        verdict = tab.names.get(f"check_{tab.stem}verdict")
        if verdict and subject.grade(verdict.corner) == "FAIL":
            # The sheet explains itself, and one bad input makes hundreds of errors.
            findings = [finding for finding in findings if finding.kind not in _FAILED]
        if subject.template and tab.stem is None and "in_project" in tab.names:
            # The index only repeats the verdicts of the sheets, and their errors.
            findings = [finding for finding in findings if finding.kind != "error"]
        for finding in findings:
            place = self._place(address_of(finding)) if finding.cell else finding.label
            yield Remark(finding.kind, place, finding.reason)
        if differences := subject.differences.get(sheet):
            listed = {address_of(finding) for finding in findings if finding.kind == "overwritten"}
            for cell in sorted(differences.cells - listed):
                yield Remark("changed", self._place(cell), self._content(cell))
            for name in differences.names:
                moved = msg("The name {name} is missing, or names other cells.", name=name)
                yield Remark("changed", sheet, moved)
            if differences.are_unplaced and not listed:
                changed = msg("Its formulas or names are not those that it was made with.")
                yield Remark("changed", sheet, changed)

    def _place(self, cell: Address) -> str:
        """With the label of its row, where a template gives one."""
        subject, first = self._subject, (cell[0], cell[1], 1)
        is_label = first != cell and first in subject.calculation.constants
        label = subject.text(first) if is_label and subject.tabs[cell[0]].stem is not None else ""
        label = label.partition("  ")[0] or self._labels.of(cell)
        return f"{cell[0]}!{a1(cell)}" + (f" ({label})" if label else "")

    def _content(self, cell: Address) -> str:
        content = shown(self._subject.calculation.value(cell))
        if cell in self._subject.book.formulas:
            text = stored_text(self._subject.book, cell)
            content = f"={text[:_LONGEST_FORMULA]}{'…' * (len(text) > _LONGEST_FORMULA)}"
        return msg("Edited, or from another release. It holds: {content}", content=content)

    def table(self, sheets: Sequence[str]) -> Table:
        """The findings on some sheets, the gravest first."""
        remarks = [remark for sheet in sheets for remark in self.remarks(sheet)]
        rows = []
        for kind, title in _KINDS.items():
            group = [remark for remark in remarks if remark.kind == kind]
            lines = [(place, detail) for _, place, detail in group[:LISTED_OF_A_KIND]]
            lines += [(and_more(len(group) - len(lines)), "")] * (len(group) > len(lines))
            rows += [
                [Shown.of(title, "finding"), Shown.of(place, "place"), Shown.of(detail, "detail")]
                for place, detail in lines
            ]
        return Table.of((msg("Finding"), msg("Cell"), msg("Detail")), rows)


def unchecked_in(verdict: object) -> int:
    """The count in a ``check_*`` cell, whose verdict is English in every language."""
    count = re.search(r"\((\d{1,6}) NOT CHECKED\)", str(verdict))
    return int(count[1]) if count else 0


def _combined(checks: Sequence[CheckCell]) -> _Judged:
    outcomes = {check.outcome for check in checks}
    if outcomes & {"FAIL", "ERROR", "NO VERDICT"}:
        return _Judged("FAIL")
    gravest_first: tuple[Grade, ...] = ("NOT VERIFIED", "WARN", "OK")
    unchecked = sum(unchecked_in(c.value) + (c.outcome == "NOT CHECKED") for c in checks)
    return _Judged(next((g for g in gravest_first if g in outcomes), "NOT CHECKED"), [], unchecked)
