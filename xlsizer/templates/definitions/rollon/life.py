"""Life, friction and lubrication of the slider of the static check."""

from xlsizer.catalog.easyrail.lookup import method, service_factors
from xlsizer.templates import Check, Cover, Heading, Input, Rule, Sheet, Step, labelled
from xlsizer.templates.definitions.rollon.shared import (
    CHECKS,
    INPUTS,
    MOMENTS,
    SLIDER,
    SYMBOLS,
    page,
    ranges_by_conditions,
    rules,
)
from xlsizer.templates.definitions.rollon.sketches import LENGTHS
from xlsizer.words import Message, msg, verbatim

_LOADED = f"main.part, main.centred_radial_n, main.centred_axial_n, {MOMENTS}"
_TRAVELS = labelled(
    {"horizontal": msg("horizontal"), "inclined": msg("inclined"), "vertical": msg("vertical")}
)
_, _NORMAL, _HARSH = service_factors()


def _friction(name: str, label: Message, coefficient: float, slips: str) -> Step:
    return Step(
        name,
        label,
        f"EASYRAIL_DRIVE_FORCE({_LOADED}, {slips})",
        printed=verbatim("{mu:g} · P_e", mu=coefficient),
        where={"P_e": "equivalent_load_n"},
    )


LIFE = Sheet(
    "life",
    msg("Life"),
    msg("Easy Rail SN: life"),
    msg("Life, driving force and greasing of the slider under the loads of the static check."),
    [
        INPUTS,
        LENGTHS,
        SLIDER,
        Input("stroke_mm", msg("Stroke needed"), 600, symbol="H", above=0),
        Input("travel", msg("Direction of travel"), "horizontal", options=_TRAVELS),
        Input(
            "speed_m_s",
            msg("Top speed"),
            0.4,
            above=0,
            hint=msg(
                "For f_i, at least normal conditions from {normal:g} m/s, harsh above {harsh:g}.",
                normal=_NORMAL.speed_min_m_s,
                harsh=_HARSH.speed_min_m_s,
            ),
        ),
        Input("cycles_per_min", msg("Cycles, out and back"), 2, symbol="n", unit="1/min", above=0),
        Rule(
            "2 * stroke_mm * cycles_per_min / 60000 <= speed_m_s",
            msg("The top speed is too low for so many cycles over this stroke."),
        ),
        Input(
            "fi",
            msg("Service factor"),
            symbol="f_i",
            minimum=1,
            optional=True,
            auto="fi_used",
            hint=ranges_by_conditions([(row.fi_min, row.fi_max) for row in service_factors()]),
        ),
        Input(
            "required_km",
            msg("Required life"),
            1000,
            above=0,
            optional=True,
            hint=msg("The longer of the two counts."),
        ),
        Input("required_h", msg("Required life in hours"), above=0, optional=True),
        Rule("COUNT(required_km, required_h) > 0", msg("Give a required life, in km or in hours.")),
        Heading(msg("Life"), together=True),
        Step(
            "equivalent_load_n",
            msg("Equivalent load"),
            f"EASYRAIL_EQUIVALENT_LOAD({_LOADED})",
            symbol="P_e",
            printed="P_rad + (P_ax / C_0ax + M_1 / M_x + M_2 / M_y + M_3 / M_z) · C_0rad",
            where=SYMBOLS,
            decimals=0,
        ),
        Step(
            "c_n",
            msg("Dynamic rating"),
            "main.c0_radial_n",
            symbol="C",
            printed="C_0rad",
            decimals=0,
        ),
        *rules("conditions", "fi", "speed_m_s"),
        Step("fi_used", msg("Service factor used"), 'rules["fi"]', symbol="f_i", decimals=2),
        Step(
            "km",
            msg("Life"),
            f"EASYRAIL_LIFE_KM({_LOADED}, fi_used)",
            symbol="L_km",
            unit="km",
            printed=f"{method().basis_km:g} · (C / (P_e · f_i))³",
            where={"f_i": "fi_used"},
            decimals=0,
            key_result=True,
        ),
        Step(
            "h",
            msg("Life in hours"),
            "LIFE_HOURS(km, stroke_mm, cycles_per_min)",
            unit="h",
            printed="L_km · 10⁶ / (2 · H · n · 60)",
            decimals=0,
            key_result=True,
        ),
        Step(
            "required_travel_km",
            msg("Life to reach"),
            "MAX(N(required_km), N(required_h) / LIFE_HOURS(1, stroke_mm, cycles_per_min))",
            decimals=0,
        ),
        Heading(msg("Drive, precision and greasing"), together=True),
        _friction("drive_force_n", msg("Friction force"), method().friction, "FALSE"),
        _friction(
            "cage_slip_force_n",
            msg("Force to reset the cage, if the stroke varies"),
            method().cage_slip_friction,
            "TRUE",
        ),
        Step(
            "precision_mm",
            msg("Linear precision"),
            "EASYRAIL_PRECISION(stroke_mm)",
            printed=f"√H / {method().precision_divisor:g}",
            decimals=3,
        ),
        Step(
            "greasing_h",
            msg("Greasing interval"),
            f"LIFE_HOURS({method().relubrication_km:g}, stroke_mm, cycles_per_min)",
            printed=msg("every {km:g} km", km=method().relubrication_km),
            decimals=0,
        ),
        CHECKS,
        Check(
            "travel_reached",
            msg("Life"),
            "km",
            at_least="required_travel_km",
            unit="km",
            source=page("D13"),
        ),
        Check(
            "static_safety",
            msg("Static safety"),
            "main.static_safety",
            at_least="main.required_safety",
            source=page("D12"),
        ),
        Check(
            "fi_in_range",
            msg("Service factor suits the use"),
            'fi_used >= rules["least_fi"]',
            reason=msg(
                "The service factor that you gave is less than conditions and speed ask for."
            ),
            source=page("D13"),
            otherwise="WARN",
        ),
        Check(
            "speed",
            msg("Speed"),
            "speed_m_s",
            at_most=f"{method().max_speed_m_s:g}",
            unit="m/s",
            source=page("D13"),
        ),
        Check(
            "horizontal",
            msg("Horizontal travel"),
            'travel = "horizontal"',
            reason=msg("These slides are for horizontal travel only."),
            source=page("D14"),
        ),
        Check(
            "centred",
            msg("Forces on the centre"),
            "OR(main.offset_mm = 0, SUMSQ(main.radial_n, main.axial_n) = 0)",
            reason=msg(
                "The forces are off centre: compare q with the graph in Rollon's catalogue."
            ),
            otherwise="WARN",
        ),
    ],
    sources=[page("D13-D14")],
    cover=Cover(
        part=["slider"],
        duty=["stroke_mm", "travel", "speed_m_s", "cycles_per_min", "fi_used"],
        results={"km": "required_travel_km", "h": "", "greasing_h": ""},
    ),
)
