"""Guards on where a result is written."""

import os
from pathlib import Path

from xlsizer.errors import FileProblem
from xlsizer.files import write_atomically


def save_workbook(path: Path, data: bytes) -> None:
    """Write atomically, unless a spreadsheet has the file open and would save over it."""
    if os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        _refuse_if_open(path)
        _refuse_if_open(path.resolve())
    write_atomically(path, data)


def _refuse_if_open(path: Path) -> None:
    locks = {f"~${path.name}": "Excel", f".~lock.{path.name}#": "LibreOffice"}
    for lock, program in locks.items():
        if os.path.lexists(path.parent / lock):
            raise FileProblem(
                f"{path} is open in {program}: close it, or write elsewhere with -o."
                f" If it is not open, delete the leftover file {lock}."
            )


def require_same_suffix(source: Path, target: Path) -> None:
    """Excel refuses a file whose ending does not match its content."""
    if target.suffix.lower() != source.suffix.lower():
        raise FileProblem(f"{target}: the name must end in {source.suffix}, as {source.name} does.")


def refuse_same_file(target: Path, *sources: Path) -> None:
    for source in sources:
        if all(map(os.path.exists, (target, source))) and target.samefile(source):
            raise FileProblem(f"{target}: this would overwrite {source}; choose another name.")
