"""Descriptors, the hidden ones too. Rights, fields and checks are those of the descriptor's form."""

from copy import copy
from typing import Annotated, Any

from django.contrib import admin
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _
from msgspec import UNSET, Meta, UnsetType, field
from rest_framework import status
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response

from descriptors import finding
from descriptors.models import Descriptor, Thesaurus
from descriptors.own_fields import elements_of
from formats.isaar import DESCRIPTION_ELEMENTS
from formats.records import Kind
from history.recording import Action, describe
from portal.addresses import origin
from portal.admin.forms import BETWEEN_VALUES, dates_text, field_name, is_editable
from portal.api.desk.base import DeskView, Versioned, allow, check_version, reply, writing
from portal.api.desk.entering import Body, as_posted, body_of, given_in, invalid, shown_in
from portal.api.envelopes import page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import desk_reading, desk_writing
from portal.api.paging import paged
from portal.api.protocol import Invalid
from search.given import Given

Needed = Annotated[str, Meta(min_length=1)]
DatesText = Annotated[str, Meta(description="As at the desk: 1848, 12.9.1848 or ca. 1850–1860; 1871")]
Texts = Annotated[dict[str, list[str]], Meta(description="By element or own field. An empty list clears one")]


class DeskDescriptor(Versioned):
    id: int
    name: str
    thesaurus: str
    kind: str
    dates: str
    latitude: float | None
    longitude: float | None
    publishable: bool
    controlled: bool
    linkable: bool
    public: bool
    description: dict[str, list[str]]


class _Fields(Body, kw_only=True):
    dates_text: DatesText | UnsetType = field(name="dates", default=UNSET)
    latitude: Annotated[float, Meta(ge=-90, le=90)] | UnsetType | None = UNSET
    longitude: Annotated[float, Meta(ge=-180, le=180)] | UnsetType | None = UNSET
    publishable: bool | UnsetType = UNSET
    controlled: bool | UnsetType = UNSET
    linkable: bool | UnsetType = UNSET
    description: Texts | UnsetType = UNSET


class NewDescriptor(_Fields, kw_only=True):
    name: Needed
    thesaurus: Needed


class DescriptorChanges(_Fields, kw_only=True):
    name: Needed | UnsetType = UNSET
    thesaurus: Needed | UnsetType = UNSET
    kind: Kind | UnsetType = UNSET


def descriptor_pages() -> Any:
    return admin.site.get_model_admin(Descriptor)


class DescriptorList(DeskView):
    @desk_reading(
        "desk_find_descriptors",
        "Descriptors, hidden ones too",
        page_of(DeskDescriptor),
        takes.DESK_DESCRIPTORS,
    )
    def get(self, request: Request) -> Response:
        allow(descriptor_pages().has_view_permission(request))
        given = Given(request.query_params)
        found = Descriptor.objects.defer("kept").prefetch_related("thesaurus__own_fields")
        if thesaurus_id := given.entry("thesaurus", Thesaurus.objects.all()):
            found = found.filter(thesaurus_id=thesaurus_id)
        if text := given.text("q"):
            found = finding.matching(found, text)
        return paged(
            request, found.order_by("sort_key", "id"), lambda page: [_shown(d, request) for d in page]
        )

    @desk_writing("add_descriptor", "Add a descriptor", 201, DeskDescriptor, NewDescriptor, conditional=False)
    def post(self, request: Request) -> Response:
        allow(descriptor_pages().has_add_permission(request))
        body = body_of(request, NewDescriptor)
        with writing(request, Action.ADD):
            return reply(_shown(_save(request, None, body), request), status.HTTP_201_CREATED)


class DescriptorDetail(DeskView):
    @desk_reading("desk_get_descriptor", "One descriptor, as its form has it", DeskDescriptor)
    def get(self, request: Request, id: int) -> Response:
        allow(descriptor_pages().has_view_permission(request))
        return reply(_shown(get_object_or_404(Descriptor, id=id), request))

    @desk_writing(
        "change_descriptor", "Change the fields that are given", 200, DeskDescriptor, DescriptorChanges
    )
    def patch(self, request: Request, id: int) -> Response:
        allow(descriptor_pages().has_change_permission(request))
        body = body_of(request, DescriptorChanges)
        with writing(request, Action.EDIT):
            descriptor = get_object_or_404(Descriptor, id=id)
            check_version(request, _shown(descriptor, request))
            return reply(_shown(_save(request, descriptor, body), request))

    @desk_writing("delete_descriptor", "Delete a descriptor with its parts and links", 204)
    def delete(self, request: Request, id: int) -> Response:
        pages = descriptor_pages()
        allow(pages.has_delete_permission(request))
        with writing(request, Action.DELETE):
            descriptor = get_object_or_404(Descriptor, id=id)
            allow(pages.has_delete_permission(request, descriptor))
            check_version(request, _shown(descriptor, request))
            describe(Action.DELETE, str(descriptor))
            pages.delete_model(request, descriptor)
        return Response(status=status.HTTP_204_NO_CONTENT)


def _save(request: Request, descriptor: Descriptor | None, body: _Fields) -> Descriptor:
    given, pages, exists = given_in(body), descriptor_pages(), descriptor is not None
    described = given.pop("description", {})
    given |= {field_name(key): BETWEEN_VALUES.join(texts) for key, texts in described.items()}

    asking: Any = copy(request._request)  # The fields that the form has depend on what is posted.
    asking.method, asking.POST = "POST", as_posted(given)
    form_class = pages.get_form(asking, descriptor, exists)
    blank = form_class(instance=descriptor)
    if "publishable" not in blank.fields and given.get("publishable") not in (
        None,
        blank.instance.publishable,
    ):
        raise PermissionDenied(_("That takes the right to publish, so nothing was saved."))
    unknown = [key for key in described if field_name(key) not in blank.fields]
    if unknown := [key for key in unknown if described[key] or key not in DESCRIPTION_ELEMENTS]:
        raise Invalid({f"description.{key}": ["The thesaurus has no such field."] for key in unknown})

    form = form_class(as_posted(shown_in(blank) | given), instance=descriptor)
    if not form.is_valid():
        errors = {
            name.replace(field_name(""), "description.", 1): texts for name, texts in form.errors.items()
        }
        raise invalid(errors, type(body))
    pages.save_model(asking, form.save(commit=False), form, exists)
    describe(Action.EDIT if exists else Action.ADD, str(form.instance))
    return Descriptor.objects.get(id=form.instance.id)


def _shown(descriptor: Descriptor, request: Request) -> Versioned:
    elements = elements_of(descriptor.thesaurus, descriptor.kind, descriptor.description)
    texts = {
        key: [value.text for value in descriptor.description.get(key, []) if is_editable(value)]
        for key, element in elements.items()
        if element.shown
    }
    plain = ("id", "name", "kind", "latitude", "longitude", "publishable", "controlled", "linkable", "public")
    return DeskDescriptor(
        url=origin(request) + reverse("api:desk:descriptor", args=[descriptor.id]),
        etag="",
        thesaurus=descriptor.thesaurus.key,
        dates=dates_text(descriptor.dates),
        description={key: values for key, values in texts.items() if values},
        **{name: getattr(descriptor, name) for name in plain},
    ).stamped()
