"""A whole guide axis for any maker's block, then selection and equivalents."""

from xlsizer.templates import Template
from xlsizer.templates.definitions.guide_axis.axis import AXIS
from xlsizer.templates.definitions.guide_axis.equivalents import EQUIVALENTS
from xlsizer.templates.definitions.guide_axis.selection import SELECTION
from xlsizer.words import msg

TEMPLATES = [
    Template(
        "guide-axis",
        msg("Guide axis"),
        msg("Loads, life and checks of a whole axis; selection across makers; equivalents."),
        [AXIS, SELECTION, EQUIVALENTS],
    )
]
