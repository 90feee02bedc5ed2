"""Where the numbers come from: functions, parts, their errata, and the versions of everything."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import cache
from hashlib import sha256

from xlsizer import __version__, conventions
from xlsizer.catalog.errata import Erratum
from xlsizer.catalog.guides import lookup as guides
from xlsizer.catalog.makers import catalog_version
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.part_models import PartData
from xlsizer.catalog.parts import part_data
from xlsizer.conventions import TEMPLATE_PROPERTY
from xlsizer.errors import FileProblem, SizingError
from xlsizer.report import words
from xlsizer.report.document import Block, Paragraph, Shown, Table
from xlsizer.report.own_sheet import calling_cells, named_cells
from xlsizer.report.subject import Subject, Tab
from xlsizer.templates import words as template_words
from xlsizer.templates.registry import all_templates
from xlsizer.words import Message

_MAYBE_A_CODE = re.compile(r"[^_]{2,80}")
_LISTED_PROBLEMS = 5


def source_blocks(subject: Subject, tab: Tab, printed: list[Block]) -> list[Block]:
    """What the sheet, whose blocks are `printed`, does not say itself."""
    calculation = subject.calculation
    functions = {
        function.name: _source(subject, function.source)
        for cell in calling_cells(subject, tab.name)
        for function in calculation.functions_called(cell)
    }
    parts = _parts(subject, tab)
    errata = (
        [(e.item.replace(";", ", "), e) for e in tab.definition.errata] if tab.definition else []
    )
    errata += [(part.code, erratum) for part in parts for erratum in part.errata]
    tables = [
        _table(subject, words.PART_HEADERS, [_part_row(subject, part) for part in parts]),
        _table(
            subject, template_words.ERRATUM_HEADERS, list(_new_errata(subject, errata, printed))
        ),
        _table(subject, words.FUNCTION_HEADERS, [[*item] for item in sorted(functions.items())]),
    ]
    tables[1].caption = subject.say(words.MORE_ERRATA)
    blocks: list[Block] = [table for table in tables if table.rows]
    if blocks and tab.stem is None:
        blocks.insert(0, Paragraph("heading", Shown.of(subject.say(template_words.SOURCES))))
    return blocks


def _table(subject: Subject, headers: tuple[Message, ...], rows: list[list[str]]) -> Table:
    return Table(
        [Shown.of(subject.say(header)) for header in headers],
        [[Shown.of(text, "remark") for text in row] for row in rows],
    )


def _source(subject: Subject, source: str) -> str:
    """A citation that is a whole sentence stays in English, rather than become half Italian."""
    translated = rest = source
    for phrase in words.SOURCE_PHRASES:
        translated = translated.replace(phrase, subject.say(phrase))
        rest = rest.replace(phrase, " ")
    return source if re.search("[a-z]{3}", rest) else translated


def _parts(subject: Subject, tab: Tab) -> list[PartData]:
    """Those that the sheet calculates with, and those that it gives as its result."""
    results = named_cells(tab, conventions.OUTPUT_PREFIX).values()
    chosen = (subject.calculation.value(area.corner) for area in results if area.size == 1)
    found: dict[str, PartData] = {}
    for text in (*subject.calculation.texts_passed(tab.name), *chosen):
        if isinstance(text, str) and _MAYBE_A_CODE.fullmatch(text) and not text.isalpha():
            with suppress(SizingError, FileProblem):
                part = part_data(text)
                found.setdefault(part.code, part)
    return list(found.values())


def _part_row(subject: Subject, part: PartData) -> list[str]:
    source = str(part.fields.get("source") or "")
    block = guides.look_up(part.code) if part.fields["kind"] == "block" else None
    if block and block.folder is None:
        source = " ".join([f"{subject.say(words.USER_CATALOGUE)}: {source}.", *block.doubts])
    return [part.code, str(part.fields["maker"]), source]


@cache
def _italian() -> dict[str, str]:
    return {en: it for template in all_templates().values() for en, it in template.glossary.items()}


def _new_errata(
    subject: Subject, errata: list[tuple[str, Erratum]], printed: list[Block]
) -> Iterator[list[str]]:
    glossary: dict[str, str] = {}
    if errata and subject.lang == "it":
        glossary = _italian() | dict(subject.template.glossary if subject.template else {})
    rows = (row for block in printed if isinstance(block, Table) for row in block.rows)
    # Without the marks that a sheet turns into subscripts.
    listed = {tuple(cell.text.replace("_", "") for cell in row[-2:]) for row in rows}
    items: dict[Erratum, list[str]] = {}
    for item, erratum in errata:
        items.setdefault(erratum, []).append(glossary.get(item, item))
    for erratum, names in items.items():
        english = erratum.printed, erratum.used, erratum.why
        texts = [glossary.get(text, text) for text in english]
        spellings = {tuple(x.replace("_", "") for x in both[1:]) for both in (english, texts)}
        if listed.isdisjoint(spellings):
            fields = f" ({', '.join(erratum.fields)})" if erratum.fields else ""
            yield [", ".join(dict.fromkeys(names)) + fields, *texts]


def versions(subject: Subject, file: str) -> Iterator[tuple[str, str]]:
    """Files are named without their folders, which are nobody else's business."""
    say, properties = subject.say, subject.book.properties
    yield say(words.WORKBOOK), f"{file}, SHA-256 {sha256(subject.package.data).hexdigest()}"
    yield "xlsizer", __version__
    if name := properties.get(TEMPLATE_PROPERTY):
        version = properties.get(conventions.FORMAT_VERSION_PROPERTY, "?")
        yield say(words.TEMPLATE), say(words.TEMPLATE_FORMAT, name=name, format=version)
    recorded = properties.get(conventions.CATALOG_VERSION_PROPERTY)
    yield say(words.CATALOGUE_RECORDED), recorded or say(words.NONE)
    yield say(words.CATALOGUE_USED), catalog_version()
    own = own_catalogs()
    for path in own.files:
        with suppress(OSError):  # it is then among the problems
            if path.is_file():
                digest = sha256(path.read_bytes()).hexdigest()
                yield say(words.USER_CATALOGUE), f"{path.name}, SHA-256 {digest}"
    if not own.files:
        yield say(words.USER_CATALOGUE), say(words.NONE)
    for problem in own.problems[:_LISTED_PROBLEMS]:
        yield say(words.CATALOGUE_PROBLEM), str(problem)
    if len(own.problems) > _LISTED_PROBLEMS:
        yield "", say(words.AND_MORE, count=len(own.problems) - _LISTED_PROBLEMS)
    yield say(words.MADE_ON), date.today().isoformat()
