"""A catalogue's printed load case as a sheet: its forces go to BLOCK_LOADS, then on to life."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace

from xlsizer.templates import (
    Block,
    Chart,
    Column,
    Equation,
    FormulaTable,
    Heading,
    Input,
    Note,
    ResultTable,
    Sheet,
    Step,
)
from xlsizer.templates.definitions.common import guide_rating as rating
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.definitions.common.guide_phases import (
    PHASE_CHART,
    PHASE_COLUMNS,
    PHASES,
    Force,
    Ramps,
    both_ways,
    inertia_steps,
    motion_inputs,
)
from xlsizer.templates.definitions.common.guide_views import Scene, Vector, load_sketch
from xlsizer.words import Message, msg, verbatim


@dataclass(frozen=True, kw_only=True)
class CaseStyle:
    """How a catalogue writes its load cases."""

    catalogue: GuideCatalogue
    frame: dict[str, Vector]
    numbers: Sequence[int]
    """Its number for each of our blocks 1 to 4."""
    radial: str
    lateral: str
    """Symbols, with {} for the block's number."""
    lateral_sign: int
    signs: Message
    ramps: Ramps
    source: str
    fw_with_ramps: float


@dataclass(frozen=True)
class Case:
    """`forces` are formulas in our frame. With `inertia`, the first force is a moving weight."""

    key: str
    tab: Message
    title: Message
    summary: Message
    _: KW_ONLY
    scene: Scene
    inputs: Sequence[Input]
    forces: Sequence[Force]
    printed: str
    remark: Message
    inertia: bool = False
    steps: Sequence[Step] = ()
    errata: Sequence[str] = ()


def numbered(
    key: str, name: Message, number: int, tab: Message, title: Message
) -> tuple[str, Message, Message]:
    """The key, tab and title of a case that the catalogue numbers."""
    return (
        f"{key}{number}",
        verbatim("{number} {tab}", number=number, tab=tab),
        verbatim("{name} {number}: {title}", name=name, number=number, title=title),
    )


def distance(name: str, label: Message, example: float) -> Input:
    """A lever arm, which is negative on the other side from the sketch's."""
    return Input(f"{name}_mm", label, example, symbol=name)


_EQUIVALENT = msg("Equivalent")
_ROLLING = 'PART_DATA(part, "rolling")'


def _block_loads(name: str, forces: Sequence[Force], rails: int) -> list[Block]:
    spacing = "rail_spacing_mm" if rails > 1 else "0"
    return [
        FormulaTable(
            f"{name}_forces", [Column(field, field) for field in Force._fields], forces, shown=False
        ),
        ResultTable(
            f"{name}_loads",
            f"BLOCK_LOADS({name}_forces, block_spacing_mm, {spacing}, {rails}, 2, 0, 0, part)",
            [Column(name, name) for name in ("radial_n", "lateral_n", "equivalent_n")],
            rows=2 * rails,
            shown=False,
        ),
    ]


def _loads_of(style: CaseStyle, table: str, number: int) -> tuple[str, str, str]:
    """Radial, lateral and equivalent load of the block that has this number in the catalogue."""
    row = style.numbers.index(number) + 1
    sign = "0 - " if style.lateral_sign < 0 else ""
    return (
        f"{table}_loads.radial_n[{row}]",
        f"{sign}{table}_loads.lateral_n[{row}]",
        f"{table}_loads.equivalent_n[{row}]",
    )


def _constant_loads(style: CaseStyle, case: Case) -> list[Block]:
    columns = [
        Column("radial_n", msg("Radial"), symbol=style.radial.format("i"), decimals=1),
        Column("lateral_n", msg("Lateral"), symbol=style.lateral.format("i"), decimals=1),
        Column("equivalent_n", _EQUIVALENT, symbol="P_ei", decimals=1, width=12),
    ]
    numbers = range(1, 2 * case.scene.rails + 1)
    return [
        *_block_loads("applied", case.forces, case.scene.rails),
        FormulaTable(
            "blocks", [rating.BLOCK, *columns], [_loads_of(style, "applied", n) for n in numbers]
        ),
        Note(style.signs),
        Chart(msg("Load by block"), "blocks", "block", [c.name for c in columns]),
        rating.LIFE,
        *rating.constant_load("MAX(blocks.equivalent_n)"),
    ]


def _loads_by_phase(style: CaseStyle, case: Case) -> list[Block]:
    weight, numbers = case.forces[0], (1, 2, 3, 4)
    phase, _, *by_block = PHASE_COLUMNS
    tables: list[Block] = []
    components: list[Sequence[str | Message]] = []
    equivalents: list[Sequence[str | Message]] = []
    for key, label, accel, travel in PHASES:
        inertia = f"{weight.fx_n} - ({case.scene.travel}) * mass_kg * ({accel})"
        tables += _block_loads(key, [weight._replace(fx_n=inertia)], rails=2)
        radial, lateral, equivalent = zip(*(_loads_of(style, key, n) for n in numbers), strict=True)
        components.append((label, *radial, *lateral))
        equivalents.append((label, travel, *equivalent))
    sides = (("radial", style.radial), ("lateral", style.lateral))
    return [
        *tables,
        FormulaTable(
            "components",
            [
                phase,
                *(
                    Column(f"{side}_{n}_n", symbol.format(n), decimals=0)
                    for side, symbol in sides
                    for n in numbers
                ),
            ],
            components,
        ),
        Note(style.signs),
        Heading(msg("Equivalent and mean load")),
        FormulaTable("phases", PHASE_COLUMNS, equivalents),
        PHASE_CHART,
        Equation("P_m = ∛(Σ P_n³ · L_n / Σ L_n)"),
        FormulaTable(
            "means",
            [replace(phase, label=""), *by_block],
            [
                [
                    msg("Mean load P_m"),
                    *(
                        f"MEAN_LOAD(phases.{column.name}, phases.travel_mm, {_ROLLING})"
                        for column in by_block
                    ),
                ]
            ],
        ),
        rating.LIFE,
        Step(
            "max_load_n",
            rating.LARGEST_LOAD,
            "MAX(phases.block_1_n:block_4_n)",
            symbol="P_max",
            decimals=1,
        ),
        Step(
            "mean_load_n",
            msg("Largest mean load"),
            "MAX(means.block_1_n:block_4_n)",
            symbol="P_m",
            decimals=1,
        ),
    ]


def case_sheet(style: CaseStyle, case: Case) -> Sheet:
    maker, rails, ramps = style.catalogue, case.scene.rails, style.ramps
    symbols = maker.block_spacing, maker.rail_spacing, ramps.speed
    duty = {"rails": str(rails), "blocks_per_rail": "2"}
    if rails == 1:
        duty["roll"] = "b_mm <> 0"
    if case.inertia:
        duty |= {"speed_m_s": 'profile["speed_m_s"]', "accel_m_s2": "MAX(accel_m_s2, decel_m_s2)"}
    return rating.rated_sheet(
        maker,
        case.key,
        case.tab,
        case.title,
        case.summary,
        data=[
            load_sketch(case.scene, *symbols, style.frame, style.numbers if rails > 1 else ()),
            *case.inputs,
            *maker.spacing_inputs()[:rails],
            *(motion_inputs(ramps) if case.inertia else rating.STEADY_MOTION),
        ],
        after_inputs=[Note(case.remark)],
        loads=[
            *(inertia_steps(ramps, case.inputs[0]) if case.inertia else []),
            rating.LOADS,
            *case.steps,
            Equation(both_ways(ramps, case.printed) if case.inertia else case.printed),
            *(_loads_by_phase if case.inertia else _constant_loads)(style, case),
        ],
        duty=duty,
        fw=style.fw_with_ramps if case.inertia else 1.5,
        sources=[style.source],
        errata=case.errata,
    )
