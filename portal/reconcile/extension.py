"""Data extension: columns of values for descriptors that a table has been tied to."""

from typing import Any

from descriptors.visibility import public_descriptors
from portal.reconcile.entities import successors
from portal.reconcile.properties import Facts, property_of
from portal.reconcile.protocol import MOST_ROWS, Extension, Refused, decoded, whole_number


def extended(text: str) -> dict[str, Any]:
    """The row of a hidden descriptor is empty, as is that of an id that never was."""
    asked = decoded("extend", text, Extension)
    if len(asked.ids) > MOST_ROWS:
        raise Refused(f"extend: at most {MOST_ROWS} ids at once, and these are {len(asked.ids)}.", 413)
    columns = {column.id: property_of(column.id, "extend") for column in asked.properties}
    ids = {given: whole_number(given) or 0 for given in asked.ids}
    moved = successors(set(ids.values()))
    ids = {given: moved.get(id, id) for given, id in ids.items()}
    descriptors = public_descriptors().defer("kept", "description").in_bulk(set(ids.values()))
    facts = Facts(descriptors)
    return {
        "meta": [columns[column.id].named for column in asked.properties],
        "rows": {
            given: {
                key: column.cells(descriptors[id], facts) if id in descriptors else []
                for key, column in columns.items()
            }
            for given, id in ids.items()
        },
    }
