"""What the links that exist tell of how an archive links."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from curation.naming.finding import COMMON_NOUNS, Candidate, Gazetteer, Occurrence
from curation.naming.phrases import Extent
from curation.naming.values import Described, Years


class Sort(NamedTuple):
    """Such as subjects of one word in the content, which one archive links and another does not."""

    thesaurus: str
    extent: Extent
    one_word: bool
    in_title: bool


class Use(NamedTuple):
    """One phrase, taken for one descriptor."""

    key: str
    descriptor: int
    sort: Sort


def use_of(candidate: Candidate, in_title: bool) -> Use:
    term, phrase = candidate.term, candidate.phrase
    return Use(candidate.key, term.id, Sort(term.thesaurus, phrase.extent, len(phrase.words) == 1, in_title))


def occurrences_in(unit: Described, gazetteer: Gazetteer) -> Iterator[tuple[int, Occurrence]]:
    """Each with the number of its text, which is 0 for the title."""
    for number, text in enumerate(unit.texts):
        for occurrence in gazetteer.find(text):
            yield number, occurrence


class Habits:
    """Its size depends on the number of names, and not on that of units."""

    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self.linked: Counter[Use] = Counter()
        """In how many units these words came with a link to this descriptor."""
        self.lost: Counter[Use] = Counter()
        """With a link to a namesake instead."""
        self.passed: Counter[Use] = Counter()
        """With neither, though the unit has other links into that thesaurus."""
        self.years: dict[int, Years] = {}
        """Of the units that each descriptor is linked to."""
        self.sort_linked: Counter[Sort] = Counter()
        """How many uses of each sort came with a link when they were first seen."""
        self.sort_passed: Counter[Sort] = Counter()
        self.in_use: set[int] = set()
        self.in_content: Counter[Use] = Counter()
        """How many units have a subject's words in their content, whether they have links or not."""

    def learn(self, unit: Described, linked: frozenset[int]) -> None:
        found = list(occurrences_in(unit, self._gazetteer)) if linked or unit.content else []
        in_content = (
            candidate for number, occurrence in found if number for candidate in occurrence.candidates
        )
        self.in_content.update({use_of(each, False) for each in in_content if each.term.kind in COMMON_NOUNS})
        terms = self._gazetteer.terms
        thesauri = {terms[id].thesaurus for id in linked if id in terms}
        if thesauri:
            self._note_years(unit, linked)
            self._count(found, linked, thesauri)

    def _note_years(self, unit: Described, linked: frozenset[int]) -> None:
        self.in_use |= linked
        if unit.years:
            for id in linked:
                first, last = self.years.get(id, unit.years)
                self.years[id] = min(first, unit.years[0]), max(last, unit.years[1])

    def _count(self, found: list[tuple[int, Occurrence]], linked: frozenset[int], thesauri: set[str]) -> None:
        taken, lost, passed = set[Use](), set[Use](), set[Use]()
        for number, occurrence in found:
            is_settled = any(candidate.term.id in linked for candidate in occurrence.candidates)
            for candidate in [] if occurrence.within_longer else occurrence.candidates:
                use = use_of(candidate, in_title=not number)
                if use.descriptor in linked:
                    taken.add(use)
                elif is_settled:
                    lost.add(use)
                # Content has stock phrases, which would flood a thesaurus that is not in use yet.
                elif use.sort.thesaurus in thesauri or (number and candidate.term.kind in COMMON_NOUNS):
                    passed.add(use)
        for uses, by_sort in ((taken, self.sort_linked), (passed, self.sort_passed)):
            by_sort.update(use.sort for use in uses if not (self.linked[use] or self.passed[use]))
        self.linked.update(taken)
        self.lost.update(lost)
        self.passed.update(passed)
