"""Sort a sheet's blocks by where they stand: the first screen's two panes, and what follows."""

from dataclasses import dataclass, field
from itertools import filterfalse

from xlsizer.templates import model as m
from xlsizer.templates import words
from xlsizer.templates.figures import Drawing
from xlsizer.templates.layout.grid import LEFT, RIGHT, fits, shown_columns
from xlsizer.templates.layout.page import Page, Span
from xlsizer.templates.quantities import Input, Step


@dataclass
class Section:
    heading: m.Heading | None
    blocks: list[m.Block] = field(default_factory=list)
    figures: list[m.Figure] = field(default_factory=list)

    @property
    def is_visible(self) -> bool:
        return bool(self.figures) or any(map(_is_visible, self.blocks))


@dataclass
class Plan:
    inputs: list[Section] = field(default_factory=list)
    figures: list[m.Figure] = field(default_factory=list)
    beside: list[Section] = field(default_factory=list)
    wide_inputs: list[Section] = field(default_factory=list)
    rare: list[Section] = field(default_factory=list)
    below: list[Section] = field(default_factory=list)
    closing: list[m.Block] = field(default_factory=list)


def _is_visible(block: m.Block) -> bool:
    if isinstance(block, m.Table):
        return bool(shown_columns(block))
    if isinstance(block, Step):
        return block.shown
    return not isinstance(block, m.Rule | m.Settings | m.Text)


def is_wide(page: Page, pane: Span, block: m.Block) -> bool:
    if isinstance(block, m.Table):
        return not fits(page, pane, shown_columns(block))
    return isinstance(block, m.Check | m.CheckTable)


def figure_rows(figures: list[m.Figure]) -> list[list[m.Figure]]:
    """Each figure alone, but drawings in pairs."""
    rows: list[list[m.Figure]] = []
    for figure in figures:
        last = rows[-1] if rows else []
        if isinstance(figure, Drawing) and len(last) == 1 and isinstance(last[0], Drawing):
            last.append(figure)
        else:
            rows.append([figure])
    return rows


def _is_closing(block: m.Block) -> bool:
    return isinstance(block, m.ResultTable) and block.closing


def _sections(sheet: m.Sheet) -> list[Section]:
    sections = [Section(None)]
    for block in filterfalse(_is_closing, sheet.blocks):
        if isinstance(block, m.Heading):
            sections.append(Section(block))
        elif not isinstance(block, m.Figure):
            sections[-1].blocks.append(block)
        else:
            sections[-1].figures.append(block)
    return sections


def plan(page: Page, sheet: m.Sheet) -> Plan:
    found, further = Plan(), Section(m.Heading(words.FURTHER_INPUTS))
    for section in _sections(sheet):
        heading, blocks = section.heading, section.blocks
        if heading and heading.rare:
            found.rare.append(section)
        elif heading and heading.below:
            found.wide_inputs.append(section)
        elif heading and heading.in_place:
            found.below.append(section)
        elif any(isinstance(block, Input | m.InputTable) for block in blocks):
            further.blocks += [x for x in blocks if isinstance(x, Input) and x.rare]
            blocks = [x for x in blocks if not (isinstance(x, Input) and x.rare)]
            cut = next((n for n, x in enumerate(blocks) if is_wide(page, LEFT, x)), len(blocks))
            while 0 < cut < len(blocks) and isinstance(blocks[cut - 1], m.Note):
                cut -= 1
            narrow = Section(heading, blocks[:cut])
            found.inputs.append(narrow)
            found.figures += section.figures
            if blocks[cut:]:
                found.wide_inputs.append(Section(heading, blocks[cut:]))
        elif heading and heading.beside and not any(is_wide(page, RIGHT, x) for x in blocks):
            found.beside.append(section)
        else:
            found.below.append(section)
    found.rare[:0] = [further] * bool(further.blocks)
    found.closing = list(filter(_is_closing, sheet.blocks))
    return found
