"""What `search.engines.base.Engine` promises, on each engine."""

import secrets
from collections import Counter
from contextlib import suppress

import pytest

from formats.cql.masks import pattern_of
from search.clauses import NOTHING, After, AllOf, AnyOf, Fixed, Like, Part, Phrase, Range, Term, Terms
from search.engines import engine
from search.engines.base import Request, Unavailable
from search.layout import Layout, Type

pytestmark = pytest.mark.usefixtures("each_engine")

FIELDS = {
    "text": Type.TEXT,
    "key": Type.KEYWORD,
    "colour": Type.FACET,
    "group": Type.FACET_GROUP,
    "days": Type.NUMBER,
    "order": Type.SORT,
}
FEW = [
    {"id": 1, "text": ["rote rechnung", "alte karte"], "key": ["a*b", "x"], "days": [10, 50], "order": "b"},
    {"id": 2, "text": "rechnung rechnung rote", "key": "a.b", "days": 30, "order": "ä"},
    {"id": 3, "text": "jahresrechnung äbtissin", "key": "a b/c", "order": "Z"},
    {"id": 4, "order": "a 10"},
]
MANY = 12_500


def generation(layout):
    return f"{layout.name}-{layout.version}-{secrets.token_hex(4)}"


def built(name, documents):
    layout = Layout(name, FIELDS)
    with engine().rebuilding(layout, generation(layout)) as writer:
        writer.add(documents)
    return layout


def many_documents():
    return [
        {
            "id": id,
            "text": "akte " * (1 + id % 3),
            "key": str(id),
            "colour": [f"c{id * id % 997}", f"c{id % 1499}"],
            "group": {"t1": [str(id % 7)], "t10": [str(id % 2)]},
            "order": f"{id * 7919 % MANY:06}",
        }
        for id in range(1, MANY + 1)
    ]


@pytest.fixture(scope="module")
def few(each_engine):
    layout = built("few", FEW)
    yield layout
    engine().drop(layout)


@pytest.fixture(scope="module")
def many(each_engine):
    """Written in three parts, so that Tantivy has several segments."""
    documents = many_documents()
    layout = built("many", documents[:4000])
    for part in (documents[4000:9000], documents[9000:]):
        with engine().writing(layout) as writer:
            writer.add(part)
    yield layout
    engine().drop(layout)


@pytest.fixture
def changing(each_engine):
    layout = built("changing", FEW)
    yield layout
    engine().drop(layout)


def found(layout, clause=None):
    return sorted(engine().all_ids(layout, clause or AllOf()))


@pytest.mark.parametrize(
    ("clause", "ids"),
    [
        (AllOf(), [1, 2, 3, 4]),
        (NOTHING, []),
        (Term("text", "rechnung"), [1, 2]),
        (Term("text", "Rechnung"), []),
        (Term("key", "a b/c"), [3]),
        (Terms("key", ["x", "a.b", "none"]), [1, 2]),
        (Terms("key", []), []),
        (Phrase("text", ["rote", "rechnung"]), [1]),
        (Phrase("text", ["rechnung", "alte"]), []),
        (Phrase("text", ["karte"]), [1]),
        (Phrase("text", []), []),
        (Part("text", "rechn"), [1, 2, 3]),
        (Part("text", "rechn", at_start=True), [1, 2]),
        (Part("text", "äbt"), [3]),
        (Part("key", "*"), [1]),
        (Part("key", "a.", at_start=True), [2]),
        (Part("key", " b/"), [3]),
        (Part("key", "?"), []),
        (Like("text", pattern_of("r*e")), [1, 2]),
        (Like("text", pattern_of("?btissin")), [3]),
        (Like("text", pattern_of("*rechn?ng")), [1, 2, 3]),
        (Like("text", pattern_of("rot??")), []),
        (Like("key", pattern_of("a?b")), [1, 2]),
        (Like("key", pattern_of("?.b")), [2]),
        (Like("key", pattern_of("a *c")), [3]),
        (Range("days", 10, 10), [1]),
        (Range("days", 11, 49), [2]),
        (Range("days", low=30), [1, 2]),
        (Range("days", high=9), []),
        (After("order", "b"), [2]),
        (AnyOf([Term("key", "x"), Term("text", "äbtissin")]), [1, 3]),
        (AllOf([Term("text", "rote")], [Range("days", high=20)]), [1]),
        (AllOf([NOTHING], [AllOf()]), []),
        (AllOf(excluded=[Term("text", "rote")]), [3, 4]),
        (AllOf(filters=[AnyOf([AllOf(excluded=[Term("key", "x")])])]), [2, 3, 4]),
    ],
    ids=str,
)
def test_clause_finds_the_same_documents_by_every_call(few, clause, ids):
    result = engine().search(few, Request(clause, limit=10))

    assert (sorted(result.ids), result.count) == (ids, len(ids))
    assert found(few, clause) == ids
    assert engine().counts(few, [clause, AllOf()]) == [len(ids), 4]


def test_best_matches_come_with_their_scores(few):
    clause = AllOf(filters=[Term("text", "rote")], optional=[Fixed(Term("key", "a.b"), 4.0)])

    result = engine().search(few, Request(clause, limit=10))

    assert (result.ids, result.scores) == ([2, 1], [4.0, 0.0])


def test_sorting_goes_by_code_point_in_both_directions(few):
    ascending = engine().search(few, Request(AllOf(), "order", limit=10))

    assert (ascending.ids, ascending.last_sort_value) == ([3, 4, 1, 2], "ä")
    assert engine().search(few, Request(AllOf(), "order", 1, 2, descending=True)).ids == [1, 4]


def test_weights_and_fixed_scores_decide_the_order(few):
    clause = AnyOf([Term("text", "rote"), Term("text", "karte", 5), Fixed(Term("key", "a b/c"), 1000)])

    assert engine().search(few, Request(clause, limit=10)).ids == [3, 1, 2]


@pytest.mark.parametrize("offset", [4, 10_001, 10**15])
def test_page_beyond_the_last_hit_is_empty_and_still_counts(few, offset):
    result = engine().search(few, Request(AllOf(), "order", offset, 20))

    assert (result.ids, result.count) == ([], 4)


def test_facet_that_no_document_has_is_empty(few):
    facets = engine().search(few, Request(AllOf(), facets={"colour": 5, "group.t1": 5})).facets

    assert facets == {"colour": [], "group.t1": []}


def test_totals_and_id_lists_are_exact_beyond_ten_thousand(many):
    assert engine().search(many, Request(Term("text", "akte"), limit=1)).count == MANY
    assert engine().counts(many, [AllOf()]) == [MANY]
    assert found(many) == list(range(1, MANY + 1))


@pytest.mark.parametrize("offset", [1_001, 6_543, 9_980, 9_990, 10_000, 12_490])
def test_sorted_page_is_right_at_any_depth(many, offset):
    in_order = [
        document["id"] for document in sorted(many_documents(), key=lambda document: document["order"])
    ]

    assert engine().search(many, Request(AllOf(), "order", offset, 20)).ids == in_order[offset : offset + 20]


def test_deep_page_of_some_documents_only_is_right(many):
    odd = [document for document in many_documents() if document["id"] % 2]
    in_order = [document["id"] for document in sorted(odd, key=lambda document: document["order"])]
    clause = Terms("key", [document["key"] for document in odd])

    assert engine().search(many, Request(clause, "order", 4_321, 20)).ids == in_order[4_321:4_341]
    counts = [engine().search(many, Request(clause, "order", at, 20)).count for at in (4_321, 7_000)]
    assert counts == [len(odd)] * 2


def test_pages_by_relevance_reach_every_hit_once(many):
    pages = [
        engine().search(many, Request(Term("text", "akte"), None, at, 2600)) for at in range(0, MANY, 2600)
    ]

    assert sorted(id for page in pages for id in page.ids) == list(range(1, MANY + 1))


def test_facet_counts_are_exact_and_ties_go_by_text(many):
    counts = Counter(colour for document in many_documents() for colour in set(document["colour"]))

    facets = (
        engine().search(many, Request(AllOf(), facets={"colour": 15, "group.t1": 3, "group.t10": 9})).facets
    )

    assert facets["colour"] == sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))[:15]
    assert facets["group.t1"] == [("1", 1786), ("2", 1786), ("3", 1786)]
    assert facets["group.t10"] == [("0", 6250), ("1", 6250)]


def test_term_set_beyond_65536_is_not_cut_short(many):
    tokens = ["1", *[f"none{number}" for number in range(140_000)], "2"]

    assert found(many, Terms("key", tokens)) == [1, 2]


def test_edits_show_together_when_writing_has_ended(changing):
    with engine().writing(changing) as writer:
        writer.remove([1, 2, 99])
        writer.add([{"id": 2, "text": "neu", "order": "n"}])
        assert found(changing, Term("text", "neu")) == []

    assert (found(changing), found(changing, Term("text", "neu"))) == ([2, 3, 4], [2])
    assert found(changing, Term("text", "rechnung")) == []


def test_old_index_answers_until_a_rebuild_has_ended(changing):
    name = generation(changing)
    with engine().rebuilding(changing, name) as writer:
        writer.add([{"id": 7, "order": "x"}])
        assert found(changing) == [1, 2, 3, 4]

    assert (found(changing), engine().generation(changing)) == ([7], name)


def test_rebuild_that_breaks_off_leaves_the_old_index_in_use(changing):
    before = engine().generation(changing)
    with suppress(KeyError), engine().rebuilding(changing, generation(changing)) as writer:
        writer.add([{"id": 7, "order": "x"}])
        raise KeyError

    assert (found(changing), engine().generation(changing)) == ([1, 2, 3, 4], before)


def test_missing_index_is_unavailable_and_not_empty(changing):
    engine().drop(changing)

    assert engine().generation(changing) is None
    with pytest.raises(Unavailable):
        found(changing)
    with pytest.raises(Unavailable), engine().writing(changing) as writer:
        writer.add(FEW)
    assert engine().generation(changing) is None
