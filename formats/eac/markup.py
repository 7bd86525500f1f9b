"""When an item carries markup, and when the writer may use it.

Markup holds what the fields cannot, but the fields are the truth. They may have been edited since the
import, or emptied by an exporter, and the markup must not bring back what they no longer say.
"""

from formats.eac.fields import FIELDS, read_value, write_local_value, write_value
from formats.eac.grammar import arrange
from formats.eac.items import Found
from formats.eac.local import remove_fillers
from formats.eac.names import read_identifier, write_identifier
from formats.eac.relations import RESOURCE_ROLE, Link, read_link, write_link
from formats.eac.tree import ARCROLE, HREF, ROLE, TITLE, fragment_of
from formats.eac.validity import valid_fragment
from formats.records import IdentifierRecord, Kind, RelationRecord, ResourceRecord, Value
from formats.xmlfile import Node

# The attributes and children that say each field of a relation or resource.
_NAME = [TITLE], ["relationEntry", "objectXMLWrap", "objectBinWrap"]
_ROLE = [ARCROLE, "cpfRelationType", "functionRelationType", "resourceRelationType"], list[str]()
_NOTE = list[str](), ["descriptiveNote"]
_DATES = list[str](), ["date", "dateRange", "dateSet"]
_IDENTIFIER = [HREF], list[str]()
_KIND = [ROLE], list[str]()


def markup_of(xml: str, *names: str) -> Node | None:
    """The element, if it is valid and has one of these names."""
    node = valid_fragment(xml)
    return node if node is not None and node.tag in names else None


def value_markup(value: Value) -> Node | None:
    """The value's own markup, while it still says what the value does."""
    node = valid_fragment(value.xml)
    if node is None:
        return None
    said = read_value(node)
    is_current = (said.text, said.dates) == (value.text, value.dates)
    return node if is_current and said.attributes.get("uri") == value.attributes.get("uri") else None


def identifier_element(identifier: IdentifierRecord) -> Node:
    node = markup_of(identifier.xml, "entityId", "otherRecordId")
    if node is not None:
        said = read_identifier(node)
        if (said.value, said.scheme) == (identifier.value, identifier.scheme):
            return node
    return write_identifier(identifier)


def link_element(link: Link) -> Node:
    """The link's markup with each changed field written anew: a new name does not cost it its place."""
    fresh = write_link(link)
    node = markup_of(link.xml, str(fresh.tag))
    if node is None:
        return fresh
    for attributes, children in _changes(read_link(node), link, has_role=ROLE in node.attrib):
        for name in attributes:
            if (text := fresh.get(name)) is None:
                node.attrib.pop(name, "")
            else:
                node.set(name, text)
        node[:] = [child for child in node if child.tag not in children]
        node.extend([child for child in fresh if child.tag in children])
    return arrange(node)


def _changes(said: Link, link: Link, has_role: bool) -> list[tuple[list[str], list[str]]]:
    parts = [(_NOTE, said.note != link.note), (_DATES, said.dates != link.dates)]
    if isinstance(said, RelationRecord) and isinstance(link, RelationRecord):
        # An xlink:role that names no kind says something else, which the kind must not overwrite.
        is_foreign_role = has_role and said.target.kind is Kind.AGENT
        parts += [
            (_ROLE, (said.role, said.category) != (link.role, link.category)),
            (_NAME, said.target.name != link.target.name),
            (_IDENTIFIER, said.target.identifier != link.target.identifier),
            (_KIND, said.target.kind != link.target.kind and not is_foreign_role),
        ]
    elif isinstance(said, ResourceRecord) and isinstance(link, ResourceRecord):
        parts += [
            (_ROLE, said.function != link.function),
            (_NAME, said.text != link.text),
            (_IDENTIFIER, said.identifier != link.identifier),
        ]
    return [part for part, has_changed in parts if has_changed]


def drop_needless_markup(found: Found) -> None:
    """An item needs no markup that the writer would make from its fields anyway."""
    item, plain = found.item, None
    if not isinstance(item, Value | IdentifierRecord | Link) or not item.xml:
        return
    if isinstance(item, Value):
        plain = _plain_value(found.key, item, found.node)
    elif isinstance(item, IdentifierRecord):
        plain = write_identifier(item)
    elif ARCROLE in found.node.attrib or found.node.get(ROLE) == RESOURCE_ROLE:
        # The writer sets one of these, so most links from other systems need no comparison.
        plain = write_link(item)
    if plain is not None and fragment_of(remove_fillers(plain)) == item.xml:
        item.xml = ""


def _plain_value(key: str, value: Value, node: Node) -> Node | None:
    # A plain event is mostly fillers, and without them its markup is dropped as invalid.
    if node.tag == "maintenanceEvent":
        return None
    field = next((field for field in FIELDS if (field.key, field.name) == (key, node.tag)), None)
    return write_local_value(key, value)[1] if field is None else write_value(field, value)
