"""A motor's figures, as its data sheet gives them."""

from typing import Literal, TypeAlias

from pydantic import PositiveFloat, field_validator

from xlsizer.catalog.part_models import DrivePart
from xlsizer.mechanics.curve import parse_curve

MotorType: TypeAlias = Literal["servo", "stepper"]


class MotorPart(DrivePart):
    """None: the maker gives no figure. A curve is text, as "0:3.8; 3000:3.8; 5000:2"."""

    motor_type: MotorType = "servo"
    rotor_inertia_kg_m2: PositiveFloat
    rated_torque_nm: PositiveFloat | None = None
    max_torque_nm: PositiveFloat | None = None
    max_speed_rpm: PositiveFloat | None = None
    rated_power_w: PositiveFloat | None = None
    max_inertia_ratio: PositiveFloat | None = None
    brake_torque_nm: PositiveFloat | None = None
    peak_curve: str | None = None
    """A stepper's is its pull-out curve."""
    continuous_curve: str | None = None

    @field_validator("peak_curve", "continuous_curve")
    @classmethod
    def _is_a_curve(cls, text: str | None) -> str | None:
        if text is not None:
            parse_curve(text)
        return text
