"""Numbers as a report prints them. Thousands are set apart by a space, which nobody misreads."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from xlsizer.templates.text import Lang

THIN_SPACE = "\u202f"
RESULT_DIGITS = 6
ALL_DIGITS = 15

_SECTION = re.compile(r"(?:\[>=(?P<least>\d+)\])?[#,]*0(?:\.(?P<places>0{1,15}))?(?P<percent>%)?")
_PADDING = re.compile(r"_.")
_NOISE = 1e-9
_HUGE = 1e9
_ROUNDING = Context(prec=60, rounding=ROUND_HALF_UP)


def significant(number: float, lang: Lang, digits: int = RESULT_DIGITS) -> str:
    """So many digits at most, but every whole one.

    >>> significant(-0.123456789, "it"), significant(2.5e-7, "en")
    ('−0,123457', '2.5E−07')
    """
    if number and not 1e-5 <= abs(number) < max(_HUGE, 10**digits):
        return _spelt(re.sub(r"\.?0*E", "E", f"{number:.{digits - 1}E}"), lang)
    whole_digits = len(str(int(abs(number))))
    return _spelt(f"{Decimal(f'{number:.{max(digits, whole_digits)}g}'):f}", lang)


def formatted(number: float, number_format: str, lang: Lang) -> str:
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
        return _spelt(f"{rounded:f}", lang) + sign
    return significant(number, lang)


def _spelt(digits: str, lang: Lang) -> str:
    if not digits.strip("-0."):
        digits = digits.lstrip("-")
    whole, point, rest = digits.partition(".")
    if len(whole.lstrip("-")) > 4 and "E" not in whole:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    return (whole + ("," if point and lang == "it" else point) + rest).replace("-", "−")
