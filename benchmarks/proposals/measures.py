"""Precision and recall against the editors' links, and the choice of a threshold."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from benchmarks.proposals.methods import Scores, ours
from benchmarks.proposals.sample import Sample, parted

THRESHOLDS = [step / 20 for step in range(4, 20)]
WANTED_PRECISION = 0.7
_FOLDS = 4


class Tally(NamedTuple):
    links: int
    proposed: int
    right: int

    @property
    def precision(self) -> float:
        return self.right / self.proposed if self.proposed else 0.0

    @property
    def recall(self) -> float:
        return self.right / self.links if self.links else 0.0


def tally(
    sample: Sample, asked: Collection[int], scores: Scores, threshold: float, thesauri: Collection[str] = ()
) -> Tally:
    """Of some thesauri, or of all. A link to a stand-in that went with it counts as missed."""
    counted = {term.id for term in sample.terms if not thesauri or term.thesaurus in thesauri}
    links = {(unit, id) for unit, ids in sample.links(asked).items() for id in ids & counted}
    proposed = {pair for pair, score in scores.items() if score >= threshold and pair[1] in counted}
    return Tally(len(links), len(proposed), len(links & proposed))


def cross_validated(sample: Sample, kept: set[int]) -> Scores:
    """For each of the kept units, from the links of the other three quarters of them."""
    return {
        pair: score
        for fold in parted(kept, _FOLDS)
        for pair, score in ours(sample, kept - fold, fold).items()
    }


def lowest_threshold(trials: Iterable[dict[float, Tally]]) -> float:
    """That gives the wanted precision in every archive."""
    enough = [{at for at, found in trial.items() if found.precision >= WANTED_PRECISION} for trial in trials]
    return min(set(THRESHOLDS).intersection(*enough), default=THRESHOLDS[-1])
