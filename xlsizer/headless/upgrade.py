"""Carry a saved workbook's inputs into today's template."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from math import isclose
from pathlib import Path
from typing import NamedTuple

from xlsizer import conventions
from xlsizer.catalog.locations import find_project_catalogs
from xlsizer.errors import FileProblem, SizingError
from xlsizer.functions.cells import Cell, CellError, Grid, Value, is_blank
from xlsizer.headless.findings import DEFAULT_ABSOLUTE_TOLERANCE, DEFAULT_TOLERANCE
from xlsizer.headless.from_template import write_new
from xlsizer.headless.inputs import MAX_INPUT_CELLS, Input, visible_rows
from xlsizer.headless.template_edits import template_edits
from xlsizer.spreadsheet.addresses import Address, Area, full_name
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.labels import plain
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates.registry import find_template
from xlsizer.words import ENGLISH


class Change(NamedTuple):
    name: str
    before: Cell
    after: Cell


@dataclass
class Upgrade:
    """What `upgrade` did. Nothing in `not_carried` is in the new file."""

    output: Path
    carried: int = 0
    not_carried: list[str] = field(default_factory=list)
    new_inputs: dict[str, Cell] = field(default_factory=dict)
    """Inputs that the old workbook lacks, with the values that the template gives them."""
    changed: list[Change] = field(default_factory=list)
    """Verdicts and numbers that differ from those that the old workbook stores."""


def upgrade(source: Path, output: Path | None = None, *, force: bool = False) -> Upgrade:
    """Write a new file, by default FILE-upgraded.xlsx. The old one is never changed."""
    from xlsizer.templates.xlsx.writer import render

    old = Calculation(read_workbook(source))
    properties = old.book.properties
    if conventions.TEMPLATE_PROPERTY not in properties:
        raise FileProblem(f"{source} was not made from a template, so there is none to upgrade to.")
    result = Upgrade(output or source.with_name(f"{source.stem}-upgraded.xlsx"))
    if result.output.exists() and result.output.samefile(source):
        raise FileProblem(f"{source} is kept as it is; give another name with -o.")
    template = find_template(properties[conventions.TEMPLATE_PROPERTY])
    language = properties.get(conventions.LANG_PROPERTY, ENGLISH)
    fresh = read_workbook(render(template, language, draft=True))

    inputs = _carried_inputs(old, fresh, result)
    result.not_carried += _own_work(old)
    catalogs = find_project_catalogs(str(source.absolute().parent))
    if catalogs and catalogs != find_project_catalogs(str(result.output.absolute().parent)):
        result.not_carried.append(f"The own catalogues in {catalogs}: copy that folder along.")
    new = write_new(template, result.output, language, inputs, force=force)
    for name, area in fresh.named(conventions.INPUT_PREFIX).items():
        if name not in inputs and area.size == 1 and not is_blank(new.value(area.corner)):
            result.new_inputs[name] = new.value(area.corner)
    result.changed = list(_changes(old.book, new))
    return result


def _carried_inputs(old: Calculation, fresh: Workbook, result: Upgrade) -> dict[str, Value]:
    inputs: dict[str, Value] = {}
    for name, area in _original_inputs(old.book).items():
        if name not in fresh.names:
            result.not_carried.append(f"{name}: today's template has no such input.")
            continue
        try:
            inputs[name] = _typed(old, area)
            Input(fresh, name).cells(inputs[name])
        except SizingError as error:
            # The template's example in its place would give a plausible wrong result.
            inputs[name] = None
            result.not_carried.append(f"{name} is left blank: {error}")
            continue
        result.carried += 1
        if any(cell in old.book.formulas for cell in area.cells()):
            result.not_carried.append(f"{name}: its formula; the value is carried.")
    for name in fresh.named(conventions.INPUT_PREFIX).keys() - inputs.keys():
        if any(item.name == name for item in old.book.defined_names):
            inputs[name] = None
            result.not_carried.append(f"{name} is left blank: its cell was deleted.")
    return inputs


def _original_inputs(book: Workbook) -> dict[str, Area]:
    """A copied sheet repeats its original's names as ``Sheet!name``; the first one counts."""
    inputs: dict[str, Area] = {}
    for name, area in sorted(book.named(conventions.INPUT_PREFIX).items(), key=_is_local):
        inputs.setdefault(name.rpartition("!")[2], area)
    return inputs


def _is_local(item: tuple[str, Area]) -> bool:
    return "!" in item[0]


def _typed(old: Calculation, area: Area) -> Grid:
    """As `Input` takes it, without the blank rows at its end."""
    if area.size > MAX_INPUT_CELLS:
        raise SizingError(f"it is over the limit of {MAX_INPUT_CELLS:,} cells.")
    rows = [[_cell(old, cell) for cell in row] for row in visible_rows(old.book, area)]
    while rows and all(map(is_blank, rows[-1])):
        rows.pop()
    return rows


def _cell(old: Calculation, cell: Address) -> Cell:
    value = old.value(cell)
    if isinstance(value, CellError):
        raise SizingError(f"{full_name(cell)} is {value.code}.")
    value = _behind_label(old.book, cell, value)
    return f"'{value}" if isinstance(value, str) and not is_blank(value) else value


def _behind_label(book: Workbook, cell: Address, value: Cell) -> Cell:
    """A drop-down's label may have been reworded; the value behind it has not."""
    for rule in book.validations:
        if rule.kind == "list" and rule.formulas and any(map(Area.at(cell).overlaps, rule.areas)):
            name = rule.formulas[0].removeprefix("=") + conventions.LIST_VALUES_SUFFIX
            area = book.names.get(name)
            for row in area.rows() if area and area.size <= MAX_INPUT_CELLS else ():
                if plain(book.stored.get(row[0])).upper() == plain(value).upper():
                    return book.stored.get(row[-1])
    return value


def _own_work(old: Calculation) -> Iterator[str]:
    book, edits = old.book, template_edits(old)
    for cell, fate in edits.overwritten.items():
        yield f"{full_name(cell)}: the template's formula was {fate}, and is back."
    for sheet in edits.changed_sheets:
        yield f"Sheet {sheet}: your changes to its formulas."
    originals = {area.sheet for area in _original_inputs(book).values()}
    copies = {area.sheet for area in book.named(conventions.INPUT_PREFIX).values()} - originals
    ours = {
        area.sheet
        for prefix in (conventions.TEMPLATE_FORMULAS_PREFIX, "list_")
        for area in book.named(prefix).values()
    }
    for sheet in book.sheets:
        if sheet in copies:
            yield f"Sheet {sheet}: it is a copy, and only its original is carried."
        elif sheet not in ours | originals:
            yield f"Sheet {sheet}: it is your own; copy it over."


def _changes(old: Workbook, new: Calculation) -> Iterator[Change]:
    for prefix in (conventions.CHECK_PREFIX, conventions.OUTPUT_PREFIX):
        for name, area in old.named(prefix).items():
            now = new.book.names.get(name)
            if now is None or now.size > 1 or len(visible_rows(old, area)[0]) > 1:
                continue
            before, after = old.stored.get(area.corner), new.value(now.corner)
            if isinstance(before, float) and isinstance(after, float):
                is_same = isclose(
                    before, after, rel_tol=DEFAULT_TOLERANCE, abs_tol=DEFAULT_ABSOLUTE_TOLERANCE
                )
            else:
                is_prose = isinstance(before, str) and " " in before.strip()
                is_same = plain(before) == plain(after) or (
                    prefix == conventions.OUTPUT_PREFIX and is_prose and isinstance(after, str)
                )
            if not is_same:
                yield Change(name, before, after)
