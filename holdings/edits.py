"""An import keeps what archivists have changed. A record's `edited` lists those fields and elements.

It also holds the marks of `descriptors.overruled`.
"""

from collections.abc import Iterable, Mapping
from typing import Any, Protocol

from formats.records import Description
from holdings.bulk import batches, update_rows


class Editable(Protocol):
    description: Any
    edited: Any


def note_edits(record: Editable, stored: Editable, columns: Iterable[str]) -> None:
    """Before a record is saved over its stored state."""
    changed = {name.removesuffix("_id") for name in columns if getattr(record, name) != getattr(stored, name)}
    new: Description = record.description
    old: Description = stored.description
    changed |= {key for key in new.keys() | old.keys() if new.get(key) != old.get(key)}
    record.edited = sorted(changed.union(stored.edited))


def write_edited(model: Any, column: str, values: Mapping[int, object]) -> None:
    """One column of many records, by their ids. No signal is sent."""
    for batch in batches(values):
        stored = model.objects.filter(id__in=batch).values_list("id", "edited")
        marks = {id: sorted({*edited, column.removesuffix("_id")}) for id, edited in stored}
        update_rows(model, [{"id": id, column: values[id], "edited": marks[id]} for id in marks])


def keeping_edits(from_file: dict[str, Any], stored: Editable) -> dict[str, Any]:
    """The columns that an import stores. A file that withholds a record is obeyed in any case."""
    if not stored.edited:
        return from_file
    edited = set(stored.edited)
    columns = {
        name: getattr(stored, name) if name.removesuffix("_id") in edited else value
        for name, value in from_file.items()
    }
    columns["description"] = {
        **{key: values for key, values in from_file["description"].items() if key not in edited},
        **{key: values for key, values in stored.description.items() if key in edited},
    }
    columns["publishable"] = columns["publishable"] and from_file["publishable"]
    return columns
