"""The ribbon tab. Its buttons run the macros of vba/XlsizerRibbon.bas."""

from xml.etree.ElementTree import Element, SubElement, tostring

from babel import Locale

from xlsizer.templates.registry import all_templates, workbook_path
from xlsizer.words import languages, say

_NAMESPACE = "http://schemas.microsoft.com/office/2009/07/customui"
_BUTTONS = (
    ("Explain", "Explain this cell", "ErrorChecking", "Why this cell fails, or what it was given."),
    ("Recalculate", "Recalculate", "CalculateNow", "Connect this workbook and calculate afresh."),
    ("About", "About", "Info", "The versions of the add-in, the engine and the catalogues."),
)


def ribbon_xml() -> bytes:
    root = Element("customUI", xmlns=_NAMESPACE)
    tabs = SubElement(SubElement(root, "ribbon"), "tabs")
    tab = SubElement(tabs, "tab", id="xlsizerTab", label="xlsizer")
    group = SubElement(tab, "group", id="xlsizerGroup", label="xlsizer")
    _add_templates(group)
    for name, label, image, tip in _BUTTONS:
        looks = {"label": label, "imageMso": image, "size": "large", "supertip": tip}
        SubElement(group, "button", looks, id=f"xlsizer{name}", onAction=f"XlsizerOn{name}")
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True))


def _add_templates(group: Element) -> None:
    looks = {"label": "New from template", "imageMso": "FileNew", "size": "large"}
    menu = SubElement(group, "menu", looks, id="xlsizerNew")
    for lang in languages():
        name = (Locale.parse(lang).display_name or lang).title()
        submenu = SubElement(menu, "menu", id=f"xlsizerNew_{lang}", label=name)
        for number, template in enumerate(all_templates().values()):
            SubElement(
                submenu,
                "button",
                {"tag": workbook_path(template, lang)},
                id=f"xlsizerNew_{lang}_{number}",
                # A single & would mark a shortcut key.
                label=say(template.title, lang).replace("&", "&&"),
                supertip=say(template.summary, lang),
                onAction="XlsizerOnNew",
            )
