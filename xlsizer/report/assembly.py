"""Put a report together: its first page, and the workings of each sheet after it."""

from dataclasses import replace
from datetime import date
from itertools import pairwise
from pathlib import Path

from xlsizer import __version__, conventions
from xlsizer.catalog.makers import catalog_version
from xlsizer.report import provenance
from xlsizer.report.cover import Cover, open_points
from xlsizer.report.document import (
    Block,
    Document,
    Lines,
    Plot,
    Section,
    Table,
    Verdict,
    heading,
    note,
)
from xlsizer.report.own_sheet import OwnSheet
from xlsizer.report.scope import Scope, names
from xlsizer.report.subject import PROJECT_NAMES, Subject, Tab
from xlsizer.report.template_sheet import TemplateSheet, has_template_styles, pruned
from xlsizer.templates import words
from xlsizer.words import join, msg, msg_plural

_ROWS_OF_A_PAGE, _ROWS_OF_A_DRAWING = 40, 11
_SMALLEST = 0.78
"""A full first page is set smaller, down to this share."""
_DISCLAIMER = msg(
    "These results support an engineer's judgement and do not replace it. The catalogue data is "
    "model-transcribed: confirm the ratings of the chosen parts with their maker."
)
_RECOMPUTED = msg(
    "Results are recomputed from the inputs, never read from the file: {verified:,} of {cells:,} "
    "agree with the stored value."
)


def assemble(subject: Subject, scope: Scope, *, appendix: bool) -> Document:
    printed = [Cover(subject, scope.standing, tab, _read(subject, tab)) for tab in scope.printed]
    own = [cover for cover in printed if cover.tab not in scope.examples]
    page: list[Block] = [scope.verdict]
    if len(printed) > 1:
        rows = [[*cover.in_short(), scope.verdict_of(cover.tab).shown] for cover in printed]
        page.append(Table.of((words.SHEET, msg("Part"), words.RESULTS, words.VERDICT), rows))
    page += scope.notes()
    points = open_points(own or printed)
    # The first sheet speaks for the others, if the page has room for it.
    lead = (own or printed)[0]
    details = lead.details(is_named=len(printed) > 1)
    has_room = len(printed) == 1 or _rows([*page, *details, *points]) * _SMALLEST <= _ROWS_OF_A_PAGE
    page += details * has_room + points
    if len(printed) == 1 and lead.tab.outline.sections:
        page += _moved_to_the_front(lead.section, page)
    sections = [
        _section(subject, scope, cover, is_lead=has_room and cover is lead) for cover in printed
    ]
    closing = [scope.standing.table(scope.unprinted), *provenance.catalogue_problems()]
    sections[-1].blocks += pruned([heading(msg("Verification of the workbook")), *closing])

    file = Path(subject.book.name).name
    cells = {name: area for tab in subject.tabs.values() for name, area in tab.names.items()}
    given = {
        name: subject.shown(cells[name].corner).text for name in PROJECT_NAMES if name in cells
    }
    author = given.pop("in_author", "")
    title = subject.template.title if subject.template else Path(file).stem
    aids = [_read(subject, tab) for tab in scope.aids if appendix]
    return Document(
        sections[0].title.text if len(printed) == 1 and subject.template else title,
        [*((PROJECT_NAMES[name], text) for name, text in given.items()), (msg("Workbook"), file)],
        page,
        max(min(_ROWS_OF_A_PAGE / _rows(page), 1), _SMALLEST),
        [(PROJECT_NAMES["in_author"], author), (msg("Checked by"), ""), (msg("Approved by"), "")],
        _small_print(subject),
        sections,
        [provenance.appendix(subject, scope.printed, file), *aids] if appendix else [],
        join(" · ", (text[:50] for text in (*given.values(), file))),
    )


def _read(subject: Subject, tab: Tab) -> Section:
    own, is_styled = OwnSheet(subject, tab), has_template_styles(subject, tab)
    section = TemplateSheet(subject, tab).section() if is_styled else own.section()
    if not tab.outline.sections:
        section.blocks += provenance.source_blocks(subject, tab, section.blocks)
    if is_styled:
        added = set(subject.calculation.calling_cells(tab.name)) - subject.template_cells
        section.blocks += own.calls(msg("Other calculations on this sheet"), sorted(added))
    return section


def _rows(blocks: list[Block]) -> float:
    """About how many rows of a table they take. Charts stand beside a table, or in pairs."""
    rows = 0.0
    for before, block in pairwise([None, *blocks]):
        if isinstance(block, Table):
            texts = (sum(len(cell.text) + 3 for cell in row) for row in block.rows)
            rows += 1.5 + sum(1 + 0.8 * (letters // 115) for letters in texts)
        elif isinstance(block, Lines):
            rows += len(block.lines) / 2
        elif isinstance(block, Plot):
            rows += max(block.height / 18 + 1 - _rows([before] if before else []), 0)
        else:
            rows += 3 if isinstance(block, Verdict) else 1.4
    return rows


def _moved_to_the_front(section: Section, page: list[Block]) -> list[Block]:
    """Take out of the workings what the first page has, and the drawings that it has room for."""
    shown = {line.cell for block in page if isinstance(block, Lines) for line in block.lines}
    drawings = [x for x in section.blocks if isinstance(x, Plot) and x.is_drawing][:2]
    drawings *= _rows(page) + _ROWS_OF_A_DRAWING <= _ROWS_OF_A_PAGE
    for group in (block for block in section.blocks if isinstance(block, Lines)):
        group.lines = [x for x in group.lines if x.cell not in shown or x.worked.runs]
    moved = [*drawings, *(block for block in page if isinstance(block, Table)), Lines([])]
    section.blocks = pruned([x for x in section.blocks if x not in moved])
    return [heading(msg("Arrangement")), *drawings] if drawings else []


def _section(subject: Subject, scope: Scope, cover: Cover, *, is_lead: bool) -> Section:
    tab = cover.tab
    is_alone = len(scope.printed) == 1 and tab not in scope.examples
    blocks: list[Block] = [] if is_alone else [scope.verdict_of(tab)]
    if feeding := names([x for x in subject.feeding(tab) if x not in scope.aids]):
        blocks.append(note(msg("This sheet takes values from: {sheets}.", sheets=feeding)))
    blocks += pruned([scope.standing.table([tab.name])])
    if not is_lead and tab.stem is not None:
        blocks += [*cover.parts() * bool(tab.outline.parts), *cover.results()]
    return replace(cover.section, blocks=[*blocks, *cover.section.blocks])


def _small_print(subject: Subject) -> list[str]:
    audit, properties = subject.audit, subject.book.properties
    count = sum(finding.kind == "reworded" for finding in audit.findings)
    reworded = msg_plural(
        "{count:,} text differs only in its wording.",
        "{count:,} texts differ only in their wording.",
        count,
    )
    versions = words.VERSIONS.format(
        version=__version__,
        name=properties.get(conventions.TEMPLATE_PROPERTY),
        format=properties.get(conventions.FORMAT_VERSION_PROPERTY, "?"),
        catalog=catalog_version(),
    )
    if conventions.TEMPLATE_PROPERTY not in properties:
        versions = msg("xlsizer {version} · catalogue data {catalog}", **versions.values)
    recomputed = _RECOMPUTED.format(verified=audit.verified, cells=audit.cells)
    made = join(" · ", [versions, date.today().isoformat()])
    return [join(" ", [_DISCLAIMER, recomputed, reworded if count else ""]), made]
