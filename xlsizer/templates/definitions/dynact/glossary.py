"""What the DYNACT functions say, in Italian. Notes with a user's figure are in `phrases`."""

from collections.abc import Sequence
from itertools import product

from xlsizer.catalog.dynact import lookup
from xlsizer.sizing.dynact.estimates import ROOT_SHARE
from xlsizer.sizing.dynact.limits import NO_DIFFERENCE
from xlsizer.templates import T
from xlsizer.templates.definitions.dynact.errata_words import ERRATA, ERRATA_GLOSSARY
from xlsizer.templates.definitions.dynact.phrases import CHECK_NAMES
from xlsizer.templates.definitions.dynact.plain_words import FIELDS, reworded
from xlsizer.templates.definitions.dynact.printed import TORQUE_ADVICE
from xlsizer.words import Message, msg, say, verbatim

_NOTHING = verbatim("")


def _joined(*choices: Sequence[Message]) -> dict[str, str]:
    """Every note made of one sentence from each list."""
    return {
        " ".join(part for part in parts if part): " ".join(say(p, "it") for p in parts if p)
        for parts in product(*choices)
        if any(part for part in parts)
    }


def _errata(field: str) -> list[Message]:
    """No erratum, or any on one figure, as a check's note gives it."""
    notes = [_NOTHING]
    for erratum in (erratum for erratum in ERRATA if field in erratum.fields):
        printed, used, why = erratum.printed, erratum.used, erratum.why
        if printed == used:
            notes.append(T(f"Erratum: {why}", ERRATA_GLOSSARY[why]))
        else:
            italian = f"Errata: a catalogo {ERRATA_GLOSSARY[printed]}, usato {used}."
            notes.append(T(f"Erratum: printed {printed}, used {used}.", italian))
    return notes


_ASKED_FOR = {
    "required_life_km": "la durata richiesta",
    "max_deflection_mm": "la freccia ammessa",
    "max_twist_deg": "la torsione ammessa",
    "max_position_error_mm": "l'errore ammesso",
    "span_mm and max_deflection_mm": "la luce e la freccia ammessa",
    "span_mm and max_twist_deg": "la luce e la torsione ammessa",
    "max_torque_nm": "la coppia di picco del motore",
    "rated_torque_nm": "la coppia nominale",
    "max_speed_rpm": "la velocità massima del motore",
    "rated_power_w": "la potenza nominale",
    "max_inertia_ratio": "il rapporto d'inerzia ammesso",
    "peak_torque_nm": "la coppia di picco",
    "lateral_offset_mm": "il disallineamento laterale",
    "angular_offset_deg": "il disallineamento angolare",
    "axial_offset_mm": "il disallineamento assiale",
    "speed_rpm": "la velocità",
}


def _give(*keys: str) -> list[Message]:
    return [_NOTHING, *(T(f"Give {key}.", f"Indicare {_ASKED_FOR[key]}.") for key in keys)]


def _screw_notes() -> dict[str, str]:
    roots = {f"{ROOT_SHARE * screw.diameter_mm:g}" for screw in lookup.all_screws()}
    bases = [
        T(
            f"Root diameter {root} mm, fixed and supported ends;",
            f"Nocciolo {root.replace('.', ',')} mm, incastro e appoggio;",
        )
        for root in roots
    ]
    supports = [
        _NOTHING,
        msg("BS1 halves the free length;"),
        msg("BS2 is taken to leave a third of it free;"),
    ]
    grades = [
        T(f"± for grade {grade}, without backlash.", f"± in classe {grade}, gioco escluso.")
        for grade in lookup.screw_grades()
    ]
    apart = msg("Each direction averaged apart.")
    return (
        _joined(bases, supports, [msg("80 % of the resonance.")])
        | _joined(bases, [msg("50 %.")])
        | _joined(_give("max_position_error_mm"), grades)
        | _joined(_give("required_life_km"), [apart], _errata("c_n"))
    )


def _profile_notes() -> dict[str, str]:
    block = msg("Of the worst block, on a 50 km basis.")
    cantilever = msg("A cantilever at full stroke, whatever span_mm and support say.")
    bound = msg(
        "A lower bound, as an open profile twists more than its Ip says: ask the maker for "
        "torsion_constant_mm4."
    )
    return (
        _joined(_give("required_life_km"), [block])
        | _joined(_give("max_deflection_mm"), [_NOTHING, cantilever], _errata("iy_cm4"))
        | _joined(_give("max_twist_deg"), [bound], _errata("ip_cm4"))
        | _joined(_errata("inertia_kg_m2"))
    )


def _motor_notes() -> dict[str, str]:
    power = [_NOTHING, msg("RMS torque at top speed.")]
    no_rotor = msg("Leaves out the rotor's inertia: give rotor_inertia_kg_m2.")
    stalled = msg("The motor's peak through the gearbox; above the limit, cap the drive's current.")
    asked = _give("max_torque_nm", "rated_torque_nm", "rated_power_w")
    return _joined([*asked, *power], [_NOTHING, no_rotor]) | _joined(
        [stalled], _errata("max_shaft_torque_nm")
    )


def _shaft_notes() -> dict[str, str]:
    def erratum(field: str, on: Message) -> list[Message]:
        whys = [row.why for row in ERRATA if field in row.fields]
        return [
            T(f"Erratum on the {on}: {why}", f"Errata su {say(on, 'it')}: {ERRATA_GLOSSARY[why]}")
            for why in whys
        ]

    bound = msg("An upper bound, from the fit length.")
    whirling = msg(
        "A cautious limit against whirling. The maker prints none, and asks to be told the speed."
    )
    lost = {
        "insert_stiffness_nm_rad": "la rigidità degli inserti",
        "pivot_distance_mm": "la quota N",
    }
    coupling = erratum("coupling_length_mm", msg("coupling length"))
    return (
        _joined(_give("max_twist_deg"), [_NOTHING, bound], coupling)
        | _joined(_give("lateral_offset_mm"), erratum("pivot_distance_mm", msg("pivot distance")))
        | _joined(_give("speed_rpm"), [whirling])
        | {
            f"The {field} of {shaft.code} is lost from our copy of the catalogue.": (
                f"Nella nostra copia del catalogo manca {name} di {shaft.code}."
            )
            for field, name in lost.items()
            for shaft in lookup.all_line_shafts()
            if getattr(shaft, field) is None
        }
    )


_NOTES = {
    "The carriages are too close.": "I carri sono troppo vicini.",
    "The least spacing of long carriages is not printed: ask the maker.": (
        "L'interasse minimo dei carri lunghi non è a catalogo: chiedere al costruttore."
    ),
    **{
        f"The spacing grows in steps of {step:g} mm.": f"L'interasse cresce a passi di {step:g} mm."
        for unit in lookup.all_units()
        if (step := unit.carriage_spacing_step_mm)
    },
    **{
        "The full method puts the load a whole stroke from the carriage; an end plate is further "
        f"out still. Give {symbol.lower()}_mm at the end of the stroke.": (
            "Il metodo completo pone il carico a una corsa dal carro; una testata è ancora più "
            f"lontana. Indicare {symbol} a fine corsa."
        )
        for symbol in "DE"
    },
    "The limit falls with speed: give graph_fx_n from the maker's graph.": (
        "Il limite cala con la velocità: leggerlo dal grafico del costruttore."
    ),
    "The limit falls with the span: give graph_fz_n from the maker's graph.": (
        "Il limite cala con la luce: leggerlo dal grafico del costruttore."
    ),
    "Your graph_fx_n.": "Limite letto dal grafico.",
    "Your graph_fz_n.": "Limite letto dal grafico.",
    "Our rule: Fy, Fz, Mx, My and Mz over their dynamic limits, added. The maker's limits hold "
    "for one load at a time.": (
        "Somma degli utilizzi di Fy, Fz, Mx, My e Mz. I limiti del costruttore valgono per un "
        "carico alla volta."
    ),
    NO_DIFFERENCE: "Nessuna differenza rilevante. Vale il maggiore.",
    "The catalogue gives the travel deviation of screws only.": (
        "Il catalogo dà l'errore di passo solo per le viti."
    ),
    "A brake is fitted. One on the motor does not hold if a belt or coupling breaks.": (
        "Freno presente. Un freno sul motore non tiene se si rompe la cinghia o il giunto."
    ),
    "The drive runs backwards under its load: fit a brake, and set safety_brake to TRUE.": (
        "La trasmissione è reversibile sotto carico: montare un freno e indicarlo nei dati."
    ),
    "Give rotor_inertia_kg_m2; without it the torques above are too low.": (
        "Indicare l'inerzia del rotore: senza, le coppie qui sopra sono sottostimate."
    ),
    "Without its losses the torques are too low: give gear_efficiency.": (
        "Senza le sue perdite le coppie sono sottostimate: indicarne il rendimento."
    ),
    "2 x the holding torque, our rule. A motor brake does not hold the load if a belt or coupling "
    "breaks.": (
        "2 x la coppia di mantenimento, regola di xlsizer. Non tiene se si rompe la cinghia o il "
        "giunto."
    ),
    "The unit's input shaft has a limit of its own, for the torque of both units.": (
        "L'albero di ingresso ha un proprio limite, per la coppia di entrambe le unità."
    ),
}
_WORDS = {
    **{f"force F{axis}": f"forza F{axis}" for axis in "yz"},
    **{f"moment M{axis}": f"momento M{axis}" for axis in "xyz"},
    "motor peak torque": "coppia di picco",
    "motor RMS torque": "coppia efficace",
    "motor speed": "velocità del motore",
    "motor power": "potenza del motore",
    "motor holding torque": "coppia di mantenimento",
    "motor against input shaft": "motore e albero di ingresso",
    "inertia ratio": "rapporto d'inerzia",
    "gearbox": "riduttore",
    "torque": "coppia",
    "peak torque": "coppia di picco",
    "lateral offset": "disallineamento laterale",
    "angular offset": "disallineamento angolare",
    "axial offset": "disallineamento assiale",
    "Estimate": "Stima",
    "Estimate: rigid drive over one cycle": "Stima: trasmissione rigida su un ciclo",
    "out": "andata",
    "back": "ritorno",
    "accelerate": "accelerazione",
    "run": "a regime",
    "decelerate": "frenata",
    "dwell": "sosta",
    "profile": "profilo",
    "carriage": "carro",
    "none passes": "nessuna idonea",
    "not in the stack": "non fa parte del sistema",
}
_SOURCES = {lookup.sheet_constants(unit).source for unit in lookup.all_units()}

GLOSSARY: dict[str, str] = {
    **ERRATA_GLOSSARY,
    **{name: say(name, "it") for name in (*CHECK_NAMES, *TORQUE_ADVICE)},
    **{field: say(label, "it") for field, label in FIELDS.items()},
    **{source: source.replace(", ", ", da ").replace(" to ", " a ") for source in _SOURCES},
    **_WORDS,
    **_NOTES,
    **_joined(_give(*_ASKED_FOR)),
    **_screw_notes(),
    **_profile_notes(),
    **_motor_notes(),
    **_shaft_notes(),
}
# "Agree" would contradict a sheet that calls its torque too low.
REWORDING = reworded(GLOSSARY) | {NO_DIFFERENCE: "No large difference. The larger is judged."}
