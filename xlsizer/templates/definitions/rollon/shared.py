"""What the Easy Rail sheets have in common."""

from collections.abc import Sequence

from xlsizer.catalog.easyrail import lookup as easyrail
from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.functions.worksheet.easyrail_checks import SUMMARY_KEYS
from xlsizer.templates import Block, Heading, Settings, Step, labelled
from xlsizer.templates.definitions.common.summaries import summary
from xlsizer.words import Message, join, msg, verbatim

CONDITION_OPTIONS = labelled(
    {"smooth": msg("smooth"), "normal": msg("normal"), "harsh": msg("harsh")}
)
INPUTS = Heading(msg("Inputs"))
CHECKS = Heading(msg("Checks"), together=True)
SLIDER = Step("slider", msg("Slider"), "main.part", text=True)
MOMENTS = "main.mx_nm, main.my_nm, main.mz_nm"
LOADS = f"main.radial_n, main.axial_n, {MOMENTS}"
SYMBOLS = {
    "P_rad": "main.centred_radial_n",
    "P_ax": "main.centred_axial_n",
    "C_0rad": "main.c0_radial_n",
    "C_0ax": "main.c0_axial_n",
    **{f"M_{n}": f"ABS(main.m{x}_nm)" for n, x in enumerate("xyz", 1)},
    **{f"M_{x}": f"INDEX(main.terms, {n}, 3)" for n, x in enumerate("xyz", 3)},
}
"""The terms of the catalogue's formulas 2 and 3, for a report to put numbers in."""

DUTY = {
    "offset_mm": "main.offset_mm",
    "conditions": "main.conditions",
    "min_static_safety": 'IF(ISNUMBER(main.min_static_safety), main.min_static_safety, "")',
    "fi": "life.fi",
    "required_life_km": "life.required_travel_km",
    "cycles_per_min": "life.cycles_per_min",
    "speed_m_s": "life.speed_m_s",
    "travel": "life.travel",
}
"""The settings of EASYRAIL_CHECK and SELECT_EASYRAIL that the first two sheets give."""


def rules(*keys: str) -> list[Block]:
    """The table `rules`, from which a sheet reads the factors that the whole check would use."""
    call = f'EASYRAIL_CHECK(main.part, {LOADS}, use, "summary")'
    return [
        Settings("use", {key: DUTY[key] for key in keys}),
        summary("rules", call, len(SUMMARY_KEYS)),
    ]


def page(pages: str) -> str:
    return f"Rollon Easy Rail, {pages}"


def errata_on(*topics: str) -> list[Erratum]:
    errata = (erratum for topic in topics for erratum in errata_for(easyrail.folder(), topic))
    return [erratum.model_copy(update={"field": ""}) for erratum in errata]


def ranges_by_conditions(ranges: Sequence[tuple[float, float]]) -> Message:
    """A factor's hint, from its range under each of the conditions."""
    bands = (
        verbatim("{name} {low:g}–{high:g}", name=label, low=low, high=high)
        for label, (low, high) in zip(CONDITION_OPTIONS.labels, ranges, strict=True)
    )
    return msg("Blank or auto: by the rules. Rollon: {ranges}.", ranges=join("; ", bands))
