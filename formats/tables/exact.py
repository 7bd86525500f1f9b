"""The column that makes an export lossless.

The writer reads its own cells back. Each field that comes out differently goes into that column as JSON,
with a checksum of what the cells gave. The reader takes the JSON only while the checksum holds, so an edited
cell wins.
"""

import json
from functools import cache
from typing import Any

import msgspec
from msgspec import Struct

from formats.digest import short_digest
from formats.problems import Unreadable
from formats.tables.names import EXACT
from formats.tables.sheets import cleaned
from formats.tables.table import Row

_IN_DESCRIPTION = "description/"
_OF_THE_FILE = ("number", "parent", "line")


def fields_of(record: Struct) -> dict[str, Any]:
    """Each element of the description counts as a field."""
    fields = {name: getattr(record, name) for name in record.__struct_fields__ if name not in _OF_THE_FILE}
    return fields | {_IN_DESCRIPTION + key: value for key, value in fields.pop("description", {}).items()}


def get_field(record: Any, field: str) -> Any:
    if field.startswith(_IN_DESCRIPTION):
        return record.description.get(field.removeprefix(_IN_DESCRIPTION))
    return getattr(record, field)


def set_field(record: Any, field: str, value: Any) -> None:
    if not field.startswith(_IN_DESCRIPTION):
        setattr(record, field, value)
    elif value is None:
        record.description.pop(field.removeprefix(_IN_DESCRIPTION), None)
    else:
        record.description[field.removeprefix(_IN_DESCRIPTION)] = value


def differing(record: Struct, other: Struct) -> list[str]:
    ours, theirs = fields_of(record), fields_of(other)
    return sorted(field for field in ours | theirs if ours.get(field) != theirs.get(field))


def with_internal(edited: Any, former: Any) -> Any:
    """No cell shows internal values, so no edit can have meant to remove them."""
    internal = (
        [item for item in former if getattr(item, "internal", False)] if isinstance(former, list) else []
    )
    if missing := [item for item in internal if item not in (edited or [])]:
        return (edited or []) + missing
    return edited


def exact_cell(record: Struct, read_back: Struct) -> str:
    wanted, got = fields_of(record), fields_of(read_back)
    fields = {
        field: [short_digest(got.get(field)), wanted.get(field)] for field in differing(record, read_back)
    }
    if not fields:
        return ""
    text = msgspec.json.encode(fields, order="sorted").decode()
    return text if cleaned(text) == text else json.dumps(json.loads(text))


def restore(record: Struct, row: Row) -> None:
    if not row[EXACT]:
        return
    got = fields_of(record)
    try:
        for field, (checksum, plain) in msgspec.json.decode(
            row[EXACT], type=dict[str, tuple[str, Any]]
        ).items():
            value = msgspec.convert(plain, _type_of(type(record), field))
            edited = checksum != short_digest(got.get(field))
            set_field(record, field, with_internal(got.get(field), value) if edited else value)
    except (msgspec.MsgspecError, KeyError) as error:
        # It may say what is internal, so the row cannot go in without it.
        cause = f"the cell is damaged ({error}). Take it from the export again, or empty it"
        raise Unreadable(row.table.place(EXACT) + cause, row.number) from None


@cache
def _type_of(kind: type[Struct], field: str) -> Any:
    types = {info.name: info.type for info in msgspec.structs.fields(kind) if info.name not in _OF_THE_FILE}
    return types["description"].__args__[1] | None if field.startswith(_IN_DESCRIPTION) else types[field]
