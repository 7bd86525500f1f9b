"""Linking many units to one descriptor."""

from collections.abc import Collection

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from curation.publicity.watch import WATCH
from descriptors import derivation, lives
from descriptors.models import Descriptor, Link
from holdings import outbox
from holdings.bulk import batches, insert_rows
from holdings.locks import changing_archive
from holdings.models import ClosureCategory, Unit

_COPIED = ("descriptor_id", "function_id", "note", "dates", "internal")


def link_all(unit_ids: Collection[int], pattern: Link) -> int:
    """A unit that has the descriptor in that function keeps its link as it is. Counts the new links."""
    with changing_archive():
        if not Descriptor.objects.filter(id=pattern.descriptor_id, linkable=True).exists():
            raise ValidationError(_("This descriptor is marked as not linkable."))
        same = Link.objects.filter(descriptor_id=pattern.descriptor_id, function_id=pattern.function_id)
        linked = set(same.values_list("unit_id", flat=True))
        ids = [
            id
            for batch in batches(sorted(set(unit_ids) - linked))
            for id in Unit.objects.filter(id__in=batch).order_by("id").values_list("id", flat=True)
        ]
        if not ids:
            return 0
        if (watch := WATCH.get()) and any(c.rule.runs_from_life for c in ClosureCategory.objects.all()):
            watch.before_change_of(ids)
        values = {name: getattr(pattern, name) for name in _COPIED}
        for batch in batches(ids, 10_000):
            insert_rows(Link, [values | {"unit_id": id} for id in batch])
        outbox.note(outbox.Changed.UNIT, ids)
        lives.follow_units(ids)
        derivation.refresh([pattern.descriptor_id])
        return len(ids)
