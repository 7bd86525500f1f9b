"""A query for units as a clause."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from django.utils import timezone

from descriptors.models import Function
from descriptors.standard import CREATOR
from formats.isad import OTHER_LEVEL
from formats.valuelists import code_word, level_of
from search import link_tokens, ranking
from search.analysis import code_keys, code_tokens
from search.asked import Word, words_of
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Fixed, Phrase, Range, Term, Terms
from search.days import days_of, overlapping
from search.expressions import DESCRIPTOR, And, Expression, Field, In, Not, Or, Text, wanted
from search.field_names import field_named
from search.language import parse, plain
from search.layout import UNIT_FIELDS, element_field
from search.link_clauses import LinkClauses
from search.matching import Matcher
from search.queries import Access, LinkQuery, UnitQuery, each
from search.readiness import ready_engine

# Above any sum of word scores: a pasted reference code brings its unit first.
_CODE_SCORES = {"code": 100_000.0, "former_code": 10_000.0}
# OpenSearch takes 1,024 clauses. So a long pasted text gets fewer for each word.
_MOST_WORDS_IN_FULL = 20


def expressions_of(query: UnitQuery) -> list[Expression]:
    """All that it asks in words, but for `query.link`. The full text comes first."""
    fields = {"title": query.title, **query.elements}
    return [
        *([parse(query.text, field_named)] if query.text else []),
        *[In(Field(key), parse(text)) for key, text in fields.items() if text],
        *([In(Field("reference_code"), Text(query.reference))] if query.reference else []),
        *query.rows,
    ]


def description_clause(query: UnitQuery, links: LinkClauses | None = None) -> Clause:
    """All but `query.link`."""
    return UnitClauses(query, links or LinkClauses(ready_engine())).matching(link=LinkQuery())


def all_words(field: str, text: str) -> Clause:
    """Each as a whole and as it is written."""
    return Matcher(field, exact=True)(plain(text))


class UnitClauses:
    """For one query, and for the same with other filters, as facets need."""

    def __init__(self, query: UnitQuery, links: LinkClauses) -> None:
        self._query, self.links = query, links
        self.expressions = expressions_of(query)
        self._words: dict[str, list[Word]] = defaultdict(list)
        for field, text in wanted(And(tuple(self.expressions))):
            self._words[field.key if field else ""] += words_of(text, query.exact)
        self._in_full = sum(map(len, self._words.values())) <= _MOST_WORDS_IN_FULL

    def matching(self, **changes: object) -> AllOf:
        """`changes` replace filters of the query."""
        query = replace(self._query, **changes)  # type: ignore[arg-type]
        linked = [*self.links(query.link, query.exact), *map(self.links.in_box, query.boxes)]
        return AllOf(filters=[*self._worded, *_filters(query), *linked])

    def ranked(self) -> AllOf:
        scores = [code for text in (self._query.text, self._query.reference) for code in whole_code(text)]
        for key, asked in self._words.items():
            if name := _index_field(key):
                scores += ranking.scores(name, asked, self._in_full)
        return replace(self.matching(), optional=scores)

    @property
    def has_ranking(self) -> bool:
        return any(map(_index_field, self._words))

    @cached_property
    def _worded(self) -> list[Clause]:
        loose = not self._query.exact
        anywhere = replace(
            self._matcher("text"), context=loose, years=loose and self._in_full, in_field=self._in_field
        )
        clauses = [anywhere(expression) for expression in self.expressions]
        if self._query.text:
            clauses[0] = AnyOf([clauses[0], *whole_code(self._query.text)])
        return clauses

    def _matcher(self, name: str) -> Matcher:
        return Matcher(name, self._query.exact, mistyped=self.links.mistyped)

    def _in_field(self, asked: In) -> Clause:
        field, part = asked.field, asked.part
        if field.key in (DESCRIPTOR, CREATOR):
            return AllOf(
                filters=self.links(_link_of(field), self._query.exact, None if part == And() else part)
            )
        if field.key == "title":
            return self._matcher("title")(part)
        match part:
            case Or(parts):
                return AnyOf([self._in_field(In(field, one)) for one in parts])
            case Text(text) if (value := _value(field.key, text)) is not None:
                return value
            case And(parts) if field.key not in UNIT_FIELDS:
                return AllOf(filters=[self._in_field(In(field, one)) for one in parts]) if parts else NOTHING
            case Not(inner):
                return AllOf(excluded=[self._in_field(In(field, inner))])
        # What is no date is searched as plain words.
        return self._matcher(_index_field(field.key) or "text")(part)


def open_to_read() -> Clause:
    return Range("closed_until", high=timezone.localdate().toordinal() - 1)


def _index_field(key: str) -> str:
    """Of an element that is searched by its words. "" is the full text."""
    return element_field(key) if key in UNIT_FIELDS else {"": "text", "title": "title"}.get(key, "")


def _link_of(field: Field) -> LinkQuery:
    if field.key == CREATOR:  # An inherited creator is the unit's too.
        return LinkQuery(function_id=Function.objects.get(key=CREATOR).id, descendants=True)
    return LinkQuery(thesaurus_id=field.thesaurus_id, function_id=field.function_id, narrower=field.narrower)


def _value(key: str, text: str) -> Clause | None:
    """For a text that is read as a whole: a code, a date, or a word of a value list in any language."""
    if key == "reference_code":
        return AnyOf([Phrase("code_parts", code_tokens(text)), *whole_code(text)])
    if key == "dates":
        return overlapping(*days) if (days := days_of(text)) else None
    if key == "level":
        level, own_name = level_of(text)
        return Term("level_name", own_name) if level == OTHER_LEVEL and own_name else Term("level", level)
    if key in UNIT_FIELDS and (word := code_word(key, text)) in (UNIT_FIELDS[key].choices or ()):
        found: Clause = Phrase(element_field(key), word.split("_"))
        if word == "public":
            found = AllOf(filters=[found], excluded=[Term(element_field(key), "not")])
        return AnyOf([found, Term("form", word)]) if key == "form" else found
    return None


def whole_code(text: str) -> list[Clause]:
    return [
        Fixed(Term(field, key), score)
        for field, score in _CODE_SCORES.items()
        for key in code_keys(text)
        if text and key
    ]


def _filters(query: UnitQuery) -> Iterator[Clause]:
    for id in query.also_linked:
        yield Term("links", link_tokens.of_descriptor(id))
    for id in query.branches:
        yield AnyOf([Term(field, link_tokens.of_descriptor(id)) for field in ("links", "broader_links")])
    for first, last in query.periods:
        yield Term("decade" if last - first < 10 else "century", f"{first}-{last}")
    if query.first_day or query.last_day:
        yield overlapping(query.first_day, query.last_day)
    chosen = {
        "level": query.levels,
        "level_name": each(query.level_name),
        "fonds": each(query.fonds),
        "line": each(query.within),
        "form": query.forms,
        "digital": () if query.digital is None else [str(query.digital).lower()],
    }
    for field, values in chosen.items():
        if values:
            yield Terms(field, [str(value) for value in values])
    if len(query.access) == 1:
        yield open_to_read() if Access.OPEN in query.access else AllOf(excluded=[open_to_read()])
