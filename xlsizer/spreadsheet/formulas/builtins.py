"""The spreadsheet functions that are trusted, and how each takes its arguments.

A function that is not listed makes its cell "not verified". One letter stands for a parameter:

    n  a number      i  a number, to 15 digits      x  a place in a range, from 0
    t  a text        l  a logical value             c  one value, to compare
    v  any one value, errors included               p  handed on as the result
    r  a range or array         j  the same, as text
    m  the same, or a number    b  the same, or a logical value
    a  a range or array, whose operators work on whole arrays even in a plain formula

The letters after ``*`` repeat.
"""

from typing import Literal, NamedTuple

from xlsizer.words import msg

Result = Literal["number", "value", "array", "range"]
"""A logical value counts as a number here, and any result may be an error."""

VALUE_PARAMETERS = "nixtlcv"


class Builtin(NamedTuple):
    parameters: str
    result: Result

    def parameter(self, place: int) -> str:
        first, _, repeated = self.parameters.partition("*")
        if place < len(first):
            return first[place]
        return repeated[(place - len(first)) % len(repeated)] if repeated else "v"


_NUMBERS = {
    "*n": """
        ABS ACOS ACOSH ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH COMBIN COS COSH COT DATE DAY
        DAYS DEGREES EDATE EOMONTH EVEN EXP FACT FALSE FLOOR FLOOR.MATH FV GAMMA HOUR ISEVEN ISODD
        LN LOG LOG10 MINUTE MOD MONTH MROUND NA NORM.INV NORM.S.INV ODD PI PMT POWER PV QUOTIENT
        RADIANS ROUND ROUNDDOWN ROUNDUP SECOND SIGN SIN SINH SQRT TAN TANH TIME TRUE TRUNC WEEKDAY
        YEAR CEILING.PRECISE FLOOR.PRECISE ISO.CEILING""",
    "v": "ERROR.TYPE ISBLANK ISERR ISERROR ISLOGICAL ISNA ISNONTEXT ISNUMBER ISTEXT N VALUE",
    "i": "INT",
    "l": "NOT",
    "nl": "NORM.S.DIST",
    "nnnl": "NORM.DIST WEIBULL.DIST",
    "ntt": "CONVERT",
    "*t": "CODE EXACT LEN UNICODE",
    "ttn": "FIND SEARCH",
    "*b": "AND OR XOR",
    "*m": """
        AVERAGE GEOMEAN MAX MEDIAN MIN PRODUCT STDEV STDEV.P STDEV.S STDEVP SUM SUMSQ VAR VAR.P
        VAR.S""",
    "*r": "COLUMNS COUNT COUNTA COUNTBLANK GCD LCM ROWS",
    "*a": "CORREL INTERCEPT MDETERM RSQ SLOPE SUMPRODUCT",
    "rn": "LARGE PERCENTILE PERCENTILE.INC QUARTILE QUARTILE.INC SMALL",
    "*rv": "COUNTIF COUNTIFS",
    "rvr": "AVERAGEIF SUMIF",
    "r*rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
    "vrn": "MATCH",
    "va*n": "XMATCH",
    "nrn": "RANK RANK.EQ",
    "n*a": "FORECAST FORECAST.LINEAR",
    "n*m": "NPV",
    "n*r": "SUBTOTAL",
}
_VALUES = {
    "*n": "CHAR UNICHAR",
    "nnl": "FIXED",
    "nnnlt": "ADDRESS",
    "*v": "HYPERLINK T",
    "vt": "TEXT",
    "*t": "CONCATENATE LOWER PROPER TRIM UPPER",
    "t*n": "LEFT MID REPT RIGHT",
    "tttn": "SUBSTITUTE",
    "tnnt": "REPLACE",
    "*j": "CONCAT",
    "tl*j": "TEXTJOIN",
    "vrnl": "HLOOKUP VLOOKUP",
    "v*a": "LOOKUP",
    "n*p": "CHOOSE",
    "l*p": "IF",
    "v*p": "IFERROR IFNA",
    "*lp": "IFS",
    "c*cp": "SWITCH",
}
_ARRAYS = {
    "*n": "SEQUENCE",
    "a*n": "CHOOSECOLS CHOOSEROWS DROP TAKE",
    "annl": "SORT",
    "a*l": "UNIQUE",
    "*a": "FILTER HSTACK MINVERSE MMULT TRANSPOSE VSTACK",
    "a*an": "SORTBY",
    "aa*l": "LINEST",
    "aaal": "TREND",
    "*r": "COLUMN ROW",
}
_RANGES = {"a*x": "INDEX", "rnnxx": "OFFSET", "vaaa*n": "XLOOKUP", "tl": "INDIRECT"}
_BY_RESULT: dict[Result, dict[str, str]] = {
    "number": _NUMBERS,
    "value": _VALUES,
    "array": _ARRAYS,
    "range": _RANGES,
}

BUILTINS = {
    name: Builtin(parameters, result)
    for result, groups in _BY_RESULT.items()
    for parameters, names in groups.items()
    for name in names.split()
}

_UNSUPERVISED = """
    ABS ACOS AND ASIN ASINH ATAN ATAN2 AVERAGE CHOOSE COSH COUNT COUNTA EVEN EXP FALSE IF IFERROR
    IFNA IFS INDEX INT ISBLANK ISERR ISERROR ISLOGICAL ISNA ISNONTEXT ISNUMBER ISTEXT LN LOG10
    MAX MIN N NA NOT ODD OFFSET OR PI ROUND ROUNDDOWN ROUNDUP SIGN SINH SQRT SUBTOTAL SUM SWITCH
    T TANH TRUE TRUNC XOR"""
UNSUPERVISED = frozenset(_UNSUPERVISED.split())
"""The engine gets these right for any arguments of the right kind. A call of any other function
goes through `engine.supervision`, which corrects or refuses it."""

TAKE_ARRAYS_NATIVELY = frozenset({"IF", "IFERROR"})
"""The only functions that the engine applies to each item of an array by itself."""

LOOKUPS = frozenset({"HLOOKUP", "LOOKUP", "MATCH", "VLOOKUP", "XLOOKUP", "XMATCH"})
CONDITIONAL = frozenset(
    {"AVERAGEIF", "AVERAGEIFS", "COUNTBLANK", "COUNTIF", "COUNTIFS", "MAXIFS", "MINIFS"}
    | {"SUMIF", "SUMIFS"}
)

_CLOCKS = ("NOW", "TODAY")
_DICE = ("RAND", "RANDARRAY", "RANDBETWEEN")
CHANGE_BY_THEMSELVES = (*_CLOCKS, *_DICE)


def why_unsupported(name: str) -> str:
    if name in _CLOCKS:
        return msg("The formula calls {name}, which reads the clock.", name=name)
    if name in _DICE:
        return msg("The formula calls {name}, which is random.", name=name)
    return msg("The formula calls {name}, which xlsizer cannot evaluate.", name=name)
