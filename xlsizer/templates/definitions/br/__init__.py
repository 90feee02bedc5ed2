"""ABBA-ROSA BR guides: the catalogue's worked example, and its general loads and deflection.

The catalogue works in kgf. The load model is linear, so kgf in gives kgf out.
"""

from xlsizer.templates import T as T
from xlsizer.templates import Template
from xlsizer.templates.definitions.br.example import EXAMPLE
from xlsizer.templates.definitions.br.general import GENERAL
from xlsizer.templates.definitions.br.glossary import GLOSSARY
from xlsizer.templates.definitions.common.part_errata import RATING_ERRATA_GLOSSARY
from xlsizer.words import Message as Message
from xlsizer.words import msg
from xlsizer.words import say as say

TEMPLATES = [
    Template(
        "br",
        msg("ABBA-ROSA BR linear guides"),
        msg("The catalogue's worked example step by step; general loads and deflection."),
        [EXAMPLE, GENERAL],
        glossary=RATING_ERRATA_GLOSSARY | GLOSSARY,
    )
]
