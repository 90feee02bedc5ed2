"""The load and contact factors of one block under one duty, by the floor and its maker's rules."""

from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from xlsizer.catalog.guides.models import Block
from xlsizer.sizing import rules
from xlsizer.sizing.checks import Check, reported
from xlsizer.sizing.guides.duty import Duty
from xlsizer.sizing.guides.factors import contact_rule, load_rule
from xlsizer.sizing.rules import Factor, Settled
from xlsizer.words import join, msg

SHORT_STROKE_LENGTHS = 2
CLOSE_SPACING_LENGTHS = 1.5


class Factors(NamedTuple):
    fw: Settled
    """With the doubling for a short stroke."""
    fc: Settled
    fw_note: str
    fc_note: str
    checks: tuple[Check, ...]


def _note(asked: Factor, settled: Settled) -> str:
    if rules.is_given(asked):
        return rules.AS_ENTERED
    if settled.stated == settled.judged:
        return msg("by the rules ({source})", source=settled.rule.source)
    return msg(
        "not given, so the checks take {judged:g} ({source})",
        judged=settled.judged,
        source=settled.rule.source,
    )


def _rows(name: str, asked: Factor, settled: Settled) -> list[Check]:
    """A factor that the rules chose is shown, with whose rule it is, but is no margin."""
    if rules.is_given(asked) or settled.judged == 1:
        return settled.checks(name)
    note = msg("Not given as a number, so the checks take the rules' figure.")
    return [reported(name, settled.judged, "", settled.rule.source, note)]


@lru_cache(maxsize=256)
def _factors(
    folder: Path | None,
    asked: tuple[Factor, Factor],
    speed_m_s: float,
    shocks: bool,
    blocks_per_rail: int,
    is_close: bool,
    is_short: bool,
) -> Factors:
    fw = rules.settle(asked[0], load_rule(folder, speed_m_s, shocks))
    fc = rules.settle(asked[1], contact_rule(folder, blocks_per_rail, is_close), True)
    checks = (*_rows(msg("load factor"), asked[0], fw), *_rows(msg("contact factor"), asked[1], fc))
    fw_note = _note(asked[0], fw)
    if is_short:
        fw = fw._replace(stated=2 * fw.stated, judged=2 * fw.judged)
        fw_note = join("; ", (fw_note, msg("doubled for a short stroke")))
    return Factors(fw, fc, fw_note, _note(asked[1], fc), checks)


def axis_factors(block: Block, duty: Duty) -> Factors:
    length_mm, pattern = block.length_mm or 0, duty.pattern
    return _factors(
        block.folder,
        (duty.fw, duty.fc),
        duty.move.speed_m_s,
        duty.shocks,
        int(pattern.blocks_per_rail),
        pattern.block_spacing_mm < CLOSE_SPACING_LENGTHS * length_mm,
        duty.move.stroke_mm < SHORT_STROKE_LENGTHS * length_mm,
    )
