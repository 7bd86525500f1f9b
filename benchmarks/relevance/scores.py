"""How good a list of hits is."""

from dataclasses import dataclass

import ir_measures

from benchmarks.relevance.cases import Case


@dataclass(frozen=True)
class Outcome:
    case: Case
    hits: list[int]
    """All of them, the best first."""

    @property
    def recall(self) -> float:
        return self._measure(ir_measures.SetR)

    @property
    def ndcg(self) -> float:
        return self._measure(ir_measures.nDCG @ 10)

    @property
    def false_share(self) -> float:
        """Of the hits."""
        return len(self.false_hits) / len(self.hits) if self.hits else 0.0

    @property
    def forbidden_share(self) -> float:
        """Of the forbidden units."""
        return len(self.false_hits) / len(self.case.forbidden)

    @property
    def misses(self) -> list[int]:
        return [] if self.case.forbidden else sorted(self.case.grades.keys() - self.hits)

    @property
    def false_hits(self) -> list[int]:
        if self.case.forbidden:
            return [id for id in self.hits if id in self.case.forbidden]
        return [id for id in self.hits if id not in self.case.grades and id not in self.case.allowed]

    def _measure(self, measure: ir_measures.Measure) -> float:
        judged = {"query": {str(id): grade for id, grade in self.case.grades.items()}}
        run = {"query": {str(id): float(-rank) for rank, id in enumerate(self.hits)}}
        return float(measure.calc_aggregate(judged, run))
