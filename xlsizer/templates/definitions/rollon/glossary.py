"""The Easy Rail checks and errata in Italian."""

from xlsizer.words import msg, say

# A name that is part of another comes after it.
CHECK_NAMES = (
    msg("static safety"),
    msg("life"),
    msg("service factor"),
    msg("off-centre load"),
    msg("stroke for slider"),
    msg("stroke"),
    msg("screw access"),
    msg("standard configuration"),
    msg("rail length"),
    msg("speed"),
    msg("temperature"),
    msg("grease"),
    msg("horizontal travel"),
    msg("linear precision"),
)
NOTE_PHRASES = (
    msg("is derived from the moment ratings, not read from Rollon's curve"),
    msg("A part stroke lets the cage creep: run the full stroke now and then"),
    msg("Give required_life_km or required_life_h"),
    msg("The rail's whole stroke"),
    msg("is not listed: ask Rollon"),
)
GLOSSARY: dict[str, str] = {
    **{name: say(name, "it") for name in CHECK_NAMES},
    "none passes": "nessuna idonea",
    "The life formula does not hold for a load above the rating.": (
        "La formula della durata non vale per un carico oltre la capacità."
    ),
    "S <= L/2 - K, or the slider may hide a fixing screw of the rail.": (
        "S <= L/2 - K, altrimenti il cursore può coprire una vite della guida."
    ),
    "Give temperature_c.": "Indicare la temperatura.",
    "The catalogue gives no lower limit: ask Rollon.": (
        "Il catalogo non dà un limite inferiore: chiedere a Rollon."
    ),
    "fi is below the maker's range for this speed.": (
        "fi è sotto il campo del costruttore per questa velocità."
    ),
    "Use a high-temperature grease.": "Usare un grasso per alte temperature.",
    "These slides are for horizontal travel only.": "Solo per corsa orizzontale.",
    "a graph, lost": "un grafico, non disponibile",
    "This is derived, not printed: the tabulated Mz is C0rad S / 6, so the offset can be entered "
    "as a moment.": (
        "Formula ricavata, non a catalogo: Mz in tabella vale C0rad S / 6, quindi la distanza "
        "equivale a un momento."
    ),
    "moment axes": "assi dei momenti",
    "Mx, My and Mz with a lost drawing": "Mx, My e Mz, con un disegno non disponibile",
    "Mx about the travel, My from an axial and Mz from a radial load off centre": (
        "Mx attorno alla corsa, My da una forza assiale e Mz da una radiale non centrate"
    ),
    "The tabulated My is C0ax S / 6 and Mz is C0rad S / 6, which fixes their axes.": (
        "In tabella My vale C0ax S / 6 e Mz vale C0rad S / 6, il che ne fissa gli assi."
    ),
    "order codes": "codici di ordinazione",
    "diagrams for several sliders on one rail, lost": (
        "schemi per più cursori su una guida, non disponibili"
    ),
    "single-slider codes only": "solo codici a cursore singolo",
    "Only the single-slider code survives, in the example and the list of standard "
    "configurations.": (
        "È noto solo il codice a cursore singolo, dall'esempio e dalle configurazioni standard."
    ),
    "section dimensions": "quote della sezione",
    "drawings, lost": "disegni, non disponibili",
    "lengths, hole spacings and masses only": "solo lunghezze, passi dei fori e masse",
    "Take the section's thickness and the screw sizes from the maker's drawing.": (
        "Ricavare spessore della sezione e viti dal disegno del costruttore."
    ),
}
