"""Range checks that name the argument. Each returns the value that it checked."""

from collections.abc import Collection
from math import inf, isfinite
from typing import TypeVar

import numpy as np

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.constants import Real
from xlsizer.words import Message, msg

Option = TypeVar("Option")


def _extremes(value: Real) -> tuple[float, float]:
    if isinstance(value, np.ndarray):
        return (float(value.min()), float(value.max())) if value.size else (1.0, 1.0)
    return value, value


def _refuse(rule: Message, name: str, low: float, high: float) -> OutOfRange:
    return OutOfRange(rule.format(name=name, value=low if isfinite(high) else high))


def finite(name: str, value: Real) -> Real:
    low, high = _extremes(value)
    if not (low > -inf and high < inf):
        raise _refuse(msg("{name} must be a finite number, not {value:g}."), name, low, high)
    return value


def positive(name: str, value: Real) -> Real:
    if type(value) is float and 0 < value < inf:
        return value
    low, high = _extremes(value)
    if not (low > 0 and high < inf):
        raise _refuse(msg("{name} must be greater than 0, not {value:g}."), name, low, high)
    return value


def positive_if_given(owner: object, *names: str) -> None:
    """For the attributes that may be None."""
    for name in names:
        if (value := getattr(owner, name)) is not None:
            positive(name, value)


def non_negative(name: str, value: Real) -> Real:
    low, high = _extremes(value)
    if not (low >= 0 and high < inf):
        raise _refuse(msg("{name} must be 0 or more, not {value:g}."), name, low, high)
    return value


def not_below(name: str, value: float, lowest: float) -> float:
    if not lowest <= value < inf:
        raise OutOfRange(
            msg(
                "{name} must be {lowest:g} or more, not {value:g}.",
                name=name,
                lowest=lowest,
                value=value,
            )
        )
    return value


def between(name: str, value: float, lowest: float, highest: float) -> float:
    if not lowest <= value <= highest:
        raise OutOfRange(
            msg(
                "{name} must be from {lowest:g} to {highest:g}, not {value:g}.",
                name=name,
                lowest=lowest,
                highest=highest,
                value=value,
            )
        )
    return value


def fraction(name: str, value: float) -> float:
    """A reducing factor or an efficiency: above 0, at most 1."""
    if not 0 < value <= 1:
        raise OutOfRange(
            msg(
                "{name} must be greater than 0 and at most 1, not {value:g}.",
                name=name,
                value=value,
            )
        )
    return value


def whole(name: str, value: float, lowest: int, highest: int) -> int:
    if not lowest <= value <= highest or value != int(value):
        raise OutOfRange(
            msg(
                "{name} must be a whole number from {lowest} to {highest}, not {value:g}.",
                name=name,
                lowest=lowest,
                highest=highest,
                value=value,
            )
        )
    return int(value)


def not_one_of(name: str, options: Collection[object], given: str) -> Message:
    listed = ", ".join(map(str, options))
    return msg(
        "{name} must be one of {options}, not {value}.", name=name, options=listed, value=given
    )


def one_of(name: str, value: Option, options: Collection[Option]) -> Option:
    if value not in options:
        problem = WrongType if isinstance(value, str) else OutOfRange
        raise problem(not_one_of(name, options, repr(value)))
    return value


def required(value: Option | None, reason: str) -> Option:
    if value is None:
        raise WrongType(reason)
    return value
