"""The two attack surface reduction rules of Microsoft Defender that can stop the add-in."""

import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from xlsizer.hosts.findings import Finding, State

CHILD_PROCESSES = "D4F940AB-401B-4EFC-AADC-AD5F3C50688A"
WIN32_CALLS = "92E97FA1-2EDF-4476-BDD6-9DD0B4DDDC7B"
_TITLES = {
    CHILD_PROCESSES: "Block all Office applications from creating child processes",
    WIN32_CALLS: "Block Win32 API calls from Office macros",
}
_MEANWHILE = (
    "Meanwhile, LibreOffice Calc works (`xlsizer install calc`), and so does `xlsizer recalc FILE`."
)
_BLOCK, _WARN = 1, 6
_REFUSED_START = "Could not create Python process"  # the xlwings DLL says so in any language


def rule_actions() -> dict[str, int]:
    """What Get-MpPreference shows. Nothing where Defender is absent or does not tell."""
    actions: dict[str, int] = {}
    if sys.platform == "win32":
        with suppress(Exception):  # pywin32's errors derive from nothing narrower
            from win32com.client import GetObject

            defender = GetObject(r"winmgmts:root\Microsoft\Windows\Defender")
            for settings in defender.InstancesOf("MSFT_MpPreference"):
                rules = settings.AttackSurfaceReductionRules_Ids or ()
                chosen = settings.AttackSurfaceReductionRules_Actions or ()
                actions.update(zip(rules, map(int, chosen), strict=False))
    return actions


def obstacles(addin: Path, python: str, tested: list[Finding]) -> Iterator[Finding]:
    """`tested` is what the self-test found, if it ran. IT may have made an exclusion already."""
    failures = [finding.text for finding in tested if finding.state == "PROBLEM"]
    if tested and not failures:
        return
    state: State = "PROBLEM" if failures else "NOTE"
    actions = {rule.upper(): action for rule, action in rule_actions().items()}
    for rule, to_exclude in ((CHILD_PROCESSES, python), (WIN32_CALLS, addin)):
        named = f'Microsoft Defender\'s rule "{_TITLES[rule]}" ({rule})'
        if actions.get(rule) in (_BLOCK, _WARN):
            text = f"{named} is on, and stops the add-in unless it has an exclusion."
        elif rule == CHILD_PROCESSES and any(_REFUSED_START in text for text in failures):
            text = f"Windows did not let Excel start Python. The usual cause is {named}."
        else:
            continue
        remedy = f"Ask IT for an exclusion from that rule for {to_exclude}."
        yield Finding(state, text, f"{remedy}\n{_MEANWHILE}")
