"""The errata of the block that a sheet's user has chosen, in a table that can be translated."""

from collections.abc import Sequence

from xlsizer.catalog.guides.lookup import builtin_blocks
from xlsizer.catalog.guides.models import MOMENT_FIELDS
from xlsizer.templates import Check, Column, ResultTable
from xlsizer.words import msg

FORCE_RATINGS = ("c_n", "c0_n")
ALL_RATINGS = (*FORCE_RATINGS, *MOMENT_FIELDS)

_PHRASES = (msg("(summary)"), msg("(detail)"), msg(" and "))


def part_errata(fields: Sequence[str]) -> ResultTable:
    """The errata on some figures of `part`, with room for the block that has most."""
    counts = (
        sum(not set(fields).isdisjoint(erratum.fields) for erratum in block.errata)
        for block in builtin_blocks().values()
    )
    title = msg("Errata of this block")
    if set(fields) <= set(ALL_RATINGS):
        title = msg("Errata of the ratings")
    headers = (
        ("field", title, 3),
        ("printed", msg("Printed"), 2),
        ("used", msg("Used here"), 2),
        ("why", msg("Why"), 5),
    )
    return ResultTable(
        "part_errata",
        f'PART_ERRATA(part, "{",".join(fields)}")',
        [Column(name, label, text=True, span=span, lines=2) for name, label, span in headers],
        rows=max(1, *counts),
        phrases=_PHRASES,
    )


NO_ERRATA = Check(
    "errata",
    msg("Ratings as printed"),
    'part_errata.field[1] = "none"',
    note=msg("If not, see the errata below and confirm with the maker."),
    otherwise="WARN",
)

_OTHER_HOUSING = {
    f"{code} is the same block in another housing and is rated lower, so its figure is used.": (
        f"{code} è lo stesso pattino in un'altra forma e ha un valore più basso: si usa quello."
    )
    for code in ("SLX35", "SLX45", "SLX55", "SNX55")
}
_THOUSANDFOLD = {
    "The moments are a thousand times too small for N·m and equal the kN·m figures of the "
    f"{series} series.": (
        f"In N·m i momenti sono mille volte troppo piccoli: sono i kN·m della serie {series}."
    )
    for series in "EG"
}
_SUMMARY_SLIPS = {
    f"The summary table has {slip}, as the detail table and the neighbouring sizes show.": (
        f"Il riepilogo ha {refuso}, come mostrano la tabella di dettaglio e le taglie vicine."
    )
    for slip, refuso in (
        ("a zero missing", "uno zero in meno"),
        ("its decimal point printed as a zero", "uno zero al posto della virgola"),
        ("one zero too many", "uno zero di troppo"),
    )
}
RATING_ERRATA_GLOSSARY = {
    **_OTHER_HOUSING,
    **_THOUSANDFOLD,
    **_SUMMARY_SLIPS,
    "none": "nessuno",
    "a figure lost from the detail table": "valore assente nel dettaglio",
    "column headed N·m": "colonna intestata N·m",
    "in scrambled columns": "in colonne disordinate",
    "the figure of the RH..HA block of the same size": "il valore del RH..HA di pari taglia",
    "GHQ15CA has the same rail, body, C and C0 in another housing and is rated lower, so its "
    "figure is used.": (
        "GHQ15CA ha guida, corpo, C e C0 uguali in un'altra forma e un valore più basso: si usa "
        "quello."
    ),
    "the summary table's figure": "il valore del riepilogo",
    "Only the summary table rates this block, and for the standard caged blocks that table is up "
    "to 14 % above the detail table on C0 and moments.": (
        "I valori sono solo nel riepilogo, che per gli ingabbiati standard supera il dettaglio "
        "fino al 14 % su C0 e momenti."
    ),
    "The catalogue text gives no rating for this long block; ask the maker.": (
        "Il catalogo non dà valori per questo pattino lungo: chiedere al costruttore."
    ),
    "The catalogue text rates only the short block of this size; ask the maker.": (
        "Il catalogo dà i valori del solo pattino corto di questa taglia: chiedere al costruttore."
    ),
    "The detail row has no rating, so it comes from the square housing and the summary table, "
    "which rates both housings as one.": (
        "Il dettaglio non ha valori: vengono dal pattino stretto e dal riepilogo, che non "
        "distingue le due forme."
    ),
    "The detail row has no rating, so it comes from the summary table's row for this block.": (
        "Il dettaglio non ha valori: vengono dalla riga del riepilogo."
    ),
    "The detail row is cut short, so the yaw moment comes from the summary table.": (
        "La riga di dettaglio è tronca: il momento d'imbardata viene dal riepilogo."
    ),
    "The detail row of RH20HA repeats RH25CA's ratings, so the lower of it and the summary table "
    "is used.": (
        "Il dettaglio di RH20HA ripete i valori di RH25CA: si usa il minore fra questo e il "
        "riepilogo."
    ),
    "The printed MY repeats MX, so the lower figure of RNA30, the same block, is used.": (
        "MY ripete MX: si usa il valore più basso di RNA30, che è lo stesso pattino."
    ),
    "The printed MZ repeats the block's mass, so the lower figure of RSA25, the same block, is "
    "used.": "MZ ripete la massa: si usa il valore più basso di RSA25, che è lo stesso pattino.",
    "The summary and detail tables disagree, so the lower figure is used.": (
        "Riepilogo e dettaglio non concordano: si usa il valore più basso."
    ),
    "The summary table differs (it repeats the long size 55's figure), so the lower figure is "
    "used.": "Il riepilogo ripete il valore della taglia 55 lunga: si usa il valore più basso.",
    "The summary table repeats the uncaged ratings and disagrees with the detail table, so the "
    "lower figure is used.": (
        "Il riepilogo ripete i valori senza gabbia e non concorda col dettaglio: si usa il più "
        "basso."
    ),
    "The table's rows are out of order, so the figures are matched to this block by its size and "
    "length.": "Le righe della tabella sono in disordine: valori abbinati per taglia e lunghezza.",
    "These ratings have the standard block's lever arm on a body little over half as long, so "
    "they may be too high.": (
        "Valori con il braccio del pattino standard su un corpo lungo poco più della metà: "
        "potrebbero essere troppo alti."
    ),
    "Two housings of this block are rated differently, so the lower figure is used.": (
        "Due forme dello stesso pattino hanno valori diversi: si usa il più basso."
    ),
}
"""Every erratum on a built-in block's load and moment ratings, in Italian."""
