"""The pages on which archivists look after their own account. They need no right."""

from functools import partial
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from portal.desk.accounts import groups, identities, second_factor
from portal.desk.accounts.forms import CodeForm
from portal.desk.accounts.impatience import waiting_at_most
from portal.desk.accounts.login import posted, status_of
from portal.desk.accounts.provider_login import connecting_address
from portal.desk.pages import desk_page, render

_DRAFT = "second-factor"


@desk_page()
def overview(request: HttpRequest) -> HttpResponse:
    user: Any = request.user
    factor = second_factor.of(user)
    form = CodeForm(posted(request) if factor else None, partial(_change, user, "remove" in request.POST))
    if form.is_valid():
        if form.outcome:
            return _recovery_codes(request, form.outcome)
        messages.success(request, _("The second factor has been switched off."))
        return redirect("desk:account")
    connect = settings.OIDC and not identities.is_connected(user) and connecting_address(request)
    shown = {
        "factor": factor,
        "groups": groups.labels_of(user),
        "provider": settings.OIDC,
        "connect": connect,
    }
    return render(request, "accounts/account.html", _("My account"), status_of(form), form=form, **shown)


def _change(user: Any, remove: bool, code: str) -> list[str] | None:
    second_factor.check(user, code)
    if not remove:
        return second_factor.renew_recovery_codes(user)
    with waiting_at_most():
        second_factor.remove(user)
    return None


@desk_page()
def set_up_second_factor(request: HttpRequest) -> HttpResponse:
    if second_factor.of(request.user):
        return redirect("desk:account")
    secret = request.session.setdefault(_DRAFT, second_factor.new_secret())
    form = CodeForm(posted(request), partial(second_factor.set_up, request.user, secret))
    if form.is_valid():
        del request.session[_DRAFT]
        messages.success(request, _("From now on, the desk asks for a code when you log in."))
        return _recovery_codes(request, form.outcome)
    shown = {"qr_code": second_factor.qr_code(request.user, secret), "secret": second_factor.in_fours(secret)}
    title = _("Set up a second factor")
    return render(request, "accounts/set_up.html", title, status_of(form), form=form, **shown)


def _recovery_codes(request: HttpRequest, codes: list[str]) -> HttpResponse:
    return render(request, "accounts/recovery.html", _("Recovery codes"), codes=codes)
