"""The Easy Rail slides that give a stroke and carry a load."""

from typing import cast

from xlsizer.catalog.easyrail.lookup import all_sliders, slides_of
from xlsizer.catalog.easyrail.models import Slide, Slider
from xlsizer.errors import WrongType
from xlsizer.mechanics.validate import one_of
from xlsizer.sizing.checks import NEAREST_MISSES
from xlsizer.sizing.easyrail.assessment import Assessment, assess
from xlsizer.sizing.easyrail.duty import Duty
from xlsizer.sizing.easyrail.lengths import SCREW_ACCESS, nearest_slide
from xlsizer.words import msg


def _shortfall(result: Assessment) -> tuple[bool, float]:
    # An overloaded slider has no life to fall short of, and must not look the better for it.
    excess = sum((check.utilisation or 1) - 1 for check in result.failed)
    return result.life_km is None, excess


def _hides_a_screw(result: Assessment) -> bool:
    return any(row.name is SCREW_ACCESS and row.verdict == "WARN" for row in result.checks)


def _best_rail(slider: Slider, duty: Duty, stroke_mm: float, standard_only: bool) -> Assessment:
    """The shortest that gives the stroke, or the next standard one that hides no screw."""
    shortest = assess(nearest_slide(slider, stroke_mm, standard_only), duty)
    if not standard_only or shortest.failed or not _hides_a_screw(shortest):
        return shortest
    slides = (slide for slide in slides_of(slider) if slide.stroke_mm >= stroke_mm)
    results = (assess(slide, duty) for slide in slides)
    return next((r for r in results if not (r.failed or _hides_a_screw(r))), shortest)


def _bulk(result: Assessment) -> tuple[int, int, int]:
    slide = cast(Slide, result.part)
    return slide.slider.size, slide.rail.length_mm, slide.slider.length_mm


def select(duty: Duty, size: int | None = None, standard_only: bool = True) -> list[Assessment]:
    """Each slider that passes, in the shortest rail that gives the stroke.

    Among standard configurations, a longer rail is taken if that frees the fixing screws.

    The smallest size comes first, then the shortest rail. If none passes, the result is the
    nearest misses, nearest first, whose `failed` checks say why.
    """
    if duty.stroke_mm is None:
        raise WrongType(msg("stroke_mm is required to select a slide."))
    if size is not None:
        one_of("size", size, sorted({slider.size for slider in all_sliders()}))
    sliders = (slider for slider in all_sliders() if size in (None, slider.size))
    results = [_best_rail(slider, duty, duty.stroke_mm, standard_only) for slider in sliders]
    results.sort(key=_bulk)
    passing = [result for result in results if not result.failed]
    return passing or sorted(results, key=_shortfall)[:NEAREST_MISSES]
