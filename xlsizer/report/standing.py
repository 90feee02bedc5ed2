"""The verdict that a report can vouch for, and the findings that stand against a better one."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from xlsizer.functions.cells import Cell
from xlsizer.headless.checks import CheckCell, read_checks
from xlsizer.headless.findings import Finding
from xlsizer.report import numbers, words
from xlsizer.report.document import Grade, Shown, Table, Verdict
from xlsizer.report.subject import Subject, Tab, address_of
from xlsizer.spreadsheet.addresses import Address, a1
from xlsizer.spreadsheet.labels import Labels, shown
from xlsizer.spreadsheet.outlines import stored_text
from xlsizer.templates import words as template_words

LISTED_OF_A_KIND = 8

_MILDEST_FIRST: tuple[Grade, ...] = ("NOT CHECKED", "OK", "WARN", "NOT VERIFIED", "FAIL")
_ALTERED = {"overwritten", "changed"}
_DOUBTED = {"not-verified", "circular"}
_STALE = {"stale", "catalog-changed"}
_FAILED = {"error", "check-failed"}
_LONGEST_FORMULA = 300


class Remark(NamedTuple):
    kind: str
    place: str
    detail: str


class _Outcome(NamedTuple):
    """What a sheet's own check cells say."""

    grade: Grade
    unchecked: int = 0
    is_count_exact: bool = True

    @property
    def text(self) -> str:
        if not self.unchecked or self.grade not in ("OK", "WARN"):
            return self.grade
        count = self.unchecked if self.is_count_exact else words.PARTLY
        return f"{self.grade} ({count} NOT CHECKED)"


class _Judged(NamedTuple):
    outcome: _Outcome
    sentences: list[str]
    is_stale: bool


class Standing:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._labels = Labels(subject.book)
        self._remarks: dict[str, list[Remark]] = {}

    def verdict(self, tab: Tab) -> Verdict:
        return self._worded(self._judged(tab))

    def overall(self, tabs: Sequence[Tab]) -> Verdict:
        """The worst of the sheets' verdicts. One without checks does not outweigh the others."""
        say = self._subject.say
        judged = {tab.name or say(words.WORKBOOK): self._judged(tab) for tab in tabs}
        worst = max(judged.values(), key=lambda item: _MILDEST_FIRST.index(item.outcome.grade))
        if len(judged) == 1:
            return self._worded(worst)
        grade, sentences = worst.outcome.grade, worst.sentences
        named = {name: item for name, item in judged.items() if item.outcome.grade == grade}
        if grade == "OK":
            named = {name: item for name, item in judged.items() if item.outcome.unchecked}
            sentences = [say(template_words.SOME_UNCHECKED if named else words.ALL_PASSED)]
        elif any(item.sentences != sentences for item in named.values()):
            sentences = [f"{next(iter(named))}:", *sentences]
        if named:
            sentences = [*sentences, say(words.SEE_SHEETS, sheets=", ".join(named))]
        # Counts cannot be added up: a summary sheet counts the checks of the others again.
        counts = [item.outcome.unchecked for item in judged.values() if item.outcome.unchecked]
        outcome = _Outcome(grade, max(counts, default=0), len(counts) == 1)
        return self._worded(_Judged(outcome, sentences, any(i.is_stale for i in judged.values())))

    def _judged(self, tab: Tab) -> _Judged:
        say = self._subject.say
        outcome, sentences = self._own_verdict(tab)
        kinds = {remark.kind for remark in self.remarks(tab.name)}
        if kinds & _FAILED and outcome.grade != "FAIL":
            fails = template_words.EXPLANATIONS["FAIL"]
            outcome = _Outcome("FAIL")
            sentences = [say(words.WHY_ERRORS if "error" in kinds else fails)]
        is_altered = kinds & _ALTERED or tab.name in self._reached_by_alterations
        is_unknown = tab.stem is not None and tab.name not in self._subject.differences
        reasons = [say(words.WHY_ALTERED)] * bool(is_altered)
        reasons += [say(words.WHY_UNKNOWN)] * is_unknown
        reasons += [say(words.WHY_DOUBTED)] * bool(kinds & _DOUBTED)
        if reasons and outcome.grade != "FAIL":
            stands = say(words.AS_IT_STANDS, verdict=self._translated(outcome))
            sentences = [stands] * (outcome.grade in ("OK", "WARN"))
            outcome = _Outcome("NOT VERIFIED")
        return _Judged(outcome, [*sentences, *reasons], bool(kinds & _STALE))

    def _worded(self, judged: _Judged) -> Verdict:
        say = self._subject.say
        grade, word = judged.outcome.grade, self._translated(judged.outcome)
        is_grave = grade in ("FAIL", "NOT VERIFIED")
        if judged.is_stale and not is_grave:
            grade, word = "WARN", say(words.OUT_OF_DATE, verdict=word)
        sentences = [*judged.sentences, *[say(words.WHY_STALE)] * judged.is_stale]
        return Verdict(grade, word, sentences, is_grave or judged.is_stale)

    def _translated(self, outcome: _Outcome) -> str:
        text = outcome.text
        for word in (*template_words.VERDICT_WORDS, words.NOT_VERIFIED, words.PARTLY):
            text = text.replace(word, self._subject.say(word))
        return text

    def _own_verdict(self, tab: Tab) -> tuple[_Outcome, list[str]]:
        subject = self._subject
        checks = [check for check in self._checks if check.address[0] == tab.name]
        if not checks:
            return _Outcome("NOT CHECKED"), [subject.say(words.NO_CHECKS)]
        outcome = _combined(checks)
        whole, note = map(
            tab.names.get, (f"check_{tab.stem}verdict", f"out_{tab.stem}verdict_note")
        )
        for check in checks:
            if whole and note and check.address == whole.corner:
                # A template's verdict already counts its checks, but none that the user has added.
                own = _combined([check])
                if own.grade == outcome.grade:
                    sentence = subject.shown(note.corner).text
                    return own, [sentence] * (note.corner not in subject.calculation.doubts)
                outcome = outcome._replace(unchecked=own.unchecked)
        if outcome.grade == "NOT VERIFIED":
            return outcome, []
        key = outcome.text if outcome.grade == "OK" else outcome.grade
        explanation = template_words.EXPLANATIONS.get(key, template_words.SOME_UNCHECKED)
        return outcome, [subject.say(explanation)]

    @cached_property
    def _checks(self) -> list[CheckCell]:
        return read_checks(self._subject.calculation)

    @cached_property
    def _reached_by_alterations(self) -> set[str]:
        subject = self._subject
        sources = set(subject.altered)
        for sheet, differences in subject.differences.items():
            if differences.names:
                sources.update(cell for cell in subject.book.formulas if cell[0] == sheet)
        reached = subject.calculation.dependencies.downstream(sources) if sources else ()
        return {cell[0] for cell in reached}

    def remarks(self, sheet: str) -> list[Remark]:
        if sheet not in self._remarks:
            self._remarks[sheet] = list(self._find_remarks(sheet))
        return self._remarks[sheet]

    def _find_remarks(self, sheet: str) -> Iterator[Remark]:
        subject = self._subject
        findings = [f for f in subject.findings[sheet] if f.kind in words.FINDING_KINDS]
        tab = subject.tabs.get(sheet)
        if tab and tab.stem is not None and self._says_fail(tab):
            # The sheet explains itself, and one bad input makes hundreds of errors.
            findings = [finding for finding in findings if finding.kind not in _FAILED]
        if subject.template and tab and tab.stem is None and "in_project" in tab.names:
            # The index only repeats the verdicts of the sheets, and their errors.
            findings = [finding for finding in findings if finding.kind != "error"]
        for finding in findings:
            place = self._place(address_of(finding)) if finding.cell else finding.label
            yield Remark(finding.kind, place, self._detail(finding))
        if differences := subject.differences.get(sheet):
            listed = {address_of(finding) for finding in findings if finding.kind == "overwritten"}
            for cell in sorted(differences.cells - listed):
                yield Remark("changed", self._place(cell), self._content(cell))
            for name in differences.names:
                yield Remark("changed", sheet, subject.say(words.NAME_MOVED, name=name))

    def _says_fail(self, tab: Tab) -> bool:
        area = tab.names.get(f"check_{tab.stem}verdict")
        return bool(area and str(self._subject.calculation.value(area.corner)).startswith("FAIL"))

    def _place(self, cell: Address) -> str:
        """With the label of its row, where a template gives one."""
        subject = self._subject
        first = cell[0], cell[1], 1
        label = subject.book.stored.get(first) if first not in subject.calculation.results else ""
        if subject.tabs[cell[0]].stem is None or not isinstance(label, str) or first == cell:
            label = ""
        label = label or self._labels.of(cell)
        return f"{cell[0]}!{a1(cell)}" + (f" ({label})" if label else "")

    def _detail(self, finding: Finding) -> str:
        if finding.kind in _STALE:
            stored, computed = self._value(finding.stored), self._value(finding.computed)
            return self._subject.say(words.STORED_AND_COMPUTED, stored=stored, computed=computed)
        return self._content(address_of(finding)) if finding.kind in _ALTERED else finding.reason

    def _content(self, cell: Address) -> str:
        subject = self._subject
        if cell in subject.book.formulas:
            text = stored_text(subject.book, cell)
            content = f"={text[:_LONGEST_FORMULA]}{'…' * (len(text) > _LONGEST_FORMULA)}"
        elif (value := subject.calculation.value(cell)) is not None:
            content = self._value(value)
        else:
            return subject.say(words.NOW_EMPTY)
        return subject.say(words.NOW_HOLDS, content=content)

    def _value(self, value: Cell) -> str:
        if isinstance(value, float):
            return numbers.significant(value, self._subject.lang, 11)
        return self._subject.say(words.BLANK) if value is None else shown(value)

    def table(self, sheets: Collection[str]) -> Table:
        """The findings on some sheets, the gravest first."""
        say = self._subject.say
        remarks = [remark for sheet in sheets for remark in self.remarks(sheet)]
        rows = []
        for kind, title in words.FINDING_KINDS.items():
            group = [remark for remark in remarks if remark.kind == kind]
            lines = [(place, detail) for _, place, detail in group[:LISTED_OF_A_KIND]]
            if more := len(group) - len(lines):
                lines.append((say(words.AND_MORE, count=more), ""))
            rows += [
                [
                    Shown.of(say(title), "finding"),
                    Shown.of(place, "place"),
                    Shown.of(detail, "detail"),
                ]
                for place, detail in lines
            ]
        table = Table([Shown.of(say(header)) for header in words.FINDING_HEADERS], rows)
        if any(remark.kind == "changed" for remark in remarks):
            table.caption = say(words.EDITED_OR_OLDER)
        return table


def _combined(checks: Sequence[CheckCell]) -> _Outcome:
    outcomes = {check.outcome for check in checks}
    if outcomes & {"FAIL", "ERROR", "NO VERDICT"}:
        return _Outcome("FAIL")
    gravest_first: tuple[Grade, ...] = ("NOT VERIFIED", "WARN", "OK")
    counts = (re.search(r"\((\d{1,6}) NOT CHECKED\)", str(check.value)) for check in checks)
    unchecked = sum(int(count[1]) for count in counts if count)
    unchecked += sum(check.outcome == "NOT CHECKED" for check in checks)
    return _Outcome(next((g for g in gravest_first if g in outcomes), "NOT CHECKED"), unchecked)
