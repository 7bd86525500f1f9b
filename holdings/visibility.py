"""What the public may see of units. Every public page, reply, export and index document starts here."""

from typing import TypeVar

from django.db.models import QuerySet
from msgspec.structs import replace

from formats.dates import Span
from formats.records import Description, Kept, Value
from holdings.models import Unit

Marked = TypeVar("Marked", Span, Kept, Value)


def public_units() -> QuerySet[Unit]:
    """`holdings.access.standing` decides, and `holdings.derivation` stores its answer."""
    # Django writes `hidden=False` as NOT hidden, for which SQLite would not use the plan's index.
    return Unit.objects.filter(hidden__in=[False])


def without_internal(items: list[Marked]) -> list[Marked]:
    return [item for item in items if not item.internal]


def public_description(description: Description) -> Description:
    return {key: shown for key, values in description.items() if (shown := _public_values(values))}


def _public_values(values: list[Value]) -> list[Value]:
    return [_public_value(value) for value in values if not value.internal]


def _public_value(value: Value) -> Value:
    if not (value.parts or value.dates):
        return value
    shown = replace(value, parts=_public_values(value.parts), dates=without_internal(value.dates))
    # The source's markup would still hold what was taken out.
    return value if shown == value else replace(shown, xml="")
