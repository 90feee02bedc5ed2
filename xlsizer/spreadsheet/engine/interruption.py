"""Ctrl+C and a lack of memory, which the engine would hide or die of."""

import mmap
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_BYTES_PER_CELL = 700


@contextmanager
def interruptible(cancel: Callable[[], None]) -> Iterator[None]:
    """Raised in a callback, KeyboardInterrupt would become that cell's #VALUE!."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    pressed = []

    def stop(*_: object) -> None:
        pressed.append(True)
        cancel()

    signal.signal(signal.SIGINT, stop)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if pressed:
            raise KeyboardInterrupt


def require_memory(cells: int) -> None:
    """Raise MemoryError now: where the engine finds no memory, it ends the process."""
    try:
        mmap.mmap(-1, (cells + 1) * _BYTES_PER_CELL).close()
    except OSError:
        raise MemoryError from None
