"""The report's own wording. A sheet's texts come from the workbook."""

from xlsizer.words import msg

REPORT = msg("Calculation report")
WORKBOOK = msg("Workbook")
SKETCH = msg("Sketch")
DISCLAIMER = msg(
    "These results support an engineer's judgement and do not replace it. The catalogue data is "
    "model-transcribed: confirm the ratings of the chosen parts with their maker."
)
LEFT_OUT = msg("Sheets not in this report: {sheets}.")
FINDINGS_LEFT_OUT = msg(
    "Verification has findings on sheets that are not in this report: {sheets}."
)
READS = msg("This sheet takes values from: {sheets}.")

NOT_VERIFIED = msg("NOT VERIFIED")
PARTLY = msg("PARTLY")
OUT_OF_DATE = msg("{verdict}, FILE OUT OF DATE")
WHY_ALTERED = msg(
    "Formulas behind this result are overwritten or differ from the template, so no verdict can "
    "be vouched for."
)
WHY_UNKNOWN = msg(
    "This version of xlsizer does not have the sheet's template, and cannot tell whether its "
    "formulas are intact."
)
WHY_DOUBTED = msg("Some cells cannot be recomputed; they are printed as “?”.")
WHY_STALE = msg(
    "The file stores other values than its formulas give. This report prints the recomputed "
    "ones; “xlsizer recalc” brings the file up to date."
)
WHY_ERRORS = msg("At least one cell gives an error.")
AS_IT_STANDS = msg("As it stands, the sheet gives {verdict}.")
ALL_PASSED = msg("No sheet has a failed check.")
SEE_SHEETS = msg("See: {sheets}.")
NO_CHECKS = msg("No cell is named check_…, so no limit is checked.")

VERIFICATION = msg("Verification of the workbook")
RECOMPUTED = msg(
    "Results are recomputed from the inputs, never read from the file. Of the workbook's {cells} "
    "results, {verified} agree with a stored value."
)
FINDING_HEADERS = (msg("Finding"), msg("Cell"), msg("Detail"))
FINDING_KINDS = {
    "overwritten": msg("Formula overwritten"),
    "changed": msg("Differs from the template"),
    "circular": msg("Circular reference"),
    "not-verified": msg("Cannot be recomputed"),
    "error": msg("Error"),
    "check-failed": msg("Check failed"),
    "catalog-changed": msg("Catalogue data changed"),
    "stale": msg("Stored value out of date"),
}
"""In the order in which they are listed."""
STORED_AND_COMPUTED = msg("Stored {stored}, recomputed {computed}.")
NOW_HOLDS = msg("The cell holds {content}")
NOW_EMPTY = msg("The cell is empty.")
NAME_MOVED = msg("The name {name} is missing, or names other cells.")
EDITED_OR_OLDER = msg(
    "A formula that differs from the template was edited, or comes from another release."
)
AND_MORE = msg("and {count} more")
CHANGED = msg("Not the template's formula.")
TYPED_OVER = msg("Typed in, not calculated.")

AS_ABOVE = msg("as above")
FROM_TABLE = msg("From the table of")
BLANK = msg("blank")
TRUE, FALSE = msg("TRUE"), msg("FALSE")
NO_ROWS = msg("No rows.")
FIRST_ROW = msg("row {number}")
CHART_LEFT_OUT = msg(
    "A chart of this sheet is left out: it has no values, or is of a kind that is not drawn."
)

INPUTS = msg("Inputs")
CHECKS = msg("Checks")
CALLS = msg("Calculations")
OTHER_CALLS = msg("Other calculations on this sheet")
FUNCTION_HEADERS = (msg("Function used"), msg("Source"))
SOURCE_PHRASES = (
    msg("The part's catalogue"),
    msg("chapter"),
    msg(" and "),
    msg(" to "),
)
PART_HEADERS = (msg("Part"), msg("Maker"), msg("Source"))
USER_CATALOGUE = msg("User catalogue")
MORE_ERRATA = msg("Errata of the parts and methods used")

VERSIONS = msg("Versions")
TEMPLATE = msg("Template")
TEMPLATE_FORMAT = msg("{name}, format {format}")
CATALOGUE_RECORDED = msg("Catalogue data recorded in the file")
CATALOGUE_USED = msg("Catalogue data used here")
CATALOGUE_PROBLEM = msg("Problem in a user catalogue")
NONE = msg("none")
MADE_ON = msg("Report made on")
