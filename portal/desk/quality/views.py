"""The overview with its counts, and one list."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from descriptors.models import Thesaurus
from portal.desk.pages import desk_page, render
from portal.desk.quality.checks import GROUPS, Check, asked_for
from portal.desk.quality.remedies import REMEDIES
from search.engines.base import Unavailable

PAGE_SIZE = 50


@desk_page("descriptors.view_descriptor")
def overview(request: HttpRequest) -> HttpResponse:
    groups = [
        (title, [(check, _count(check)) for check in checks if request.user.has_perm(check.right)])
        for title, checks in GROUPS
    ]
    return render(request, "quality/overview.html", _("Quality"), groups=groups)


def _count(check: Check) -> int | None:
    try:
        return int(check.found().count())
    except Unavailable:
        return None


@desk_page("descriptors.view_descriptor")
def listing(request: HttpRequest, key: str) -> HttpResponse:
    check = asked_for(request, key)
    found, thesauri = check.found(), list(Thesaurus.objects.all()) if check.is_of_descriptors else []
    if thesaurus := next((t for t in thesauri if t.key == request.GET.get("thesaurus")), None):
        found = found.filter(thesaurus=thesaurus)
    try:
        page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))
        records = list(page.object_list) if page.paginator.count else []
    except Unavailable:
        return render(request, "quality/list.html", check.title, status=503, check=check)
    may_mend = key in REMEDIES and request.user.has_perms(REMEDIES[key].rights)
    addresses = [_mending(key, record) if may_mend else "" for record in records]
    context: dict[str, Any] = {
        "check": check,
        "page": page,
        "numbers": list(page.paginator.get_elided_page_range(page.number)),
        "rows": list(zip(check.cells(records), addresses, strict=True)),
        "may_mend": may_mend,
        "thesauri": thesauri,
        "chosen": thesaurus,
    }
    return render(request, "quality/list.html", check.title, **context)


def _mending(key: str, record: Any) -> str:
    return reverse("desk:quality-mend", args=[key, record.id])
