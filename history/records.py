"""The history of one record with its parts, such as a descriptor with its names and links."""

from collections import defaultdict

from django.db.models import Q, QuerySet

from history.models import Change, Entry, Kind
from history.tables import Table, name_of, owners, recorded


def changes_of(table: Table, id: int, after_entry: int = 0) -> QuerySet[Change]:
    """The newest first."""
    entries = Entry.objects.filter(table_name=name_of(table), id__gt=after_entry)
    adding = entries.filter(kind=Kind.ADDED, row_id__lte=id, last_id__gte=id)
    writing = entries.filter(kind__in=[Kind.CHANGED, Kind.REMOVED, Kind.OWNER], row_id=id)
    found = Q(id__in=adding.values("change_id")) | Q(id__in=writing.values("change_id"))
    return Change.objects.filter(found).order_by("-id")


def rows_of(table: Table, id: int) -> dict[Table, set[int]]:
    """The record itself, and all that is or was a part of it."""
    rows: dict[Table, set[int]] = defaultdict(set, {table: {id}})
    for part in recorded().values():
        for key in owners(part):
            if key.related_model is table:
                rows[part].update(part._base_manager.filter(**{key.attname: id}).values_list("pk", flat=True))
    owning = Entry.objects.filter(table_name=name_of(table), kind=Kind.OWNER, row_id=id)
    for parts in owning.values_list("cells", flat=True):
        for name in parts.keys() & recorded().keys():
            rows[recorded()[name]].update(parts[name])
    return rows
