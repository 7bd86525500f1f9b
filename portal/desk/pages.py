"""What every page of the desk has: a login, the rights that it asks for, and the frame."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse

View = Callable[..., HttpResponse]


def desk_page(*rights: str) -> Callable[[View], View]:
    """For staff who have all these permissions. The menu reads them off the view, as `rights`."""

    def decorate(view: View) -> View:
        @wraps(view)
        def checked(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
            require(request, *rights)
            return view(request, *args, **kwargs)

        guarded: View = admin.site.admin_view(checked)
        guarded.__dict__["rights"] = rights
        return guarded

    return decorate


def require(request: HttpRequest, *rights: str) -> None:
    if not request.user.has_perms(rights):
        raise PermissionDenied


def render(
    request: HttpRequest, template: str, title: Any, status: int = 200, **context: Any
) -> HttpResponse:
    """The template is in `templates/desk/`, and extends "desk/base.html"."""
    context = {**admin.site.each_context(request), "title": title, **context}
    return TemplateResponse(request, f"desk/{template}", context, status=status)
