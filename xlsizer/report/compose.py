"""Make the calculation report of a workbook."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from xlsizer.catalog.locations import current_scope, project_folder
from xlsizer.conventions import LANG_PROPERTY
from xlsizer.errors import FileProblem, WrongType
from xlsizer.files import write_atomically
from xlsizer.report import numbers, words
from xlsizer.report.document import Block, Document, Grade, Paragraph, Section, Shown
from xlsizer.report.own_sheet import OwnSheet, has_something_to_report
from xlsizer.report.provenance import source_blocks, versions
from xlsizer.report.rendering import to_html
from xlsizer.report.standing import Standing
from xlsizer.report.subject import Subject, Tab
from xlsizer.report.template_sheet import TemplateSheet, has_template_styles
from xlsizer.spreadsheet.saving import refuse_same_file
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx.reader import open_package, read_workbook
from xlsizer.templates import words as template_words
from xlsizer.templates.text import LANGUAGES, Lang

_SUFFIXES = (".html", ".htm")


@dataclass(frozen=True)
class CalculationReport:
    html: str
    grade: Grade
    """The worst among the sheets, in English: OK, WARN, NOT CHECKED, NOT VERIFIED or FAIL."""
    has_findings: bool
    """A check fails, or the workbook is altered, out of date or not fully recomputed."""
    verdict: str
    """The verdict and its reason, as the report words them."""
    sheets: dict[str, str]
    """The verdict of each sheet in the report, by tab."""


def make_report(
    source: str | Path | bytes, *, sheets: str | Iterable[str] = (), lang: Lang | None = None
) -> CalculationReport:
    """Recompute a workbook and set it out as one HTML page.

    `sheets` are tab names, or the keys of a template's sheets; by default, all that calculate.
    `lang` is for a workbook that records no language.
    """
    package = open_package(Path(source) if isinstance(source, str) else source)
    book = read_workbook(package)
    if book.is_frozen:
        raise package.problem(
            "this is a frozen copy, whose results cannot be recomputed; report on the original"
        )
    with project_folder(book.folder or current_scope()):
        subject = Subject(package, book, _language(book, lang))
        try:
            document = _document(subject, [sheets] if isinstance(sheets, str) else list(sheets))
        except (FileProblem, WrongType):
            raise
        except (ValueError, LookupError) as error:
            raise package.problem(f"its styles or drawings are damaged ({error})") from error
    verdict = document.verdict
    return CalculationReport(
        to_html(document),
        verdict.grade,
        verdict.has_findings,
        f"{verdict.word}. {' '.join(verdict.sentences)}".strip(),
        {section.tab: section.verdict.word for section in document.sections},
    )


def write_report(
    source: str | Path,
    target: str | Path,
    *,
    sheets: str | Iterable[str] = (),
    lang: Lang | None = None,
) -> CalculationReport:
    """`make_report`, written in one step and never over the workbook."""
    source, target = Path(source), Path(target)
    refuse_same_file(target, source)
    if target.suffix.lower() not in _SUFFIXES:
        raise FileProblem(
            f"{target}: the name must end in .html; for a PDF, print the report from a browser."
        )
    report = make_report(source, sheets=sheets, lang=lang)
    write_atomically(target, report.html.encode(errors="replace"))
    return report


def _language(book: Workbook, wanted: Lang | None) -> Lang:
    if wanted and wanted not in LANGUAGES:
        raise WrongType(f"lang must be {' or '.join(LANGUAGES)}, not {wanted!r}.")
    own = next((lang for lang in LANGUAGES if lang == book.properties.get(LANG_PROPERTY)), None)
    if own and wanted and own != wanted:
        raise WrongType(
            f"{book.name} was made with --lang {own}, and its report is in its own words."
        )
    return own or wanted or "en"


def _chosen(subject: Subject, tabs: list[Tab], wanted: list[str]) -> list[Tab]:
    chosen: set[str] = set()
    for name in wanted:
        folded = name.strip().casefold()
        found = [tab for tab in tabs if tab.name.strip().casefold() == folded]
        found = found or [tab for tab in tabs if tab.stem == f"{folded.replace('-', '_')}_"]
        if not found:
            raise WrongType(
                f"{subject.book.name} has no calculation sheet {name!r}; "
                f"it has {', '.join(repr(tab.name) for tab in tabs)}."
            )
        chosen.update(tab.name for tab in found)
    return [tab for tab in tabs if tab.name in chosen or not wanted]


def _document(subject: Subject, wanted: list[str]) -> Document:
    say = subject.say
    tabs = [tab for tab in subject.tabs.values() if has_something_to_report(subject, tab)]
    if not tabs:
        raise subject.package.problem(
            "there is nothing to report: no xlsizer function is called, and no cell is named"
            " in_…, out_… or check_…"
        )
    standing = Standing(subject)
    sections = [_section(subject, standing, tab, tabs) for tab in _chosen(subject, tabs, wanted)]
    printed = [section.tab for section in sections]
    others = [name for name in subject.tabs if name not in printed and standing.remarks(name)]
    scope = []
    if left_out := [tab.name for tab in tabs if tab.name not in printed]:
        scope.append(say(words.LEFT_OUT, sheets=", ".join(left_out)))
    # A check whose cell was deleted belongs to no sheet any more.
    counted = [""] * bool(standing.remarks("")) + ([] if wanted else others)
    if wanted and others:
        scope.append(say(words.FINDINGS_LEFT_OUT, sheets=", ".join(others)))

    cells, verified = (
        numbers.significant(count, subject.lang)
        for count in (subject.audit.cells, subject.audit.verified)
    )
    verification: list[Block] = [_note(say(words.RECOMPUTED, cells=cells, verified=verified))]
    if (findings := standing.table(counted)).rows:
        verification.append(findings)
    file = Path(subject.book.name).name
    return Document(
        subject.lang,
        subject.say(subject.template.title) if subject.template else Path(file).stem,
        file,
        _project(subject),
        standing.overall([subject.tabs.get(name, Tab(name)) for name in (*printed, *counted)]),
        sections,
        scope,
        verification,
        list(versions(subject, file)),
    )


def _note(text: str, style: str = "") -> Paragraph:
    return Paragraph("note", Shown.of(text, style))


def _section(subject: Subject, standing: Standing, tab: Tab, tabs: list[Tab]) -> Section:
    verdict, own = standing.verdict(tab), OwnSheet(subject, tab)
    opening: list[Block] = []
    if has_template_styles(subject, tab):
        sheet = TemplateSheet(subject, tab, verdict)
        section = sheet.section()
        problems = (text for text in sheet.problems() if text not in verdict.sentences)
        opening += [_note(text, "alert") for text in problems]
        others = own.calls(words.OTHER_CALLS, sheet.trail.passed_over())
    else:
        section, others = own.section(verdict), []
    section.blocks += [*source_blocks(subject, tab, section.blocks), *others]

    translations = subject.calculation.translations.items()
    read = {r.area.sheet for cell, t in translations if cell[0] == tab.name for r in t.reads}
    if feeding := [other.name for other in tabs if other.name in read and other is not tab]:
        opening.append(_note(subject.say(words.READS, sheets=", ".join(feeding))))
    if (findings := standing.table([tab.name])).rows:
        opening.append(findings)
    section.blocks[:0] = opening
    return section


def _project(subject: Subject) -> list[tuple[str, str]]:
    names = {name: area for tab in subject.tabs.values() for name, area in tab.names.items()}
    return [
        (subject.say(label), subject.shown(names[f"in_{name}"].corner).text)
        for name, label in template_words.PROJECT_FIELDS.items()
        if f"in_{name}" in names
    ]
