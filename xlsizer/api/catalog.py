"""Catalogue figures, lists of parts as DataFrames, and your own catalogues."""

from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.locations import builtin_only, project_folder
from xlsizer.catalog.lookup.blocks import all_blocks, find_block
from xlsizer.catalog.own.store import refresh
from xlsizer.catalog.part_models import PartData
from xlsizer.catalog.parts import part_data
from xlsizer.catalog.search import parts_frame

__all__ = [
    "Block",
    "PartData",
    "all_blocks",
    "builtin_only",
    "find_block",
    "part_data",
    "parts_frame",
    "project_folder",
    "refresh",
]
