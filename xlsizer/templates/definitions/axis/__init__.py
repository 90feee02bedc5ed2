"""A whole axis: guide, screw or belt, and motor, described once."""

from xlsizer.templates import Template
from xlsizer.templates.definitions.axis.results import AXIS
from xlsizer.templates.definitions.axis.selection import SELECTION
from xlsizer.words import msg

TEMPLATES = [
    Template(
        "axis",
        msg("Whole axis"),
        msg("Guide, screw or belt, and motor under one cycle; selection and parts list."),
        [AXIS, SELECTION],
    )
]
