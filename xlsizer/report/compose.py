"""Make the calculation report of a workbook."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from xlsizer.catalog.locations import current_scope, project_folder
from xlsizer.conventions import LANG_PROPERTY
from xlsizer.errors import FileProblem, WrongType
from xlsizer.files import write_atomically
from xlsizer.report.assembly import assemble
from xlsizer.report.document import Grade
from xlsizer.report.pictures import read_logo
from xlsizer.report.rendering import to_html
from xlsizer.report.scope import Scope
from xlsizer.report.subject import Subject
from xlsizer.spreadsheet.saving import refuse_same_file
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx.reader import open_package, read_workbook
from xlsizer.words import join, languages, say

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
    examples: tuple[str, ...] = ()
    """The tabs that still hold their example. They count in `grade` only if there is no other."""


def make_report(
    source: str | Path | bytes,
    *,
    sheets: str | Iterable[str] = (),
    lang: str | None = None,
    logo: str | Path | bytes | None = None,
    appendix: bool = False,
) -> CalculationReport:
    """Recompute a workbook and set it out as one HTML page.

    `sheets` are tab names, or the keys of a template's sheets; by default, all that calculate.
    `lang` is for a workbook that records no language. `logo` is a PNG, JPEG or GIF picture.
    `appendix` adds the files' digests and a template's calls.
    """
    picture = None if logo is None else read_logo(logo)
    package = open_package(Path(source) if isinstance(source, str) else source)
    book = read_workbook(package)
    if book.is_frozen:
        raise package.problem(
            "this is a frozen copy, whose results cannot be recomputed; report on the original"
        )
    with project_folder(book.folder or current_scope()):
        subject = Subject(package, book, _language(book, lang))
        try:
            scope = Scope(subject, [sheets] if isinstance(sheets, str) else list(sheets))
            document = assemble(subject, scope, appendix=appendix)
        except (FileProblem, WrongType):
            raise
        except (ValueError, LookupError) as error:
            raise package.problem(f"its styles or drawings are damaged ({error})") from error
    verdict, lang = scope.verdict, subject.lang
    return CalculationReport(
        to_html(document, lang, picture),
        scope.grade,
        verdict.has_findings,
        f"{say(verdict.word, lang)}. {say(join(' ', verdict.sentences), lang)}".strip(),
        {tab.name: say(scope.standing.verdict(tab).word, lang) for tab in scope.chosen},
        tuple(tab.name for tab in scope.examples),
    )


def write_report(
    source: str | Path,
    target: str | Path,
    *,
    sheets: str | Iterable[str] = (),
    lang: str | None = None,
    logo: str | Path | bytes | None = None,
    appendix: bool = False,
) -> CalculationReport:
    """`make_report`, written in one step and never over the workbook."""
    source, target = Path(source), Path(target)
    refuse_same_file(target, source)
    if target.suffix.lower() not in _SUFFIXES:
        raise FileProblem(
            f"{target}: the name must end in .html; for a PDF, print the report from a browser."
        )
    report = make_report(source, sheets=sheets, lang=lang, logo=logo, appendix=appendix)
    write_atomically(target, report.html.encode(errors="replace"))
    return report


def _language(book: Workbook, wanted: str | None) -> str:
    if wanted and wanted not in languages():
        raise WrongType(f"lang must be {' or '.join(languages())}, not {wanted!r}.")
    own = next((lang for lang in languages() if lang == book.properties.get(LANG_PROPERTY)), None)
    if own and wanted and own != wanted:
        raise WrongType(
            f"{book.name} was made with --lang {own}, and its report is in its own words."
        )
    return own or wanted or "en"
