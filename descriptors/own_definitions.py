"""The definition of an own field on its way through an export, as JSON among what a record keeps."""

from collections.abc import Iterable

import msgspec
from django.core.exceptions import ValidationError

from descriptors.models import OwnField
from formats.records import Kept
from formats.roles import LANGUAGES

_PATH = "repertorium/field"


class _Definition(msgspec.Struct, omit_defaults=True):
    key: str
    type: str
    labels: dict[str, str] = {}
    choices: str = ""
    sort_number: int = 1000
    internal: bool = False
    hidden: bool = False


_PLAIN = [name for name in _Definition.__struct_fields__ if name != "labels"]


def as_kept(fields: Iterable[OwnField]) -> list[Kept]:
    return [Kept(_PATH, msgspec.json.encode(_definition(field)).decode()) for field in fields]


def is_definition(kept: Kept) -> bool:
    return kept.path == _PATH


def field_in(kept: Kept) -> OwnField:
    """Not saved, and without a thesaurus. Raises ValueError, with the cause."""
    try:
        read = msgspec.json.decode(kept.text, type=_Definition)
        labels = {f"label_{language}": read.labels.get(language, "") for language in LANGUAGES}
        field = OwnField(**labels, **{name: getattr(read, name) for name in _PLAIN})
        field.clean_fields(exclude=["thesaurus"])
    except (msgspec.MsgspecError, RecursionError) as error:
        raise ValueError(str(error)) from None
    except ValidationError as error:
        raise ValueError(" ".join(error.messages)) from None
    if "\0" in "".join([field.choices, *field.labels]):
        raise ValueError("it has a null character")
    return field


def _definition(field: OwnField) -> _Definition:
    labels = {language: label for language in LANGUAGES if (label := getattr(field, f"label_{language}"))}
    return _Definition(labels=labels, **{name: getattr(field, name) for name in _PLAIN})
