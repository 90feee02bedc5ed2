"""What a column of an own catalogue holds, and the units that people write it in."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from xlsizer.mechanics.constants import N_PER_KGF
from xlsizer.words import join, msg


def squeezed(text: str) -> str:
    """Letters and digits alone, so that "C₀ (kN)" and "c0_kn" are one header.

    >>> squeezed("M_R [kN·m]"), squeezed("C₀ (kN)"), squeezed("Sì")
    ('mrknm', 'c0kn', 'si')
    """
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", text)).casefold()


def either(*choices: str) -> str:
    """
    >>> either("N", "kN", "kgf")
    'N, kN or kgf'
    """
    *others, last = choices
    return msg("{others} or {last}", others=join(", ", others), last=last) if others else last


class Quantity(NamedTuple):
    """Factors to our unit by squeezed unit; the key "" is there if the unit goes without saying."""

    factors: Mapping[str, float]
    listed: str


_FORCES = {"n": 1.0, "dan": 10.0, "kn": 1000.0, "kgf": N_PER_KGF, "kg": N_PER_KGF}
FORCE = Quantity(_FORCES, either("N", "daN", "kN", "kgf"))
MOMENT = Quantity(
    {
        force + arm: newtons * metres
        for force, newtons in _FORCES.items()
        for arm, metres in (("m", 1.0), ("cm", 0.01), ("mm", 0.001))
    },
    either("N·m", "kN·m", "kgf·m"),
)
LENGTH = Quantity(
    {"": 1.0, "mm": 1.0, "cm": 10.0, "m": 1000.0, "inch": 25.4}, either("mm", "cm", "m")
)
MASS = Quantity({"kg": 1.0, "g": 0.001}, either("kg", "g"))
MASS_PER_LENGTH = Quantity({"kgm": 1.0, "gm": 0.001, "g100mm": 0.01}, either("kg/m", "g/m"))
SPEED = Quantity({"ms": 1.0, "mmin": 1 / 60}, either("m/s", "m/min"))
ACCELERATION = Quantity({"ms2": 1.0}, "m/s²")
TEMPERATURE = Quantity({"c": 1.0}, "°C")
DISTANCE = Quantity({"": 1.0, "km": 1.0}, "km")
PLAIN = Quantity({"": 1.0}, msg("no unit"))

SHARE = Quantity({"": 1.0, "c": 1.0, "c0": 1.0, "%": 0.01}, msg("no unit"))
STIFFNESS = Quantity(
    {force + um: newtons for force, newtons in _FORCES.items() for um in ("um", squeezed("µm"))},
    either("N/µm", "kgf/µm"),
)
TORQUE = Quantity({**MOMENT.factors, "mnm": 0.001}, either("N·m", "N·cm", "kgf·cm"))
ROTATION = Quantity(dict.fromkeys(("rpm", "rmin", "min1", "1min", "girimin"), 1.0), "rpm")
POWER = Quantity({"w": 1.0, "kw": 1000.0}, either("W", "kW"))
INERTIA = Quantity(
    {"kgm2": 1.0, "kgcm2": 1e-4, "kgmm2": 1e-6, "gcm2": 1e-7}
    | {
        spelling.format(power): 10.0**-power
        for spelling in ("10{}kgm2", "x10{}kgm2", "kgm210{}", "kgm2x10{}")
        for power in range(3, 8)
    },
    either("kg·m²", "kg·cm²", "g·cm²"),
)

Words = Mapping[str | bool, str]
"""The squeezed spellings of each value, the usual one first."""
YES_NO: Words = {True: "yes y true 1 si vero", False: "no n false 0 falso"}


class Column(NamedTuple):
    """`names` are the squeezed headers, without their unit, that mean `field`.

    `printed` holds, between commas, the sets of terms that a maker's long heading comes down to.
    """

    field: str
    names: str
    kind: Quantity | Words | None = None
    printed: str = ""
