"""The process that answers Calc: a line of JSON in, a line of JSON out, until its input closes."""

import json
import os
import sys
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from xlsizer.catalog.locations import project_folder
from xlsizer.functions.cells import CellError, Value
from xlsizer.functions.function import Function
from xlsizer.functions.registry import all_functions
from xlsizer.hosts.calc.bridge import EXPLAINERS, GREETING
from xlsizer.hosts.calc.call_sites import CallSites, Passed

_ZERO_OR_OMITTED = (
    'Calc does not tell an omitted argument from 0 in this call; write "" for an omitted '
    "argument, or put the 0 in a cell."
)
_NO_FORMULA = "No cell or defined name holds this call; press Ctrl+Shift+F9, or move it to a cell."
_WHICH_DOCUMENT = (
    "Open workbooks with different catalogues hold this same call, and Calc does not say which "
    "is asking; put one of the arguments in a cell."
)


class _Reading(NamedTuple):
    """One thing that a call can mean."""

    folder: str
    omitted: frozenset[int] = frozenset()


class _Unclear(Exception):
    """A call can mean things that have different answers."""


class _FormulasNeeded(Exception):
    """The bridge has to repeat its request with the documents' formulas."""


def _decode(item: Any) -> Any:
    if isinstance(item, list):
        return [_decode(inner) for inner in item]
    return CellError(item["error"]) if isinstance(item, dict) else item


def _encode(error: CellError) -> dict[str, str]:
    return {"error": error.code}


def _calculate(function: Function, arguments: Sequence[Passed], reading: _Reading) -> Value:
    values = (None if n in reading.omitted else passed.value for n, passed in enumerate(arguments))
    with project_folder(reading.folder):
        return function.call(*values)


@lru_cache(maxsize=8)
def _call_sites(formulas: str) -> CallSites:
    """Most edits change a value and no formula."""
    return CallSites(all_functions(), **json.loads(formulas))


class Session:
    """Answers the requests of one LibreOffice."""

    def __init__(self) -> None:
        self._revision = None
        self._sites: dict[str, CallSites] = {}

    def reply(self, request: dict[str, Any]) -> dict[str, Value]:
        """{"value": ...}, or {} to ask for the formulas."""
        if request["revision"] != self._revision:
            self._revision, self._sites = request["revision"], {}
        for document, formulas in request.get("formulas", {}).items():
            self._sites[document] = _call_sites(json.dumps(formulas))
        function = all_functions().get(request["function"])
        if function is None:
            return {"value": CellError("#NAME?")}
        arguments = list(map(Passed, _decode(request["values"]), request["areas"]))
        try:
            if repeated := arguments[EXPLAINERS.get(function.name, len(arguments)) :]:
                self._explain_doubt(repeated, request)
            return {"value": self._answer(function, arguments, request)}
        except _FormulasNeeded:
            return {}
        except _Unclear as doubt:
            return {"value": str(doubt) if function.name in EXPLAINERS else CellError("#VALUE!")}

    def _answer(self, function: Function, arguments: list[Passed], request: Any) -> Value:
        if not any(passed.may_be_omitted for passed in arguments):
            if function.name == "PAD_TABLE":  # it reads no catalogue, so its workbook is no matter
                return _calculate(function, arguments, _Reading(""))
            if len(request["folders"]) == 1 and any(passed.area for passed in arguments):
                return _calculate(function, arguments, _Reading(*request["folders"].values()))
        if readings := self._readings(function, arguments, request):
            return _agreed_answer(function, arguments, readings)
        raise _Unclear(_NO_FORMULA) if "formulas" in request else _FormulasNeeded

    def _explain_doubt(self, arguments: list[Passed], request: Any) -> None:
        """The call that ERROR_REASON repeats may be unclear where the repetition is not."""
        name, *repeated = arguments
        function = all_functions().get(str(name.value).strip().upper())
        doubtful = len(request["folders"]) > 1 or any(a.may_be_omitted for a in repeated)
        if function and doubtful:
            readings = self._readings(function, repeated, request)
            if len(readings) > 1:
                _agreed_answer(function, repeated, readings)

    def _readings(self, function: Function, arguments: list[Passed], request: Any) -> set[_Reading]:
        if not request["folders"].keys() <= self._sites.keys():
            raise _FormulasNeeded
        return {
            _Reading(folder, omitted)
            for document, folder in request["folders"].items()
            for omitted in self._sites[document].omissions(function.name, arguments)
        }


def _agreed_answer(function: Function, arguments: list[Passed], readings: set[_Reading]) -> Value:
    first, *others = (_calculate(function, arguments, reading) for reading in readings)
    if any(other != first for other in others):
        same_places = len({reading.omitted for reading in readings}) == 1
        raise _Unclear(_WHICH_DOCUMENT if same_places else _ZERO_OR_OMITTED)
    return first


def main() -> None:
    # A stray print must not be read as an answer.
    with os.fdopen(os.dup(1), "wb") as replies:
        os.dup2(2, 1)
        session = Session()
        all_functions()
        replies.write(GREETING)
        replies.flush()
        for line in sys.stdin.buffer:
            reply = session.reply(json.loads(line))
            replies.write(json.dumps(reply, default=_encode).encode("ascii") + b"\n")
            replies.flush()


if __name__ == "__main__":
    main()
