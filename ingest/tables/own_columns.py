"""The columns of a table of descriptors that are headed by the label or key of an own field."""

from collections.abc import Iterable

from descriptors.models import OwnField, Thesaurus
from descriptors.own_fields import withheld_among
from formats.isaar import DESCRIPTION_ELEMENTS, is_own
from formats.tables.header import Column
from formats.tables.mapping import Mapping, key_of
from formats.tables.table import Row, Table


def fields_by_name(fields: Iterable[OwnField]) -> dict[str, str]:
    """By the `key_of` a column's name: the key in a description. A label outranks another field's key."""
    fields = list(fields)
    by_key = {key_of(field.key): field.element_key for field in fields}
    return by_key | {key_of(label): field.element_key for field in fields for label in field.labels}


class OwnColumns:
    """What a name means depends on the thesaurus, and so on the row."""

    def __init__(self, table: Table, mapping: Mapping) -> None:
        self._table, self._mapping = table, mapping
        self._known: dict[Thesaurus | None, tuple[dict[Column, str], set[str]]] = {}

    def assign(self, row: Row, thesaurus: Thesaurus | None) -> set[str]:
        """Move the row's cells to their own fields. Returns the fields that an empty cell empties."""
        if thesaurus not in self._known:
            named = self._named(thesaurus) if thesaurus else {}
            self._known[thesaurus] = named, self._emptied(named, thesaurus)
        named, emptied = self._known[thesaurus]
        if named:
            cells, row.cells = row.cells, {}
            for column, text in (cell for some in cells.values() for cell in some):
                row.cells.setdefault(named.get(column, column.field), []).append((column, text))
        return emptied

    def _named(self, thesaurus: Thesaurus) -> dict[Column, str]:
        """An own field outranks a standard element of that name, or an internal "Note" would be published."""
        fields = fields_by_name(thesaurus.own_fields.all())
        return {
            column: fields[name]
            for column in self._table.header.columns
            if (name := key_of(column.name)) in fields and name not in self._mapping.targets
            if not column.field or (column.field in DESCRIPTION_ELEMENTS and not self._table.is_export)
        }

    def _emptied(self, named: dict[Column, str], thesaurus: Thesaurus | None) -> set[str]:
        fields = {named.get(column, column.field) for column in self._table.header.columns}
        fields = {field for field in fields if is_own(field) or field in DESCRIPTION_ELEMENTS}
        if thesaurus and self._table.is_export and not self._table.has_hidden:
            return fields - withheld_among(thesaurus, fields)
        return fields
