"""Enters a JSON body into a form of the desk, as an archivist would: what it does not name stays."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

import msgspec
from django.forms import BaseForm
from django.http import QueryDict
from msgspec import UNSET, Struct, structs
from rest_framework.exceptions import UnsupportedMediaType
from rest_framework.request import Request

from descriptors.models import Function, Role, Thesaurus
from portal.api.protocol import Invalid

S = TypeVar("S", bound=Struct)

_KEYED: dict[str, Any] = {"thesaurus": Thesaurus, "function": Function, "role": Role}


class Body(Struct, forbid_unknown_fields=True, kw_only=True):
    """Its attributes are called as the form's fields are. In JSON they may have other names."""


def body_of(request: Request, shape: type[S]) -> S:
    if (media_type := request._request.content_type) != "application/json":
        raise UnsupportedMediaType(media_type or "")
    try:
        return msgspec.json.decode(request.body, type=shape)
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        cause, _, place = str(error).partition(" - at `$.")
        raise Invalid({place.rstrip("`"): [cause]}) from None


def given_in(body: Struct) -> dict[str, Any]:
    """Where the API has a key, the forms take an id."""
    given = {name: value for name, value in structs.asdict(body).items() if value is not UNSET}
    for name in given.keys() & _KEYED.keys():
        ids = dict(_KEYED[name].objects.values_list("key", "id"))
        if given[name] not in ids:
            raise Invalid({name: [f"“{given[name]}” is not a known key."]})
        given[name] = ids[given[name]]
    return given


def shown_in(form: BaseForm) -> dict[str, Any]:
    return {field.name: field.value() for field in form}


def as_posted(values: Mapping[str, Any], prefix: str = "") -> QueryDict:
    posted = QueryDict(mutable=True)
    for name, value in values.items():
        posted[prefix + name] = "" if value is None else str(value)
    return posted


def invalid(errors: Mapping[str, Iterable[Any]], shape: type[Struct]) -> Invalid:
    """A form's errors, under the names that the body has for its fields."""
    names = {field.name: field.encode_name for field in structs.fields(shape)} | {"__all__": ""}
    return Invalid({names.get(name, name): list(map(str, texts)) for name, texts in errors.items() if texts})
