"""Bulk update: one field gets one value in many records."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from django.db.models import Q
from django.utils.translation import gettext as _

from curation.bulk.drafts import Draft, Edit, Record
from curation.bulk.fields import Column, Described, Field, OfRecord
from history.recording import Action


class Mode(StrEnum):
    SET = "set"
    FILL = "fill"
    ADD = "add"
    CLEAR = "clear"


def can_be_set(field: Field) -> bool:
    return isinstance(field, OfRecord) and field.key != "name"


def modes_of(field: Field) -> list[Mode]:
    if field.required:
        return [Mode.SET]
    return [mode for mode in Mode if field.repeats or mode is not Mode.ADD]


@dataclass(frozen=True)
class Update:
    field: str
    mode: str
    value: str = ""
    """As `Field.clean` returns it."""

    action = Action.BULK_UPDATE

    def subject(self, fields: Mapping[str, Field]) -> str:
        if not (field := fields.get(self.field)):
            return self.field
        return f"{field.label}: {(field.choices or {}).get(self.value, self.value) or '–'}"

    def reached(self, fields: Mapping[str, Field]) -> list[Field]:
        return [fields[self.field]] if self.field in fields else []

    def candidates(self, model: type[Record], fields: list[Field]) -> Q:
        """Spares reading those that plainly stay as they are."""
        match fields, self.mode:
            case [Column() as field], Mode.FILL:
                return Q(**{field.column: ""})
            case [Column() as field], _:
                return ~Q(**{field.column: self.value})
            case [Described() as field], Mode.CLEAR:
                return Q(description__contains=f'"{field.element.key}":')
        return Q()

    def revise(self, draft: Draft, fields: list[Field]) -> None:
        for field in fields:
            assert isinstance(field, OfRecord)
            before = field.texts(draft.record)
            if (after := self._texts(before)) == before:
                continue
            problem = "" if field.fits(draft.record) else _("Its thesaurus or kind does not have this field.")
            draft.edits.append(Edit(field.key, "\n".join(before), "\n".join(after), problem))
            if not problem:
                field.put(draft.record, after)

    def _texts(self, before: list[str]) -> list[str]:
        match Mode(self.mode):
            case Mode.SET:
                return [self.value]
            case Mode.FILL:
                return before or [self.value]
            case Mode.ADD:
                return before if self.value in before else [*before, self.value]
            case Mode.CLEAR:
                return []
