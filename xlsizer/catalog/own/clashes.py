"""Joining own catalogues to the built-in blocks, so that no code can mean two things."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.guides.data import builtin_blocks, current_code
from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.makers import makers
from xlsizer.catalog.own.findings import Contents, Entry, Finding
from xlsizer.words import join as join_words
from xlsizer.words import msg

Claim: TypeAlias = Entry | Finding

_NOT_FIGURES = {"code", "maker", "title", "source", "notes", "doubts", "rail"}


@dataclass
class OwnCatalogs:
    """All the own catalogues that one workbook sees."""

    files: tuple[Path, ...] = ()
    blocks: list[Block] = field(default_factory=list)
    """The own blocks that can be used."""
    problems: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)
    left_out: list[Finding] = field(default_factory=list)
    """The problems that keep a part, or a whole file, from being used by any name."""
    by_code: dict[str, Block | Finding] = field(default_factory=dict)
    """What a normalised code means, bare or after its maker, where own catalogues have a say."""
    outranked: dict[str, Block] = field(default_factory=dict)
    """The built-in blocks whose code means an own row, each under a name that still finds it."""

    def can_use(self, block: Block) -> bool:
        """Whether a row's code gives a block, if need be after its maker's name."""
        key = normalise(block.maker) + current_code(normalise(block.code))
        return isinstance(self.by_code.get(key), Block)


def join(files: Mapping[Path, Contents]) -> OwnCatalogs:
    own = OwnCatalogs(tuple(files))
    claims: dict[str, list[Claim]] = defaultdict(list)
    for contents in files.values():
        own.warnings += contents.warnings
        usable = [_unless_other_kind(entry) for entry in contents.entries]
        for claim in (*usable, *contents.problems):
            if isinstance(claim, Finding):
                own.problems.append(claim)
                own.left_out.append(claim)
            if key := current_code(normalise(_named(claim).code)):
                claims[key].append(claim)
    with_maker: dict[str, Block | Finding] = {}
    for key, rivals in claims.items():
        block = builtin_blocks().get(key)
        if block and _yields_to_own(block):
            own.outranked[key] = block = _outranked(block, rivals)
            rivals = [_with_note(claim, block) for claim in rivals]
        elif block:
            rivals.insert(0, Entry(block, None, f"the built-in {block.maker} catalogue"))
        with_maker |= _settle(own, key, _without_repeats(rivals, own.warnings))
    own.by_code = {k: v for k, v in with_maker.items() if k not in builtin_blocks()} | own.by_code
    return own


def _yields_to_own(block: Block) -> bool:
    return any(maker.yields_to_own for maker in makers("guide") if maker.folder == block.folder)


def _outranked(block: Block, rivals: list[Claim]) -> Block:
    shadowed = normalise(block.maker) in (normalise(_named(claim).maker) for claim in rivals)
    return block.model_copy(update={"needs_maker": True, "shadowed": shadowed})


def _with_note(claim: Claim, builtin: Block) -> Claim:
    if isinstance(claim, Finding):
        return claim
    note = msg(
        'Your own row is used ({place}); for the block that xlsizer ships, ask for "{name}".',
        place=claim.place,
        name=builtin.name,
    )
    notes = join_words(" ", (note, claim.block.notes))
    return claim._replace(block=claim.block.model_copy(update={"notes": notes}))


def _named(claim: Claim) -> Block | Finding:
    return claim.block if isinstance(claim, Entry) else claim


def _files(claim: Claim) -> tuple[Path, ...]:
    return claim.files if isinstance(claim, Finding) else (claim.file,) if claim.file else ()


def _unless_other_kind(entry: Entry) -> Claim:
    from xlsizer.catalog.other_parts import other_part

    code = entry.block.code
    if other := other_part(code):
        reason = f"{code} clashes with the built-in {other.fields['maker']} part; rename it."
        return Finding(_files(entry), entry.place, reason, "", code, entry.block.maker)
    return entry


def _repeats(claim: Claim, other: Claim) -> bool:
    """Whether an own row gives nothing that `other` does not give alike."""
    if not (isinstance(claim, Entry) and isinstance(other, Entry) and claim.file):
        return False
    block, fuller = claim.block, other.block
    return normalise(block.maker) == normalise(fuller.maker) and all(
        getattr(given, name) == getattr(full, name)
        for given, full in ((block, fuller), (block.rail, fuller.rail))
        for name in given.model_fields_set - _NOT_FIGURES
    )


def _without_repeats(claims: list[Claim], warnings: list[Finding]) -> list[Claim]:
    kept: list[Claim] = []
    for claim in claims:
        # A repeat is all but always of the first claim; comparing all pairs would be quadratic.
        if kept and _repeats(claim, kept[0]):
            repeat = claim
        elif kept and _repeats(kept[0], claim):
            repeat, kept[0] = kept[0], claim
        else:
            kept.append(claim)
            continue
        reason = f"{_named(repeat).code} repeats {kept[0].place}, with the same figures."
        warnings.append(Finding(_files(repeat) + _files(kept[0]), repeat.place, reason))
    return kept


def _clash(claims: list[Claim], advice: str) -> Finding:
    *earlier, last = claims
    first, named = earlier[0], _named(last)
    files = tuple(dict.fromkeys(path for claim in claims for path in _files(claim)))
    where = first.place
    if _files(first) and _files(first)[0].parent != _files(last)[0].parent:
        where += f" (in {_files(first)[0].parent})"
    more = f" and {len(earlier) - 1} more" * (len(earlier) > 1)
    reason = f"{named.code} clashes with {where}{more}; {advice}."
    return Finding(files, last.place, reason, "", named.code, named.maker)


def _settle(own: OwnCatalogs, key: str, claims: list[Claim]) -> dict[str, Block | Finding]:
    """Record what the bare code means, and return what it means after each maker's name."""
    by_maker: dict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        by_maker[normalise(_named(claim).maker)].append(claim)
    meanings: dict[str, Block | Finding] = {}
    for maker, same in by_maker.items():
        meaning = _named(same[0])
        if len(same) > 1:
            faults = [claim for claim in same if isinstance(claim, Finding)]
            meaning = _clash(same, "rename or delete one, as neither is used until then")
            own.problems.append(meaning)
            own.left_out.append(meaning)
            meaning = faults[0] if faults else meaning
        elif isinstance(meaning, Block):
            if len(by_maker) > 1:
                meaning = meaning.model_copy(update={"needs_maker": True})
            if meaning.folder is None:
                own.blocks.append(meaning)
        meanings[maker + key] = own.by_code[key] = meaning
    if len(by_maker) > 1:
        firsts = [_named(same[0]) for same in by_maker.values()]
        names = " or ".join(f'"{named.maker} {named.code}"' for named in firsts[:3])
        own.by_code[key] = clash = _clash(claims, f"rename it, or ask for {names}")
        own.problems.append(clash)
    return meanings
