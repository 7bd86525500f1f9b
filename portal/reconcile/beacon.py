"""The BEACON file: the GND numbers that we have a public descriptor for."""

import re
from collections import defaultdict
from collections.abc import Iterator

from django.db.models import Count
from django.http import HttpRequest, StreamingHttpResponse
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_safe

from descriptors.identifiers import registry, tail
from descriptors.models import Identifier
from descriptors.visibility import open_links, public_descriptors
from formats.records import is_former
from portal.addresses import origin
from portal.presentation import presentation

IDS_AT_ONCE = 900
_NUMBER = re.compile(r"1[0123]?[0-9]{7}[0-9X]|[1-9][0-9]{0,7}-[0-9X]|3[0-9]{7}[0-9X]")


@require_safe
def gnd_file(request: HttpRequest) -> StreamingHttpResponse:
    start, archive = origin(request), presentation()
    fields = {
        "FORMAT": "BEACON",
        "PREFIX": "https://d-nb.info/gnd/",
        "TARGET": start + reverse("descriptors") + "{ID}/",
        "NAME": archive.name,
        "INSTITUTION": archive.name,
        "CONTACT": archive.profile.email,
        "HOMEPAGE": start + reverse("home"),
        "FEED": start + reverse("beacon"),
        "TIMESTAMP": timezone.now().isoformat(timespec="seconds"),
        "UPDATE": "always",
    }
    head = "".join(f"#{name}: {' '.join(value.split())}\n" for name, value in fields.items() if value)
    return StreamingHttpResponse(_lines(head), content_type="text/plain; charset=utf-8")


def _lines(head: str) -> Iterator[str]:
    """Each link is the GND number, the number of units and our id."""
    yield head + "\n"
    all_ids, last = public_descriptors().order_by("id").values_list("id", flat=True), 0
    while ids := list(all_ids.filter(id__gt=last)[:IDS_AT_ONCE]):
        last, numbers = ids[-1], defaultdict(set)
        rows = Identifier.objects.filter(descriptor_id__in=ids).order_by()
        for id, value, scheme in rows.values_list("descriptor_id", "value", "scheme"):
            is_current = registry(value, scheme) == "gnd" and not is_former(scheme)
            if is_current and _NUMBER.fullmatch(number := tail(value).upper()):
                numbers[id].add(number)
        links = open_links().filter(descriptor_id__in=numbers).order_by().values_list("descriptor_id")
        counts = dict(links.annotate(Count("unit_id", distinct=True)))
        yield "".join(
            f"{number}|{counts.get(id, '')}|{id}\n"
            for id in sorted(numbers)
            for number in sorted(numbers[id])
        )
