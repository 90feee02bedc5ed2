"""The parts of Excel that pyOpenVBA's model lacks: events, links, and looking a call's name up."""

import re

from pyopenvba.apps.excel import Range, Worksheet
from pyopenvba.interpreter import EMPTY, VBAErrorValue, VBAObject, VBARuntimeError
from simulated import ERRORS, array, extend

from xlsizer.functions.registry import all_functions

HOME = r"C:\Users\me\XLSTART\xlsizer.xlam"
AUTOMATIC = -4105
DISABLED, INTERRUPT = 0, 1


def calls_us(formula):
    return any(name in all_functions() for name in re.findall(r"(\w+)\(", formula))


class Excel:
    """The simulated add-in, with a record of what it asks of Excel."""

    def __init__(self, addin, monkeypatch):
        self.addin, self.timers, self.help, self.entered = addin, [], {}, []
        self.refuses_hidden, self.full_calculations = False, 0
        self.switched, self.bound, self.refused_timers = [], set(), 0
        self.replaces, self.replace_returns, self.search_fails = True, True, False
        self.dynamic = set()  # the cells that are saved as arrays; None in Excel 2019 and older
        own = extend(addin.book, FullName=HOME, Name="xlsizer.xlam", IsAddin=True)
        extend(own, LinkSources=lambda kind: EMPTY, CustomDocumentProperties=array([]))
        extend(
            addin.application,
            ThisWorkbook=own,
            OnTime=self.on_time,
            Calculate=lambda: None,
            MacroOptions=self.macro_options,
            CalculateFull=self.calculate_full,
            EnableCancelKey=INTERRUPT,
        )
        self.play_cells(monkeypatch)

        def switching(sheet, name, value, *args, **options):
            assert name == "EnableCalculation"
            self.switched.append((sheet.name, value, len(self.entered)))

        monkeypatch.setattr(Worksheet, "vba_set", switching)

    def play_cells(self, monkeypatch):
        """A call gives #NAME? until it is entered again, unless its workbook came with a link."""
        write, read = Range.vba_set, Range.vba_get

        def note(target, how):
            address = read(target, "Address", [False, False])
            self.entered.append((address, how))
            self.bound.add((target.sheet, re.split("[:,]", address)[0]))

        def writing(target, name, *args, **options):
            write(target, name, *args, **options)
            if name.lower().startswith("formula") and self.addin.interpreter.frames:
                note(target, name.lower())

        def value(cell):
            address = read(cell, "Address", [False, False])
            is_bound = cell.sheet.book.links or (cell.sheet, address) in self.bound
            is_known = is_bound and "TYPO" not in read(cell, "Formula")
            return 1.0 if is_known else VBAErrorValue(ERRORS["#NAME?"])

        # The model refuses a long FormulaArray as Excel does, and has no Replace for arrays.
        def replace(target, named):
            if named["What"] != "_xludf." and self.replaces:
                assert named["What"] == named["Replacement"]
                note(target, "replace")
            return self.replace_returns

        def reading(target, name, args=(), named=None):
            match name.lower():
                case "replace":
                    return replace(target, named)
                case "value2":
                    return value(target)
                case "savedasarray" if self.dynamic is not None:
                    return read(target, "Address", [False, False]) in self.dynamic
                case "savedasarray":
                    raise VBARuntimeError(438, "Object doesn't support this property or method")
                case "specialcells" if self.search_fails or target.sheet.ProtectContents():
                    raise VBARuntimeError(1004, "SpecialCells method of Range class failed")
            return read(target, name, args, named)

        monkeypatch.setattr(Range, "vba_set", writing)
        monkeypatch.setattr(Range, "vba_get", reading)

    def on_time(self, when, macro):
        if self.refused_timers:
            self.refused_timers -= 1
            raise VBARuntimeError(1004, "Method 'OnTime' of object '_Application' failed")
        self.timers.append(macro)

    def macro_options(self, macro, description, category, argumentdescriptions):
        if self.refuses_hidden and self.addin.book.given_IsAddin:
            raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
        self.help[macro] = (description, category, argumentdescriptions.elements())

    def calculate_full(self):
        self.full_calculations += 1

    def workbook(self, *links, template=False, formulas=(), file=None):
        book = self.addin.excel.open_workbook(file) if file else self.addin.excel.add_workbook()
        book.links = list(links)
        for address, kind, text in formulas:
            self.addin.range(address, book.sheets_[0]).vba_set(kind, text)
        book.saved = True

        def change(old, new, kind):
            book.links[book.links.index(old)] = new

        properties = ["Client", *["xlsizer.template"] * template]
        return extend(
            book,
            IsAddin=False,
            LinkSources=lambda kind: array(book.links) if book.links else EMPTY,
            ChangeLink=change,
            CustomDocumentProperties=array([extend(VBAObject(), Name=n) for n in properties]),
        )

    def load(self):
        self.addin.run("Workbook_Open")

    def event(self, name, book):
        listener = self.addin.interpreter.module("XlsizerStartup").variables["listener"].get()
        listener.vba_get(f"Host_{name}", [book])

    def idle(self):
        while self.timers:
            owner, macro = self.timers.pop().split("!")
            assert owner == "'xlsizer.xlam'"
            self.addin.run(macro)
