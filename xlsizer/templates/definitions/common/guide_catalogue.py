"""A guide maker as its sheets need it: parts, errata, and factor inputs with the printed ranges."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from xlsizer.catalog.errata import Erratum, errata_for
from xlsizer.catalog.guides import tables
from xlsizer.catalog.guides.lookup import builtin_blocks
from xlsizer.catalog.guides.models import Block as GuideBlock
from xlsizer.resources import data_dir
from xlsizer.templates import Input, Words, part_list
from xlsizer.words import Message, join, msg, verbatim


def figure(value: float) -> Message:
    """A number with each language's decimal mark."""
    return verbatim("{value:g}", value=value)


def _range(low: float, high: float | None) -> Message:
    pattern = msg("over {low}") if high is None else verbatim("{low}–{high}")
    return pattern.format(low=figure(low), high=figure(high or 0))


def _listed(texts: Iterable[Message]) -> Message:
    return join("; ", texts)


def _load_factor_band(row: tables.LoadFactor) -> Message:
    band = msg("{fw} up to {top} m/min")
    if not row.includes_max:
        band = msg("{fw} under {top} m/min")
    if row.speed_max_m_min is None:
        band = msg("{fw} above, or with shocks")
    return band.format(fw=_range(row.fw_min, row.fw_max), top=figure(row.speed_max_m_min or 0))


_DUTIES = {
    (None, False): msg("normal load"),
    (None, True): msg("with shocks"),
    (False, None): msg("at rest"),
    (False, False): msg("at rest"),
    (False, True): msg("at rest with shocks"),
    (True, False): msg("moving"),
    (True, True): msg("moving with shocks"),
}


def _safety_band(row: tables.StaticFactor) -> Message:
    duty = _DUTIES[row.moving, row.shocks] if row.fs_max else msg("severe shocks")
    return verbatim("{fs} {duty}").format(fs=_range(row.fs_min, row.fs_max), duty=duty)


@dataclass(frozen=True, kw_only=True)
class GuideCatalogue:
    """One catalogue's symbols and section numbers."""

    maker: str
    block_spacing: str
    rail_spacing: str
    c: str
    fw: str
    fc: str
    fh: str
    ft: str
    safety: str
    full_hardness: str
    """The raceway hardness, in HRC, for which fh is 1."""
    ft_hint: Message
    life_source: Words
    safety_source: Words
    fw_source: Words
    half_c_source: Words = "ISO 14728-1"
    has_reliability: bool = False

    @property
    def folder(self) -> Path:
        return data_dir("catalogs") / self.maker.lower()

    @property
    def blocks(self) -> list[GuideBlock]:
        return [block for block in builtin_blocks().values() if block.maker == self.maker]

    def errata_on(self, *topics: str) -> list[Erratum]:
        return [erratum for topic in topics for erratum in errata_for(self.folder, topic)]

    def part_input(self, example: str, rolling: str = "") -> Input:
        codes = (block.code for block in self.blocks if rolling in ("", block.rolling))
        return Input("part", msg("Block"), example, options=part_list(codes))

    def block_spacing_input(self, example: float) -> Input:
        label = msg("Distance between blocks")
        return Input("block_spacing_mm", label, example, symbol=self.block_spacing, above=0)

    def rail_spacing_input(self, example: float) -> Input:
        label = msg("Distance between rails")
        return Input("rail_spacing_mm", label, example, symbol=self.rail_spacing, above=0)

    def factor_inputs(self, fw: float, fc: float) -> list[Input]:
        """fw, fc, fh, ft and, where the catalogue has it, reliability_pct."""
        bands = _listed(map(_load_factor_band, tables.table(self.folder, tables.LoadFactor)))
        hardness = msg("1 for raceways of {hrc} HRC")
        reductions = (
            ("fc", msg("Contact factor"), fc, self.fc, self._contact_hint()),
            (
                "fh",
                msg("Hardness factor"),
                1,
                self.fh,
                hardness.format(hrc=self.full_hardness),
            ),
            ("ft", msg("Temperature factor"), 1, self.ft, self.ft_hint),
        )
        load_factor = msg("Load factor")
        return [
            Input("fw", load_factor, fw, symbol=self.fw, minimum=1, hint=bands),
            *(
                Input(name, label, value, symbol=symbol, above=0, maximum=1, hint=hint)
                for name, label, value, symbol, hint in reductions
            ),
            *([_reliability_input()] if self.has_reliability else []),
        ]

    def safety_input(self, example: float, name: str = "required_safety") -> Input:
        bands = _listed(map(_safety_band, tables.table(self.folder, tables.StaticFactor)))
        label = msg("Required static safety")
        return Input(name, label, example, minimum=1, hint=bands)

    def _contact_hint(self) -> Message:
        rows = tables.table(self.folder, tables.ContactFactor)
        if not rows:
            return msg("Not in this catalogue: 1, or less for blocks mounted close together")
        return msg("1 to {most} blocks on a rail: {factors}").format(
            most=rows[-1].blocks, factors=_listed(figure(row.fc) for row in rows)
        )


def _reliability_input() -> Input:
    rows = tables.reliability_factors()
    text = msg("{a1} at {pct} %")
    shown = (rows[0], next(row for row in rows if row.a1 == 1), rows[-1])
    factors = _listed(
        text.format(a1=figure(row.a1), pct=figure(row.reliability_pct)) for row in shown
    )
    return Input(
        "reliability_pct",
        msg("Reliability"),
        90,
        minimum=rows[0].reliability_pct,
        maximum=rows[-1].reliability_pct,
        hint=msg("a_1 = {factors}").format(factors=factors),
    )


def required_life_input(example_km: float) -> Input:
    label = msg("Required life")
    return Input("required_life_km", label, example_km, above=0, optional=True)
