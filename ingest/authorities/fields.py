"""Fit an incoming description to the fields of its thesaurus, and add those that an export defines."""

from collections.abc import Iterator
from functools import cached_property

from django.core.exceptions import ValidationError
from django.db.models import prefetch_related_objects
from django.utils import translation
from msgspec.structs import replace

from descriptors.models import OwnField, Thesaurus
from descriptors.own_definitions import field_in
from descriptors.own_fields import holders, withheld_among
from descriptors.own_values import checked, recognised
from formats.elements import Element, FieldType
from formats.isaar import DESCRIPTION_ELEMENTS, OWN_PREFIX, is_own
from formats.records import Description, Value
from ingest.authorities.identity import Incoming
from ingest.authorities.withheld import field_mark


class FieldIntake:
    """Use one for one transaction."""

    def __init__(self) -> None:
        self.added: list[OwnField] = []
        self._thesauri: dict[int, _Fields] = {}
        self._defined: set[tuple[int, str]] = set()
        self._strays: set[tuple[str, int, str]] = set()

    def description(self, incoming: Incoming, thesaurus_id: int, stored: Description) -> Description:
        """What takes the place of the stored description."""
        self._define(incoming, thesaurus_id)
        fields = self._fields(thesaurus_id)
        # A file that knows nothing of a field, as a public export does not, cannot mean to empty it.
        staying = {
            key: values
            for key, values in stored.items()
            if (is_own(key) or key in fields.thesaurus.hidden_fields) and key not in incoming.may_empty
        }
        given = {
            key: values if values == stored.get(key) else self._values(incoming, fields, key)
            for key, values in incoming.record.description.items()
        }
        return given | {key: values for key, values in staying.items() if key not in given}

    def _fields(self, thesaurus_id: int) -> "_Fields":
        if thesaurus_id not in self._thesauri:
            self._thesauri[thesaurus_id] = _Fields(Thesaurus.objects.get(id=thesaurus_id))
        return self._thesauri[thesaurus_id]

    def _define(self, incoming: Incoming, thesaurus_id: int) -> None:
        """A field that the thesaurus has stays as it is."""
        for kept in incoming.definitions:
            if (thesaurus_id, kept.text) in self._defined:
                continue
            self._defined.add((thesaurus_id, kept.text))
            try:
                field = field_in(kept)
            except ValueError as error:
                incoming.warn(f"the definition of an own field is damaged, and is not used: {error}")
                continue
            if field.element_key in self._fields(thesaurus_id).own:
                continue
            if field.is_public and holders(thesaurus_id, field.element_key).exists():
                field.internal = True
                incoming.warn(
                    f'the field "{field.key}" is added as internal, since descriptors have values for it'
                    " that only staff have seen"
                )
            field.thesaurus = self._thesauri.pop(thesaurus_id).thesaurus
            field.save()
            self.added.append(field)

    def _values(self, incoming: Incoming, fields: "_Fields", key: str) -> list[Value]:
        values, thesaurus = incoming.record.description[key], fields.thesaurus
        element = fields.own.get(key) if is_own(key) else DESCRIPTION_ELEMENTS.get(key)
        if element and (element.type or element.wordings):
            values = [typed for value in values for typed in _typed(element, value, incoming)]
        elif is_own(key) and (incoming.path, thesaurus.id, key) not in self._strays:
            self._strays.add((incoming.path, thesaurus.id, key))
            incoming.warn(
                f'the thesaurus "{thesaurus.key}" has no field "{key.removeprefix(OWN_PREFIX)}".'
                " The values are kept for staff until it has that field"
            )
        if field_mark(key) in incoming.withheld and not withheld_among(thesaurus, [key]):
            incoming.warn(f'the archive that made the file withholds "{key}", so it is kept as internal')
            return [replace(value, internal=True) for value in values]
        return values


class _Fields:
    def __init__(self, thesaurus: Thesaurus) -> None:
        self.thesaurus = thesaurus

    @cached_property
    def own(self) -> dict[str, Element]:
        prefetch_related_objects([self.thesaurus], "own_fields")
        return {field.element_key: field.element for field in self.thesaurus.own_fields.all()}


def _typed(element: Element, value: Value, incoming: Incoming) -> Iterator[Value]:
    """Unless it is a text, a cell may hold a value on each line."""
    is_text = element.type in (FieldType.TEXT, FieldType.LONG_TEXT)
    lines = [] if is_text else [recognised(element, line) for line in value.text.split("\n") if line.strip()]
    if lines and all(lines):
        yield from (value if text == value.text else replace(value, text=text, xml="") for text in lines)
        return
    try:
        checked(element, value.text)
    except ValidationError as error:
        with translation.override("en"):
            incoming.warn(f'the field "{element.key}": {error.messages[0]} It is kept as text')
    yield value
