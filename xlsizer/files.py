"""Writing a file so that a crash leaves either the old one or the new one."""

import os
import secrets
import shutil
import stat
from pathlib import Path

from xlsizer.errors import FileProblem


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` with `content` in one step, keeping its permissions and any link to it."""
    target = path.resolve()
    if target.is_dir():
        raise FileProblem(f"Cannot write {path}: it is a folder.")
    if os.path.isfile(target) and not target.stat().st_mode & stat.S_IWUSR:  # noqa: PTH113
        raise FileProblem(f"Cannot write {path}: it is read-only.")
    scratch = target.with_name(f".xlsizer-{secrets.token_hex(6)}.tmp")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with scratch.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except PermissionError as error:
        raise FileProblem(
            f"Cannot write {path}: it is read-only, or open in another program such as Excel."
        ) from error
    except OSError as error:
        raise FileProblem(f"Cannot write {path}: {error.strerror or error}.") from error
