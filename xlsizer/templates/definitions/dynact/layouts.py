"""The simplified sheets: one workbook a family, one sheet a layout."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from xlsizer.catalog.dynact import lookup
from xlsizer.catalog.dynact.models import Unit
from xlsizer.catalog.errata import Erratum
from xlsizer.templates import Block, Heading, Input, Rule, Settings, Sheet, one_of
from xlsizer.templates.definitions.dynact import inputs, printed, results
from xlsizer.templates.definitions.dynact.sketches import Pose, details
from xlsizer.templates.quantities import Value
from xlsizer.words import Message, msg


@dataclass(frozen=True)
class Family:
    name: str
    title: Message
    section: str

    @cached_property
    def units(self) -> list[Unit]:
        return [unit for unit in lookup.all_units() if unit.family == self.name]

    @property
    def unit(self) -> Unit:
        """Any one, for what all three sizes have in common."""
        return self.units[0]


FAMILIES = (
    Family("belt", msg("belt unit"), "2.2"),
    Family("omega", msg("omega belt unit"), "2.3"),
    Family("screw", msg("ball screw unit"), "2.4"),
    Family("rack", msg("rack unit"), "2.5"),
    Family("idle", msg("idle unit"), "2.6"),
    Family("matched belt", msg("matched belt unit"), "2.7"),
    Family("matched screw", msg("matched ball screw unit"), "2.8"),
    Family("matched rack", msg("matched rack unit"), "2.9"),
)

_ON_A_PROFILE = {"mass_kg": 8, "stroke_mm": 500, "force_n": 40, "b_mm": 20, "c_mm": 40}
_EXAMPLES: Mapping[str, Mapping[str, Value]] = {
    "belt": {"stroke_mm": 2000, "speed_m_s": 2, "accel_m_s2": 5, "force_n": 100},
    "omega": _ON_A_PROFILE | {"speed_m_s": 1.5},
    "screw": {"mass_kg": 12, "stroke_mm": 600, "speed_m_s": 0.4, "force_n": 150},
    "rack": _ON_A_PROFILE,
    "idle": {"stroke_mm": 2000, "speed_m_s": 2, "accel_m_s2": 5},
}
_END_PLATE = Rule(
    'OR(moving = "profile", load_on <> "end plate")',
    msg("A load on the end plate needs the profile to be the moving part."),
)


def _example(unit: Unit, layout: int) -> dict[str, Value]:
    example: dict[str, Value] = {"b_mm": 40, "c_mm": 80, "safety_brake": True}
    example |= {"max_position_error_mm": 0.3, **_EXAMPLES[unit.drive]}
    if unit.matched:
        example["mass_kg"] = 15 if unit.motor_on_carriage else 35
    if layout == 3:
        example["e_mm"] = 50
    if unit.motor_on_carriage:
        example["e_mm" if layout == 2 else "d_mm"] = 650
    return example


def _lost_carriage_rules(family: Family) -> list[Block]:
    message = msg("Our copy of the catalogue has no moment limits for {carriage} in size {size}.")
    return [
        Rule(
            f'NOT(AND(size = {unit.size}, carriage = "{option.carriage}"))',
            message.format(carriage=option.carriage, size=unit.size),
        )
        for unit in family.units
        for option in lookup.carriages_of(unit)
        if option.my_static_nm is None
    ]


def _lead_rule(size: int) -> Rule:
    leads = inputs.LEADS[size]
    message = msg("Size {size} has the leads {leads} mm.")
    return Rule(
        f"OR(size <> {size}, {', '.join(f'lead_mm = {lead}' for lead in leads)})",
        message.format(size=size, leads=", ".join(map(str, leads))),
    )


def _unit_inputs(family: Family) -> list[Block]:
    unit = family.unit
    blocks: list[Block] = [Input("size", msg("Size"), 80, options=one_of(*inputs.SIZES))]
    if unit.drive == "screw":
        blocks += [inputs.LEAD, *map(_lead_rule, inputs.SIZES), inputs.SUPPORTS]
    if unit.motor_on_carriage:
        blocks += [inputs.MOVING, inputs.LOAD_ON, _END_PLATE]
    else:
        blocks += [*inputs.CARRIAGES, *_lost_carriage_rules(family)]
    return blocks if unit.matched else [*blocks, inputs.ADDED_RAIL]


def _application_inputs(unit: Unit, layout: int) -> list[Block]:
    b, c, d, e = inputs.distances(layout)
    if unit.motor_on_carriage:
        hint = msg("Along the travel, at full stroke.")
        d, e = (replace(x, hint=hint) if x.name == inputs.OFFSETS[layout][0] else x for x in (d, e))
    blocks: list[Block] = [inputs.MASS, inputs.FORCE, inputs.STROKE, inputs.SPEED, inputs.ACCEL]
    blocks += [b, c, d, e, inputs.H_SIGN]
    if layout == 2:
        blocks += [inputs.CROSS_ACCEL, replace(inputs.BRAKE, hint="")]
    unused = ("force_n", "c_mm", "safety_brake") if unit.drive == "idle" else ()
    return [block for block in blocks if getattr(block, "name", "") not in unused]


def _requirements(unit: Unit) -> list[Input]:
    wanted = [*inputs.life(), *inputs.SPAN, *inputs.BENDING, *inputs.PROFILE_FIGURES]
    if unit.drive == "screw":
        return wanted + inputs.POSITIONING
    return wanted + inputs.BELT_GRAPH * (unit.drive in ("belt", "omega"))


def _most_checks(unit: Unit, layout: int) -> int:
    """Seventeen for any unit, with carriage spacing or overhang; then its drive's, and a brake."""
    of_drive = {"belt": 5, "omega": 5, "screw": 8, "rack": 4, "idle": 0}[unit.drive]
    return 17 + of_drive + (layout == 2 and unit.drive != "idle")


def _errata(unit: Unit, layout: int) -> list[Erratum]:
    applies = {
        "layout 2 sheets": layout == 2 and unit.drive != "idle",
        "moving profile sheets": unit.motor_on_carriage,
        "rack sheets": unit.drive == "rack",
        "full method": unit.drive not in ("screw", "idle"),
    }
    of_other_families = "f1_n" if unit.motor_on_carriage else "cross_accel_m_s2"
    topics = (topic for topic, shown in applies.items() if shown)
    return results.errata_on(*topics, without=[of_other_families])


def layout_sheet(family: Family, layout: int) -> Sheet:
    unit, driven = family.unit, family.unit.drive != "idle"
    moves = unit.motor_on_carriage
    data: list[Block] = [
        Heading(msg("Application data")),
        Pose(layout, unit.matched, moves, force=driven).views(),
        details(inputs.OFFSETS[layout][2][0].upper(), moves, two_carriages=not moves),
        *_unit_inputs(family),
        *_application_inputs(unit, layout),
        Heading(msg("Requirements")),
        *_requirements(unit),
    ]
    blocks: list[Block] = [
        *inputs.with_example(data, **_example(unit, layout)),
        Settings("axis", inputs.settings_among(data) | {"layout": str(layout)}),
        Heading(msg("Results"), together=True),
        *(printed.torque_for_the_motor(unit) if driven else []),
        results.shortest_life(screw=unit.drive == "screw"),
        replace(results.DEFLECTION, key_result=not driven),
        *printed.steps(family.units, layout),
        *results.comparison(driven),
        *results.judged(_most_checks(unit, layout)),
        *results.order(),
        results.unit_errata(family.units),
    ]
    parts = {"unit": family.title, "n": layout, "mounting": inputs.LAYOUTS[layout]}
    return Sheet(
        f"layout{layout}",
        msg("Layout {cases}", cases=layout),
        msg("DYNACT {unit}: layout {n}", **parts),
        msg("Mounting: {mounting}. The simplified sheet, with the full method beside it.", **parts),
        blocks,
        sources=[
            f"DYNACT, {family.section}.{layout + 2}, {family.section}.1, 1.5.2",
            results.OUR_SKETCHES,
        ],
        errata=_errata(unit, layout),
        cover=results.cover(data, *["torque_nm", "speed_rpm"] * driven),
    )
