"""How a sheet's cells look in the file: their template style, number format and subscripts."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from openpyxl.styles.numbers import BUILTIN_FORMATS

from xlsizer.report.document import Runs
from xlsizer.spreadsheet.addresses import Address, Area
from xlsizer.spreadsheet.xlsx import markup
from xlsizer.spreadsheet.xlsx.package import Package
from xlsizer.spreadsheet.xlsx.reader import sheet_parts, workbook_part

_STYLE_PREFIX = "xlsizer "
_SUBSCRIPT = re.compile(r"vertAlign val=.subscript")


@dataclass
class Appearance:
    looks: dict[Address, str] = field(default_factory=dict)
    """The template's cell styles, such as ``heading``, which Excel and Calc both keep."""
    number_formats: dict[Address, str] = field(default_factory=dict)
    runs: dict[Address, Runs] = field(default_factory=dict)


class Appearances:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._parts = sheet_parts(package)
        self._read: dict[str, Appearance] = {}

    def of(self, sheet: str) -> Appearance:
        if sheet in self._read:
            return self._read[sheet]
        xml = markup.canonical_sheet(self._package.text(self._parts[sheet]))
        found = Appearance()
        for cell, content in markup.elements("c", xml):
            address = Area.parse(sheet, cell["r"]).corner
            look, number_format = self._styles.get(cell.get("s", "0"), ("", ""))
            if look:
                found.looks[address] = look
            if number_format:
                found.number_formats[address] = number_format
            if look and cell.get("t") == "s":
                index = "".join(text for _, text in markup.elements("v", content))
                content = self._strings_with_subscripts.get(index.strip(), "")
            if look and _SUBSCRIPT.search(content):
                found.runs[address] = tuple(
                    (markup.rich_text(run), "sub" * bool(_SUBSCRIPT.search(run)))
                    for _, run in markup.elements("r", content)
                )
        self._read[sheet] = found
        return found

    def _text(self, kind: str) -> str:
        parts = self._package.related(workbook_part(self._package), kind)
        return "".join(self._package.text(part) for part in parts if part in self._package)

    @cached_property
    def _strings_with_subscripts(self) -> dict[str, str]:
        items = markup.elements("si", markup.without_comments(self._text("sharedStrings")))
        return {str(n): item for n, (_, item) in enumerate(items) if _SUBSCRIPT.search(item)}

    @cached_property
    def _styles(self) -> dict[str, tuple[str, str]]:
        """The look and the number format behind each style number."""
        xml = self._text("styles")

        def listed(group: str, item: str) -> list[dict[str, str]]:
            content = "".join(content for _, content in markup.elements(group, xml))
            return [attributes for attributes, _ in markup.elements(item, content)]

        formats = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        formats |= {f["numFmtId"]: f.get("formatCode", "") for f in listed("numFmts", "numFmt")}
        # A style that comes along with a copied sheet may get a number after its name.
        looks = {
            style.get("xfId"): style["name"].removeprefix(_STYLE_PREFIX).rstrip(" 0123456789")
            for style in listed("cellStyles", "cellStyle")
            if style.get("name", "").startswith(_STYLE_PREFIX)
        }
        return {
            str(number): (looks.get(xf.get("xfId"), ""), formats.get(xf.get("numFmtId", ""), ""))
            for number, xf in enumerate(listed("cellXfs", "xf"))
        }
