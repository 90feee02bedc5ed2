"""What the add-in takes from the installed xlwings: the declarations of its DLLs."""

import re
import site
import sys
from importlib.metadata import distribution
from pathlib import Path

from xlsizer.errors import FileProblem

_DECLARATION = r'^ *(Declare PtrSafe Function XLPyDLLActivateAuto Lib "(xlwings{}-[^"]+\.dll)".*)$'


def xlwings_version() -> str:
    return distribution("xlwings").version


def dll_names(version: str) -> list[str]:
    """For 64-bit and for 32-bit Excel."""
    return [f"xlwings{bits}-{version}.dll" for bits in (64, 32)]


def dll_folder() -> Path:
    """Where the DLLs are: at the top of the environment, or of the user's own packages."""
    folders = [Path(sys.prefix), Path(sys.executable).parent, Path(site.getuserbase())]
    name = dll_names(xlwings_version())[0]
    return next((folder for folder in folders if (folder / name).is_file()), folders[0])


def declarations() -> str:
    """The lines that vba/XlsizerDll.cls leaves room for, with the licence that they come under."""
    path = Path(str(distribution("xlwings").locate_file("xlwings/xlwings.bas")))
    source = path.read_text("ascii", errors="ignore") if path.is_file() else ""
    licence = re.search(r"^'xlwings is distributed.*\n(?:'.*\n)+", source, re.MULTILINE)
    wide, narrow = (re.search(_DECLARATION.format(bits), source, re.MULTILINE) for bits in (64, 32))
    if not (licence and wide and narrow):
        raise FileProblem(
            f"{path} does not declare the xlwings DLLs as expected: install xlsizer again."
        )
    lines = [f"' From xlwings {xlwings_version()}.", licence[0]]
    for condition, found in (("#If Win64 Then", wide), ("#Else", narrow)):
        name = f'    Private Const DLL_NAME As String = "{found[2]}"'
        lines += [condition, name, f"    Private {found[1]}"]
    return "\n".join([*lines, "#End If"])
