"""Hand ticked rows, or what a preview showed, from one page to the next."""

from datetime import timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone

from curation.models import Note

_KEPT_FOR = timedelta(days=2)


def keep(content: dict[str, Any]) -> str:
    """Returns the token by which `fetch` finds it."""
    Note.objects.filter(time__lt=timezone.now() - _KEPT_FOR).delete()
    return Note.objects.create(content=content).token.hex


def fetch(token: str) -> dict[str, Any]:
    """Empty if the token is unknown, or too old."""
    if not token:
        return {}
    try:
        note = Note.objects.filter(token=token).first()
    except ValidationError:
        return {}
    return dict(note.content) if note else {}


def amend(token: str, **changes: Any) -> None:
    Note.objects.filter(token=token).update(content=fetch(token) | changes)
