"""Every figure of a slider or a slide, by field name."""

from xlsizer.catalog.easyrail.lookup import find_slider, folder, method
from xlsizer.catalog.easyrail.models import Part, Slide
from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.makers import makers
from xlsizer.words import join, msg


def part_errata(part: Part) -> tuple[Erratum, ...]:
    return errata_for(folder(), part.code)


def part_fields(part: Part) -> dict[str, float | str | bool]:
    """Every figure of a slider or a slide by name.

    `length_mm` is always the slider's; `mass_kg` is that of all that the code names.
    """
    slider, limits = find_slider(part), method()
    notes = [erratum.message for erratum in part_errata(part)]
    fields: dict[str, float | str | bool] = {
        "code": part.code,
        "maker": makers("easyrail")[0].maker,
        "series": "SN",
        "size": slider.size,
        "rolling": "ball",
        "basis_km": limits.basis_km,
        "c_n": slider.c0_radial_n,
        "c0_n": slider.c0_radial_n,
        **slider.model_dump(exclude={"code", "size", "source"}),
        "mass_kg": round(part.mass_kg, 6),
        **limits.model_dump(include={"max_speed_m_s", "max_temp_c", "friction"}),
    }
    if isinstance(part, Slide):
        rail = part.rail.model_dump(exclude={"size", "source"})
        fields |= {"slider": slider.code, "stroke_mm": part.stroke_mm, "standard": part.standard}
        fields |= {f"rail_{name}": value for name, value in rail.items()}
        if not part.standard:
            notes.append(msg("This is not a standard configuration."))
    return fields | {"source": slider.source, "notes": join(" ", notes)}
