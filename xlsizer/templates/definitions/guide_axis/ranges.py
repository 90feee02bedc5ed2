"""The makers' ranges for the factors, side by side, as hints for a sheet that serves them all."""

from xlsizer.catalog.guides import tables
from xlsizer.catalog.makers import makers
from xlsizer.sizing.guides.factors import static_factor_row
from xlsizer.templates import T
from xlsizer.words import Message, msg


def _with_decimal_commas(text: str) -> Message:
    return T(text, text.replace(".", ","))


def _speed_band(row: tables.LoadFactor) -> str:
    top = row.speed_max_m_min
    below = "≤" if row.includes_max else "<"
    speed = f"{below} {top / 60:g}" if top else f"> {(row.speed_min_m_min or 0) / 60:g}"
    return f"{row.fw_min:g}–{row.fw_max:g} ({speed} m/s)"


def _load_factors() -> Message:
    """One line for each different table."""
    sharing: dict[str, list[str]] = {}
    for maker in makers("guide"):
        bands = "; ".join(map(_speed_band, tables.table(maker.folder, tables.LoadFactor)))
        sharing.setdefault(bands, []).append(maker.maker)
    lines = (f"{', '.join(names)}: {bands}" for bands, names in sharing.items() if bands)
    return _with_decimal_commas("\n".join(lines))


def _least_safeties(shocks: bool) -> Message:
    rows = {maker.maker: static_factor_row(maker.folder, True, shocks) for maker in makers("guide")}
    ranges = (f"{name} {row.fs_min:g}–{row.fs_max:g}" for name, row in rows.items() if row)
    return _with_decimal_commas("; ".join(ranges))


def _contact_factors() -> Message:
    factors = {
        row.blocks: row.fc
        for maker in makers("guide")
        for row in tables.table(maker.folder, tables.ContactFactor)
    }
    return msg("1 to {most} blocks close together: {factors}").format(
        most=max(factors),
        factors=_with_decimal_commas("; ".join(f"{fc:g}" for fc in factors.values())),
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
