"""A stored file stays as long as an undo could bring its object back."""

from typing import Any

from django.db import DEFAULT_DB_ALIAS
from django.dispatch import receiver

from history.forgetting import former_values
from preservation import storage
from preservation.models import DigitalObject


def held(alias: str = DEFAULT_DB_ALIAS) -> set[str]:
    """Their SHA-256."""
    return former_values(DigitalObject, "stored", alias)


@receiver(storage.removing)
def _before_bytes_go(**_: Any) -> set[str]:
    return held()
