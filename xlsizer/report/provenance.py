"""Where a report's figures come from: parts, errata, sources, calls and versions."""

import re
from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256

from xlsizer import conventions
from xlsizer.catalog.lookup import blocks as guides
from xlsizer.catalog.makers import makers
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.part_models import PartData
from xlsizer.catalog.parts import part_data
from xlsizer.errors import FileProblem, SizingError
from xlsizer.report.document import Block, Paragraph, Section, Shown, Table, heading, note
from xlsizer.report.standing import and_more
from xlsizer.report.subject import Subject, Tab
from xlsizer.spreadsheet.addresses import a1
from xlsizer.templates import words
from xlsizer.words import join, msg, say

USER_CATALOGUE = msg("User catalogue")

_MAYBE_A_CODE = re.compile(r"[^_]{2,80}")
_RATINGS = {"c_n", "c0_n", "basis_km", "m_roll_nm", "m_pitch_nm", "m_yaw_nm"}
_LISTED_PROBLEMS = 5


def find_part(text: str) -> PartData | None:
    if _MAYBE_A_CODE.fullmatch(text) and not text.isalpha():
        with suppress(SizingError, FileProblem):
            return part_data(text)
    return None


def parts_used(subject: Subject, tab: Tab) -> dict[str, PartData]:
    """Those that the sheet calculates with or gives as its result, as it spells them."""
    results = tab.named(conventions.OUTPUT_PREFIX).values()
    chosen = (subject.text(area.corner) for area in results if area.size == 1)
    found = ((x, find_part(x)) for x in (*subject.calculation.texts_passed(tab.name), *chosen))
    by_code = {part.code: (text, part) for text, part in reversed(list(found)) if part}
    return dict(reversed(by_code.values()))


def catalogue_of(part: PartData) -> str:
    """With its edition."""
    source, is_guide = (
        str(part.fields.get("source") or ""),
        part.fields["kind"] in ("block", "rail"),
    )
    block = guides.look_up(part.code) if is_guide else None
    if (block and not block.folder) or any(x.name in source for x in own_catalogs().files):
        return join(" · ", [USER_CATALOGUE, source, *(block.doubts if block else ())])
    named = (maker for maker in makers() if maker.maker == part.fields["maker"])
    own = next((maker for maker in named if (maker.kind == "guide") == is_guide), None)
    return join(", ", [own.title, own.edition]) if own else source


def _remarks(headers: tuple[str, ...], rows: list[list[str]]) -> list[Block]:
    cells = [[Shown.of(text, "remark") for text in row] for row in rows]
    return [Table.of(headers, cells)] if rows else []


def source_blocks(subject: Subject, tab: Tab, printed: list[Block]) -> list[Block]:
    """What a sheet of the user's own, or one of format 1, does not say itself."""
    calculation = subject.calculation
    tables = (block for block in printed if isinstance(block, Table))
    listed = {row[-1].text for table in tables for row in table.rows}
    used = _RATINGS.union(calculation.texts_passed(tab.name))
    errata = [
        [join(": ", [part.code, erratum.subject]), erratum.printed, erratum.used, erratum.why]
        for part in parts_used(subject, tab).values()
        for erratum in part.errata
        if listed.isdisjoint((erratum.why, say(erratum.why, subject.lang)))
        and (erratum.doubtful or used.intersection(erratum.fields) or not erratum.fields)
    ]
    blocks = _remarks(words.ERRATUM_HEADERS, errata)
    if tab.stem is None:
        cells = calculation.calling_cells(tab.name)
        sources = {f.name: f.source for cell in cells for f in calculation.functions_called(cell)}
        rows = [list(item) for item in sorted(sources.items())]
        blocks += _remarks((msg("Function used"), words.SOURCE), rows)
    return [heading(words.SOURCES), *blocks] if blocks and tab.stem is None else blocks


def catalogue_problems() -> Iterator[Block]:
    problems = own_catalogs().problems
    for problem in problems[:_LISTED_PROBLEMS]:
        yield note(join(": ", [msg("Problem in a user catalogue"), problem.message]), "alert")
    if len(problems) > _LISTED_PROBLEMS:
        yield note(and_more(len(problems) - _LISTED_PROBLEMS), "alert")


def appendix(subject: Subject, tabs: list[Tab], file: str) -> Section:
    """Files are named without their folders, which are nobody else's business."""
    recorded = subject.book.properties.get(conventions.CATALOG_VERSION_PROPERTY)
    rows = [
        [msg("Workbook"), f"{file}, SHA-256 {sha256(subject.package.data).hexdigest()}"],
        [msg("Catalogue data recorded in the file"), recorded or msg("none")],
    ]
    for path in own_catalogs().files:
        with suppress(OSError):  # it is then among the problems
            if path.is_file():
                digest = sha256(path.read_bytes()).hexdigest()
                rows.append([USER_CATALOGUE, f"{path.name}, SHA-256 {digest}"])
    blocks = _remarks((), rows)
    for tab in (tab for tab in tabs if tab.stem is not None):
        blocks.append(heading(msg("Calls on the sheet {sheet}", sheet=tab.name)))
        names = {area.corner: name for name, area in tab.named(conventions.OUTPUT_PREFIX).items()}
        for cell in subject.calculation.calling_cells(tab.name):
            for call in subject.workings.calls(cell):
                text = f"{names.get(cell, a1(cell))}: {call}"
                blocks.append(Paragraph("working", Shown.of(text)))
    return Section(Shown.of(msg("Appendix")), Shown(), blocks)
