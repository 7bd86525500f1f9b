"""PREMIS lets either of two entities state their link. Here each comes to stand where it is looked for."""

from collections import defaultdict

from formats.premis.pointers import key_of
from formats.premis.records import Document, EventRecord, ObjectRecord, Relationship, RightsRecord
from formats.text import word_key

_OPPOSITES = {"has source": "is source of", "has part": "is part of", "includes": "is included in"}
_OPPOSITES |= {other: one for one, other in _OPPOSITES.items()} | {"is derived of": "is source of"}


def complete_links(document: Document) -> None:
    """Events and rights then name their objects, and parts and derivations stand with both objects."""
    statements = defaultdict(list)
    for statement in document.statements:
        if isinstance(statement, EventRecord | RightsRecord):
            for name in statement.names:
                statements[type(statement), key_of(name)].append(statement)
    for record in document.objects:
        events = record.events + [event for related in record.relationships for event in related.events]
        for kind, names in ((EventRecord, events), (RightsRecord, record.rights)):
            for statement in (found for name in names for found in statements.get((kind, key_of(name)), [])):
                statement.objects += record.names[:1]
    identified = [record.names[0] for record in document.objects if record.identifiers]
    for statement in document.statements:
        if isinstance(statement, EventRecord | RightsRecord):
            statement.objects = list(dict.fromkeys(statement.objects)) or identified * (len(identified) == 1)
    _mirror(document.objects)


def _mirror(objects: list[ObjectRecord]) -> None:
    named = {key_of(name): record for record in objects for name in record.names}
    stated = [
        (record, related, target)
        for record in objects
        for related in record.relationships
        for name in related.objects
        if (target := named.get(key_of(name)))
    ]
    known = {(id(record), word_key(related.subtype), id(target)) for record, related, target in stated}
    for record, related, target in stated:
        opposite = _OPPOSITES.get(word_key(related.subtype))
        if opposite and record.names and (id(target), opposite, id(record)) not in known:
            target.relationships.append(Relationship(related.type, opposite, record.names[:1]))
