"""Rollon Easy Rail SN slides: one application, entered once and carried through four sheets."""

from xlsizer.templates import Template
from xlsizer.templates.definitions.rollon.configuration import CONFIGURATION, SELECTION
from xlsizer.templates.definitions.rollon.life import LIFE
from xlsizer.templates.definitions.rollon.static import STATIC
from xlsizer.words import msg

TEMPLATES = [
    Template(
        "rollon",
        msg("Rollon Easy Rail SN slides"),
        msg("Static check, life, rail and order code, and selection of a slide."),
        [STATIC, LIFE, CONFIGURATION, SELECTION],
    )
]
