"""A file that cannot be used gets a message that names the cause, within a memory and time cap."""

import json
import struct
import zipfile

import pytest

from xlsizer.headless.verify import verify

SHEET = "xl/worksheets/sheet1.xml"
OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
XML_BOMB = f'<!DOCTYPE x [<!ENTITY e0 "ha">{ENTITIES}]><x>&e10;</x>'.encode()
GIGABYTE = 2**30


def zipped(path, name, chunks=(b"x",)):
    archive = zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open(name, "w") as part:
        part.writelines(chunks)
    return path


@pytest.fixture(scope="module")
def bad_files(make, repack, tmp_path_factory):
    """The words that each file's message must hold, by its path."""
    folder, words = tmp_path_factory.mktemp("bad"), {}

    def new(name, cause):
        words[folder / name] = cause
        return folder / name

    def book(name, cause, cells=None):
        return make(cells or {"A1": ("=1+1", 2)}, new(name, cause))

    good = make({"A1": 1}).read_bytes()
    new("empty.xlsx", "empty").touch()
    new("missing.xlsx", "cannot read")
    new("cut.xlsx", "cut short").write_bytes(good[: len(good) // 2])
    new("text.xlsx", "not an .xlsx").write_text("a;b\n1;2\n")
    new("lfs.xlsx", "git lfs pull").write_text("version https://git-lfs.github.com/spec/v1\n")
    new("old.xls", "(.xls)").write_bytes(OLE)
    new("locked.xlsx", "password").write_bytes(OLE + "EncryptedPackage".encode("utf-16-le"))
    zipped(new("calc.ods", "(.ods)"), "content.xml")
    zipped(new("binary.xlsb", "(.xlsb)"), "xl/workbook.bin")
    zipped(new("photos.xlsx", "no workbook"), "photo.jpg")
    with new("huge.xlsx", "100 MB limit").open("wb") as sparse:
        sparse.truncate(101_000_000)
    bomb = zipped(book("bomb.xlsx", "zip bomb"), "xl/media/a.bin", [bytes(1_000_000)] * 251)
    # The same part again, passed off as a small sheet.
    liar = bytearray(
        repack(book("liar.xlsx", "cannot be unpacked"), {SHEET: bytes(20_000_000)}).read_bytes()
    )
    struct.pack_into("<I", liar, liar.rindex(SHEET.encode()) - 46 + 24, 1000)
    (folder / "liar.xlsx").write_bytes(liar)
    assert bomb.stat().st_size < 2_000_000
    repack(book("laughs.xlsx", "XML bomb"), {"xl/sharedStrings.xml": XML_BOMB})
    repack(book("laughs16.xlsx", "XML bomb"), {SHEET: XML_BOMB.decode().encode("utf-16")})
    repack(book("broken.xlsx", "not valid XML"), {SHEET: lambda xml: xml[:-9]})
    repack(book("partial.xlsx", "sheet1.xml is missing"), {SHEET: None})
    many = b'<c r="A1"></c>' * 2_000_001
    repack(
        book("cells.xlsx", "2,000,000 cells"),
        {SHEET: lambda x: x.replace(b"</row>", many + b"</row>")},
    )
    book("array.xlsx", "250,000 cells", {"A1": ("=1", 1, 't="array" ref="A1:XFD1048576"')})
    book("spill.xlsx", "250,000 cells", {"A1": ("=_xlfn.SEQUENCE(300000)", 1, "spill=A1")})
    book("number.xlsx", "damaged", {"A1": '<c r="A1"><v>NaN</v></c>'})
    book("string.xlsx", "damaged", {"A1": '<c r="A1" t="s"><v>9</v></c>'})
    book("shared.xlsx", "damaged", {"A1": ("=", 1, 't="shared" si="4"')})
    return words


@pytest.fixture(scope="module")
def capped(cli):
    resource = pytest.importorskip("resource")

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2 * GIGABYTE, 2 * GIGABYTE))
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

    return lambda *arguments: cli(*arguments, preexec_fn=cap)


def test_each_bad_file_is_named_with_its_cause(capped, bad_files):
    run = capped("verify", "--json", "--jobs", "1", *bad_files)
    assert (run.returncode, run.stderr) == (2, "")
    problems = [file["problem"] for file in json.loads(run.stdout)["files"]]
    for (path, cause), problem in zip(bad_files.items(), problems, strict=True):
        assert problem.startswith(f"{path}: ")
        assert cause in problem.removeprefix(str(path))


def test_small_files_that_ask_for_endless_work_come_to_an_end(capped, make, tmp_path):
    doubling = {f"A{row}": f"=A{row - 1}&A{row - 1}" for row in range(2, 60)}
    make({"A1": "ha"} | doubling, tmp_path / "a.xlsx")
    make({"A1": "=SUM(B:XFD)", "XFD1048576": 1}, tmp_path / "b.xlsx")
    names = {f"n_{n}": f"n_{n + 1}+n_{n + 1}" for n in range(60)}
    make({"A1": "=n_0"}, tmp_path / "c.xlsx", names=names)
    make({"A1": "=" + "(" * 4000 + "1" + ")" * 4000}, tmp_path / "d.xlsx")
    run = capped("verify", "--json", tmp_path)
    kinds = [file["findings"][0]["kind"] for file in json.loads(run.stdout)["files"]]
    assert kinds == ["error", "not-verified", "not-verified", "not-verified"]


@pytest.mark.parametrize("command", ["recalc", "freeze", "sweep"])
def test_a_circular_reference_is_refused_and_nothing_is_written(cli, make, tmp_path, command):
    names = {"in_x": "A1", "out_y": "B1"}
    path = make({"A1": 1, "B1": "=B2+A1", "B2": "=B1"}, tmp_path / "a.xlsx", names=names)
    (tmp_path / "cases.csv").write_text("in_x\n1\n")
    run = cli(command, path, *["cases.csv"] * (command == "sweep"), "-o", "b.xlsx", cwd=tmp_path)
    assert run.returncode == 2
    assert run.stderr == f"xlsizer: {path}: there is a circular reference in Axis!B1, Axis!B2.\n"
    assert not (tmp_path / "b.xlsx").exists()


def test_a_linked_workbook_is_never_opened(make, tmp_path):
    make({"A1": 7}, tmp_path / "loads.xlsx")
    path = make(
        {"A1": ("=[1]Axis!A1", 7)}, tmp_path / "a.xlsx", links=[str(tmp_path / "loads.xlsx")]
    )
    report = verify(path)
    assert (report.verified, report.findings[0].computed) == (0, None)


def test_damage_to_any_byte_gives_a_report(axis):
    data = axis.read_bytes()
    reports = (
        verify(data[:n] + bytes([data[n] ^ 0xFF]) + data[n + 1 :]) for n in range(0, len(data), 7)
    )
    assert {report.status for report in reports} == {"passed", "unreadable"}
