"""The Easy Rail slides that give a stroke and carry a load."""

from xlsizer.catalog.easyrail.lookup import all_sliders
from xlsizer.errors import WrongType
from xlsizer.mechanics.validate import one_of
from xlsizer.sizing.checks import NEAREST_MISSES
from xlsizer.sizing.easyrail.assessment import Assessment, Duty, assess
from xlsizer.sizing.easyrail.lengths import nearest_slide
from xlsizer.words import msg


def _shortfall(result: Assessment) -> tuple[bool, float]:
    # An overloaded slider has no life to fall short of, and must not look the better for it.
    excess = sum((check.utilisation or 1) - 1 for check in result.failed)
    return result.life_km is None, excess


def select(duty: Duty, size: int | None = None, standard_only: bool = True) -> list[Assessment]:
    """Each slider that passes, in the shortest rail that gives the stroke.

    The smallest size comes first, then the shortest rail. If none passes, the result is the
    nearest misses, nearest first, whose `failed` checks say why.
    """
    if duty.stroke_mm is None:
        raise WrongType(msg("stroke_mm is required to select a slide."))
    if size is not None:
        one_of("size", size, sorted({slider.size for slider in all_sliders()}))
    slides = [
        nearest_slide(slider, duty.stroke_mm, standard_only)
        for slider in all_sliders()
        if size in (None, slider.size)
    ]
    slides.sort(key=lambda slide: (slide.slider.size, slide.rail.length_mm, slide.slider.length_mm))
    results = [assess(slide, duty) for slide in slides]
    passing = [result for result in results if not result.failed]
    return passing or sorted(results, key=_shortfall)[:NEAREST_MISSES]
