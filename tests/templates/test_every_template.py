"""What holds for every template, whatever it calculates."""

import re
from functools import cache
from itertools import zip_longest

import openpyxl
import pytest

from xlsizer import __version__
from xlsizer.catalog.makers import catalog_version
from xlsizer.functions.registry import all_functions
from xlsizer.resources import data_dir
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import Input, InputTable, Remark
from xlsizer.templates.formulas import BUILT_IN_FUNCTIONS, calls
from xlsizer.templates.registry import all_templates, workbook_path
from xlsizer.templates.scope import Scope
from xlsizer.templates.text import LANGUAGES
from xlsizer.words import say

every_template = pytest.mark.parametrize("name", all_templates())
every_language = pytest.mark.parametrize("lang", LANGUAGES)

# Their released examples keep fw = 1.2 at speeds for which the rules ask for 1.5.
TOO_FAST_FOR_THEIR_FW = {"dynact-belt", "dynact-omega", "dynact-idle", "dynact-matched-belt"}

ENGLISH = re.compile(r"\b(the|and|of|is|are|with|for|from|than|must|needs|load|life|block)\b", re.I)
QUOTED = re.compile(r'"[^"]*"|^=.*|\b[A-Z_]+\(.*\)')


def built(name, lang):
    return data_dir("workbooks") / workbook_path(all_templates()[name], lang)


@cache
def stored(name, lang):
    """The built workbook as a program without the add-in reads it."""
    return openpyxl.load_workbook(built(name, lang), data_only=True)


def visible_sheets(book):
    return [sheet for sheet in book if sheet.sheet_state == "visible"]


def printed_cells(book):
    for sheet in visible_sheets(book):
        area = sheet.print_area.rpartition("!")[2].replace("$", "")
        yield from (cell for row in sheet[area] for cell in row if cell.value is not None)


def named_cell(book, name):
    ((tab, address),) = book.defined_names[name].destinations
    return book[tab][address.replace("$", "")]


def scopes(name):
    template = all_templates()[name]
    return [Scope(template, sheet) for sheet in template.sheets]


@every_template
@every_language
def test_the_example_passes_and_shows_no_error(name, lang):
    book = stored(name, lang)
    for scope in scopes(name):
        verdict = named_cell(book, scope.name("check", "verdict")).value
        assert verdict.startswith("WARN" if name in TOO_FAST_FOR_THEIR_FW else "OK")
    assert not [cell for cell in printed_cells(book) if cell.data_type == "e"]


@every_template
@every_language
def test_numbers_have_a_format_and_sheets_print_one_a4_page_wide(name, lang):
    book = stored(name, lang)
    for sheet in visible_sheets(book):
        setup = sheet.page_setup
        assert (setup.paperSize, setup.fitToWidth, setup.fitToHeight) == (9, 1, 0)
    long_decimals = [
        cell
        for cell in printed_cells(book)
        if isinstance(cell.value, float)
        and cell.number_format.startswith("General")
        and len(repr(cell.value).partition(".")[2]) > 7
    ]
    assert not long_decimals


@every_template
@every_language
def test_the_workbook_says_what_it_was_made_from(name, lang):
    recorded = {item.name: item.value for item in stored(name, lang).custom_doc_props}
    assert 0 < len(recorded.pop("xlsizer.seals")) <= 255  # Excel cuts a longer property
    assert recorded == {
        "xlsizer.template": name,
        "xlsizer.format_version": "2",
        "xlsizer.version": __version__,
        "xlsizer.catalog_version": catalog_version(),
        "xlsizer.lang": lang,
    }


@every_template
def test_every_numeric_or_listed_input_has_validation(name):
    book = stored(name, "en")
    for scope in scopes(name):
        for item in scope.items.values():
            if isinstance(item, Input) and (item.is_number or item.options):
                cell = named_cell(book, scope.name("in", item.name))
                rules = cell.parent.data_validations.dataValidation
                assert any(cell.coordinate in rule.sqref for rule in rules), item.name


@every_template
def test_an_italian_workbook_shows_no_english_sentence(name):
    texts = {cell.value for cell in printed_cells(stored(name, "it")) if cell.data_type == "s"}
    assert not {text for text in texts if ENGLISH.search(QUOTED.sub("", text))}


@every_template
def test_both_languages_have_the_same_names_and_numbers(name):
    def numbers(lang):
        book = read_workbook(built(name, lang))
        return {
            key: [x for cell in area.cells() if isinstance(x := book.stored.get(cell), float)]
            for prefix in ("in_", "out_", "check_")
            for key, area in book.named(prefix).items()
        }

    assert numbers("en") == numbers("it")


@every_template
def test_every_sheet_makes_live_calls_and_needs_nothing_newer_than_excel_2016(name):
    functions = all_functions()
    book = read_workbook(built(name, "en"))
    used = {sheet: set() for sheet in book.sheets}
    for (sheet, _, _), formula in book.formulas.items():
        used[sheet].update(function for function, _ in calls(formula.text))
    assert set().union(*used.values()) <= BUILT_IN_FUNCTIONS | functions.keys()
    sizing = functions.keys() - {"VERDICT", "PAD_TABLE", "ERROR_REASON"}
    for scope in scopes(name):
        assert used[say(scope.sheet.tab, "en")] & sizing


def spoilt_cells(book, scope):
    """For each input of a sheet: its cell, a bad value, and the words that must name it."""
    for item in scope.items.values():
        if isinstance(item, Input) and (item.is_number or not item.optional):
            cell = book.names[scope.name("in", item.name)].corner
            yield cell, "?" if item.optional else None, say(item.label, "en")
        elif isinstance(item, InputTable):
            area = book.names[scope.name("in", item.name)]
            last = [column for column in item.columns if isinstance(column, Input)][-1]
            if not isinstance(last, Remark) and last.is_number:
                yield (area.sheet, area.top, area.right), "?", "Row 1"


@every_template
def test_any_bad_input_fails_its_sheet_with_a_reason(name, calculate):
    result = calculate(all_templates()[name])
    sheets = scopes(name)
    # One input of every sheet at a time: a sheet names its own bad input first.
    for cases in zip_longest(*(spoilt_cells(result.book, scope) for scope in sheets)):
        spoilt = {case[0]: case[1] for case in cases if case}
        example = {cell: result.value(cell) for cell in spoilt}
        result.update(spoilt)
        for scope, case in zip(sheets, cases, strict=True):
            if case:
                assert result.named_value(scope.name("check", "verdict")) == "FAIL", case
                assert case[2] in result.named_value(scope.name("out", "verdict_note"))
        result.update(example)
