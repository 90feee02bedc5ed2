"""Slider length S, stroke H and rail length L: the three rules, and the rail for a stroke."""

from xlsizer.catalog.easyrail.lookup import find_part, find_slider, method, slides_of
from xlsizer.catalog.easyrail.models import Part, Slide, Slider
from xlsizer.errors import NotAvailable, WrongType
from xlsizer.mechanics.validate import positive
from xlsizer.sizing.checks import Check, at_most, remark, warning
from xlsizer.words import join, msg

RULES = "Rollon Easy Rail, D8"
SCREW_ACCESS = msg("screw access")
_STANDARD_LIST = "Rollon Easy Rail, D10-D11"


def min_rail_length_mm(part: str | Part, stroke_mm: float) -> float:
    """L = S + H + K, in mm, before rounding up to a catalogue rail. Rollon Easy Rail, D8.

    >>> min_rail_length_mm("SN22-210", 610)
    850
    """
    slider = find_slider(part)
    return slider.length_mm + positive("stroke_mm", stroke_mm) + slider.length_constant_mm


def nearest_slide(slider: Slider, stroke_mm: float, standard_only: bool = True) -> Slide:
    """The slider in the shortest rail that gives the stroke or, if none does, in the longest."""
    positive("stroke_mm", stroke_mm)
    slides = slides_of(slider, standard_only)
    return next((slide for slide in slides if slide.stroke_mm >= stroke_mm), slides[-1])


def order_code(part: str | Part, stroke_mm: float, standard_only: bool = True) -> str:
    """The order code of a slider in the shortest rail that gives the stroke and keeps H <= 7 S.

    >>> order_code("SN22-210", 600)
    'SN22-210-610-850'
    """
    slider = find_slider(part)
    positive("stroke_mm", stroke_mm)
    allowed = [
        slide
        for slide in slides_of(slider, standard_only)
        if slide.stroke_mm <= _max_stroke_mm(slider)
    ]
    for slide in allowed:
        if slide.stroke_mm >= stroke_mm:
            return slide.code
    too_long = msg("stroke_mm is {stroke:g}, but the longest stroke of {slider} is {most} mm.")
    if standard_only:
        too_long = msg(
            "stroke_mm is {stroke:g}, but the longest standard stroke of {slider} is {most} mm."
        )
    raise NotAvailable(
        too_long.format(stroke=stroke_mm, slider=slider.code, most=allowed[-1].stroke_mm)
    )


def _max_stroke_mm(slider: Slider) -> float:
    return method().max_stroke_per_slider_length * slider.length_mm


def _availability(slider: Slider, rail_length_mm: float) -> Check:
    name = msg("standard configuration")
    slides = slides_of(slider, standard_only=False)
    slide = next((slide for slide in slides if slide.rail.length_mm == rail_length_mm), None)
    if slide is None:
        note = msg(
            "No {length:g} mm rail is listed for {slider}: ask Rollon.",
            length=rail_length_mm,
            slider=slider.code,
        )
        return warning(name, note, _STANDARD_LIST)
    if not slide.standard:
        return warning(
            name, msg("{slide} is not listed: ask Rollon.", slide=slide.code), _STANDARD_LIST
        )
    return remark(name, slide.code, _STANDARD_LIST)


def _stroke_and_rail(
    part: Part, stroke_mm: float | None, rail_length_mm: float | None
) -> tuple[float, float]:
    if isinstance(part, Slide):
        if rail_length_mm not in (None, part.rail.length_mm):
            raise WrongType(
                msg(
                    "rail_length_mm is {length:g}, but part is {part}.",
                    length=rail_length_mm,
                    part=part.code,
                )
            )
        return part.stroke_mm if stroke_mm is None else stroke_mm, part.rail.length_mm
    if stroke_mm is None:
        raise WrongType(msg("stroke_mm is required unless part is a whole order code."))
    if rail_length_mm is None:
        return stroke_mm, min_rail_length_mm(part, stroke_mm)
    return stroke_mm, positive("rail_length_mm", rail_length_mm)


def length_checks(
    part: str | Part, stroke_mm: float | None = None, rail_length_mm: float | None = None
) -> list[Check]:
    """The three length rules, and whether the result is a standard configuration.

    An order code brings its rail and stroke. For a slider, the rail is S + H + K unless given.
    """
    found = find_part(part) if isinstance(part, str) else part
    slider = find_slider(found)
    stroke_mm, rail_mm = _stroke_and_rail(found, stroke_mm, rail_length_mm)
    positive("stroke_mm", stroke_mm)
    nominal_mm = rail_mm - slider.length_mm - slider.length_constant_mm
    stroke_note = "H = L - S - K."
    if stroke_mm < nominal_mm:
        creep = msg("A part stroke lets the cage creep: run the full stroke now and then.")
        stroke_note = join(" ", (stroke_note, creep))
    access = at_most(
        SCREW_ACCESS,
        slider.length_mm,
        rail_mm / 2 - slider.length_constant_mm,
        "mm",
        RULES,
        msg("S <= L/2 - K, or the slider may hide a fixing screw of the rail."),
        broken="WARN",
    )
    ratio_note = msg(
        "The rail's whole stroke H <= {ratio:g} S.", ratio=method().max_stroke_per_slider_length
    )
    return [
        at_most(msg("stroke"), stroke_mm, nominal_mm, "mm", RULES, stroke_note),
        access,
        at_most(
            msg("stroke for slider"), nominal_mm, _max_stroke_mm(slider), "mm", RULES, ratio_note
        ),
        _availability(slider, rail_mm),
    ]
