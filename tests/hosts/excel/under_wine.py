"""Run by Windows Python: the add-in's VBA starts the real xlwings DLL and COM server.

Prints what happened as one line of JSON.
"""

import ctypes
import json
import os
import sys
import winreg
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import pythoncom
import win32api
from com_call import VT_DISPATCH, Variant, invoke
from pyopenvba.interpreter import VBAErrorValue, VBAInt
from simulated import Simulated, array
from win32com.client import Dispatch

from xlsizer.functions.cells import CellError
from xlsizer.hosts.cases import all_cases
from xlsizer.hosts.excel import defender, diagnosis, setup
from xlsizer.hosts.excel.addin import Build, build_addin


class Windows:
    def __init__(self):
        self.commands = []

    def load(self, path):
        self.dll = ctypes.WinDLL(path)
        return 1

    def short_path(self, path):
        return win32api.GetShortPathName(path)

    def activate(self, command, mode):
        self.commands.append([command, mode])
        found = Variant()
        ansi = command.encode("mbcs", "replace")
        if self.dll.XLPyDLLActivateAuto(ctypes.byref(found), ansi, mode):
            return ctypes.wstring_at(found.pointer)
        if found.type != VT_DISPATCH:
            return None
        self.server = Dispatch(pythoncom.ObjectFromAddress(found.pointer, pythoncom.IID_IDispatch))
        return partial(invoke, found.pointer, "CallUDF")

    def evaluate(self, expression):
        """Python in the engine's process."""
        source = f"__import__('json').dumps({expression})"
        return json.loads(self.server.Var(self.server.Eval(source, self.server.Dict())))


@contextmanager
def garbled(name, value):
    """Under Wine the DLL garbles nothing, so this does as Windows would: OEM bytes read as ANSI."""
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Volatile Environment") as account:
        winreg.SetValueEx(account, name, 0, winreg.REG_SZ, value)
        os.environ[name] = value.encode("cp850").decode("cp1252")
        try:
            yield
        finally:
            winreg.DeleteValue(account, name)


def started_with(python):
    """The first call of an add-in that is built for another Python."""
    path = Path(python).with_name("xlsizer.xlam")
    path.write_bytes(build_addin(Build(python, str(path.parent))))
    windows = Windows()
    addin = Simulated(path, windows)
    with garbled("XLSIZER_CATALOGS", r"C:\Users\Niccolò\cataloghi"):
        life = addin.call("LIFE_KM", 14700.0, 2000.0)
    folders = addin.run("XlsizerCatalogFolders")
    windows.activate(windows.commands[0][0], -1)
    return {"command": windows.commands[0][0], "life": life, "folders": folders}


def main():
    seen = {"installed": setup.install(), "path": str(setup.installed_path())}
    seen["diagnosis"] = diagnosis.examine_addin(setup.installed_path())
    seen["has_excel"] = diagnosis.has_windows_excel()
    seen["defender"] = defender.rule_actions()
    windows = Windows()
    addin = Simulated(setup.installed_path(), windows)

    # As when Excel has opened a workbook from a folder that holds Python files.
    os.chdir(sys.argv[1])
    os.environ["PYTHONPATH"] = str(Path.cwd())
    seen["first"] = addin.call("LIFE_KM", 14700.0, 2000.0)
    if not isinstance(seen["first"], float):
        sys.exit(f"{windows.commands} gave {seen['first']}")
    seen["modules"] = windows.evaluate("list(__import__('sys').modules)")
    seen["import_path"] = windows.evaluate("__import__('sys').path")
    seen["differences"] = {case.name: case.difference(addin.answer(case)) for case in all_cases()}
    seen["spill"] = addin.call("LIFE_KM", 14700.0, VBAErrorValue(2045)) == CellError("#SPILL!")
    seen["commands"] = list(windows.commands)

    first_process = windows.evaluate("__import__('os').getpid()")
    os.kill(first_process, 9)
    seen["after_death"] = addin.call("LIFE_KM", 14700.0, 2000.0)
    seen["restarted"] = windows.evaluate("__import__('os').getpid()") != first_process

    request = array(["call", "LIFE_KM", "", 14700.0, 0.0])
    question = array(["explain", VBAInt(0), VBAInt(0), request])
    ask = windows.activate(windows.commands[-1][0], 1)
    seen["explained"] = ask("xlsizer.hosts.excel.udf", "ask", question)[0]
    addin.run("XlsizerOnAbout", addin.sheet)
    seen["about"] = addin.messages[-1]

    windows.activate(windows.commands[-1][0], -1)
    seen["uninstalled"] = setup.uninstall()
    seen["left"] = os.listdir(setup.installed_path().parent)  # noqa: PTH208
    seen["short_name"] = started_with(sys.argv[2])
    print(json.dumps(seen, default=repr))


if __name__ == "__main__":
    main()
