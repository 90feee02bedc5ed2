"""Calc in a real window on a screen of its own, worked by the keyboard. Linux only.

    python tests/calc_window.py --screen 1366x768 axis.xlsx first.png in_mass_kg=80 typed.png

The steps run in order, in one start of Calc:

    FILE.xlsx   open it as a double click does      @PLACE      go to a tab, a name or Tab!B7
    PLACE=TEXT  type into a cell, and press Enter   ?PLACE      print what the cell shows
    FILE.png    take a screenshot                   +KEY        press a key, such as +Next
    save        press Ctrl+S                        reopen      close the file and open it again

In a screenshot's name, {tab} takes one of every tab.
"""

import argparse
import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from xlsizer.functions.cells import CellError
from xlsizer.hosts.calc import setup
from xlsizer.hosts.calc.options import Option

PATIENCE_S = 240
SYSTEM_PYTHON = "/usr/bin/python3"  # the one that has UNO
DRIVER = Path(__file__).parent / "hosts/calc/office_driver.py"

_COMMON = "/org.openoffice.Office.Common"
_NO_DIALOGS = {
    Option(f"{_COMMON}/Misc", "ShowTipOfTheDay"): "false",
    Option(f"{_COMMON}/Misc", "FirstRun"): "false",
    Option(f"{_COMMON}/Misc", "UseLocking"): "false",
    Option(f"{_COMMON}/Save/Document", "WarnAlienFormat"): "false",
    Option("/org.openoffice.Setup/Product", "ooSetupLastVersion"): "99",
}
_MAXIMISED = """<openbox_config xmlns="http://openbox.org/3.4/rc"><applications>
<application type="normal"><maximized>yes</maximized></application>
</applications></openbox_config>"""


def as_error(item):
    return CellError(item["error"]) if list(item) == ["error"] else item


def _activity(process):
    """Whether a process or any descendant wants the processor, and the time that they have had."""
    busy, ticks = False, 0
    for thread in Path(f"/proc/{process}/task").glob("*"):
        with contextlib.suppress(OSError):
            fields = (thread / "stat").read_text().rpartition(") ")[2].split()
            parts = [(fields[0] in "RD", int(fields[11]) + int(fields[12]))]
            parts += map(_activity, (thread / "children").read_text().split())
            busy, ticks = busy or any(b for b, _ in parts), ticks + sum(t for _, t in parts)
    return busy, ticks


class CalcWindow:
    """One file at a time, with the engine of this Python. Use it in a `with` statement.

    A place is a defined name, `Tab!B7`, or an address on the tab in front.
    """

    def __init__(self, screen="1920x1080", locale="en-US"):
        self._screen, self._locale = screen, locale
        self._processes = []
        self._book = self.path = None

    def __enter__(self):
        self._folder = Path(tempfile.mkdtemp(prefix="calc-window-"))
        try:
            self._start_all()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        for process in reversed(self._processes):
            self._end(process)
        shutil.rmtree(self._folder, ignore_errors=True)

    def _end(self, process):
        # Xvfb frees its display only when it is asked to end.
        how = signal.SIGTERM if process is self._processes[0] else signal.SIGKILL
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, how)
        with contextlib.suppress(OSError), process:
            pass

    def _start(self, *command, **pipes):
        """It ends with us, even if we are killed."""
        process = subprocess.Popen(
            ["setpriv", "--pdeathsig", "TERM", *map(str, command)],
            env=self._environment,
            start_new_session=True,
            **{"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL} | pipes,
        )
        self._processes.append(process)
        return process

    def _run(self, *command):
        options = {"env": self._environment, "timeout": PATIENCE_S, "capture_output": True}
        return subprocess.run([*map(str, command)], text=True, check=False, **options)

    def _start_all(self):
        profile = self._folder / "profile"
        setup.install(profile)
        locale = Option("/org.openoffice.Setup/L10N", "ooSetupSystemLocale")
        for option, value in (_NO_DIALOGS | {locale: self._locale}).items():
            option.write(profile, value)
        self._environment = os.environ | {
            "PATH": os.defpath,  # a virtual environment there breaks LibreOffice's Python
            "SAL_USE_VCLPLUGIN": "gtk3",
            "GDK_BACKEND": "x11",
            "NO_AT_BRIDGE": "1",
            "LC_ALL": "C.UTF-8",
            "TMPDIR": str(self._folder),
        }
        screen = ("-screen", 0, f"{self._screen}x24", "-nolisten", "tcp", "-noreset")
        server = self._start("Xvfb", "-displayfd", 1, *screen, stdout=subprocess.PIPE)
        self.display = self._environment["DISPLAY"] = f":{int(server.stdout.readline())}"
        (self._folder / "openbox.xml").write_text(_MAXIMISED)
        self._start("openbox", "--config-file", self._folder / "openbox.xml")
        self._soffice = ("soffice", f"-env:UserInstallation={profile.as_uri()}", "--norestore")
        accept = f"--accept=pipe,name={self._folder.name};urp;"
        self._office = self._start(*self._soffice, "--nologo", accept)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        self._driver = self._start(SYSTEM_PYTHON, "-I", DRIVER, self._folder.name, **pipes)
        self._ask("process_id")
        self.settle()

    def _ask(self, *command):
        watchdog = threading.Timer(PATIENCE_S, self._driver.kill)
        watchdog.start()
        try:
            self._driver.stdin.write(json.dumps(command).encode() + b"\n")
            self._driver.stdin.flush()
            line = next((x for x in self._driver.stdout if x.startswith(b"reply ")), None)
        finally:
            watchdog.cancel()
        assert line, f"Calc ended or hung at {command}"
        reply = json.loads(line.removeprefix(b"reply "), object_hook=as_error)
        assert "result" in reply, f"{command}: {reply['failure']}"
        return reply["result"]

    def _wait_for(self, what, condition):
        deadline = time.monotonic() + PATIENCE_S
        while not condition():
            assert time.monotonic() < deadline, f"Waited in vain for {what}"
            time.sleep(0.05)

    def settle(self):
        """Wait until Calc, its engine and the screen have nothing left to do.

        It asks the kernel, since a question to Calc would itself calculate cells.
        """
        seen = []

        def is_idle():
            seen.append([_activity(process.pid) for process in self._processes])
            return seen[-4:] == [seen[-1]] * 4 and not any(busy for busy, _ in seen[-1])

        self._wait_for("Calc to come to rest", is_idle)

    def open(self, path):
        """As a double click does: a load through UNO would hide faults that users meet."""
        self.close()
        self.path = Path(path).resolve(strict=True)
        self._run(*self._soffice, self.path)

        def is_in_front():
            return self.path.name in self._run("xdotool", "getactivewindow", "getwindowname").stdout

        def is_loaded():
            self.settle()
            self._book = self._ask("adopt", f"file://{self.path}")
            return self._book is not None

        self._wait_for(f"the window of {self.path.name}", is_in_front)
        self._wait_for(f"{self.path.name} to load", is_loaded)

    def close(self):
        """Without saving."""
        book, self._book = self._book, None
        if book is not None:
            self._ask("close", book)

    def save(self):
        before = self.path.stat().st_mtime_ns
        self.press("ctrl+s")
        self._wait_for("the file to be saved", lambda: self.path.stat().st_mtime_ns != before)
        self.settle()

    def reopen(self):
        self.open(self.path)

    def tabs(self):
        return self._ask("tabs", self._book)

    def names(self):
        return self._ask("names", self._book)

    def go_to(self, place):
        """Put the cursor on a place, or bring a tab to the front."""
        if place in self.tabs():
            self._ask("show", self._book, place)
            self.settle()
        else:
            self._ask("go_to", self._book, place)
            self.press("Down", "Up")  # Enter does not leave a marked cell

    def type(self, keys, key_s=0.03):
        """At a steady pace, whether or not Calc keeps up. A new line is Enter."""
        keys = keys.replace("\n", "\r")
        self._run("xdotool", "type", "--delay", round(key_s * 2000), "--", keys).check_returncode()
        self.settle()

    def press(self, *keys):
        self._run("xdotool", "key", *keys).check_returncode()
        self.settle()

    def enter(self, place, text):
        self.go_to(place)
        if text == "":
            self.press("Delete")
        else:
            self.type(f"{text}\n")

    def unprotect(self):
        """The tab in front, so that any cell takes an entry."""
        self._ask("unprotect", self._book)

    def cpu_s(self):
        """The CPU time that Calc and its engine have had."""
        return _activity(self._office.pid)[1] / os.sysconf("SC_CLK_TCK")

    def values(self, place):
        return self._ask("values", self._book, place)

    def value(self, place):
        return self.values(place)[0][0]

    def text(self, place):
        """As the cell shows it."""
        return self._ask("text", self._book, place)

    def sheets(self):
        """Every tab's rows of values."""
        return self._ask("read", self._book)

    def screenshot(self, path):
        self.settle()
        self._run("import", "-silent", "-window", "root", Path(path).absolute()).check_returncode()


def _take(window, step):
    place, equals, text = step.partition("=")
    if equals:
        window.enter(place, text)
    elif step in ("save", "reopen"):
        getattr(window, step)()
    elif step.startswith("@"):
        window.go_to(step[1:])
    elif step.startswith("?"):
        print(f"{step[1:]}: {window.text(step[1:])}", flush=True)
    elif step.startswith("+"):
        window.press(step[1:])
    elif "{tab}" in step:
        for tab in window.tabs():
            window.go_to(tab)
            window.screenshot(step.replace("{tab}", tab))
    elif step.endswith(".png"):
        window.screenshot(step)
    else:
        window.open(step)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--screen", default="1920x1080")
    parser.add_argument("--locale", default="en-US", help="it-IT has a decimal comma")
    parser.add_argument("steps", nargs="+")
    arguments = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("Stopped."))
    with CalcWindow(arguments.screen, arguments.locale) as window:
        for step in arguments.steps:
            _take(window, step)


if __name__ == "__main__":
    main()
