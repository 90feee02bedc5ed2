"""The manual's commands run and print what it shows, its formulas calculate, and its links resolve.

In a `console` block a command follows `$ `. It must exit with 0 unless `echo $?` follows it, `...`
stands for any output, and `cat FILE` makes the file.
"""

import doctest
import re
import shlex
import shutil
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

import openpyxl
import pytest

from xlsizer.api import workbooks
from xlsizer.functions.cells import CellError, as_grid

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"\$ ((?:'[^']*'|\\\n|[^\n])*)\n(.*?)(?=^\$ |\Z)", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\(([^)\s]+)\)")
FORMULA = re.compile(r"^(?: {4})?(=[A-Z_]+\(.*?\))(?: {2}.*)?$", re.MULTILINE)
RANGE = re.compile(r"\b[A-Z]\d+:[A-Z]\d+\b")


def text_of(page):
    return PAGES[page].read_text(encoding="utf-8")


def blocks(page, language):
    return [body for kind, body in FENCED.findall(text_of(page)) if kind == language]


def session(page):
    """Each command's words, and the output that is shown for it."""
    return [
        (shlex.split(command.replace("\\\n", " ")), shown)
        for block in blocks(page, "console")
        for command, shown in COMMAND.findall(block)
    ]


@pytest.mark.parametrize("page", [page for page in PAGES if session(page)])
def test_the_commands_print_what_is_shown(page, cli, tmp_path):
    shutil.copy(ROOT / "workbooks/guide-axis.xlsx", tmp_path / "axis.xlsx")
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    status = 0
    for (program, *arguments), shown in session(page):
        if program == "echo":
            assert (arguments, shown) == (["$?"], f"{status}\n")
            status = 0
            continue
        assert status == 0, f"the command before {arguments} failed"
        if program == "cat":
            (tmp_path / arguments[0]).write_text(shown, encoding="utf-8")
            continue
        assert program == "xlsizer"
        run = cli(*arguments, cwd=tmp_path)
        status = run.returncode
        matches = doctest.OutputChecker().check_output(shown, run.stdout, flags)
        assert matches, f"xlsizer {shlex.join(arguments)} printed:\n{run.stdout}{run.stderr}"
    assert status == 0


@pytest.mark.parametrize("page", PAGES)
def test_no_eval_example_escapes_the_test(page):
    run = [words for words, _ in session(page) if words[:2] == ["xlsizer", "eval"]]
    assert text_of(page).count("$ xlsizer eval") == len(run)


def test_the_tutorials_figures_are_those_of_a_hand_calculation():
    page = text_of("tutorial.md")
    # The free length is the stroke, two overtravels and the nut; k is HIWIN's.
    allowed_rpm = 0.8 * 2.71e8 * 0.692 * 16.6 / (1150 + 2 * 20 + 48) ** 2
    assert re.search(rf"out_screw_allowed_rpm +{allowed_rpm:.2f}", page)
    # Twice the torque of 50 kg on the pulley's radius, through 10:1.
    assert f"at least {2 * 50 * 9.80665 * 0.03183 / 10:.2f} N·m" in page


def test_the_readmes_formulas_calculate_in_a_sheet(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Fx", "Fy", "Fz", "x", "y", "z"])
    sheet.append([0, 0, -1000, 60, 0, 50])
    for row, formula in enumerate(FORMULA.findall(text_of("README.md")), 1):
        sheet[f"H{row}"] = formula
    path = tmp_path / "readme.xlsx"
    book.save(path)
    workbooks.recalc(path)
    column = openpyxl.load_workbook(path, data_only=True).active["H"]
    life_km, worst_n, torque_nm = (cell.value for cell in column)
    assert life_km == pytest.approx(50 * (34900 / (1.5 * 2000)) ** 3)
    assert worst_n == pytest.approx(1000 / 4 + 1000 * 60 / (2 * 300))
    assert torque_nm > 0


@pytest.mark.parametrize("page", ["catalogues.md", "conventions.md", "methods-easyrail.md"])
def test_the_other_pages_formulas_give_no_error(page):
    formulas = [formula for formula in FORMULA.findall(text_of(page)) if not RANGE.search(formula)]
    assert formulas
    for formula in formulas:
        first = as_grid(workbooks.evaluate(formula))[0][0]
        assert not isinstance(first, CellError), formula


def anchors(path):
    """As GitHub makes them from the headings."""
    prose = FENCED.sub("", path.read_text(encoding="utf-8"))
    headings = re.findall(r"^#+ (.*)$", prose, re.MULTILINE)
    slugs = Counter(re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-") for text in headings)
    return {f"{slug}-{n}" if n else slug for slug, count in slugs.items() for n in range(count)}


def links(page):
    for link in LINK.findall(FENCED.sub("", text_of(page))):
        if not re.match(r"[a-z]+:", link):
            file, _, anchor = unquote(link).partition("#")
            yield link, (PAGES[page].parent / file).resolve() if file else PAGES[page], anchor


@pytest.mark.parametrize("page", PAGES)
def test_every_relative_link_and_anchor_resolves(page):
    found = list(links(page))
    assert [link for link, target, _ in found if not target.exists()] == []
    known = {target: anchors(target) for target in {t for _, t, anchor in found if anchor}}
    assert [link for link, target, anchor in found if anchor and anchor not in known[target]] == []


def test_the_readme_lists_every_page():
    listed = {target.name for _, target, _ in links("README.md")}
    assert PAGES.keys() - listed == {"README.md"}
