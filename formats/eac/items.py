"""The items of a record, each with the element that it is read from."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from zlib import crc32

from msgspec import Struct

from formats.dates import Span
from formats.eac.fields import FIELD_AT, Field, institution, key_of, read_value
from formats.eac.grammar import RULES
from formats.eac.local import ID_PREFIX, SOURCE_ID, entry_of, remove_fillers
from formats.eac.names import read_identifier, read_names
from formats.eac.relations import read_link
from formats.eac.spans import date_elements, spans_of
from formats.eac.tree import ID, attribute, child, element, fragment_of, identified, leaves, tag, text_of
from formats.records import (
    IdentifierRecord,
    Kept,
    Kind,
    Mention,
    NameRecord,
    ReferenceKind,
    ReferenceRecord,
    RelationRecord,
    ResourceRecord,
    Value,
)
from formats.text import one_line
from formats.xmlfile import Node

KEPT_WHOLE = {
    "control/localControl": "control",
    "control/localTypeDeclaration": "control",
    "cpfDescription/alternativeSet": "cpfDescription",
}
"""Elements of the standard that have no field, with their parents. They are kept as markup."""

EVENT = "event"
"""The attribute of a maintenance note that holds the fingerprint of its event."""


class Existence(Struct, omit_defaults=True):
    dates: list[Span] = []


Item = (
    Existence
    | IdentifierRecord
    | Kept
    | NameRecord
    | ReferenceRecord
    | RelationRecord
    | ResourceRecord
    | Value
)


@dataclass(slots=True)
class Found:
    node: Node
    item: Item
    key: str = ""
    """For a value, its element of the description."""
    covers: list[Node] | None = None
    """The elements that the item accounts for, where that is not just `node`."""


def fingerprint(node: Node) -> str:
    """Equal for elements that say the same, wherever they stand and however they are indented."""
    said = sorted(value for _, value in leaves(node))
    return f"{crc32(' '.join(said).encode()):08x}"


def read_items(root: Node) -> tuple[list[Found], dict[str, Found]]:
    """The items of a document, and by xml:id those that have one. Takes out what our export added."""
    ids = {node: node.get(ID, "").strip() for node in identified(root)}
    if ids:
        remove_fillers(root)
    for node, element_id in ids.items():
        if element_id.startswith(ID_PREFIX):
            del node.attrib[ID]
    found = list(_find_items(root))
    return found, {ids[entry.node]: entry for entry in found if entry.node in ids}


def _find_items(root: Node) -> Iterator[Found]:
    for control in root.iterchildren("control"):
        yield from _control(control)
    identities = list(root.iter("identity"))
    yield from _names(identities)
    for identity in identities:
        yield from map(_identifier, identity.iterchildren("entityId"))
        yield from _values(identity)
    for description in root.iter("description"):
        for existence in description.iterchildren("existDates"):
            yield _existence(existence)
            yield from _values(existence)
        yield from _values(description)
    for node in root.iter("cpfRelation", "functionRelation", "resourceRelation"):
        link = read_link(node)
        link.xml = fragment_of(node)
        yield Found(node, link)
    for node in root.iter("alternativeSet"):
        yield Found(node, Kept("cpfDescription/alternativeSet", fragment_of(node)))


def _control(control: Node) -> Iterator[Found]:
    is_passed_on = False
    for node in control.iterchildren("otherRecordId"):
        if node.get("localType") == SOURCE_ID:
            is_passed_on = True
        else:
            yield _identifier(node)
    yield from _values(control)
    for node in control.iterchildren("localControl", "localTypeDeclaration"):
        if item := _local_item(node):
            yield Found(node, item)
    for agency in control.iterchildren("maintenanceAgency"):
        nodes = [child(agency, "agencyName"), child(agency, "agencyCode")]
        value = Value(institution(*map(text_of, nodes)))
        if is_passed_on:
            # It names the archive that exported another's record. The record's own are local entries.
            agency.clear()
            continue
        # Elements with attributes are left over, and so those attributes are kept.
        yield Found(agency, value, "institution", [n for n in nodes if n is not None and not n.keys()])
    for event in list(control.iter("maintenanceEvent")):
        yield from _event(event)
    for sources in control.iterchildren("sources"):
        yield from _values(sources)


def _identifier(node: Node) -> Found:
    identifier = read_identifier(node)
    identifier.xml = fragment_of(node)
    return Found(node, identifier)


def _local_item(node: Node) -> Kept | ReferenceRecord | None:
    entry, subject = entry_of(node)
    term = child(node, "term")
    if entry == "kept":
        return Kept(subject, "" if term is None else term.text or "")
    reference, _, kind = subject.partition("/")
    if entry == "reference" and term is not None and reference in list(ReferenceKind) and kind in list(Kind):
        target = Mention(Kind(kind), text_of(term), attribute(term, "vocabularySource"))
        return ReferenceRecord(ReferenceKind(reference), target)
    if entry or (node.tag == "localControl" and key_of(node, FIELD_AT["control", "localControl"])):
        return None
    return Kept(f"control/{tag(node)}", fragment_of(node))


def _event(event: Node) -> Iterator[Found]:
    notes = event.findall("eventDescription")
    for note in notes:
        event.remove(note)
    yield _value(event, "maintenance")
    for note in notes:
        value = Value(text_of(note), xml=fragment_of(note))
        if len(event):
            value.attributes = {EVENT: fingerprint(event)}
        yield Found(note, value, "maintenance_notes")


def _names(identities: list[Node]) -> Iterator[Found]:
    names = read_names(identities)
    shared: dict[Node | None, list[Node]] = {}
    for group in (entry.getparent() for entry, _ in names):
        if group is not None and group.tag == "nameEntryParallel" and group not in shared:
            shared[group] = list(group.iterchildren("useDates", "authorizedForm", "alternativeForm"))
            # Each name's markup has the group's attributes now, so they must not be left over as well.
            group.attrib.clear()
    for entry, name in names:
        yield Found(entry, name, covers=[entry, *shared.get(entry.getparent(), [])])


def _existence(node: Node) -> Found:
    spans = {date: spans_of(date) for date in date_elements(node)}
    dates = [span for found in spans.values() for span in found]
    regular = [date for date, found in spans.items() if found and len(date) == len({*map(tag, date)})]
    return Found(node, Existence(dates), covers=regular)


def _values(parent: Node) -> Iterator[Found]:
    for node in parent:
        field = FIELD_AT.get((tag(parent), tag(node)))
        if field is None:
            continue
        if node.tag == field.wrapper and child(node, field.name, "descriptiveNote") is not None:
            yield from _wrapped(node, field)
        elif (key := key_of(node, field)) is not None:
            yield _value(node, key)


def _wrapped(wrapper: Node, field: Field) -> Iterator[Found]:
    for node in wrapper:
        if node.tag == field.name:
            yield _value(node, key_of(node, field) or field.key)
        elif "p" in RULES[field.wrapper].ranks:
            # A note on all the entries is written back as a wrapper of its own, with no entries.
            content = list(node) if node.tag == "descriptiveNote" else [node]
            attributes = {"localType": wrapper.get("localType", "")}
            if node.tag == "descriptiveNote":
                attributes |= node.attrib
            alone = element(field.wrapper, *map(deepcopy, content), attributes=attributes)
            yield Found(node, _value(alone, field.key).item, field.key)


def _value(node: Node, key: str) -> Found:
    value = read_value(node)
    if len(node) or node.keys():
        value.xml = fragment_of(node)
    return Found(node, value, key)


def is_empty(item: Item) -> bool:
    match item:
        case Value():
            return not (item.text or item.dates or item.parts or item.attributes.keys() - {EVENT})
        case RelationRecord():
            return not (item.target.name or item.target.identifier)
        case ResourceRecord():
            return not (item.text or item.identifier or item.note)
        case IdentifierRecord():
            return not item.value
    return False


def left_over(node: Node, item: Item) -> list[Kept]:
    """What an element says and the item does not, for when its markup cannot be used."""
    said = set(map(one_line, _strings(item)))
    text = "\n".join(said)
    return [
        Kept(path, value)
        for path, value in leaves(node)
        if value not in said and ("/@" in path or value not in text)
    ]


def _strings(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Struct):
        yield from _strings([getattr(value, name) for name in value.__struct_fields__ if name != "xml"])
    elif isinstance(value, list | dict):
        for member in value.values() if isinstance(value, dict) else value:
            yield from _strings(member)
