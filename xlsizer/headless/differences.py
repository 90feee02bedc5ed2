"""Why a stored value is not the computed one: a rewording, a correction, newer data or none.

A release can only change what our calls return. So the calls that it may have changed are held at
their stored results, and the workbook is computed again: what differs even then is stale.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from xlsizer import __version__, conventions
from xlsizer.catalog.makers import catalog_version
from xlsizer.functions.arguments import LANGUAGE
from xlsizer.functions.cells import Cell, CellError, is_blank
from xlsizer.headless import releases
from xlsizer.headless.findings import Kind, Settings
from xlsizer.sizing.checks import VERDICTS, Check
from xlsizer.spreadsheet.addresses import Address, Area, CellIndex
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.engine.values import error_code
from xlsizer.spreadsheet.xlsx.patch import storable
from xlsizer.words import msg

_DECIMAL_MARK = re.compile(r"(?<=\d)[.,'’\u00a0\u202f](?=\d)")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_WORDED_COLUMNS = (Check._fields.index("source"), Check._fields.index("note"))


class Cause(NamedTuple):
    kind: Kind
    why: str = ""


_STALE = Cause("stale")
_REWORDED = Cause("reworded", msg("only the wording has changed"))
_GRAVEST_FIRST: tuple[Kind, ...] = ("stale", "catalog-changed", "method-corrected", "reworded")


def differing_cells(calculation: Calculation, settings: Settings) -> set[Address]:
    book = calculation.book
    stored = book.stored
    differing = {
        cell
        for cell, value in calculation.results.items()
        if not (type(value) is type(old := stored.get(cell)) and value == old)
        and not _agree(old, value, settings)
    }
    for anchor, area in calculation.arrays.items():
        before = book.formulas[anchor].area
        if before and before != area and anchor not in calculation.doubts:
            differing.update(
                c for c in before.cells() if c in stored and c not in calculation.results
            )
    return differing - calculation.doubts.keys()


def _agree(stored: Cell, computed: Cell, settings: Settings) -> bool:
    if type(stored) is float and type(computed) is float:
        allowed = max(settings.tolerance * abs(computed), settings.absolute_tolerance)
        return abs(stored - computed) <= allowed
    if type(stored) is str and type(computed) is str:
        # Numbers inside a text are written in the locale of whoever saved the file.
        return stored == computed or _DECIMAL_MARK.split(stored) == _DECIMAL_MARK.split(computed)
    if type(stored) is CellError:
        return stored == storable(computed) or stored.code == error_code(computed)
    if type(computed) is CellError:
        return stored == computed.code  # Google Sheets stores an error as text
    if type(computed) is bool:
        return stored == computed  # Calc may store TRUE as 1
    return stored is None and computed == ""


def causes(
    calculation: Calculation, differing: set[Address], settings: Settings
) -> dict[Address, Cause]:
    """The cause of each differing cell."""
    origins = _Origins(calculation, differing).find(settings) if differing else {}
    found: dict[Address, Cause] = {}
    for kind in _GRAVEST_FIRST if origins else ():
        sources = [cell for cell, cause in origins.items() if cause.kind == kind]
        for cell, source in calculation.dependencies.downstream(sources).items():
            if cell in differing and cell not in found:
                found[cell] = origins[source]
                if kind == "reworded" and cell != source and not _is_wording(calculation, cell):
                    found[cell] = Cause("method-corrected", msg("it reads a reworded text"))
    return {cell: found.get(cell, _STALE) for cell in differing}


def _is_wording(calculation: Calculation, cell: Address) -> bool:
    """Text before and after, and no verdict."""
    pair = (calculation.book.stored.get(cell), calculation.value(cell))
    filled = (value for value in pair if value is not None)
    return all(isinstance(x, str) and x.partition(" (")[0] not in VERDICTS for x in filled)


def _is_sentence(text: Cell) -> bool:
    return isinstance(text, str) and " " in text and text.rstrip().endswith((".", "…"))


class _Origins:
    """The cells in which a difference starts."""

    def __init__(self, calculation: Calculation, differing: set[Address]) -> None:
        self._calculation, self._book = calculation, calculation.book
        self._differing = CellIndex(differing)
        self._version = releases.saved_version(self._book.properties)
        assumed = self._version or releases.FIRST_VERSION
        self._is_older = releases.is_older(assumed, __version__)
        self._corrections = releases.corrections_since(assumed)
        self._data = self._book.properties.get(conventions.CATALOG_VERSION_PROPERTY)
        if self._data and self._data in (catalog_version(), releases.CATALOG_VERSIONS.get(assumed)):
            self._data = None

    def find(self, settings: Settings) -> dict[Address, Cause]:
        calls = {
            anchor: {cell: self._cause(anchor, cell) for cell in cells}
            for anchor, translation in self._calculation.translations.items()
            if translation.functions
            and self._may_have_changed(anchor)
            and (cells := list(self._differing.within(self._extent(anchor))))
            and any(cell in self._book.stored for cell in self._extent(anchor).cells())
        }
        if not calls:
            return {}
        # A figure that no release has changed shows that the inputs have, for other calls too.
        changed_inputs: set[Area] = set()
        for anchor, found in list(calls.items()):
            if _STALE in found.values():
                if any(any(self._differing.within(area)) for area in self._reads(anchor)):
                    calls[anchor] = {c: cause for c, cause in found.items() if cause != _STALE}
                else:
                    changed_inputs.update(self._reads(anchor))
                    calls[anchor] = dict.fromkeys(found, _STALE)
        origins = {
            cell: cause if changed_inputs.isdisjoint(self._reads(anchor)) else _STALE
            for anchor, found in calls.items()
            for cell, cause in found.items()
        }
        return origins | dict.fromkeys(self._stale_with(calls, settings), _STALE)

    def _stale_with(self, held: Iterable[Address], settings: Settings) -> set[Address]:
        """What differs although the `held` formulas keep their stored results."""
        held = set(held)
        translations = self._calculation.translations
        # A spill that is held has no formula for ``A1#`` to name.
        held |= {cell for cell, t in translations.items() if held.intersection(t.spills_read)}
        formulas = {cell: f for cell, f in self._book.formulas.items() if cell not in held}
        replayed = differing_cells(Calculation(replace(self._book, formulas=formulas)), settings)
        return {cell for cell in replayed if cell in self._book.stored}

    def _extent(self, anchor: Address) -> Area:
        now = self._calculation.arrays.get(anchor, Area.at(anchor))
        before = self._book.formulas[anchor].area or now
        return now._replace(
            bottom=max(now.bottom, before.bottom), right=max(now.right, before.right)
        )

    def _reads(self, anchor: Address) -> list[Area]:
        return [ref.at(anchor[1]) for ref in self._calculation.translations[anchor].reads]

    def _speaks(self, anchor: Address) -> bool:
        functions = self._calculation.translations[anchor].functions
        return any(LANGUAGE in f.args or f.name == "ERROR_REASON" for f in functions)

    def _own_corrections(self, anchor: Address) -> list[releases.Correction]:
        functions = self._calculation.translations[anchor].functions
        return [found for f in functions for found in self._corrections.get(f.name, ())]

    def _may_have_changed(self, anchor: Address) -> bool:
        is_reworded = self._is_older and self._speaks(anchor)
        return bool(self._data or is_reworded or self._own_corrections(anchor))

    def _cause(self, anchor: Address, cell: Address) -> Cause:
        if self._is_older and self._speaks(anchor) and self._is_reworded(anchor, cell):
            return _REWORDED
        if self._data:
            why = msg("saved with catalogue {old}, now {new}")
            return Cause("catalog-changed", why.format(old=self._data, new=catalog_version()))
        key = self._calculation.value((cell[0], cell[1], anchor[2]))
        for correction in self._own_corrections(anchor):
            if correction.reaches(self._book.formulas[anchor].text, key):
                values = {"version": correction.version, "why": correction.why}
                if self._version:
                    return Cause(
                        "method-corrected", msg("since xlsizer {version}, {why}", **values)
                    )
                hint = msg("unless it was saved before xlsizer {version}, since when {why}")
                return Cause("stale", hint.format(**values))
        return _STALE

    def _is_reworded(self, anchor: Address, cell: Address) -> bool:
        area = self._extent(anchor)
        old, new = self._book.stored.get(cell), self._calculation.value(cell)
        if area.width == 2 and is_blank(self._book.stored.get((cell[0], cell[1], area.left))):
            return True  # a summary's new key
        if not _is_wording(self._calculation, cell):
            return False
        if area.width == len(Check._fields) and cell[2] - area.left in _WORDED_COLUMNS:
            return True
        if not (_is_sentence(old) and _is_sentence(new)) or str(new).startswith(VERDICTS):
            return False
        return area.size > 1 or set(_NUMBER.findall(str(old))) == set(_NUMBER.findall(str(new)))
