"""Text-level access to sheet XML.

Patterns are several times quicker here than a tree, and they let a patch leave every other byte
as it was. They only ever see text that an XML parser has found well formed.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from xlsizer.spreadsheet.addresses import column_letters, column_number

PREFIX = r"(?:\w+:)?"
ATTRIBUTES = r"""(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*"""

_ATTRIBUTE = re.compile(r"""([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_ENTITY = re.compile(r"&(#?\w+);")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_CODED_CHARACTER = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_CODING = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_TEXT_RUN = re.compile(rf"<{PREFIX}rPh\b.*?</{PREFIX}rPh>|<{PREFIX}t(?:\s[^>]*)?>([^<]*)", re.S)


def element_pattern(name: str) -> re.Pattern[str]:
    """Matches an element that does not nest in itself; the groups are attributes and content."""
    return re.compile(rf"<{PREFIX}{name}({ATTRIBUTES})(?:/>|>(.*?)</{PREFIX}{name}\s*>)", re.S)


def elements(name: str, xml: str) -> Iterator[tuple[dict[str, str], str]]:
    for match in element_pattern(name).finditer(xml):
        yield attributes(match[1]), match[2] or ""


@lru_cache(maxsize=4096)
def attributes(text: str) -> dict[str, str]:
    """The attributes in a start tag. The result is shared: copy it before changing it."""
    return {name: unescape(double or single) for name, double, single in _ATTRIBUTE.findall(text)}


def attribute_text(values: dict[str, str]) -> str:
    return "".join(f' {name}="{escape(value)}"' for name, value in values.items())


def escape(text: str) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;")


def unescape(text: str) -> str:
    if "&" in text:  # the usual ones first, which is quicker
        text = text.replace("&gt;", ">").replace("&lt;", "<").replace("&quot;", '"')
    return _ENTITY.sub(_entity, text) if "&" in text else text


def _entity(match: re.Match[str]) -> str:
    name = match[1]
    return _ENTITIES.get(name) or chr(int(name[2:], 16) if name[1] == "x" else int(name[1:]))


def encode_text(text: str) -> str:
    """A cell's text as XML, with the characters that XML cannot hold written ``_x0007_``."""
    return escape(_NEEDS_CODING.sub(lambda match: f"_x{ord(match[0]):04X}_", text))


def decode_text(xml: str) -> str:
    text = unescape(xml.replace("\r\n", "\n"))
    if "_x" not in text:
        return text
    text = _CODED_CHARACTER.sub(lambda match: chr(int(match[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def rich_text(xml: str) -> str:
    """The text of a string item, without its formatting and phonetic guides."""
    return "".join(decode_text(run) for run in _TEXT_RUN.findall(xml))


def without_comments(xml: str) -> str:
    """The same content with no comment and no CDATA section, which could hide false tags."""
    if "<!" not in xml:
        return xml
    return re.sub(r"(?s)<!--.*?-->|<!\[CDATA\[(.*?)\]\]>", lambda m: escape(m[1] or ""), xml)


def sheet_prefix(xml: str) -> str:
    """The namespace prefix of a sheet's tags, with its colon; nearly always empty."""
    match = re.search(r"<(\w+:)?worksheet\b", xml)
    return (match[1] or "") if match else ""


def canonical_sheet(xml: str) -> str:
    """The sheet with every row and cell starting ``<c r="A1"``, as Excel and Calc write them."""
    xml = without_comments(xml)
    prefix = sheet_prefix(xml)
    if not re.search(rf'<{prefix}(?:c(?! r="[A-Z]+\d+")|row(?! r="\d+"))[\s/>]', xml):
        return xml
    row = column = 0

    def addressed(tag: re.Match[str]) -> str:
        nonlocal row, column
        others = dict(attributes(tag[2]))
        given = others.pop("r", "")
        if tag[1] == "row":
            row, column = int(given or row + 1), 0
            place = str(row)
        else:
            column = column_number(re.sub(r"[\d$]", "", given)) or column + 1
            place = f"{column_letters(column)}{row}"
        return f'<{prefix}{tag[1]} r="{place}"{attribute_text(others)}'

    return re.sub(rf"<{prefix}(row|c)({ATTRIBUTES})(?=/?>)", addressed, xml)
