"""Numbers as a report prints them, in the marks of its language."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from xlsizer.words import say_number

RESULT_DIGITS = 6
ALL_DIGITS = 15

_SECTION = re.compile(r"(?:\[>=(?P<least>\d+)\])?[#,]*0(?:\.(?P<places>0{1,15}))?(?P<percent>%)?")
_PADDING = re.compile(r'_.|"[^"]*"')
_NOISE = 1e-9
_HUGE = 1e9
_ROUNDING = Context(prec=60, rounding=ROUND_HALF_UP)


def decimal_mark(lang: str) -> str:
    return say_number(0.5, ".1f", lang)[1]


def significant(number: float, lang: str, digits: int = RESULT_DIGITS, group: str = ",") -> str:
    """So many digits at most, but every whole one.

    >>> significant(-1234.56789, "it"), significant(2.5e-7, "en")
    ('−1.234,57', '2.5E−07')
    """
    if number and not 1e-5 <= abs(number) < max(_HUGE, 10**digits):
        text = re.sub(r"\.?0*E", "E", f"{number:.{digits - 1}E}")
        return text.replace(".", decimal_mark(lang)).replace("-", "−")
    whole_digits = len(str(int(abs(number))))
    return _spelt(Decimal(f"{number:.{max(digits, whole_digits)}g}"), lang, group)


def formatted(number: float, number_format: str, lang: str) -> str:
    """With the decimals of a plain number format. A format can never hide or replace a number.

    >>> formatted(2.125, "#,##0.00_W", "en"), formatted(0.456, "0%", "en")
    ('2.13', '46%')
    >>> formatted(0.004, "0.0", "en"), formatted(7, ';;;"OK"', "en")
    ('0.004', '7')
    """
    for text in _PADDING.sub("", number_format).split(";"):
        section = _SECTION.fullmatch(text)
        if section is None:
            break
        if section["least"] and abs(number) < float(section["least"]):
            continue
        sign = section["percent"] or ""
        scaled = number * 100 if sign else number
        places = len(section["places"] or "")
        if abs(scaled) >= _HUGE or (
            not sign and _NOISE < abs(scaled) < min(0.1, 10 ** (1 - places))
        ):
            return significant(scaled, lang, 3) + sign
        rounded = Decimal(f"{scaled:.15g}").quantize(Decimal(10) ** -places, context=_ROUNDING)
        return _spelt(rounded, lang) + sign
    return significant(number, lang)


def _spelt(number: Decimal, lang: str, group: str = ",") -> str:
    digits = say_number(abs(number), f"{group}f", lang)  # type: ignore[arg-type]
    return "−" * (number < 0) + digits
