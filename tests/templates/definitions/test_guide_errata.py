"""The guide makers' workbooks show the misprints, and a chosen block's in both languages."""

import re

import pytest

from xlsizer.catalog.errata import read_errata
from xlsizer.resources import data_dir
from xlsizer.templates.registry import find_template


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
