"""The sorts of field that a bulk change can reach, and how each is read, checked and written."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Model
from django.utils.translation import gettext as _
from msgspec.structs import replace

from curation.bulk.drafts import Draft, Edit, Record
from descriptors.models import Descriptor, Identifier, Name, Relation
from descriptors.own_fields import elements_of
from descriptors.own_values import checked
from formats.dates import Span, iso_days
from formats.datetext import read_date_text
from formats.elements import Element
from formats.records import NameForm, Value

Rewrite = Callable[[str], str]


@dataclass(frozen=True, slots=True, kw_only=True)
class Field:
    key: str
    label: str
    column: str
    """Where its text stands, as a query names it."""
    choices: Mapping[str, str] | None = None
    required: bool = False
    repeats: bool = False
    governs_access: bool = False

    def clean(self, text: str) -> str:
        """As it is stored, or a `ValidationError`."""
        if self.required and not text:
            raise ValidationError(_("This field cannot be empty."))
        if text and self.choices and text not in self.choices:
            raise ValidationError(_("“%(value)s” is not among the choices."), params={"value": text})
        return text

    def rewrite(self, draft: Draft, change: Rewrite) -> None:
        """Pass each of its texts through `change`."""
        raise NotImplementedError

    def _changed(self, draft: Draft, before: str, after: str) -> str:
        """Notes the edit, and returns the text to store."""
        problem = ""
        try:
            after = after if after == before else self.clean(after)
        except ValidationError as error:
            problem = " ".join(error.messages)
        if after != before:
            draft.edits.append(Edit(self.key, before, after, problem))
        return before if problem else after


class OfRecord(Field):
    """It stands in the record's own row, and so can be set as a whole."""

    def texts(self, record: Record) -> list[str]:
        raise NotImplementedError

    def put(self, record: Record, texts: list[str]) -> None:
        raise NotImplementedError

    def fits(self, record: Record) -> bool:
        return True


class Column(OfRecord):
    def texts(self, record: Record) -> list[str]:
        return [text] if (text := str(getattr(record, self.column))) else []

    def put(self, record: Record, texts: list[str]) -> None:
        stored: Any = record._meta.get_field(self.column)
        setattr(record, self.column, stored.to_python("".join(texts)))

    def rewrite(self, draft: Draft, change: Rewrite) -> None:
        for text in self.texts(draft.record):
            self.put(draft.record, [self._changed(draft, text, change(text))])


class Dates(OfRecord):
    def clean(self, text: str) -> str:
        if text and not all(span.days or span.undated for span in read_date_text(text)):
            raise ValidationError(_("“%(value)s” cannot be read as a date."), params={"value": text})
        return text

    def texts(self, record: Record) -> list[str]:
        return [span.label for span in record.dates if not span.internal]

    def put(self, record: Record, texts: list[str]) -> None:
        stored = {span.label: [span] for span in record.dates if not span.internal}
        spans = [span for text in texts for span in stored.get(text) or read_date_text(text)]
        record.dates = spans + [span for span in record.dates if span.internal]

    def rewrite(self, draft: Draft, change: Rewrite) -> None:
        draft.record.dates = [new for span in draft.record.dates for new in self._spans(draft, span, change)]

    def _spans(self, draft: Draft, span: Span, change: Rewrite) -> list[Span]:
        text = self._changed(draft, span.label, change(span.label))
        if text == span.label:
            return [span]
        spans = read_date_text(text) if text else []
        return [replace(new, note=span.note, internal=span.internal) for new in spans]


@dataclass(frozen=True, slots=True, kw_only=True)
class Described(OfRecord):
    """An element of the description. Setting it leaves its internal values alone, as the form does."""

    element: Element
    thesaurus_id: int | None = None
    """Of a thesaurus's own field."""

    def clean(self, text: str) -> str:
        # A closure that the access rules cannot read never ends.
        if text and self.key == "closure_end" and not iso_days(text):
            raise ValidationError(_("Write the day as 2050-12-31, or the year alone."))
        if text and self.key == "closure_period" and not text.isdecimal():
            raise ValidationError(_("Write the years as a number."))
        return Field.clean(self, text and checked(self.element, text))

    def fits(self, record: Record) -> bool:
        if not isinstance(record, Descriptor):
            return True
        elements = elements_of(record.thesaurus, record.kind, record.description)
        return self.thesaurus_id in (None, record.thesaurus_id) and self.element.key in elements

    def texts(self, record: Record) -> list[str]:
        return [wording(value) for value in self._values(record) if not value.internal]

    def put(self, record: Record, texts: list[str]) -> None:
        stored = self._values(record)
        unchanged = {wording(value): value for value in stored if not value.internal}
        values = [unchanged.get(text) or Value(text) for text in texts]
        self._store(record, values + [value for value in stored if value.internal])

    def rewrite(self, draft: Draft, change: Rewrite) -> None:
        if values := self._values(draft.record):
            self._store(draft.record, self._rewritten(draft, values, change))

    def _rewritten(self, draft: Draft, values: list[Value], change: Rewrite) -> list[Value]:
        kept = []
        for value in values:
            text = self._changed(draft, value.text, change(value.text))
            new = replace(value, text=text, parts=self._rewritten(draft, value.parts, change))
            if uri := value.attributes.get("uri"):
                moved = text if uri == value.text else self._changed(draft, uri, change(uri))
                new.attributes = {k: v for k, v in (value.attributes | {"uri": moved}).items() if v}
            if new == value:
                kept.append(value)
            elif new.text or new.parts or new.dates or "uri" in new.attributes:
                kept.append(replace(new, xml=""))
        return kept

    def _values(self, record: Record) -> list[Value]:
        if isinstance(record, Descriptor) and self.thesaurus_id not in (None, record.thesaurus_id):
            return []
        return list(record.description.get(self.element.key, []))

    def _store(self, record: Record, values: list[Value]) -> None:
        description = record.description | {self.element.key: values}
        record.description = {
            key: held for key, held in description.items() if held or key != self.element.key
        }


class OfParts(Field):
    """A text in each of the record's names, links or other rows. Its column is "names__text" or the like."""

    def rewrite(self, draft: Draft, change: Rewrite) -> None:
        relation, _, attribute = self.column.partition("__")
        for part in _parts(draft.record, relation):
            text = getattr(part, attribute)
            if _is_editable(part, attribute) and (new := self._changed(draft, text, change(text))) != text:
                setattr(part, attribute, new)
                draft.include(part)


def _parts(record: Record, relation: str) -> Iterable[Any]:
    held: Any = getattr(record, relation, None)
    return sorted(held.all() if hasattr(held, "all") else filter(None, [held]), key=lambda row: row.id)


def _is_editable(part: Model, attribute: str) -> bool:
    match part:
        case Name():  # The preferred one is the record's own field.
            return part.form != NameForm.PREFERRED
        case Identifier():  # By this one the next import knows the record.
            return not part.is_source_id
        case Relation() if part.target_id:  # It shows its target's name.
            return attribute == "note"
    return True


def wording(value: Value) -> str:
    others = [*map(wording, value.parts), *(span.label for span in value.dates)]
    return value.text or "; ".join(filter(None, others)) or value.attributes.get("uri", "")
