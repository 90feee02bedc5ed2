"""SETEC DYNACT linear modules: the simplified sheets of each family, the full method, a stack."""

from xlsizer.templates import Template
from xlsizer.templates.definitions.dynact.full import FULL
from xlsizer.templates.definitions.dynact.inputs import LAYOUTS
from xlsizer.templates.definitions.dynact.layouts import FAMILIES, layout_sheet
from xlsizer.templates.definitions.dynact.line_shaft import LINE_SHAFT
from xlsizer.templates.definitions.dynact.motor import MOTOR
from xlsizer.templates.definitions.dynact.selection import QUESTIONNAIRE, STACK_SELECTION
from xlsizer.templates.definitions.dynact.stack import STACK
from xlsizer.templates.definitions.dynact.stack_axis import axis_sheet
from xlsizer.words import msg

TEMPLATES = [
    *(
        Template(
            f"dynact-{family.name.replace(' ', '-')}",
            msg("SETEC DYNACT {unit}", unit=family.title),
            msg("The simplified sheets of the three layouts, checked against the full method."),
            [layout_sheet(family, layout) for layout in LAYOUTS],
        )
        for family in FAMILIES
    ),
    Template(
        "dynact-full",
        msg("SETEC DYNACT: full method and selection"),
        msg("The full method with estimates; the motor; the line shaft; the questionnaire."),
        [FULL, MOTOR, LINE_SHAFT, QUESTIONNAIRE],
    ),
    Template(
        "xyz-stack",
        msg("XYZ stack or gantry of DYNACT units"),
        msg("Two or three axes on one another, with their motors, a selection and a parts list."),
        [STACK, *map(axis_sheet, "xyz"), STACK_SELECTION],
    ),
]
