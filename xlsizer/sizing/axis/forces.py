"""The force on the drive: the loads along the travel, and the friction of the guide."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import NamedTuple

import numpy as np

from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.guides.models import Block
from xlsizer.errors import NotAvailable
from xlsizer.mechanics.constants import GRAVITY_M_S2, FloatArray
from xlsizer.mechanics.life import preloaded_load
from xlsizer.mechanics.motor import Demand
from xlsizer.sizing.asking import give
from xlsizer.sizing.axis.design import AxisDesign
from xlsizer.sizing.checks import Check, at_most, not_checked
from xlsizer.sizing.guides.axis import AxisResult as GuideResult
from xlsizer.sizing.guides.factors import seal_drag
from xlsizer.words import join, msg

SOURCE = msg("Estimate: friction of the block loads and seals")
# What is left of a balanced weight is rounding.
_NOISE_N = 1e-9


class Forces(NamedTuple):
    demand: Demand
    friction_n: float
    """The largest in service."""
    falling_n: float
    """What a brake must hold; a balancer may fail, and is not counted on."""
    checks: tuple[Check, ...]


@cache
def _largest_printed(size: float) -> tuple[float, float]:
    """The friction coefficient of any built-in block, and the seal drag of any up to a size."""
    blocks, drags_n = builtin_blocks().values(), {}
    for block in {(block.folder, block.series, block.size): block for block in blocks}.values():
        with suppress(NotAvailable):
            drags_n[block.size or 0, block.code] = seal_drag(block)
    size = max(size, min(drags_n)[0])
    drag_n = max(drag_n for (other, _), drag_n in drags_n.items() if other <= size)
    return max(block.friction_max or 0 for block in blocks), drag_n


def _catalogue_friction(block: Block) -> tuple[float, float, str]:
    """The coefficient, one block's seal drag, and a note where either is another maker's."""
    coefficient, drag_n = block.friction_max, None
    with suppress(NotAvailable):
        drag_n = seal_drag(block)
    if coefficient is not None and drag_n is not None:
        return coefficient, drag_n, ""
    largest, largest_drag_n = _largest_printed(block.size or block.rail.width_mm or np.inf)
    note = msg("Where its catalogue has no figure, the largest of the other makers is used.")
    return coefficient or largest, largest_drag_n if drag_n is None else drag_n, note


def _friction(design: AxisDesign, guide: GuideResult | None) -> tuple[FloatArray, str | None]:
    """In each state, and how it was found; None if it is not known."""
    losses, states = design.losses, design.full_duty.cycle.states
    loads_n = np.abs(states[..., :2]).sum(axis=2)
    if guide and states[..., 2:].any():
        loads_n = np.maximum(loads_n, guide.equivalent_n)
    remark, drag_n = "", losses.drag_n
    if losses.friction_coefficient is not None or losses.friction_n is not None:
        coefficient, drag_n = losses.friction_coefficient or 0.0, drag_n + (losses.friction_n or 0)
        remark = msg("As given, with no seals or preload added.")
    elif guide:
        coefficient, block_drag_n, remark = _catalogue_friction(guide.block)
        drag_n += block_drag_n * design.duty.pattern.blocks
        loads_n = preloaded_load(loads_n, guide.preload_n)
    else:
        return np.full(len(states), drag_n), None
    note = msg(
        "{coefficient:g} x the block loads, and {drag:.3g} N of drag.",
        coefficient=coefficient,
        drag=drag_n,
    )
    return coefficient * loads_n.sum(axis=1) + drag_n, join(" ", (note, remark))


def _slack_rope(design: AxisDesign) -> Iterator[Check]:
    """A counterweight cannot follow faster than it falls."""
    cycle = design.full_duty.cycle
    rising_m_s2 = float((design.uphill * cycle.accel_m_s2).max())
    if design.balance.counterweight_kg and rising_m_s2 > GRAVITY_M_S2:
        note = msg("The counterweight's rope goes slack, and is then jerked.")
        yield at_most(msg("counterweight"), rising_m_s2, GRAVITY_M_S2, "m/s²", "", note)


def forces_of(design: AxisDesign, guide: GuideResult | None) -> Forces:
    duty = design.full_duty
    cycle = duty.cycle
    friction_n, how = _friction(design, guide)
    largest_n = float(friction_n[cycle.in_service & (cycle.direction != 0)].max())
    if how is None:
        needs = give(
            "friction_coefficient", because=msg("Without a guide the forces leave it out.")
        )
        row = not_checked(msg("friction"), needs, "N", SOURCE)
    else:
        row = Check(msg("friction"), largest_n, None, "N", None, "OK", SOURCE, how)

    masses_kg = cycle.acting @ [load.mass_kg for load in duty.loads]
    moving_kg = masses_kg + cycle.acting @ [load.inertia_kg for load in duty.loads]
    falling_n, balance = 0.0, design.balance
    if design.slope or balance.counterweight_kg or balance.balancer_n:
        weights_n = (masses_kg * abs(design.slope) - balance.counterweight_kg) * GRAVITY_M_S2
        at_rest_n = cycle.axial_n[cycle.direction == 0]
        falling_n = float(np.abs([*weights_n, *(weights_n - balance.balancer_n), *at_rest_n]).max())
    demand = Demand(cycle, cycle.axial_n + cycle.direction * friction_n, float(moving_kg.max()))
    return Forces(
        demand, largest_n, falling_n * (falling_n > _NOISE_N), (row, *_slack_rope(design))
    )
