"""Which change each element of EAC-CPF 2.0 needs, and in which order they are made."""

from collections.abc import Callable

from formats.eac.tree import tag
from formats.eac.version2 import control, description, identity, relations
from formats.eac.version2.elements import FOLDED, FORMER, OLD_ATTRIBUTES, OLD_NAMES
from formats.eac.version2.moves import add, move_attribute, take
from formats.xmlfile import Node

# By the names of 2010, where these differ. What an element holds is changed before the element.
_CHANGES: dict[str, Callable[[Node], None]] = {
    "date fromDate toDate": description.date,
    "reference addressLine": description.link,
    "p": description.paragraph,
    "list": description.list_,
    "place": description.place,
    "chronItem": description.chronicle_item,
    "function legalStatus localControl localDescription mandate occupation": description.entry,
    "languageUsed": control.language_used,
    "languageDeclaration": control.language_declaration,
    "conventionDeclaration localTypeDeclaration": control.declaration,
    "maintenanceEvent": control.event,
    "source": control.source,
    "sources": control.sources,
    "otherRecordId entityId": control.identifier,
    "representation": control.representation,
    "control": control.control,
    "entityType": identity.entity_type,
    "identity": identity.identity,
    "relation": relations.relation,
}


def rewrite(root: Node) -> None:
    for node in root.iter():
        node.tag = OLD_NAMES.get(tag(node), node.tag)
        for name in [name for name in node.attrib if name in OLD_ATTRIBUTES]:
            move_attribute(node, name, node, OLD_ATTRIBUTES[name])
    for names, change in _CHANGES.items():
        for node in list(root.iter(*names.split())):
            change(node)
    for node in list(root.iter()):
        for name in [name.removeprefix(FORMER) for name in node.keys() if name.startswith(FORMER)]:  # noqa: SIM118
            if name in FOLDED:
                add(node, name, take(node, FORMER + name))
            else:
                move_attribute(node, FORMER + name, node, name)
