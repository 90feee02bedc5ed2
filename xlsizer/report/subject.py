"""The workbook under report: computed again, verified, and held against its template."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from xlsizer import conventions
from xlsizer.functions.cells import CellError
from xlsizer.headless.findings import Finding, Settings
from xlsizer.headless.seals import names_on, recorded_seals
from xlsizer.headless.template_edits import is_intact
from xlsizer.headless.verify import Audit
from xlsizer.report import numbers
from xlsizer.report.appearance import Appearances
from xlsizer.report.comparison import Comparison, Differences, changed_choices
from xlsizer.report.document import Shown
from xlsizer.report.watching import WatchedCalculation
from xlsizer.report.workings import Workings
from xlsizer.spreadsheet import labels
from xlsizer.spreadsheet.addresses import Address, Area
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx.package import Package
from xlsizer.templates.layout.workbook import lay_out
from xlsizer.templates.model import FORMAT_VERSION
from xlsizer.templates.outline import Outline, read_outlines
from xlsizer.templates.registry import all_templates
from xlsizer.templates.words import PROJECT_FIELDS, VERDICTS
from xlsizer.words import say

MAX_PRINTED_CELLS = 50_000
PROJECT_NAMES = {f"in_{name}": label for name, label in PROJECT_FIELDS.items()}

_LAST_DATE = 2_900_000


@dataclass(eq=False)
class Tab:
    """One sheet of the workbook."""

    name: str
    names: dict[str, Area] = field(default_factory=dict)
    """The names of its cells, in lower case."""
    stem: str | None = None
    """On a template's sheet, what its names have after ``check_``: ``example_``, or nothing."""
    outline: Outline = field(default_factory=lambda: Outline(key=""))

    def named(self, prefix: str) -> dict[str, Area]:
        names = self.names.items()
        return {x: area for x, area in names if x.startswith(prefix) and x not in PROJECT_NAMES}


class Subject:
    def __init__(self, package: Package, book: Workbook, lang: str) -> None:
        self.package, self.book, self.lang = package, book, lang
        self.calculation = WatchedCalculation(book)
        self.audit = Audit(self.calculation, Settings()).report()
        self.workings = Workings(self.calculation, lang)
        self.appearances = Appearances(package)
        name = book.properties.get(conventions.TEMPLATE_PROPERTY)
        self.template = all_templates().get(name) if name else None
        self._stems = (
            [f"{x.key}_".lstrip("_") for x in self.template.sheets] if self.template else []
        )
        self.tabs = {sheet: Tab(sheet, names_on(book, sheet)) for sheet in book.sheets}
        outlines = read_outlines(book)
        for tab in self.tabs.values():
            tab.stem = self._stem(tab)
            if tab.stem is not None:
                tab.outline = outlines.get(tab.stem[:-1], tab.outline)
        self._printed_cells = 0

    def _stem(self, tab: Tab) -> str | None:
        """Either of two names tells a sheet of today's template, and both that of another."""
        others = (name.removeprefix("out_").removesuffix("verdict_note") for name in tab.names)
        for stem in (*self._stems, *others):
            found = tab.names.keys() & {f"check_{stem}inputs", f"out_{stem}verdict_note"}
            if len(found) >= (1 if stem in self._stems else 2):
                return stem
        return None

    def feeding(self, tab: Tab) -> list[Tab]:
        """The other sheets with inputs or results that it reads."""
        others = (x for x in self.tabs.values() if (tab.name, x.name) in self._links and x != tab)
        return [other for other in others if other.named("in_") or other.named("out_")]

    @cached_property
    def _links(self) -> set[tuple[str, str]]:
        translations = self.calculation.translations.items()
        return {(cell[0], read.area.sheet) for cell, t in translations for read in t.reads}

    @cached_property
    def differences(self) -> dict[str, Differences]:
        """By sheet, for those that have a seal or can be held against a template."""
        book, found = self.book, {}
        pages = lay_out(self.template, self.lang)[1:] if self.template else []
        is_todays = book.properties.get(conventions.FORMAT_VERSION_PROPERTY) == FORMAT_VERSION
        for tab in (tab for tab in self.tabs.values() if tab.stem is not None):
            if is_intact(book, tab.name):
                found[tab.name] = Differences()
            elif is_todays and tab.stem in self._stems:
                page = pages[self._stems.index(tab.stem)]
                found[tab.name] = Comparison(self.calculation, tab.name, page).differences()
            elif recorded_seals(book):
                found[tab.name] = Differences(are_unplaced=True)
        for lists in pages[len(self._stems) :]:
            for cell in changed_choices(self.calculation, lists):
                found.setdefault(cell[0], Differences()).cells.add(cell)
        return found

    @cached_property
    def findings(self) -> dict[str, list[Finding]]:
        """What `verify` finds, by sheet."""
        found = defaultdict(list)
        for finding in self.audit.findings:
            # Without a seal, verify takes an inserted row for deleted formulas.
            is_unchanged = self.differences.get(finding.sheet) == Differences()
            # `differences` names the cells of a changed sheet, and allows a user's additions.
            if finding.kind != "changed" and not (finding.kind == "overwritten" and is_unchanged):
                found[finding.sheet].append(finding)
        return found

    @cached_property
    def altered(self) -> set[Address]:
        """The cells that do not hold what the template has there."""
        findings = (finding for found in self.findings.values() for finding in found)
        overwritten = {address_of(f) for f in findings if f.kind == "overwritten"}
        return overwritten.union(*(found.cells for found in self.differences.values()))

    @cached_property
    def template_cells(self) -> set[Address]:
        """The formulas that the template has placed, or that stand where it had some."""
        areas = self.book.named(conventions.TEMPLATE_FORMULAS_PREFIX).values()
        return {cell for area in areas for cell in self.calculation.filled.within(area)}

    def number(self, cell: Address) -> float | None:
        value = self.calculation.value(cell)
        return value if type(value) is float and cell not in self.calculation.doubts else None

    def text(self, cell: Address) -> str:
        value = self.calculation.value(cell)
        return value.strip() if type(value) is str and cell not in self.calculation.doubts else ""

    def grade(self, cell: Address) -> str:
        """The verdict that a cell gives in English or in the report's language, if it gives one."""
        text = self.text(cell)
        return next((x for x in VERDICTS if text.startswith((x, say(x, self.lang)))), "")

    def shown(self, cell: Address, style: str = "") -> Shown:
        """A cell's recomputed value. A typed number keeps every digit, whatever its format."""
        self._printed_cells += 1
        if self._printed_cells > MAX_PRINTED_CELLS:
            raise self.package.problem(
                f"the report is over the limit of {MAX_PRINTED_CELLS:,} cells; choose fewer sheets"
            )
        appearance, value = self.appearances.of(cell[0]), self.calculation.value(cell)
        style += " altered" * (cell in self.altered)
        if cell in self.calculation.doubts:
            return Shown.of("?", f"{style} altered")
        if isinstance(value, CellError):
            return Shown.of(value.code, f"{style} error")
        if isinstance(value, bool):
            return Shown.of(labels.shown(value), style)
        if isinstance(value, float):
            number_format = appearance.number_formats.get(cell, "")
            return Shown.of(self._number(cell, value, number_format), f"{style} figure")
        text = self.text(cell)
        if "verdict" in style.split() and (grade := self.grade(cell)):
            word = grade if text == grade else text
            return Shown.of(word, f"{style} {Shown.verdict(grade, word).style}")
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
