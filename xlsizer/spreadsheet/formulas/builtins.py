"""The spreadsheet functions that are trusted, and how each takes its arguments.

A function that is not listed makes its cell "not verified". One letter stands for a parameter:

    v  one value           t  one value, as text       n  one value, to 15 digits
    r  a range or array    j  the same, as text        s  the same, totalled under a condition
    a  a range or array, whose operators work on whole arrays even in a plain formula
    c  one value, to compare     i  one value, as a number     p  handed on as the result

The letters after ``*`` repeat.
"""

from typing import Literal, NamedTuple

Result = Literal["value", "array", "range"]

VALUE_PARAMETERS = "vtnci"


class Builtin(NamedTuple):
    parameters: str
    result: Result

    def parameter(self, place: int) -> str:
        first, _, repeated = self.parameters.partition("*")
        if place < len(first):
            return first[place]
        return repeated[(place - len(first)) % len(repeated)] if repeated else "v"


_VALUES = {
    "*v": """
        ABS ACOS ACOSH ADDRESS ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH CHAR COMBIN COS
        COSH COT DATE DAY DAYS DEGREES EDATE EOMONTH ERROR.TYPE EVEN EXP FACT FALSE FIXED FLOOR
        FLOOR.MATH FV GAMMA HOUR HYPERLINK ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT
        ISNUMBER ISODD ISTEXT LN LOG LOG10 MINUTE MOD MONTH MROUND N NA NORM.DIST NORM.INV
        NORM.S.DIST NORM.S.INV NOT ODD PI PMT POWER PV QUOTIENT RADIANS ROUND ROUNDDOWN ROUNDUP
        SECOND SIGN SIN SINH SQRT T TAN TANH TEXT TIME TRUE TRUNC UNICHAR VALUE WEEKDAY
        WEIBULL.DIST YEAR""",
    "n": "INT",
    "*t": "CODE CONCATENATE EXACT LEN LOWER PROPER TRIM UNICODE UPPER",
    "t*v": "LEFT MID REPT RIGHT",
    "ttv": "FIND",
    "ccv": "SEARCH",
    "tttv": "SUBSTITUTE",
    "tvvt": "REPLACE",
    "*j": "CONCAT",
    "tv*j": "TEXTJOIN",
    "*r": """
        AND AVERAGE COLUMNS COUNT COUNTA COUNTBLANK GCD GEOMEAN LCM MAX MEDIAN MIN OR PRODUCT ROWS
        STDEV STDEV.P STDEV.S STDEVP SUM SUMSQ VAR VAR.P VAR.S XOR""",
    "*a": "CORREL INTERCEPT RSQ SLOPE SUMPRODUCT",
    "rv": "COUNTIF LARGE PERCENTILE PERCENTILE.INC QUARTILE QUARTILE.INC SMALL",
    "*rv": "COUNTIFS",
    "svs": "AVERAGEIF SUMIF",
    "s*rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
    "vr*v": "MATCH RANK RANK.EQ",
    "vriv": "HLOOKUP VLOOKUP",
    "va*v": "XMATCH",
    "v*a": "FORECAST FORECAST.LINEAR LOOKUP",
    "v*r": "NPV SUBTOTAL",
    "i*p": "CHOOSE",
    "v*p": "IF IFERROR IFNA",
    "*vp": "IFS",
    "c*cp": "SWITCH",
}
_ARRAYS = {
    "*v": "SEQUENCE",
    "a*v": "CHOOSECOLS CHOOSEROWS DROP SORT TAKE TRANSPOSE UNIQUE",
    "*a": "FILTER HSTACK VSTACK",
    "a*av": "SORTBY",
    "*r": "COLUMN ROW",
}
_RANGES = {"a*v": "INDEX", "r*v": "OFFSET", "vaaa*v": "XLOOKUP"}
_BY_RESULT: dict[Result, dict[str, str]] = {"value": _VALUES, "array": _ARRAYS, "range": _RANGES}

BUILTINS = {
    name: Builtin(parameters, result)
    for result, groups in _BY_RESULT.items()
    for parameters, names in groups.items()
    for name in names.split()
}

TAKE_ARRAYS_NATIVELY = frozenset({"IF", "IFERROR"})
"""The only functions that the engine applies to each item of an array by itself."""

NEED_SUPERVISION = frozenset(
    {"CEILING", "CEILING.MATH", "FLOOR", "FLOOR.MATH", "LOWER", "PROPER", "TEXT", "UPPER", "VALUE"}
    | {"FILTER", "HSTACK", "TAKE", "UNIQUE", "VSTACK"}
)
"""Functions that the engine gets wrong for some values, so that each call has to be looked at."""

CHANGE_BY_THEMSELVES = {
    "NOW": "reads the clock",
    "TODAY": "reads the clock",
    "RAND": "is random",
    "RANDARRAY": "is random",
    "RANDBETWEEN": "is random",
}


def why_unsupported(name: str) -> str:
    return f"calls {name}, which {CHANGE_BY_THEMSELVES.get(name, 'xlsizer cannot evaluate')}"
