"""Inputs that the guide sheets share, named as the settings that they fill.

The factors read the value used from the table ``summary``.
"""

from collections.abc import Sequence

from xlsizer.catalog.guides.tables import reliability_factors
from xlsizer.templates import AUTO, YES_NO, Input, Words, labelled
from xlsizer.words import msg

ORIENTATIONS = labelled(
    {
        "horizontal": msg("horizontal"),
        "wall": msg("wall"),
        "vertical": msg("vertical"),
        "overhead": msg("overhead"),
    }
)
SHOCKS = Input(
    "shocks",
    msg("Shocks or vibration"),
    False,
    options=YES_NO,
    rare=True,
    hint=msg("The rules then ask for more."),
)
RELIABILITY = Input(
    "reliability_pct",
    msg("Reliability"),
    90,
    rare=True,
    minimum=reliability_factors()[0].reliability_pct,
    maximum=reliability_factors()[-1].reliability_pct,
    hint=msg("90 gives the nominal life."),
)
TEMPERATURE = Input("temperature_c", msg("Working temperature"), 25, optional=True, rare=True)
MAKER_LIMITS = [
    Input(
        name,
        label,
        above=0,
        optional=True,
        rare=True,
        hint=msg("Where the catalogue has none: ask the maker."),
    )
    for name, label in (
        ("max_speed_m_s", msg("Speed limit")),
        ("max_temp_c", msg("Temperature limit")),
    )
]
BY_THE_RULES = msg("Or auto: what the rules and the maker ask for.")


def factors(
    fw: float | str = AUTO,
    fc: float | str = AUTO,
    symbols: Sequence[str] = ("f_w", "f_c", "f_h", "f_t"),
    fw_hint: Words = BY_THE_RULES,
) -> list[Input]:
    """fw, fc, fh and ft. The first two leave their symbols to the steps with the values used."""
    _, _, fh, ft = symbols
    return [
        Input("fw", msg("Load factor"), fw, minimum=1, auto='summary["fw"]', hint=fw_hint),
        Input(
            "fc",
            msg("Contact factor"),
            fc,
            above=0,
            maximum=1,
            auto='summary["fc"]',
            hint=BY_THE_RULES,
        ),
        *(
            Input(name, label, 1, symbol=symbol, above=0, maximum=1, hint=hint, rare=True)
            for name, label, symbol, hint in (
                ("fh", msg("Hardness factor"), fh, msg("1 for standard raceways.")),
                (
                    "ft",
                    msg("Temperature factor"),
                    ft,
                    msg("1 within the maker's range of temperature."),
                ),
            )
        ),
    ]


def required_life(example_km: float) -> Input:
    return Input("required_life_km", msg("Required life"), example_km, above=0, optional=True)


def required_safety(name: str, example: float | None = None) -> Input:
    label, hint = msg("Required static safety"), msg("Blank: by the rules.")
    return Input(name, label, example, minimum=1, optional=True, hint=hint, rare=example is None)
