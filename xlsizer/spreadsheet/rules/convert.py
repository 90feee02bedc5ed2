"""CONVERT through pint, for the units that Excel defines as pint does."""

from functools import lru_cache

from xlsizer.functions.cells import Cell
from xlsizer.functions.units import unit_registry
from xlsizer.spreadsheet.formulas.syntax import Unsupported
from xlsizer.spreadsheet.rules.scalars import NA
from xlsizer.words import msg


def _pairs(text: str) -> dict[str, str]:
    """Excel's name, then pint's where that is another."""
    return {item.partition("=")[0]: item.rpartition("=")[2] for item in text.split()}


_METRIC = _pairs("""
    g m m2=m**2 m3=m**3 l L lt=l s sec=s m/s m/sec=m/s m/h=m/hour m/hr=m/hour N dyn dy=dyn
    pond=force_gram Pa p=Pa atm at=atm J e=erg c=cal cal=cal_it Wh wh=Wh W w=W K kel=K""")
_OTHERS = _pairs("""
    lbm=lb ozm=oz stone ton grain sg=slug in=inch ft yd mi Nmi=nmi in2=inch**2 ft2=ft**2 yd2=yd**2
    mi2=mi**2 ha in3=inch**3 ft3=ft**3 yd3=yd**3 gal qt pt=pint oz=floz uk_gal=imperial_gallon
    mn=minute min=minute hr=hour day d=day yr=year mph kn=knot lbf psi Torr=torr flb=ft*lbf
    BTU=Btu_it btu=Btu_it HPh=hp*hour hh=hp*hour HP=hp h=hp PS=metric_horsepower C=degC cel=degC
    F=degF fah=degF Rank=degR""")
_PREFIXES = {"G": 9, "M": 6, "k": 3, "h": 2, "da": 1, "e": 1, "d": -1, "c": -2, "m": -3, "u": -6}
_PREFIXES |= {"n": -9, "p": -12, "T": 12}


def _unit(written: str) -> tuple[str, float]:
    name = written.replace("^", "")
    if known := _METRIC.get(name) or _OTHERS.get(name):
        return known, 1.0
    for prefix, exponent in _PREFIXES.items():  # "pc" is a parsec
        if (
            name != "pc"
            and name.startswith(prefix)
            and (rest := name.removeprefix(prefix)) in _METRIC
        ):
            return _METRIC[rest], 10.0 ** (exponent * (int(rest[-1]) if rest[-1].isdigit() else 1))
    raise Unsupported(
        msg("The formula gives CONVERT the unit {unit}, which is not tested.", unit=repr(written))
    )


@lru_cache(maxsize=1024)
def convert(number: float, source: str, target: str) -> Cell:
    (unit, factor), (other, divisor) = _unit(source), _unit(target)
    quantity = unit_registry().Quantity(number * factor, unit)
    if not quantity.is_compatible_with(other):
        return NA
    return float(f"{quantity.m_as(other) / divisor:.15g}")
