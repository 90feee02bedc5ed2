"""A motor's torque against its speed."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xlsizer.errors import OutOfRange, WrongType
from xlsizer.mechanics.validate import non_negative
from xlsizer.words import msg

MAX_POINTS = 100

# A speed has no thousands mark, so that "3,000" cannot pass for 3 rpm.
_SPEED = r"\d{1,7}(?:[.,](?:\d\d?|\d{4,}))?"
_TORQUE = r"(?:\d{1,12}(?:[.,]\d+)?|[.,]\d+)(?:[eE]-\d\d?)?"
_POINT = re.compile(rf"\s*({_SPEED})\s*:\s*({_TORQUE})\s*", re.ASCII)


@dataclass(frozen=True)
class TorqueCurve:
    """Points of speed in rpm and torque in N·m, joined by straight lines.

    Below the first point the torque is that point's. Beyond the last there is none.
    """

    points: tuple[tuple[float, float], ...]

    def __post_init__(self) -> None:
        if not 2 <= len(self.points) <= MAX_POINTS:
            raise OutOfRange(msg("A torque curve needs 2 to {most} points.", most=MAX_POINTS))
        non_negative("curve", np.array(self.points, dtype=float))
        if any(first[0] >= second[0] for first, second in pairwise(self.points)):
            raise OutOfRange(msg("The speeds of a torque curve must rise from point to point."))
        if not self.points[0][1]:
            raise OutOfRange(msg("A torque curve must start with a torque above 0."))

    @property
    def max_speed_rpm(self) -> float:
        return self.points[-1][0]

    def torque_nm(self, speed_rpm: float) -> float:
        if speed_rpm > self.max_speed_rpm * (1 + 1e-12):
            return 0.0
        speeds, torques = zip(*self.points, strict=True)
        return float(np.interp(speed_rpm, speeds, torques))

    def least_nm(self, speed_rpm: float) -> float:
        """The least torque on the way from rest to a speed."""
        passed = (torque for speed, torque in self.points if speed < speed_rpm)
        return min((self.torque_nm(speed_rpm), *passed))


def parse_curve(text: str, name: str = "curve") -> TorqueCurve:
    """A curve from "rpm:N·m" pairs between semicolons. A comma is a decimal mark.

    >>> parse_curve("0:3.8; 3000:3,8; 5000:18E-1").torque_nm(4000)
    2.8
    >>> parse_curve("0:2; 333.3333333:1").max_speed_rpm  # as a formula writes it
    333.3333333
    """
    points = []
    for pair in filter(str.strip, text.split(";", MAX_POINTS)):
        match = _POINT.fullmatch(pair)
        if match is None:
            raise WrongType(
                msg(
                    '{name} has "{pair}" where it needs rpm:N·m, as in "0:3.8; 3000:3.8; 5000:2".',
                    name=name,
                    pair=pair.strip()[:40],
                )
            )
        points.append((float(match[1].replace(",", ".")), float(match[2].replace(",", "."))))
    return TorqueCurve(tuple(points))
