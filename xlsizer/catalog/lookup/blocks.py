"""Looking up guide blocks, built-in and users' own."""

from xlsizer.catalog.codes import normalise, unknown_part
from xlsizer.catalog.guides import codes as guide_codes
from xlsizer.catalog.guides.data import aliases, builtin_blocks, current_code
from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.makers import makers
from xlsizer.catalog.other_parts import other_part
from xlsizer.catalog.own.findings import Finding, usable
from xlsizer.catalog.own.store import own_catalogs
from xlsizer.catalog.part_models import BUILT_IN
from xlsizer.errors import NotAvailable
from xlsizer.words import join, msg


def all_blocks() -> tuple[Block, ...]:
    """Every block that a calculation can use. `left_out` tells of those that it cannot."""
    own = own_catalogs().guides
    if not own.by_code:
        return tuple(builtin_blocks().values())
    meanings = (
        own.outranked.get(key) or own.by_code.get(normalise(block.maker) + key, block)
        for key, block in builtin_blocks().items()
    )
    builtin = (meaning for meaning in meanings if isinstance(meaning, Block) and meaning.folder)
    return (*builtin, *own.parts)


def left_out(maker: str | None = None) -> list[Finding]:
    """The rows and files of own catalogues that cannot be used, and may hold a maker's parts."""
    wanted = normalise(maker or "")
    return [
        problem
        for problem in own_catalogs().guides.left_out
        if not wanted or normalise(problem.maker) in ("", wanted)
    ]


def _plain(code: str, argument: str) -> Block | None:
    """By code alone, or by maker and code."""
    key, own = current_code(normalise(code)), own_catalogs().guides
    if meaning := own.by_code.get(key):
        return usable(meaning, code, argument)
    key = key.removeprefix(normalise(BUILT_IN))
    for maker in ("", *(maker.maker for maker in makers("guide"))):
        bare = key.removeprefix(normalise(maker))
        bare = aliases().get(bare, bare)
        block = own.outranked.get(bare) or builtin_blocks().get(bare)
        if block and maker in ("", block.maker):
            return block
    return None


def _ordered(code: str, argument: str) -> guide_codes.GuideOrder | None:
    order = guide_codes.parse_block_order(code)
    if order:
        # The form of an order code names its maker, so only a clash within that maker stops it.
        key = normalise(order.block.maker + order.block.code)
        usable(own_catalogs().guides.by_code.get(key, order.block), code, argument)
    return order


def look_up(code: str, argument: str = "part") -> Block | None:
    """As `find_block`, but None for a code that no guide catalogue has."""
    if block := _plain(code, argument):
        return block
    order = _ordered(code, argument)
    return order.as_part if order else None


def find_block(code: str, argument: str = "part") -> Block:
    """The block with this code or order code; `argument` is the name that an error gives it.

    >>> find_block("gh 25-ca").c_n == find_block("NISE GH25CA").c_n
    True
    """
    key = normalise(code)
    block = own_catalogs().guides.by_code.get(key) or builtin_blocks().get(key)
    if type(block) is Block:
        return block
    if found := look_up(code, argument):
        return found
    raise unknown_block(code, argument)


def find_order(code: str, argument: str = "part") -> guide_codes.GuideOrder:
    """A block's code or order code, with the options that it names."""
    block = _plain(code, argument)
    order = guide_codes.GuideOrder(block) if block else _ordered(code, argument)
    if order is None:
        raise unknown_block(code, argument)
    return order


def unknown_block(code: str, argument: str, others: tuple[str, ...] = ()) -> NotAvailable:
    """The error for a code that no catalogue has; `others` are further codes to suggest."""
    named = f"{argument} {code[:40]!r}"
    if guide_codes.parse_rail_order(code):
        return NotAvailable(
            msg("{named} is the order code of a rail, which takes several blocks.", named=named)
        )
    if other := other_part(code):
        return NotAvailable(
            msg(
                "{named} is a {maker} part, but no guide block: it has functions of its own.",
                named=named,
                maker=other.fields["maker"],
            )
        )
    key = current_code(normalise(code))
    starts = guide_codes.blocks_that_start(key)
    if starts and len(key) > len(starts[0].code) + 2:
        return NotAvailable(
            msg(
                "{named} starts as {code}, but the rest is not an order code that xlsizer "
                "can read; give the block's code alone.",
                named=named,
                code=starts[0].code,
            )
        )
    error = unknown_part(code, [*(block.code for block in all_blocks()), *others], argument)
    if unread := next((problem for problem in left_out() if not problem.code), None):
        advice = msg("It may be in {problem}", problem=unread.message)
    else:
        advice = msg("A block that xlsizer does not ship goes in an own catalogue.")
    return NotAvailable(join(" ", (error.reason, advice)))
