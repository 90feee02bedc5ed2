"""The workbook under report: computed again, verified, and held against its template."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from xlsizer.conventions import TEMPLATE_PROPERTY
from xlsizer.functions.cells import CellError
from xlsizer.headless.findings import Finding, Settings
from xlsizer.headless.seals import is_sealed, names_on
from xlsizer.headless.verify import Audit
from xlsizer.report import numbers, words
from xlsizer.report.appearance import Appearance, Appearances
from xlsizer.report.comparison import Comparison, Differences, changed_choices
from xlsizer.report.document import Shown
from xlsizer.report.watching import WatchedCalculation
from xlsizer.report.workings import Workings
from xlsizer.spreadsheet.addresses import Address, Area
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx.package import Package
from xlsizer.templates import words as template_words
from xlsizer.templates.layout.workbook import lay_out
from xlsizer.templates.model import Sheet, Template
from xlsizer.templates.registry import all_templates
from xlsizer.templates.text import LANGUAGES, Lang, Words
from xlsizer.words import say

MAX_PRINTED_CELLS = 50_000

_VERDICT_STYLES = {
    say(word, lang): f"grade-{say(word, 'en').lower().replace(' ', '-')}"
    for word in ("OK", *template_words.VERDICT_WORDS)
    for lang in LANGUAGES
}
_LAST_DATE = 2_900_000


@dataclass
class Tab:
    """One sheet of the workbook."""

    name: str
    names: dict[str, Area] = field(default_factory=dict)
    """The names of its cells, in lower case."""
    stem: str | None = None
    """On a template's sheet, what its names have after ``check_``: ``example_``, or nothing."""
    definition: Sheet | None = None
    """What this version of xlsizer has for that sheet."""


class Subject:
    def __init__(self, package: Package, book: Workbook, lang: Lang) -> None:
        self.package, self.book, self.lang = package, book, lang
        self.calculation = WatchedCalculation(book)
        self.audit = Audit(self.calculation, Settings()).report()
        self.workings = Workings(self.calculation, lang)
        name = book.properties.get(TEMPLATE_PROPERTY)
        self.template: Template | None = all_templates().get(name) if name else None
        self.tabs = {sheet: Tab(sheet, names_on(book, sheet)) for sheet in book.sheets}
        for tab in self.tabs.values():
            self._recognise(tab)
        self._appearances = Appearances(package)
        self._read: dict[str, Appearance] = {}
        self._printed_cells = 0

    def _recognise(self, tab: Tab) -> None:
        for sheet in self.template.sheets if self.template else ():
            stem = f"{sheet.key}_".lstrip("_")
            if f"check_{stem}inputs" in tab.names or f"out_{stem}verdict_note" in tab.names:
                tab.stem, tab.definition = stem, sheet
                return
        for name in tab.names:
            stem = name.removeprefix("out_").removesuffix("verdict_note")
            if name == f"out_{stem}verdict_note" and f"check_{stem}inputs" in tab.names:
                tab.stem = stem

    def say(self, text: Words, **parts: object) -> str:
        return say(text, self.lang).format(**parts) if parts else say(text, self.lang)

    def appearance(self, sheet: str) -> Appearance:
        if sheet not in self._read:
            self._read[sheet] = self._appearances.of(sheet)
        return self._read[sheet]

    @cached_property
    def differences(self) -> dict[str, Differences]:
        """By sheet, for those that are sealed or can be held against a template."""
        tabs = [tab for tab in self.tabs.values() if tab.stem is not None]
        found = {tab.name: Differences() for tab in tabs if is_sealed(self.book, tab.name)}
        if self.template:
            _, *pages = lay_out(self.template, self.lang)
            keys = [sheet.key for sheet in self.template.sheets]
            for tab in tabs:
                if tab.definition and tab.name not in found:
                    page = pages[keys.index(tab.definition.key)]
                    found[tab.name] = Comparison(self.calculation, tab.name, page).differences()
            for lists in pages[len(keys) :]:
                for cell in changed_choices(self.calculation, lists):
                    found.setdefault(cell[0], Differences()).cells.add(cell)
        return found

    @cached_property
    def findings(self) -> dict[str, list[Finding]]:
        """What `verify` finds, by sheet."""
        found = defaultdict(list)
        for finding in self.audit.findings:
            # Without a seal, verify takes an inserted row for deleted formulas.
            is_inserted = (
                finding.kind == "overwritten"
                and finding.sheet in self.differences
                and self.differences[finding.sheet] == Differences()
            )
            # `differences` names the cells of a changed sheet, and allows a user's additions.
            if not is_inserted and finding.kind != "changed":
                found[finding.sheet].append(finding)
        return found

    @cached_property
    def altered(self) -> set[Address]:
        """The cells that do not hold what the template has there."""
        findings = (finding for found in self.findings.values() for finding in found)
        overwritten = {address_of(f) for f in findings if f.kind == "overwritten"}
        return overwritten.union(*(found.cells for found in self.differences.values()))

    def shown(self, cell: Address, style: str = "") -> Shown:
        """A cell's recomputed value. A typed number keeps every digit, whatever its format."""
        self._printed_cells += 1
        if self._printed_cells > MAX_PRINTED_CELLS:
            raise self.package.problem(
                f"the report is over the limit of {MAX_PRINTED_CELLS:,} cells; choose fewer sheets"
            )
        appearance, value = self.appearance(cell[0]), self.calculation.value(cell)
        style += " altered" * (cell in self.altered)
        if cell in self.calculation.doubts:
            return Shown.of("?", f"{style} altered")
        if isinstance(value, CellError):
            return Shown.of(value.code, f"{style} error")
        if isinstance(value, bool):
            return Shown.of(self.say(words.TRUE if value else words.FALSE), style)
        if isinstance(value, float):
            number_format = appearance.number_formats.get(cell, "")
            return Shown.of(self._number(cell, value, number_format), f"{style} figure")
        text = value.strip() if value else ""
        if "verdict" in style.split():
            style += " " + next((s for w, s in _VERDICT_STYLES.items() if text.startswith(w)), "")
        if cell in appearance.runs and cell in self.calculation.constants:
            return Shown(appearance.runs[cell], style)
        return Shown.of(text, style)

    def _number(self, cell: Address, value: float, number_format: str) -> str:
        if 1 <= value < _LAST_DATE and "y" in number_format and is_date_format(number_format):
            return f"{from_excel(value, MAC_EPOCH if self.book.date_1904 else WINDOWS_EPOCH)}"[:10]
        if cell not in self.calculation.constants:
            return numbers.formatted(value, number_format, self.lang)
        sign = "%" * number_format.endswith("0%")
        return numbers.significant(value * 100 if sign else value, self.lang, 15) + sign


def address_of(finding: Finding) -> Address:
    return Area.parse(finding.sheet, finding.cell).corner
