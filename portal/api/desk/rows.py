"""The rows of a descriptor's tables. Each is saved through the table's formset, as its only row."""

from typing import Any

from django.contrib import admin
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.urls import URLPattern, path, reverse
from drf_spectacular.utils import extend_schema_view
from rest_framework import status
from rest_framework.request import Request
from rest_framework.response import Response

from descriptors import sides
from descriptors.models import Descriptor
from history.recording import Action, describe
from portal.addresses import origin
from portal.admin.descriptors.ties import TieFormSet
from portal.api.desk.base import DeskView, Versioned, allow, check_version, reply, writing
from portal.api.desk.descriptors import descriptor_pages
from portal.api.desk.entering import as_posted, body_of, given_in, invalid, shown_in
from portal.api.desk.tables import Table
from portal.api.envelopes import page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import desk_reading, desk_writing
from portal.api.paging import paged


class _TableView(DeskView):
    table: Table

    def _open(self, verb: str) -> None:
        """At the desk, a table is part of the descriptor's form. So it takes the right to both."""
        self.inline, pages = self.table.inline(Descriptor, admin.site), descriptor_pages()
        may_use_form = pages.has_view_permission if verb == "view" else pages.has_change_permission
        allow(may_use_form(self.request), getattr(self.inline, f"has_{verb}_permission")(self.request, None))

    def _rows(self, descriptor: Descriptor, id: int | None = None) -> Any:
        only = {} if id is None else {"id": id}
        if not issubclass(self.inline.formset, TieFormSet):
            return self.inline.get_queryset(self.request).filter(descriptor=descriptor, **only)
        ties = sides.ties_of(self.inline.model, descriptor).filter(**only)
        return sides.without_echoes(sides.seen_from(descriptor, ties))

    def _row(self, descriptor: Descriptor, id: int) -> Any:
        for row in self._rows(descriptor, id):
            return row
        raise Http404

    def _shown(self, row: Any) -> Versioned:
        address = reverse(f"api:desk:{self.table.path}-row", args=[row.descriptor_id, row.id])
        return self.table.shown(row, origin(self.request) + address)

    def _save(self, descriptor: Descriptor, row: Any, given: dict[str, Any]) -> Any:
        formset_class = self.inline.get_formset(self.request._request, descriptor)
        values = shown_in(formset_class.form(instance=row)) | given
        posted = as_posted(values | {"id": row and row.id, "descriptor": descriptor.id}, "row-0-")
        posted.update({"row-TOTAL_FORMS": "1", "row-INITIAL_FORMS": "1" if row else "0"})
        formset = formset_class(
            posted, instance=descriptor, prefix="row", queryset=self.inline.get_queryset(self.request)
        )
        (form,) = formset.forms
        form.empty_permitted = False
        if not formset.is_valid():
            errors = {**form.errors, "__all__": [*form.non_field_errors(), *formset.non_form_errors()]}
            raise invalid(errors, self.table.changes)
        describe(Action.EDIT, str(descriptor))
        formset.save()
        return form.instance.id


class RowList(_TableView):
    def get(self, request: Request, id: int) -> Response:
        self._open("view")
        rows = self._rows(get_object_or_404(Descriptor, id=id))
        return paged(request, rows, lambda page: list(map(self._shown, page)))

    def post(self, request: Request, id: int) -> Response:
        self._open("add")
        body = body_of(request, self.table.new_row)
        with writing(request, Action.EDIT):
            descriptor = get_object_or_404(Descriptor, id=id)
            row_id = self._save(descriptor, None, given_in(body))
            return reply(self._shown(self._row(descriptor, row_id)), status.HTTP_201_CREATED)


class RowDetail(_TableView):
    def get(self, request: Request, id: int, row_id: int) -> Response:
        self._open("view")
        return reply(self._shown(self._row(get_object_or_404(Descriptor, id=id), row_id)))

    def patch(self, request: Request, id: int, row_id: int) -> Response:
        self._open("change")
        body = body_of(request, self.table.changes)
        with writing(request, Action.EDIT):
            descriptor, row = self._as_known(id, row_id)
            saved_id = self._save(descriptor, row, given_in(body))
            return reply(self._shown(self._row(descriptor, saved_id)))

    def delete(self, request: Request, id: int, row_id: int) -> Response:
        self._open("delete")
        with writing(request, Action.EDIT):
            self._save(*self._as_known(id, row_id), {"DELETE": True})
        return Response(status=status.HTTP_204_NO_CONTENT)

    def _as_known(self, id: int, row_id: int) -> tuple[Descriptor, Any]:
        descriptor = get_object_or_404(Descriptor, id=id)
        row = self._row(descriptor, row_id)
        check_version(self.request, self._shown(row))
        return descriptor, row


def routes(table: Table) -> list[URLPattern]:
    many, address = table.path.replace("-", " "), f"descriptors/<id:id>/{table.path}/"
    one, key = many.removesuffix("s"), table.path.replace("-", "_").removesuffix("s")
    whole: Any = extend_schema_view(
        get=desk_reading(f"list_{key}s", f"A descriptor's {many}", page_of(table.row), takes.PAGE),
        post=desk_writing(f"add_{key}", f"Add one {one}", 201, table.row, table.new_row, conditional=False),
    )(type(f"{table.row_name}List", (RowList,), {"table": table}))
    single: Any = extend_schema_view(
        get=desk_reading(f"get_{key}", f"One {one}", table.row),
        patch=desk_writing(
            f"change_{key}", "Change the fields that are given", 200, table.row, table.changes
        ),
        delete=desk_writing(f"delete_{key}", f"Delete the {one}", 204),
    )(type(f"{table.row_name}Detail", (RowDetail,), {"table": table}))
    return [
        path(address, whole.as_view(), name=table.path),
        path(f"{address}<id:row_id>/", single.as_view(), name=f"{table.path}-row"),
    ]
