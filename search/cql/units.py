"""A condition as a clause for units."""

from descriptors.models import Function
from descriptors.standard import CREATOR
from formats.cql.masks import MANY, has_masks
from search.clauses import NOTHING, AllOf, AnyOf, Clause
from search.cql import indexes, titles, values
from search.cql.conditions import OF_DESCRIPTORS, Condition
from search.cql.descriptors import descriptors_meant
from search.cql.indexes import Meaning
from search.cql.words import for_ranking, like, masked_words, words_clause
from search.engines.base import Engine
from search.expressions import Expression, Field, In
from search.layout import UNIT_FIELDS, UNITS, element_field
from search.link_clauses import LinkClauses
from search.queries import LinkQuery, UnitQuery
from search.unit_clauses import UnitClauses, whole_code


class Units:
    layout, among = UNITS, AllOf()
    order = "sort_reference"
    sorts = {indexes.REFERENCE: order, indexes.TITLE: titles.SORT, indexes.DATES: "sort_date"}

    def __init__(self, engine: Engine) -> None:
        self._engine, self._links = engine, LinkClauses(engine)

    def clause(self, condition: Condition) -> Clause:
        match field := condition.index.field:
            case indexes.EVERYTHING:
                return AllOf()
            case indexes.TEXT if not condition.pattern.replace(MANY, "").strip():
                return AllOf()
            case indexes.TEXT:
                return AnyOf([self._words(condition), *_pasted_code(condition)])
            case indexes.TITLE:
                return self._title(condition)
            case indexes.REFERENCE:
                return values.reference_clause(condition)
            case indexes.LEVEL:
                return values.level_clause(condition, self._engine)
            case indexes.DATES:
                return values.date_clause(condition)
            case indexes.RECORD_ID:
                return values.id_clause(condition)
        if field == CREATOR:  # An inherited creator is the unit's too.
            link = LinkQuery(function_id=Function.objects.get(key=CREATOR).id, descendants=True)
            return self._links.to_any(descriptors_meant(condition), link)
        if field in OF_DESCRIPTORS:
            return self._links.to_any(descriptors_meant(condition), condition.link)
        return self._words(condition)

    def scores(self, wanted: list[Condition]) -> list[Clause]:
        worded = [c for c in wanted if c.index.field in (indexes.TEXT, indexes.TITLE, *UNIT_FIELDS)]
        rows = tuple(_in_field(condition, for_ranking(condition.pattern)) for condition in worded)
        ranked = UnitClauses(UnitQuery(rows=rows), self._links).ranked()
        pasted = [code for c in wanted if c.index.field == indexes.TEXT for code in _pasted_code(c)]
        return [*ranked.optional, *pasted]

    def _title(self, condition: Condition) -> Clause:
        meaning, pattern = condition.meaning, condition.pattern
        count = len(masked_words(pattern))
        if meaning is Meaning.BEGINS:
            return titles.beginning_with(pattern)
        if meaning is Meaning.EQUALS:
            return titles.equal_to(condition.text)
        if count > 1 and (meaning is Meaning.CONTAINS or (meaning is Meaning.PHRASE and has_masks(pattern))):
            return titles.with_phrase(pattern, self._engine, open_ends=meaning is Meaning.CONTAINS)
        if meaning is Meaning.CONTAINS:
            return like("title", MANY + masked_words(pattern)[0] + MANY) if count else NOTHING
        return self._words(condition)

    def _words(self, condition: Condition) -> Clause:
        def matching(expression: Expression) -> Clause:
            query = UnitQuery(rows=(_in_field(condition, expression),), exact=condition.literal)
            return UnitClauses(query, self._links).matching()

        key = condition.index.field
        field = element_field(key) if key in UNIT_FIELDS else key
        return words_clause(field, condition.meaning, condition.pattern, matching)


def _in_field(condition: Condition, expression: Expression) -> Expression:
    key = condition.index.field
    return expression if key == indexes.TEXT else In(Field(key), expression)


def _pasted_code(condition: Condition) -> list[Clause]:
    return [] if has_masks(condition.pattern) else whole_code(condition.text)
