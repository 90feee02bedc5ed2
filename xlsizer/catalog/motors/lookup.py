"""Looking up motors. None is built in."""

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.motors.models import MotorPart
from xlsizer.errors import NotAvailable
from xlsizer.words import msg


def all_motors() -> tuple[MotorPart, ...]:
    """Every motor of the own catalogues that a calculation can use."""
    return ()


def find_motor(code: str, argument: str = "motor") -> MotorPart:
    """By code, or by maker and code; `argument` is the name that an error gives it."""
    key, motors = normalise(code), all_motors()
    for motor in motors:
        if key in (normalise(motor.name), normalise(motor.maker + motor.code)):
            return motor
    if not motors:
        raise NotAvailable(
            msg(
                "{argument} {code!r} is unknown: no own catalogue has a motor.",
                argument=argument,
                code=code[:40],
            )
        )
    raise unknown_part(code, (motor.name for motor in motors), argument)
