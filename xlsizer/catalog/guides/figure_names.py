"""What a reader calls the figures of a guide that have errata."""

from xlsizer.catalog.errata import Erratum
from xlsizer.words import Message, join, msg

FIGURE_NAMES = {
    "c_n": msg("Dynamic rating"),
    "c0_n": msg("Static rating"),
    "m_roll_nm": msg("Static roll rating"),
    "m_pitch_nm": msg("Static pitch rating"),
    "m_yaw_nm": msg("Static yaw rating"),
    "length_mm": msg("Length of a block"),
    "body_length_mm": msg("Length of the body"),
    "rail_mass_kg_m": msg("Mass of the rail"),
    "rail_bolt": msg("Bolts of the rail"),
    "preload": msg("Preload class"),
    "accuracy": msg("Accuracy class"),
    "parallelism_um": msg("Rails out of parallel"),
    "height_um": msg("Rails out of level"),
    "height_lower_mm": msg("{size}, lower deviation", size=msg("Height")),
    "height_variation_mm": msg("{size}, between blocks", size=msg("Height")),
    "width_lower_mm": msg("{size}, lower deviation", size=msg("Side offset")),
    "width_variation_mm": msg("{size}, between blocks", size=msg("Side offset")),
    "quantity_cm3": msg("Quantity"),
}


def figures_of(erratum: Erratum) -> Message:
    return join(", ", (FIGURE_NAMES.get(field, field) for field in erratum.fields))
