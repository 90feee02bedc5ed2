"""The names and properties that give a workbook's cells their meaning.

Templates write them and the headless tools read them. Saved workbooks hold them, so they stay.
"""

INPUT_PREFIX = "in_"
OUTPUT_PREFIX = "out_"
CHECK_PREFIX = "check_"
TEMPLATE_FORMULAS_PREFIX = "xlsizer_formulas_"
LIST_VALUES_SUFFIX = "_values"
REFUSAL_PREFIX = "FAIL: "
"""Before the reason, in the cell that says whether a sheet's inputs are valid."""
AUTO = "auto"
"""In a factor's cell, in place of a number."""
OUTLINE_NAME = "xlsizer_outline"
SECTION_PREFIX = "xlsizer_section"
JUDGED_COLUMNS = ("verdict", "name", "value", "limit", "unit", "utilisation", "note")
"""Of the range ``ref_judged``, which lists every check of a sheet."""
FROZEN_NAME = "xlsizer_frozen"
TEMPLATE_PROPERTY = "xlsizer.template"
FORMAT_VERSION_PROPERTY = "xlsizer.format_version"
VERSION_PROPERTY = "xlsizer.version"
CATALOG_VERSION_PROPERTY = "xlsizer.catalog_version"
LANG_PROPERTY = "xlsizer.lang"
SEALS_PROPERTY = "xlsizer.seals"
