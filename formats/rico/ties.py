"""Links and relations. Each is a plain property, and a `rico:Relation` with its role, note and dates."""

from collections.abc import Mapping

from msgspec import Struct

from formats.dates import Span
from formats.records import Mention
from formats.rico import crosswalk
from formats.rico.dates import date_nodes
from formats.rico.graph import Node, as_iri, part_of
from formats.rico.things import Term, Thing

_WITH_OWN_ROLE_PROPERTY = ("CreationRelation", "AuthorshipRelation")


class Remarks(Struct, frozen=True, gc=False):
    note: str
    dates: list[Span]


def link_nodes(unit: Thing, descriptor: Thing, function: Term, remarks: Remarks) -> list[Node]:
    row = crosswalk.of_function(function.key, unit.kind, descriptor.kind)
    source, target = (descriptor, unit) if row.turned else (unit, descriptor)
    relation = _relation(unit.iri, row.relation, source, target, function, remarks)
    return [shortcut(unit, descriptor, function.key), *relation]


def shortcut(unit: Thing, descriptor: Thing, function: str) -> Node:
    row = crosswalk.of_function(function, unit.kind, descriptor.kind)
    return Node(unit.iri).point(row.name, descriptor.iri)


def relation_nodes(
    one: Thing, other: Thing, role: str, category: str, roles: Mapping[str, Term], remarks: Remarks
) -> list[Node]:
    """Where both records state it alike, each in its own direction, both give the same nodes."""
    key = crosswalk.from_source(role)
    source, target = (one, other) if key == role else (other, one)
    if crosswalk.is_mutual(key) and target.iri < source.iri:
        source, target = target, source
    row = crosswalk.of_role(key, category, source.kind, target.kind)
    return [
        Node(source.iri).point(row.name, target.iri),
        Node(target.iri).point(row.inverse, source.iri),
        *_relation(source.iri, row.relation, source, target, roles[key], remarks),
    ]


def outside(teller: Thing, kind: str, mention: Mention) -> tuple[Thing, Node]:
    """Something that a record names and the archive does not describe."""
    iri = part_of(teller.iri, "other", mention.name, mention.identifier)
    thing = Thing(iri, kind, mention.name or mention.identifier)
    node = thing.node().say("identifier", mention.identifier)
    return thing, node.point("isEquivalentTo", as_iri(mention.identifier))


def _relation(home: str, kind: str, source: Thing, target: Thing, role: Term, remarks: Remarks) -> list[Node]:
    dates = [span.label for span in remarks.dates]
    node = Node(part_of(home, "relation", source.iri, target.iri, role.iri, remarks.note, dates), kind)
    node.point("relationHasSource", source.iri).point("relationHasTarget", target.iri)
    node.point("relationHasContext", role.iri).say("note", remarks.note)
    node.point("creationWithRole", role.iri if kind in _WITH_OWN_ROLE_PROPERTY else "")
    return [node, *date_nodes(node, "relationHasDate", remarks.dates), role.node("RoleType")]
