"""A real headless LibreOffice, in a profile of its own."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import threading
from pathlib import Path

import pytest
from calc_window import as_error

from xlsizer.hosts.calc import setup
from xlsizer.hosts.calc.options import Option

PATIENCE_S = 60
AWKWARD = "Niccolò's R&D profile"


class Book:
    def __init__(self, office, address):
        self._ask = office.ask
        self._number = office.ask("open", address)

    def enter(self, **contents):
        for place, content in contents.items():
            self._ask("enter", self._number, place.replace("_to_", ":"), content)

    def recalculate(self):
        self._ask("recalculate", self._number)

    def sheets(self):
        return self._ask("read", self._number)

    def rows(self):
        return next(iter(self.sheets().values()))

    def save(self, path):
        kind = {".xlsx": "Calc MS Excel 2007 XML", ".ods": "calc8"}[path.suffix]
        self._ask("save", self._number, path.as_uri(), kind)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._ask("close", self._number)


class Office:
    def __init__(self, profile, cwd=None, **variables):
        self.profile = profile
        scripts = profile / "user/Scripts/python"
        scripts.mkdir(parents=True, exist_ok=True)
        shutil.copy(Path(__file__).with_name("office_driver.py"), scripts)
        macro = "vnd.sun.star.script:office_driver.py$serve?language=Python&location=user"
        self._process = self.start(profile, macro, cwd=cwd, **variables)

    @staticmethod
    def start(profile, *arguments, cwd=None, **variables):
        options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--norestore"]
        return subprocess.Popen(
            [shutil.which("soffice"), *options, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=cwd,
            # As from the desktop's menu: a virtual environment on PATH breaks LibreOffice's Python.
            env=os.environ | {"PATH": os.defpath} | variables,
            start_new_session=True,
        )

    @staticmethod
    @contextlib.contextmanager
    def watchdog(process):
        timer = threading.Timer(PATIENCE_S, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        try:
            yield
        finally:
            timer.cancel()

    def ask(self, *command):
        with self.watchdog(self._process):
            self._process.stdin.write(json.dumps(command).encode() + b"\n")
            self._process.stdin.flush()
            line = next((x for x in self._process.stdout if x.startswith(b"reply ")), None)
        assert line, f"LibreOffice ended or hung at {command}"
        reply = json.loads(line.removeprefix(b"reply "), object_hook=as_error)
        assert "result" in reply, reply["failure"]
        return reply["result"]

    def open(self, path=None):
        """The file, or a new spreadsheet."""
        return Book(self, path.as_uri() if path else "private:factory/scalc")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with self.watchdog(self._process):
            self._process.communicate()
        assert self._process.returncode == 0


@pytest.fixture(scope="session")
def start_office():
    return Office


@pytest.fixture
def profile(tmp_path):
    """One that does not exist yet."""
    return tmp_path / AWKWARD


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """One LibreOffice for most tests. It writes a decimal comma, and runs no document's macros."""
    profile = tmp_path_factory.mktemp("calc") / AWKWARD
    setup.install(profile)
    Option("/org.openoffice.Setup/L10N", "ooSetupSystemLocale").write(profile, "it-IT")
    security = Option("/org.openoffice.Office.Common/Security/Scripting", "MacroSecurityLevel")
    security.write(profile, "3")
    with Office(profile) as running:
        yield running
