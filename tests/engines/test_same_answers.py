"""On random archives, each engine answers random queries as the slow evaluator does, and so as the other."""

import random

import pytest

from ingest.run import ingest
from search.descriptor_search import find_descriptors
from search.parameters import ANY_LINK
from search.plan_search import hits_in_plan
from search.queries import Sort, Window
from search.unit_search import find_units
from tests.engines import random_archive
from tests.engines.evaluator import Evaluator


def answer(find, query):
    """Page by page, as a client would."""
    hits = first = find(query, Window(size=30))
    ids = [record.id for record in hits.records]
    while hits.has_next:
        hits = find(query, Window(hits.window.number + 1, 30, hits.cursor))
        ids += [record.id for record in hits.records]
    assert first.count == len(ids)
    return ids, {
        name: {value.value.removesuffix(ANY_LINK): value.count for value in values}
        for name, values in first.facets.items()
    }


def in_plan(query, parent=None, branch=None):
    """The ids of the hits in the archive plan, with every branch opened."""
    branch, ids = branch or hits_in_plan(query, parent, Window(size=100)), []
    for place in branch.places:
        below = in_plan(query, place.unit, place.opened) if place.hits_below else []
        assert len(below) == place.hits_below
        ids += [place.unit.id] * place.is_hit + below
    assert len(ids) == branch.hit_count
    return ids


@pytest.mark.parametrize("seed", range(4))
def test_hits_counts_facets_and_order_equal_the_evaluators_also_after_edits(
    each_engine, archive, tmp_path, seed
):
    chance, with_hits = random.Random(seed), 0
    random_archive.write_files(chance, tmp_path)
    assert not ingest([tmp_path]).refusals

    for _ in range(3):
        evaluator = Evaluator()
        for _ in range(25):
            query = random_archive.unit_query(chance)
            (ids, facets), (right_ids, right_facets) = answer(find_units, query), evaluator.find_units(query)
            if query.sort is Sort.RELEVANCE:
                ids, right_ids = sorted(ids), sorted(right_ids)
            # Only the open branches of a hierarchy are listed. Form, access and files have their own tests.
            assert facets.pop("branch").items() <= right_facets.pop("branch").items(), query
            facets = {name: facets[name] for name in right_facets}
            assert (ids, facets) == (right_ids, right_facets), query
            assert sorted(in_plan(query)) == sorted(ids), query
            with_hits += bool(ids)
        for _ in range(12):
            query = random_archive.descriptor_query(chance)
            assert answer(find_descriptors, query) == evaluator.find_descriptors(query), query
        for _ in range(8):
            random_archive.edit(chance)

    assert with_hits > 25
