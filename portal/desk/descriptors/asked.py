"""The records that a request names in its parameters."""

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from descriptors.models import Descriptor, Thesaurus
from descriptors.namesakes import listed


def number(request: HttpRequest, name: str) -> int | None:
    text = request.GET.get(name, "")
    if text and not (text.isascii() and text.isdecimal() and len(text) < 19):
        raise Http404
    return int(text) if text else None


def descriptor(request: HttpRequest, name: str) -> Descriptor | None:
    id = number(request, name)
    return None if id is None else get_object_or_404(listed(), id=id)


def thesaurus(request: HttpRequest) -> Thesaurus | None:
    id = number(request, "thesaurus")
    return None if id is None else get_object_or_404(Thesaurus, id=id)
