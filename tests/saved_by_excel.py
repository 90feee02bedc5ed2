"""A workbook of ours, rewritten in the forms in which Excel saves it, with no help from xlsizer."""

import io
import re
import zipfile
from itertools import cycle
from xml.sax.saxutils import escape, unescape

from openpyxl.formula.translate import Translator
from openpyxl.utils.cell import coordinate_from_string
from raw_workbooks import OUR_ADD_IN, RELATIONS, SCHEMAS, SPILL_METADATA, TYPES, XMLNS

CELL = re.compile(r'<c r="(\w+)"([^>]*?)(?:/>|>(.*?)</c>)', re.S)
FORMULA = re.compile(r"<f([^>]*)>(.*?)</f>", re.S)
TEXT = r'"(?:[^"]|"")*"'


class _Saving:
    def __init__(self, functions):
        self.call = re.compile(rf"{TEXT}|(?<![\w.])({'|'.join(functions)})\(")
        self.called, self.strings, self.chain = set(), {}, []
        self.forms = cycle(["plain", "dynamic", "intersected"])

    def linked(self, formula):
        self.called.update(filter(None, self.call.findall(formula)))
        return self.call.sub(lambda found: f"[1]!{found[0]}" if found[1] else found[0], formula)

    def sheet(self, xml, sheet_id):
        plain = {
            place: unescape(found[2], {"&quot;": '"'})
            for place, _, content in CELL.findall(xml)
            if (found := FORMULA.search(content)) and not found[1].strip()
        }
        shared = _filled_down(plain)

        def cell(found):
            place, attributes, content = found.groups("")
            attributes = attributes.replace(' t="n"', "").rstrip()
            if 't="inlineStr"' in attributes:
                text = content.removeprefix("<is>").removesuffix("</is>")
                attributes = attributes.replace("inlineStr", "s")
                content = f"<v>{self.strings.setdefault(text, len(self.strings))}</v>"
            elif " t=" not in attributes:
                content = re.sub(r"(?<=<v>)[^<]+", lambda n: f"{float(n[0]):.17G}", content)
            if formula := FORMULA.search(content):
                self.chain.append(f'<c r="{place}" i="{sheet_id}"/>')
                kind, text = formula[1], self.linked(formula[2])
                if place in shared:
                    kind = shared[place]
                    text *= "ref=" in kind
                elif place in plain and text != formula[2]:
                    form = next(self.forms)
                    if form != "plain":
                        attributes, kind = f'{attributes} cm="1"', f' t="array" ref="{place}"'
                    if form == "intersected":
                        text = _intersected(text)
                content = content.replace(formula[0], f"<f{kind}>{text}</f>")
            return f'<c r="{place}"{attributes}>{content}</c>'

        return CELL.sub(cell, xml)


def _intersected(formula):
    """The first call, as Excel stores @CALL(...)."""
    start, depth = formula.index("[1]!"), 0
    for mark in re.compile(rf"{TEXT}|[()]").finditer(formula, start):
        depth += {"(": 1, ")": -1}.get(mark[0], 0)
        if not depth:
            break
    return f"{formula[:start]}_xlfn.SINGLE({formula[start : mark.end()]}){formula[mark.end() :]}"


def _filled_down(formulas):
    """The attributes of <f> for the cells that share the formula of the first of their run."""
    runs, run_of = [], {}
    for place, text in formulas.items():
        column, row = coordinate_from_string(place)
        above = f"{column}{row - 1}"
        moved = above in formulas and Translator(f"={formulas[above]}", above)
        if moved and moved.translate_formula(place) == f"={text}":
            run_of[place] = run_of[above]
        else:
            runs.append(run_of.setdefault(place, []))
        run_of[place].append(place)
    return {
        place: ' t="shared"' + f' ref="{run[0]}:{run[-1]}"' * (place == run[0]) + f' si="{number}"'
        for number, run in enumerate(run for run in runs if len(run) > 1)
        for place in run
    }


def _renumbered(parts):
    """The sheets' parts in the opposite order, and named from the workbook's own folder."""
    count = sum(bool(re.fullmatch(r"xl/worksheets/sheet\d+\.xml", name)) for name in parts)

    def renamed(text):
        return re.sub(r"(?<=sheet)\d+(?=\.xml)", lambda n: str(count + 1 - int(n[0])), text)

    links = "xl/_rels/workbook.xml.rels"
    parts[links] = renamed(parts[links]).replace('Target="/xl/', 'Target="')
    return {renamed(name): content for name, content in parts.items()}


def _add(parts, kind, name, xml):
    parts[f"xl/{name}"] = xml
    link = f'<Relationship Id="rId{kind}" Type="{RELATIONS}/{kind}" Target="{name}"/>'
    override = f'<Override PartName="/xl/{name}" ContentType="{TYPES}.spreadsheetml.{kind}+xml"/>'
    for part, item in (("xl/_rels/workbook.xml.rels", link), ("[Content_Types].xml", override)):
        parts[part] = re.sub(r"(?=</(?:Relationships|Types)>)", item, parts[part])


def saved_by_excel(data, functions):
    """Scalar calls take each of Excel's three forms in turn."""
    with zipfile.ZipFile(io.BytesIO(data)) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    parts = {n: c.decode() if n.endswith((".xml", ".rels")) else c for n, c in parts.items()}
    assert "xl/sharedStrings.xml" not in parts
    saving = _Saving(functions)
    for name, xml in parts.items():
        if sheet := re.fullmatch(r"xl/worksheets/sheet(\d+)\.xml", name):
            parts[name] = saving.sheet(xml, sheet[1])
    parts = _renumbered(parts)

    book = re.sub(r"'([A-Z][a-z]+)'!", r"\1!", parts["xl/workbook.xml"])
    link = f'<externalReference xmlns:r="{RELATIONS}" r:id="rIdexternalLink"/>'
    book = book.replace("</sheets>", f"</sheets><externalReferences>{link}</externalReferences>")
    parts["xl/workbook.xml"] = re.sub(r"<calcPr[^>]*/>", '<calcPr calcId="191029"/>', book)

    names = "".join(f'<definedName name="{name}"/>' for name in sorted(saving.called))
    add_in = (
        f'<externalLink {XMLNS}><externalBook r:id="rId1"><sheetNames><sheetName val="Sheet1"/>'
        f"</sheetNames><definedNames>{names}</definedNames></externalBook></externalLink>"
    )
    _add(parts, "externalLink", "externalLinks/externalLink1.xml", add_in)
    parts["xl/externalLinks/_rels/externalLink1.xml.rels"] = (
        f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" Type='
        f'"{RELATIONS}/externalLinkPath" Target="{escape(OUR_ADD_IN)}" TargetMode="External"/>'
        "</Relationships>"
    )
    strings = "".join(f"<si>{text}</si>" for text in saving.strings)
    _add(parts, "sharedStrings", "sharedStrings.xml", f"<sst {XMLNS}>{strings}</sst>")
    chain = "".join(saving.chain)
    _add(parts, "calcChain", "calcChain.xml", f"<calcChain {XMLNS}>{chain}</calcChain>")
    _add(parts, "sheetMetadata", "metadata.xml", SPILL_METADATA)

    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
        for name, content in parts.items():
            target.writestr(name, content)
    return stream.getvalue()
