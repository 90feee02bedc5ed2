"""Looking up screws and motors, where own rows stand before built-in parts."""

from collections.abc import Mapping
from typing import TypeVar

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.guides.models import BUILT_IN
from xlsizer.catalog.own.clashes import Shelf
from xlsizer.catalog.own.findings import Finding
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.screws.models import DrivePart
from xlsizer.errors import NotAvailable
from xlsizer.words import msg

Drive = TypeVar("Drive", bound=DrivePart)


def left_out_drives() -> list[Finding]:
    """The rows and files of own catalogues that cannot be used, and may hold screws or motors."""
    own = own_catalogs()
    return list(dict.fromkeys((*own.screws.left_out, *own.motors.left_out)))


def usable(shelf: Shelf[Drive], builtin: Mapping[str, Drive]) -> tuple[Drive, ...]:
    return (*(shelf.outranked.get(key, part) for key, part in builtin.items()), *shelf.parts)


def find(shelf: Shelf[Drive], builtin: Mapping[str, Drive], code: str, argument: str) -> Drive:
    """By code, or by maker and code; `argument` is the name that an error gives it."""
    key, named = normalise(code), {"argument": argument, "code": code[:40]}
    meaning = shelf.by_code.get(key)
    if isinstance(meaning, Finding):
        raise NotAvailable(
            msg("{argument} {code!r} cannot be used: {why}", **named, why=meaning.message)
        )
    if meaning:
        return meaning
    key = key.removeprefix(normalise(BUILT_IN))
    for bare, part in builtin.items():
        if key.endswith(bare) and key.removesuffix(bare) in ("", normalise(part.maker)):
            return shelf.outranked.get(bare, part)
    if names := [part.name for part in usable(shelf, builtin)]:
        why = unknown_part(code, names, argument).reason
    else:
        why = msg("{argument} {code!r} is unknown: no own catalogue has a motor.", **named)
    if unread := next((problem for problem in shelf.left_out if not problem.code), None):
        why = msg("{reason} It may be in {problem}", reason=why, problem=unread.message)
    raise NotAvailable(why)
