"""A valid EAC-CPF 2010 document, rewritten as 2.0: the inverse of `version2`, with the same tables of names.

What 2.0 has no place for becomes an attribute in the namespace of 2010 or of XLink. The schema allows
those everywhere, other programs pass over them, and `version2` puts them back.
"""

from collections.abc import Callable

from formats.eac.tree import ID, LINK_TYPE, tag
from formats.eac.upgrade import control, description, identity, relations
from formats.eac.version2.elements import FORMER, NEW_ATTRIBUTES, NEW_NAMES, OWN_ATTRIBUTES
from formats.xmlfile import Node

# What an element holds is changed before the element.
_CHANGES: dict[str, Callable[[Node], None]] = {
    "citation": description.citation,
    "descriptiveNote": description.note,
    "dateRange": description.date_range,
    "outline": description.outline,
    "chronItem": description.chronicle_item,
    "biogHist generalContext structureOrGenealogy": description.running_text,
    "function legalStatus localDescription mandate occupation": description.entry,
    "place": description.place,
    "description": description.area,
    "languageDeclaration": control.language_declaration,
    "conventionDeclaration localTypeDeclaration": control.declaration,
    "localControl": control.local_control,
    "maintenanceEvent": control.event,
    "source": control.source,
    "setComponent": control.wraps,
    "control": control.control,
    "identity": identity.identity,
    "cpfRelation resourceRelation functionRelation": relations.relation,
}


def upgrade(root: Node) -> None:
    """The ids stay `xml:id` until `rename_ids`, since the writer has yet to settle them."""
    for names, change in _CHANGES.items():
        for node in list(root.iter(*names.split())):
            change(node)
    for node in root.iter():
        node.tag = NEW_NAMES.get(tag(node), node.tag)
        node.attrib.pop(LINK_TYPE, "")
        attributes = {_attribute_name(tag(node), name): value for name, value in node.items()}
        node.attrib.clear()
        node.attrib.update(dict(sorted(attributes.items())))


def rename_ids(root: Node) -> None:
    for node in root.iter():
        if element_id := node.attrib.pop(ID, "").strip():
            node.set(NEW_ATTRIBUTES[ID], element_id)


def _attribute_name(element: str, name: str) -> str:
    if name == ID or (name == "scriptCode" and element in OWN_ATTRIBUTES[name]):
        return name
    new = NEW_ATTRIBUTES.get(name, name)
    if new not in OWN_ATTRIBUTES or element in OWN_ATTRIBUTES[new]:
        return new
    return name if name.startswith("{") else FORMER + name
