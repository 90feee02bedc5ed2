"""What every test shares: seeded properties, outside programs, and ways to call the product."""

import os
import shutil
import subprocess
import sys
import tempfile

import pytest
from hypothesis import settings

from xlsizer.catalog.locations import PATHS_VARIABLE, USER_VARIABLE
from xlsizer.functions.registry import all_functions

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

# The machine's own catalogues must reach neither the tests nor the programs that they start.
_NO_CATALOGS = tempfile.TemporaryDirectory(prefix="xlsizer-tests-")
os.environ[USER_VARIABLE] = _NO_CATALOGS.name
os.environ.pop(PATHS_VARIABLE, None)

pytest_plugins = ["raw_workbooks"]

PROGRAMS = {"wine": "wine", "libreoffice": "soffice", "window": "Xvfb"}


def pytest_runtest_setup(item):
    for marker, program in PROGRAMS.items():
        if item.get_closest_marker(marker) and not shutil.which(program):
            stop = pytest.fail if os.environ.get("CI") else pytest.skip
            stop(f"{program} is not installed")


@pytest.fixture(scope="session")
def call():
    """call("LIFE_KM", 14700, 2000) answers as a cell would."""
    return lambda name, *values: all_functions()[name].call(*values)


@pytest.fixture(scope="session")
def cli():
    """cli("verify", path) runs the real command and gives the finished process."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "xlsizer", *map(str, arguments)]
        environment = os.environ | {"PYTHONUTF8": "1"} | options.pop("env", {})
        return subprocess.run(
            command, capture_output=True, encoding="utf-8", check=False, env=environment, **options
        )

    return run
