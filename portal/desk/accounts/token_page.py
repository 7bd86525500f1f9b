"""Archivists make tokens for themselves. Those who keep the accounts see and revoke everybody's."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from portal.desk.accounts import tokens
from portal.desk.accounts.impatience import Busy
from portal.desk.accounts.login import posted
from portal.desk.accounts.models import Token
from portal.desk.pages import desk_page, render
from portal.desk.units.actions import ids_in


@desk_page()
def token_list(request: HttpRequest) -> HttpResponse:
    revoking = "revoke" in request.POST
    form, secret, status = tokens.TokenForm(None if revoking else posted(request), label_suffix=""), "", 200
    try:
        if revoking:
            if tokens.revoke(_in_reach(request).filter(id__in=ids_in([request.POST["revoke"]]))):
                messages.success(request, _("The token has been revoked."))
            return redirect("desk:tokens")
        if form.is_valid():
            secret, form = tokens.make(request.user, **form.cleaned_data), tokens.TokenForm(label_suffix="")
    except Busy as busy:
        messages.error(request, busy.messages[0])
        status = 503
    listed = _in_reach(request).select_related("user").order_by("user__username", "-id")
    return render(
        request, "accounts/tokens.html", _("API tokens"), status, form=form, secret=secret, tokens=listed
    )


def _in_reach(request: HttpRequest) -> QuerySet[Token]:
    everybody = request.user.has_perm("auth.change_user")
    return (
        Token.objects.all() if everybody else Token.objects.filter(user__username=request.user.get_username())
    )
