"""Logging in through the OpenID Connect provider, and connecting an account to it."""

import logging
from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from portal.desk.accounts import attempts, identities, login, provider
from portal.desk.accounts.impatience import waiting_at_most
from portal.taking.visitors import network_of

logger = logging.getLogger(__name__)

_ERRAND = "errand"


def connecting_address(request: HttpRequest) -> str:
    """A link, since the content security policy lets no form lead to another site."""
    return f"{reverse('desk:provider-login')}?connect={_proof(request)}"


def _proof(request: HttpRequest) -> str:
    """That the link was on a page of ours, in this session."""
    return salted_hmac(__name__, request.session.session_key or "", algorithm="sha256").hexdigest()


@never_cache
@require_GET
def start(request: HttpRequest) -> HttpResponse:
    provider.configured()
    connect = request.user.is_staff and constant_time_compare(request.GET.get("connect", ""), _proof(request))
    errand = {"connect": connect, "next": login.wanted_page(request)}
    try:
        attempts.at_provider(network_of(request)).count()
        response = provider.send_to_provider(request)
    except (provider.Failed, ValidationError) as error:
        return _refuse(request, errand, error)
    request.session[_ERRAND] = errand
    if not request.user.is_authenticated:
        request.session.set_expiry(timedelta(hours=1))
    return response


@never_cache
@require_GET
def come_back(request: HttpRequest) -> HttpResponse:
    provider.configured()
    if not (errand := request.session.pop(_ERRAND, None)):
        return login.back_to_login(reverse("admin:index"))
    try:
        claims = provider.claims_on_return(request)
        with waiting_at_most():
            if errand["connect"] and request.user.is_staff:
                identities.connect(request.user, claims)
                messages.success(request, _("Your account has been connected."))
                return redirect("desk:account")
            user = identities.account_for(claims)
        if not (user and user.is_active and user.is_staff):
            raise ValidationError(_("Your account may not use the desk. Ask an administrator."))
    except (provider.Failed, ValidationError) as error:
        return _refuse(request, errand, error)
    attempts.at_provider(network_of(request)).succeeded()
    return login.admit(request, user, errand["next"])


def _refuse(request: HttpRequest, errand: dict[str, Any], error: Exception) -> HttpResponse:
    if isinstance(error, ValidationError):
        messages.error(request, error.messages[0])
    else:
        logger.warning("A login through the OpenID Connect provider failed: %s", error)
        messages.error(
            request, _("The login through %(provider)s failed.") % {"provider": provider.configured().name}
        )
    return redirect("desk:account") if errand["connect"] else login.back_to_login(errand["next"])
