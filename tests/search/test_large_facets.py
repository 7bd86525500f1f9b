"""Tantivy counts the facets of a large hit list on several cores, and remembers them."""

import pytest

from search.clauses import AllOf, Term
from search.engines import tantivy, tantivy_facets
from search.engines.base import Request
from search.layout import Layout, Type

LAYOUT = Layout("notes", dict.fromkeys(["colour", "size", "shape"], Type.FACET))
SIZES = dict.fromkeys(LAYOUT.fields, 10)


@pytest.fixture(params=[0, 60], ids=["slow query", "quick query"])
def engine(tmp_path, monkeypatch, request):
    monkeypatch.setattr(tantivy_facets, "_SECONDS_OF_A_QUICK_QUERY", request.param)
    monkeypatch.setattr(tantivy, "MANY_HITS", 1)
    engine = tantivy.TantivyEngine(tmp_path)
    with engine.rebuilding(LAYOUT, "notes-1") as writer:
        colours = enumerate(["red", "blue", "red"])
        writer.add({"id": id, "colour": colour, "size": str(id), "shape": "round"} for id, colour in colours)
    return engine


def facets(engine, clause=AllOf(), sizes=SIZES, **more):  # noqa: B008
    return engine.search(LAYOUT, Request(clause, facets=sizes, **more)).facets


def test_another_page_is_not_counted_again(engine, monkeypatch):
    facets(engine)["colour"].clear()
    monkeypatch.delattr(tantivy_facets, "counted")
    assert facets(engine, offset=1, limit=1) == {
        "colour": [("red", 2), ("blue", 1)],
        "size": [("0", 1), ("1", 1), ("2", 1)],
        "shape": [("round", 3)],
    }


def test_another_query_or_size_has_its_own_counts(engine):
    facets(engine)
    assert facets(engine, Term("colour", "blue"))["shape"] == [("round", 1)]
    assert facets(engine, sizes=SIZES | {"colour": 1})["colour"] == [("red", 2)]


def test_change_by_another_process_shows_at_once(engine, tmp_path):
    facets(engine)
    with tantivy.TantivyEngine(tmp_path).writing(LAYOUT) as writer:
        writer.remove([1])
    assert facets(engine)["colour"] == [("red", 2)]
