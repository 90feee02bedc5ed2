"""Workbooks assembled from raw XML, in the forms that Excel stores, with no help from xlsizer.

A cell is a number, a text, a bool, a "=formula", a ("=formula", stored value) pair, or a whole
``<c>`` element. A third item gives the attributes of ``<f>``; "spill=A1:C4" makes it dynamic.
The tests' LIFE_KM figures are 50 (C / P)³: 1000 N and 100 N give 50000 km.
"""

import re
import zipfile
from collections import defaultdict
from xml.sax.saxutils import escape, quoteattr

import openpyxl
import pytest
from openpyxl.utils.cell import coordinate_to_tuple

SCHEMAS = "http://schemas.openxmlformats.org"
RELATIONS = f"{SCHEMAS}/officeDocument/2006/relationships"
XMLNS = f'xmlns="{SCHEMAS}/spreadsheetml/2006/main" xmlns:r="{RELATIONS}"'
TYPES = "application/vnd.openxmlformats-officedocument"
OUR_ADD_IN = r"file:///C:\Users\me\AppData\Roaming\Microsoft\Excel\XLSTART\xlsizer.xlam"
SPILL_METADATA = (
    f'<metadata {XMLNS}><metadataTypes count="1"><metadataType name="XLDAPR"'
    ' minSupportedVersion="120000" cellMeta="1"/></metadataTypes>'
    '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>'
)


def _value(value):
    if value is None:
        return "", ""
    if isinstance(value, bool):
        return ' t="b"', f"<v>{value:d}</v>"
    if isinstance(value, str):
        kind = "e" if re.fullmatch(r"#[A-Z/0]+[!?]?", value) else "str"
        return f' t="{kind}"', f"<v>{escape(value)}</v>"
    return "", f"<v>{value!r}</v>"


def _cell(place, content, strings):
    if isinstance(content, str):
        if content.startswith("<c "):
            return content
        if content.startswith("="):
            content = (content, None)
        elif not content.startswith("#"):
            strings.append(f'<si><t xml:space="preserve">{escape(content)}</t></si>')
            return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'
    if not isinstance(content, tuple):
        return '<c r="{}"{}>{}</c>'.format(place, *_value(content))
    formula, stored, options = (*content, "")[:3]
    kind, value = _value(stored)
    if options.startswith("spill="):
        kind, options = f'{kind} cm="1"', f't="array" ref="{options[6:]}"'
    return f'<c r="{place}"{kind}><f{options and " "}{options}>{escape(formula[1:])}</f>{value}</c>'


def _relationships(items):
    rows = "".join(
        f'<Relationship Id="rId{n}" Type="{RELATIONS}/{kind}" Target={quoteattr(target)}'
        + (' TargetMode="External"/>' if kind == "externalLinkPath" else "/>")
        for n, (kind, target) in enumerate(items, 1)
    )
    return f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{rows}</Relationships>'


def _parts(cells, names, links, tail, calc, version):
    sheets, strings = defaultdict(lambda: defaultdict(dict)), []
    for key, content in cells.items():
        sheet, _, place = key.rpartition("!")
        row, column = coordinate_to_tuple(place)
        sheets[sheet or "Axis"][row][column] = _cell(place, content, strings)
    members = []  # (kind, part under xl/, XML)
    for number, rows in enumerate(sheets.values(), 1):
        data = "".join(
            f'<row r="{r}">{"".join(xml for _, xml in sorted(rows[r].items()))}</row>'
            for r in sorted(rows)
        )
        xml = f"<worksheet {XMLNS}><sheetData>{data}</sheetData>{tail * (number == 1)}</worksheet>"
        members.append(("worksheet", f"worksheets/sheet{number}.xml", xml))
    parts, references = {}, ""
    for number, link in enumerate(links, 1):
        name = f"externalLink{number}.xml"
        xml = f'<externalLink {XMLNS}><externalBook r:id="rId1"/></externalLink>'
        members.append(("externalLink", f"externalLinks/{name}", xml))
        parts[f"xl/externalLinks/_rels/{name}.rels"] = _relationships([("externalLinkPath", link)])
        references += f'<externalReference r:id="rId{len(members)}"/>'
    members += [
        ("sharedStrings", "sharedStrings.xml", f"<sst {XMLNS}>{''.join(strings)}</sst>"),
        ("sheetMetadata", "metadata.xml", SPILL_METADATA),
        ("calcChain", "calcChain.xml", f'<calcChain {XMLNS}><c r="A1" i="1"/></calcChain>'),
    ]
    tabs = "".join(
        f'<sheet name={quoteattr(name)} sheetId="{n}" r:id="rId{n}"/>'
        for n, name in enumerate(sheets, 1)
    )
    defined = ""
    for key, text in names.items():
        sheet, _, name = key.rpartition("!")
        scope = f' localSheetId="{list(sheets).index(sheet)}"' if sheet else ""
        text = re.sub(r"([A-Z])(\d+)", r"$\1$\2", f"Axis!{text}") if _is_plain(text) else text
        defined += f'<definedName name="{name}"{scope}>{escape(text)}</definedName>'
    parts["xl/workbook.xml"] = (
        f"<workbook {XMLNS}><sheets>{tabs}</sheets>"
        + (references and f"<externalReferences>{references}</externalReferences>")
        + (defined and f"<definedNames>{defined}</definedNames>")
        + f"{calc}</workbook>"
    )
    parts |= {f"xl/{part}": xml for _, part, xml in members}
    parts["xl/_rels/workbook.xml.rels"] = _relationships(item[:2] for item in members)
    roots = [("officeDocument", "xl/workbook.xml")]
    if version:
        roots.append(("custom-properties", "docProps/custom.xml"))
        parts["docProps/custom.xml"] = (
            f'<Properties xmlns="{SCHEMAS}/officeDocument/2006/custom-properties" xmlns:vt='
            f'"{SCHEMAS}/officeDocument/2006/docPropsVTypes"><property fmtid="" pid="2" name='
            f'"xlsizer.catalog_version"><vt:lpwstr>{version}</vt:lpwstr></property></Properties>'
        )
    parts["_rels/.rels"] = _relationships(roots)
    overrides = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{TYPES}.spreadsheetml.{kind}+xml"/>'
        for kind, part, _ in [("sheet.main", "workbook.xml", ""), *members]
    )
    parts["[Content_Types].xml"] = (
        f'<Types xmlns="{SCHEMAS}/package/2006/content-types"><Default Extension="rels"'
        ' ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )
    return parts


def _is_plain(text):
    return re.fullmatch(r"[A-Z]\d+(:[A-Z]\d+)?", text)


def _write(path, parts):
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.fixture(scope="session")
def make(tmp_path_factory):
    """make(cells) gives a file's path. The sheet is Axis unless a key reads "Other!A1"."""
    scratch = tmp_path_factory.mktemp("books")

    def build(cells, path=None, *, names=None, links=(OUR_ADD_IN,), tail="", calc="", version=""):
        parts = _parts(cells, names or {}, links, tail, calc, version)
        return _write(path or scratch / "book.xlsx", parts)

    return build


@pytest.fixture(scope="session")
def parts_of():
    def read(path):
        with zipfile.ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    return read


@pytest.fixture(scope="session")
def repack(parts_of):
    """repack(path, {part: bytes, or a function of its old bytes}) changes a file in place."""

    def change(path, changes):
        parts = parts_of(path)
        for name, new in changes.items():
            parts[name] = new(parts[name]) if callable(new) else new
        return _write(path, {name: data for name, data in parts.items() if data is not None})

    return change


@pytest.fixture(scope="session")
def stored():
    """stored(path or stream)["C2"] is the value that openpyxl finds on the first sheet."""

    def read(source, *, formulas=False):
        sheet = openpyxl.load_workbook(source, data_only=not formulas).worksheets[0]
        cells = (cell for row in sheet.iter_rows() for cell in row)
        return {cell.coordinate: cell.value for cell in cells if cell.value is not None}

    return read


@pytest.fixture
def axis(make, tmp_path):
    """A small sheet of a user's own, saved by Excel with the add-in."""
    cells = {
        "A1": "Rating", "B1": 1000,
        "A2": "Load", "B2": 100,
        "A3": "Order", "B3": "007",
        "A4": "Life", "B4": ("=[1]!LIFE_KM(in_rating_n,in_load_n)", 50000, "spill=B4"),
        "A5": "Check", "B5": ('=IF(B4>=20000,"OK","FAIL")', "OK"),
    }  # fmt: skip
    names = {
        "in_rating_n": "B1",
        "in_load_n": "B2",
        "in_order": "B3",
        "out_life_km": "B4",
        "check_life": "B5",
    }
    return make(cells, tmp_path / "axis.xlsx", names=names)
