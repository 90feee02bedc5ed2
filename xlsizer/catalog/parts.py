"""Every figure of any part, whichever catalogue it is in."""

from functools import cache

from xlsizer.catalog import other_parts
from xlsizer.catalog.codes import normalise
from xlsizer.catalog.drive_parts import drive_parts, find_drive_part
from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.guides.codes import parse_rail_order
from xlsizer.catalog.guides.data import builtin_blocks, rails_of
from xlsizer.catalog.guides.models import Block, Rail
from xlsizer.catalog.lookup import blocks as guides
from xlsizer.catalog.makers import Maker, makers
from xlsizer.catalog.part_models import Fields, PartData
from xlsizer.errors import NotAvailable
from xlsizer.words import join, msg

_NOT_FIGURES = {
    "rail",
    "series_source",
    "preload",
    "accessories",
    "ordered_length_mm",
    "ordered_rails",
    "ordered_blocks_per_rail",
    "ordered_rail_length_mm",
}


def _rail_fields(rail: Rail) -> Fields:
    figures = rail.model_dump(exclude={"rail", "source"})
    return {"rail": rail.rail or None, **{f"rail_{name}": value for name, value in figures.items()}}


def block_data(block: Block) -> PartData:
    errata = block.errata
    fields = {name: value for name, value in block.figures.items() if name not in _NOT_FIGURES}
    notes = [block.all_notes]
    if block.accessories:
        fields["length_mm"] = block.ordered_length_mm
    if block.length_is_unknown:
        notes.insert(0, block.length_caveat)
        errata = (
            Erratum.model_construct(item=block.code, field="length_mm", why=block.length_caveat),
            *errata,
        )
    fields |= _rail_fields(block.rail)
    fields["plausible"] = not block.doubts
    fields |= {"source": block.source, "notes": join(" ", notes)}
    return PartData.of(block.name, block.maker, "block", fields, errata)


def _rail_data(maker: Maker, rail: Rail) -> PartData:
    errata = errata_for(maker.folder, rail.rail)
    blocks = builtin_blocks().values()
    carried = [block for block in blocks if block.maker == maker.maker and block.rail == rail]
    # Some errata of a rail name only the blocks whose table has the fault.
    of_blocks = (
        e for b in carried for e in b.errata if any(f.startswith("rail_") for f in e.fields)
    )
    errata = tuple(dict.fromkeys((*errata, *of_blocks)))
    shared = sum(rail.rail in rails_of(other) for other in makers("guide")) > 1
    fields = {
        **_rail_fields(rail),
        "source": rail.source,
        "notes": join(" ", (e.message for e in errata)),
    }
    code = f"{maker.maker} {rail.rail}" if shared else rail.rail
    return PartData.of(code, maker.maker, "rail", fields, errata)


@cache
def guide_rails() -> tuple[PartData, ...]:
    """The built-in rails. A name that two makers use has its maker's before it."""
    return tuple(_rail_data(m, rail) for m in makers("guide") for rail in rails_of(m).values())


def _find_rail(code: str) -> PartData | None:
    order = parse_rail_order(code)
    key = normalise(order.maker + order.rail.rail if order else code)
    found = [
        rail
        for rail in guide_rails()
        if key.removeprefix(normalise(str(rail.fields["maker"]))) == str(rail.fields["rail"])
        or key == rail.fields["rail"]
    ]
    if len(found) > 1:
        names = ", ".join(f'"{rail.code}"' for rail in found)
        raise NotAvailable(
            msg(
                "part {code} is a rail of several makers; ask for one of {names}.",
                code=repr(code[:40]),
                names=names,
            )
        )
    return found[0] if found else None


def part_data(code: str) -> PartData:
    """A block, rail, slider, slide, unit, line shaft, screw, bearing or own motor.

    >>> part_data("sn 22-40").figure("basis_km")
    100.0
    """
    if block := guides.look_up(code):
        return block_data(block)
    if part := other_parts.find_other_part(code) or _find_rail(code) or find_drive_part(code):
        return part
    others = (*other_parts.sliders(), *other_parts.dynact_parts(), *drive_parts())
    raise guides.unknown_block(code, "part", tuple(part.code for part in others))
