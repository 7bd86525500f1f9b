"""The thesauri as trees: a page to arrange them, and the same branches in the picker's dialog."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render as render_part

from descriptors import branches
from descriptors.models import Descriptor, Thesaurus
from descriptors.namesakes import distinguished
from portal.desk.descriptors import asked
from portal.desk.pages import desk_page

BRANCH_SIZE = 50


@desk_page("descriptors.view_descriptor")
def branch(request: HttpRequest) -> HttpResponse:
    """The entries below a descriptor or at the top of a thesaurus. With neither, the thesauri."""
    thesaurus, parent = asked.thesaurus(request), asked.descriptor(request, "parent")
    if parent:
        entries = branches.below(parent)
    elif thesaurus:
        entries = branches.tops(thesaurus)
    else:
        return render_part(request, "desk/descriptors/choose.html", {"thesauri": Thesaurus.objects.all()})
    context = _twigs(entries, asked.descriptor(request, "after")) | {"thesaurus": thesaurus, "parent": parent}
    return render_part(
        request, "desk/descriptors/twigs.html", context | {"picking": "picking" in request.GET}
    )


def _twigs(entries: QuerySet[Descriptor], after: Descriptor | None) -> dict[str, Any]:
    found = branches.page(entries, after, BRANCH_SIZE + 1)
    shown = found[:BRANCH_SIZE]
    return {
        "twigs": distinguished(shown),
        "with_narrower": branches.with_narrower([descriptor.id for descriptor in shown]),
        "last": shown[-1] if len(found) > BRANCH_SIZE else None,
    }
