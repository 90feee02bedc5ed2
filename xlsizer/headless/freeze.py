"""A copy of a workbook that needs no add-in: cells that call our functions become values."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from xlsizer.conventions import FROZEN_NAME, TEMPLATE_FORMULAS_PREFIX
from xlsizer.errors import FileProblem
from xlsizer.headless.recalc import refuse_circular, result_edits
from xlsizer.spreadsheet.addresses import Address, Area, full_name
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.formulas.scope import Scope, is_our_add_in
from xlsizer.spreadsheet.formulas.syntax import Call, Unsupported, tokens
from xlsizer.spreadsheet.workbook import Workbook
from xlsizer.spreadsheet.xlsx import markup
from xlsizer.spreadsheet.xlsx.metadata import Revision, workbook_prefix
from xlsizer.spreadsheet.xlsx.patch import Edit, patched_sheets
from xlsizer.spreadsheet.xlsx.reader import (
    open_package,
    read_workbook,
    relationship_id,
    sheet_parts,
)

_RULE_FORMULA = markup.element_pattern("formula[12]?")
_TABLE_FORMULA = markup.element_pattern("(?:calculatedColumnFormula|totalsRowFormula)")


@dataclass(frozen=True)
class Frozen:
    data: bytes
    calculation: Calculation
    cells: list[Address]
    """The cells that are now values."""
    notes: list[str]


def freeze(source: Path | bytes) -> Frozen:
    """Every result is computed afresh first. Other formulas stay as they are."""
    package = open_package(source)
    book = read_workbook(package)
    calculation = Calculation(book)
    refuse_circular(calculation)
    calls = _OurCalls(book)
    cells = _cells_to_freeze(calculation, calls)
    doubted = [cell for cell in cells if cell in calculation.doubts]
    for cell in doubted:
        if cell not in book.stored:
            why = calculation.doubts[cell].reason
            raise FileProblem(f"{book.name}: {full_name(cell)} has no value to freeze. {why}")
    edits = result_edits(calculation)
    edits |= {cell: Edit(calculation.value(cell), "frozen") for cell in cells}
    edits |= {cell: Edit(book.stored[cell], "frozen") for cell in doubted}

    revision = Revision(package, patched_sheets(package, edits))
    notes = [f"{full_name(c)} cannot be evaluated, so its stored value is frozen." for c in doubted]
    if cells:
        _mark_as_frozen(revision, calls)
    if _rules_call_us(revision, calls):
        notes.append("A conditional format or a validation still calls an xlsizer function.")
    else:
        _drop_links(revision, book)
    return Frozen(revision.to_bytes(), calculation, cells, notes)


class _OurCalls:
    """Tells from a formula's text, so that one that cannot be evaluated is found as well."""

    def __init__(self, book: Workbook) -> None:
        self._scope = Scope(book, {}, ())
        self.names: set[str] = set()
        """The defined names that call our functions, directly or not."""
        while more := {
            item.name.lower()
            for item in book.defined_names
            if item.name.lower() not in self.names and self.are_in(item.text)
        }:
            self.names |= more

    def are_in(self, text: str) -> bool:
        try:
            return any(
                (token.kind in ("name", "call") and token.text.lower() in self.names)
                or (token.kind == "call" and self._is_ours(Call(token.text, [], token.prefix)))
                for token in tokens(text)
            )
        except Unsupported:
            return False

    def _is_ours(self, call: Call) -> bool:
        try:
            return self._scope.function(call) is not None
        except Unsupported:
            return False


def _cells_to_freeze(calculation: Calculation, calls: _OurCalls) -> list[Address]:
    book = calculation.book
    anchors = {
        anchor
        for anchor, translation in calculation.translations.items()
        if translation.functions
        or (translation.unsupported and calls.are_in(book.formulas[anchor].text))
    }
    # A frozen spill is no spill any more, so A1# would break.
    while more := {
        anchor
        for anchor, translation in calculation.translations.items()
        if anchor not in anchors and not anchors.isdisjoint(translation.spills_read)
    }:
        anchors |= more
    cells: list[Address] = []
    for anchor in sorted(anchors, key=book.position):
        area = calculation.arrays.get(anchor)
        if anchor in calculation.doubts:
            area = book.formulas[anchor].area
        cells += (area or Area.at(anchor)).cells()
    return cells


def _mark_as_frozen(revision: Revision, calls: _OurCalls) -> None:
    package, main = revision.package, revision.main
    # Excel reports a damaged file if its calculation chain lists a cell with no formula.
    for identifier, item in package.relationships(main).items():
        if item.kind == "calcChain":
            revision.drop_part(identifier)

    def without_our_calls(match: re.Match[str]) -> str:
        return "" if calls.are_in(markup.unescape(match[2] or "")) else match[0]

    for sheet in sheet_parts(package).values():
        for table in package.related(sheet, "table"):
            revision.edit(table, lambda xml: _TABLE_FORMULA.sub(without_our_calls, xml))

    def is_obsolete(item: dict[str, str]) -> bool:
        name = item["name"].lower()
        return name.startswith((TEMPLATE_FORMULAS_PREFIX, FROZEN_NAME)) or name in calls.names

    def marked(xml: str) -> str:
        p = workbook_prefix(xml)
        name = f'<{p}definedName name="{FROZEN_NAME}" hidden="1">TRUE</{p}definedName>'
        xml = re.sub(rf"<{p}definedNames\s*/>", "", xml)
        if f"</{p}definedNames>" in xml:
            return xml.replace(f"</{p}definedNames>", f"{name}</{p}definedNames>")
        *_, before = re.finditer(rf"</{p}(?:sheets|functionGroups|externalReferences)\s*>", xml)
        return (
            f"{xml[: before.end()]}<{p}definedNames>{name}</{p}definedNames>{xml[before.end() :]}"
        )

    revision.drop_elements(main, "definedName", is_obsolete)
    revision.edit(main, marked)


def _rules_call_us(revision: Revision, calls: _OurCalls) -> bool:
    sheets = (revision.text(part) for part in sheet_parts(revision.package).values())
    rules = (m[2] or "" for xml in sheets for m in _RULE_FORMULA.finditer(xml))
    return any(calls.are_in(markup.unescape(re.sub("<[^>]*>", "", rule))) for rule in rules)


def _drop_links(revision: Revision, book: Workbook) -> None:
    """Links are known by their place in a list, so only those at its end can go."""
    main = revision.main
    references = revision.package.tree(main).findall("{*}externalReferences/{*}externalReference")
    texts = [revision.text(part) for part in (main, *sheet_parts(revision.package).values())]
    for number in range(len(book.links), 0, -1):
        if not is_our_add_in(book.links[number - 1]) or any(f"[{number}]" in x for x in texts):
            break
        identifier = relationship_id(references[number - 1])
        revision.drop_part(identifier)
        revision.drop_elements(main, "externalReference", _has_value(identifier))
    empty_list = rf"<({markup.PREFIX}externalReferences)>\s*</\1>"
    revision.edit(main, lambda xml: re.sub(empty_list, "", xml))


def _has_value(value: str) -> Callable[[dict[str, str]], bool]:
    return lambda attributes: value in attributes.values()
