"""Cells to fill in, and the formulas that say what is wrong with them."""

from xlsizer.conventions import LIST_VALUES_SUFFIX
from xlsizer.templates import words
from xlsizer.templates.formulas import literal
from xlsizer.templates.layout.composer import Composer
from xlsizer.templates.layout.page import Area, Cell, Entry, Span
from xlsizer.templates.model import DefinitionError, Input, Rule, Settings, Value
from xlsizer.templates.text import T
from xlsizer.words import Message

ROW_SHARES = (4, 1, 2, 1, 4)
"""Label, symbol, value, unit and the hint or printed formula."""


def place_input(c: Composer, item: Input) -> None:
    label, symbol, value, unit, hint = c.page.split(*ROW_SHARES)
    c.next_row()
    c.text(label, "label", item.label)
    c.text(symbol, "symbol", item.symbol)
    hints = [words.OPTIONAL] * item.optional + [item.hint]
    if item.text:
        value = value.joined(hint if not item.hint else unit)
    else:
        c.text(unit, "unit", item.shown_unit)
    if item.hint or not item.text:
        c.text(hint, "hint", " ".join(filter(None, map(c.say, hints))))
    cell = entry_cell(c, value, item, item.value)
    name = c.name(c.scope.name("in", item.name), cell)
    add_entry(c, c.page.names[name], item)
    message = literal(f"{c.title_of(item)}: {requirement(c, item)}.")
    c.input_problem(f'IF({is_valid(c, item, name)},"",{message})', c.row)
    if item.options and item.options.labels:
        c.name(c.scope.name("ref", item.name), c.working(item.name, value_of(c, item, name)))


def place_rule(c: Composer, rule: Rule) -> None:
    resolved = c.scope.resolve(rule.formula)
    if any(name.startswith("out_") for name in resolved.upstream):
        raise DefinitionError(f"A rule can read inputs only: {rule.formula}")
    c.input_problem(f'IF(IFERROR({resolved.text},FALSE),"",{c.quoted(rule.message)})')


def place_settings(c: Composer, settings: Settings) -> None:
    area = c.working_area(settings.name, len(settings.formulas), 2)
    c.page.names[c.scope.name("ref", settings.name)] = area
    for row, (key, formula) in enumerate(settings.formulas.items(), area.row):
        resolved = c.scope.resolve(formula)
        c.page.put(row, Span(1), "working", key)
        cell = c.page.put(row, Span(2), "working", formula=resolved.guarded)
        if formula not in c.scope.items:
            c.failure(c.explanation(key, cell.ref, resolved), row)


def entry_cell(c: Composer, span: Span, item: Input, value: Value) -> Cell:
    options = item.options
    if options and value is not None:
        if value not in options.values:
            raise DefinitionError(f"The example {value!r} of {item.name} is not among its options")
        if options.labels:
            value = c.say(options.labels[options.values.index(value)])
    cell = c.page.put(c.row, span, "input text" if item.text else "input", value)
    if not item.is_number and not options:
        cell.number_format = "@"
    return cell


def add_entry(c: Composer, area: Area, item: Input) -> None:
    list_name = c.lists.options(item.options) if item.options else ""
    text = requirement(c, item)
    c.page.entries.append(Entry(area, item, f"{text[0].upper()}{text[1:]}.", list_name))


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


def requirement(c: Composer, item: Input) -> str:
    """What the cell must hold, as the end of a sentence."""
    if not item.is_number:
        return c.say(words.CHOOSE if item.options else words.ENTER_TEXT)
    limits = (
        c.say(text.format(limit=T(f"{limit:g}", f"{limit:g}".replace(".", ","))))
        for _, text, limit in _bounds(item)
    )
    kind = c.say(words.ENTER_INTEGER if item.integer else words.ENTER_NUMBER)
    return f"{kind} {c.say(words.AND).join(limits)}".strip()


def is_valid(c: Composer, item: Input, ref: str) -> str:
    """A formula that is TRUE or FALSE, never an error, whatever the cell holds."""
    if item.is_number:
        tests = [f"{ref}{sign}{literal(limit)}" for sign, _, limit in _bounds(item)]
        tests += [f"{ref}=INT({ref})"] * item.integer
        test = f"ISNUMBER({ref})"
        if tests:
            test = f"IF({test},AND({','.join(tests)}),FALSE)"
        if item.auto:
            test = f'IFERROR(OR({ref}="auto",{test}),FALSE)'
    elif item.options and item.options.strict:
        accepted = c.lists.options(item.options) + ("_words" if item.options.labels else "")
        test = f"IFERROR(AND(LEN({ref})>0,SUMPRODUCT(--({accepted}={ref}))>0),FALSE)"
    else:
        test = f"IFERROR(LEN(TRIM({ref}))>0,FALSE)"
    return f"OR(ISBLANK({ref}),{test})" if item.optional else test
