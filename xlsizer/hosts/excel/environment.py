"""The engine's environment variables, which the xlwings DLL does not pass on faithfully.

It reads them in the OEM code page and starts Python with them in the ANSI one, so that the profile
of a user Niccolò arrives as that of Niccol•, and with it the folder of the user's catalogues.
"""

import os
import sys
from contextlib import suppress


def _as_windows_has_them() -> dict[str, str]:
    """The variables that a program of this user gets from the desktop."""
    found: dict[str, str] = {}
    if sys.platform == "win32":
        with suppress(Exception):  # pywin32's errors derive from nothing narrower
            import win32api
            import win32profile
            import win32security as security

            rights = security.TOKEN_QUERY | security.TOKEN_DUPLICATE
            token = security.OpenProcessToken(win32api.GetCurrentProcess(), rights)
            found = win32profile.CreateEnvironmentBlock(token, False)
    return found


def restore_accented_variables() -> None:
    """ASCII comes through whole, so other variables stay as Excel had them."""
    for name, value in _as_windows_has_them().items():
        if not value.isascii():
            os.environ[name] = value
