"""The two ways to propose. Each sees only the links of the `known` units."""

from collections import defaultdict
from collections.abc import Collection

from benchmarks.proposals.sample import Sample
from curation.naming.finding import Gazetteer
from curation.naming.habits import Habits
from curation.naming.scoring import propose
from search.analysis import words

Scores = dict[tuple[int, int], float]
"""By unit and descriptor."""

_LONGEST_NAME = 16


def ours(sample: Sample, known: Collection[int], asked: Collection[int]) -> Scores:
    gazetteer, links = Gazetteer(sample.terms_known_from(known)), sample.links(known)
    habits = Habits(gazetteer)
    for unit in sample.units:
        habits.learn(unit, links.get(unit.id, frozenset()))
    return {
        (unit.id, scored.descriptor): scored.score
        for unit in sample.units
        if unit.id in asked
        for scored in propose(unit, gazetteer, habits, links)
    }


def exact(sample: Sample, known: Collection[int], asked: Collection[int]) -> Scores:
    """Every name form that only one descriptor has, word for word, but for case and accents."""
    bearers = defaultdict(set)
    for term in sample.terms_known_from(known):
        for name in term.names:
            bearers[tuple(words(name))].add(term.id)
    texts = [(unit.id, words(text)) for unit in sample.units if unit.id in asked for text in unit.texts]
    return {
        (unit_id, min(ids)): 1.0
        for unit_id, text in texts
        for start in range(len(text))
        for end in range(start + 1, min(start + _LONGEST_NAME, len(text)) + 1)
        if len(ids := bearers.get(tuple(text[start:end]), set())) == 1
    }
