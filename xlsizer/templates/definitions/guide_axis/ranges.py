"""The makers' ranges for the factors, side by side, as hints for a sheet that serves them all."""

from xlsizer.catalog.guides import tables
from xlsizer.catalog.makers import makers
from xlsizer.sizing.guides.factors import static_factor_row
from xlsizer.words import Message, join, msg, verbatim


def _speed_band(row: tables.LoadFactor) -> Message:
    top = row.speed_max_m_min
    return verbatim(
        "{low:g}–{high:g} ({sign} {speed:g} m/s)",
        low=row.fw_min,
        high=row.fw_max,
        sign=("≤" if row.includes_max else "<") if top else ">",
        speed=(top or row.speed_min_m_min or 0) / 60,
    )


def _load_factors() -> Message:
    """One line for each different table."""
    sharing: dict[str, list[str]] = {}
    for maker in makers("guide"):
        bands = join("; ", map(_speed_band, tables.table(maker.folder, tables.LoadFactor)))
        sharing.setdefault(bands, []).append(maker.maker)
    return join(
        "\n", (join(": ", (", ".join(names), bands)) for bands, names in sharing.items() if bands)
    )


def _least_safeties(shocks: bool) -> Message:
    rows = {maker.maker: static_factor_row(maker.folder, True, shocks) for maker in makers("guide")}
    return join(
        "; ",
        (
            verbatim("{name} {low:g}", name=name, low=row.fs_min)
            for name, row in rows.items()
            if row
        ),
    )


def _contact_factors() -> Message:
    factors = {
        row.blocks: row.fc
        for maker in makers("guide")
        for row in tables.table(maker.folder, tables.ContactFactor)
    }
    return msg("1 to {most} blocks close together: {factors}").format(
        most=max(factors),
        factors=join("; ", (verbatim("{fc:g}", fc=fc) for fc in factors.values())),
    )


FW_RANGE = _load_factors()
FC_RANGE = _contact_factors()
SAFETY_RANGE = msg("Blank: the maker's. {calm}. With shocks: {shocks}").format(
    calm=_least_safeties(False), shocks=_least_safeties(True)
)
PRELOAD_CLASSES = sorted(
    {
        row.preload
        for maker in makers("guide")
        for row in tables.table(maker.folder, tables.PreloadClass)
    }
)
