"""Cells to fill in, and the formulas that say what is wrong with them."""

from dataclasses import replace

from xlsizer.conventions import AUTO, LIST_VALUES_SUFFIX
from xlsizer.templates import words
from xlsizer.templates.formulas import literal
from xlsizer.templates.layout.composer import Composer, number_format
from xlsizer.templates.layout.lists import menu_key
from xlsizer.templates.layout.page import Area, Cell, Entry, Highlight, Span
from xlsizer.templates.layout.steps import row_spans, step_cell
from xlsizer.templates.model import DefinitionError, Rule, Settings
from xlsizer.templates.quantities import Input, Value
from xlsizer.words import Message, join

_FILTERS = 3
_MOST_RATINGS = 3


def place_input(c: Composer, item: Input) -> None:
    label, value, unit, hint = row_spans(c)
    ratings = [Span(hint.column + 1 + place) for place in range(len(item.ratings))]
    menu = _place_picker(c, item, ratings)
    c.next_row()
    c.text(label, "label", item.label, item.symbol)
    cell = entry_cell(c, value, item, item.value)
    name = c.name(c.scope.name("in", item.name), cell)
    add_entry(c, c.page.names[name], item, menu)
    message = c.quoted(words.PROBLEM.format(label=c.title_of(item), reason=requirement(item)))
    problem = c.input_problems.add(f'IF({is_valid(c, item, name)},"",{message})')
    c.page.highlights.append(Highlight(cell.area, f'{problem.ref}<>""', "bad input"))
    if item.used_if:
        counts = c.working(item.name, f"IFERROR({c.scope.resolve(item.used_if).text},TRUE)")
        c.name(c.scope.name("ref", item.name, "counts"), counts)
        c.page.highlights.append(Highlight(cell.area, f"NOT({counts.ref})", "unused"))
    c.as_in_example.add(is_unchanged(cell))
    if item.options and item.options.labels:
        c.name(c.scope.name("ref", item.name), c.working(item.name, value_of(c, item, name)))

    if ratings:
        _place_ratings(c, item, ratings)
        return
    if item.auto:
        if item.shown_unit:
            c.text(unit, "unit", item.shown_unit)
            unit, hint = Span(unit.end), hint.after(Span(unit.end))
        used = c.formula(unit, "used", f'IFERROR({c.scope.resolve(item.auto).text},"–")')
        used.number_format = '[>=100]"→ "#,##0;"→ "0.00'
        c.name(c.scope.name("ref", item.name, "in_use"), used)
    else:
        c.text(unit, "unit", item.shown_unit)
    c.text(hint, "hint", item.hint or (words.OPTIONAL if item.optional else ""))


def _place_ratings(c: Composer, item: Input, spans: list[Span]) -> None:
    _, _, unit, _ = row_spans(c)
    c.text(Span(unit.column, 2), "unit", "")
    for rating, span in zip(item.ratings, spans, strict=True):
        step_cell(c, rating, span, "number", number_format(rating.decimals))
    if item.hint:
        c.next_row()
        c.text(Span(1), "hint", "")
        c.text(c.pane.after(Span(1)), "hint", item.hint)


def _place_picker(c: Composer, item: Input, ratings: list[Span]) -> str:
    """The row above a part's code. Return a formula for the narrowed list, if it has filters."""
    if len(ratings) > _MOST_RATINGS:
        raise DefinitionError(f"{item.name} has room for {_MOST_RATINGS} ratings")
    options = item.options
    if not ratings and not (options and options.groups):
        return ""
    label, value, _, _ = row_spans(c)
    c.next_row(keep_with_next=True)
    for rating, span in zip(item.ratings, ratings, strict=True):
        title = join(", ", [rating.symbol or rating.label, rating.shown_unit])
        c.text(span, "rating", title)
    if not (options and options.groups):
        return ""
    c.text(label, "hint", words.NARROW)
    menus, chosen = c.lists.menus(options), list[str]()
    for level in range(_FILTERS + 1):
        # Where a choice no longer goes with those before it, the later ones are ignored.
        found = ""
        for kept in range(level + 1):
            key = menu_key(level, [f'"&{x}&"' for x in chosen[:kept]] + [""] * (level - kept))
            match = f'MATCH("{key}",{menus}_keys,0)'.replace('&""', "")
            found = f"IFERROR({match},{found})" if found else match
        place = c.working(item.name, found).ref
        extent = [f"INDEX({menus}_index,{place},{column})" for column in (2, 3)]
        start, length = (Area(c.working(None, x).area.row, 2).address for x in extent)
        menu = f"OFFSET({menus},{start},0,{length},1)"
        if level < _FILTERS:
            cell = c.text(Span(value.column + level), "filter", "")
            c.page.entries.append(Entry(cell.area, item, c.say(words.CHOOSE), menu))
            chosen.append(cell.ref)
    return menu


def place_rule(c: Composer, rule: Rule) -> None:
    resolved = c.scope.resolve(rule.formula)
    if any(name.startswith("out_") for name in resolved.upstream):
        raise DefinitionError(f"A rule can read inputs only: {rule.formula}")
    c.input_problems.add(f'IF(IFERROR({resolved.text},FALSE),"",{c.quoted(rule.message)})')


def place_settings(c: Composer, settings: Settings) -> None:
    area = c.working_area(settings.name, len(settings.formulas), 2)
    c.page.names[c.scope.name("ref", settings.name)] = area
    for row, (key, formula) in enumerate(settings.formulas.items(), area.row):
        resolved = c.scope.resolve(formula)
        c.page.put(row, Span(1), "working", key)
        cell = c.page.put(row, Span(2), "working", formula=resolved.guarded)
        if formula not in c.scope.items:
            c.failures.add(c.explanation(c.say(words.INPUTS), cell.ref, resolved))


def entry_cell(c: Composer, span: Span, item: Input, value: Value) -> Cell:
    options = item.options
    if options and value is not None:
        if value not in options.values:
            raise DefinitionError(f"The example {value!r} of {item.name} is not among its options")
        if options.labels:
            value = c.say(options.labels[options.values.index(value)])
    elif isinstance(value, Message):
        value = c.say(value)
    cell = c.page.put(c.row, span, "input text" if item.text else "input", value)
    if not item.is_number and not options:
        cell.number_format = "@"
    # The row has room for whichever entry is chosen.
    labels = map(c.say, options.labels if options else ())
    cell.lines = max((c.page.lines_of(cell, label) for label in labels), default=1)
    return c.page.fit(cell)


def is_unchanged(cell: Cell) -> str:
    """A formula for whether a cell still holds its example."""
    if cell.value is None:
        return f"ISBLANK({cell.ref})"
    return f"IFERROR({cell.ref}={literal(cell.value)},FALSE)"


def add_entry(c: Composer, area: Area, item: Input, source: str = "") -> None:
    if item.options:
        source = source or c.lists.options(item.options)
    elif item.auto:
        source = is_valid(c, replace(item, optional=False), Area(area.row, area.column).relative)
    text = c.say(requirement(item))
    c.page.entries.append(Entry(area, item, f"{text[0].upper()}{text[1:]}.", source))


def value_of(c: Composer, item: Input, ref: str) -> str:
    """A formula for what a cell means: the value behind a label, and "" for a blank."""
    meaning = ref
    if item.options and item.options.labels:
        pairs = c.lists.options(item.options) + LIST_VALUES_SUFFIX
        meaning = f"IFERROR(VLOOKUP({ref},{pairs},2,FALSE),{ref})"
    return f'IF(ISBLANK({ref}),"",{meaning})'


def _bounds(item: Input) -> list[tuple[str, Message, float]]:
    bounds = (
        (">", words.ABOVE, item.above),
        (">=", words.AT_LEAST, item.minimum),
        ("<=", words.AT_MOST, item.maximum),
    )
    return [(sign, text, limit) for sign, text, limit in bounds if limit is not None]


def requirement(item: Input) -> Message:
    """What the cell must hold, as the end of a sentence."""
    if not item.is_number:
        return words.CHOOSE if item.options else words.ENTER_TEXT
    limits = [text.format(limit=limit) for _, text, limit in _bounds(item)]
    if len(limits) == 2:
        limits = [words.BOTH.format(first=limits[0], second=limits[1])]
    text = join(" ", [words.ENTER_INTEGER if item.integer else words.ENTER_NUMBER, *limits])
    return words.OR_AUTO.format(requirement=text) if item.auto else text


def is_valid(c: Composer, item: Input, ref: str) -> str:
    """A formula that is TRUE or FALSE, never an error, whatever the cell holds."""
    if item.is_number:
        tests = [f"{ref}{sign}{literal(limit)}" for sign, _, limit in _bounds(item)]
        tests += [f"{ref}=INT({ref})"] * item.integer
        test = f"ISNUMBER({ref})"
        otherwise = f'IFERROR({ref}="{AUTO}",FALSE)' if item.auto else "FALSE"
        if tests or item.auto:
            test = f"IF({test},AND({','.join(tests or ['TRUE'])}),{otherwise})"
    elif item.options and item.options.strict:
        accepted = c.lists.options(item.options) + ("_words" if item.options.labels else "")
        test = f"IFERROR(AND(LEN({ref})>0,SUMPRODUCT(--({accepted}={ref}))>0),FALSE)"
    else:
        test = f"IFERROR(LEN(TRIM({ref}))>0,FALSE)"
    return f"OR(ISBLANK({ref}),{test})" if item.optional else test
