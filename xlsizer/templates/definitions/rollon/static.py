"""The static check of one slider. The other sheets take the slider and its loads from here."""

from xlsizer.catalog.easyrail.lookup import all_sliders, static_factors
from xlsizer.templates import (
    Chart,
    Check,
    Column,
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
    errata_on,
    page,
    ranges_by_conditions,
)
from xlsizer.templates.definitions.rollon.sketches import LOADS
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


def _term(
    label: Message, load: str, rating: str, unit: Message
) -> tuple[Message, str, str, Message]:
    return label, load, f'PART_DATA(part, "{rating}")', unit


def _centred(name: str, label: Message, force: str, symbol: str) -> Step:
    formula = f"EASYRAIL_OFF_CENTRE_LOAD(part, {force}, offset_mm)"
    return Step(name, label, formula, symbol=symbol, printed="P / q", decimals=0)


_N, _NM = verbatim("N"), verbatim("N·m")

STATIC = Sheet(
    "",
    msg("Static check"),
    msg("Easy Rail SN: static check"),
    msg("Forces and moments on one slider against its ratings. The other sheets use these loads."),
    [
        INPUTS,
        LOADS,
        Input(
            "part",
            msg("Slider"),
            "SN28-210",
            options=part_list(slider.code for slider in all_sliders()),
            hint=msg("Size and slider length S."),
        ),
        *_LOADS,
        Input(
            "offset_mm",
            msg("Distance of the forces from the centre"),
            0,
            symbol="d",
            hint=msg("Do not enter its moment in M_2 or M_3 as well."),
        ),
        Rule(
            f"SUMSQ({_NAMES}) > 0",
            msg("Enter at least one force or moment."),
        ),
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
            hint=ranges_by_conditions([(row.z_min, row.z_max) for row in static_factors()]),
        ),
        Heading(msg("Force off centre")),
        Step(
            "slider_length_mm",
            msg("Slider length"),
            'PART_DATA(part, "length_mm")',
            symbol="S",
            decimals=0,
        ),
        Step(
            "position_factor",
            msg("Position factor, derived"),
            "EASYRAIL_POSITION_FACTOR(part, offset_mm)",
            symbol="q",
            printed="1 / (1 + 6 · d / S)",
            decimals=3,
        ),
        _centred(
            "centred_radial_n",
            msg("Radial force, as if centred"),
            "radial_n",
            "P_rad",
        ),
        _centred(
            "centred_axial_n",
            msg("Axial force, as if centred"),
            "axial_n",
            "P_ax",
        ),
        Heading(msg("Combined load")),
        Equation(
            "P_rad / C_0rad + P_ax / C_0ax + M_1 / M_x + M_2 / M_y + M_3 / M_z ≤ 1 / z      [2]"
        ),
        FormulaTable(
            "terms",
            [
                Column("term", msg("Load"), text=True, span=4),
                Column("applied", msg("Applied"), decimals=1, span=2),
                Column("rating", msg("Rating"), decimals=0, span=2),
                Column("unit", msg("Unit"), text=True, span=2),
                Column(
                    "utilisation",
                    msg("Share of the rating"),
                    "applied / rating",
                    percent=True,
                    span=2,
                ),
            ],
            [
                _term(msg("Radial force"), "centred_radial_n", "c0_radial_n", _N),
                _term(msg("Axial force"), "centred_axial_n", "c0_axial_n", _N),
                *(
                    _term(
                        msg("Moment about {axis}").format(axis=axis),
                        f"ABS(m{axis}_nm)",
                        f"m{axis}_nm",
                        _NM,
                    )
                    for axis in "xyz"
                ),
            ],
        ),
        Step(
            "static_safety",
            msg("Safety factor achieved"),
            "EASYRAIL_SAFETY(part, centred_radial_n, centred_axial_n, mx_nm, my_nm, mz_nm)",
            printed=msg("1 / sum of the shares"),
            decimals=2,
            key_result=True,
        ),
        Step(
            "required_safety",
            msg("Safety factor to reach"),
            "IF(ISBLANK(min_static_safety), EASYRAIL_MIN_SAFETY(conditions), min_static_safety)",
            symbol="z",
            decimals=2,
        ),
        Chart(
            msg("Share of each rating in use"),
            "terms",
            "term",
            ["utilisation"],
            from_zero=True,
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
            "required_safety",
            at_least='EASYRAIL_MIN_SAFETY(conditions, "min")',
            source=page("D12"),
            otherwise="WARN",
        ),
        Check(
            "centred",
            msg("Forces on the centre"),
            "OR(offset_mm = 0, SUMSQ(radial_n, axial_n) = 0)",
            note=msg("If not, compare q with the graph in Rollon's catalogue."),
            otherwise="WARN",
        ),
        Note(
            msg("SN slides are for horizontal travel only, and their end screws are not end stops.")
        ),
    ],
    sources=[page("D8-D9, D12")],
    errata=errata_on("off-centre load", "moment axes"),
)
