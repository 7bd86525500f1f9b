"""Why a unit is a hit: the passage and the links to show with it."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.safestring import SafeString

from descriptors import hierarchy, reading
from descriptors.models import Link
from formats.records import ReferenceKind
from holdings.models import Unit
from holdings.visibility import public_description
from portal.listing import ListedUnit, listed_units
from search.documents.fields import texts_of
from search.highlight import Highlighter, shortened
from search.layout import UNIT_ELEMENTS
from search.queries import UnitQuery

_MOST_LINKS_SHOWN = 5
_LONGEST_TITLE = 240


@dataclass(frozen=True, slots=True)
class Hit:
    listed: ListedUnit
    title: SafeString
    excerpt: SafeString | str
    links: list[tuple[Link, str]]
    """Each with a variant, if that fits the query better than the preferred name."""


def explained(units: Sequence[Unit], query: UnitQuery, marker: Highlighter) -> list[Hit]:
    links = reading.links_of([unit.id for unit in units])
    reasons = _LinkReasons(query, {link.descriptor_id for found in links.values() for link in found})
    rows = []
    for listed in listed_units(units):
        unit = listed.unit
        description = public_description(unit.description)
        texts = [text for key in UNIT_ELEMENTS for text in texts_of(description.get(key, []))]
        content = next(texts_of(description.get("content", [])), "")
        title = marker.marked(shortened(unit.title, _LONGEST_TITLE))
        if any(end > _LONGEST_TITLE for _, end in marker.places(unit.title)[:1]):
            texts.insert(0, unit.title)
        excerpt = marker.excerpt([*texts, *[link.note for link in links[unit.id]]]) or shortened(content, 160)
        rows.append(Hit(listed, title, excerpt, reasons.among(links[unit.id])))
    return rows


class _LinkReasons:
    def __init__(self, query: UnitQuery, descriptor_ids: set[int]) -> None:
        self._marker = Highlighter(query.text, query.link.name)
        self._asked = {*query.link.descriptors, *query.also_linked}
        if query.link.narrower and query.link.descriptors:
            graph = hierarchy.walk(descriptor_ids, ReferenceKind.BROADER)
            self._asked |= {
                id for id in descriptor_ids if hierarchy.reached_from(id, graph) & {*query.link.descriptors}
            }
        self._variants = reading.other_names(descriptor_ids if query.text or query.link.name else [])

    def among(self, links: list[Link]) -> list[tuple[Link, str]]:
        """A name that shares a mere "von" with the query is left out, if another has that word and more."""
        named = [(link, *self._best_name(link)) for link in links]
        best = {frozenset(found) for _, _, found in named}
        return [
            (link, "" if name == link.descriptor.name else name)
            for link, name, found in sorted(named, key=lambda triple: -len(triple[2]))
            if link.descriptor_id in self._asked or (found and not any(found < other for other in best))
        ][:_MOST_LINKS_SHOWN]

    def _best_name(self, link: Link) -> tuple[str, set[str]]:
        names = [link.descriptor.name, *[name.text for name in self._variants[link.descriptor_id]]]
        return max([(name, self._marker.words_in(name)) for name in names], key=lambda pair: len(pair[1]))
