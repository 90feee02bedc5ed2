"""The keyboard and the pixels of an X screen, reached without starting a program."""

import ctypes
import time
from ctypes import POINTER, c_int, c_ubyte, c_ulong, c_void_p
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from benchmarks.measure import Failure

_RETURN, _Z_PIXMAP, _ALL_PLANES = 0xFF0D, 2, 0xFFFFFF
_PATIENCE_S = 30

Pixels = NDArray[np.uint32]


class Box(NamedTuple):
    left: int
    top: int
    width: int
    height: int


class _Image(ctypes.Structure):
    """The start of Xlib's XImage."""

    _fields_ = (("size_and_format", c_int * 4), ("data", c_void_p))


class Screen:
    """One of 24 bits a pixel. Close it before its server ends, or Xlib ends this process."""

    def __init__(self, display: str) -> None:
        self._x11, self._xtest = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
        self._x11.XOpenDisplay.restype = c_void_p
        self._x11.XDefaultRootWindow.restype = c_ulong
        self._x11.XKeysymToKeycode.restype = c_ubyte
        self._x11.XGetImage.restype = POINTER(_Image)
        self._display = c_void_p(self._x11.XOpenDisplay(display.encode()))
        if not self._display:
            raise Failure(f"the screen {display} does not open.")
        self._root = c_ulong(self._x11.XDefaultRootWindow(self._display))
        self._enter = self._x11.XKeysymToKeycode(self._display, c_ulong(_RETURN))

    def close(self) -> None:
        self._x11.XCloseDisplay(self._display)

    def pixels(self, box: Box) -> Pixels:
        planes = c_ulong(_ALL_PLANES)
        image = self._x11.XGetImage(self._display, self._root, *box, planes, _Z_PIXMAP)
        data = ctypes.string_at(image.contents.data, 4 * box.width * box.height)
        self._x11.XDestroyImage(image)
        return np.frombuffer(data, np.uint32).reshape(box.height, box.width)

    def time_enter(self, watched: Box) -> tuple[float, Pixels]:
        """Press Enter. The seconds until the box shows something else, and what it then shows."""
        before, start = self.pixels(watched), time.perf_counter()
        for is_down in (True, False):
            self._xtest.XTestFakeKeyEvent(self._display, self._enter, is_down, c_ulong(0))
        while np.array_equal(now := self.pixels(watched), before):
            if time.perf_counter() > start + _PATIENCE_S:
                raise Failure("Enter changed nothing on the screen.")
        return time.perf_counter() - start, now


def topmost_change(before: Pixels, after: Pixels, height: int) -> Box:
    """The box around what differs, down to `height` from the first difference."""
    rows, columns = np.nonzero(before != after)
    if not rows.size:
        raise Failure("an entry changed nothing on the screen.")
    near = rows < rows[0] + height
    rows, columns = rows[near], columns[near]
    return Box(*map(int, (columns.min(), rows[0], np.ptp(columns) + 1, np.ptp(rows) + 1)))
