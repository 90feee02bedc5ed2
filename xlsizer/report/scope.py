"""Which sheets a report prints, which of them count, and the verdict that follows."""

from dataclasses import replace

from xlsizer.errors import WrongType
from xlsizer.report.document import Block, Verdict, note
from xlsizer.report.own_sheet import has_something_to_report
from xlsizer.report.standing import GRADE_WORDS, Standing
from xlsizer.report.subject import Subject, Tab
from xlsizer.templates import words
from xlsizer.words import msg

_ON_EXAMPLES = msg("Values are taken from sheets that still hold their example: {sheets}.")
_FINDINGS = msg("Verification has findings on sheets that are not in this report: {sheets}.")
_EXAMPLES = msg("Left out, as they still hold their example: {sheets}.")
_LEFT_OUT = msg("Sheets not in this report: {sheets}.")
_AIDS = msg("Further sheets, printed only in the appendix: {sheets}.")


def names(tabs: list[Tab]) -> str:
    return ", ".join(tab.name for tab in tabs)


def _chosen(subject: Subject, tabs: list[Tab], wanted: list[str]) -> list[Tab]:
    chosen: list[Tab] = []
    for name in wanted:
        folded = name.strip().casefold()
        found = [tab for tab in tabs if tab.name.strip().casefold() == folded]
        found = found or [tab for tab in tabs if tab.stem == f"{folded.replace('-', '_')}_"]
        if not found:
            raise WrongType(
                f"{subject.book.name} has no calculation sheet {name!r}; "
                f"it has {', '.join(repr(tab.name) for tab in tabs)}."
            )
        chosen += found
    return [tab for tab in tabs if tab in chosen or not wanted]


class Scope:
    def __init__(self, subject: Subject, wanted: list[str]) -> None:
        self._subject, self.standing = subject, (standing := Standing(subject))
        self._tabs = [tab for tab in subject.tabs.values() if has_something_to_report(subject, tab)]
        if not self._tabs:
            raise subject.package.problem(
                "there is nothing to report: no xlsizer function is called, and no cell is named"
                " in_…, out_… or check_…"
            )
        self.chosen = _chosen(subject, self._tabs, wanted)
        self.examples = [tab for tab in self.chosen if standing.is_example(tab)]
        filled = [tab for tab in self.chosen if tab not in self.examples]
        read = [x for x in self._tabs if any(x in subject.feeding(tab) for tab in filled)]
        listed = [x for x in self.chosen if wanted or not filled or x in filled + read]
        self.aids = [tab for tab in listed if not wanted and self._is_aid(tab)]
        self.printed = [tab for tab in listed if tab not in self.aids]
        # A check whose cell was deleted belongs to no sheet any more.
        others = [tab for tab in (Tab(""), *subject.tabs.values()) if tab not in self.chosen]
        others = [tab for tab in others if standing.remarks(tab.name)]
        self._uncounted = [tab for tab in others if wanted and tab.name]
        others = [tab for tab in others if tab not in self._uncounted]
        self.unprinted = [tab.name for tab in self.chosen + others if tab not in self.printed]

        counted = [tab for tab in filled if tab not in self.aids]
        counted += filter(standing.is_grave, others)
        self.verdict = standing.overall(counted, self.chosen + others)
        self.grade = standing.overall(counted or self.printed, self.chosen + others).grade
        if borrowed := [tab for tab in read if standing.is_example(tab)]:
            self.verdict.sentences.append(_ON_EXAMPLES.format(sheets=names(borrowed)))
            if self.grade in ("OK", "WARN"):
                word = msg("{verdict}, PARTLY AN EXAMPLE", verdict=self.verdict.word)
                self.verdict = replace(self.verdict, grade="WARN", word=word)

    def _is_aid(self, tab: Tab) -> bool:
        """As a selection: it only follows from another sheet, and adds nothing to its verdict."""
        subject, outline = self._subject, tab.outline
        mark = tab.names.get(f"ref_{tab.stem}untouched")
        feeding = [other for other in subject.feeding(tab) if other.outline.duty]
        fails_too = any(self.standing.verdict(other).grade == "FAIL" for other in feeding)
        return (
            bool(feeding and mark and subject.calculation.value(mark.corner) is True)
            and not (outline.duty or outline.parts)
            and self.standing.word(tab) in ("OK", "NOT CHECKED", "FAIL" * fails_too)
        )

    def verdict_of(self, tab: Tab) -> Verdict:
        verdict = self.standing.verdict(tab)
        if tab not in self.examples:
            return verdict
        gives = msg("The example gives {verdict}.", verdict=verdict.word)
        return Verdict("EXAMPLE", GRADE_WORDS["EXAMPLE"], [words.UNTOUCHED, gives])

    def notes(self) -> list[Block]:
        """What the report leaves out."""
        found = {
            _FINDINGS: self._uncounted,
            _EXAMPLES: [tab for tab in self.examples if tab not in self.printed + self.aids],
            _AIDS: self.aids,
            _LEFT_OUT: [tab for tab in self._tabs if tab not in self.chosen],
        }
        return [
            note(text.format(sheets=names(tabs)), "alert" * (text is _FINDINGS))
            for text, tabs in found.items()
            if tabs
        ]
