"""Real Calc calculates every template as the headless engine does."""

import io
import re
import zipfile

import pytest
from built_templates import at, built, differences
from openpyxl.utils import coordinate_to_tuple

from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import Input
from xlsizer.templates.registry import all_templates
from xlsizer.templates.scope import Scope
from xlsizer.templates.text import LANGUAGES
from xlsizer.words import say

pytestmark = pytest.mark.libreoffice

CELL = re.compile(r'<c r="(\w+)"([^>]*?)(?<!/)>(.*?)</c>', re.S)


def results(book):
    return book.formulas.keys() | book.array_cells().keys()


def without_results(data, book):
    """The same file with no stored result that Calc could show in place of calculating."""
    calculated = results(book)

    def emptied(sheet, xml):
        def empty(cell):
            if (sheet, *coordinate_to_tuple(cell[1])) not in calculated:
                return cell[0]
            formula = re.sub(r"<v\b.*</v>|<v ?/>|<is>.*</is>", "", cell[3], flags=re.S)
            style = re.sub(r' t="\w+"', "", cell[2])
            return f'<c r="{cell[1]}"{style}>{formula}</c>'

        return CELL.sub(empty, xml.decode())

    parts = {f"xl/worksheets/sheet{n}.xml": sheet for n, sheet in enumerate(book.sheets, 1)}
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream, "w") as target:
        for part in source.namelist():
            content = source.read(part)
            target.writestr(part, emptied(parts[part], content) if part in parts else content)
    return stream.getvalue()


def spoil_one_input_a_sheet(name, stored, book):
    """Type a bad value on every sheet; Calc has to notice without being told to recalculate."""
    template = all_templates()[name]
    spoilt = {}
    for scope in (Scope(template, sheet) for sheet in template.sheets):
        numbers = (i for i in scope.items.values() if isinstance(i, Input) and i.is_number)
        if item := next(numbers, None):
            book.enter(**{scope.name("in", item.name): "?"})
            spoilt[scope] = say(item.label, "en")
    sheets = book.sheets()
    for scope, label in spoilt.items():
        assert at(sheets, stored.names[scope.name("check", "verdict")].corner) == "FAIL"
        assert label in at(sheets, stored.names[scope.name("out", "verdict_note")].corner)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", all_templates())
def test_a_template_calculated_from_scratch_agrees_and_fails_on_bad_input(
    office, tmp_path, name, lang
):
    data = built(name, lang)
    stored = read_workbook(data)
    path = tmp_path / f"{name}.xlsx"
    path.write_bytes(without_results(data, stored))
    assert not results(stored) & read_workbook(path).stored.keys()
    with office.open(path) as book:  # our installation makes opening a hard recalculation
        different = differences(
            {c: stored.stored.get(c, "") for c in results(stored)}, book.sheets()
        )
        assert not different
        if lang == "en":
            spoil_one_input_a_sheet(name, stored, book)
