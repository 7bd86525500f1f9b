"""The record at an address. A hidden one is not found, just as an id that never was."""

from typing import TypeVar

from django.db.models import Model, QuerySet
from django.http import Http404
from django.urls.converters import IntConverter

from descriptors.models import Descriptor
from descriptors.visibility import public_descriptors
from holdings.models import FormerAddress, Unit
from holdings.visibility import public_units

M = TypeVar("M", bound=Model)


class IdConverter(IntConverter):
    regex = "[0-9]{1,18}"


class Gone(Exception):
    """The record was public, and has been deleted."""


class Moved(Exception):
    """The record has become part of another."""

    def __init__(self, successor_id: int) -> None:
        super().__init__(successor_id)
        self.successor_id = successor_id


def public_unit(id: int) -> Unit:
    return _record(public_units(), "unit", id)


def public_descriptor(id: int) -> Descriptor:
    return _record(public_descriptors().select_related("thesaurus"), "descriptor", id)


def _record(public: QuerySet[M], kind: str, id: int) -> M:
    if record := public.filter(pk=id).first():
        return record
    former = FormerAddress.objects.filter(kind=kind, record_id=id).first()
    if former and not former.successor_id:
        raise Gone
    if former and former.successor_id and public.filter(pk=former.successor_id).exists():
        raise Moved(former.successor_id)
    raise Http404
