"""A move that would show or hide units is made only when the archivist knows."""

from collections.abc import Collection

from curation.publicity.watch import WATCH
from formats.digest import short_digest
from holdings import moving
from holdings.hiding import Flips, noting_flips
from holdings.locks import changing_archive
from holdings.models import Unit


class Unconfirmed(Exception):
    """Nothing has moved. With `token` the same move is made, as long as it does the same."""

    def __init__(self, flips: Flips) -> None:
        self.flips, self.token = flips, short_digest([flips.shown, flips.hidden])


def move(ids: Collection[int], place: moving.Place, target_id: int | None, confirmed: str = "") -> int:
    """Raises `Unconfirmed`, and `ValidationError` for a cycle."""
    with changing_archive():
        if watch := WATCH.get():
            file = Unit.objects.filter(id=target_id or 0, above_file=False).values_list("id", flat=True)
            watch.before_change_of({*ids, *file})
        with noting_flips() as flips:
            count = moving.move(ids, place, target_id)
        if watch:
            watch.check()  # No one is asked to confirm what they may not do.
        if any(flips) and (question := Unconfirmed(flips)).token != confirmed:
            raise question
        return count
