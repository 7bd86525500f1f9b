"""Run a query for descriptors."""

from collections.abc import Collection

from descriptors.models import Descriptor
from descriptors.own_fields import public_fields
from descriptors.visibility import public_descriptors, public_thesauri
from formats.dates import Days
from formats.isaar import OWN_PREFIX, is_own
from search.analysis import tokens, words
from search.asked import words_of
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Part, Range, Term, Terms
from search.days import days_of, overlapping
from search.documents.descriptors import AUTHORITY, TOP, identifier_token
from search.engines.base import ALL_VALUES
from search.expressions import Text
from search.hits import FacetValue, Hits, fetch, fetch_ranked, still_public
from search.language import plain
from search.layout import DESCRIPTORS, element_field
from search.matching import Matcher
from search.own_tokens import own_clause, whole_words
from search.queries import ALL_FIELDS, NAMES, DescriptorQuery, Match, Window
from search.readiness import ready_engine

_SORT = "sort_name"


def find_descriptors(query: DescriptorQuery, window: Window = Window()) -> Hits[Descriptor]:  # noqa: B008
    """In alphabetical order. With "contains", those of that very name come first, then whole words."""
    engine, clause = ready_engine(), _clause(query)
    facets = {"thesaurus": ALL_VALUES}
    if query.text and query.match is Match.CONTAINS:
        ranks = _ranks(query)
        result, passed = fetch_ranked(engine, DESCRIPTORS, clause, ranks, _SORT, window, facets), None
    else:
        result, passed = fetch(engine, DESCRIPTORS, clause, _SORT, window, facets)
    counts = dict(result.facets["thesaurus"])
    thesauri = [FacetValue(t.key, t.label, n) for t in public_thesauri() if (n := counts.get(str(t.id)))]
    descriptors, cursor = still_public(public_descriptors().select_related("thesaurus").defer("kept"), result)
    return Hits(result.count, descriptors, window, {"thesaurus": thesauri}, cursor, passed)


def narrower_counts(descriptor_ids: Collection[int]) -> dict[int, int]:
    clauses = [Term("broader", str(id)) for id in descriptor_ids]
    return dict(zip(descriptor_ids, ready_engine().counts(DESCRIPTORS, clauses), strict=True))


def names_containing(text: str, field: str = "names") -> Clause:
    """Each word stands somewhere within a word, or as a whole in another form or spelling."""
    each = [AnyOf([Part(field, word.token), Terms(field, word.whole)]) for word in words_of(Text(text))]
    return AllOf(filters=each) if each else NOTHING


def _clause(query: DescriptorQuery) -> Clause:
    filters, excluded = [_text_clause(query)] if query.text else [], []
    if query.first_day or query.last_day:
        filters.append(overlapping(query.first_day, query.last_day))
    for field, value in (("thesaurus", query.thesaurus_id), ("broader", query.broader)):
        if value is not None:
            filters.append(Term(field, str(value)))
    if query.identifier:
        filters.append(Term("identifiers", identifier_token(query.identifier)))
    if query.top:
        filters.append(Term("marks", TOP))
    if query.authority:
        filters.append(Term("marks", AUTHORITY))
    elif query.authority is not None:
        excluded.append(Term("marks", AUTHORITY))
    return AllOf(filters=filters, excluded=excluded)


def _ranks(query: DescriptorQuery) -> list[Clause]:
    if is_own(query.field):
        return [whole_words(query.field, query.text)]
    if days := _days_asked(query):
        return [AnyOf([Range(end, *days) for end in ("first_day", "last_day")])]
    field = "names" if query.field == ALL_FIELDS else _index_field(query)
    whole = Matcher(field, exact=True)(plain(query.text))
    return [Term("whole_names", tokens(query.text)), whole] if field == "names" else [whole]


def _days_asked(query: DescriptorQuery) -> Days | None:
    return days_of(query.text) if query.field == "dates" else None


def _index_field(query: DescriptorQuery) -> str:
    return {NAMES: "names", ALL_FIELDS: "text"}.get(query.field) or element_field(query.field)


def _text_clause(query: DescriptorQuery) -> Clause:
    """A name begins with the words as they were typed. In other fields, any word may begin so."""
    asked, begins = words(query.text), query.match is Match.BEGINS
    if not asked:
        return NOTHING
    if begins and query.field == NAMES:
        return Part("whole_names", " ".join(asked)[:100], at_start=True)
    if is_own(query.field):
        return _own_field_clause(query.field, query.text, begins)
    if days := _days_asked(query):
        return Range("first_day", *days) if begins else overlapping(*days)
    field = _index_field(query)
    if begins:
        return AllOf(filters=[Part(field, word, at_start=True) for word in asked])
    return names_containing(query.text, field)


def _own_field_clause(key: str, text: str, begins: bool) -> Clause:
    """Several thesauri may have a field of this key, and each its own type for it."""
    fields = list(public_fields().filter(key=key.removeprefix(OWN_PREFIX)))
    of_each_type = {field.type: field.element for field in fields}
    return AnyOf(
        [
            AllOf(
                filters=[
                    Terms("thesaurus", [str(field.thesaurus_id) for field in fields if field.type == type]),
                    own_clause(element, text, begins),
                ]
            )
            for type, element in of_each_type.items()
        ]
    )
