"""ABBA-ROSA BR guides: the catalogue's worked example, and its general loads and deflection.

The catalogue works in kgf. The load model is linear, so kgf in gives kgf out.
"""

from xlsizer.templates import Template
from xlsizer.templates.definitions.br.example import EXAMPLE
from xlsizer.templates.definitions.br.general import GENERAL
from xlsizer.words import msg

TEMPLATES = [
    Template(
        "br",
        msg("ABBA-ROSA BR linear guides"),
        msg("The catalogue's worked example step by step; general loads and deflection."),
        [EXAMPLE, GENERAL],
    )
]
