"""Joining own catalogues to the built-in parts, so that no code can mean two things."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, TypeAlias

from xlsizer.catalog.codes import normalise
from xlsizer.catalog.guides.data import builtin_blocks, current_code
from xlsizer.catalog.guides.models import Block
from xlsizer.catalog.makers import yields_to_own
from xlsizer.catalog.motors.models import MotorPart
from xlsizer.catalog.own.findings import Contents, Entry, Finding, KindName, PartType
from xlsizer.catalog.own.quantities import either
from xlsizer.catalog.part_models import Part
from xlsizer.catalog.screws.data import builtin_screws
from xlsizer.catalog.screws.models import Screw
from xlsizer.words import join, msg

Claim: TypeAlias = Entry | Finding

_NOT_FIGURES = {"code", "maker", "title", "source", "notes", "doubts", "rail"}


@dataclass
class Shelf(Generic[PartType]):
    """The own parts of one kind. Each kind has its own codes."""

    parts: list[PartType] = field(default_factory=list)
    """Those that can be used."""
    left_out: list[Finding] = field(default_factory=list)
    """The problems that keep a part, or a whole file, from being used by any name."""
    by_code: dict[str, PartType | Finding] = field(default_factory=dict)
    """What a normalised code means, bare or after its maker, where own catalogues have a say."""
    outranked: dict[str, PartType] = field(default_factory=dict)
    """The built-in parts whose code means an own row, each under a name that still finds it."""


@dataclass
class OwnCatalogs:
    """All the own catalogues that one workbook sees."""

    files: tuple[Path, ...] = ()
    problems: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)
    guides: Shelf[Block] = field(default_factory=Shelf)
    screws: Shelf[Screw] = field(default_factory=Shelf)
    motors: Shelf[MotorPart] = field(default_factory=Shelf)

    @property
    def blocks(self) -> list[Block]:
        return self.guides.parts

    @property
    def shelves(self) -> dict[KindName, Shelf[Any]]:
        return {"block": self.guides, "screw": self.screws, "motor": self.motors}

    def can_use(self, entry: Entry) -> bool:
        """Whether a row's code gives a part, if need be after its maker's name."""
        meaning = self.shelves[entry.kind].by_code.get(_maker(entry) + _key(entry))
        return meaning is not None and not isinstance(meaning, Finding)


def combine(files: Mapping[Path, Contents]) -> OwnCatalogs:
    own = OwnCatalogs(tuple(files))
    claims: list[Claim] = []
    for contents in files.values():
        own.warnings += contents.warnings
        claims += (*map(_unless_other_kind, contents.entries), *contents.problems)
    own.problems += (claim for claim in claims if isinstance(claim, Finding))
    for kind, shelf in own.shelves.items():
        of_kind = [claim for claim in claims if claim.kind in (kind, None)]
        shelf.left_out += (claim for claim in of_kind if isinstance(claim, Finding))
        if named := list(filter(_key, of_kind)):
            _fill(own, shelf, named, _builtin(kind))
    return own


def _builtin(kind: KindName) -> Mapping[str, Part]:
    return builtin_blocks() if kind == "block" else builtin_screws() if kind == "screw" else {}


def _fill(
    own: OwnCatalogs, shelf: Shelf[Any], claims: list[Claim], builtin: Mapping[str, Part]
) -> None:
    by_key: dict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        by_key[_key(claim)].append(claim)
    further: dict[str, Part | Finding] = {}
    for key, rivals in by_key.items():
        part = builtin.get(key)
        if part and yields_to_own(part.folder):
            shelf.outranked[key] = part = _outranked(part, rivals)
            rivals = [_with_note(claim, part) for claim in rivals]
        elif part:
            rivals.insert(
                0, Entry(part, None, msg("the built-in {maker} catalogue", maker=part.maker))
            )
        further |= _settle(own, shelf, key, _without_repeats(rivals, own.warnings))
    for claim in claims:
        if isinstance(claim, Entry) and (written := normalise(claim.written)):
            for name in (written, _maker(claim) + written):
                further.setdefault(name, further[_maker(claim) + _key(claim)])
    shelf.by_code = {k: v for k, v in further.items() if k not in builtin} | shelf.by_code


def _outranked(part: Part, rivals: list[Claim]) -> Part:
    shadowed = normalise(part.maker) in map(_maker, rivals)
    return part.model_copy(update={"needs_maker": True, "shadowed": shadowed})


def _with_note(claim: Claim, builtin: Part) -> Claim:
    if isinstance(claim, Finding):
        return claim
    note = msg(
        'Your own row is used ({place}); for the part that xlsizer ships, ask for "{name}".',
        place=claim.place,
        name=builtin.name,
    )
    notes = join(" ", (note, claim.part.notes))
    return claim._replace(part=claim.part.model_copy(update={"notes": notes}))


def _named(claim: Claim) -> Part | Finding:
    return claim.part if isinstance(claim, Entry) else claim


def _key(claim: Claim) -> str:
    return current_code(normalise(_named(claim).code))


def _maker(claim: Claim) -> str:
    return normalise(_named(claim).maker)


def _files(claim: Claim) -> tuple[Path, ...]:
    return claim.files if isinstance(claim, Finding) else (claim.file,) if claim.file else ()


def _unless_other_kind(entry: Entry) -> Claim:
    from xlsizer.catalog.other_parts import other_part

    code = entry.part.code
    if entry.kind == "block" and (other := other_part(code)):
        reason = msg(
            "{code} clashes with the built-in {maker} part; rename it.",
            code=code,
            maker=other.fields["maker"],
        )
        return Finding(_files(entry), entry.place, reason, "", code, entry.part.maker, entry.kind)
    return entry


def _repeats(claim: Claim, other: Claim) -> bool:
    """Whether an own row gives nothing that `other` does not give alike."""
    if not (isinstance(claim, Entry) and isinstance(other, Entry) and claim.file):
        return False
    pairs: list[tuple[Any, Any]] = [(claim.part, other.part)]
    if isinstance(claim.part, Block) and isinstance(other.part, Block):
        pairs.append((claim.part.rail, other.part.rail))
    return _maker(claim) == _maker(other) and all(
        getattr(given, name) == getattr(full, name)
        for given, full in pairs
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
        reason = msg(
            "{code} repeats {place}, with the same figures.",
            code=_named(repeat).code,
            place=kept[0].place,
        )
        warnings.append(Finding(_files(repeat) + _files(kept[0]), repeat.place, reason))
    return kept


def _clash(claims: list[Claim], advice: str) -> Finding:
    *earlier, last = claims
    first, named = earlier[0], _named(last)
    files = tuple(dict.fromkeys(path for claim in claims for path in _files(claim)))
    where = first.place
    if _files(first) and (folder := _files(first)[0].parent) != _files(last)[0].parent:
        where = msg("{place} (in {folder})", place=where, folder=str(folder))
    if len(earlier) > 1:
        where = msg("{place} and {others} more", place=where, others=len(earlier) - 1)
    reason = msg(
        "{code} clashes with {place}; {advice}.", code=named.code, place=where, advice=advice
    )
    return Finding(files, last.place, reason, "", named.code, named.maker, last.kind)


def _settle(
    own: OwnCatalogs, shelf: Shelf[Any], key: str, claims: list[Claim]
) -> dict[str, Part | Finding]:
    """Record what the bare code means, and return what it means after each maker's name."""
    by_maker: dict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        by_maker[_maker(claim)].append(claim)
    meanings: dict[str, Part | Finding] = {}
    for maker, same in by_maker.items():
        meaning = _named(same[0])
        if len(same) > 1:
            faults = [claim for claim in same if isinstance(claim, Finding)]
            meaning = _clash(same, msg("rename or delete one, as neither is used until then"))
            own.problems.append(meaning)
            shelf.left_out.append(meaning)
            meaning = faults[0] if faults else meaning
        elif not isinstance(meaning, Finding):
            if len(by_maker) > 1:
                meaning = meaning.model_copy(update={"needs_maker": True})
            if meaning.folder is None:
                shelf.parts.append(meaning)
        meanings[maker + key] = shelf.by_code[key] = meaning
    if len(by_maker) > 1:
        firsts = [_named(same[0]) for same in by_maker.values()]
        names = either(*(f'"{named.maker} {named.code}"' for named in firsts[:3]))
        shelf.by_code[key] = clash = _clash(
            claims, msg("rename it, or ask for {names}", names=names)
        )
        own.problems.append(clash)
    return meanings
