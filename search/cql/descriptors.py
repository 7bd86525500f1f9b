"""A condition as a clause for descriptors: those that units are linked to, or authority records."""

from formats.cql.diagnostics import Diagnostic
from formats.cql.masks import MANY, has_masks
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Fixed, Term, Terms
from search.cql import indexes, values
from search.cql.conditions import OF_DESCRIPTORS, Condition
from search.cql.indexes import Meaning
from search.cql.words import ends_a_word, like, masked_words, words_clause
from search.documents.descriptors import AUTHORITY, identifier_token
from search.layout import DESCRIPTORS
from search.matching import Matcher

_LONGEST_NAME = 500


def descriptors_meant(condition: Condition) -> Clause:
    match condition.index.field:
        case indexes.DESCRIPTOR_ID:
            found = values.id_clause(condition)
        case indexes.IDENTIFIER:
            found = Terms("identifiers", [identifier_token(key) for key in values.keys_of(condition)])
        case _:
            found = _named(condition)
    thesaurus_id = condition.link.thesaurus_id
    return AllOf(filters=[found, Term("thesaurus", str(thesaurus_id))]) if thesaurus_id else found


def _named(condition: Condition) -> Clause:
    meaning, pattern = condition.meaning, condition.pattern
    if meaning not in (Meaning.EQUALS, Meaning.BEGINS):
        # "Bern" is not a word of the name "Bernmünster".
        return words_clause("names", meaning, pattern, Matcher("names", condition.literal, parts=False))
    if not (name := " ".join(masked_words(pattern))):
        return NOTHING
    ends = [""] if meaning is Meaning.EQUALS else ["", f" {MANY}"] if ends_a_word(pattern) else [MANY]
    return AnyOf([_whole_name(name + end) for end in ends])


def _whole_name(pattern: str) -> Clause:
    if has_masks(pattern):
        return like("whole_names", pattern)
    return Term("whole_names", pattern[:_LONGEST_NAME])


class Authorities:
    """The ISAAR(CPF) authority records."""

    layout, among = DESCRIPTORS, Term("marks", AUTHORITY)
    order = "sort_name"
    sorts = {indexes.NAME: order}

    def clause(self, condition: Condition) -> Clause:
        link = condition.link
        if link.function_id or link.narrower or link.descendants:
            raise Diagnostic(20, "function, narrower and descendants are about the links of units")
        match condition.index.field:
            case indexes.EVERYTHING:
                return AllOf()
            case indexes.TEXT if not condition.pattern.replace(MANY, "").strip():
                return AllOf()
            case indexes.TEXT:
                matcher = Matcher("text", condition.literal)
                return words_clause("text", condition.meaning, condition.pattern, matcher)
            case indexes.DATES:
                return values.date_clause(condition)
            case indexes.RECORD_ID:
                return values.id_clause(condition)
            case field if field in OF_DESCRIPTORS:
                return descriptors_meant(condition)
        raise Diagnostic(16, condition.index)

    def scores(self, wanted: list[Condition]) -> list[Clause]:
        """That very name first, then the names that have the words."""
        worded = [masked_words(c.pattern) for c in wanted if c.index.field in (indexes.TEXT, indexes.NAME)]
        names = [
            Fixed(Term("whole_names", " ".join(words)[:_LONGEST_NAME]), 10.0) for words in worded if words
        ]
        return [*names, *(Term("names", word) for words in worded for word in words)]
