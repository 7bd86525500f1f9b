"""Model fields for what `formats` makes: plain records, stored as JSON, and sort keys."""

from typing import Any, ClassVar

import msgspec
from django.db import models

from formats.dates import Span
from formats.records import Description, Kept
from holdings.access import Within
from holdings.closure import Life
from holdings.terms import Terms
from holdings.traits import Traits

_encode = msgspec.json.Encoder().encode


def to_json(value: object) -> str:
    return _encode(value).decode()


class RecordField(models.Field):
    """Typed on the way out, where `JSONField` gives bare dictionaries, and several times as fast."""

    decoder: ClassVar[msgspec.json.Decoder]
    empty: ClassVar[type]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **{"default": self.empty, "blank": True, "editable": False, **kwargs})

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str | None, *_: object) -> Any:
        return None if value is None else self.decoder.decode(value)

    def to_python(self, value: Any) -> Any:
        return self.decoder.decode(value) if isinstance(value, str) else value

    def get_prep_value(self, value: Any) -> str:
        return to_json(value)

    def value_to_string(self, obj: models.Model) -> str:
        return to_json(self.value_from_object(obj))


class SpansField(RecordField):
    decoder, empty = msgspec.json.Decoder(list[Span]), list


class DescriptionField(RecordField):
    decoder, empty = msgspec.json.Decoder(Description), dict


class KeptField(RecordField):
    decoder, empty = msgspec.json.Decoder(list[Kept]), list


class TermsField(RecordField):
    decoder, empty = msgspec.json.Decoder(Terms), Terms


class TraitsField(RecordField):
    decoder, empty = msgspec.json.Decoder(Traits), Traits


class WithinField(RecordField):
    decoder, empty = msgspec.json.Decoder(Within), Within


class LivesField(RecordField):
    decoder, empty = msgspec.json.Decoder(list[Life]), list


class KeysField(RecordField):
    decoder, empty = msgspec.json.Decoder(list[str]), list


class MappingField(RecordField):
    decoder, empty = msgspec.json.Decoder(dict), dict


class SortKeyField(models.TextField):
    """Holds a `formats.text.sort_key`, and is ordered by code point whatever the database's collation."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **{"blank": True, "editable": False, **kwargs})

    def db_parameters(self, connection: Any) -> Any:
        collation = "C" if connection.vendor == "postgresql" else None
        return {**super().db_parameters(connection), "collation": collation}
