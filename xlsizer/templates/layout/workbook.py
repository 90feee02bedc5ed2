"""Lay out a whole template."""

import re
from collections import Counter
from collections.abc import Sequence

from xlsizer.templates import words
from xlsizer.templates.layout import index
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.grid import column_widths
from xlsizer.templates.layout.lists import Lists
from xlsizer.templates.layout.page import Page
from xlsizer.templates.layout.sheet import place_sheet
from xlsizer.templates.model import DefinitionError, Sheet, Template
from xlsizer.templates.outline import outlines_text
from xlsizer.templates.scope import Scope
from xlsizer.templates.text import Lang
from xlsizer.words import say

_LONGEST_FORMULA = 8192
_TAB = re.compile(r"[^\[\]:*?/\\']{1,31}")
_PLUMBING = re.compile(r"\bref_\w+")
_READ_BY_REPORTS = ("_note", "_judged", "_governing_name", "_governing_utilisation")


def lay_out(template: Template, lang: Lang) -> list[Page]:
    """The index, one page for each sheet, and the lists."""
    lists = Lists(lang)
    cover = Sheet("", words.INDEX_TAB, template.title, template.summary, (), sources=())
    pages, outlines = [Page(say(cover.tab, lang), index.WIDTHS)], []
    index.place_index(Composer(pages[0], Scope(template, cover, lang), lists))
    for sheet in template.sheets:
        try:
            page = Page(say(sheet.tab, lang), column_widths(sheet, lang))
            composer = Composer(page, Scope(template, sheet, lang), lists)
            place_sheet(composer)
        except DefinitionError as error:
            raise DefinitionError(f"{template.name}, {sheet.tab}: {error}") from None
        pages.append(page)
        outlines.append(composer.outline)
    lists.add_outlines(outlines)
    texts = [outlines_text(outlines), *(cell.formula for page in pages for cell in page.cells)]
    used = set(_PLUMBING.findall(" ".join(texts)))
    for page in pages:
        page.names = {
            name: area
            for name, area in page.names.items()
            if name in used or not name.startswith("ref_") or name.endswith(_READ_BY_REPORTS)
        }
    pages.append(lists.page)
    _require_sound(template, pages)
    return pages


def _require_sound(template: Template, pages: Sequence[Page]) -> None:
    """Refuse what Excel would call a damaged file."""
    counts = Counter(name for page in pages for name in (*page.names, f"tab {page.tab.lower()}"))
    faults = [f"{name} is there twice" for name, count in counts.items() if count > 1]
    faults += [f"{page.tab!r} cannot name a tab" for page in pages if not _TAB.fullmatch(page.tab)]
    faults += [
        f"{page.tab}!{cell.area.relative} has too long a formula"
        for page in pages
        for cell in page.cells
        if len(cell.formula) > _LONGEST_FORMULA
    ]
    if faults:
        raise DefinitionError(f"{template.name}: {'; '.join(faults)}")
