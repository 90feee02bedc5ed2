"""The tour holds every function, live and in both languages."""

import pytest

from xlsizer.functions.registry import all_functions
from xlsizer.templates import Code, ResultTable, Step
from xlsizer.templates.definitions.function_tour import TEMPLATES
from xlsizer.templates.formulas import calls

TOUR = TEMPLATES[0]


def test_every_function_has_its_signature_and_a_live_call_on_the_sheet_of_its_category():
    called, printed = set(), set()
    for sheet in TOUR.sheets:
        for block in sheet.blocks:
            if isinstance(block, Step | ResultTable):
                called |= {(sheet.tab, name) for name, _ in calls(block.formula)}
            elif isinstance(block, Code):
                printed.add((sheet.tab, block.text.partition("(")[0]))
    functions = {(function.category, name) for name, function in all_functions().items()}
    assert not functions - called
    assert not functions - printed


def test_the_examples_are_calculated_in_the_sheet(calculate):
    value = calculate(TOUR).named_value
    assert value("out_life_and_safety_life_km") == pytest.approx(50 * (14700 / (1.5 * 2000)) ** 3)
    assert value("out_easy_rail_slides_easyrail_order_code") == '"SN22-210-610-850"'
    # 1000 N, 60 mm off centre between blocks 200 mm apart.
    assert value("out_block_loads_block_loads_shown") == 400
    assert {value(f"check_{sheet.key}_verdict") for sheet in TOUR.sheets} == {"OK"}
