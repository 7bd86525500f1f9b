"""The descriptors' part of the graph, a batch at a time."""

from collections.abc import Iterable, Iterator

from django.db.models import Q, QuerySet, prefetch_related_objects
from django.utils import translation

from descriptors import hierarchy
from descriptors.identifiers import registry, tail
from descriptors.models import Descriptor, Identifier, Relation
from descriptors.own_fields import elements_of, shown_description
from formats.records import (
    DescriptorRecord,
    IdentifierRecord,
    Kind,
    Mention,
    NameForm,
    NameRecord,
    ReferenceKind,
    is_former,
)
from formats.rico import ties
from formats.rico.descriptors import authority_iri, broader_nodes, descriptor_nodes, see_also_node
from formats.rico.graph import Node
from formats.rico.things import CLASSES, RECORD_RESOURCE, Thing
from holdings.bulk import batches
from ingest.export.rico.scope import MOST_NEIGHBOURS, Scope

_LONG = ("description", "kept")


def all_nodes(scope: Scope) -> Iterator[Node]:
    last = 0
    while batch := list(scope.descriptors().filter(id__gt=last).order_by("id")[:500]):
        yield from _nodes(scope, batch, set())
        yield from _relations(scope, scope.relations().filter(descriptor__in=batch), set())
        last = batch[-1].id


def nodes_around(scope: Scope, descriptor: Descriptor) -> Iterator[Node]:
    """With what other records say of it, and the names of all that it is tied to."""
    thing, named = scope.thing(descriptor), set[Thing]()
    yield from _nodes(scope, [descriptor], named)
    relations = scope.relations().filter(Q(descriptor=descriptor) | Q(target=descriptor))
    yield from _relations(scope, relations, named)
    below = hierarchy.neighbours([descriptor.id], ReferenceKind.NARROWER).get(descriptor.id, ())
    for narrower in _things(scope, sorted(below)[:MOST_NEIGHBOURS]).values():
        named.add(narrower)
        yield from broader_nodes(narrower, thing)
    linked = scope.links().filter(descriptor=descriptor).select_related("unit")
    links = list(linked.defer(*[f"unit__{column}" for column in _LONG])[:MOST_NEIGHBOURS])
    units = scope.unit_things({link.unit for link in links})
    for link in links:
        function = scope.functions[link.function_id]
        yield from ties.link_nodes(units[link.unit_id], thing, function, scope.remarks(link))
    others = (named | set(units.values())) - {thing}
    yield from (other.node() for other in sorted(others, key=lambda other: other.iri))


def _nodes(scope: Scope, descriptors: list[Descriptor], named: set[Thing]) -> Iterator[Node]:
    """Adds to `named` the other descriptors that it points to."""
    prefetch_related_objects(descriptors, "thesaurus__own_fields", "names", "identifiers")
    things = {descriptor.id: scope.thing(descriptor) for descriptor in descriptors}
    with translation.override("en"):  # A graph is the same for every reader.
        elements = {each: elements_of(each) for each in {descriptor.thesaurus for descriptor in descriptors}}
    for descriptor in descriptors:
        same = [iri for other in descriptor.identifiers.all() if (iri := _authority_iri(other))]
        yield from descriptor_nodes(
            things[descriptor.id],
            _record(scope, descriptor),
            scope.thesaurus(descriptor.thesaurus),
            elements[descriptor.thesaurus],
            same,
        )
    for kind in (ReferenceKind.BROADER, ReferenceKind.SEE_ALSO):
        graph = hierarchy.neighbours(things, kind, public=not scope.include_hidden)
        others = _things(scope, {id for ids in graph.values() for id in ids})
        named.update(others.values())
        for id, other in sorted((id, other) for id, ids in graph.items() for other in ids if other in others):
            if kind is ReferenceKind.BROADER:
                yield from broader_nodes(things[id], others[other])
            else:
                yield see_also_node(things[id], others[other])
    for resource in scope.untied_resources(things):
        teller, mention = (
            things[resource.descriptor_id],
            Mention(Kind.ANY, resource.text, resource.identifier),
        )
        records, node = ties.outside(teller, RECORD_RESOURCE, mention)
        yield node
        yield from ties.link_nodes(
            records, teller, scope.functions[resource.function_id], scope.remarks(resource)
        )


def _record(scope: Scope, descriptor: Descriptor) -> DescriptorRecord:
    return DescriptorRecord(
        Kind(descriptor.kind),
        [NameRecord(name.text, NameForm(name.form), name.language) for name in descriptor.names.all()],
        identifiers=[IdentifierRecord(other.value, other.scheme) for other in descriptor.identifiers.all()],
        dates=scope.spans(descriptor.dates),
        description=descriptor.description if scope.include_hidden else shown_description(descriptor),
        latitude=descriptor.latitude,
        longitude=descriptor.longitude,
        publishable=descriptor.public,
    )


def _authority_iri(identifier: Identifier) -> str:
    if is_former(identifier.scheme):
        return ""
    return authority_iri(registry(identifier.value, identifier.scheme), tail(identifier.value))


def _things(scope: Scope, ids: Iterable[int]) -> dict[int, Thing]:
    descriptors = scope.descriptors().only("kind", "name").order_by("id")
    return {each.id: scope.thing(each) for some in batches(ids) for each in descriptors.filter(id__in=some)}


def _relations(scope: Scope, relations: QuerySet[Relation], named: set[Thing]) -> Iterator[Node]:
    long = [f"{side}__{column}" for side in ("descriptor", "target") for column in _LONG]
    for relation in relations.select_related("descriptor", "target", "heading", "role").defer("xml", *long):
        one = scope.thing(relation.descriptor)
        if relation.target:
            other = scope.thing(relation.target)
            named.update((one, other))
        else:
            kind = Kind(relation.heading.kind) if relation.heading else Kind.ANY
            mention = Mention(kind, relation.target_name, relation.target_identifier)
            other, node = ties.outside(one, CLASSES[kind], mention)
            yield node
        role = relation.role
        yield from ties.relation_nodes(
            one, other, role.key, role.category, scope.roles, scope.remarks(relation)
        )
