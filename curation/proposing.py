"""Bring the stored proposals up to date with the archive.

The units are read twice, a batch at a time: first to learn from their links, then to propose. Only storing a
batch keeps other writers waiting.
"""

from collections.abc import Collection
from typing import Any

from django.db.models import Count

from curation.models import Proposal
from curation.naming.excerpts import excerpt
from curation.naming.finding import COMMON_NOUNS, Gazetteer
from curation.naming.habits import Habits
from curation.naming.scoring import THRESHOLD, Scored, propose
from curation.naming.values import Term
from curation.reading import Holdings, linkable_terms, links_around, links_of
from curation.refusals import Refusals
from descriptors.models import Descriptor, Function, Link
from descriptors.standard import CREATOR
from holdings.bulk import batches, delete_rows, insert_rows, update_rows
from holdings.locks import changing_archive
from holdings.models import Unit
from jobs.running import Progress

Rows = dict[tuple[int, int], dict[str, Any]]
"""The columns of proposals, by unit and descriptor."""

_COLUMNS = ("function_id", "score", "signs", "namesakes", "before", "words", "after")


def refresh(progress: Progress = lambda done, total: None, threshold: float = THRESHOLD) -> None:
    gazetteer, holdings = Gazetteer(linkable_terms()), Holdings()
    habits, done = Habits(gazetteer), 0
    for units in holdings:
        links = links_of([unit.id for unit in units])
        for unit in units:
            habits.learn(unit, links.get(unit.id, frozenset()))
        progress(done := done + len(units), 2 * len(holdings))

    refusals, functions = Refusals(gazetteer.terms.values()), _Functions()
    for units in holdings:
        ids = [unit.id for unit in units]
        links, refused = links_around(units), refusals.of(ids)
        rows = {
            (unit.id, scored.descriptor): _columns(
                scored, functions.likely(gazetteer.terms[scored.descriptor])
            )
            for unit in units
            for scored in propose(unit, gazetteer, habits, links, refused.get(unit.id, ()))
            if scored.score >= threshold
        }
        _store(ids, rows)
        progress(done := done + len(units), 2 * len(holdings))


class _Functions:
    """A descriptor's commonest function, but never creator: to be named in a text does not tell that."""

    def __init__(self) -> None:
        self._ids = dict(Function.objects.values_list("key", "id"))
        uses = Link.objects.exclude(function__key=CREATOR).values("descriptor_id", "function_id")
        rarest_first = uses.annotate(links=Count("id")).order_by("links", "function_id")
        self._commonest = dict(rarest_first.values_list("descriptor_id", "function_id").iterator(5000))

    def likely(self, term: Term) -> int:
        return (
            self._commonest.get(term.id) or self._ids["subject" if term.kind in COMMON_NOUNS else "mentioned"]
        )


def _columns(scored: Scored, function_id: int) -> dict[str, Any]:
    signs = [sign.value for sign in scored.signs]
    evidence = excerpt(scored.text, scored.start, scored.end)
    values = (function_id, round(scored.score, 3), signs, scored.namesakes, *evidence)
    return dict(zip(_COLUMNS, values, strict=True))


def _store(unit_ids: list[int], rows: Rows) -> None:
    """A proposal that stays keeps its id, so a page that is open at the desk can still be sent."""
    with changing_archive():
        # Records may have been deleted since they were read.
        units = _existing(Unit, unit_ids)
        descriptors = _existing(Descriptor, {descriptor_id for _, descriptor_id in rows})
        new = {pair: row for pair, row in rows.items() if pair[0] in units and pair[1] in descriptors}
        gone, changed = [], []
        for stored in Proposal.objects.filter(unit_id__in=unit_ids):
            row = new.pop((stored.unit_id, stored.descriptor_id), None)
            if row is None:
                gone.append(stored.id)
            elif any(getattr(stored, name) != value for name, value in row.items()):
                changed.append(row | {"id": stored.id})
        for batch in batches(gone):
            delete_rows(Proposal.objects.filter(id__in=batch))
        update_rows(Proposal, changed)
        insert_rows(
            Proposal, [row | {"unit_id": pair[0], "descriptor_id": pair[1]} for pair, row in new.items()]
        )


def _existing(model: type[Unit | Descriptor], ids: Collection[int]) -> set[int]:
    return {
        id for batch in batches(ids) for id in model.objects.filter(id__in=batch).values_list("id", flat=True)
    }
