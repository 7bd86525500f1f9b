"""The property `repertorium:exact`, which makes an export lossless.

The writer reads its own elements back. For each field that comes out differently, it adds the field as JSON,
with a checksum of what the elements gave. The reader takes the JSON only while that checksum holds, so an
element that was edited in another program wins.
"""

import json
import unicodedata
import zlib
from collections.abc import Iterator
from typing import Any

import msgspec

from formats.isad import LEVELS
from formats.problems import Warn
from formats.records import Kept, UnitRecord, Value
from formats.xisadg.vendor import EXACT, PREFIX, own_property
from formats.xmlfile import writable

_IN_DESCRIPTION = "description/"
_TYPES = {
    field.name: field.type
    for field in msgspec.structs.fields(UnitRecord)
    if field.name not in ("number", "parent", "line", "description")
}


class _Exact(msgspec.Struct):
    field: str
    replaces: str
    value: Any


def differences(unit: UnitRecord, read_back: UnitRecord) -> Iterator[Value]:
    """The properties that turn `read_back` into `unit`."""
    keys = dict.fromkeys([*unit.description, *read_back.description])
    for field in [*_TYPES, *[_IN_DESCRIPTION + key for key in keys]]:
        wanted, got = _get(unit, field), _get(read_back, field)
        if wanted != got:
            yield own_property(EXACT, _json({"field": field, "replaces": _checksum(got), "value": wanted}))


def restore(unit: UnitRecord, properties: list[tuple[str, int | None]], warn: Warn) -> None:
    """Apply the texts of exact properties, each with its line."""
    refused = []
    for text, line in properties:
        try:
            field, replaces, value = _decoded(text)
        except (ValueError, RecursionError) as error:
            warn(line, f'a property "{PREFIX}{EXACT}" cannot be read ({error}); it is kept for staff')
            refused.append(text)
            continue
        current = _get(unit, field)
        if replaces == _checksum(current):
            _set(unit, field, value)
            continue
        name = field.removeprefix(_IN_DESCRIPTION)
        warn(line, f"{name} was changed after the export; its earlier form is kept for staff")
        refused.append(text)
        # No element holds internal values, so no edit can have meant to remove them.
        if isinstance(value, list) and (internal := [item for item in value if item.internal]):
            _set(unit, field, (current or []) + internal)
    unit.kept += [Kept(f"additionalData/mdWrap/{PREFIX}{EXACT}", text, internal=True) for text in refused]


def _decoded(text: str) -> tuple[str, str, Any]:
    exact = msgspec.convert(json.loads(text), _Exact)
    kind = list[Value] | None if exact.field.startswith(_IN_DESCRIPTION) else _TYPES.get(exact.field)
    if kind is None:
        raise ValueError(f'a unit has no field "{exact.field}"')
    value = msgspec.convert(exact.value, kind)
    if exact.field == "level" and value not in LEVELS:
        raise ValueError(f'there is no level "{value}"')
    return exact.field, exact.replaces, value


def _get(unit: UnitRecord, field: str) -> Any:
    if field.startswith(_IN_DESCRIPTION):
        return unit.description.get(field.removeprefix(_IN_DESCRIPTION))
    return getattr(unit, field)


def _set(unit: UnitRecord, field: str, value: Any) -> None:
    if not field.startswith(_IN_DESCRIPTION):
        setattr(unit, field, value)
    elif value is None:
        unit.description.pop(field.removeprefix(_IN_DESCRIPTION), None)
    else:
        unit.description[field.removeprefix(_IN_DESCRIPTION)] = value


def _json(value: object) -> str:
    """Readable, unless it has characters that XML cannot hold or that the reader would compose."""
    plain = msgspec.to_builtins(value)
    text = json.dumps(plain, ensure_ascii=False)
    return text if writable(text) == text and unicodedata.is_normalized("NFC", text) else json.dumps(plain)


def _checksum(value: object) -> str:
    # Sorted, because other programs may write attributes in another order.
    return f"{zlib.crc32(json.dumps(msgspec.to_builtins(value), sort_keys=True).encode()):08x}"
