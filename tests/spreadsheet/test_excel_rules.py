"""Formulas on which the bare engine, or Calc, parts from Excel's rules."""

import pytest

from xlsizer.functions.cells import CellError
from xlsizer.functions.registry import all_functions
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.evaluate import evaluate
from xlsizer.spreadsheet.formulas.builtins import BUILTINS
from xlsizer.spreadsheet.xlsx.reader import read_workbook

DATA = {
    "A1": 30, "A2": 10, "A3": 20,
    "B1": "Sì", "B2": "5", "B3": True,
    "C1": "1,5", "C2": "#DIV/0!", "C3": "1.500",
}  # fmt: skip


def without_reasons(value):
    if isinstance(value, list):
        return [without_reasons(item) for item in value]
    return value.code if isinstance(value, CellError) else value


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("0.1+0.2=0.3", True),
        ("0.1+0.2-0.3", 0),
        ('0.1+0.2&""', "0.3"),
        ("-2^2", 4),
        ("INT(0.3/0.1)", 3),
        ("CEILING(2.1,0.3)", 2.1),
        ("CEILING(-2.5,-2)", -4),
        ("CEILING(-2.5,2)", -2),
        ("CEILING(2.5,-2)", "#NUM!"),
        ("CEILING(5,0)", 0),
        ("FLOOR(-2.5,-2)", -2),
        ("FLOOR(5,0)", "#DIV/0!"),
        ("CEILING.MATH(-5.5,2,-1)", -6),
        ("FLOOR.MATH(-5.5,,1)", -5),
        ('"PERÒ"="però"', True),
        ('SWITCH("Sì","SÌ",1,"Altro")', 1),
        ('SWITCH("No","SÌ",1,"Altro")', "Altro"),
        ('UPPER("più")&LOWER("È")&PROPER("gh25ca")', "PIÙèGh25Ca"),
        ('SEARCH("Ò","però")', 4),
        ("COUNT(1/0,1,MATCH(1,{2},0))", 1),
        ('CHOOSE("2",5,6)', 6),
        ('SUMPRODUCT({1,"2",TRUE},{3,4,5})', 3),
        ("SUMPRODUCT({1,2},2)", "#VALUE!"),
        ("SUM(ABS({-1,2}))", 3),
        ('XLOOKUP(25,{30,10,20},{"c","a","b"},,1)', "c"),
        ('XLOOKUP(25,{30,10,20},{"c","a","b"},,-1)', "b"),
        ('XLOOKUP({15,35},{30,10,20},{"c","a","b"},"none",1)', [["b", "none"]]),
        ("XMATCH(15,{30,10,20},1)", 3),
        ("MATCH(5,{10,20})", "#N/A"),
        ("FILTER({1,2,3},{1,0,1})", [[1, 3]]),
        ("FILTER({1;2;3},{0;1;1})", [[2], [3]]),
        ("FILTER({1;2},1/{1;0})", "#DIV/0!"),
        ("TAKE({1,2;3,4},,1)", [[1], [3]]),
        ("TAKE({1,2;3,4},-5,-1)", [[2], [4]]),
        ("VSTACK({1,2},{3,4})", [[1, 2], [3, 4]]),
        ("LET(x,2,y,x*3,x+y)", 8),
    ],
)
def test_a_formula_gives_what_excel_gives(formula, expected):
    assert without_reasons(evaluate(formula)) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('B1="SÌ"', True),
        ("B2>100", True),
        ("SUM(B1:B3)", 0),
        ("INDEX(A:A,300)", 0),
        ('COUNTIFS(A1:A99,"<>10")', 98),
        ('COUNTIFS(A1:A99,"<>10",A1:A99,">0")', 2),
        ("ROW(E1)+COLUMNS(E1:F1)", 3),
        ("VALUE(A9)", 0),
        ("SUM(Axis!A3:Axis!A1)", 60),
        ("SUM(A1:INDEX(A:A,2))", 40),
    ],
)
def test_a_formula_on_cells_gives_what_excel_gives(make, formula, expected):
    calculation = Calculation(read_workbook(make(DATA | {"E1": f"={formula}"})))
    assert (calculation.value(("Axis", 1, 5)), calculation.doubts) == (expected, {})


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("IFERROR(VLOOKUP(25,A1:B3,2),0)", "not sorted"),
        ("SUMPRODUCT(IFERROR(MATCH({25},A1:A3),0)*1)", "not an array formula"),
        ("SUMPRODUCT(MATCH({25,35},A1:A3))", "not sorted"),
        ('COUNTIFS(A1:A99,"<>10",B1:B99,"")', "blank cells"),
        ('COUNTIFS(A1:A3,">0",B1:B2,"5")', "different sizes"),
        ('SUMIF(A1:A3,">0",C1:C3)', "holds an error"),
        ("C1*2", "locale"),
        ("C3*2", "locale"),
        ("VALUE(C3)", "locale"),
        ('TEXT(A1,"0,0")', "TEXT format"),
        ('ROWS(UNIQUE({"a";"A"}))', "only in case"),
        ("SUM(HSTACK(A1:A3,1))", "different sizes"),
        ("GCD(A1:A3)", "a range"),
        ("SUMPRODUCT((A:A>1)*1)", "whole column"),
        ('INDIRECT("A1")', "INDIRECT"),
        ("+".join(["A1"] * 300), "too long"),
    ],
    ids=lambda value: value[:30],
)
def test_what_the_engine_would_get_wrong_is_not_verified(make, formula, why):
    calculation = Calculation(read_workbook(make(DATA | {"E1": f"={formula}", "E2": "=A1"})))
    assert list(calculation.doubts) == [("Axis", 1, 5)]
    assert why in calculation.doubts["Axis", 1, 5].reason


def test_a_subtotal_over_hidden_rows_is_not_verified(make, repack):
    path = make({"A1": 1, "A2": 2, "A3": ("=SUBTOTAL(109,A1:A2)", 2)})
    hide = {"xl/worksheets/sheet1.xml": lambda x: x.replace(b'r="1"', b'r="1" hidden="1"')}
    assert list(Calculation(read_workbook(repack(path, hide))).doubts) == [("Axis", 3, 1)]


def test_the_engine_has_every_trusted_function_and_none_hides_one_of_ours(make):
    cells = {f"A{row}": f"={name}(1)" for row, name in enumerate(BUILTINS, 1)}
    results = Calculation(read_workbook(make(cells))).results.values()
    assert not {"#NAME?", "#UNSUPPORTED!"} & set(without_reasons(list(results)))
    assert not BUILTINS.keys() & all_functions().keys()
