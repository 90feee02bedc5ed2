"""The zip container of a workbook, with the limits that keep a bad file from doing harm."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.parsers import expat

from xlsizer.errors import FileProblem

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 250 * MEGABYTE
MAX_PARTS = 10_000
_MAX_TREE_BYTES = 10 * MEGABYTE  # a parsed tree takes many times the room of its text
_MAX_TAGS = 20_000_000  # above what the most cells that are allowed can need

_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_SAVE_AS = "save it as .xlsx or .xlsm"
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError)


class Relationship(NamedTuple):
    kind: str
    target: str
    """A part's name, or the address of an outside file, which is never opened."""


def read_file(path: Path) -> bytes:
    """The bytes of a workbook file that is within the size limit."""
    try:
        if path.exists() and not path.is_file():
            raise FileProblem(f"{path}: this is not a file.")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise FileProblem(f"{path}: the file is over the {_in_mb(MAX_FILE_BYTES)} limit.")
        return path.read_bytes()
    except OSError as error:
        raise FileProblem(f"{path}: cannot read the file ({error.strerror}).") from error


class Package:
    """The parts of one workbook. ``name`` starts every message about it."""

    def __init__(self, data: bytes, name: str, folder: Path | None = None) -> None:
        self.folder = folder
        self.data = data
        self.name = name
        self._zip = self._open()
        # Part names are case-insensitive, and some writers use backslashes.
        self._entries = {_key(entry.filename): entry for entry in self._zip.infolist()}
        if "content.xml" in self._entries:
            raise self.problem(f"this is an OpenDocument (.ods) file; {_SAVE_AS}")
        if "xl/workbook.bin" in self._entries:
            raise self.problem(f"this is a binary (.xlsb) workbook; {_SAVE_AS}")

    def problem(self, cause: str) -> FileProblem:
        return FileProblem(f"{self.name}: {cause}.")

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries

    def parts(self) -> list[str]:
        return [entry.filename for entry in self._entries.values()]

    def read(self, part: str) -> bytes:
        if part not in self:
            raise self.problem(f"this is not a complete workbook: {part} is missing")
        entry = self._entries[_key(part)]
        try:
            with self._zip.open(entry) as stream:
                return stream.read(entry.file_size + 1)  # a false size cannot unpack more
        except _ZIP_FAULTS as error:
            raise self.problem(f"the file is damaged: {part} cannot be unpacked") from error

    def text(self, part: str) -> str:
        """An XML part as text, once it is known to be well formed and to define no entities."""
        data = self.read(part)
        if data.count(b"<") > _MAX_TAGS:
            raise self.problem(f"{part} is over the limit of {_MAX_TAGS:,} XML tags")
        encoding = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        declared = re.match(rb"<\?xml[^>]*?encoding=[\"']([\w-]+)", data)
        try:
            text = data.decode(declared[1].decode() if declared else encoding)
            if "<!DOCTYPE" in text:
                raise self.problem(f"{part} declares XML entities, as only an XML bomb does")
            expat.ParserCreate().Parse(text, True)
        except (expat.ExpatError, UnicodeError, LookupError) as error:
            raise self.problem(f"the file is damaged: {part} is not valid XML ({error})") from error
        return re.sub(r"\A(<\?xml[^>]*?encoding=.)(?!(?i:utf-8))[\w-]+", r"\1UTF-8", text)

    def tree(self, part: str) -> ElementTree.Element:
        text = self.text(part)
        if len(text) > _MAX_TREE_BYTES:
            raise self.problem(f"{part} is over the {_in_mb(_MAX_TREE_BYTES)} limit")
        return ElementTree.fromstring(text)

    def relationships(self, part: str) -> dict[str, Relationship]:
        """What ``part`` points to, by relationship id. The package itself is the part ``""``."""
        if relationships_part(part) not in self:
            return {}
        found = {}
        for item in self.tree(relationships_part(part)):
            target = item.get("Target", "")
            if item.get("TargetMode") != "External":
                target = posixpath.join("/", posixpath.dirname(part), unquote(target))
                target = posixpath.normpath(target).lstrip("/")
            found[item.get("Id", "")] = Relationship(item.get("Type", "").split("/")[-1], target)
        return found

    def related(self, part: str, kind: str) -> list[str]:
        return [item.target for item in self.relationships(part).values() if item.kind == kind]

    def with_parts(self, changes: Mapping[str, str | None]) -> bytes:
        """The package with some parts replaced, or dropped if None. Equal input, equal bytes."""
        changed = {_key(part): text for part, text in changes.items()}
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for key, old in self._entries.items():
                entry = zipfile.ZipInfo(old.filename)
                entry.create_system = 0
                entry.compress_type = zipfile.ZIP_DEFLATED
                if key not in changed:
                    archive.writestr(entry, self.read(key))
                elif (text := changed[key]) is not None:
                    archive.writestr(entry, text.encode())
        return buffer.getvalue()

    def _open(self) -> zipfile.ZipFile:
        if not self.data:
            raise self.problem("the file is empty")
        if self.data.startswith(_OLE_SIGNATURE):
            if "EncryptedPackage".encode("utf-16-le") in self.data:
                raise self.problem("the workbook is password-protected; save a copy without one")
            raise self.problem(f"this is an old-format (.xls) workbook; {_SAVE_AS}")
        if self.data.startswith(b"version https://git-lfs"):
            raise self.problem("this is a Git LFS pointer; fetch the workbook with `git lfs pull`")
        if not self.data.startswith(b"PK"):
            raise self.problem("this is not an .xlsx or .xlsm workbook")
        if self.data.count(b"PK\x01\x02") > MAX_PARTS:
            raise self.problem(f"the file is over the limit of {MAX_PARTS:,} parts")
        try:
            archive = zipfile.ZipFile(io.BytesIO(self.data))
        except _ZIP_FAULTS as error:
            raise self.problem("the file is cut short or damaged") from error
        entries = archive.infolist()
        if any(entry.flag_bits & 1 for entry in entries):
            raise self.problem("the file is a password-protected zip archive")
        if any(e.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for e in entries):
            raise self.problem("the file is packed by a method that spreadsheets do not use")
        if sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
            raise self.problem(
                f"the file unpacks to more than the {_in_mb(MAX_UNPACKED_BYTES)} limit"
                " (too large, or a zip bomb)"
            )
        return archive


def relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _key(part: str) -> str:
    return part.replace("\\", "/").lower()


def _in_mb(size: int) -> str:
    return f"{size // MEGABYTE} MB"
