"""An import keeps what archivists have changed. A record's `edited` lists those fields and elements."""

from typing import Any

from descriptors.models import Descriptor
from holdings.models import Unit


def keeping_edits(from_file: dict[str, Any], stored: Unit | Descriptor) -> dict[str, Any]:
    """The columns to store. A file that withholds a record is obeyed in any case."""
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
