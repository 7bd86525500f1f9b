"""The thesauri as trees: a page to arrange them, and the same branches in the picker's dialog."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render as render_part
from django.utils.translation import gettext as _

from descriptors import branches
from descriptors.models import Descriptor, Thesaurus
from descriptors.namesakes import distinguished
from portal.desk.descriptors import asked, moving
from portal.desk.pages import desk_page, render

BRANCH_SIZE = 50


@desk_page("descriptors.view_descriptor")
def page(request: HttpRequest) -> HttpResponse:
    """The top of a thesaurus, or what stands below one descriptor."""
    thesauri, parent = list(Thesaurus.objects.all()), asked.descriptor(request, "parent")
    thesaurus = parent.thesaurus if parent else asked.thesaurus(request) or thesauri[0]
    line = branches.line_to(parent) if parent else []
    twigs = _twigs(request, thesaurus, parent)
    return render(
        request, "descriptors/tree.html", _("Thesaurus tree"), thesauri=thesauri, line=line, **twigs
    )


@desk_page("descriptors.view_descriptor")
def branch(request: HttpRequest) -> HttpResponse:
    """The entries below a descriptor or at the top of a thesaurus. With neither, the thesauri."""
    parent = asked.descriptor(request, "parent")
    if not (thesaurus := parent.thesaurus if parent else asked.thesaurus(request)):
        return render_part(request, "desk/descriptors/choose.html", {"thesauri": Thesaurus.objects.all()})
    context = _twigs(request, thesaurus, parent) | {"picking": "picking" in request.GET}
    return render_part(request, "desk/descriptors/twigs.html", context)


def _twigs(request: HttpRequest, thesaurus: Thesaurus, parent: Descriptor | None) -> dict[str, Any]:
    entries = branches.below(parent) if parent else branches.tops(thesaurus)
    found = branches.page(entries, asked.descriptor(request, "after"), BRANCH_SIZE + 1)
    shown = found[:BRANCH_SIZE]
    return {
        "thesaurus": thesaurus,
        "parent": parent,
        "twigs": distinguished(shown),
        "with_narrower": branches.with_narrower([descriptor.id for descriptor in shown]),
        "last": shown[-1] if len(found) > BRANCH_SIZE else None,
        "may_move": request.user.has_perms(moving.RIGHTS),
    }
