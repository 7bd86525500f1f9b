"""Writing to an account without waiting for an import, which holds SQLite's one lock for writing."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from django.core.exceptions import ValidationError
from django.db import OperationalError
from django.utils import timezone
from django.utils.translation import gettext as _

from holdings.patience import patience, ran_out


class Busy(ValidationError):
    def __init__(self) -> None:
        super().__init__(_("The archive is busy with a large change. Try again in a few minutes."), "busy")


@contextmanager
def waiting_at_most(seconds: float = 3) -> Iterator[None]:
    """Raises `Busy`."""
    try:
        with patience(seconds):
            yield
    except OperationalError as error:
        if ran_out(error):
            raise Busy from None
        raise


def note_login(user: Any, **_: Any) -> None:
    """In place of Django's receiver. The time of the last login is not worth a refusal."""
    user.last_login = timezone.now()
    with suppress(Busy), waiting_at_most(0.5):
        user.save(update_fields=["last_login"])
