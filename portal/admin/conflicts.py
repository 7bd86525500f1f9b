"""Two people who edit one record never overwrite each other unnoticed."""

import re
from copy import copy
from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.urls import reverse
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from history import recording
from history.capture import latest_entry
from history.recording import Action, describe
from history.records import changes_of
from portal.desk.changes import gone, staleness, telling, views

_MOST_CHANGES_TOLD = 10
_OUT_OF_DATE = "out_of_date"


class Recorded(admin.ModelAdmin):
    """Its saves, deletions and actions enter the history, and a form that is out of date is not saved.

    `templates/admin/change_form.html` shows what that takes, in the block `form_top`.
    """

    def changeform_view(
        self,
        request: HttpRequest,
        object_id: str | None = None,
        form_url: str = "",
        extra_context: Any = None,
    ) -> HttpResponse:
        if request.method != "POST":
            return self._blank_form(request, object_id, form_url, extra_context)
        # As the only writer, so that nobody saves between the check and our save.
        with recording.change(Action.EDIT if object_id else Action.ADD, "", request.user):
            told = self._check(request, object_id) if object_id else {}
            return super().changeform_view(request, object_id, form_url, {**(extra_context or {}), **told})

    def _blank_form(self, request: HttpRequest, object_id: str | None, *args: Any) -> HttpResponse:
        entry = latest_entry() if object_id else 0
        response = super().changeform_view(request, object_id, *args)
        if object_id and "adminform" in (context := getattr(response, "context_data", None) or {}):
            context["as_shown"] = staleness.shown_in(*_forms_in(context), entry)
        return response

    def _check(self, request: Any, object_id: str) -> dict[str, Any]:
        """Returns what the page needs if it is shown again."""
        if not (then := staleness.sent_with(request.POST)):
            return {}
        if not self.get_object(request, unquote(object_id)):
            return {}
        asking = copy(request)
        asking.method, asking.POST, asking._files = "GET", QueryDict(), MultiValueDict()
        page: Any = self._blank_form(asking, object_id)
        context = page.context_data
        told = {"as_shown": context["as_shown"]}
        if not then.is_like(context["as_shown"]):
            request.POST = staleness.brought_up_to_date(request.POST, then, *_forms_in(context))
            request.__dict__[_OUT_OF_DATE] = True
            id, since = context["original"].pk, min(max(then.entry, 0), latest_entry())
            changes = changes_of(self.model, id, since)[:_MOST_CHANGES_TOLD]
            told["meanwhile"] = telling.of_record(self.model, id, changes)
            if request.FILES:
                messages.warning(request, _("Choose the file again before you save."))
        return told

    def _get_obj_does_not_exist_redirect(self, request: HttpRequest, opts: Any, object_id: str) -> Any:
        """Django's hook. It has checked the rights by now."""
        is_id = re.fullmatch(r"[0-9]{1,18}", object_id)
        if is_id and (last := changes_of(self.model, int(object_id)).first()):
            return gone.page(request, self, int(object_id), last)
        return super()._get_obj_does_not_exist_redirect(request, opts, object_id)  # type: ignore[misc]

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        if _OUT_OF_DATE not in request.__dict__:
            return form

        class OutOfDate(form):  # type: ignore[misc]
            def full_clean(self) -> None:
                super().full_clean()
                if self.is_bound:
                    self.add_error(None, _out_of_date())

        return OutOfDate

    def delete_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        if request.method != "POST":
            return super().delete_view(request, object_id, extra_context)
        with recording.change(Action.DELETE, "", request.user):
            return super().delete_view(request, object_id, extra_context)

    def response_action(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        """An action that opens a change of its own gives this one its name."""
        with recording.change(Action.BULK_UPDATE, "", request.user):
            return super().response_action(request, *args, **kwargs)

    def log_addition(self, request: HttpRequest, obj: Any, message: Any) -> Any:
        describe(Action.ADD, str(obj))
        return super().log_addition(request, obj, message)

    def log_change(self, request: HttpRequest, obj: Any, message: Any) -> Any:
        describe(Action.EDIT, str(obj))
        return super().log_change(request, obj, message)

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        describe(Action.DELETE, "; ".join(map(str, queryset)))
        return super().log_deletions(request, queryset)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        record = self.get_object(request, unquote(object_id))
        if not self.has_view_or_change_permission(request, record):
            raise PermissionDenied
        if record is None:
            raise Http404
        form = reverse(f"admin:{self.opts.app_label}_{self.opts.model_name}_change", args=[record.pk])
        return views.record_history(request, record, form)


def _forms_in(context: dict[str, Any]) -> tuple[Any, list[Any]]:
    return context["adminform"].form, [table.formset for table in context["inline_admin_formsets"]]


def _out_of_date() -> str:
    return _(
        "Nothing was saved, because this record has changed since you opened it. The form now has your input,"
        " and the new values where you changed nothing. Check it and save again."
    )
