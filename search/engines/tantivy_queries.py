"""Layouts and clauses in Tantivy's terms."""

import re
from typing import assert_never

from tantivy import FieldType, Occur, Query, Schema, SchemaBuilder

from search.clauses import After, AllOf, AnyOf, Clause, Fixed, Part, Phrase, Range, Term, Terms
from search.layout import Layout, Type

_NOT_ALPHANUMERIC = re.compile(r"\W")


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


def translate(clause: Clause, schema: Schema) -> Query:
    match clause:
        case Term(field, token, weight):
            return Query.boost_query(Query.term_query(schema, field, token, "freq"), weight)
        case Terms(field, tokens):
            return Query.term_set_query(schema, field, list(tokens))
        case Phrase(field, tokens) if len(tokens) > 1:
            return Query.phrase_query(schema, field, list(tokens))
        case Phrase(field, tokens):
            return translate(Terms(field, tokens), schema)
        case Part(field, text, at_start):
            literal = _NOT_ALPHANUMERIC.sub(lambda match: f"\\x{{{ord(match[0]):x}}}", text)
            return Query.regex_query(schema, field, f"{'' if at_start else '.*'}{literal}.*")
        case Range(field, low, high):
            return Query.range_query(schema, field, FieldType.Integer, low, high)
        case After(field, value):
            return Query.range_query(schema, field, FieldType.Text, value, include_lower=False)
        case Fixed(inner, score):
            return Query.const_score_query(translate(inner, schema), score)
        case AllOf(scored, filters, excluded):
            required = [translate(inner, schema) for inner in [*scored, *[Fixed(f, 0.0) for f in filters]]]
            return Query.boolean_query(
                [(Occur.Must, query) for query in required or [Query.all_query()]]
                + [(Occur.MustNot, translate(inner, schema)) for inner in excluded]
            )
        case AnyOf(clauses):
            return Query.boolean_query([(Occur.Should, translate(inner, schema)) for inner in clauses])
    assert_never(clause)
