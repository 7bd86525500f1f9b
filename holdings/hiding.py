"""Telling staff why a unit is hidden, and which units a change has hidden or shown."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from typing import Any, NamedTuple

from django.dispatch import receiver
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from holdings.bulk import batches
from holdings.derivation import visibility_changed
from holdings.models import Unit

_FLIPPED: ContextVar[set[int] | None] = ContextVar("flipped", default=None)


def why_hidden(unit: Unit, parent: Unit | None) -> str:
    """Empty if it is public. Its own cause comes before that of a unit above."""
    if not unit.hidden:
        return ""
    if unit.ruled_visible is False:
        return _("by an access ruling")
    if unit.ruled_visible is None and not unit.publishable:
        return _("not published")
    if unit.ruled_visible is None and unit.hidden_until:
        if unit.hidden_until >= date.max.toordinal():
            return _("protected, with no end of closure")
        day = date_format(date.fromordinal(unit.hidden_until), "SHORT_DATE_FORMAT")
        return _("protected until %(day)s") % {"day": day}
    return _("a unit above is hidden") if parent and parent.hidden else _("protected, with no end of closure")


class Flips(NamedTuple):
    shown: list[int]
    hidden: list[int]


@contextmanager
def noting_flips() -> Iterator[Flips]:
    """The lists are filled when the block has ended."""
    flips, ids = Flips([], []), set[int]()
    token = _FLIPPED.set(ids)
    try:
        yield flips
    finally:
        _FLIPPED.reset(token)
    for batch in batches(sorted(ids)):
        for id, hidden in Unit.objects.filter(id__in=batch).order_by("id").values_list("id", "hidden"):
            (flips.hidden if hidden else flips.shown).append(id)


@receiver(visibility_changed)
def _note(ids: list[int], **kwargs: Any) -> None:
    if (flipped := _FLIPPED.get()) is not None:
        flipped.symmetric_difference_update(ids)  # A later step may flip a unit back.
