"""The templates' workbooks, and how a host's values differ from ours."""

from math import isclose

from xlsizer.headless.from_template import workbook_from
from xlsizer.resources import data_dir
from xlsizer.templates.registry import all_templates, workbook_path


def built(name, lang="en"):
    template = all_templates()[name]
    path = data_dir("workbooks") / workbook_path(template, lang)
    return path.read_bytes() if path.exists() else workbook_from(template, lang).data


def input_cells(book):
    return [cell for area in book.named("in_").values() for cell in area.cells()]


def quantities(book):
    """The inputs that hold a number and take any other near it, with such a number."""
    ranged = {
        cell
        for rule in book.validations
        if rule.kind == "decimal"
        for area in rule.areas
        for cell in area.cells()
    }
    given = {cell: book.stored.get(cell) for cell in input_cells(book) if cell in ranged}
    return {cell: float(f"{n * 0.99:.4g}") for cell, n in given.items() if type(n) is float and n}


def at(sheets, address):
    sheet, row, column = address
    return sheets[sheet][row - 1][column - 1]


def agree(ours, theirs):
    if isinstance(ours, float) and isinstance(theirs, float):
        return isclose(ours, theirs, rel_tol=1e-9, abs_tol=1e-12)
    return ours == theirs


def differences(values, sheets):
    """`values` by address, against each sheet's rows."""
    pairs = {cell: (values[cell], at(sheets, cell)) for cell in sorted(values)}
    return {cell: pair for cell, pair in pairs.items() if not agree(*pair)}
