"""The words that go into GUIDE_AXIS and SELECT_GUIDE and come out of them, in both languages."""

import re

from xlsizer.catalog.guides.lookup import builtin_blocks
from xlsizer.templates import labelled
from xlsizer.words import msg, say

MOST_CHECKS = 13

ORIENTATIONS = labelled(
    {
        "horizontal": msg("horizontal"),
        "wall": msg("wall"),
        "vertical": msg("vertical"),
        "overhead": msg("overhead"),
    }
)
WHEN = labelled(
    {
        "always": msg("always"),
        "out": msg("out"),
        "back": msg("back"),
        "run": msg("run"),
        "out run": msg("out run"),
        "back run": msg("back run"),
        "dwell": msg("dwell"),
        "out dwell": msg("out dwell"),
        "back dwell": msg("back dwell"),
    }
)

# A name that is part of another comes after it.
CHECK_NAMES = (
    msg("static safety"),
    msg("load under 0.5 C"),
    msg("short stroke"),
    msg("rail length"),
    msg("block spacing"),
    msg("rail spacing"),
    msg("load factor"),
    msg("catalogue errata"),
    msg("implausible figures"),
    msg("own parts left out"),
    msg("no such preload class"),
    msg("figures missing"),
    msg("accessories"),
    msg("preload"),
    msg("availability"),
    msg("acceleration"),
    msg("temperature"),
    msg("speed"),
    msg("life"),
)
"""As `phrases`, for a text that lists several checks."""

ERRATA_PHRASES = (
    msg(": printed nothing"),
    msg(": printed "),
    msg(", used nothing"),
    msg(", used "),
    msg("With "),
    msg("the block is longer than its catalogue length"),
)
"""As `phrases` of the check table. An erratum's reason stays in English."""

_PHASES = {
    f"{direction} {stage}": f"{verso}, {fase}"
    for direction, verso in (("out", "andata"), ("back", "ritorno"))
    for stage, fase in (
        ("accelerate", "accelerazione"),
        ("run", "a regime"),
        ("decelerate", "frenata"),
        ("dwell", "sosta"),
    )
}
_NOTES = {
    "Give required_life_km, required_life_h or required_life_years.": (
        "Indicare la durata richiesta in km, ore o anni."
    ),
    "Give min_static_safety.": "Indicare la sicurezza statica richiesta.",
    "Inside the maker's range of minimum values: give min_static_safety.": (
        "Entro il campo dei minimi del costruttore: indicare la sicurezza statica richiesta."
    ),
    "The catalogue gives no length_mm.": "Il catalogo non dà la lunghezza del pattino.",
    "fw is doubled, for any maker.": "fw è raddoppiato, per qualsiasi costruttore.",
    "The catalogue has no limit: give max_speed_m_s.": (
        "Il catalogo non dà un limite: indicare la velocità ammessa."
    ),
    "Give temperature_c.": "Indicare la temperatura di esercizio.",
    "Too cold.": "Temperatura troppo bassa.",
    "Too hot.": "Temperatura troppo alta.",
    "Above 100 °C the life needs an ft below 1, from the maker's graph.": (
        "Oltre 100 °C la durata richiede un ft minore di 1, dal grafico del costruttore."
    ),
    "The catalogue has no limit: give max_temp_c.": (
        "Il catalogo non dà un limite: indicare la temperatura ammessa."
    ),
    "Give rail_length_mm.": "Indicare la lunghezza della guida.",
    "Longer than one piece: the rail needs a joint.": (
        "Più lunga di una barra intera: la guida va giuntata."
    ),
    "The blocks do not fit at this spacing.": "I pattini non stanno in questo interasse.",
    "Blocks this close share load unevenly: give fc (see CONTACT_FACTOR).": (
        "Pattini così vicini si ripartiscono male il carico: indicare fc."
    ),
    "The blocks do not fit side by side.": "I pattini non stanno affiancati.",
    "fw is below the maker's range for this speed.": (
        "fw è sotto il campo del costruttore per questa velocità."
    ),
    "fw is below the maker's range for shocks and vibration.": (
        "fw è sotto il campo del costruttore per urti e vibrazioni."
    ),
    "The maker gives only the least preload of this class, so the life may be shorter.": (
        "Il costruttore dà solo il precarico minimo della classe: la durata può essere minore."
    ),
    "The catalogue has no lower limit: ask the maker.": (
        "Il catalogo non dà un limite inferiore: consultare il costruttore."
    ),
    "The block's length has an erratum.": "La lunghezza del pattino a catalogo è dubbia.",
    "Not yet in production.": "Non ancora in produzione.",
}
_SOURCES = {
    "xlsizer's rule": "regola di xlsizer",
    "min_static_safety": "valore richiesto",
    "max_speed_m_s": "limite inserito",
    "max_temp_c": "limite inserito",
    "rail_length_mm": "lunghezza inserita",
    "BR, static safety factor": "BR, fattore di sicurezza statico",
    "BR, load factor": "BR, fattore di carico",
    "ISB H, table 2.1.6": "ISB H, tabella 2.1.6",
    "BR, load ratings, equivalent load and friction": (
        "BR, capacità di carico, carico equivalente e attrito"
    ),
    "BR, block tables and assembly advice": "BR, tabelle dei pattini e consigli di montaggio",
}
GUIDE_AXIS_REWORDING = {
    "Give required_life_km, required_life_h or required_life_years.": (
        "Enter the required life in km, hours or years."
    ),
    "Give min_static_safety.": "Enter the required static safety.",
    "Inside the maker's range of minimum values: give min_static_safety.": (
        "Inside the maker's range of minimum values: enter the required static safety."
    ),
    "The catalogue gives no length_mm.": "The catalogue gives no length for the block.",
    "The catalogue has no limit: give max_speed_m_s.": "The catalogue has no limit: enter one.",
    "The catalogue has no limit: give max_temp_c.": "The catalogue has no limit: enter one.",
    "Give temperature_c.": "Enter the working temperature.",
    "Give rail_length_mm.": "Enter the rail length.",
    "Blocks this close share load unevenly: give fc (see CONTACT_FACTOR).": (
        "Blocks this close share load unevenly: enter a contact factor below 1."
    ),
    "min_static_safety": "as required",
    "max_speed_m_s": "limit entered",
    "max_temp_c": "limit entered",
    "rail_length_mm": "length entered",
}
"""A sheet's reader sees labels, not the names of settings."""


def _cited_tables() -> dict[str, str]:
    """The blocks' own sources: "BR, HA and HAL table" is "BR, tabella HA e HAL"."""
    sources: set[str] = set()
    for block in builtin_blocks().values():
        sources |= {block.source, block.series_source, block.rail.source}
        sources |= {erratum.source for erratum in block.errata}
    translated = {}
    for source in sources:
        text = re.sub(r", ([A-Z].*) tables", r", tabelle \1", source)
        text = re.sub(r", ([A-Z].*) table", r", tabella \1", text).replace("table ", "tabella ")
        text = text.replace("rail lengths", "lunghezze delle guide").replace(" and ", " e ")
        if text != source:
            translated[source] = text
    return translated


GUIDE_AXIS_GLOSSARY = {
    **{name: say(name, "it") for name in CHECK_NAMES},
    **_PHASES,
    **_NOTES,
    **_cited_tables(),
    **_SOURCES,
    "left out": "escluso",
    "none passes": "nessuno idoneo",
    "ball": "sfere",
    "roller": "rulli",
    "trapezoidal": "trapezoidale",
    "triangular": "triangolare",
}
