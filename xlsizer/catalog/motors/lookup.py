"""Looking up motors. None is built in."""

from xlsizer.catalog.motors.models import MotorPart
from xlsizer.catalog.own import drives
from xlsizer.catalog.own.store import own_catalogs


def all_motors() -> tuple[MotorPart, ...]:
    """Every motor of the own catalogues that a calculation can use."""
    return drives.usable(own_catalogs().motors, {})


def find_motor(code: str, argument: str = "motor") -> MotorPart:
    """By code, or by maker and code; `argument` is the name that an error gives it."""
    return drives.find(own_catalogs().motors, {}, code, argument)
