"""The guide makers' workbooks show the misprints, and a chosen block's in both languages."""

import re

import pytest

from xlsizer.catalog.errata import read_errata
from xlsizer.catalog.guides.lookup import builtin_blocks
from xlsizer.resources import data_dir
from xlsizer.templates import ResultTable
from xlsizer.templates.registry import find_template

WORD = re.compile(r"\b(?!kgf\b)[a-z]{3,}\b")


@pytest.mark.parametrize("name", ["isb", "nise"])
def test_every_erratum_on_a_load_case_is_on_its_sheet(name):
    sheets = {sheet.key: sheet for sheet in find_template(name).sheets}
    on_cases = [
        (erratum, found[1] + found[2])
        for erratum in read_errata(data_dir("catalogs") / name)
        if (found := re.fullmatch(r"load (case|layout) (\d)", erratum.item))
    ]
    assert on_cases
    for erratum, key in on_cases:
        assert erratum in sheets[key].errata


@pytest.mark.parametrize("name", ["br", "isb", "nise"])
def test_the_errata_of_any_block_in_the_list_are_translated(name):
    template = find_template(name)
    tables = [
        block
        for sheet in template.sheets
        for block in sheet.blocks
        if isinstance(block, ResultTable) and block.name == "part_errata"
    ]
    fields = {field for table in tables for field in table.formula.split('"')[1].split(",")}
    texts = {
        text
        for block in builtin_blocks().values()
        for erratum in block.errata
        if block.maker.lower() == name and fields.intersection(erratum.fields)
        for text in (erratum.printed, erratum.used, erratum.why)
    }
    assert texts
    phrases = re.compile("|".join(re.escape(phrase.en) for phrase in tables[0].phrases))
    english = {
        text for text in texts - set(template.glossary) if WORD.search(phrases.sub("", text))
    }
    assert not english
