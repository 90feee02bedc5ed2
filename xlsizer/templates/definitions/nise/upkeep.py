"""Mounting tolerances and lubrication. A dash is a figure that the catalogue does not give."""

from dataclasses import replace

from xlsizer.catalog.guides.tables import Accuracy, PreloadClass, table
from xlsizer.templates import Check, Heading, Input, Note, Sheet, Step, labelled, one_of
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.definitions.common.guide_one_block import STROKE_SKETCH
from xlsizer.templates.definitions.common.guide_parts import part_errata
from xlsizer.templates.definitions.common.summaries import summary
from xlsizer.templates.definitions.nise.style import NISE
from xlsizer.templates.sketch import Box, Dimension, Line, Polygon, Shape, Sketch, View, guide_table
from xlsizer.words import Message, msg

MOUNTING_FIELDS = (
    "parallelism_um",
    "height_um",
    "height_lower_mm",
    "height_variation_mm",
    "width_variation_mm",
    "rail_bolt",
    "accuracy",
    "preload",
)
LUBRICATION_FIELDS = ("quantity_cm3",)

_KEY_RESULTS = ("parallelism_um", "rail_height_um", "quantity_cm3", "interval_km", "interval_h")
_DASHES = Note(msg("A dash: the catalogue gives no such figure for this choice."))


def _figure(
    table: str, key: str, label: Message, decimals: int, symbol: str = "", unit: str = ""
) -> Step:
    cell = f'{table}["{key}"]'
    key_result = table != "accuracy_class" and key in _KEY_RESULTS
    formula = f'IF({cell} = "", "–", {cell})'
    return Step(
        key,
        label,
        formula,
        symbol=symbol,
        unit=unit or None,
        decimals=decimals,
        key_result=key_result,
    )


_PARALLELISM = msg("Rails out of parallel")
_HEIGHT = msg("Rails out of level")
_RUNNING = msg("Running parallelism")
_SKEW: list[Shape] = [
    Box((0, -40), (180, 7), colour="grey"),
    Polygon([(-90, 36), (90, 54), (90, 61), (-90, 43)], colour="grey"),
    Line([(-90, 36), (90, 36)], colour="grey", dashed=True),
    Dimension((90, 36), (90, 54), "P", (14, 0)),
    Dimension((-90, -44), (90, -44), "L", (0, -14)),
]
_STEP: list[Shape] = [
    Polygon([(-70, -14), (70, -14), (70, 16), (0, 16), (0, 0), (-70, 0)]),
    *(Box((x, y + 5), (9, 10), colour="grey") for x, y in ((-40, 0), (40, 16))),
    *(Box((x, y + 13), (26, 14), colour="blue") for x, y in ((-40, 0), (40, 16))),
    Dimension((0, 0), (0, 16), "S_1", (-9, 0)),
]
_MOUNTING_SKETCH = Sketch(
    [
        View(guide_table("d", "c", numbered=False), msg("Spacings"), projection="top"),
        View(_SKEW, _PARALLELISM),
        View(_STEP, _HEIGHT),
    ],
    height=200,
)
_PRELOADS = dict.fromkeys(row.preload for row in table(NISE.folder, PreloadClass))
_ACCURACIES = dict.fromkeys(row.accuracy for row in table(NISE.folder, Accuracy))
_MEASURED = msg("As measured or as drawn")

MOUNTING = Sheet(
    "mounting",
    msg("Mounting"),
    msg("NISE: mounting and accuracy"),
    msg(
        "How true the mounting faces must be, the bolts' torque, and what an accuracy class gives."
    ),
    [
        rating.INPUTS,
        _MOUNTING_SKETCH,
        NISE.part_input(),
        Input(
            "preload",
            msg("Preload class"),
            "ZA",
            options=one_of(*_PRELOADS),
            hint=msg("Each series has only some of these."),
        ),
        Input(
            "accuracy",
            msg("Accuracy class"),
            "H",
            options=one_of(*_ACCURACIES),
            hint=msg("P-SET is class P as a matched set."),
        ),
        *NISE.spacing_inputs(),
        Input("rail_length_mm", msg("Rail length"), 1240, symbol="L", above=0),
        Input(
            "parallelism_error_um",
            _PARALLELISM,
            15,
            symbol="P",
            minimum=0,
            optional=True,
            hint=_MEASURED,
        ),
        Input(
            "height_error_um", _HEIGHT, 50, symbol="S_1", minimum=0, optional=True, hint=_MEASURED
        ),
        Heading(msg("Allowed on the mounting faces")),
        summary(
            "faces", "MOUNTING_TOLERANCES(part, preload, rail_spacing_mm, block_spacing_mm)", 12
        ),
        _figure("faces", "parallelism_um", msg("Allowed out of parallel"), 0, "P"),
        _figure("faces", "rail_height_um", msg("Allowed out of level"), 0, "S_1"),
        _figure(
            "faces", "block_height_across_um", msg("Blocks' seats, across the rails"), 1, "S_2"
        ),
        _figure("faces", "block_height_along_um", msg("Blocks' seats, along a rail"), 1, "S_3"),
        _figure("faces", "flatness_per_200_mm", msg("Flatness over 200 mm"), 3),
        _DASHES,
        Heading(msg("Bolts of the rail")),
        Step("bolt", msg("Bolts"), 'PART_DATA(part, "rail_bolt")', text=True),
        Step(
            "bolt_torque_nm",
            msg("Tightening torque"),
            "BOLT_TORQUE(part)",
            printed=msg("class 12.9, into steel"),
            decimals=1,
            key_result=True,
        ),
        Heading(msg("The accuracy class")),
        summary("accuracy_class", "GUIDE_ACCURACY(part, accuracy, rail_length_mm)", 12),
        *(
            _figure("accuracy_class", f"{key}_{kind}_mm", label.format(size=size), 3, symbol)
            for key, size, symbol in (
                ("height", msg("Height"), "H"),
                ("width", msg("Side offset"), "N"),
            )
            for kind, label in (
                ("upper", msg("{size}, upper deviation")),
                ("lower", msg("{size}, lower deviation")),
                ("variation", msg("{size}, between blocks")),
            )
        ),
        replace(
            _figure("accuracy_class", "parallelism_um", _RUNNING, 0), name="running_parallelism_um"
        ),
        rating.CHECKS,
        *(
            Check(
                name, label, f"{name}_error_um", at_most=limit, unit="µm", source="NISE, 5.3; 8.4"
            )
            for name, label, limit in (
                ("parallelism", _PARALLELISM, "parallelism_um"),
                ("height", _HEIGHT, "rail_height_um"),
            )
        ),
        part_errata(MOUNTING_FIELDS),
    ],
    sources=["NISE, 5.2", "NISE, 5.3", "NISE, 8.3", "NISE, 8.4", "NISE, 9.3.8"],
    errata=NISE.errata_on(
        "G series class P", "G series matched sets", "ball guide accuracy tables"
    ),
)

_LUBRICANTS = labelled({"grease": msg("grease"), "oil": msg("oil"), "self": msg("E2 cartridge")})
LUBRICATION = Sheet(
    "lubrication",
    msg("Lubrication"),
    msg("NISE: lubrication"),
    msg("How much lubricant a block needs and how often, in normal conditions."),
    [
        rating.INPUTS,
        STROKE_SKETCH,
        NISE.part_input(),
        Input("lubricant", msg("Lubricant"), "grease", options=_LUBRICANTS),
        *rating.STEADY_MOTION,
        Heading(msg("For one block"), beside=True),
        Step(
            "mean_speed_m_s",
            msg("Mean speed"),
            "2 * stroke_mm * cycles_per_min / 60000",
            printed="2 · l_c · n / 60000",
        ),
        summary("service", "RELUBRICATION(part, lubricant, mean_speed_m_s)", 12),
        _figure("service", "quantity_cm3", msg("Quantity"), 2, unit="cm³"),
        _figure("service", "feed_cm3_h", msg("Oil feed"), 3, unit="cm³/h"),
        _figure("service", "interval_km", msg("Interval, in travel"), 0),
        _figure("service", "interval_h", msg("Interval, in running"), 0),
        _figure("service", "interval_months", msg("Interval, in months"), 0),
        Note(msg("The interval that ends first counts. Dust, coolant and heat shorten it.")),
        _DASHES,
        rating.CHECKS,
        Check(
            "speed",
            msg("Speed suits the lubricant"),
            'OR(lubricant <> "grease", speed_m_s <= 1)',
            source="NISE, 9",
            note=msg("The grease interval holds up to 60 m/min."),
            otherwise="WARN",
        ),
        Check(
            "stroke",
            msg("Stroke"),
            "stroke_mm",
            at_least='IF(lubricant = "grease", 3 * PART_DATA(part, "length_mm"), 0)',
            unit="mm",
            source="NISE, 9",
            note=msg("While greasing, run the block three lengths each way."),
            otherwise="WARN",
        ),
        part_errata(LUBRICATION_FIELDS),
    ],
    sources=["NISE, 9"],
    errata=NISE.errata_on("grease quantity", "grease interval"),
)
