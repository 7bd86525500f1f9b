"""Publishing and withdrawing many units. Their closure is not touched."""

from collections.abc import Collection
from typing import Any

from holdings import derivation
from holdings.bulk import batches
from holdings.edits import write_edited
from holdings.locks import changing_archive
from holdings.models import Ruling, Unit


def publish(ids: Collection[int]) -> None:
    with changing_archive():
        derivation.refresh_many(_flag(ids, True))


def withdraw(ids: Collection[int], reason: str, archivist: Any) -> None:
    """A ruling that shows a unit would overrule the flag. So a new one, with this reason, ends it."""
    with changing_archive():
        changed = _flag(ids, False)
        for batch in batches(ids):
            shown = Unit.objects.filter(id__in=batch, ruled_visible=True)
            orderable = dict(shown.values_list("id", "ruled_orderable"))
            Ruling.objects.bulk_create(
                Ruling(unit_id=id, orderable=ruled, reason=reason, archivist=archivist)
                for id, ruled in orderable.items()
            )
            shown.update(ruled_visible=None)
            changed.update(orderable)
        derivation.refresh_many(changed)


def _flag(ids: Collection[int], publishable: bool) -> set[int]:
    others = Unit.objects.exclude(publishable=publishable).values_list("id", flat=True)
    changed = {id for batch in batches(ids) for id in others.filter(id__in=batch)}
    write_edited(Unit, "publishable", dict.fromkeys(changed, publishable))
    return changed
