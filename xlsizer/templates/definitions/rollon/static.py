"""The static check of one slider. The other sheets take the slider and its loads from here."""

from dataclasses import replace

from xlsizer.catalog.easyrail.lookup import all_sliders, static_factors
from xlsizer.templates import (
    Check,
    Column,
    Cover,
    Equation,
    FormulaTable,
    Heading,
    Input,
    Note,
    Rule,
    Sheet,
    Step,
    part_list,
)
from xlsizer.templates.definitions.rollon.shared import (
    CHECKS,
    CONDITION_OPTIONS,
    INPUTS,
    SYMBOLS,
    errata_on,
    page,
    ranges_by_conditions,
    rules,
)
from xlsizer.templates.definitions.rollon.sketches import LOADED
from xlsizer.words import Message, msg, verbatim

_LOADS = [
    Input(
        "radial_n",
        msg("Radial force"),
        1200,
        symbol="P_rad",
        hint=msg("On one slider. Signs are ignored."),
    ),
    Input("axial_n", msg("Axial force"), 200, symbol="P_ax"),
    Input("mx_nm", msg("Moment about x"), 4, symbol="M_1"),
    Input("my_nm", msg("Moment about y"), 0, symbol="M_2"),
    Input("mz_nm", msg("Moment about z"), 10, symbol="M_3"),
]
_NAMES = ", ".join(load.name for load in _LOADS)


def _term(label: Message, load: str, rating: str, unit: str) -> list[str]:
    return [label, load, f'PART_DATA(part, "{rating}")', verbatim(unit)]


def _centred(force: str, label: Message, symbol: str) -> Step:
    return Step(
        f"centred_{force}",
        label,
        f"EASYRAIL_OFF_CENTRE_LOAD(part, {force}, offset_mm)",
        symbol=symbol,
        printed="P / q",
        where={"P": f"ABS({force})"},
        decimals=0,
    )


def _rating(name: str, symbol: str) -> Step:
    return Step(name, "", f'PART_DATA(part, "{name}")', symbol=symbol, decimals=0)


STATIC = Sheet(
    "",
    msg("Static check"),
    msg("Easy Rail SN: static check"),
    msg("Forces and moments on one slider against its ratings. The other sheets use these loads."),
    [
        INPUTS,
        LOADED,
        Input(
            "part",
            msg("Slider"),
            "SN28-210",
            options=part_list(slider.code for slider in all_sliders()),
            hint=msg("Size and slider length S."),
            ratings=[_rating("c0_radial_n", "C_0rad"), _rating("c0_axial_n", "C_0ax")],
        ),
        *_LOADS,
        Input(
            "offset_mm",
            msg("Forces off the centre by"),
            0,
            symbol="d",
            hint=msg("Do not enter its moment in M_2 or M_3 as well."),
        ),
        Rule(f"SUMSQ({_NAMES}) > 0", msg("Enter at least one force or moment.")),
        Input(
            "conditions",
            msg("Conditions of use"),
            "normal",
            options=CONDITION_OPTIONS,
            hint=msg(
                "Smooth: no shocks, gentle reversals, rigid and clean. Harsh: shocks, frequent "
                "reversals, a structure that flexes, dirt."
            ),
        ),
        Input(
            "min_static_safety",
            msg("Required safety factor"),
            symbol="z",
            minimum=1,
            optional=True,
            auto="required_safety",
            hint=ranges_by_conditions([(row.z_min, row.z_max) for row in static_factors()]),
        ),
        Heading(msg("Share of each rating in use"), beside=True),
        FormulaTable(
            "terms",
            [
                Column("term", msg("Load"), text=True),
                Column("applied", msg("Applied"), decimals=1),
                Column("rating", msg("Rating"), decimals=0),
                Column("unit", msg("Unit of measure"), text=True, width=8),
                Column("utilisation", msg("Share"), "applied / rating", percent=True),
            ],
            [
                _term(msg("Radial force"), "centred_radial_n", "c0_radial_n", "N"),
                _term(msg("Axial force"), "centred_axial_n", "c0_axial_n", "N"),
                *(
                    _term(msg("Moment about {axis}", axis=x), f"ABS(m{x}_nm)", f"m{x}_nm", "N·m")
                    for x in "xyz"
                ),
            ],
        ),
        Heading(msg("Force off centre"), together=True),
        replace(_rating("length_mm", "S"), name="slider_length_mm", label=msg("Slider length")),
        Step(
            "position_factor",
            msg("Position factor, derived"),
            "EASYRAIL_POSITION_FACTOR(part, offset_mm)",
            symbol="q",
            printed="1 / (1 + 6 · d / S)",
            where={"d": "ABS(offset_mm)"},
            decimals=3,
        ),
        _centred("radial_n", msg("Radial force, as if centred"), "P_rad"),
        _centred("axial_n", msg("Axial force, as if centred"), "P_ax"),
        Heading(msg("Combined load"), together=True),
        Equation(
            "P_rad / C_0rad + P_ax / C_0ax + M_1 / M_x + M_2 / M_y + M_3 / M_z ≤ 1 / z      [2]"
        ),
        Step(
            "static_safety",
            msg("Safety factor achieved"),
            "EASYRAIL_SAFETY(part, centred_radial_n, centred_axial_n, mx_nm, my_nm, mz_nm)",
            printed="1 / (P_rad / C_0rad + P_ax / C_0ax + M_1 / M_x + M_2 / M_y + M_3 / M_z)",
            where=SYMBOLS,
            decimals=2,
            key_result=True,
        ),
        *rules("conditions", "min_static_safety"),
        Step(
            "required_safety",
            msg("Safety factor to reach"),
            'rules["min_static_safety"]',
            symbol="z",
            printed=msg("Unless you give it, at least 2, or 3 in harsh conditions"),
            decimals=2,
            key_result=True,
        ),
        CHECKS,
        Check(
            "static_safety",
            msg("Static safety"),
            "static_safety",
            at_least="required_safety",
            source=page("D12"),
        ),
        Check(
            "safety_in_range",
            msg("z suits the conditions"),
            'required_safety >= rules["least_static_safety"]',
            reason=msg("The safety factor that you gave is less than the rules ask for."),
            source=page("D12"),
            otherwise="WARN",
        ),
        Check(
            "centred",
            msg("Forces on the centre"),
            "OR(offset_mm = 0, SUMSQ(radial_n, axial_n) = 0)",
            reason=msg(
                "The forces are off centre: compare q with the graph in Rollon's catalogue."
            ),
            otherwise="WARN",
        ),
        Note(
            msg("SN slides are for horizontal travel only, and their end screws are not end stops.")
        ),
    ],
    sources=[page("D8-D9, D12")],
    errata=errata_on("off-centre load", "moment axes"),
    cover=Cover(
        duty=[*(load.name for load in _LOADS), "offset_mm", "conditions"],
        results={"static_safety": "required_safety"},
    ),
)
