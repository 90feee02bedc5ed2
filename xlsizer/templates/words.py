"""The wording that every template shares."""

from xlsizer.words import Message, msg, msg_plural, verbatim

INDEX_TAB = msg("Index")
LISTS_TAB = msg("Lists")
PROJECT_FIELDS = {
    "project": msg("Project"),
    "customer": msg("Customer"),
    "author": msg("Prepared by"),
    "revision": msg("Date, revision"),
}
SHEETS = msg("Calculation sheets")
SHEET = msg("Sheet")
PURPOSE = msg("What it calculates")
HOW_TO_USE = msg("How to use this workbook")
LEGEND_INPUT = msg("Fill in the yellow cells. Each sheet opens with an example: replace all of it.")
LEGEND_RESULT = msg(
    "Results are stored, so anyone can read them. To recalculate, install the xlsizer add-in."
)
LEGEND_VERDICTS = {
    "OK": msg("The limit is met."),
    "WARN": msg("Read the note before you go on."),
    "FAIL": msg("A limit is broken, or an input is not valid."),
    "NOT CHECKED": msg("A figure is missing. This does not count as passed."),
}
EXAMPLE = msg("Example")
UNTOUCHED = msg("Not filled in: it still holds the example's inputs.")
STILL_EXAMPLE = msg("EXAMPLE: put your own figures in the yellow cells")
WHY = msg("Why")
VERSIONS = msg("xlsizer {version} · template {name} · format {format} · catalogue data {catalog}")
PAGE = msg("Page &P of &N")

VERDICT = msg("Verdict")
INPUTS = msg("Inputs")
FURTHER_INPUTS = msg("Further inputs, seldom changed")
NARROW = msg("Narrow by maker, series and size")
RESULTS = msg("Results")
INPUTS_VALID = msg("Inputs valid")
FIRST_PROBLEM = msg("First problem")
SOURCES = msg("Sources and errata")
SOURCE = msg("Source")
ERRATUM_HEADERS = (
    msg("Item"),
    msg("Printed"),
    msg("Used here"),
    WHY,
)
WORKINGS = msg("This sheet's workings are in hidden rows, from row {row} on.")
CHECK_HEADERS = (
    msg("Check"),
    msg("Value"),
    msg("Limit"),
    msg("Unit"),
    msg("Utilisation"),
    VERDICT,
    msg("Note and source"),
)
JUDGED_WORDS = (msg("OK"), msg("WARN"), msg("FAIL"))
VERDICTS = (*JUDGED_WORDS, msg("NOT CHECKED"))
ALL_PASSED = msg("Every check is passed.")
NOT_CHECKED = msg("Not checked: {names}.")
PARTLY_CHECKED = msg("Some checks could not be made: see the notes.")
UP_TO = msg("{name} {value}, limit {limit}")
NOT_BELOW = msg("{name} {value}, needs {limit}")
GOVERNING = msg("Governs: {name}")
UTILISATION = msg("Checks nearest to their limits")
EXPLANATIONS = {
    "FAIL": msg("At least one check fails."),
    "WARN": msg("No check fails, but read the warnings."),
    "OK": ALL_PASSED,
}
SOME_UNCHECKED = msg("No check fails, but some could not be made: see their notes.")
NO_CHECKS = msg("The inputs are valid. This sheet gives figures and checks no limit.")

ENTER_NUMBER = msg("enter a number")
ENTER_INTEGER = msg("enter a whole number")
ABOVE = msg("above {limit:g}")
AT_LEAST = msg("not below {limit:g}")
AT_MOST = msg("not above {limit:g}")
BOTH = msg("{first} and {second}")
OR_AUTO = msg("{requirement}, or auto")
PROBLEM = verbatim("{label}: {reason}.")
ENTER_TEXT = msg("enter a value")
CHOOSE = msg("choose an entry of the list")
OPTIONAL = msg("Optional.")
ROW = msg("Row {number}")
CHECKS = msg("Checks")
NO_ROWS = msg("Fill in at least one row of the table.")
ROW_INSERTED = msg("A row was inserted in a table, and its formulas do not reach it: undo that.")
NO_RESULT = msg("no result from these inputs")
NO_ADD_IN = msg("the xlsizer add-in is not loaded")
DAMAGED = msg("A formula of this sheet is damaged.")
NEEDS = msg("Needs: {label}.")


def with_unchecked(verdict: Message, count: int) -> Message:
    """In English, a verdict as the engine writes it."""
    return msg_plural(
        "{verdict} ({count} NOT CHECKED)", "{verdict} ({count} NOT CHECKED)", count, verdict=verdict
    )
