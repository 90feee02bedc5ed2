"""A new language is one .po file: with one made by a program, no sheet shows any English."""

import pytest
from pseudo_locale import PSEUDO, SAME_EVERYWHERE, TYPED, WORD, installed

from xlsizer import words
from xlsizer.spreadsheet.engine.calculation import Calculation
from xlsizer.spreadsheet.xlsx.reader import read_workbook
from xlsizer.templates import Input
from xlsizer.templates.layout.workbook import lay_out
from xlsizer.templates.registry import all_templates
from xlsizer.templates.scope import Scope
from xlsizer.templates.xlsx.writer import render


@pytest.fixture(scope="module", autouse=True)
def pseudo_locale(tmp_path_factory):
    with installed(tmp_path_factory.mktemp("locale")):
        yield


def fixed_texts(page):
    """Of charts, sketches and the messages of validation."""
    yield page.tab
    yield from (entry.requirement for entry in page.entries)
    for _, chart in page.charts:
        yield from (chart.title, chart.x_title, chart.y_title)
        yield from (series.title for series in chart.series)
    for view in (view for _, sketch in page.pictures for view in sketch.views):
        yield from (words.say(text, PSEUDO) for text in (view.caption, *labels_of(view)))


def labels_of(view):
    return (
        x for shape in view.shapes for key in ("text", "label") if (x := getattr(shape, key, ""))
    )


def shown_texts(page, calculation):
    for cell in page.cells:
        if cell.look not in ("working", "code"):
            yield calculation.value((page.tab, *cell.area[:2])) if cell.formula else cell.value
    for _, chart in page.charts:
        for series in chart.series:
            if not isinstance(series.title, str):
                yield calculation.value((page.tab, *series.title[:2]))


def states(template, book):
    """The example; overloaded; too fast and hot; with an unknown part; with a blank."""
    scopes = [Scope(template, sheet) for sheet in template.sheets]
    inputs = {
        book.names[scope.name("in", item.name)].corner: item
        for scope in scopes
        for item in scope.items.values()
        if isinstance(item, Input) and item.value is not None
    }
    numbers = {cell: x for cell, x in inputs.items() if x.is_number and not x.auto}

    def times(factor, *units):
        chosen = {cell: x for cell, x in numbers.items() if x.name.endswith(units)}
        return {cell: min(factor * x.value, x.maximum or 1e9) for cell, x in chosen.items()}

    yield {}
    yield times(30.0, "_kg", "_n", "_nm", "_kgf")
    yield times(8.0, "_m_s", "_m_s2", "_c", "_rpm")
    yield {cell: "X99" for cell, item in inputs.items() if item.is_part}
    yield dict.fromkeys(numbers)


@pytest.mark.parametrize("name", all_templates())
def test_no_english_is_left_passing_or_failing(name):
    template = all_templates()[name]
    pages = lay_out(template, PSEUDO)[:-1]
    book = read_workbook(render(template, PSEUDO, draft=True))
    texts = {text for page in pages for text in fixed_texts(page)}
    calculation, verdicts, example = Calculation(book), set(), {}
    for typed in states(template, book):
        example |= {cell: book.stored.get(cell) for cell in typed}
        calculation.update(example | typed)
        texts.update(text for page in pages for text in shown_texts(page, calculation))
        verdicts.update(str(calculation.named_value(x))[:2] for x in book.named("check_"))
    assert verdicts >= ({"OK"} if name == "function-tour" else {"OK", "FA"})
    symbols = " ".join(cell.symbol for page in pages for cell in page.cells).replace("_", "")
    same = SAME_EVERYWHERE | {*name.split("-"), *WORD.findall(symbols)}
    english = {
        text: sorted({*WORD.findall(TYPED.sub("", text))} - same)
        for text in texts
        if isinstance(text, str)
    }
    assert not (left := [f"{x} in {text}" for text, x in english.items() if x]), "\n".join(left)
