"""The logo on the first page."""

import io
from base64 import b64decode

import pytest
from PIL import Image

from xlsizer.errors import FileProblem
from xlsizer.report import pictures
from xlsizer.report.compose import make_report


def saved_as(kind, size=(60, 20)):
    stream = io.BytesIO()
    Image.linear_gradient("L").resize(size).save(stream, kind)
    return stream.getvalue()


@pytest.mark.parametrize("kind", ["png", "jpeg", "gif"])
def test_it_is_embedded_by_its_content_and_not_its_name(page, axis, tmp_path, kind):
    (path := tmp_path / "logo è.bmp").write_bytes(saved_as(kind))
    (image,) = page(axis, logo=str(path)).first_page.all("img")
    start, _, data = image["src"].partition(",")
    assert (start, b64decode(data)) == (f"data:image/{kind};base64", path.read_bytes())


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"", "not a PNG, JPEG or GIF"),
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a PNG, JPEG or GIF"),
        (saved_as("png")[:60], "cut short or damaged"),
        (saved_as("png") + bytes(pictures.MAX_LOGO_BYTES), "over the 2 MB limit"),
        (saved_as("png", (6000, 5000)), "more than 25,000,000 pixels"),
    ],
    ids=["empty", "svg", "cut", "large", "huge"],
)
def test_a_bad_one_is_refused(axis, data, reason):
    with pytest.raises(FileProblem, match=reason):
        make_report(axis, logo=data)


def test_the_command_writes_nothing_without_its_logo(cli, axis):
    done = cli("report", axis, "--logo", axis.parent / "missing.png")
    assert (done.returncode, axis.with_suffix(".html").exists()) == (2, False)
    assert "missing.png does not exist" in done.stderr
