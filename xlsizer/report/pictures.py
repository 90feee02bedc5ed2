"""Pictures that a report embeds: those of a sheet, and a logo."""

import io
from base64 import b64encode
from pathlib import Path

from xlsizer.errors import FileProblem
from xlsizer.report.document import Picture
from xlsizer.spreadsheet.xlsx.package import MEGABYTE

MAX_LOGO_BYTES = 2 * MEGABYTE
MAX_LOGO_PIXELS = 25_000_000

_SIGNATURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg", b"GIF8": "gif"}


def picture(data: bytes) -> Picture | None:
    kind = next((kind for start, kind in _SIGNATURES.items() if data.startswith(start)), None)
    return Picture(f"data:image/{kind};base64,{b64encode(data).decode()}") if kind else None


def read_logo(source: str | Path | bytes) -> Picture:
    from PIL import Image

    name, data = ("The logo", source) if isinstance(source, bytes) else (f"The logo {source}", b"")
    if not isinstance(source, bytes):
        try:
            if not Path(source).is_file():
                raise FileProblem(f"{name} does not exist, or is no file.")
            with Path(source).open("rb") as file:
                data = file.read(MAX_LOGO_BYTES + 1)
        except OSError as error:
            raise FileProblem(f"{name} cannot be read: {error.strerror}.") from error
    if len(data) > MAX_LOGO_BYTES:
        raise FileProblem(f"{name} is over the {MAX_LOGO_BYTES // MEGABYTE} MB limit.")
    if (logo := picture(data)) is None:
        raise FileProblem(f"{name} is not a PNG, JPEG or GIF picture.")
    try:
        with Image.open(io.BytesIO(data)) as image:
            if image.width * image.height > MAX_LOGO_PIXELS:
                raise Image.DecompressionBombError
            image.load()
    except Image.DecompressionBombError as error:
        raise FileProblem(f"{name} has more than {MAX_LOGO_PIXELS:,} pixels.") from error
    except (OSError, SyntaxError, ValueError) as error:
        raise FileProblem(f"{name} is cut short or damaged.") from error
    return logo
