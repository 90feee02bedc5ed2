"""Read a package into a `Workbook`. Macros are never run and links never followed."""

import math
import re
from collections import Counter
from datetime import datetime, timedelta
from itertools import islice
from pathlib import Path
from xml.etree.ElementTree import Element

from xlsizer.errors import FileProblem
from xlsizer.functions.cells import Cell, CellError
from xlsizer.spreadsheet.addresses import MAX_COLUMNS, MAX_ROWS, Address, Area, column_number
from xlsizer.spreadsheet.formulas.scope import fixed_area
from xlsizer.spreadsheet.workbook import (
    MAX_ARRAY_RESULTS,
    MAX_CELLS,
    DefinedName,
    Formula,
    Table,
    Validation,
    Workbook,
)
from xlsizer.spreadsheet.xlsx import markup
from xlsizer.spreadsheet.xlsx.package import Package, read_file

_TRUE = ("1", "true")
_TEXT_FORMAT = "49"
_FORMULA = markup.element_pattern("f")
_VALUE = markup.element_pattern("v")


def open_package(source: Path | bytes) -> Package:
    if isinstance(source, bytes):
        return Package(source, "workbook")
    return Package(read_file(source), str(source), source.absolute().parent)


def read_workbook(source: Path | bytes | Package) -> Workbook:
    """The stored content of an .xlsx or .xlsm file. Raises FileProblem, with the cause."""
    package = source if isinstance(source, Package) else open_package(source)
    try:
        return _Reader(package).read()
    except FileProblem:
        raise
    except MemoryError:
        raise package.problem("there is not enough memory to read it") from None
    except (ValueError, LookupError, OverflowError) as error:
        raise package.problem(f"the workbook is damaged ({error})") from error


def workbook_part(package: Package) -> str:
    parts = package.related("", "officeDocument")
    if not parts or not package.tree(parts[0]).tag.endswith("workbook"):
        raise package.problem("this zip file holds no workbook")
    return parts[0]


def sheet_parts(package: Package) -> dict[str, str]:
    """The part of each worksheet, by name. Chart sheets and macro sheets are left out."""
    main = workbook_part(package)
    targets = package.relationships(main)
    sheets = package.tree(main).iterfind("{*}sheets/{*}sheet")
    # Excel leaves an entry with no part for a sheet of macros that it has removed.
    identifiers = {sheet.attrib["name"]: relationship_id(sheet) for sheet in sheets}
    found = {name: targets[identifier] for name, identifier in identifiers.items() if identifier}
    return {name: item.target for name, item in found.items() if item.kind == "worksheet"}


def relationship_id(element: Element) -> str:
    return next((value for key, value in element.items() if key.endswith("}id")), "")


class _Reader:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.main = workbook_part(package)
        self.parts = sheet_parts(package)
        if not self.parts:
            raise package.problem("the workbook has no worksheet")
        self.book = Workbook(package.name, list(self.parts), package.folder)
        self.strings: list[str] = []
        self.cell_count = self.array_cell_count = 0

    def read(self) -> Workbook:
        root = self.package.tree(self.main)
        self._settings(root)
        self._links(root)
        self._names(root)
        for part in self.package.related(self.main, "sharedStrings"):
            if part not in self.package:  # some writers leave it out where no cell has text
                continue
            xml = markup.without_comments(self.package.text(part))
            self.strings = [markup.rich_text(item) for _, item in markup.elements("si", xml)]
        text_styles = self._text_styles()
        for sheet, part in self.parts.items():
            xml = markup.canonical_sheet(self.package.text(part))
            self._cells(sheet, xml)
            self._layout(sheet, xml)
            self._text_cells(sheet, xml, text_styles)
            for table in self.package.related(part, "table"):
                self._table(sheet, self.package.tree(table))
        if not all(map(math.isfinite, [x for x in self.book.stored.values() if type(x) is float])):
            raise ValueError("a cell holds a number that is not finite")
        for part in self.package.related("", "custom-properties"):
            for item in self.package.tree(part):
                self.book.properties[item.get("name", "")] = "".join(item.itertext()).strip()
        for part in self.package.related("", "extended-properties"):
            # Excel heads its list of the sheets in its own language.
            text = self.package.read(part) if part in self.package else b""
            self.book.is_localized = b"HeadingPairs" in text and b">Worksheets<" not in text
        return self.book

    def _settings(self, root: Element) -> None:
        for item in root.iterfind("{*}workbookPr"):
            self.book.date_1904 |= item.get("date1904") in _TRUE
        for item in root.iterfind("{*}calcPr"):
            self.book.iterates = item.get("iterate") in _TRUE
            self.book.rounds_as_displayed = item.get("fullPrecision", "1") not in _TRUE

    def _links(self, root: Element) -> None:
        parts = self.package.relationships(self.main)
        for reference in root.iterfind("{*}externalReferences/{*}externalReference"):
            part = parts.get(relationship_id(reference))
            files = list(self.package.relationships(part.target).values()) if part else []
            self.book.links.append(files[0].target if files else "")

    def _names(self, root: Element) -> None:
        tabs = [sheet.attrib["name"] for sheet in root.iterfind("{*}sheets/{*}sheet")]
        for item in root.iterfind("{*}definedNames/{*}definedName"):
            tab = item.get("localSheetId")
            sheet = None if tab is None else tabs[int(tab)]
            self.book.defined_names.append(DefinedName(item.attrib["name"], sheet, item.text or ""))
        uses = Counter(name.lower() for name, _, _ in self.book.defined_names)
        for name, sheet, text in self.book.defined_names:
            area = fixed_area(text, self.book.sheets)
            if area and not name.startswith("_xlnm."):
                is_clear = sheet is None or uses[name.lower()] == 1
                self.book.names[name if is_clear else f"{sheet}!{name}"] = area

    def _cells(self, sheet: str, xml: str) -> None:
        p = markup.sheet_prefix(xml)
        self.cell_count += xml.count(f"</{p}c>")
        if self.cell_count > MAX_CELLS:
            raise self.package.problem(f"the workbook is over the limit of {MAX_CELLS:,} cells")
        # The usual <f> and <v> are captured at once; anything else lands in `rest`.
        pattern = re.compile(
            rf'<{p}c r="([A-Z]+)(\d+)"([^>]*)(?<!/)>'
            rf"(?:<{p}f>([^<]+)</{p}f>)?(?:<{p}v>([^<]+)</{p}v>)?(?:</{p}c>|(.*?)</{p}c\s*>)",
            re.S,
        )
        stored, formulas = self.book.stored, self.book.formulas
        shared: dict[str, Formula] = {}
        sharers: list[tuple[Address, str]] = []
        row, row_digits = 0, ""
        for letters, digits, tag, text, value, rest in map(re.Match.groups, pattern.finditer(xml)):
            if digits != row_digits:
                row, row_digits = int(digits), digits
            column = column_number(letters)
            if not (0 < row <= MAX_ROWS and column <= MAX_COLUMNS):
                raise ValueError(f"{letters}{digits} is outside the sheet")
            address = (sheet, row, column)
            cell = markup.attributes(tag)
            kind = cell.get("t", "n")
            if text:
                formulas[address] = Formula(markup.unescape(text), address)
            elif rest and (found := _FORMULA.search(rest)):
                options, text = markup.attributes(found[1]), markup.unescape(found[2] or "")
                if options.get("t") == "shared" and not text:
                    sharers.append((address, options["si"]))
                elif text or options.get("t") == "dataTable":
                    formulas[address] = self._formula(address, text, options, "cm" in cell)
                    if options.get("t") == "shared":
                        shared[options["si"]] = formulas[address]
            if value is None and rest and (found := _VALUE.search(rest)):
                value = found[2] or ""
            if value and kind == "n":
                stored[address] = float(value)
            elif (content := self._value(kind, value, rest)) is not None:
                stored[address] = content
                if kind == "e" and "vm" in cell:
                    self.book.rich_cells.add(address)
        for address, group in sharers:
            if group not in shared:
                raise ValueError(f"sheet {sheet} uses a shared formula that it does not define")
            formulas[address] = shared[group]

    def _formula(self, cell: Address, text: str, options: dict[str, str], spills: bool) -> Formula:
        if options.get("t") not in ("array", "dataTable"):
            return Formula(text, cell)
        area = Area.parse(cell[0], options["ref"]) if "ref" in options else Area.at(cell)
        if area.corner != cell:
            raise ValueError(f"the array formula for {area.a1} is not in its first cell")
        self.array_cell_count += area.size - 1
        if self.array_cell_count > MAX_ARRAY_RESULTS:
            limit = f"the limit of {MAX_ARRAY_RESULTS:,} cells"
            raise self.package.problem(f"its array formulas fill more than {limit}")
        if options["t"] == "dataTable":
            return Formula("TABLE()", cell, "data table", area)
        return Formula(text, cell, "spill" if spills else "array", area)

    def _value(self, kind: str, text: str | None, rest: str | None) -> Cell:
        if kind == "inlineStr" and text is None:
            return markup.rich_text(rest) if rest else None
        if kind in ("str", "inlineStr"):
            return None if text is None else markup.decode_text(text)
        if not text:
            return None
        if kind == "s":
            if int(text) >= len(self.strings):
                raise ValueError("a cell's text is missing")
            return self.strings[int(text)]
        if kind == "b":
            return text.strip() in _TRUE
        if kind == "d":
            epoch = datetime(1904, 1, 1) if self.book.date_1904 else datetime(1899, 12, 30)
            moment = datetime.fromisoformat(text if "-" in text else f"{epoch.date()}T{text}")
            return (moment.replace(tzinfo=None) - epoch) / timedelta(days=1)
        return CellError(text, "")

    def _text_styles(self) -> list[str]:
        parts = self.package.related(self.main, "styles")
        xml = "".join(self.package.text(part) for part in parts if part in self.package)
        formats = (item for item, _ in markup.elements("numFmt", xml))
        codes = {_TEXT_FORMAT, *(f.get("numFmtId") for f in formats if f.get("formatCode") == "@")}
        xml = "".join(content for _, content in markup.elements("cellXfs", xml))
        styles = enumerate(markup.elements("xf", xml))
        return [str(place) for place, (style, _) in styles if style.get("numFmtId") in codes]

    def _text_cells(self, sheet: str, xml: str, styles: list[str]) -> None:
        if styles:
            pattern = rf'c r="([A-Z]+)(\d+)"[^>]*? s="(?:{"|".join(styles)})"'
            cells = ((sheet, int(m[2]), column_number(m[1])) for m in re.finditer(pattern, xml))
            blanks = (cell for cell in cells if cell not in self.book.stored)
            self.book.text_cells.update(islice(blanks, MAX_CELLS))

    def _layout(self, sheet: str, xml: str) -> None:
        if "hidden=" in xml and re.search(r"row r=[^>]* hidden=.(?:1|true)", xml):
            self.book.sheets_with_hidden_rows.add(sheet)
        head = xml[: xml.find("sheetData")]
        self.book.follows_lotus |= bool(re.search("transitionEvaluation=.(?:1|true)", head))
        tail = xml[xml.rfind("sheetData") :]
        for merge, _ in markup.elements("mergeCell", tail):
            self.book.merged.append(Area.parse(sheet, merge["ref"]))
        for rule, content in markup.elements("dataValidation", tail):
            if rule.get("showErrorMessage") in _TRUE and rule.get("errorStyle", "stop") == "stop":
                # Excel 2010 rules hold their range and formulas in child elements.
                where = rule.get("sqref") or "".join(
                    x for _, x in markup.elements("sqref", content)
                )
                areas = (fixed_area(text, [sheet], sheet) for text in where.split())
                formulas = (x for _, x in markup.elements("formula[12]", content))
                self.book.validations.append(
                    Validation(
                        tuple(area for area in areas if area),
                        rule.get("type", "none"),
                        rule.get("operator", "between"),
                        tuple(markup.unescape(re.sub("<[^>]*>", "", x)) for x in formulas),
                    )
                )

    def _table(self, sheet: str, root: Element) -> None:
        columns = root.iterfind("{*}tableColumns/{*}tableColumn")
        self.book.tables.append(
            Table(
                root.get("displayName") or root.attrib["name"],
                Area.parse(sheet, root.attrib["ref"]),
                tuple(markup.decode_text(markup.escape(c.attrib["name"])) for c in columns),
                int(root.get("headerRowCount", "1")),
                int(root.get("totalsRowCount", "0")),
            )
        )
