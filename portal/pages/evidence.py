"""Why a unit is a hit: the passage and the links to show with it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext, gettext_lazy

from descriptors import hierarchy, reading
from descriptors.models import Link
from descriptors.standard import CREATOR
from formats.dates import Span, iso_days
from formats.records import Kind, ReferenceKind
from holdings.models import Unit
from holdings.visibility import public_description
from portal.listing import ListedUnit, listed_units
from portal.viewing.viewer import thumbnails_of
from search.analysis import words
from search.documents.fields import texts_of
from search.expressions import DESCRIPTOR, And, Field, In, wanted
from search.grid import point_at
from search.highlight import Highlighter, shortened
from search.language import parse
from search.layout import UNIT_FIELDS
from search.queries import UnitQuery
from search.unit_clauses import expressions_of

_MOST_LINKS_SHOWN = 5
_MOST_EXCERPTS = 3
_LONGEST_TITLE = 240
_LONGEST_CRUMB = 60
_LINKED = {
    Kind.PERSON: gettext_lazy("Linked person"),
    Kind.FAMILY: gettext_lazy("Linked family"),
    Kind.CORPORATE_BODY: gettext_lazy("Linked corporate body"),
    Kind.PLACE: gettext_lazy("Linked place"),
    Kind.SUBJECT: gettext_lazy("Linked subject"),
    Kind.ACTIVITY: gettext_lazy("Linked activity"),
}


class Reason(NamedTuple):
    lead: str
    link: Link
    name: SafeString
    variant: SafeString | str
    """If that fits the query better than the preferred name."""
    found: set[str]
    is_whole: bool
    """The query has every word of that name."""


@dataclass(frozen=True, slots=True)
class Hit:
    listed: ListedUnit
    title: SafeString
    excerpt: SafeString | str
    """From the content, or from the rest of a long title."""
    links: list[Reason]
    labelled: Sequence[tuple[str, SafeString | str]] = ()
    """Passages from other elements."""
    path: Sequence[tuple[Unit, SafeString]] = ()
    dates: SafeString | str = ""
    thumbnail: str = ""
    summary: SafeString | str = ""
    """How the content begins, if there is no passage to show."""


class Markers:
    """A word that is asked for in one field is marked in that field only."""

    def __init__(self, query: UnitQuery) -> None:
        named = In(Field(DESCRIPTOR), parse(query.link.name))
        self._asked, self._exact = list(wanted(And((*expressions_of(query), named)))), query.exact
        self.of = cache(self._of)

    def _of(self, *keys: str) -> Highlighter:
        """For these fields, where "" is the full text."""
        texts = [text for field, text in self._asked if (field.key if field else "") in keys]
        return Highlighter(*texts, exact=self._exact)


def explained(units: Sequence[Unit], query: UnitQuery, marker: Highlighter | None = None) -> list[Hit]:
    """`marker` takes the place of the query's words in the path and the dates."""
    links, markers = reading.links_of([unit.id for unit in units]), Markers(query)
    linked = {link.descriptor_id for found in links.values() for link in found}
    reasons = _LinkReasons(query, markers.of("", DESCRIPTOR, CREATOR), linked)
    rows, thumbnails = [], thumbnails_of(units)
    for listed in listed_units(units):
        unit, anywhere = listed.unit, marker or markers.of("")
        title = shortened(unit.title, _LONGEST_TITLE)
        excerpts, seen = _excerpts(unit, title, links[unit.id], markers)
        of_links = reasons.among(links[unit.id])
        seen |= {token for r in of_links for token in r.found}
        path = [(above, _crumb(above, anywhere, seen, query.exact)) for above in listed.ancestors]
        dates = _dates(listed.dates.values, anywhere, query.exact)
        excerpt = format_html_join(" ", "{}", [[text] for label, text in excerpts if not label])
        labelled = [(label, text) for label, text in excerpts if label]
        marked = markers.of("", "title").marked(title)
        thumbnail, summary = thumbnails.get(unit.id, ""), "" if excerpts else _summary(unit, markers)
        rows.append(Hit(listed, marked, excerpt, of_links, labelled, path, dates, thumbnail, summary))
    return rows


def _excerpts(
    unit: Unit, title: str, links: list[Link], markers: Markers
) -> tuple[list[tuple[str, SafeString | str]], set[str]]:
    """A passage for each word that the title does not show. With the words that are shown in the end."""
    description = public_description(unit.description)
    passages = [("", markers.of("", "title"), unit.title)] * (title != unit.title)
    for key, element in UNIT_FIELDS.items():
        marker = markers.of("", key) if element.searched else markers.of(key)
        label = "" if key == "content" else gettext(element.label)
        passages += [(label, marker, text) for text in texts_of(description.get(key, []))]
    passages += [(link.descriptor.label, markers.of(""), link.note) for link in links if link.note]

    excerpts: list[tuple[str, SafeString | str]] = []
    seen = markers.of("", "title").words_in(title)
    for label, marker, text in passages:
        if len(excerpts) >= _MOST_EXCERPTS:
            break
        for passage in marker.passages(text, seen, _MOST_EXCERPTS - len(excerpts)):
            # Those without a label are shown in a row, where one ellipsis will do.
            before = [other for its_label, other in excerpts if not its_label]
            follows_gap = not label and before and before[-1].endswith("…")
            excerpts.append((label, marker.marked(passage.removeprefix("… ") if follows_gap else passage)))
            seen |= marker.words_in(passage)
    return excerpts, seen


def _summary(unit: Unit, markers: Markers) -> SafeString:
    content = next(texts_of(public_description(unit.description).get("content", [])), "")
    return markers.of("", "content").marked(shortened(content, 160))


def _crumb(above: Unit, marker: Highlighter, seen: set[str], exact: bool) -> SafeString:
    """A long title is cut around the word that made the hit."""
    title = above.title or str(above)
    if exact:
        return escape(shortened(title, _LONGEST_CRUMB))
    return marker.marked(marker.passage(title, seen, _LONGEST_CRUMB) or shortened(title, _LONGEST_CRUMB))


def _dates(spans: list[Span], marker: Highlighter, exact: bool) -> SafeString:
    """Dates that hold a year of the query are marked as a whole, if they do not spell it."""
    years = [] if exact else [days for word in marker.words if (days := iso_days(word.year))]
    labels = {}
    for span in spans:
        holds = span.days and any(span.days[0] <= last and first <= span.days[1] for first, last in years)
        whole = holds and not marker.places(span.label)
        labels[span.label] = (
            format_html("<mark>{}</mark>", span.label) if whole else marker.marked(span.label)
        )
    return format_html_join("; ", "{}", [[label] for label in labels.values()])


class _LinkReasons:
    def __init__(self, query: UnitQuery, marker: Highlighter, descriptor_ids: set[int]) -> None:
        self._marker, self._boxes = marker, query.boxes
        branches = {*query.branches, *(query.link.descriptors if query.link.narrower else ())}
        self._asked = {*query.link.descriptors, *query.also_linked, *branches}
        if branches:
            graph = hierarchy.walk(descriptor_ids, ReferenceKind.BROADER)
            self._asked |= {id for id in descriptor_ids if hierarchy.reached_from(id, graph) & branches}
        self._variants = reading.other_names(descriptor_ids if marker.words else [])

    def among(self, links: list[Link]) -> list[Reason]:
        """A name that shares a mere "von" with the query is left out, if another has that word and more."""
        named = [(link, *self._best_name(link)) for link in links]
        best = {frozenset(found) for _, _, found in named}
        return [
            Reason(
                str(_LINKED[Kind(link.descriptor.kind)]),
                link,
                self._marker.marked(link.descriptor.label),
                "" if name == link.descriptor.label else self._marker.marked(name),
                found,
                len(self._marker.places(name)) >= len(words(name)) > 0,
            )
            for link, name, found in sorted(named, key=lambda triple: -len(triple[2]))
            if self._is_asked_for(link) or (found and not any(found < other for other in best))
        ][:_MOST_LINKS_SHOWN]

    def _is_asked_for(self, link: Link) -> bool:
        point = point_at(link.descriptor.longitude, link.descriptor.latitude)
        return link.descriptor_id in self._asked or any(point and box.holds(point) for box in self._boxes)

    def _best_name(self, link: Link) -> tuple[str, set[str]]:
        others = [name.text for name in self._variants[link.descriptor_id]]
        names = [link.descriptor.label, link.descriptor.name, *others]
        return max([(name, self._marker.words_in(name)) for name in names], key=lambda pair: len(pair[1]))
