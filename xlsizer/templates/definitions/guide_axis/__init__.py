"""A whole guide axis for any maker's block, then selection and equivalents."""

from xlsizer.templates import T as T
from xlsizer.templates import Template
from xlsizer.templates.definitions.common.guide_axis_words import (
    GUIDE_AXIS_GLOSSARY,
    GUIDE_AXIS_REWORDING,
)
from xlsizer.templates.definitions.common.part_errata import RATING_ERRATA_GLOSSARY
from xlsizer.templates.definitions.guide_axis.axis import AXIS, PROFILE_POINTS
from xlsizer.templates.definitions.guide_axis.equivalents import EQUIVALENTS
from xlsizer.templates.definitions.guide_axis.selection import SELECTION
from xlsizer.words import Message as Message
from xlsizer.words import msg
from xlsizer.words import say as say

TEMPLATES = [
    Template(
        "guide-axis",
        msg("Guide axis"),
        msg("Loads, life and checks of a whole axis; selection across makers; equivalents."),
        [AXIS, SELECTION, EQUIVALENTS],
        glossary=GUIDE_AXIS_GLOSSARY | RATING_ERRATA_GLOSSARY | PROFILE_POINTS,
        rewording=GUIDE_AXIS_REWORDING,
    )
]
