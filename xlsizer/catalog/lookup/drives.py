"""Looking up screws and motors, where own rows stand before built-in parts."""

from collections.abc import Mapping

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.motors.models import MotorPart
from xlsizer.catalog.own.clashes import Shelf
from xlsizer.catalog.own.findings import Finding, PartType, usable
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.part_models import BUILT_IN
from xlsizer.catalog.screws.data import builtin_screws
from xlsizer.catalog.screws.models import Screw
from xlsizer.errors import NotAvailable
from xlsizer.words import msg


def left_out_drives() -> list[Finding]:
    """The rows and files of own catalogues that cannot be used, and may hold screws or motors."""
    own = own_catalogs()
    return list(dict.fromkeys((*own.screws.left_out, *own.motors.left_out)))


def _all(shelf: Shelf[PartType], builtin: Mapping[str, PartType]) -> tuple[PartType, ...]:
    return (*(shelf.outranked.get(key, part) for key, part in builtin.items()), *shelf.parts)


def _find(
    shelf: Shelf[PartType], builtin: Mapping[str, PartType], code: str, argument: str
) -> PartType:
    """By code, or by maker and code; `argument` is the name that an error gives it."""
    key = normalise(code)
    if meaning := shelf.by_code.get(key):
        return usable(meaning, code, argument)
    key = key.removeprefix(normalise(BUILT_IN))
    for bare, part in builtin.items():
        if key.endswith(bare) and key.removesuffix(bare) in ("", normalise(part.maker)):
            return shelf.outranked.get(bare, part)
    if names := [part.name for part in _all(shelf, builtin)]:
        why = unknown_part(code, names, argument).reason
    else:
        why = msg(
            "{argument} {code!r} is unknown: no own catalogue has a motor.",
            argument=argument,
            code=code[:40],
        )
    if unread := next((problem for problem in shelf.left_out if not problem.code), None):
        why = msg("{reason} It may be in {problem}", reason=why, problem=unread.message)
    raise NotAvailable(why)


def all_screws() -> tuple[Screw, ...]:
    """Every screw that a calculation can use."""
    return _all(own_catalogs().screws, builtin_screws())


def find_screw(code: str, argument: str = "screw") -> Screw:
    """By code, or by maker and code; `argument` is the name that an error gives it.

    >>> find_screw("hiwin r20-10k3 fscdin").ca_n
    10000.0
    """
    return _find(own_catalogs().screws, builtin_screws(), code, argument)


def all_motors() -> tuple[MotorPart, ...]:
    """Every motor of the own catalogues that a calculation can use."""
    return _all(own_catalogs().motors, {})


def find_motor(code: str, argument: str = "motor") -> MotorPart:
    """By code, or by maker and code; `argument` is the name that an error gives it."""
    return _find(own_catalogs().motors, {}, code, argument)
