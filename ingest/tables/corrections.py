"""Carry what was changed in an export over to the record that it was made from."""

from collections.abc import Iterable

from descriptors.models import Descriptor
from formats.records import DescriptorRecord, UnitRecord
from formats.tables.exact import get_field, set_field, with_internal
from holdings.models import Unit


def apply(stored: Unit | Descriptor, record: UnitRecord | DescriptorRecord, fields: Iterable[str]) -> bool:
    """Returns whether anything changed. As in any import, what archivists have edited stays."""
    changed = False
    for field in fields:
        withdraws = field == "publishable" and not record.publishable
        if withdraws or field.rpartition("/")[2] not in stored.edited:
            set_field(stored, field, with_internal(get_field(record, field), get_field(stored, field)))
            changed = True
    return changed


def save(stored: Unit | Descriptor) -> None:
    """Not as an archivist's edit, which would shut out the next correction by a file."""
    edited = stored.edited
    stored.save()
    type(stored).objects.filter(id=stored.id).update(edited=edited)
