"""What every catalogue sheet on a block shares: from its mean and largest load to the verdict."""

from collections.abc import Mapping, Sequence
from typing import Literal

from xlsizer.mechanics.constants import N_PER_KGF
from xlsizer.templates import (
    AUTO,
    Block,
    CheckTable,
    Column,
    Cover,
    Heading,
    Input,
    InputTable,
    Note,
    Rule,
    Settings,
    Sheet,
    Step,
    Words,
)
from xlsizer.templates.definitions.common import guide_inputs as inputs
from xlsizer.templates.definitions.common.guide_catalogue import GuideCatalogue
from xlsizer.templates.definitions.common.guide_parts import block_input, part_errata
from xlsizer.templates.definitions.common.summaries import figure, summary
from xlsizer.words import Message, msg

INPUTS = Heading(msg("Inputs"))
LOADS = Heading(msg("Loads on the blocks"))
LIFE = Heading(msg("Life and static safety"))
CHECKS = Heading(msg("Checks"))
BLOCK = Column("block", msg("Block"), "row")
_EXPONENT = 'IF(PART_DATA(part, "rolling") = "roller", 10 / 3, 3)'
LARGEST_LOAD = msg("Largest equivalent load")

STROKE = Input("stroke_mm", msg("Stroke"), 800, symbol="l_c", above=0)
SPEED = Input("speed_m_s", msg("Top speed"), 0.5, symbol="v", above=0)
STEADY_MOTION: list[Block] = [
    STROKE,
    SPEED,
    Input(
        "cycles_per_min",
        msg("Cycle rate"),
        10,
        symbol="n",
        above=0,
        hint=msg("A cycle is there and back."),
    ),
    Rule(
        "2 * stroke_mm * cycles_per_min <= 60000 * speed_m_s * 1.000001",
        msg("The top speed is too low for this stroke and cycle rate."),
    ),
]

_ROWS_NAMED = {
    "life": msg("life"),
    "static_safety": msg("static safety"),
    "life_formula": msg("load under 0.5 C"),
    "stroke": msg("short stroke"),
    "load_factor": msg("load factor"),
    "contact_factor": msg("contact factor"),
    "block_spacing": msg("block spacing"),
    "rail_spacing": msg("rail spacing"),
    "availability": msg("availability"),
    "plausible": msg("implausible figures"),
    "errata": msg("catalogue errata"),
}
_SETTINGS = """
    stroke_mm speed_m_s blocks_per_rail block_spacing_mm rail_spacing_mm fw fc fh ft
    reliability_pct shocks required_life_km
"""


def constant_load(formula: str, unit: str = "n") -> list[Block]:
    """The largest and the mean load, where the load does not change."""
    same, digits = msg("P_max, as the load is constant"), 1 if unit == "n" else 2
    return [
        Step(f"max_load_{unit}", LARGEST_LOAD, formula, symbol="P_max", decimals=digits),
        Step(
            f"mean_load_{unit}",
            msg("Mean load"),
            f"max_load_{unit}",
            symbol="P_m",
            printed=same,
            decimals=digits,
        ),
    ]


def factors_used(symbols: Sequence[str] = ("f_w", "f_c")) -> list[Step]:
    labels = {"fw": msg("Load factor used"), "fc": msg("Contact factor used")}
    return [
        figure(key, label, symbol, name=f"{key}_used", remark=f'summary["{key}_note"]', decimals=2)
        for (key, label), symbol in zip(labels.items(), symbols, strict=False)
    ]


def life_and_safety(
    maker: GuideCatalogue, *, hours: bool = True, life: str = 'summary["life_km"]'
) -> list[Block]:
    """The printed steps. They read the table ``summary``."""
    fw, fc, fh, ft = maker.factors
    a1 = "a_1 · " * maker.has_reliability
    reliability = "RELIABILITY_FACTOR(reliability_pct)"
    return [
        *([Step("a1", msg("Reliability factor"), reliability, symbol="a_1")] if a1 else []),
        *factors_used(maker.factors),
        Step(
            "life_km",
            msg("Nominal life"),
            life,
            symbol="L",
            key_result=True,
            printed=f"{a1}({fh} · {ft} · {fc} · {maker.c} / ({fw} · P_m))ᵖ · L_ref",
            where={"p": _EXPONENT},
            decimals=0 if hours else 1,
        ),
        figure(
            "static_safety",
            msg("Static safety"),
            maker.safety,
            f"{fh} · {fc} · C_0 / P_max",
            decimals=2,
            key_result=True,
        ),
        *([_HOURS] if hours else []),
        Note(msg("p is 3 for balls and 10/3 for rollers.")),
    ]


_HOURS = Step(
    "life_h",
    msg("Life in hours"),
    "LIFE_HOURS(life_km, stroke_mm, cycles_per_min)",
    symbol="L_h",
    printed="L · 10⁶ / (2 · l_c · n · 60)",
    key_result=True,
)
_LEFT_OUT = Note(
    msg(
        "As in the catalogue, this life leaves out preload, which shortens it most under light "
        "loads. The workbook Guide axis counts it, and checks temperature and rail length."
    )
)


def rated_sheet(
    maker: GuideCatalogue,
    key: str,
    tab: Message,
    title: Message,
    purpose: Message,
    *,
    data: Sequence[Block],
    after_inputs: Sequence[Block] = (),
    loads: Sequence[Block],
    more: Sequence[Block] = (),
    checks: Sequence[Block] = (),
    duty: Mapping[str, str] = {},
    unit: Literal["n", "kgf"] = "n",
    part: str = "",
    rolling: str = "",
    fw: float = 1.5,
    fc: float | str = AUTO,
    life_km: float = 20000,
    sources: Sequence[Words],
    errata: Sequence[str] = (),
) -> Sheet:
    """`data` are the case's inputs, and `loads` its steps to ``mean_load_*`` and ``max_load_*``.

    `duty` has the settings that are no inputs. With `rolling`, only such a block is accepted.
    """
    in_kgf = unit == "kgf"
    asked: list[Block] = [
        INPUTS,
        block_input(part or maker.part, maker.options(rolling), maker.c, unit),
        *data,
        *maker.factor_inputs(fw, fc),
        inputs.required_life(life_km),
        inputs.required_safety("required_safety", maker.required_safety),
        *after_inputs,
    ]
    given = [block.name for block in asked if isinstance(block, Input)]
    settings = {name: name for name in _SETTINGS.split() if name in given}
    mean, peak = (f"{name}_load_{unit}" + f" * {N_PER_KGF}" * in_kgf for name in ("mean", "max"))
    call = f'BLOCK_CHECK(part, {mean}, {peak}, duty, "{{}}")'.format
    life = 'summary["life_km"]'
    if rolling:
        reliability = "reliability_pct" if maker.has_reliability else "90"
        life = f'LIFE_KM(part, {mean}, fw_used, fc_used, fh, ft, {reliability}, "{rolling}")'
    blocks: list[Block] = [
        *asked,
        CHECKS,
        Settings("duty", {**settings, "min_static_safety": "required_safety", **duty}),
        summary("summary", call("summary"), 9),
        CheckTable("guide", call("checks"), 8, reason='summary["reason"]', names=_ROWS_NAMED),
        *checks,
        *loads,
        *life_and_safety(maker, hours=not in_kgf, life=life),
        _LEFT_OUT,
        *more,
        part_errata(formula=call("errata")),
    ]
    cover = Cover(
        duty=[
            block.name for block in (*data, *after_inputs) if isinstance(block, Input | InputTable)
        ],
        results={"life_km": "required_life_km", "static_safety": "required_safety"},
    )
    sources = list(dict.fromkeys([*sources, maker.life_source, maker.safety_source]))
    return Sheet(
        key,
        tab,
        title,
        purpose,
        blocks,
        sources=sources,
        errata=maker.errata_on(*errata),
        errata_if={"mean load of roller guides": 'PART_DATA(part, "rolling") = "roller"'},
        cover=cover,
    )
