"""The benchmark of link proposals must not see the links that it asks for."""

import pytest

from benchmarks.proposals import methods
from benchmarks.proposals.measures import Tally, lowest_threshold, tally
from benchmarks.proposals.sample import Sample, Tie
from curation.naming.values import Described, Term
from formats.records import Kind

NAMES = {7: "Anna Gohl", 8: "Hans Suter", 9: "Verena Zbinden"}
SAMPLE = Sample(
    [Term(id, Kind.PERSON, "persons", (name,)) for id, name in NAMES.items()],
    stand_ins={8, 9},
    units=[Described(1, "Brief", neighbours=(2,)), Described(2, "; ".join(NAMES.values()), neighbours=(1,))],
    ties=[Tie(1, 9, "Vreni Z."), *[Tie(2, id, name) for id, name in NAMES.items()]],
)


@pytest.mark.parametrize("method", [methods.ours, methods.exact])
def test_stand_ins_and_names_that_only_stripped_units_give_are_unknown_and_count_as_missed(method):
    scores = method(SAMPLE, {1}, {2})
    assert list(scores) == [(2, 7)]
    assert tally(SAMPLE, {2}, scores, 0.5) == Tally(links=3, proposed=1, right=1)


def test_threshold_is_the_lowest_that_is_precise_enough_in_every_archive():
    poor, good = Tally(10, 10, 6), Tally(10, 5, 4)
    assert lowest_threshold([{0.5: good, 0.6: good, 0.7: good}, {0.5: poor, 0.6: good, 0.7: good}]) == 0.6
