"""When each public record last changed, and which have gone: what a harvester asks for.

The indexer names the records that may have changed. Each is compared with the digest that it had, so a
datestamp moves only if the public can see a difference. Call these functions under the lock "index", and
before the outbox is emptied: after a crash they then run again.
"""

from array import array
from bisect import bisect_left
from collections.abc import Collection, Iterable, Sequence

from descriptors.models import Link, Reference, Relation, ResourceRelation
from descriptors.visibility import codes_within, public_descriptors
from holdings.bulk import batches
from holdings.models import Unit
from holdings.visibility import public_units
from search.datestamps import log
from search.datestamps.descriptors import shown_of_descriptors
from search.datestamps.units import shown_of_units
from search.models import Datestamp

_UNIT, _DESCRIPTOR = Datestamp.Kind.UNIT, Datestamp.Kind.DESCRIPTOR


def follow(unit_ids: Collection[int], descriptor_ids: Collection[int]) -> None:
    """These records, and those that show something of them."""
    _follow_descriptors({*descriptor_ids, *_telling_of(unit_ids, descriptor_ids)})
    _follow_units(unit_ids)


def follow_all() -> None:
    _follow_descriptors({*public_descriptors().values_list("id", flat=True), *log.present(_DESCRIPTOR)})
    _follow_units({*public_units().values_list("id", flat=True), *log.present(_UNIT)})


def _follow_descriptors(ids: Collection[int]) -> None:
    for batch in batches(sorted(ids)):
        log.append(log.changes(_DESCRIPTOR, batch, shown_of_descriptors(batch)))


def _follow_units(ids: Collection[int]) -> None:
    """A unit shows all that it hands down. So the units below an unchanged one need no look."""
    first, seen, parents = array("q", sorted(ids)), set[int](), []
    waiting: Sequence[int] = first
    while waiting:
        below: set[int] = set()
        for batch in batches(waiting):
            changes = log.changes(_UNIT, batch, shown_of_units(batch))
            altered = [change.record_id for change in changes if change.is_alteration]
            children = dict(public_units().filter(parent_id__in=altered).values_list("id", "parent_id"))
            parent_ids = set(children.values())
            log.append([change for change in changes if change.record_id not in parent_ids])
            parents += [change for change in changes if change.record_id in parent_ids]
            below.update(children)
        waiting = sorted(id for id in below - seen if not _is_among(id, first))
        seen |= below
    # From the bottom up, so that a run after a crash still finds the way to each unit that is left.
    for some in batches(sorted(parents, key=lambda change: -change.shown.depth)):
        log.append(some)


def _is_among(id: int, ordered: Sequence[int]) -> bool:
    """A set of all units of a large import would take ten times the memory."""
    at = bisect_left(ordered, id)
    return at < len(ordered) and ordered[at] == id


def _telling_of(unit_ids: Collection[int], descriptor_ids: Collection[int]) -> Iterable[int]:
    """The descriptors whose records name one of these."""
    for batch in batches(descriptor_ids):
        for tie in (Reference, Relation):
            yield from tie.objects.filter(target_id__in=batch).values_list("descriptor_id", flat=True)
    hidden_codes: set[str] = set()
    for batch in batches(unit_ids):
        links = Link.objects.filter(unit_id__in=batch, heading=None)
        yield from links.values_list("descriptor_id", flat=True)
        hidden_codes.update(
            Unit.objects.filter(id__in=batch, hidden=True).values_list("reference_key", flat=True)
        )
    # Words that hold the code of a hidden unit are left out, and come back once no hidden unit has it.
    if unit_ids:
        yield from Datestamp.objects.filter(omits_words=True).values_list("record_id", flat=True)
    if hidden_codes:
        untied = ResourceRelation.objects.filter(link=None, withheld=False).values_list(
            "descriptor_id", "text"
        )
        yield from (id for id, text in untied if not hidden_codes.isdisjoint(codes_within(text)))
