import pytest

from xlsizer.functions.cells import CellError
from xlsizer.sizing.checks import Check


@pytest.fixture(scope="session")
def axis(call):
    """axis({...}, loads, steps) is AXIS_CHECK's summary; "checks" gives its rows by name."""

    def check(settings, loads, steps=None, output="summary"):
        found = call("AXIS_CHECK", [list(pair) for pair in settings.items()], loads, steps, output)
        assert not isinstance(found, CellError), found
        if output == "checks":
            return {row[0]: Check(*row) for row in found}
        return dict(found) if output == "summary" else found

    return check
