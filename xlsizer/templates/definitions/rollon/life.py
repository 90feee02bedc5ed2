"""Life, friction and lubrication of the slider of the static check."""

from xlsizer.catalog.easyrail.lookup import method, service_factors
from xlsizer.templates import Check, Equation, Heading, Input, Rule, Sheet, Step, labelled
from xlsizer.templates.definitions.rollon.shared import (
    CHECKS,
    INPUTS,
    MOMENTS,
    SLIDER,
    page,
    ranges_by_conditions,
)
from xlsizer.templates.definitions.rollon.sketches import LENGTHS
from xlsizer.words import Message, msg, verbatim

_LOADED = f"main.part, main.centred_radial_n, main.centred_axial_n, {MOMENTS}"
_TRAVELS = labelled(
    {
        "horizontal": msg("horizontal"),
        "inclined": msg("inclined"),
        "vertical": msg("vertical"),
    }
)
_, _NORMAL, _HARSH = service_factors()


def _friction(coefficient: float) -> Message:
    return verbatim("{mu:g} · P_e", mu=coefficient)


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
        Input(
            "travel",
            msg("Direction of travel"),
            "horizontal",
            options=_TRAVELS,
        ),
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
        Input(
            "cycles_per_min",
            msg("Cycles, out and back"),
            2,
            symbol="n",
            unit="1/min",
            above=0,
        ),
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
        Input(
            "required_h",
            msg("Required life in hours"),
            above=0,
            optional=True,
        ),
        Rule(
            "COUNT(required_km, required_h) > 0",
            msg("Give a required life, in km or in hours."),
        ),
        Heading(msg("Life")),
        Equation(
            "P_e = P_rad + (P_ax / C_0ax + M_1 / M_x + M_2 / M_y + M_3 / M_z) · C_0rad      [3]"
        ),
        Step(
            "equivalent_load_n",
            msg("Equivalent load"),
            f"EASYRAIL_EQUIVALENT_LOAD({_LOADED})",
            symbol="P_e",
            decimals=0,
        ),
        Step(
            "c_n",
            msg("Dynamic rating"),
            'PART_DATA(main.part, "c0_radial_n")',
            symbol="C",
            printed="C_0rad",
            decimals=0,
        ),
        Step(
            "fi_used",
            msg("Service factor used"),
            "IF(ISBLANK(fi), EASYRAIL_SERVICE_FACTOR(main.conditions, speed_m_s), fi)",
            symbol="f_i",
            decimals=2,
        ),
        Step(
            "km",
            msg("Life"),
            f"EASYRAIL_LIFE_KM({_LOADED}, fi_used)",
            symbol="L_km",
            unit="km",
            printed=f"{method().basis_km:g} · (C / (P_e · f_i))³",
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
        ),
        Step(
            "required_travel_km",
            msg("Life to reach"),
            "MAX(N(required_km), N(required_h) / LIFE_HOURS(1, stroke_mm, cycles_per_min))",
            decimals=0,
        ),
        Heading(msg("Drive, precision and greasing")),
        Step(
            "drive_force_n",
            msg("Friction force"),
            f"EASYRAIL_DRIVE_FORCE({_LOADED})",
            printed=_friction(method().friction),
        ),
        Step(
            "cage_slip_force_n",
            msg("Force to reset the cage, if the stroke varies"),
            f"EASYRAIL_DRIVE_FORCE({_LOADED}, TRUE)",
            printed=_friction(method().cage_slip_friction),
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
            "fi_in_range",
            msg("f_i suits conditions and speed"),
            "fi_used",
            at_least='EASYRAIL_SERVICE_FACTOR(main.conditions, speed_m_s, "min")',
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
            source=page("D14"),
        ),
        Check(
            "centred",
            msg("Forces on the centre"),
            "OR(main.offset_mm = 0, SUMSQ(main.radial_n, main.axial_n) = 0)",
            note=msg("If not, the life rests on the derived q of the static check."),
            otherwise="WARN",
        ),
    ],
    sources=[page("D13-D14")],
    widths=(11,) * 12,
)
