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

_MOST_DESCRIPTORS_HELD = 60_000
"""Each takes about a kilobyte."""
# A unit is found by its file's own spelling of a name too, until an archivist corrects the name.
_GIVEN_NAME = Case(When(descriptor__edited__contains='"name"', then=None), default="heading__name")


class Link(NamedTuple):
    descriptor_id: int
    thesaurus_id: int
    function_id: int
    given_name: str | None
    note: str


class _Known(NamedTuple):
    """Tuples, since a pass may meet every descriptor and a set takes several times the memory."""

    texts: tuple[str, ...]
    names: tuple[Analysed, ...]
    """Of the `texts`."""
    broader: tuple[int, ...]
    branches: tuple[tuple[str, str], ...]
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
        rows = self._among.filter(unit_id__in=unit_ids).order_by("unit_id", "id")
        for row in rows.values_list("unit_id", *columns):
            links[row[0]].append(Link._make(row[1:]))
        self._meet({link.descriptor_id for of_unit in links.values() for link in of_unit})
        return links

    def names(self, links: list[Link]) -> list[Analysed]:
        names: dict[str, Analysed] = {}
        for link in links:
            known = self._known[link.descriptor_id]
            names.update(zip(known.texts, known.names, strict=True))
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
            own.update(link_tokens.of_link(link.descriptor_id, link.thesaurus_id, link.function_id))
            for id in known.broader:
                broader.update(link_tokens.of_broader(id, link.function_id))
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
        texts: dict[int, dict[str, None]] = defaultdict(dict)
        for batch in batches(new):
            names = Name.objects.filter(descriptor_id__in=batch).order_by("id")
            for id, text in names.values_list("descriptor_id", "text"):
                texts[id][text] = None
        steps = {member: _steps(member, graph[member], thesauri) for member in thesauri}
        for id in new:
            broader = tuple(hierarchy.reached_from(id, graph))
            branches = tuple(step for member in (id, *broader) for step in steps.get(member, ()))
            own = tuple(texts[id])
            self._known[id] = _Known(own, tuple(map(_analysed_name, own)), broader, branches, points.get(id))


def _steps(id: int, broader: set[int], thesauri: dict[int, int]) -> list[tuple[str, str]]:
    """Down to a term from each broader one in its thesaurus, or from the top."""
    return [
        (link_tokens.facet_name(thesauri[id]), link_tokens.of_branch(above, id))
        for above in [other for other in broader if thesauri.get(other) == thesauri[id]] or [0]
    ]


def _analysed_name(text: str) -> Analysed:
    plain, derived = analysed(text)
    return Analysed(plain, f"{derived} {name_token(plain.split())}")
