"""NISE NITEK guides: the calculations of section 10, and mounting and lubrication."""

from xlsizer.templates import Template
from xlsizer.templates.definitions.nise.layouts import LAYOUTS
from xlsizer.templates.definitions.nise.single_topics import FRICTION, LIVES, MEAN_LOAD, ONE_BLOCK
from xlsizer.templates.definitions.nise.upkeep import LUBRICATION, MOUNTING
from xlsizer.words import msg

TEMPLATES = [
    Template(
        "nise",
        msg("NISE NITEK linear guides"),
        msg(
            "Table layouts, inertia, one block under moments, ball and roller life, mounting and "
            "lubrication."
        ),
        [*LAYOUTS, ONE_BLOCK, MEAN_LOAD, *LIVES, FRICTION, MOUNTING, LUBRICATION],
    )
]
