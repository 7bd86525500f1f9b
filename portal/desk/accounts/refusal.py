"""The page for what someone may not do."""

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from curation.publicity import Refused
from portal.desk.pages import render


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    cause = str(exception) if isinstance(exception, Refused) else ""
    return render(request, "accounts/forbidden.html", _("Not allowed"), 403, cause=cause)
