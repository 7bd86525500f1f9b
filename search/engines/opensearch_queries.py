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
    Type.FACET_GROUP: {"type": "object", "dynamic": True},
    Type.NUMBER: {"type": "integer"},
    Type.SORT: {"type": "keyword"},
}
_IN_A_GROUP: Json = {"type": "keyword", "index": False}


def mappings_of(layout: Layout) -> Json:
    fields = {name: _MAPPINGS[kind] for name, kind in layout.fields.items()}
    return {
        "dynamic": "strict",
        # Each name in a group becomes a field, so that counting one does not read the others.
        "dynamic_templates": [{"in_a_group": {"match_mapping_type": "string", "mapping": _IN_A_GROUP}}],
        "date_detection": False,
        "_source": {"enabled": False},
        "properties": {"id": {"type": "long"}, **fields},
    }


def source_of(document: Document, layout: Layout) -> Document:
    """The mapping takes a document as it is."""
    return document


def aggregation(field: str, size: int, one_shard: bool = False) -> Json:
    """Counts are exact only if no shard cuts its own list short, or if there is but one."""
    size = min(size, _MOST_BUCKETS)
    return {"terms": {"field": field, "size": size, "shard_size": size if one_shard else 2**31 - 1}}


def is_exact(reply: Json) -> bool:
    return not reply["doc_count_error_upper_bound"]


def counted(field: str, reply: Json) -> list[tuple[str, int]]:
    return [(bucket["key"], bucket["doc_count"]) for bucket in reply["buckets"]]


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
