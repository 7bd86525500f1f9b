"""What a row is called, also after it has gone, and where its form is."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.contrib import admin
from django.urls import reverse

from history import cells
from history.cells import Cells
from history.effects import last_known
from history.tables import Table, columns, foreign_keys, is_bookkeeping, name_of, owners, recorded
from holdings.fields import RecordField

Key = tuple[Table, int]


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    address: str = ""


def labels_of(keys: Iterable[Key]) -> dict[Key, Label]:
    """Of rows that others point to."""
    labels = {}
    for table, ids in _by_table(keys).items():
        if name_of(table) in recorded():
            texts = {id: own_text(table, id, row) for id, row in last_known(table, ids).items()}
        else:
            texts = {id: str(record) for id, record in table._base_manager.in_bulk(ids).items()}
        present = cells.current(table, ids if admin.site.is_registered(table) else (), ())
        form = f"admin:{table._meta.app_label}_{table._meta.model_name}_change"
        for id in ids:
            address = reverse(form, args=[id]) if id in present else ""
            labels[table, id] = Label(texts.get(id) or f"#{id}", address)
    return labels


def own_text(table: Table, id: int, row: Cells) -> str:
    """Empty for a tie, which is called after other rows."""
    keys = foreign_keys(table)
    if keys[1:] and (owners(table) or is_bookkeeping(table)):
        return ""
    values = {
        field.attname: field.to_python(row[name]) if isinstance(field, RecordField) else row[name]
        for name, field in columns(table).items()
    }
    return str(table(pk=id, **values))


def heading_keys(table: Table, id: int, row: Cells) -> list[Key]:
    """A record is called by its own name, and a part by the records that it belongs to."""
    found = [(key.related_model, row[key.column]) for key in owners(table) if row.get(key.column)]
    return found or [(table, id)]


def headings_of(keys: Iterable[Key]) -> Mapping[Key, list[Label]]:
    rows = {(t, id): row for t, ids in _by_table(keys).items() for id, row in last_known(t, ids).items()}
    called = {key: heading_keys(*key, row) for key, row in rows.items()}
    labels = labels_of(key for keys in called.values() for key in keys)
    return defaultdict(list, {key: [labels[one] for one in keys] for key, keys in called.items()})


def _by_table(keys: Iterable[Key]) -> dict[Table, set[int]]:
    found = defaultdict(set)
    for table, id in keys:
        found[table].add(id)
    return found
