"""How Excel reads one value as a number, a text or a logical value, and how it orders two."""

import re
from decimal import Decimal
from functools import lru_cache
from itertools import zip_longest
from typing import Any, NoReturn

from xlsizer.functions.cells import Cell, CellError
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.workbook import MAX_TEXT
from xlsizer.words import msg

INHERITED = "An argument is an error."
"""The reason on every error that passes through the engine, which keeps no reasons of its own."""

VALUE, NUM, NA, DIV, REF, CALC = (
    CellError(code, INHERITED)
    for code in ("#VALUE!", "#NUM!", "#N/A", "#DIV/0!", "#REF!", "#CALC!")
)

_RESIDUE = 2.0**-50
_LONGEST_PLAIN_NUMBER = 20
_PLAIN_NUMBER = re.compile(
    r" *(?![-+]?[1-9]\d{0,2}\.\d{3} *%? *\Z)"  # 1.500 is a thousand and a half in Italy
    r"([-+]?(?:\d{1,15}\.?\d*|\.\d+)(?:e[-+]?\d\d?)?)(%?) *",
    re.IGNORECASE | re.ASCII,
)
_WORD = re.compile(r"[^\W\d_]+")
_WORD_IN_NUMBER = re.compile(
    r"e|[ap]m?|eur|chf|kr|(?:jan|feb|mar|apr|ma[yg]|ju[nl]|aug|se[pt]|o[ct]t|nov|d[ei]c|gen|giu|lug"
    r"|ago)\w*"
)
_RANKS = {float: 0, str: 1, bool: 2}


def untested() -> Unsupported:
    return Unsupported(msg("The formula gives a function a value for which it is not tested."))


def refuse() -> NoReturn:
    raise untested()


def to_15_digits(value: Any) -> Any:
    return float(f"{value:.15g}") if type(value) is float else value


def comparable(value: Any) -> Any:
    """Excel compares 15 digits and ignores case; the engine 17, and only the case of A to Z."""
    if type(value) is float:
        return float(f"{value:.15g}")
    return value.lower() if type(value) is str else value


def without_residue(total: Any, last_term: Any) -> Any:
    """A formula that ends in a sum is 0 where its terms all but cancel, as in 0.1+0.2-0.3."""
    if type(total) is float and type(last_term) is float and abs(total) < abs(last_term) * _RESIDUE:
        return 0.0
    return total


def as_text(value: Any) -> Any:
    """A number as ``&`` writes it.

    >>> as_text(0.1 + 0.2), as_text(1e21)
    ('0.3', '1E+21')
    """
    if type(value) is not float:
        return VALUE if type(value) is str and len(value) > MAX_TEXT else value
    plain = f"{Decimal(f'{value + 0.0:.15g}'):f}"
    return plain if len(plain.lstrip("-")) <= _LONGEST_PLAIN_NUMBER else f"{value:.15G}"


@lru_cache(maxsize=4096)
def is_local_number(text: str) -> bool:
    """Whether some Excel may read the text as a number, a date or an amount, and another not.

    >>> [is_local_number(text) for text in ("1,5", "3 May", "€5", "1.5", "12 kg", "GH25")]
    [True, True, True, False, False, False]
    """
    return (
        len(text) < 40
        and any(map(str.isdigit, text))
        and not _PLAIN_NUMBER.fullmatch(text)
        and all(map(_WORD_IN_NUMBER.fullmatch, _WORD.findall(text.lower())))
    )


def as_number(value: Cell) -> float | CellError:
    """A value where a number is expected."""
    if isinstance(value, float | CellError):
        return value
    if not isinstance(value, str):
        return float(value or 0)
    if plain := _PLAIN_NUMBER.fullmatch(value):
        return float(plain[1]) / (100 if plain[2] else 1)
    if is_local_number(value):
        raise Unsupported(local_number(repr(value)))
    return VALUE


def local_number(text: str) -> str:
    return msg(
        "The formula reads the text {text} as a number, which depends on the locale.", text=text
    )


def as_logical(value: Cell) -> bool | CellError:
    if isinstance(value, str):
        if value.upper() in ("TRUE", "FALSE", "VERO", "FALSO"):
            raise untested()
        return VALUE
    return value if isinstance(value, CellError) else bool(value)


def as_place(value: Cell) -> float | CellError:
    """A row or a column for INDEX, or a size for OFFSET."""
    number = as_number(value)
    if isinstance(number, float) and number < 0:
        raise untested()
    return number


def as_flag(value: Cell) -> Cell:
    """A value that is given directly to AND or OR."""
    if value is None or isinstance(value, str):
        raise untested()
    return value


def as_term(value: Cell) -> Any:
    """A value for SUM or its kin that may be a cell's, whose text is passed over, or may not."""
    if isinstance(value, str | bool):
        raise untested()
    return [[None], [None]] if value is None else value


def as_given(value: Cell) -> float | CellError:
    """A computed value for MIN or its kin. A blank that VLOOKUP found may be 0 there, or none."""
    return refuse() if value is None else as_number(value)


def as_counted(value: Cell) -> float | str:
    """A value that is given directly to COUNT."""
    return "" if isinstance(as_given(value), CellError) else 1.0


def order(left: Cell, right: Cell) -> float | CellError:
    """Below, at or above 0, as the left value is less than the right one, equal or greater."""
    for value in (left, right):
        if isinstance(value, CellError):
            return value
    a: Any = comparable(type(right)() if left is None and right is not None else left)  # type: ignore[call-arg]
    b: Any = comparable(type(a)() if right is None else right)
    if a == b and type(a) is type(b):
        return 0.0
    if type(a) is not type(b):
        return float(_RANKS[type(a)] - _RANKS[type(b)])
    return float(text_order(a, b)) if type(a) is str else 1.0 if a > b else -1.0


def text_order(left: str, right: str) -> int:
    """The order of two texts in lower case, where it is the same in every language."""
    for a, b in zip_longest(left, right, fillvalue=""):
        if a != b:
            if a and b and not re.fullmatch("[ .0-9a-z]{2}", a + b):
                raise Unsupported(
                    msg("The formula puts texts in an order that depends on the locale.")
                )
            return 1 if a > b else -1
    return 0


@lru_cache(maxsize=256)
def wildcards(pattern: str) -> re.Pattern[str]:
    """``*``, ``?`` and ``~`` as an expression that never backtracks far."""
    runs = [""]
    for sign in re.findall(r"~[*?~]|.", pattern, re.DOTALL):
        if sign == "~":
            raise untested()
        if sign == "*":
            runs.append("")
        else:
            runs[-1] += "." if sign == "?" else re.escape(sign[-1])
    middle = "".join(f"(?>.*?{run})" for run in runs[1:-1])
    return re.compile(runs[0] + middle + f".*{runs[-1]}" * (len(runs) > 1), re.DOTALL)


def has_wildcards(value: Cell) -> bool:
    return isinstance(value, str) and any(sign in value for sign in "*?~")
