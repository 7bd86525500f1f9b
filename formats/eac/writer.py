"""A descriptor record as a valid EAC-CPF file, of 2010 or of version 2.0."""

from typing import Any

import msgspec
from msgspec.structs import replace

from formats.eac.datatypes import allows, as_token, as_uri
from formats.eac.draft import Draft
from formats.eac.fields import (
    ENTITY_TYPES,
    FIELDS,
    Field,
    event_content,
    institution,
    key_of,
    write_local_value,
    write_value,
)
from formats.eac.items import EVENT, KEPT_WHOLE, Existence, fingerprint, is_empty, left_over
from formats.eac.local import COORDINATES, FLAGS, RECORD_ID, SOURCE_AGENCY, SOURCE_ID, filler, local_control
from formats.eac.markup import identifier_element, link_element, markup_of, value_markup
from formats.eac.names import write_names
from formats.eac.relations import Link
from formats.eac.spans import write_spans
from formats.eac.tree import element
from formats.records import DescriptorRecord, Kept, NameForm, NameRecord, Value
from formats.roles import ROLES
from formats.stamp import Stamp
from formats.text import composed, one_line
from formats.xmlfile import Node, writable

_ENTITY_WORDS = {kind: word for word, kind in ENTITY_TYPES.items()}


def write(record: DescriptorRecord, stamp: Stamp) -> bytes:
    """The whole record, with what is marked internal: the caller removes what must not be seen."""
    return _write(record, stamp, Draft())


def write_version_2(record: DescriptorRecord, stamp: Stamp) -> bytes:
    """As `write`, in EAC-CPF 2.0."""
    return _write(record, stamp, Draft(as_version_2=True))


def _write(record: DescriptorRecord, stamp: Stamp, draft: Draft) -> bytes:
    if record.kind not in _ENTITY_WORDS:
        raise ValueError(f"EAC-CPF describes persons, families and corporate bodies, not a {record.kind}")
    stamp = Stamp(
        as_token(_line(stamp.record_id)) or "unknown",
        _line(stamp.agency_name),
        _line(stamp.agency_code),
        stamp.day,
    )
    record = _writable_record(record, stamp)
    _add_identity(draft, record, stamp)
    _add_existence(draft, record)
    _add_description(draft, record, stamp)
    _add_relations(draft, record)
    _add_local_entries(draft, record)
    # In the order in which the reader gives them.
    for kept in sorted(draft.left_over + record.kept, key=lambda kept: kept.path):
        _add_kept(draft, kept)
    _add_stamp(draft, record, stamp)
    return draft.finish()


def _line(text: str) -> str:
    return one_line(writable(text))


def _writable_record(record: DescriptorRecord, stamp: Stamp) -> DescriptorRecord:
    """A copy whose texts XML can hold, with exactly one preferred name."""
    record = msgspec.convert(_writable_strings(msgspec.to_builtins(record)), DescriptorRecord)
    record.names = [name for name in record.names if name.text] or [NameRecord(stamp.record_id)]
    for name in record.names:
        if name.form is NameForm.PREFERRED:
            name.form = NameForm.STANDARDISED
    record.names[0].form = NameForm.PREFERRED
    for relation in record.relations:
        if relation.role in ROLES:
            relation.category = ROLES[relation.role].category.value
    return record


def _writable_strings(value: Any) -> Any:
    if isinstance(value, str):
        return composed(writable(value.replace("\r\n", "\n")))
    if isinstance(value, dict):
        return {_line(key): _writable_strings(member) for key, member in value.items()}
    if isinstance(value, list):
        return [_writable_strings(member) for member in value]
    return value


def _add_identity(draft: Draft, record: DescriptorRecord, stamp: Stamp) -> None:
    draft.add("identity", element("entityId", stamp.record_id, attributes={"localType": RECORD_ID}))
    for identifier in record.identifiers:
        if is_empty(identifier) or (identifier.scheme, identifier.value) == (RECORD_ID, stamp.record_id):
            continue
        node = identifier_element(identifier)
        draft.add("identity" if node.tag == "entityId" else "control", node, identifier)
    draft.add("identity", element("entityType", _ENTITY_WORDS[record.kind]))
    nodes, entries = write_names(record.names)
    draft.area("identity").extend(nodes)
    for entry, name in zip(entries, record.names, strict=True):
        draft.stands_for(entry, name)


def _add_existence(draft: Draft, record: DescriptorRecord) -> None:
    if record.dates:
        dates = write_spans(record.dates)
        draft.add("existDates", filler("date") if dates is None else dates)
        draft.stands_for(draft.area("existDates"), Existence(record.dates))


def _add_description(draft: Draft, record: DescriptorRecord, stamp: Stamp) -> None:
    # For a record of the archive's own, <maintenanceAgency> says this already.
    own_name = "" if _is_passed_on(record, stamp) else institution(stamp.agency_name, _isil(stamp))
    # Maintenance notes come last, when their events are there.
    for key, values in sorted(record.description.items(), key=lambda pair: pair[0] == "maintenance_notes"):
        for value in values:
            if not is_empty(value) and (key, value) != ("institution", Value(own_name)):
                _add_value(draft, key, value)


def _add_value(draft: Draft, key: str, value: Value) -> None:
    """Write a value as its source did, else in its field's element, else as a local entry."""
    free = [field for field in FIELDS if field.key == key and _has_room(draft, field)]
    source = value_markup(value)
    if draft.as_version_2 and key == "status":
        # There it is an attribute, which no amendment can speak of.
        free, source = free if replace(value, xml="") == Value(value.text) else [], None
    if source is not None:
        # In 2.0 a wrapper holds entries only, and no running text.
        homes = [f for f in FIELDS if source.tag in (f.name, "" if draft.as_version_2 else f.wrapper)]
        for field in homes:
            if key_of(source, field) == key and _has_room(draft, field):
                return _place(draft, field, source, value)
        for kept in left_over(source, value):
            draft.left_over.append(Kept(kept.path, kept.text, value.internal))
    for field in free:
        if (node := write_value(field, value)) is not None:
            return _place(draft, field, node, value)
    return draft.add(*write_local_value(key, value), value)


def _has_room(draft: Draft, field: Field) -> bool:
    if field.parent == "existDates" and not draft.has("existDates"):
        return False
    return not (field.once and draft.has(field.parent, field.name))


def _place(draft: Draft, field: Field, node: Node, value: Value) -> None:
    if field.parent != "maintenanceEvent":
        return draft.add(field.parent, node, value)
    history = draft.area("maintenanceHistory")
    without_note = (event for event in history if event.find(field.name) is None)
    event = next((event for event in without_note if fingerprint(event) == value.attributes.get(EVENT)), None)
    if event is None:
        event = element("maintenanceEvent", *event_content(filler("eventDateTime")))
        history.append(event)
    event.append(node)
    return draft.stands_for(node, value)


def _add_relations(draft: Draft, record: DescriptorRecord) -> None:
    links: list[Link] = [*record.relations, *record.resources]
    for link in links:
        if not is_empty(link):
            draft.add("relations", link_element(link), link)


def _add_local_entries(draft: Draft, record: DescriptorRecord) -> None:
    for reference in record.references:
        target = reference.target
        subject = f"{reference.kind}/{target.kind}"
        draft.add(
            "control", local_control("reference", target.name, subject, as_uri(target.identifier)), reference
        )
    for name, limit in COORDINATES.items():
        degrees = getattr(record, name)
        if degrees is not None and -limit <= degrees <= limit:
            draft.add("control", local_control(name, repr(degrees)))
        elif degrees is not None:
            record.kept.append(Kept(name, repr(degrees)))
    for flag in FLAGS:
        if not getattr(record, flag):
            draft.add("control", local_control(flag, "false"))


def _add_kept(draft: Draft, kept: Kept) -> None:
    name = kept.path.rpartition("/")[2]
    node = markup_of(kept.text, name) if kept.path in KEPT_WHOLE else None
    if node is None or (name == "alternativeSet" and draft.has("cpfDescription", name)):
        draft.add("control", local_control("kept", kept.text, kept.path), kept)
    else:
        draft.add(KEPT_WHOLE[kept.path], node, kept)


def _isil(stamp: Stamp) -> str:
    return stamp.agency_code if allows("ISIL", stamp.agency_code) else ""


def _is_passed_on(record: DescriptorRecord, stamp: Stamp) -> bool:
    """Whether the record came with an id from elsewhere."""
    own = stamp.record_id, _isil(stamp) or stamp.agency_name
    return bool(record.source_id) and (record.source_id, record.agency) != own


def _add_stamp(draft: Draft, record: DescriptorRecord, stamp: Stamp) -> None:
    draft.add("control", element("recordId", stamp.record_id))
    if _is_passed_on(record, stamp):
        draft.add("control", element("otherRecordId", record.source_id, attributes={"localType": SOURCE_ID}))
        if record.agency:
            draft.add("control", local_control(SOURCE_AGENCY, record.agency))
    if not draft.has("control", "maintenanceStatus"):
        draft.add("control", filler("maintenanceStatus", "new"))
    draft.add(
        "control", element("maintenanceAgency", _agency_code(stamp), element("agencyName", stamp.agency_name))
    )
    day = stamp.day.isoformat()
    export = filler(
        "maintenanceEvent",
        element("eventType", "derived"),
        element("eventDateTime", day, attributes={"standardDateTime": day if allows("time", day) else ""}),
        element("agentType", "machine"),
        element("agent", "Repertorium"),
    )
    draft.add("maintenanceHistory", export)


def _agency_code(stamp: Stamp) -> Node | None:
    if _isil(stamp):
        return element("agencyCode", stamp.agency_code)
    if not stamp.agency_code:
        return None
    node = filler("otherAgencyCode", as_token(stamp.agency_code))
    node.set("localType", "local")
    return node
