"""The choices of a guide axis."""

from xlsizer.templates import labelled
from xlsizer.words import msg

MOST_CHECKS = 13

ORIENTATIONS = labelled(
    {
        "horizontal": msg("horizontal"),
        "wall": msg("wall"),
        "vertical": msg("vertical"),
        "overhead": msg("overhead"),
    }
)
WHEN = labelled(
    {
        "always": msg("always"),
        "out": msg("out"),
        "back": msg("back"),
        "run": msg("run"),
        "out run": msg("out run"),
        "back run": msg("back run"),
        "dwell": msg("dwell"),
        "out dwell": msg("out dwell"),
        "back dwell": msg("back dwell"),
    }
)
