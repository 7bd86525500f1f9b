"""The record at an address. A hidden one is not found, just as an id that never was."""

from typing import TypeVar

from django.conf import settings
from django.db.models import Model, QuerySet
from django.http import Http404, HttpRequest
from django.urls import reverse
from django.urls.converters import IntConverter, StringConverter

from descriptors.models import Descriptor
from descriptors.visibility import public_descriptors
from holdings.models import FormerAddress, Unit
from holdings.visibility import public_units
from registers.models import Object
from registers.visibility import public_objects

M = TypeVar("M", bound=Model)

ASK_AGAIN = {"Cache-Control": "no-cache"}
"""A browser would remember a 301 or 410 for ever, but a merge or a deletion can be undone."""


class IdConverter(IntConverter):
    regex = "[0-9]{1,18}"


class KeyConverter(StringConverter):
    regex = r"[-\w]+"


class ScopeQueryConverter(StringConverter):
    """An installation stood at the root, or below /query/."""

    regex = r"(?i:(?:query/)?(?:[a-z]+\.aspx|opensearch/?)|query/?)"


def origin(request: HttpRequest) -> str:
    """The scheme and host that whole addresses begin with."""
    return settings.PUBLIC_URL or request.build_absolute_uri("/").rstrip("/")


class Gone(Exception):
    """The record was public, and has been deleted."""


class Moved(Exception):
    """The record has become part of another."""

    def __init__(self, kind: str, successor_id: int) -> None:
        super().__init__(kind, successor_id)
        self.kind, self.successor_id = kind, successor_id

    def address(self, request: HttpRequest) -> str:
        """The same request about the successor. A tree names its record in a parameter, not in the path."""
        match, parameters = request.resolver_match, request.GET.copy()
        assert match
        path = request.path
        if "id" in match.kwargs:
            path = reverse(match.view_name, args=[self.successor_id])
        else:
            parameters[self.kind] = str(self.successor_id)
        return f"{path}?{parameters.urlencode()}" if parameters else path


def public_unit(id: int) -> Unit:
    return _record(public_units(), "unit", id)


def public_descriptor(id: int) -> Descriptor:
    return _record(public_descriptors().select_related("thesaurus"), "descriptor", id)


def public_object(id: int) -> Object:
    return _record(public_objects(), "object", id)


def _record(public: QuerySet[M], kind: str, id: int) -> M:
    if record := public.filter(pk=id).first():
        return record
    former = FormerAddress.objects.filter(kind=kind, record_id=id).first()
    if former and not former.successor_id:
        raise Gone
    if former and former.successor_id and public.filter(pk=former.successor_id).exists():
        raise Moved(kind, former.successor_id)
    raise Http404
