"""Only those who may publish change what the public sees."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse

from curation import publicity
from curation.publicity import Refused
from portal.desk.rights import PUBLISH

__all__ = ["Publishing", "Refused", "guard"]


@contextmanager
def guard(user: Any) -> Iterator[None]:
    """Around any write by this user. Without the right to publish, new records are unpublished, and a
    change to what is public raises `Refused` and is taken back. Show its text; uncaught, it is a 403."""
    if user.has_perm(PUBLISH):
        yield
    else:
        with publicity.unchanged():
            yield


class Publishing(admin.ModelAdmin):
    """For a model with the flag `publishable`."""

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        fields = super().get_readonly_fields(request, obj)
        return fields if request.user.has_perm(PUBLISH) else [*fields, "publishable"]

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        if request.user.has_perm(PUBLISH):
            return form

        class Unpublishing(form):  # type: ignore[misc]
            def __init__(self, *args: Any, **kwargs: Any) -> None:
                super().__init__(*args, **kwargs)
                if not self.instance.pk:
                    self.instance.publishable = False

            def full_clean(self) -> None:
                super().full_clean()
                if refusal := request.__dict__.get("refusal"):
                    self.add_error(None, refusal)

        return Unpublishing

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """Only saving shows what a form does. If that is refused, the form is read again, with the error."""
        if request.method == "POST" and not request.user.has_perm(PUBLISH):
            try:
                with publicity.unchanged() as request.__dict__["watch"]:
                    return super().changeform_view(request, *args, **kwargs)
            except Refused as refusal:
                request.__dict__["refusal"] = str(refusal)
                for upload in chain.from_iterable(files for _, files in request.FILES.lists()):
                    upload.seek(0)
        return super().changeform_view(request, *args, **kwargs)

    def construct_change_message(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        """Django calls it when all is saved, and before it announces success."""
        if watch := request.__dict__.get("watch"):
            watch.check()
        return super().construct_change_message(request, *args, **kwargs)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        is_draft = obj is None or not obj.publishable
        return super().has_delete_permission(request, obj) and (is_draft or request.user.has_perm(PUBLISH))

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        with guard(request.user):
            super().delete_model(request, obj)

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        with guard(request.user):
            super().delete_queryset(request, queryset)
