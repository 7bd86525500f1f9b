"""Layouts, documents and clauses in OpenSearch's terms. Only what 2.19 and 3.x both have."""

import re
from typing import Any, assert_never

from holdings.bulk import batches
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
from search.engines.base import Document
from search.layout import Layout, Type

Json = dict[str, Any]

_MOST_TERMS = 65_536
_MOST_BUCKETS = 10_000
_NOT_ALPHANUMERIC = re.compile(r"\W")
_MAPPINGS: dict[Type, Json] = {
    Type.TEXT: {"type": "text", "analyzer": "whitespace"},
    Type.KEYWORD: {"type": "keyword", "doc_values": False},
    Type.FACET: {"type": "keyword"},
    # A strict mapping cannot have a field for each name, so each keyword is led by its name.
    Type.FACET_GROUP: {"type": "keyword", "index": False, "eager_global_ordinals": True},
    Type.NUMBER: {"type": "integer"},
    Type.SORT: {"type": "keyword"},
}


def mappings_of(layout: Layout) -> Json:
    fields = {name: _MAPPINGS[kind] for name, kind in layout.fields.items()}
    return {
        "dynamic": "strict",
        "_source": {"enabled": False},
        "properties": {"id": {"type": "long"}, **fields},
    }


def source_of(document: Document, layout: Layout) -> Document:
    groups = [name for name, kind in layout.fields.items() if kind is Type.FACET_GROUP and name in document]
    return document | {
        group: [f"{name}.{keyword}" for name, keywords in document[group].items() for keyword in keywords]
        for group in groups
    }


def aggregation(field: str, size: int) -> Json:
    group, _, name = field.partition(".")
    # Counts are exact only if no shard cuts its own list short.
    terms = {"field": group, "size": min(size, _MOST_BUCKETS), "shard_size": 2**31 - 1}
    return {"terms": terms | {"include": f"{name}\\..*"} if name else terms}


def counted(field: str, reply: Json) -> list[tuple[str, int]]:
    lead = len(name) + 1 if (name := field.partition(".")[2]) else 0
    return [(bucket["key"][lead:], bucket["doc_count"]) for bucket in reply["buckets"]]


def translate(clause: Clause) -> Json:
    match clause:
        case Term(field, token, weight):
            return {"term": {field: {"value": token, "boost": weight}}}
        case Terms(field, tokens):
            return _any([{"terms": {field: batch}} for batch in batches(tokens, _MOST_TERMS)])
        case Phrase(field, tokens):
            return {"match_phrase": {field: " ".join(tokens)}}
        case Part(field, text, at_start) if at_start:
            return {"prefix": {field: text}}
        case Part(field, text, _, at_end):
            return {"regexp": {field: f"([^{DERIVED}].*)?{_escaped(text)}{'' if at_end else '.*'}"}}
        case Like(field):
            return {"regexp": {field: clause.regex(_escaped)}}
        case Near(field, token, distance):
            return {"fuzzy": {field: {"value": token, "fuzziness": distance, "rewrite": "constant_score"}}}
        case Ids(ids):
            return _any([{"terms": {"id": batch}} for batch in batches(ids, _MOST_TERMS)])
        case Range(field, low, high):
            return {"range": {field: {"gte": low, "lte": high}}}
        case After(field, value):
            return {"range": {field: {"gt": value}}}
        case Fixed(inner, score):
            return {"constant_score": {"filter": translate(inner), "boost": score}}
        case AllOf(scored, filters, excluded, optional):
            # With nothing else required, one of "should" would be.
            filters = filters or ([AllOf()] if optional and not scored else [])
            parts = {"must": scored, "filter": filters, "must_not": excluded, "should": optional}
            return {
                "bool": {name: [translate(inner) for inner in part] for name, part in parts.items() if part}
            }
        case AnyOf(clauses):
            return _any([translate(inner) for inner in clauses])
    assert_never(clause)


def _escaped(text: str) -> str:
    return _NOT_ALPHANUMERIC.sub(r"\\\g<0>", text)


def _any(queries: list[Json]) -> Json:
    return {"bool": {"should": queries, "minimum_should_match": 1}} if queries else {"match_none": {}}
