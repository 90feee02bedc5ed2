"""Building xlsizer.xlam, and reading back what one was built for."""

import hashlib
import io
import json
import re
import sys
from dataclasses import asdict, dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from pyopenvba import ExcelFile, VBAModuleKind
from pyopenvba.cfb import CFB

from xlsizer import __version__
from xlsizer.errors import FileProblem
from xlsizer.hosts.excel import xlwings_files
from xlsizer.hosts.excel.ribbon import ribbon_xml
from xlsizer.hosts.excel.server import PYTHON_ARGUMENTS, UDF_MODULE
from xlsizer.hosts.excel.vba_text import assignment, module, procedure
from xlsizer.hosts.excel.wrappers import generated_modules
from xlsizer.resources import data_dir

FILE_NAME = "xlsizer.xlam"

_SETTINGS = "XlsizerSettings"
_RECORD = "'> "
_ROOM_FOR_XLWINGS = re.compile(r"^' <.*>$", re.MULTILINE)
# MS-OVBA 2.3.4.1. An Office that finds its own version there trusts the cache, not the source.
_NO_VERSION_AND_NO_CACHE = bytes.fromhex("CC61 FFFF 00 0000")
_RIBBON_PART = "customUI/customUI14.xml"
_RIBBON_RELATIONSHIP = (
    '<Relationship Id="xlsizerRibbon" Target="customUI/customUI14.xml" '
    'Type="http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"/>'
)


def _code() -> dict[str, str]:
    """The modules that are the same on every machine, by file name."""
    files = sorted([*data_dir("vba").glob("*.bas"), *data_dir("vba").glob("*.cls")])
    written = {path.name: path.read_text("ascii") for path in files}
    # Made afresh, so that a checkout's add-in has every function even before `xlsizer build`.
    return written | {f"{name}.bas": text for name, text in generated_modules().items()}


def _fingerprint() -> str:
    content = json.dumps([_code(), PYTHON_ARGUMENTS, UDF_MODULE], sort_keys=True)
    return hashlib.sha256(content.encode() + ribbon_xml()).hexdigest()[:16]


@dataclass(frozen=True)
class Build:
    """What an add-in is built for; by default, this Python and what is installed in it."""

    interpreter: str = field(default_factory=lambda: sys.executable)
    dll_folder: str = field(default_factory=lambda: str(xlwings_files.dll_folder()))
    version: str = __version__
    xlwings: str = field(default_factory=xlwings_files.xlwings_version)
    fingerprint: str = field(default_factory=_fingerprint)


def _settings_module(build: Build) -> str:
    record = re.findall(".{1,90}", json.dumps(asdict(build)))
    lines = [
        "",
        # The closing mark keeps a piece that ends in " _" from continuing its comment.
        *(f"{_RECORD}{piece}|" for piece in record),
        "",
        f'Public Const ADDIN_VERSION As String = "{build.version}"',
        f'Public Const ENGINE_MODULE As String = "{UDF_MODULE}"',
        f'Public Const ENGINE_ARGUMENTS As String = "{" ".join(PYTHON_ARGUMENTS)} $(CLSID)"',
    ]
    for name, text in (("Interpreter", build.interpreter), ("DllFolder", build.dll_folder)):
        body = ["Dim text As String", *assignment("text", text), f"{name} = text"]
        lines += procedure(f"Public Function {name}() As String", body)
    return module(_SETTINGS, "Written by `xlsizer install excel`; `doctor` reads it back.", lines)


def build_addin(build: Build) -> bytes:
    """The bytes of the add-in."""
    if "$(" in build.interpreter:
        raise FileProblem(
            f'xlwings cannot start {build.interpreter}, as its path holds "$(": '
            "install xlsizer in another folder."
        )
    # Writing the sheet's module drops the compiled code that it comes with.
    sources = _code() | {
        f"{_SETTINGS}.bas": _settings_module(build),
        "Sheet1.cls": "Option Explicit\n",
    }
    before, after = _ROOM_FOR_XLWINGS.split(sources["XlsizerDll.cls"])
    sources["XlsizerDll.cls"] = before + xlwings_files.declarations() + after
    with TemporaryDirectory() as folder:
        path = Path(folder, FILE_NAME)
        with ExcelFile.create_new(path) as addin:
            project = addin.vba_project()
            project.delete_module("Module1")
            for file_name, text in sources.items():
                name, suffix = file_name.split(".")
                source = text.replace("\n", "\r\n")
                if name in addin.module_names():
                    addin.set_module(name, source)
                else:
                    kind = VBAModuleKind.standard if suffix == "bas" else VBAModuleKind.other
                    project.add_module(name, source, kind=kind)
            addin.save()
        return _finished(path)


def _without_cache(vba_project: bytes) -> bytes:
    storage = CFB.from_bytes(vba_project)
    storage.write_stream_in_storage("VBA", "_VBA_PROJECT", _NO_VERSION_AND_NO_CACHE)
    return bytes(storage.to_bytes())


def _finished(path: Path) -> bytes:
    stream = io.BytesIO()
    with ZipFile(path) as source, ZipFile(stream, "w", ZIP_DEFLATED) as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "_rels/.rels":
                end = b"</Relationships>"
                content = content.replace(end, _RIBBON_RELATIONSHIP.encode() + end)
            elif name == "xl/vbaProject.bin":
                content = _without_cache(content)
            elif name == "docProps/core.xml":
                content = re.sub(
                    rb"(<(?:dc:creator|cp:lastModifiedBy)>)[^<]*", rb"\1xlsizer", content
                )
            target.writestr(name, content)
        target.writestr(_RIBBON_PART, ribbon_xml())
    return stream.getvalue()


def read_build(path: Path) -> Build:
    """What the add-in at `path` was built for."""
    try:
        with ExcelFile(path) as addin:
            lines = addin.get_module(_SETTINGS).splitlines()
        pieces = (line[len(_RECORD) : -1] for line in lines if line.startswith(_RECORD))
        return Build(**json.loads("".join(pieces)))
    except Exception as error:  # a damaged file can fail in any layer of its three formats
        raise FileProblem(f"{path} is damaged, or is not an xlsizer add-in.") from error
