"""What the Easy Rail sheets have in common."""

from collections.abc import Sequence

from xlsizer.catalog.easyrail import lookup as easyrail
from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.sizing.easyrail.factors import CONDITIONS
from xlsizer.templates import Heading, Step, labelled
from xlsizer.words import Message, msg, verbatim

CONDITION_OPTIONS = labelled(
    {
        "smooth": msg("smooth"),
        "normal": msg("normal"),
        "harsh": msg("harsh"),
    }
)
INPUTS = Heading(msg("Inputs"))
CHECKS = Heading(msg("Checks"))
SLIDER = Step("slider", msg("Slider"), "main.part", text=True)
MOMENTS = "main.mx_nm, main.my_nm, main.mz_nm"

DUTY = {
    "offset_mm": "main.offset_mm",
    "min_static_safety": "main.required_safety",
    "fi": "life.fi_used",
    "required_life_km": "life.required_travel_km",
    "cycles_per_min": "life.cycles_per_min",
    "speed_m_s": "life.speed_m_s",
    "travel": "life.travel",
}
"""The settings of EASYRAIL_CHECK and SELECT_EASYRAIL that the first two sheets give."""


def page(pages: str) -> str:
    return f"Rollon Easy Rail, {pages}"


def errata_on(*topics: str) -> list[Erratum]:
    return [erratum for topic in topics for erratum in errata_for(easyrail.folder(), topic)]


def ranges_by_conditions(ranges: Sequence[tuple[float, float]]) -> Message:
    """A factor's hint, from its range under each of the conditions."""
    bands = {
        name: verbatim("{name} {low:g}–{high:g}", name=label, low=low, high=high)
        for name, label, (low, high) in zip(
            CONDITIONS, CONDITION_OPTIONS.labels, ranges, strict=True
        )
    }
    return msg("Blank: the top of the range. Conditions: {smooth}; {normal}; {harsh}").format(
        **bands
    )
