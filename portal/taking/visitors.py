"""What a request tells of its visitor: the network it comes from, and the workbook that its cookie opens."""

from functools import cached_property
from ipaddress import IPv6Address, ip_address, ip_network

from django.conf import settings
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRedirect

from readingroom import workbooks
from readingroom.models import Workbook

COOKIE = "workbook"


class Visitor:
    def __init__(self, request: HttpRequest) -> None:
        self._request, self._key = request, request.COOKIES.get(COOKIE, "")

    @cached_property
    def workbook(self) -> Workbook | None:
        return workbooks.opened_by(self._key)

    @cached_property
    def collected(self) -> dict[int, bool]:
        """Whether it has a note, for the id of each unit in the workbook."""
        if not self.workbook:
            return {}
        entries = workbooks.entries(self.workbook).annotate(has_note=~Q(note=""))
        return dict(entries.values_list("unit_id", "has_note"))

    @property
    def network(self) -> str:
        return network_of(self._request)

    def start_workbook(self) -> Workbook:
        """Raises `limits.TooMany`."""
        self.workbook, self._key = workbooks.start(self.network)
        return self.workbook

    def renew(self, response: HttpResponse) -> None:
        """After a use, workbook and cookie both last their full time again."""
        if self.workbook:
            workbooks.note_use(self.workbook)
            seconds, secure = settings.WORKBOOK_DAYS * 24 * 60 * 60, settings.SESSION_COOKIE_SECURE
            response.set_cookie(COOKIE, self._key, seconds, secure=secure, httponly=True, samesite="Lax")


def visitor_of(request: HttpRequest) -> Visitor:
    """One for a request, so that twenty hits ask the database once."""
    visitor: Visitor = request.__dict__.setdefault("visitor", Visitor(request))
    return visitor


def network_of(request: HttpRequest) -> str:
    """The address that the outermost of our proxies saw. Those before it are the visitor's own claim."""
    hops = [hop.strip() for hop in request.headers.get("X-Forwarded-For", "").split(",") if hop.strip()]
    seen = hops[-settings.PROXIES :][0] if settings.PROXIES and hops else request.META.get("REMOTE_ADDR", "")
    if seen.startswith("[") or seen.count(":") == 1:  # Some proxies add the port.
        seen = seen[1:].partition("]")[0] if seen[0] == "[" else seen.partition(":")[0]
    try:
        address = ip_address(seen)
    except ValueError:
        return "unknown"
    if isinstance(address, IPv6Address):
        # A household has a whole /64 to choose from.
        return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
    return str(address)


def form_refused(request: HttpRequest, reason: str = "") -> HttpResponse:
    """For a form that fails the CSRF check. To a visitor that nearly always means blocked cookies."""
    if "HX-Request" in request.headers:
        return HttpResponseClientRedirect(f"{reverse('workbook')}?cookies=needed")
    cause = _("Please allow cookies for this site. Then go back, reload the page and try again.")
    context = {"heading": _("The form could not be accepted"), "cause": cause}
    return render(request, "portal/error.html", context, status=403)
