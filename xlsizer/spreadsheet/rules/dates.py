"""Dates in Excel's calendar, which has a 29 February 1900 and a day 0, as a blank cell is."""

from calendar import monthrange
from collections.abc import Callable
from datetime import date
from functools import partial

from xlsizer.functions.cells import Cell
from xlsizer.spreadsheet.rules.scalars import NUM, untested

LAST_DAY = 2_958_465
FIRST_TRUE_DAY = 61
_EPOCH = date(1899, 12, 30).toordinal()
_SHIFT_1904 = 1462
_MOST_STEPS = 30_000
_LAST_SECOND = 1 - 1 / 86_400


def whole_day(serial: float) -> int:
    """Some functions round a time to the second, which may be the next day's first."""
    if serial % 1 > _LAST_SECOND:
        raise untested()
    return int(serial)


def _parts(date_1904: bool, serial: float) -> tuple[int, int, int] | None:
    day = whole_day(serial) + _SHIFT_1904 * date_1904
    if serial < 0 or day > LAST_DAY:
        return None
    if day < FIRST_TRUE_DAY:
        return (1900, 1, day) if day <= 31 else (1900, 2, day - 31)
    found = date.fromordinal(_EPOCH + day)
    return found.year, found.month, found.day


def _part(place: int, date_1904: bool, serial: float) -> Cell:
    parts = _parts(date_1904, serial)
    return float(parts[place]) if parts else NUM


def _serial(date_1904: bool, year: int, month: int, day: int) -> Cell:
    year, month = year + (month - 1) // 12, (month - 1) % 12 + 1
    if not 1900 <= year <= 9999:
        if 1 <= day <= 31:
            return NUM
        raise untested()
    first = date(year, month, 1).toordinal() - _EPOCH
    serial = first - (first < FIRST_TRUE_DAY) + day - 1
    start = _SHIFT_1904 * date_1904
    return float(serial - start) if start <= serial <= LAST_DAY else NUM


def _date(date_1904: bool, year: float, month: float, day: float) -> Cell:
    if not 0 <= year < 10_000:
        return NUM
    if any(abs(step) > _MOST_STEPS or (step < 0 and step % 1) for step in (month, day)):
        raise untested()
    if year < 1900 and date_1904:
        raise untested()
    return _serial(date_1904, int(year) + 1900 * (year < 1900), int(month), int(day))


def _months_on(date_1904: bool, serial: float, months: float, *, to_end: bool) -> Cell:
    parts = _parts(date_1904, serial)
    if not parts:
        return NUM
    year, month = divmod(parts[0] * 12 + parts[1] - 1 + int(months), 12)
    day = 31 if to_end else parts[2]
    if not 1900 <= year <= 9999 or ((year, month) == (1900, 1) and day > 28):
        raise untested()
    return _serial(date_1904, year, month + 1, min(day, monthrange(year, month + 1)[1]))


DATES: dict[str, Callable[..., Cell]] = {
    "DATE": _date,
    "DAY": partial(_part, 2),
    "EDATE": partial(_months_on, to_end=False),
    "EOMONTH": partial(_months_on, to_end=True),
    "MONTH": partial(_part, 1),
    "YEAR": partial(_part, 0),
}
"""Each is first told whether the workbook counts its days from 1904."""
