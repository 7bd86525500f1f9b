"""The shapes of requests, and what every JSON reply of the service has in common."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any, Literal, TypeVar

import msgspec
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods
from msgspec import Meta, Struct

from search.engines.base import Unavailable

logger = logging.getLogger(__name__)

T = TypeVar("T")

BATCH_SIZE = 50
MOST_ROWS = 500
_LONGEST_TEXT = 500


class Entity(Struct):
    id: str | int
    name: str = ""


Value = str | int | float | bool | Entity | None


class Condition(Struct):
    pid: str
    v: Value | Annotated[list[Value], Meta(max_length=50)]


class Query(Struct):
    query: str | int | float | None = None
    type: str | list[str] | None = None
    type_strict: Literal["any", "should", "all"] = "any"
    limit: Annotated[float, Meta(ge=0, le=1e18)] | None = None
    properties: Annotated[list[Condition], Meta(max_length=50)] = []


class Column(Struct):
    id: str


class Extension(Struct):
    ids: list[str]
    properties: list[Column]


class Refused(Exception):
    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status


def decoded(parameter: str, text: str | bytes, shape: type[T]) -> T:
    try:
        return msgspec.json.decode(text, type=shape, strict=False)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise Refused(f"{parameter}: {error}") from error


def plain(text: object) -> str:
    """As the database and the index can take it."""
    return " ".join(str(text)[:_LONGEST_TEXT].replace("\0", " ").split())


def whole_number(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) <= 18 else None


def endpoint(view: Callable[[HttpRequest], dict[str, Any]]) -> Callable[[HttpRequest], HttpResponse]:
    """It only reads what is public, so a POST needs no token against forgery."""

    @csrf_exempt
    @require_http_methods(["GET", "HEAD", "POST"])
    @wraps(view)
    def answering(request: HttpRequest) -> HttpResponse:
        try:
            return JsonResponse(view(request), json_dumps_params={"ensure_ascii": False})
        except Refused as refusal:
            return _error(refusal.status, str(refusal))
        except RequestDataTooBig:
            return _error(413, "The request is too large.")
        except Unavailable as cause:
            logger.error("%s", cause)
            return _error(503, "Searching is not possible at the moment.")

    return answering


def _error(status: int, message: str) -> HttpResponse:
    return JsonResponse({"status": "error", "message": message}, status=status)
