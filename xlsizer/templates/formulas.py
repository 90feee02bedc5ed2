"""Read and write the text of formulas."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from xlsizer.functions.arguments import Language
from xlsizer.functions.registry import all_functions
from xlsizer.templates.model import DefinitionError
from xlsizer.templates.text import Lang
from xlsizer.words import ENGLISH

STRING = r'"(?:[^"]|"")*"'
_CALL_OR_MARK = re.compile(rf"{STRING}|(?P<call>[A-Za-z][\w.]*)\(|[(){{}},]")

# Functions that Excel 2016, LibreOffice and the headless engine all have, and that give the same
# answer in every locale (TEXT does not) and at every moment.
_BUILT_IN_NAMES = """
    ABS ACOS AND ASIN ATAN ATAN2 AVERAGE CEILING CHAR CHOOSE COLUMNS CONCATENATE COS COUNT COUNTA
    COUNTIF COUNTIFS DEGREES EXACT EXP FALSE FIND FLOOR HLOOKUP IF IFERROR INDEX INT ISBLANK
    ISERROR ISLOGICAL ISNA ISNUMBER ISTEXT LARGE LEFT LEN LN LOG10 LOOKUP LOWER MATCH MAX MID MIN
    MOD N NA NOT OR PI POWER PRODUCT RADIANS REPT RIGHT ROUND ROUNDDOWN ROUNDUP ROWS SEARCH SIGN
    SIN SMALL SQRT SUBSTITUTE SUM SUMIF SUMIFS SUMPRODUCT SUMSQ TAN TRANSPOSE TRIM TRUE TRUNC
    UPPER VALUE VLOOKUP
"""
BUILT_IN_FUNCTIONS = frozenset(_BUILT_IN_NAMES.split())
_NEVER_EXPLAINED = frozenset({"ERROR_REASON", "ERROR_REASON_IN"})
_LONGEST_STRING = 255


def literal(value: float | str | bool) -> str:
    """Write a value as a formula does."""
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, str):
        return f"{value:.15g}".upper()
    pieces = [value[i : i + _LONGEST_STRING] for i in range(0, len(value), _LONGEST_STRING)]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces or [""])


def calls(formula: str) -> Iterator[tuple[str, list[str]]]:
    """Yield each call's function and the text of its arguments, the innermost first."""
    return ((name, arguments) for name, arguments, _ in _placed_calls(formula))


def _placed_calls(formula: str) -> Iterator[tuple[str, list[str], int]]:
    """With the place of each call's closing bracket."""
    open_calls: list[tuple[str | None, list[int]]] = []
    for mark in _CALL_OR_MARK.finditer(formula):
        if mark["call"] or mark[0] in ("(", "{"):
            open_calls.append((mark["call"], [mark.end()]))
        elif mark[0] in (",", ")", "}"):
            if not open_calls:
                raise DefinitionError(f"Unbalanced brackets in {formula}")
            name, starts = open_calls[-1]
            starts.append(mark.end())
            if mark[0] != ",":
                open_calls.pop()
                if name:
                    arguments = [formula[a : b - 1] for a, b in pairwise(starts)]
                    yield name, [] if arguments == [""] else arguments, mark.start()
    if open_calls:
        raise DefinitionError(f"Unbalanced brackets in {formula}")


def require_known_functions(formula: str) -> None:
    """Refuse a function that is neither ours nor safe in Excel 2016."""
    for name, _ in calls(formula):
        if name not in BUILT_IN_FUNCTIONS and name not in all_functions():
            raise DefinitionError(
                f"{name} is neither an xlsizer function nor one of the Excel 2016 functions "
                f"that templates may use, in {formula}"
            )


@cache
def _language_places() -> dict[str, int]:
    return {
        name: place
        for name, function in all_functions().items()
        for place, argument in enumerate(function.args)
        if isinstance(argument, Language)
    }


def with_language(formula: str, lang: Lang) -> str:
    """Ask each function that returns words for this language, unless the call names one."""
    if lang == ENGLISH:
        return formula
    worded = f"ERROR_REASON_IN({literal(lang)},"
    formula = _CALL_OR_MARK.sub(lambda x: worded if x["call"] == "ERROR_REASON" else x[0], formula)
    additions = []
    for name, arguments, end in _placed_calls(formula):
        if (missing := _language_places().get(name, -1) + 1 - len(arguments)) > 0:
            # An omitted argument would make Calc's bridge read the formulas again.
            added = ['""'] * (missing - 1) + [literal(lang)]
            additions.append((end, "," * bool(arguments) + ",".join(added)))
    for end, text in sorted(additions, reverse=True):
        formula = formula[:end] + text + formula[end:]
    return formula.replace("ERROR_REASON(", f"ERROR_REASON_IN({literal(lang)},")


def error_reasons(formula: str, lang: Lang) -> list[str]:
    """A call that gives the reason for an error, for each call of one of our functions."""
    reasons = [
        with_language(f"ERROR_REASON({','.join([literal(name), *arguments])})", lang)
        for name, arguments in calls(formula)
        if name in all_functions() and name not in _NEVER_EXPLAINED
    ]
    return list(dict.fromkeys(reasons))
