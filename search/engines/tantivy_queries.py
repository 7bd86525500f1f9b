"""Layouts and clauses in Tantivy's terms."""

import re
from typing import assert_never

from tantivy import FieldType, Index, Occur, Query, Schema, SchemaBuilder

from search.clauses import (
    DERIVED,
    After,
    AllOf,
    AnyOf,
    Clause,
    Fixed,
    Ids,
    Like,
    Near,
    Part,
    Phrase,
    Range,
    Term,
    Terms,
)
from search.engines.base import Rejected
from search.layout import Layout, Type

_NOT_ALPHANUMERIC = re.compile(r"\W")
# A set query reads all its tokens' documents, where single ones skip to those that other clauses leave.
_FEW_TERMS = 12


def schema_of(layout: Layout) -> Schema:
    builder = SchemaBuilder().add_integer_field("id", indexed=True, fast=True)
    for name, kind in layout.fields.items():
        match kind:
            case Type.TEXT:
                builder.add_text_field(name, tokenizer_name="whitespace")
            case Type.KEYWORD | Type.FACET | Type.SORT:
                builder.add_text_field(
                    name, fast=kind is not Type.KEYWORD, tokenizer_name="raw", index_option="basic"
                )
            case Type.FACET_GROUP:
                builder.add_json_field(name, fast=True, tokenizer_name="raw", index_option="basic")
            case Type.NUMBER:
                builder.add_integer_field(name, fast=True)
    return builder.build()


def stored(sort_value: str) -> str:
    """Only Tantivy's query parser makes ranges of text, and it takes no blanks. Hex keeps the order."""
    return sort_value.encode(errors="replace").hex()


def restored(stored_value: str) -> str:
    return bytes.fromhex(stored_value).decode()


def following(index: Index, sort_field: str, stored_value: str) -> Query:
    return index.parse_query(f"{sort_field}:{{{stored_value} TO *]")


def translate(clause: Clause, index: Index) -> Query:
    return _translate(clause, index, index.schema)


def _escaped(text: str) -> str:
    return _NOT_ALPHANUMERIC.sub(lambda match: f"\\x{{{ord(match[0]):x}}}", text)


def _translate(clause: Clause, index: Index, schema: Schema) -> Query:
    match clause:
        case Term(field, token, weight):
            return Query.boost_query(Query.term_query(schema, field, token, "freq"), weight)
        case Terms(field, tokens) if len(tokens) <= _FEW_TERMS:
            terms = [(Occur.Should, Query.term_query(schema, field, token, "basic")) for token in tokens]
            return Query.const_score_query(Query.boolean_query(terms), 1.0)
        case Terms(field, tokens):
            return Query.term_set_query(schema, field, list(tokens))
        case Phrase(field, tokens) if len(tokens) > 1:
            return Query.phrase_query(schema, field, list(tokens))
        case Phrase(field, tokens):
            return _translate(Terms(field, tokens), index, schema)
        case Part(field, text, at_start, at_end):
            before = "" if at_start else f"([^{DERIVED}].*)?"
            return Query.regex_query(schema, field, f"{before}{_escaped(text)}{'' if at_end else '.*'}")
        case Like(field):
            try:
                return Query.regex_query(schema, field, clause.regex(_escaped))
            except ValueError as error:  # Its automaton would have more than a thousand states.
                raise Rejected(f"Tantivy refuses a pattern: {error}") from error
        case Near(field, token, distance):
            return Query.fuzzy_term_query(schema, field, token, distance, transposition_cost_one=True)
        case Ids(ids):
            return Query.term_set_query(schema, "id", list(ids))
        case Range(field, low, high):
            return Query.range_query(schema, field, FieldType.Integer, low, high)
        case After(field, value):
            return following(index, field, stored(value))
        case Fixed(inner, score):
            return Query.const_score_query(_translate(inner, index, schema), score)
        case AllOf(scored, filters, excluded, optional):
            required = [
                _translate(inner, index, schema) for inner in [*scored, *[Fixed(f, 0.0) for f in filters]]
            ]
            return Query.boolean_query(
                [(Occur.Must, query) for query in required or [Query.all_query()]]
                + [(Occur.MustNot, _translate(inner, index, schema)) for inner in excluded]
                + [(Occur.Should, _translate(inner, index, schema)) for inner in optional]
            )
        case AnyOf(clauses):
            return Query.boolean_query(
                [(Occur.Should, _translate(inner, index, schema)) for inner in clauses]
            )
    assert_never(clause)
