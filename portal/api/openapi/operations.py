"""Tells drf-spectacular what a view takes and gives. It cannot read msgspec's shapes by itself."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from msgspec.json import schema_components

from portal.api.envelopes import Error
from portal.api.openapi.parameters import LANGUAGE

_REFERENCE = "#/components/schemas/{name}"
_shapes: list[Any] = []

_ERRORS = {
    301: "The record has become part of another, which `url` names",
    400: "A bad value. `parameter` or `errors` names it",
    401: "No valid token",
    403: "The token's account lacks a right",
    404: "No such record",
    409: "An import is at a stage that does not allow this",
    410: "The record has been deleted",
    412: "The record has changed since it had this ETag",
    413: "The request is too large",
    415: "The body has the wrong media type",
    428: "`If-Match` is missing",
    429: "Too many requests. Wait for `Retry-After` seconds",
    503: "The search engine or the database is away, or busy with an import",
}
_PUBLIC_ERRORS = (301, 400, 404, 410, 429, 503)
_DESK_ERRORS = (400, 401, 403, 404, 429, 503)
_Method = TypeVar("_Method", bound=Callable[..., Any])
_IF_MATCH = OpenApiParameter("If-Match", str, "header", True, "The record's ETag, as you last read it")


def operation(
    name: str, summary: str, reply: Any, parameters: Sequence[OpenApiParameter] = ()
) -> Callable[[_Method], _Method]:
    """For a public view's `get`."""
    responses = _reading(reply) | _errors(*_PUBLIC_ERRORS)
    return extend_schema(name, [*parameters, LANGUAGE], None, responses, summary=summary, tags=["public"])


def desk_reading(
    name: str, summary: str, reply: Any, parameters: Sequence[OpenApiParameter] = ()
) -> Callable[[_Method], _Method]:
    responses = _reading(reply) | _errors(*_DESK_ERRORS)
    return extend_schema(name, list(parameters), None, responses, summary=summary, tags=["desk"])


def desk_writing(
    name: str, summary: str, status: int, reply: Any = None, body: Any = None, conditional: bool = True
) -> Callable[[_Method], _Method]:
    """`body` is a shape to be sent as JSON, or a schema for each media type."""
    codes = [*_DESK_ERRORS, *([409, 412, 428] if conditional else []), *([413, 415] if body else [])]
    responses = {status: OpenApiResponse(reply and _schema(reply), "Done")} | _errors(*codes)
    request = body if body is None or isinstance(body, dict) else {"application/json": _schema(body)}
    return extend_schema(name, [_IF_MATCH] * conditional, request, responses, summary=summary, tags=["desk"])


def add_shapes(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """A hook of drf-spectacular. What has no description of its own would get its view's docstring."""
    result["components"]["schemas"] = dict(
        sorted(schema_components(_shapes, ref_template=_REFERENCE)[1].items())
    )
    for methods in result["paths"].values():
        for described in methods.values():
            described.pop("description", None)
            if "requestBody" in described:
                described["requestBody"]["required"] = True
    return result


def _reading(reply: Any) -> dict[int, OpenApiResponse]:
    unchanged = OpenApiResponse(None, "It still has the ETag that `If-None-Match` gives")
    return {200: OpenApiResponse(_schema(reply), "Found"), 304: unchanged}


def _errors(*codes: int) -> dict[int, OpenApiResponse]:
    return {code: OpenApiResponse(_schema(Error), _ERRORS[code]) for code in sorted(codes)}


def _schema(shape: Any) -> dict[str, Any]:
    """It runs whenever the addresses are loaded, so the shapes themselves are left for later."""
    if not hasattr(shape, "__struct_fields__"):
        return schema_components([shape])[0][0]
    if shape not in _shapes:
        _shapes.append(shape)
    return {"$ref": _REFERENCE.format(name=shape.__name__)}
