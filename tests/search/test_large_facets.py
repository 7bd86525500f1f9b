"""Tantivy counts the facets of a large hit list on several cores, and remembers them."""

from collections import Counter
from random import Random

import pytest

from search.clauses import AllOf, Term
from search.engines import tantivy, tantivy_facets
from search.engines.base import Request
from search.layout import Layout, Type

LAYOUT = Layout("notes", dict.fromkeys(["colour", "size", "shape"], Type.FACET))
SIZES = dict.fromkeys(LAYOUT.fields, 10)


@pytest.fixture(params=[0, 60], ids=["slow query", "quick query"])
def engine(tmp_path, monkeypatch, request):
    monkeypatch.setattr(tantivy_facets, "_SECONDS_FOR_A_HIT", request.param)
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


@pytest.mark.parametrize("seed", range(6))
def test_leading_values_of_a_group_are_exact_although_segments_cut_their_lists(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(tantivy, "MANY_HITS", 1)
    monkeypatch.setattr(tantivy_facets, "_SECONDS_FOR_A_HIT", 60)
    monkeypatch.setattr(tantivy_facets, "_FROM_EACH_SEGMENT", 12)
    layout, random, truth = Layout("notes", {"linked": Type.FACET_GROUP}), Random(seed), Counter()
    engine = tantivy.TantivyEngine(tmp_path)
    with engine.rebuilding(layout, "notes-1"):
        pass
    for segment in range(3):
        # The last segment has other favourites, so that it leaves out some that lead in the whole.
        values = [str(value) for value in range(40)][:: -1 if segment == 2 else 1]
        drawn = random.choices(values, [1 / rank ** (seed / 3) for rank in range(1, 41)], k=300)
        truth.update(drawn)
        with engine.writing(layout) as writer:
            writer.add({"id": 300 * segment + n, "linked": {"t1": [value]}} for n, value in enumerate(drawn))

    found = engine.search(layout, Request(AllOf(), facets={"linked.t1": 3})).facets["linked.t1"]

    assert [n for _, n in found] == [n for _, n in truth.most_common(3)]
    assert all(truth[value] == n for value, n in found)
