"""Keeps with each unit the life dates of its linked persons, for closure periods that run from them."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import Any

from descriptors.models import Link
from formats.dates import Span, iso_days
from formats.records import Kind
from holdings import derivation, outbox
from holdings.bulk import batches, update_rows
from holdings.closure import Life
from holdings.models import ClosureCategory, Unit


def life_of(function: str, dates: list[Span]) -> Life:
    """A single date says no more than that the person lived then, which puts the birth no later."""

    def year(iso: str) -> int:
        return date.fromordinal(days[1]).year if (days := iso_days(iso)) else 0

    spans = [span for span in dates if span.days]
    birth = max((year(span.start) or year(span.end) for span in spans), default=0)
    deaths = [0 if span.single else year(span.end) for span in spans]
    return Life(function, birth, max(deaths) if deaths and all(deaths) else 0)


def follow_units(unit_ids: Iterable[int]) -> None:
    """After the links of these units changed."""
    if _are_needed():
        _follow(unit_ids)


def follow_descriptors(ids: Iterable[int]) -> None:
    """After these descriptors, or their links, changed."""
    if _are_needed():
        links = (Link.objects.filter(descriptor_id__in=batch) for batch in batches(ids))
        _follow({id for batch in links for id in batch.values_list("unit_id", flat=True)})


def follow_all() -> None:
    """While no category needed them, lives were not kept."""
    if _are_needed():
        linked = Link.objects.filter(descriptor__kind=Kind.PERSON).values_list("unit_id", flat=True)
        _follow({*linked, *Unit.objects.exclude(lives=[]).values_list("id", flat=True)})


def _are_needed() -> bool:
    return any(category.rule.runs_from_life for category in ClosureCategory.objects.all())


def _follow(unit_ids: Iterable[int]) -> None:
    changed: list[Any] = []
    for batch in batches(unit_ids):
        lives = defaultdict(set)
        # Internal links and unpublishable persons count too.
        links = Link.objects.filter(unit_id__in=batch, descriptor__kind=Kind.PERSON)
        for unit_id, function, dates in links.values_list("unit_id", "function__key", "descriptor__dates"):
            lives[unit_id].add(life_of(function, dates))
        stored = Unit.objects.filter(id__in=batch).values_list("id", "lives")
        rows = [{"id": id, "lives": sorted(lives[id])} for id, old in stored if set(old) != lives[id]]
        update_rows(Unit, rows)
        changed += [row["id"] for row in rows]
    outbox.note(outbox.Changed.BRANCH, changed)
    derivation.refresh_many(changed)
