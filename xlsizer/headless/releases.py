"""What each release changed in the results, by which `verify` reads an older workbook."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from xlsizer import conventions
from xlsizer.words import msg

FIRST_VERSION = "0.1.0"
"""Its workbooks record their format, but no version."""
CATALOG_VERSIONS = {FIRST_VERSION: "2919cc0281"}
"""The data of earlier releases. Where a figure has changed since, a correction says so."""


@dataclass(frozen=True)
class Correction:
    """From `version` on, some results of these functions differ, and why."""

    version: str
    functions: tuple[str, ...]
    why: str
    keeps: tuple[str, ...] = ()
    """Outputs and summary keys that are as they were, so that a difference there is stale."""
    only_with: str = ""
    """An argument, typed in the formula, without which the result is as it was."""

    def reaches(self, formula: str, key: object) -> bool:
        """Whether it may change a cell of this formula, in the row that starts with `key`."""
        text = formula.lower()
        is_kept = key in self.keeps or any(f'"{output}")' in text for output in self.keeps)
        return not is_kept and (not self.only_with or f'"{self.only_with}"' in text)


_GUIDE_FIGURES = (
    *("life_km", "life_h", "life_years", "static_safety", "mean_load_n", "peak_load_n"),
    *("cycles_per_min", "blocks", "loads", "phases", "radial", "lateral"),
)
_DYNACT_LOADS = ("sheet_torque_nm", "speed_rpm", "fy_n", "fz_n", "load_mass_kg", "unit_mass_kg")

CORRECTIONS = (
    Correction(
        "0.2.0",
        ("GUIDE_AXIS", "EASYRAIL_CHECK", "SELECT_EASYRAIL", "MOTOR_CHECK"),
        msg("verdicts keep to floors for safety and factors, and judge all that can be known"),
        keeps=(*_GUIDE_FIGURES, "peak_torque_nm", "rms_torque_nm"),
    ),
    Correction(
        "0.2.0",
        ("SELECT_GUIDE", "EQUIVALENTS"),
        msg("lists hold HIWIN and THK, keep to floors for safety and factors, and name losses"),
    ),
    Correction(
        "0.2.0", ("PART_LIST", "PART_ERRATA"), msg("the catalogues hold more parts and errata")
    ),
    Correction(
        "0.2.0",
        (
            *("DYNACT_CHECK", "DYNACT_FULL", "DYNACT_MOTOR", "DYNACT_SHEET", "DYNACT_STACK"),
            "SELECT_DYNACT",
        ),
        msg("the belt's mass, both flanks of a screw, the profile's stress and mountings count"),
        keeps=_DYNACT_LOADS,
    ),
    Correction("0.2.0", ("DYNACT_TORQUE",), msg("the belt's mass counts"), only_with="full"),
)


def saved_version(properties: Mapping[str, str]) -> str | None:
    """The release that stored a template's results; a user's own workbook does not tell."""
    if conventions.VERSION_PROPERTY in properties:
        return properties[conventions.VERSION_PROPERTY]
    return FIRST_VERSION if conventions.FORMAT_VERSION_PROPERTY in properties else None


def is_older(version: str, other: str) -> bool:
    def numbers(text: str) -> list[int]:
        return [int(part) for part in re.findall(r"\d{1,9}", text)]

    return numbers(version) < numbers(other)


def corrections_since(version: str) -> dict[str, list[Correction]]:
    """By function."""
    found: dict[str, list[Correction]] = {}
    for correction in CORRECTIONS:
        if is_older(version, correction.version):
            for name in correction.functions:
                found.setdefault(name, []).append(correction)
    return found
