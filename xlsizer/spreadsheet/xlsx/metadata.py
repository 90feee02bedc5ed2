"""Small changes to a package outside its sheets."""

import re
from collections.abc import Callable

from xlsizer.spreadsheet.xlsx import markup
from xlsizer.spreadsheet.xlsx.package import Package, relationships_part
from xlsizer.spreadsheet.xlsx.reader import workbook_part

_CONTENT_TYPES = "[Content_Types].xml"
_FIXED_DATE = "2000-01-01T00:00:00Z"
# The children of <workbook> that the schema puts after <calcPr>, then its end.
_AFTER_CALCULATION = re.compile(
    rf"<{markup.PREFIX}(?:oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes"
    rf"|webPublishing|fileRecoveryPr|webPublishObjects|extLst)\b|</{markup.PREFIX}workbook\s*>"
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
        return self.package.with_parts(self.changes) if self.changes else self.package.data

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
        """Give a new text to a custom property, if the workbook has it."""
        pattern = re.compile(rf'(name="{re.escape(name)}"[^>]*>\s*<[^>/]*(?:/[^>]+)?>)[^<]*')
        for part in self.package.related("", "custom-properties"):
            self.edit(part, lambda xml: pattern.sub(lambda m: m[1] + markup.escape(value), xml))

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
