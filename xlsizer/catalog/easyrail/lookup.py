"""Finding sliders, rails and slides."""

import re
import tomllib
from functools import cache
from pathlib import Path

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.easyrail.models import (
    Method,
    Part,
    Rail,
    ServiceFactor,
    Slide,
    Slider,
    StandardConfiguration,
    StaticFactor,
)
from xlsizer.catalog.makers import makers
from xlsizer.catalog.tables import read_records, read_rows, validated
from xlsizer.errors import NotAvailable
from xlsizer.words import msg

_SLIDER_STROKE_RAIL = re.compile(r"(SN\W*\d\d\W+\d{1,4})\W+(\d{1,5})\W+(\d{1,5})", re.IGNORECASE)


def folder() -> Path:
    return makers("easyrail")[0].folder


@cache
def method() -> Method:
    text = (folder() / "catalog.toml").read_text(encoding="utf-8")
    return Method.model_validate(tomllib.loads(text)["method"])


@cache
def static_factors() -> tuple[StaticFactor, ...]:
    """Mildest conditions first."""
    return read_rows(folder() / "static_factors.csv", StaticFactor)


@cache
def service_factors() -> tuple[ServiceFactor, ...]:
    """Mildest conditions first."""
    return read_rows(folder() / "service_factors.csv", ServiceFactor)


@cache
def all_sliders() -> tuple[Slider, ...]:
    sizes = {row["size"]: row for row in read_records(folder() / "sizes.csv")}
    path = folder() / "sliders.csv"
    return tuple(
        validated(Slider, sizes.get(row["size"], {}) | row, path, number)
        for number, row in enumerate(read_records(path), start=2)
    )


@cache
def all_rails() -> tuple[Rail, ...]:
    return read_rows(folder() / "rails.csv", Rail)


@cache
def standard_configurations() -> tuple[StandardConfiguration, ...]:
    return read_rows(folder() / "configurations.csv", StandardConfiguration)


@cache
def slides_of(slider: Slider, standard_only: bool = True) -> tuple[Slide, ...]:
    """A slider in each catalogue rail that leaves it a stroke, shortest first."""
    listed = {
        row.rail_length_mm
        for row in standard_configurations()
        if (row.size, row.slider_length_mm) == (slider.size, slider.length_mm)
    }
    slides = (
        Slide(slider=slider, rail=rail, standard=rail.length_mm in listed)
        for rail in sorted(all_rails(), key=lambda rail: rail.length_mm)
        if rail.size == slider.size and (rail.length_mm in listed or not standard_only)
    )
    return tuple(slide for slide in slides if slide.stroke_mm > 0)


def all_slides(standard_only: bool = True) -> tuple[Slide, ...]:
    return tuple(slide for slider in all_sliders() for slide in slides_of(slider, standard_only))


@cache
def _parts() -> dict[str, Part]:
    parts: tuple[Part, ...] = (*all_sliders(), *all_slides(standard_only=False))
    return {normalise(part.code): part for part in parts}


def is_easyrail_code(code: str) -> bool:
    """Whether a code starts as this catalogue's do, be it a known part or not."""
    return re.match(r"SN\d", normalise(code)) is not None


def _unknown(code: str, argument: str) -> NotAvailable:
    fields = _SLIDER_STROKE_RAIL.fullmatch(code.strip())
    slider = _parts().get(normalise(fields[1])) if fields else None
    if not fields or not isinstance(slider, Slider):
        listed: tuple[Part, ...] = (*all_sliders(), *all_slides())
        return unknown_part(code, (part.code for part in listed), argument)
    stroke_mm, rail_mm = int(fields[2]), int(fields[3])
    needed_mm = slider.length_mm + stroke_mm + slider.length_constant_mm
    slides = sorted(slides_of(slider), key=lambda slide: abs(slide.stroke_mm - stroke_mm))
    if rail_mm == needed_mm:
        fault = msg(
            "no SN{size} rail for this slider is {rail} mm long", size=slider.size, rail=rail_mm
        )
    else:
        fault = msg(
            "slider + stroke + {constant} mm is {needed}, not {rail}",
            constant=slider.length_constant_mm,
            needed=needed_mm,
            rail=rail_mm,
        )
    return NotAvailable(
        msg(
            "{argument} {code} is unknown, as {fault}; the nearest codes are {nearest}.",
            argument=argument,
            code=repr(code[:40]),
            fault=fault,
            nearest=", ".join(slide.code for slide in slides[:3]),
        )
    )


def find_part(code: str, argument: str = "part") -> Part:
    """A slider from SN<size>-<S>, or a slide from the order code SN<size>-<S>-<H>-<L>.

    >>> find_part("sn22 210 610 850").code
    'SN22-210-610-850'
    """
    part = _parts().get(normalise(code))
    if part is None:
        raise _unknown(code, argument)
    return part


def find_slider(part: str | Part, argument: str = "part") -> Slider:
    """The slider that a slider code, an order code or a part has."""
    found = find_part(part, argument) if isinstance(part, str) else part
    return found.slider if isinstance(found, Slide) else found
