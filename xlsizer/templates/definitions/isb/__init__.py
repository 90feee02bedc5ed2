"""ISB H guides: the data sheet, the nine load cases, and the catalogue's other calculations."""

from xlsizer.templates import Template
from xlsizer.templates.definitions.isb.cases import CASES
from xlsizer.templates.definitions.isb.data_sheet import DATA_SHEET
from xlsizer.templates.definitions.isb.rail import RAIL
from xlsizer.templates.definitions.isb.single_topics import SINGLE_TOPICS
from xlsizer.words import msg

TEMPLATES = [
    Template(
        "isb",
        msg("ISB H linear guides"),
        msg(
            "The application data sheet, the nine load cases, mean load, life, safety, friction "
            "and rail length."
        ),
        [DATA_SHEET, *CASES, *SINGLE_TOPICS, RAIL],
    )
]
