"""Make a workbook from a template: render it, set its inputs and store its results."""

import hashlib
from collections.abc import Iterator, Mapping
from pathlib import Path

from xlsizer.catalog.locations import locations, project_folder
from xlsizer.catalog.makers import catalog_version
from xlsizer.catalog.own.store import catalog_files
from xlsizer.errors import FileProblem, WrongType
from xlsizer.headless.inputs import Assignments, input_cells
from xlsizer.headless.recalc import Recalculated, recalculate
from xlsizer.resources import checkout_root, data_dir
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.saving import save_workbook
from xlsizer.spreadsheet.xlsx.package import Package
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.model import Template
from xlsizer.templates.registry import find_template, workbook_path
from xlsizer.templates.scope import Scope
from xlsizer.templates.text import Lang
from xlsizer.words import languages

SOURCES_DIGEST = ".sources"


def workbook_from(template: Template, lang: Lang = "en", inputs: Assignments = ()) -> Recalculated:
    """The finished workbook. The same arguments give the same content on any machine."""
    from xlsizer.headless.seals import seals
    from xlsizer.templates.xlsx.writer import render

    inputs = inputs if isinstance(inputs, Mapping) else list(inputs)
    # Row heights depend on the texts that formulas give, so a draft is calculated first.
    draft = read_workbook(render(template, lang, draft=True))
    draft.name = f"The template {template.name}"
    typed = input_cells(draft, inputs)
    values = Calculation(draft, typed).results | typed
    shown = {cell: value for cell, value in values.items() if isinstance(value, str)}
    finished = render(template, lang, shown, seals=seals(draft))
    return recalculate(finished, inputs, reproducible=True)


def sources_digest() -> bytes:
    """Of what the shipped workbooks were laid out from."""
    digest = hashlib.sha256(catalog_version().encode())
    for path in sorted((Path(__file__).parents[1] / "templates").rglob("*.py"), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest().encode()


def _shipped(template: Template, lang: Lang) -> Path | None:
    """The built workbook, unless its lists lack the user's own parts or a checkout has moved on."""
    folder = data_dir("workbooks")
    path, digest = folder / workbook_path(template, lang), folder / SOURCES_DIGEST
    if not path.is_file() or find_template(template.name) is not template:
        return None
    if checkout_root() and not (digest.is_file() and digest.read_bytes() == sources_digest()):
        return None
    return None if catalog_files(locations()) else path


def write_new(
    template: Template, output: Path, lang: Lang, inputs: Assignments, *, force: bool
) -> Calculation:
    """Write the workbook, with the catalogues of the project that it goes into."""
    if lang not in languages():
        raise WrongType(f"lang must be one of {', '.join(languages())}, not {lang!r}.")
    if output.suffix.lower() != ".xlsx":
        raise FileProblem(f"{output}: the file's name must end in .xlsx.")
    if output.exists() and not force:
        raise FileProblem(f"{output} exists already; give --force to replace it.")
    with project_folder(output.absolute().parent):
        if shipped := _shipped(template, lang):
            package = Package(shipped.read_bytes(), f"The template {template.name}")
            built = recalculate(package, inputs)
        else:
            built = workbook_from(template, lang, inputs)
    save_workbook(output, built.data)
    return built.calculation


def sheet_verdicts(template: Template, calculation: Calculation) -> Iterator[tuple[str, str, str]]:
    """The tab, the verdict and its explanation for each sheet of a workbook just made."""
    for sheet in template.sheets:
        scope = Scope(template, sheet)
        verdict, note = scope.name("check", "verdict"), scope.name("out", "verdict_note")
        tab = calculation.book.names[verdict].sheet
        yield tab, str(calculation.named_value(verdict)), str(calculation.named_value(note))
