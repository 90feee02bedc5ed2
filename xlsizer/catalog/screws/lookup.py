"""Looking up screws and their bearings."""

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.own import drives
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.screws.data import builtin_bearings, builtin_screws
from xlsizer.catalog.screws.models import Bearing, Screw


def all_screws() -> tuple[Screw, ...]:
    """Every screw that a calculation can use."""
    return drives.usable(own_catalogs().screws, builtin_screws())


def find_screw(code: str, argument: str = "screw") -> Screw:
    """By code, or by maker and code; `argument` is the name that an error gives it.

    >>> find_screw("hiwin r20-10k3 fscdin").ca_n
    10000.0
    """
    return drives.find(own_catalogs().screws, builtin_screws(), code, argument)


def find_bearing(code: str, argument: str = "bearing") -> Bearing:
    bearings = builtin_bearings()
    if found := bearings.get(normalise(code)):
        return found
    raise unknown_part(code, (bearing.code for bearing in bearings.values()), argument)


def bearings_for(screw: Screw) -> list[Bearing]:
    """The maker's fixed bearing units for this shaft, the strongest first.

    A shaft of 15 mm has the ends of one of 16.
    """
    fitting = [
        bearing
        for bearing in builtin_bearings().values()
        if bearing.folder == screw.folder
        and 0 <= bearing.screw_diameter_mm - screw.diameter_mm <= 1
        and (bearing.min_outer_mm or 0) <= (screw.outer_mm or screw.diameter_mm)
    ]
    return sorted(fitting, key=lambda bearing: -bearing.ca_n)
