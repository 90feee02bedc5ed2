"""The figures of parts that are not profile rail guides: Easy Rail's and DYNACT's."""

from contextlib import suppress
from functools import cache

from xlsizer.catalog.dynact import parts as dynact
from xlsizer.catalog.easyrail import lookup as easyrail
from xlsizer.catalog.easyrail import models as easyrail_models
from xlsizer.catalog.easyrail import parts as easyrail_parts
from xlsizer.catalog.makers import makers
from xlsizer.catalog.part_models import PartData, PartKind
from xlsizer.errors import SizingError


def _easyrail_data(part: easyrail_models.Part) -> PartData:
    kind: PartKind = "slide" if isinstance(part, easyrail_models.Slide) else "slider"
    maker = makers("easyrail")[0].maker
    return PartData.of(
        part.code, maker, kind, easyrail_parts.part_fields(part), easyrail_parts.part_errata(part)
    )


def find_other_part(code: str) -> PartData | None:
    """None for a code of another form; a faulty code of these makers' form raises the reason."""
    if easyrail.is_easyrail_code(code):
        return _easyrail_data(easyrail.find_part(code))
    fields = dynact.part_fields(code)
    if fields is None:
        return None
    kind: PartKind = "unit" if "drive" in fields else "shaft" if "insert" in fields else "screw"
    maker = makers("dynact")[0].maker
    return PartData.of(str(fields["code"]), maker, kind, fields, dynact.part_errata(code))


def other_part(code: str) -> PartData | None:
    """The part, if the code names one."""
    with suppress(SizingError):
        return find_other_part(code)
    return None


@cache
def sliders() -> tuple[PartData, ...]:
    return tuple(map(_easyrail_data, easyrail.all_sliders()))


@cache
def standard_slides() -> tuple[PartData, ...]:
    return tuple(map(_easyrail_data, easyrail.all_slides()))


@cache
def dynact_parts() -> tuple[PartData, ...]:
    return tuple(filter(None, map(find_other_part, dynact.part_codes())))
