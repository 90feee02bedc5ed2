"""Text such as "14,7 kN" as a number in an argument's own unit."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from xlsizer.errors import WrongType
from xlsizer.words import msg


class _Unit(NamedTuple):
    shown: str
    pint_name: str


# By the ending of a name. An empty pint name: only the unit itself is accepted.
_UNITS = {
    "n": _Unit("N", "N"),
    "kn": _Unit("kN", "kN"),
    "kgf": _Unit("kgf", "kgf"),
    "nm": _Unit("N·m", "N*m"),
    "mm": _Unit("mm", "mm"),
    "um": _Unit("µm", "um"),
    "km": _Unit("km", "km"),
    "kg": _Unit("kg", "kg"),
    "s": _Unit("s", "s"),
    "h": _Unit("h", "hour"),
    "years": _Unit("years", ""),
    "m_s": _Unit("m/s", "m/s"),
    "m_min": _Unit("m/min", "m/min"),
    "m_s2": _Unit("m/s²", "m/s**2"),
    "m_s3": _Unit("m/s³", "m/s**3"),
    "rpm": _Unit("rpm", "rpm"),
    "per_min": _Unit("1/min", ""),
    "deg": _Unit("°", "degree"),
    "c": _Unit("°C", "degC"),
    "pct": _Unit("%", ""),
    "w": _Unit("W", "W"),
    "j": _Unit("J", "J"),
    "mpa": _Unit("MPa", "MPa"),
    "n_mm2": _Unit("N/mm²", "MPa"),
    "n_um": _Unit("N/µm", "N/um"),
    "kgf_um": _Unit("kgf/µm", "kgf/um"),
    "nm_rad": _Unit("N·m/rad", "N*m/radian"),
    "kg_m": _Unit("kg/m", "kg/m"),
    "kg_m2": _Unit("kg·m²", "kg*m**2"),
    "kg_m3": _Unit("kg/m³", "kg/m**3"),
    "mm4": _Unit("mm⁴", "mm**4"),
    "cm3": _Unit("cm³", "cm**3"),
}
_PINT_NAMES = {unit.shown: unit.pint_name for unit in _UNITS.values()}

# What engineers type, in any case, where pint would read something else (kn is its knot).
_SPELLINGS = {
    "n": "N", "kn": "kN", "dan": "daN", "kg": "kg", "kgf": "kgf", "kp": "kgf", "mm": "mm",
    "cm": "cm", "km": "km", "knm": "kN*m", "danm": "daN*m", "ncm": "N*cm", "nmm": "N*mm",
    "kgm": "kg*m", "kgfm": "kgf*m", "kgcm": "kg*cm", "kgfcm": "kgf*cm", "rpm": "rpm",
    "giri": "revolution", "°": "degree", "°c": "degC", "°f": "degF", "kw": "kW", "ore": "hour",
    "ipm": "inch/min", "ips": "inch/s", "fpm": "foot/min", "fps": "foot/s", "mpm": "m/min",
    "in": "inch", "ft": "foot", "m": "m", "min": "min", "sec": "s",
}  # fmt: skip
_SUPERSCRIPTS = str.maketrans("²³⁴μµ·⋅", "234uu**")
_UNIT_TERM = re.compile(r"([*/]?)([A-Za-z°]+)\^?([234]?)")
_QUANTITY = re.compile(r"([+-]?[\d.,]*\d[.,]?)([eE][+-]?\d{1,3})?\s*(.*)", re.ASCII | re.DOTALL)
_DIGIT_GROUP_SPACE = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3}|\.\d\d0)")
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}(?:([.,])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_MAX_TEXT = 60


def unit_of_name(name: str) -> str:
    """The unit that ends a name such as `in_speed_m_s`, as it is shown; "" if it has none."""
    words = name.lower().split("_")
    # A lone letter after the prefix is a symbol, as in `in_h`, and not a unit.
    stem = 2 if words[0] in ("in", "out") else 1
    for start in range(stem, len(words)):
        if unit := _UNITS.get("_".join(words[start:])):
            # Many symbols end in c; only a temperature is in °C.
            return unit.shown if unit.shown != "°C" or "temp" in name.lower() else ""
    return ""


def _number(digits: str, name: str) -> str:
    if _AMBIGUOUS.fullmatch(digits):
        whole, decimals = re.split("[.,]", digits)
        as_decimal = f"{whole}.{decimals}".rstrip("0").rstrip(".")
        raise WrongType(
            msg(
                '{name}: "{digits}" is ambiguous; write {large} or {small}.',
                name=name,
                digits=digits,
                large=whole + decimals,
                small=as_decimal,
            )
        )
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise WrongType(msg('{name}: "{digits}" is not a number.', name=name, digits=digits))


@cache
def unit_registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _pint_expression(typed: str, target: str) -> str:
    """Rebuilt from plain terms, so that pint never evaluates a user's arithmetic."""
    text = re.sub(r"\s*([*/])\s*", r"\1", typed.translate(_SUPERSCRIPTS).replace("**", "^"))
    text = re.sub(r"[\s.-]+", "*", text)
    if target == "m/s**2" and text == "g":
        return "standard_gravity"
    if target == "rpm" and text in ("1/min", "/min"):
        return "rpm"
    if _UNIT_TERM.sub("", text):
        raise ValueError(text)
    terms = []
    for operator, word, power in _UNIT_TERM.findall(text):
        if word.lower() == "nm" and "N" in target:
            word = "N*m"
        terms.append(f"{operator}{_SPELLINGS.get(word.lower(), word)}{power and '**' + power}")
    return "".join(terms)


@lru_cache(maxsize=256)
def _conversion(typed: str, target: str) -> tuple[float, float] | None:
    """Scale and offset from a typed unit to a pint unit; None if there is no such conversion."""
    units = unit_registry()
    try:
        given = units.Unit(_pint_expression(typed, target))
        wanted = units.get_root_units(target)[1]
        # Root units keep the radian, so that 50 Hz cannot pass for 477 rpm.
        if units.get_root_units(given)[1] != wanted:
            # Catalogues write kg for kgf.
            given *= units.standard_gravity
            if "[mass]" not in given.dimensionality or units.get_root_units(given)[1] != wanted:
                return None
        offset = float(units.Quantity(0.0, given).m_as(target))
        return float(units.Quantity(1.0, given).m_as(target)) - offset, offset
    except Exception:  # pint has no one base class for what it cannot parse
        return None


def parse_quantity(text: str, unit: str, name: str) -> float:
    """The number that `text` means in `unit` (as `unit_of_name` gives it).

    >>> parse_quantity("14,7 kN", "N", "load_n")
    14700.0
    """
    tidy = _DIGIT_GROUP_SPACE.sub("", " ".join(text[: _MAX_TEXT + 1].replace("−", "-").split()))
    match = _QUANTITY.fullmatch(tidy) if len(text) <= _MAX_TEXT else None
    if match is None:
        raise WrongType(
            msg('{name} must be a number, not "{text}".', name=name, text=text[:_MAX_TEXT])
        )
    number = float(_number(match[1], name) + (match[2] or ""))
    typed = match[3]
    if typed in ("", unit):
        return number
    target = _PINT_NAMES.get(unit)
    conversion = _conversion(typed, target) if target else None
    if conversion is None:
        refusal = (
            msg('{name} is in {unit}; "{text}" cannot be converted to that.')
            if unit
            else msg('{name} is a plain number; "{text}" cannot be converted to that.')
        )
        raise WrongType(refusal.format(name=name, unit=unit, text=tidy))
    return float(f"{number * conversion[0] + conversion[1]:.15g}")
