"""Seeded look-ups and conditional sums over tables as people keep them.

The tables have headings, gaps, spare rows, remarks and mixed case. They hold no logical value and
no number as text: for those, Calc's rules are not Excel's.
"""

import random

WORDS = ["Alfa", "beta", "GH15", "gh20", "GH25CA", "rail", "Rail 2", "zeta"]
ROWS = 14


def _keys(draw):
    """A sorted column, with what a tidy one would not have."""
    is_text = draw.random() < 0.3
    pool = WORDS if is_text else range(-10, 60, 5)
    keys = sorted(draw.sample(pool, draw.randint(2, 7)), key=str.lower if is_text else None)
    for _ in range(draw.randint(0, 2)):
        keys.insert(draw.randint(0, len(keys)), None)
    if not is_text:
        keys = ["Size"] * draw.randint(0, 1) + keys + ["see note"] * draw.randint(0, 1)
    return keys, is_text


def _formulas(draw, sheet, is_text):
    end = draw.choice([ROWS, 40, None])
    a, b, c = (f"{sheet}!{x}1:{x}{end}" if end else f"{sheet}!{x}:{x}" for x in "ABC")
    table = f"{sheet}!A1:C{end}" if end else f"{sheet}!A:C"
    key = f'"{draw.choice(WORDS).upper()}"' if is_text else draw.randrange(-15, 65) // 5 * 5
    near = key if is_text else key + draw.choice([0, 2.5])
    size = draw.choice(["", "=", "<", "<=", ">", ">=", "<>"]) + str(draw.randrange(0, 9))
    word = draw.choice(["", "<>"]) + draw.choice([*WORDS, "gh*", "*a", "ra?l"])
    return [
        f"VLOOKUP({near},{table},2)",
        f"VLOOKUP({key},{table},3,FALSE)",
        f"LOOKUP({near},{a},{b})",
        f"MATCH({near},{a})",
        f"INDEX({b},MATCH({key},{a},0))",
        f'COUNTIF({sheet}!B1:B{ROWS},"{size}")',
        f'SUMIF({b},"{size}")',
        f'SUMIF({c},"{word}",{b})',
        f'SUMIFS({b},{c},"{word}",{b},"{size}")',
        f'COUNTIFS({b},">1",{c},"{word}")',
        f'AVERAGEIF({c},"{word}",{b})',
        f'_xlfn.MAXIFS({b},{b},"{size}")',
    ]


def messy_cells(seed, tables):
    """Formulas in column A of the first sheet, and a sheet for each table."""
    draw, formulas, data = random.Random(seed), [], {}
    for number in range(tables):
        sheet, (keys, is_text) = f"T_{number}", _keys(draw)
        for row in range(1, ROWS + 1):
            data[f"{sheet}!A{row}"] = keys[row - 1] if row <= len(keys) else None
            data[f"{sheet}!B{row}"] = draw.choice([*range(9), 2.5, None, "n/a"])
            data[f"{sheet}!C{row}"] = draw.choice([*WORDS, None, 7])
        for _ in range(3):
            formulas += _formulas(draw, sheet, is_text)
    cells = {f"A{row}": f"={formula}" for row, formula in enumerate(formulas, 1)}
    return cells | {place: value for place, value in data.items() if value is not None}
