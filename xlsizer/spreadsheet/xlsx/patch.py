"""Change some cells in a sheet's XML, and leave every other byte as it was."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Literal, NamedTuple

from xlsizer.functions.cells import Cell, CellError
from xlsizer.spreadsheet.addresses import Address, Area, column_letters, column_number
from xlsizer.spreadsheet.xlsx import markup
from xlsizer.spreadsheet.xlsx.package import Package
from xlsizer.spreadsheet.xlsx.reader import sheet_parts

STORABLE_ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
"""Excel stores a newer error, such as #SPILL!, as #VALUE!."""

_FORMULA = markup.element_pattern("f")
_EXTENSIONS = markup.element_pattern("extLst")
_DIMENSION = re.compile(rf'(<{markup.PREFIX}dimension ref=")([A-Z]+\d+(?::[A-Z]+\d+)?)"')


class Edit(NamedTuple):
    value: Cell
    role: Literal["result", "constant", "frozen"] = "result"
    """A result keeps the cell's formula; the others replace it. A frozen empty text is written
    as ``=""``: Calc would make it a blank, which other formulas then read as 0."""
    spill: Area | None = None
    """The new range of the spill that starts in this cell."""


def storable(value: Cell) -> Cell:
    """The value as it reads back from a file."""
    if isinstance(value, CellError):
        return CellError(value.code if value.code in STORABLE_ERRORS else "#VALUE!")
    return value


def patched_sheets(package: Package, edits: Mapping[Address, Edit]) -> dict[str, str]:
    """The new XML of each sheet part that the edits touch."""
    by_sheet: dict[str, dict[int, dict[int, Edit]]] = defaultdict(lambda: defaultdict(dict))
    for (sheet, row, column), edit in edits.items():
        by_sheet[sheet][row][column] = edit
    parts = sheet_parts(package)
    return {
        parts[sheet]: _SheetPatch(package.text(parts[sheet]), rows).apply()
        for sheet, rows in by_sheet.items()
    }


class _SheetPatch:
    def __init__(self, xml: str, rows: Mapping[int, dict[int, Edit]]) -> None:
        self.xml = markup.canonical_sheet(xml)
        self.rows = rows
        self.prefix = p = markup.sheet_prefix(self.xml)
        self.row_pattern = re.compile(rf'(?s)<{p}row r="(\d+)"([^>]*?)(?:/>|>(.*?)</{p}row\s*>)')
        self.cell_pattern = re.compile(rf'(?s)<{p}c r="([A-Z]+)\d+"([^>]*?)(?:/>|>(.*?)</{p}c\s*>)')
        self.column_styles = [
            (int(item["min"]), int(item["max"]), item["style"])
            for item, _ in markup.elements("col", self.xml[: self.xml.find("sheetData")])
            if "style" in item
        ]

    def apply(self) -> str:
        p = self.prefix
        xml = re.sub(rf"<{p}sheetData\s*/>", f"<{p}sheetData></{p}sheetData>", self.xml, count=1)
        head, end_tag, tail = xml.rpartition(f"</{p}sheetData")
        present = {int(row) for row in re.findall(rf'<{p}row r="(\d+)"', head)}
        missing = sorted(self.rows.keys() - present, reverse=True)

        def row_and_new_rows_before(match: re.Match[str]) -> str:
            row, new = int(match[1]), []
            while missing and missing[-1] < row:
                new.append(self._row(missing.pop(), "", ""))
            old = self._row(row, match[2], match[3] or "") if row in self.rows else match[0]
            return "".join(new) + old

        head = self.row_pattern.sub(row_and_new_rows_before, head)
        head += "".join(self._row(row, "", "") for row in reversed(missing))
        return _DIMENSION.sub(self._dimension, head, count=1) + end_tag + tail

    def _dimension(self, match: re.Match[str]) -> str:
        """Some readers skip whatever lies outside the declared range."""
        old = Area.parse("", match[2])
        rows = [old.top, old.bottom, *self.rows]
        columns = [old.left, old.right, *(c for edits in self.rows.values() for c in edits)]
        return f'{match[1]}{Area("", min(rows), min(columns), max(rows), max(columns)).a1}"'

    def _row(self, row: int, tag: str, content: str) -> str:
        edits, cells = self.rows[row], {}
        for match in self.cell_pattern.finditer(content):
            column = column_number(match[1])
            cells[column] = match[0]
            if column in edits:
                options = dict(markup.attributes(match[2]))
                cells[column] = self._cell(row, column, options, match[3] or "")
        for column in edits.keys() - cells.keys():
            cells[column] = self._cell(row, column, self._inherited_style(tag, column), "")
            tag = re.sub(r'\sspans="[^"]*"', "", tag)
        inside = "".join(cells[column] for column in sorted(cells))
        inside += self.cell_pattern.sub("", content).strip()
        return f'<{self.prefix}row r="{row}"{tag}>{inside}</{self.prefix}row>'

    def _inherited_style(self, row_tag: str, column: int) -> dict[str, str]:
        row = markup.attributes(row_tag)
        if row.get("customFormat") in ("1", "true") and "s" in row:
            return {"s": row["s"]}
        styles = [style for first, last, style in self.column_styles if first <= column <= last]
        return {"s": styles[0]} if styles else {}

    def _cell(self, row: int, column: int, options: dict[str, str], content: str) -> str:
        p, edit = self.prefix, self.rows[row][column]
        found = _FORMULA.search(content) if edit.role == "result" else None
        formula = found[0] if found else ""
        if edit.spill:
            formula = re.sub(
                r"""(?<=\sref=)("[^"]*"|'[^']*')""", f'"{edit.spill.a1}"', formula, count=1
            )
        for name in ("t", "vm") if formula else ("t", "vm", "cm"):
            options.pop(name, None)
        value = storable(edit.value)
        if edit.role == "frozen" and value == "":
            formula = f'<{p}f>""</{p}f>'
        if value is None:
            stored = ""
        elif isinstance(value, str) and edit.role != "result" and not formula:
            options["t"] = "inlineStr"
            text = markup.encode_text(value)
            stored = f'<{p}is><{p}t xml:space="preserve">{text}</{p}t></{p}is>'
        else:
            kind, text = _type_and_text(value)
            options |= {"t": kind} if kind else {}
            keep_spaces = ' xml:space="preserve"' if text != text.strip() else ""
            stored = f"<{p}v{keep_spaces}>{text}</{p}v>"
        extensions = _EXTENSIONS.search(content)
        inside = formula + stored + (extensions[0] if extensions else "")
        start = f'<{p}c r="{column_letters(column)}{row}"{markup.attribute_text(options)}'
        return f"{start}>{inside}</{p}c>" if inside else f"{start}/>"


def _type_and_text(value: float | str | bool | CellError) -> tuple[str, str]:
    if isinstance(value, bool):
        return "b", f"{value:d}"
    if isinstance(value, str):
        return "str", markup.encode_text(value)
    if isinstance(value, CellError):
        return "e", value.code
    return "", repr(value + 0.0).removesuffix(".0")
