"""Results that are a list of named figures, of which `output` can pick one."""

from collections.abc import Iterable, Mapping

from xlsizer.errors import NotAvailable, WrongType, nearest
from xlsizer.functions.arguments import Text
from xlsizer.words import msg

OUTPUT = Text("output", "One key of the summary, to get that value alone.", default="summary")


def describe_summary(keys: Iterable[str]) -> str:
    return f"Rows of key and value: {', '.join(keys)}."


def summary_or_figure(figures: Mapping[str, object], output: str | None) -> object:
    """Rows of (key, value), or the one value whose key is `output`."""
    key = (output or "summary").casefold()
    if key == "summary":
        return list(figures.items())
    if key not in figures:
        closest = ", ".join(nearest(key, figures))
        raise WrongType(
            msg(
                'output "{key}" is not a result; the nearest are {nearest}.',
                key=key[:40],
                nearest=closest,
            )
        )
    if figures[key] is None:
        raise NotAvailable(msg("output {key} has no figure for these arguments.", key=key))
    return figures[key]
