"""The units' part of the graph, a batch at a time."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise

from django.db.models import prefetch_related_objects

from descriptors.models import Descriptor
from descriptors.reading import creators_of_each
from descriptors.standard import CREATOR
from formats.records import Description
from formats.rico import ties
from formats.rico.graph import Node
from formats.rico.things import Thing
from formats.rico.units import place_nodes, unit_nodes
from holdings import inheritance, tree
from holdings.bulk import batches
from holdings.models import Unit
from ingest.export.rico.scope import MOST_NEIGHBOURS, Scope
from ingest.export.single import handed_down
from ingest.export.units import ids_in_plan_order, unit_record

_LONG = ("descriptor__description", "descriptor__kept")


def all_nodes(scope: Scope) -> Iterator[Node]:
    for batch in batches(_ids_with_previous(scope)):
        previous = dict(batch)
        loaded = scope.units().in_bulk(previous)
        # One may have gone since the plan was read.
        yield from _nodes(scope, [loaded[id] for id in previous if id in loaded], previous, alone=False)


def nodes_around(scope: Scope, unit: Unit) -> Iterator[Node]:
    """With the names of all that it points to: the units above and below it, and its descriptors."""
    yield from _nodes(scope, [unit], {}, alone=True)
    below = tree.in_plan_order(scope.units(), unit.id).only("reference_code", "title", "level")
    children = list(below[:MOST_NEIGHBOURS])
    things, previous = scope.unit_things([unit, *children]), ""
    for child in children:
        yield things[child.id].node()
        yield from place_nodes(things[child.id], things[unit.id], previous)
        previous = things[child.id].iri


def _ids_with_previous(scope: Scope) -> Iterator[tuple[int, str]]:
    """In the order of the archive plan, each with the IRI of the sibling before it."""
    for top_id in tree.in_plan_order(scope.units(), None).values_list("id", flat=True):
        line: list[int] = []
        for depth, id in ids_in_plan_order(top_id, scope.include_hidden):
            yield id, scope.unit_iri(line[depth]) if depth < len(line) else ""
            line[depth:] = [id]


def _nodes(scope: Scope, units: list[Unit], previous: Mapping[int, str], alone: bool) -> Iterator[Node]:
    prefetch_related_objects([unit for unit in units if "primary_locator" in unit.description], "pointers")
    above = tree.ancestors_of(units)
    lines = [[*above[unit.id], unit] for unit in units]
    things = scope.unit_things({unit for line in lines for unit in line})
    named: set[Descriptor] = set()

    @cache
    def inherited(*ancestors: Unit) -> Description:
        return handed_down(ancestors)

    for unit, line, creators in zip(units, lines, creators_of_each(lines), strict=True):
        record = unit_record(unit, [], scope.include_hidden)
        record.publishable = not unit.hidden
        record.dates = record.dates or inheritance.dates_of(line).values
        record.description = inherited(*line[:-1]) | record.description
        yield from unit_nodes(things[unit.id], record, scope.holder, scope.terms)
        yield from _place(line[-2:], things, previous.get(unit.id, ""))
        for creator in creators.values if creators.inherited_from else []:
            named.add(creator)
            yield ties.shortcut(things[unit.id], scope.thing(creator), CREATOR)
    links = scope.links().filter(unit__in=units).select_related("descriptor").defer(*_LONG)
    for link in links:
        named.add(link.descriptor)
        ends = things[link.unit_id], scope.thing(link.descriptor)
        yield from ties.link_nodes(*ends, scope.functions[link.function_id], scope.remarks(link))
    if alone:
        yield from (scope.thing(descriptor).node() for descriptor in sorted(named, key=lambda each: each.id))
        yield from (things[unit.id].node() for unit in lines[0][:-1])
        yield from _place(lines[0][:-1], things, "")


def _place(line: Sequence[Unit], things: Mapping[int, Thing], previous: str) -> Iterator[Node]:
    for parent, unit in pairwise(line):
        yield from place_nodes(things[unit.id], things[parent.id], previous)
