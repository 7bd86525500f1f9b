"""What a unit's links put in its index document."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from django.db.models import Case, QuerySet, When

from descriptors import hierarchy
from descriptors.models import Descriptor, Name
from formats.records import ReferenceKind
from holdings.bulk import batches
from search import link_tokens, place_tokens
from search.analysis import Analysed, analysed, name_token
from search.engines.base import Document
from search.grid import Point, point_at

_MOST_DESCRIPTORS_HELD = 200_000
# A unit is found by its file's own spelling of a name too, until an archivist corrects the name.
_GIVEN_NAME = Case(When(descriptor__edited__contains='"name"', then=None), default="heading__name")


class Link(NamedTuple):
    descriptor_id: int
    thesaurus_id: int
    function_id: int
    given_name: str | None
    note: str


class _Known(NamedTuple):
    names: dict[str, Analysed]
    broader: set[int]
    branches: list[tuple[str, str]]
    """Each a name and a keyword of the group "branches"."""
    point: Point | None


class LinkFields:
    """It remembers the descriptors that it has met."""

    def __init__(self, among: QuerySet) -> None:
        self._among = among
        self._known: dict[int, _Known] = {}

    def links_of(self, unit_ids: Collection[int]) -> dict[int, list[Link]]:
        links = defaultdict(list)
        columns = ("descriptor_id", "descriptor__thesaurus_id", "function_id", _GIVEN_NAME, "note")
        for row in self._among.filter(unit_id__in=unit_ids).values_list("unit_id", *columns):
            links[row[0]].append(Link(*row[1:]))
        self._meet({link.descriptor_id for of_unit in links.values() for link in of_unit})
        return links

    def names(self, links: list[Link]) -> list[Analysed]:
        names: dict[str, Analysed] = {}
        for link in links:
            names |= self._known[link.descriptor_id].names
            if link.given_name and link.given_name not in names:
                names[link.given_name] = _analysed_name(link.given_name)
        return list(names.values())

    def tokens(self, links: list[Link]) -> Document:
        own, broader = set[str](), set[str]()
        linked, branches, places = defaultdict(set), defaultdict(set), defaultdict(set)
        for link in links:
            known = self._known[link.descriptor_id]
            linked[link_tokens.facet_name(link.thesaurus_id)].add(str(link.descriptor_id))
            for name, keyword in known.branches:
                branches[name].add(keyword)
            if known.point:
                for field, token in place_tokens.tokens_of(link.descriptor_id, known.point).items():
                    places[field].add(token)
            for function_id in (None, link.function_id):
                own.add(link_tokens.of_descriptor(link.descriptor_id, function_id))
                own.update(link_tokens.of_thesaurus(id, function_id) for id in (None, link.thesaurus_id))
                broader.update(link_tokens.of_descriptor(id, function_id) for id in known.broader)
        return {
            "links": own,
            "broader_links": broader,
            "linked": linked,
            "branches": branches,
            "thesaurus": {str(link.thesaurus_id) for link in links},
            "function": {str(link.function_id) for link in links},
            **places,
        }

    def _meet(self, ids: set[int]) -> None:
        if len(self._known) > _MOST_DESCRIPTORS_HELD:
            self._known.clear()
        new = {id for id in ids if id not in self._known}
        graph = hierarchy.walk(new, ReferenceKind.BROADER)
        thesauri: dict[int, int] = {}
        for batch in batches(graph):
            terms = Descriptor.objects.filter(id__in=batch, thesaurus__kind__in=link_tokens.BRANCHED_KINDS)
            thesauri.update(terms.values_list("id", "thesaurus_id"))
        points: dict[int, Point | None] = {}
        for batch in batches(new):
            located = Descriptor.objects.filter(id__in=batch, latitude__isnull=False)
            points |= {id: point_at(*at) for id, *at in located.values_list("id", "longitude", "latitude")}
        for id in new:
            broader = hierarchy.reached_from(id, graph)
            branches = [
                (link_tokens.facet_name(thesauri[member]), link_tokens.of_branch(above, member))
                for member in {id, *broader} & thesauri.keys()
                for above in [o for o in graph[member] if thesauri.get(o) == thesauri[member]] or [0]
            ]
            self._known[id] = _Known({}, broader, branches, points.get(id))
        for batch in batches(new):
            for id, text in Name.objects.filter(descriptor_id__in=batch).values_list("descriptor_id", "text"):
                self._known[id].names[text] = _analysed_name(text)


def _analysed_name(text: str) -> Analysed:
    plain, derived = analysed(text)
    return Analysed(plain, {*derived, name_token(plain.split())})
