"""A query for units as a clause."""

from descriptors.visibility import public_descriptors
from holdings.models import FormerAddress
from search import link_tokens
from search.analysis import code_keys, code_tokens, words
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Fixed, Phrase, Term, Terms
from search.days import overlapping
from search.engines.base import Engine
from search.layout import DESCRIPTORS, UNITS, element_field
from search.queries import LinkQuery, UnitQuery

_WEIGHTS = {"title": 3.0, "names": 1.5, "text": 1.0}
# Above any sum of word scores: a pasted reference code brings its unit first.
_CODE_SCORES = {"code": 100_000.0, "former_code": 10_000.0}


def description_clause(query: UnitQuery) -> Clause:
    """All but `query.link`."""
    scored = [all_words(element_field(key), text) for key, text in query.elements.items()]
    if query.text:
        anywhere = [
            AnyOf([Term(f, word, weight) for f, weight in _WEIGHTS.items()]) for word in words(query.text)
        ]
        scored.append(AnyOf([AllOf(anywhere), *_whole_code(query.text)]) if anywhere else NOTHING)
    if query.title:
        scored.append(all_words("title", query.title))
    if query.reference:
        parts = Fixed(Phrase("code_parts", code_tokens(query.reference)), 1.0)
        scored.append(AnyOf([parts, *_whole_code(query.reference)]))

    filters: list[Clause] = [Term("links", link_tokens.of_descriptor(id)) for id in query.also_linked]
    filters += [
        Term("decade" if last - first < 10 else "century", f"{first}-{last}") for first, last in query.periods
    ]
    if query.first_day or query.last_day:
        filters.append(overlapping(query.first_day, query.last_day))
    if query.levels:
        filters.append(Terms("level", query.levels))
    for field, value in (
        ("level_name", query.level_name or None),
        ("fonds", query.fonds),
        ("line", query.within),
    ):
        if value is not None:
            filters.append(Term(field, str(value)))
    return AllOf(scored, filters)


def all_words(field: str, text: str) -> Clause:
    terms = [Term(field, word) for word in words(text)]
    return AllOf(terms) if terms else NOTHING


def _whole_code(text: str) -> list[Clause]:
    return [
        Fixed(Term(field, key), score)
        for field, score in _CODE_SCORES.items()
        for key in code_keys(text)
        if key
    ]


class LinkClauses:
    """Clauses for one `LinkQuery`, and for the same with another thesaurus or function, as facets need."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._named: dict[tuple[object, ...], list[list[int]]] = {}

    def __call__(self, link: LinkQuery) -> list[Clause]:
        fields = ["links", "broader_links"] if link.narrower else ["links"]
        clauses: list[Clause] = []
        for ids in self._descriptors(link):
            tokens = [link_tokens.of_descriptor(id, link.function_id) for id in ids]
            clauses.append(AnyOf([Terms(field, tokens) for field in fields]))
        if not clauses and (link.thesaurus_id or link.function_id):
            clauses = [Term("links", link_tokens.of_thesaurus(link.thesaurus_id, link.function_id))]
        return [self._with_units_below(clause) for clause in clauses] if link.descendants else clauses

    def _descriptors(self, link: LinkQuery) -> list[list[int]]:
        """For each link that is asked for, the descriptors that would do."""
        key = (link.descriptors, link.name, link.thesaurus_id)
        if key not in self._named:
            former = FormerAddress.objects.filter(kind="descriptor", record_id__in=link.descriptors)
            successors = dict(former.values_list("record_id", "successor_id"))
            asked = [successors.get(id) or id for id in link.descriptors]
            chosen = public_descriptors().filter(id__in=asked).values_list("id", "thesaurus_id")
            fitting = {id for id, thesaurus_id in chosen if link.thesaurus_id in (None, thesaurus_id)}
            self._named[key] = [[id] if id in fitting else [] for id in asked]
            if link.name:
                thesaurus = [Term("thesaurus", str(link.thesaurus_id))] if link.thesaurus_id else []
                named = AllOf(filters=[all_words("names", link.name), *thesaurus])
                self._named[key].append(self._engine.all_ids(DESCRIPTORS, named))
        return self._named[key]

    def _with_units_below(self, clause: Clause) -> Clause:
        return Terms("line", [str(id) for id in self._engine.all_ids(UNITS, clause)])
