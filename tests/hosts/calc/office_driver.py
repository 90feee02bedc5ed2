"""Works LibreOffice as the tests say over standard input.

It runs as a macro in a headless one, or in the system's Python beside one that has a window.
"""

import json
import os
import sys
import time
import traceback
from urllib.parse import unquote

ERRORS = {
    503: "#NUM!",
    519: "#VALUE!",
    521: "#NULL!",
    524: "#REF!",
    525: "#NAME?",
    532: "#DIV/0!",
    32767: "#N/A",
}


class Commands:
    def __init__(self, desktop):
        self.desktop = desktop
        self.documents = []

    def open(self, address):
        self.documents.append(self.desktop.loadComponentFromURL(address, "_blank", 0, ()))
        return len(self.documents) - 1

    def close(self, book):
        self.documents[book].close(True)

    def recalculate(self, book):
        self.documents[book].calculateAll()

    def enter(self, book, place, content):
        """`place` is an address on the first sheet or a defined name; a range gets an array."""
        document = self.documents[book]
        if document.NamedRanges.hasByName(place):
            cells = document.NamedRanges.getByName(place).getReferredCells()
        else:
            cells = document.Sheets[0][place]
        if ":" in place:
            cells.setArrayFormula(content)
        elif isinstance(content, str):
            cells.getCellByPosition(0, 0).setFormula(content)
        else:
            cells.getCellByPosition(0, 0).setValue(content)

    def read(self, book):
        return {sheet.Name: self._rows(sheet) for sheet in self.documents[book].Sheets}

    def _rows(self, sheet):
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(True)
        return self._values(cursor)

    def _values(self, cells):
        rows = [list(row) for row in cells.getDataArray()]
        for r, row in enumerate(rows):
            for c in (c for c, value in enumerate(row) if value is None):
                number = cells.getCellByPosition(c, r).getError()
                row[c] = {"error": ERRORS.get(number, f"Err:{number}")}
        return rows

    def save(self, book, address, filter_name):
        from com.sun.star.beans import PropertyValue

        choice = PropertyValue(Name="FilterName", Value=filter_name)
        self.documents[book].storeToURL(address, (choice,))

    def add_macro(self, module, source):
        import uno

        create = uno.getComponentContext().ServiceManager.createInstance
        libraries = create("com.sun.star.script.ApplicationScriptLibraryContainer")
        libraries.loadLibrary("Standard")
        libraries.getByName("Standard").insertByName(module, source)

    def set_variable(self, name, value):
        os.environ[name] = value

    def process_id(self):
        return os.getpid()


class WindowCommands(Commands):
    """For files that the window has opened by itself."""

    def __init__(self, context):
        create = context.ServiceManager.createInstance
        super().__init__(create("com.sun.star.frame.Desktop"))
        self.dispatcher = create("com.sun.star.frame.DispatchHelper")

    def adopt(self, address):
        """The document's number, or None until it is in a window."""
        for document in self.desktop.Components:
            if unquote(getattr(document, "URL", "")) == address and document.CurrentController:
                self.documents.append(document)
                return len(self.documents) - 1
        return None

    def _cells(self, book, place):
        document = self.documents[book]
        if document.NamedRanges.hasByName(place):
            return document.NamedRanges.getByName(place).getReferredCells()
        tab, _, address = place.rpartition("!")
        sheet = document.Sheets[tab] if tab else document.CurrentController.ActiveSheet
        return sheet.getCellRangeByName(address)

    def tabs(self, book):
        return [sheet.Name for sheet in self.documents[book].Sheets if sheet.IsVisible]

    def names(self, book):
        return list(self.documents[book].NamedRanges.ElementNames)

    def show(self, book, tab):
        document = self.documents[book]
        document.CurrentController.setActiveSheet(document.Sheets[tab])

    def go_to(self, book, place):
        from com.sun.star.beans import PropertyValue

        corner = self._cells(book, place).getCellByPosition(0, 0)
        target = PropertyValue(Name="ToPoint", Value=corner.AbsoluteName)
        frame = self.documents[book].CurrentController.Frame
        self.dispatcher.executeDispatch(frame, ".uno:GoToCell", "", 0, (target,))

    def values(self, book, place):
        return self._values(self._cells(book, place))

    def text(self, book, place):
        return self._cells(book, place).getCellByPosition(0, 0).String

    def unprotect(self, book):
        self.documents[book].CurrentController.ActiveSheet.unprotect("")


def _answer(commands):
    with open(0, "rb", closefd=False) as requests, open(1, "wb", closefd=False) as replies:
        for line in requests:
            name, *arguments = json.loads(line)
            try:
                reply = {"result": getattr(commands, name)(*arguments)}
            except Exception:
                reply = {"failure": traceback.format_exc()}
            replies.write(b"\nreply " + json.dumps(reply).encode() + b"\n")
            replies.flush()


def serve(*_):
    desktop = XSCRIPTCONTEXT.getDesktop()  # noqa: F821 (LibreOffice provides it)
    _answer(Commands(desktop))
    desktop.terminate()


def _connect(pipe):
    import uno
    from com.sun.star.connection import NoConnectException

    create = uno.getComponentContext().ServiceManager.createInstance
    resolver = create("com.sun.star.bridge.UnoUrlResolver")
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.1)


if __name__ == "__main__":
    _answer(WindowCommands(_connect(sys.argv[1])))
