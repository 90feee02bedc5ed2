"""A guide maker as its sheets need it: its symbols, and inputs with its printed ranges."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.data import builtin_blocks
from xlsizer.catalog.guides.models import Block
from xlsizer.resources import data_dir
from xlsizer.templates import Input, Options, Words
from xlsizer.templates.definitions.common import guide_inputs as inputs
from xlsizer.templates.definitions.common.guide_parts import blocks_where
from xlsizer.words import Message, join, msg, verbatim


def _load_factor_band(row: tables.LoadFactor) -> Message:
    fw = verbatim("{low:g}–{high:g}", low=row.fw_min, high=row.fw_max)
    if row.speed_max_m_min is None:
        return msg("{fw} above", fw=fw)
    return msg("{fw} to {top:g} m/s", fw=fw, top=row.speed_max_m_min / 60)


@dataclass(frozen=True, kw_only=True)
class GuideCatalogue:
    """One catalogue's symbols and section numbers, and the example that its sheets start from."""

    maker: str
    block_spacing: str
    rail_spacing: str
    c: str
    factors: Sequence[str]
    """Its symbols for fw, fc, fh and ft."""
    safety: str
    life_source: Words
    safety_source: Words
    part: str
    required_safety: float
    has_reliability: bool = False

    @property
    def folder(self) -> Path:
        return data_dir("catalogs") / self.maker.lower()

    @property
    def blocks(self) -> list[Block]:
        return [block for block in builtin_blocks().values() if block.maker == self.maker]

    def errata_on(self, *topics: str) -> list[Erratum]:
        return [erratum for topic in topics for erratum in errata_for(self.folder, topic)]

    def options(self, rolling: str = "") -> Options:
        return blocks_where(lambda b: b.maker == self.maker and rolling in ("", b.rolling))

    def part_input(self, example: str = "") -> Input:
        return Input("part", msg("Block"), example or self.part, options=self.options())

    def spacing_inputs(self, rails_apart_mm: float = 400) -> list[Input]:
        along, across = self.block_spacing, self.rail_spacing
        return [
            Input("block_spacing_mm", msg("Block spacing"), 300, symbol=along, above=0),
            Input("rail_spacing_mm", msg("Rail spacing"), rails_apart_mm, symbol=across, above=0),
        ]

    def factor_inputs(self, fw: float, fc: float | str = "auto") -> list[Input]:
        bands = join("; ", map(_load_factor_band, tables.table(self.folder, tables.LoadFactor)))
        return [
            *inputs.factors(fw, fc, self.factors, bands),
            *([inputs.RELIABILITY] if self.has_reliability else []),
            inputs.SHOCKS,
        ]
