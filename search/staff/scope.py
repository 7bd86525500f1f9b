"""Which units stand in the staff's index."""

from collections.abc import Iterable

from django.db.models import Q

from descriptors.models import Link
from holdings.bulk import batches
from holdings.models import Unit

_INTERNAL = '"internal":true'
"""In the stored JSON. Within a text the quotes would be escaped."""


def with_more_for_staff(unit_ids: Iterable[int]) -> list[int]:
    withheld = Q(hidden=True) | Q(description__contains=_INTERNAL) | Q(dates__contains=_INTERNAL)
    found: set[int] = set()
    for batch in batches(unit_ids):
        found.update(Unit.objects.filter(withheld, id__in=batch).values_list("id", flat=True))
        links = Link.objects.filter(Q(internal=True) | Q(descriptor__public=False), unit_id__in=batch)
        found.update(links.values_list("unit_id", flat=True))
    return sorted(found)
