"""An EAC-CPF file as a descriptor record."""

from collections.abc import Iterator
from typing import BinaryIO

from formats import xmlfile
from formats.eac import amendments, version2
from formats.eac.fields import ENTITY_TYPES
from formats.eac.items import KEPT_WHOLE, Existence, Found, is_empty, left_over, read_items
from formats.eac.local import (
    COORDINATES,
    FLAGS,
    RECORD_ID,
    SOURCE_AGENCY,
    SOURCE_ID,
    entry_of,
)
from formats.eac.markup import drop_needless_markup
from formats.eac.names import drop_needless_name_markup
from formats.eac.tree import NAMESPACE, child, leaves, text_of, undressed
from formats.eac.validity import faults, mend, valid_fragment
from formats.eac.withholding import withhold
from formats.problems import Unreadable, Warn
from formats.records import (
    DescriptorRecord,
    IdentifierRecord,
    Kept,
    Kind,
    NameForm,
    NameRecord,
    ReferenceRecord,
    RelationRecord,
    ResourceRecord,
    Value,
)
from formats.xmlfile import Node

_NAMESPACES = {"eac-cpf": NAMESPACE, "eac": version2.NAMESPACE}


def recognises(root_tag: str) -> bool:
    return root_tag.rpartition("}")[2] in _NAMESPACES


def read(stream: BinaryIO, warn: Warn) -> Iterator[DescriptorRecord]:
    """The one record of a file. Several identities of one entity make one record."""
    root = xmlfile.parse(stream)
    _check_root(root, warn)
    root = undressed(root)
    record = DescriptorRecord(Kind.AGENT, [], line=root.sourceline or 0)
    is_mended = _put_in_order(root, record, warn)
    # Markup can be invalid in our own export too, once the elements that it added are taken out.
    is_doubtful = is_mended or any(node.get("localType") == RECORD_ID for node in root.iter("entityId"))
    found, found_by_id = read_items(root)
    used = _read_identity(root, record)
    used |= _read_own_entries(root, record, found_by_id, warn)
    for entry in found:
        if not is_empty(entry.item):
            if is_doubtful:
                _drop_invalid_markup(entry, record)
            drop_needless_markup(entry)
            _add(entry, record)
            used.update([entry.node] if entry.covers is None else entry.covers)
    _put_preferred_name_first(record)
    drop_needless_name_markup(record.names)
    # Maintenance notes are taken out of their events, so the root does not lead to them.
    for top in [root, *(entry.node for entry in found if entry.node.getparent() is None)]:
        record.kept += [Kept(path, text) for path, text in leaves(top, used)]
    for kept in record.kept:
        # The other end of a relation may be hidden, and this text would outlive the relation's removal.
        kept.internal = kept.internal or "/relations/" in kept.path
    # A file has its own order for these, which an export cannot follow.
    record.kept.sort(key=lambda kept: kept.path)
    yield record


def _check_root(root: Node, warn: Warn) -> None:
    name = xmlfile.local_name(root)
    if name not in _NAMESPACES:
        raise Unreadable(f"the root element is <{name}>, not <eac-cpf> or <eac>", root.sourceline)
    if root.tag not in (name, f"{{{_NAMESPACES[name]}}}{name}"):
        warn(root.sourceline, f"the namespace of <{name}> should be {_NAMESPACES[name]}")


def _put_in_order(root: Node, record: DescriptorRecord, warn: Warn) -> bool:
    """Leave EAC-CPF 2010 with nothing internal in it. Returns whether that took any mending."""
    is_version_2 = root.tag == "eac"
    found_faults = list(version2.faults(root)) if is_version_2 else faults(root)
    for line, cause in sorted(found_faults, key=lambda fault: fault[0] or 0):
        warn(line, cause)
    statuses = [text_of(status) for status in root.iter("maintenanceStatus")]
    statuses += [control.get("maintenanceStatus", "") for control in root.iterchildren("control")]
    if any(status.strip().lower().startswith(("deleted", "cancelled")) for status in statuses):
        record.publishable = False
    root.tag = "eac-cpf"
    withhold(root, record)
    if is_version_2:
        version2.rewrite(root)
    # Only what was taken out of a wrap can have left a valid file invalid.
    needs_mending = bool(is_version_2 or found_faults or record.kept)
    if needs_mending:
        record.kept += mend(root)
    return needs_mending


def _read_identity(root: Node, record: DescriptorRecord) -> set[Node]:
    """Set kind, id and agency. Returns the elements that this accounts for."""
    types = list(root.iter("entityType"))
    word = text_of(types[0]) if types else ""
    if word not in ENTITY_TYPES:
        cause = f'<entityType> is "{word}"' if types else "there is no <entityType> in <identity>"
        line = types[0].sourceline if types else root.sourceline
        raise Unreadable(f"{cause}: it must be person, family or corporateBody", line)
    record.kind = ENTITY_TYPES[word]
    used = [node for node in types if text_of(node) == word]
    record_id = next(root.iter("recordId"), None)
    origin = next((node for node in root.iter("otherRecordId") if node.get("localType") == SOURCE_ID), None)
    if origin is None:
        record.source_id = text_of(record_id)
        agency = (text_of(next(root.iter(name), None)) for name in ("agencyCode", "agencyName"))
        record.agency = next(filter(None, agency), "")
    else:
        record.source_id = text_of(origin)
    if record_id is not None:
        used.append(record_id)
    # Their attributes are still to be kept.
    for node in used:
        node.text = None
    return set() if origin is None else {origin}


def _read_own_entries(root: Node, record: DescriptorRecord, by_id: dict[str, Found], warn: Warn) -> set[Node]:
    """Apply the local entries that speak of the whole record or amend an item, and return them."""
    used = set()
    for node in root.iter("localControl"):
        entry, _ = entry_of(node)
        term = child(node, "term")
        try:
            if entry == amendments.ENTRY:
                # One that no longer fits repeats an item that may be internal, so it is not kept.
                used.add(node)
                amendments.amend("" if term is None else term.text or "", by_id)
            elif entry == SOURCE_AGENCY:
                record.agency = text_of(term)
            elif entry in FLAGS:
                setattr(record, entry, text_of(term) == "true")
            elif entry in COORDINATES:
                setattr(record, entry, _degrees(text_of(term), COORDINATES[entry]))
            else:
                continue
            used.add(node)
        except ValueError as error:
            warn(node.sourceline, f"the {entry} in <localControl> is not used: {error}")
    return used


def _degrees(text: str, limit: int) -> float:
    degrees = float(text)
    if not -limit <= degrees <= limit:
        raise ValueError(f"{text} is not between -{limit} and {limit}")
    return degrees


def _drop_invalid_markup(entry: Found, record: DescriptorRecord) -> None:
    """The writer makes such an element anew from the item's fields, so the rest must be kept."""
    item = entry.item
    if isinstance(item, Kept):
        if item.path in KEPT_WHOLE and not entry_of(entry.node)[0] and valid_fragment(item.text) is None:
            entry.covers = []
    elif not isinstance(item, Existence | ReferenceRecord) and item.xml and valid_fragment(item.xml) is None:
        item.xml = ""
        internal = isinstance(item, Value) and item.internal
        for node in entry.covers or [entry.node]:
            record.kept += [Kept(kept.path, kept.text, internal) for kept in left_over(node, item)]


def _add(entry: Found, record: DescriptorRecord) -> None:
    match item := entry.item:
        case Value():
            record.description.setdefault(entry.key, []).append(item)
        case NameRecord():
            record.names.append(item)
        case RelationRecord():
            record.relations.append(item)
        case ResourceRecord():
            record.resources.append(item)
        case IdentifierRecord() if (item.scheme, item.value) != (RECORD_ID, record.source_id):
            record.identifiers.append(item)
        case ReferenceRecord():
            record.references.append(item)
        case Existence():
            record.dates += item.dates
        case Kept() if entry.covers is None:
            record.kept.append(item)


def _put_preferred_name_first(record: DescriptorRecord) -> None:
    if not record.names:
        raise Unreadable("the record has no name: <identity> needs a <nameEntry> with a <part>", record.line)
    record.names.sort(key=lambda name: name.form is not NameForm.PREFERRED)
    record.names[0].form = NameForm.PREFERRED
