"""Small changes to a package outside its sheets."""

import re
from collections.abc import Callable

from xlsizer.errors import FileProblem
from xlsizer.spreadsheet.xlsx import markup
from xlsizer.spreadsheet.xlsx.package import Package, relationships_part
from xlsizer.spreadsheet.xlsx.reader import read_workbook, sheet_parts, workbook_part

_CONTENT_TYPES = "[Content_Types].xml"
_FIXED_DATE = "2000-01-01T00:00:00Z"
# The children of <workbook> that the schema puts after <calcPr>, then its end.
_AFTER_CALCULATION = re.compile(
    rf"<{markup.PREFIX}(?:oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes"
    rf"|webPublishing|fileRecoveryPr|webPublishObjects|extLst)\b|</{markup.PREFIX}workbook\s*>"
)
_END_OF_PROPERTIES = re.compile(rf"</({markup.PREFIX})Properties\s*>")
_PROPERTY = (
    '<{0}property name="{1}" fmtid="{{D5CDD505-2E9C-101B-9397-08002B2CF9AE}}" pid="{2}">'
    '<vt:lpwstr xmlns:vt="http://schemas.openxmlformats.org/officeDocument/2006/docPropsVTypes">'
    "{3}</vt:lpwstr></{0}property>"
)


class Revision:
    """A package with the changes made so far."""

    def __init__(self, package: Package, sheets: dict[str, str]) -> None:
        self.package = package
        self.main = workbook_part(package)
        self.changes: dict[str, str | None] = dict(sheets)

    def text(self, part: str) -> str:
        return self.changes.get(part) or self.package.text(part)

    def edit(self, part: str, change: Callable[[str], str]) -> None:
        old = self.text(part)
        if (new := change(old)) != old:
            self.changes[part] = new

    def to_bytes(self) -> bytes:
        """The new file, once it has been read back: nobody should get one that does not open."""
        if not self.changes:
            return self.package.data
        data = self.package.with_parts(self.changes)
        try:
            written = Package(data, "the new copy")
            read_workbook(written)
            for part, text in self.changes.items():
                if text and part not in sheet_parts(written).values():
                    written.text(part)
        except FileProblem as problem:
            cause = f"nothing is written, as the result would not open ({problem.reason[:-1]})"
            raise self.package.problem(cause) from problem
        return data

    def drop_elements(self, part: str, name: str, test: Callable[[dict[str, str]], bool]) -> None:
        def unless_chosen(match: re.Match[str]) -> str:
            return "" if test(markup.attributes(match[1])) else match[0]

        self.edit(part, lambda xml: markup.element_pattern(name).sub(unless_chosen, xml))

    def drop_part(self, identifier: str) -> None:
        """Remove a part that the workbook points to, with every mention of it in the package."""
        part = self.package.relationships(self.main)[identifier].target
        self.changes[part] = self.changes[relationships_part(part)] = None
        self.drop_elements(
            relationships_part(self.main), "Relationship", lambda x: x.get("Id") == identifier
        )
        self.drop_elements(
            _CONTENT_TYPES,
            "Override",
            lambda x: x.get("PartName", "").lstrip("/") in (part, relationships_part(part)),
        )

    def set_property(self, name: str, value: str) -> None:
        """Give a text to a custom property, if the workbook has any."""
        pattern = re.compile(rf'(name="{re.escape(name)}"[^>]*>\s*<[^>/]*(?:/[^>]+)?>)[^<]*')
        text = markup.escape(value)

        def with_value(xml: str) -> str:
            if pattern.search(xml):
                return pattern.sub(lambda match: match[1] + text, xml)
            number = 1 + max(map(int, re.findall(r'\bpid="(\d{1,9})"', xml)), default=1)
            return _END_OF_PROPERTIES.sub(
                lambda end: _PROPERTY.format(end[1], name, number, text) + end[0], xml
            )

        for part in self.package.related("", "custom-properties"):
            self.edit(part, with_value)

    def fix_dates(self) -> None:
        pattern = re.compile(r"(<dcterms:(?:created|modified)\b[^>]*>)[^<]+")
        for part in self.package.related("", "core-properties"):
            self.changes[part] = pattern.sub(rf"\g<1>{_FIXED_DATE}", self.text(part))

    def ask_for_full_calculation(self) -> None:
        """Have the spreadsheet compute everything when it next opens the file."""

        def flagged(xml: str) -> str:
            prefix = workbook_prefix(xml)
            old = markup.element_pattern("calcPr").search(xml)
            options = markup.attributes(old[1] if old else "") | {"fullCalcOnLoad": "1"}
            new = f"<{prefix}calcPr{markup.attribute_text(options)}/>"
            if old:
                return xml.replace(old[0], new, 1)
            return _AFTER_CALCULATION.sub(lambda following: new + following[0], xml, count=1)

        self.edit(self.main, flagged)


def workbook_prefix(xml: str) -> str:
    match = re.search(rf"<({markup.PREFIX})workbook\b", xml)
    return match[1] if match else ""
