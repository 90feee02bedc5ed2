import shutil
from pathlib import Path

import pytest

from xlsizer.spreadsheet.xlsx.metadata import Revision
from xlsizer.spreadsheet.xlsx.patch import Edit, patched_sheets
from xlsizer.spreadsheet.xlsx.reader import open_package, read_workbook


@pytest.fixture
def project(tmp_path):
    """A copy of the folder that a user saved with format 1."""
    return shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "project")


@pytest.fixture(scope="session")
def store():
    """store(path, name=value) changes what cells hold, and computes nothing."""

    def change(path, **values):
        package = open_package(path)
        book = read_workbook(package)
        cells = {book.names[name].corner: value for name, value in values.items()}
        edits = {
            c: Edit(v) if c in book.formulas else Edit(v, "constant") for c, v in cells.items()
        }
        path.write_bytes(Revision(package, patched_sheets(package, edits)).to_bytes())
        return path

    return change
