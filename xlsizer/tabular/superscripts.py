"""Raised text in a workbook's cells, which would otherwise run into the figure before it."""

import io
import re
import zipfile

_HOLDS_TEXT = re.compile(r"xl/(sharedStrings|worksheets/[^/]+)\.xml", re.IGNORECASE)
_RAISED_RUN = re.compile(
    rb"""(vertAlign\s+val=["']superscript["']\s*/?>\s*(?:<[^<>]*>\s*){0,20}?"""
    rb"<(?:\w+:)?t(?:\s[^<>]*)?>)([^<]+)"
)
_PLAIN = "0123456789+-\u2212() "
_RAISED = str.maketrans(_PLAIN, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ ")


def with_superscripts_spelt(archive: zipfile.ZipFile) -> bytes | None:
    """The workbook with 52 and a raised 1 written as "52¹"; None if it has no raised text.

    openpyxl's read-only mode drops the formatting of inline text, so the XML is changed first.
    """
    names = filter(_HOLDS_TEXT.fullmatch, archive.namelist())
    raised = {name: xml for name in names if b"superscript" in (xml := archive.read(name))}
    if not raised:
        return None
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            content = _RAISED_RUN.sub(_spelt, raised[name]) if name in raised else None
            copy.writestr(name, content or archive.read(name))
    return buffer.getvalue()


def _spelt(run: re.Match[bytes]) -> bytes:
    text = run[2].decode()
    spelt = text.translate(_RAISED) if set(text) <= set(_PLAIN) else f"⁽{text}⁾"
    return run[1] + spelt.encode()
