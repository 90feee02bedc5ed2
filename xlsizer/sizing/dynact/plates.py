"""Whether SETEC's kits can mount one unit on another (DYNACT, 3.1.1 and 3.1.2)."""

from functools import cache
from typing import NamedTuple

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import Joint, Unit
from xlsizer.sizing.checks import Check, Verdict
from xlsizer.sizing.dynact.axis import Axis, Moving
from xlsizer.words import join, msg

SOURCE = "DYNACT, 3.1.1, 3.1.2"
_SIZES = (65, 80, 110)
_SQUARE = msg("The two carriage faces are square to each other, so add an angle bracket.")


class Mounting(NamedTuple):
    """`plate` is a kit's code, with a ? where the drawings must tell; empty if there is no kit."""

    verdict: Verdict
    note: str
    plate: str = ""
    joint: Joint | None = None

    def check(self, upper: str) -> Check:
        name = msg("mounting of {axis}", axis=upper.upper())
        return Check(name, None, None, "", None, self.verdict, SOURCE, self.note)


def _kit(lower: Unit, upper: Unit, joint: Joint) -> Mounting:
    pair = (lower.code[-1], upper.size, upper.code[-1])
    possible = []
    for plate in lookup.all_plates():
        if (plate.size, plate.joint) != (lower.size, joint):
            continue
        printed = (plate.lower_build, plate.upper_size, plate.upper_build)
        if printed == pair:
            return Mounting(
                "OK", msg("With the mounting plate {code}.", code=plate.code), plate.code, joint
            )
        if all(known in (None, ours) for known, ours in zip(printed, pair, strict=True)):
            possible.append(plate.code)
    if len(possible) == 1:
        note = msg(
            "With the mounting plate {code}: confirm it on the maker's drawing.", code=possible[0]
        )
        return Mounting("OK", note, possible[0], joint)
    note = msg(
        "With one of the mounting plates {codes}: the maker's drawings say which.",
        codes=", ".join(possible),
    )
    return Mounting("OK", note, f"L?{possible[0][2:]}", joint)


@cache
def _mounting(
    lower_code: str,
    lower_moves: Moving,
    upper_code: str,
    upper_moves: Moving,
    parallel: bool,
    own_plate: bool,
) -> Mounting:
    lower, upper = lookup.find_unit(lower_code), lookup.find_unit(upper_code)
    by_carriage = upper_moves == "profile"
    bolts_on = by_carriage and upper.drive == "omega"
    if bolts_on and not (lower.matched and lower_moves == "carriage"):
        return Mounting(
            "FAIL",
            msg(
                "The maker allows an omega unit's carriage only on the carriage of a matched unit."
            ),
        )
    if own_plate:
        return Mounting(
            "NOT CHECKED", msg("A bracket of your own: check its strength and stiffness.")
        )
    steps_up = _SIZES.index(upper.size) - _SIZES.index(lower.size)
    if steps_up > 0 or (steps_up < -1 and not bolts_on):
        note = msg(
            "We know of no mounting plate for size {upper} on size {lower}: change a size, "
            "ask the maker, or use a bracket of your own.",
            upper=upper.size,
            lower=lower.size,
        )
        return Mounting("FAIL" if steps_up > 1 else "WARN", note)
    if lower_moves == "profile":
        note = msg(
            "We know of no mounting plate for a unit on a moving profile: ask the maker, or use a "
            "bracket of your own."
        )
        return Mounting("WARN", note)
    if not by_carriage:
        return _kit(lower, upper, "base" if parallel else "side")
    found = (
        Mounting("OK", msg("Carriage on carriage, by the holes that they have: no plate."))
        if bolts_on
        else _kit(lower, upper, "carriage")
    )
    return found if parallel else found._replace(note=join(" ", (found.note, _SQUARE)))


def mounting(
    lower: Axis, upper: Axis, faces_are_parallel: bool, own_plate: bool = False
) -> Mounting:
    """How the upper unit's standing part is joined to the lower unit's moving part.

    >>> from xlsizer.sizing.dynact.options import configure
    >>> mounting(configure("M-B-10-S"), configure("M-R-80-S"), True).plate
    'LG10'
    """
    return _mounting(
        lower.unit.code, lower.moving, upper.unit.code, upper.moving, faces_are_parallel, own_plate
    )
