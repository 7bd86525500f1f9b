"""Logging in. Nobody is logged in until the second factor, if they have one, has been given too."""

import time
from functools import partial
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.contrib import admin, auth, messages
from django.contrib.auth.models import User
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.utils.crypto import constant_time_compare
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from portal.desk.accounts import memos, second_factor
from portal.desk.accounts.forms import CodeForm, PasswordForm
from portal.desk.pages import render

_HALFWAY = "halfway"
_SECONDS_FOR_THE_CODE = 600
_STATUS = {"too_many": 429, "busy": 503}


@never_cache
@sensitive_post_parameters()
def with_password(request: HttpRequest) -> HttpResponse:
    wanted = wanted_page(request)
    if request.method != "POST" and admin.site.has_permission(request):
        return HttpResponseRedirect(reverse("admin:index"))
    form = PasswordForm(request, posted(request))
    if form.is_valid():
        return admit(request, form.get_user(), wanted)
    context = {"form": form, "next": wanted, "provider": settings.OIDC, "is_new": not User.objects.exists()}
    return render(request, "accounts/login.html", _("Log in"), status_of(form), **context)


def admit(request: HttpRequest, user: Any, wanted: str) -> HttpResponse:
    """For someone whom a password or the provider has vouched for."""
    if not second_factor.of(user):
        return _log_in(request, user, wanted)
    request.session.cycle_key()
    request.session[_HALFWAY] = {
        "user": user.pk,
        "password": user.get_session_auth_hash(),
        "until": time.time() + _SECONDS_FOR_THE_CODE,
    }
    return HttpResponseRedirect(f"{reverse('desk:login-code')}?{urlencode({'next': wanted})}")


@never_cache
@sensitive_post_parameters()
def with_code(request: HttpRequest) -> HttpResponse:
    wanted = wanted_page(request)
    if not (user := _halfway_user(request)):
        return back_to_login(wanted)
    form = CodeForm(posted(request), partial(second_factor.check, user), autofocus=True)
    if not form.is_valid():
        return render(request, "accounts/code.html", _("Second factor"), status_of(form), form=form)
    response = _log_in(request, user, wanted)
    if (factor := second_factor.of(user)) and len(factor.recovery_digests) < 3:
        messages.warning(request, _("Your recovery codes are running out. Make new ones under “My account”."))
    return response


def _halfway_user(request: HttpRequest) -> User | None:
    halfway = request.session.get(_HALFWAY)
    if not halfway or halfway["until"] < time.time():
        return None
    user = User.objects.filter(pk=halfway["user"], is_active=True).first()
    return user if user and constant_time_compare(user.get_session_auth_hash(), halfway["password"]) else None


def _log_in(request: HttpRequest, user: Any, wanted: str) -> HttpResponse:
    request.session.pop(_HALFWAY, None)
    auth.login(request, user)
    request.session.set_expiry(None)
    memos.sweep()
    return HttpResponseRedirect(wanted)


def wanted_page(request: HttpRequest) -> str:
    """Where to go after the login. Never to another site."""
    wanted = request.POST.get("next") or request.GET.get("next", "")
    is_ours = wanted.startswith("/") and wanted.isprintable() and len(wanted) < 2000
    return wanted if is_ours and url_has_allowed_host_and_scheme(wanted, None) else reverse("admin:index")


def back_to_login(wanted: str) -> HttpResponse:
    return HttpResponseRedirect(f"{reverse('admin:login')}?{urlencode({'next': wanted})}")


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def status_of(form: BaseForm) -> int:
    codes = [error.code or "" for errors in form.errors.as_data().values() for error in errors]
    return max((_STATUS.get(code, 200) for code in codes), default=200)
