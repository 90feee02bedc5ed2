"""The length and the holes of a rail."""

from dataclasses import replace

from xlsizer.templates import Check, Heading, Input, Sheet, Step
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.definitions.common.guide_parts import part_errata
from xlsizer.templates.definitions.common.summaries import summary
from xlsizer.templates.definitions.isb.style import ISB
from xlsizer.templates.sketch import Box, Circle, Dimension, Sketch, View
from xlsizer.words import msg

RAIL_FIELDS = ("length_mm", "rail_mass_kg_m", "rail_bolt")

_SOURCE = msg("ISB H, rail lengths")
_LENGTH = msg("Length of the rail")
_HOLES = msg("Fixing holes")
_END = msg("Last hole to the end")
_FORMULA = "(n − 1) · F + 2 · G"
_SKETCH = Sketch(
    [
        View(
            [
                Box((200, 0), (400, 16), colour="grey"),
                *(Circle((x, 0), 3, colour="white") for x in range(20, 400, 60)),
                *(Box((x, 0), (36, 30), colour="blue") for x in (42, 122)),
                *(Box((x, 0), (36, 30), see_through=True) for x in (278, 358)),
                Dimension((0, 8), (24, 8), "s", (0, 18)),
                Dimension((42, 15), (122, 15), "L_1", (0, 11)),
                Dimension((122, 15), (358, 15), "l_c", (0, 11)),
                Dimension((376, 8), (400, 8), "s", (0, 18)),
                Dimension((0, 0), (20, 0), "G", (0, -24)),
                Dimension((20, 0), (80, 0), "F", (0, -24)),
                Dimension((380, 0), (400, 0), "G", (0, -24)),
                Dimension((0, -8), (400, -8), "L", (0, -38)),
            ]
        )
    ],
    height=150,
)


def _of_given_length(key: str) -> str:
    return f'IF(ISBLANK(given_length_mm), "–", RAIL_HOLES(part, given_length_mm, "{key}"))'


RAIL = Sheet(
    "rail",
    msg("Rail length"),
    msg("ISB: rail length"),
    msg("The shortest rail for a stroke, with its holes; or the holes of a given length."),
    [
        rating.INPUTS,
        _SKETCH,
        ISB.part_input(),
        rating.STROKE,
        Input("blocks", msg("Blocks on the rail"), 2, minimum=1, maximum=20, integer=True),
        replace(
            ISB.spacing_inputs()[0],
            above=None,
            minimum=0,
            hint=msg("Between neighbours; 0 with one block"),
        ),
        Input("overtravel_mm", msg("Spare travel at each end"), 20, symbol="s", minimum=0),
        Input(
            "end_mm",
            _END,
            symbol="G",
            above=0,
            optional=True,
            hint=msg("At most F / 2; blank takes ISB's."),
        ),
        Heading(msg("The shortest rail"), beside=True),
        summary(
            "cut",
            "RAIL_FOR_STROKE(part, stroke_mm, block_spacing_mm, blocks, overtravel_mm, end_mm)",
            8,
        ),
        Step(
            "block_length_mm",
            msg("Length of a block"),
            'PART_DATA(part, "length_mm")',
            decimals=1,
            printed=msg("with standard seals"),
        ),
        Step("pitch_mm", msg("Pitch of the holes"), 'cut["pitch_mm"]', symbol="F", decimals=1),
        Step("end_used_mm", _END, 'cut["end_mm"]', symbol="G", decimals=1),
        Step("holes", _HOLES, 'cut["holes"]', symbol="n", decimals=0, key_result=True),
        Step(
            "length_mm",
            _LENGTH,
            'cut["length_mm"]',
            symbol="L",
            printed=_FORMULA,
            decimals=1,
            key_result=True,
        ),
        Step(
            "mass_kg",
            msg("Mass of the rail"),
            'PART_DATA(part, "rail_mass_kg_m") * length_mm / 1000',
            decimals=2,
        ),
        Step("bolt", msg("Bolts"), 'PART_DATA(part, "rail_bolt")', text=True),
        Heading(msg("A rail of a given length")),
        Input("given_length_mm", _LENGTH, 1300, symbol="L", above=0, optional=True),
        Step("given_holes", _HOLES, _of_given_length("holes"), symbol="n", decimals=0),
        Step(
            "given_end_mm",
            _END,
            _of_given_length("end_mm"),
            symbol="G",
            printed="(L − (n − 1) · F) / 2",
            decimals=1,
        ),
        rating.CHECKS,
        Check(
            "given_length",
            msg("Given length"),
            "given_length_mm",
            at_least="stroke_mm + (blocks - 1) * block_spacing_mm + block_length_mm + "
            "2 * overtravel_mm",
            unit="mm",
            note=msg("Stroke, blocks and spare travel."),
        ),
        Check(
            "given_end",
            msg("End of the given length"),
            "given_end_mm",
            at_most="pitch_mm / 2",
            unit="mm",
            source=_SOURCE,
            note=msg("Otherwise make the ends unequal."),
            needs=["given_length_mm"],
            otherwise="WARN",
        ),
        Check(
            "one_piece",
            msg("In one piece"),
            "MAX(length_mm, given_length_mm)",
            at_most='PART_DATA(part, "rail_max_length_mm")',
            unit="mm",
            source=_SOURCE,
            note=msg("A longer rail is joined or made to order."),
            otherwise="WARN",
        ),
        part_errata(RAIL_FIELDS),
    ],
    sources=[_SOURCE],
)
