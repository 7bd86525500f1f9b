"""The alphabetical index of descriptors."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext

from descriptors.visibility import public_thesauri
from portal.listing import listed_entries
from portal.pages.addressing import changed
from portal.pages.errors import public_page
from portal.pages.refinement import Choice
from search.alphabet import alphabet_query, has_entries, initials, open_alphabet


@public_page
def index(request: HttpRequest) -> HttpResponse:
    chosen = request.GET.get("thesaurus", "")
    filled = [t for t in public_thesauri() if t.key == chosen or has_entries(t.id)]
    # The alphabet of another thesaurus opens at the same word.
    tabs = [
        Choice(label, changed(request.GET, thesaurus=key, before=""), key == chosen)
        for key, label in [("", gettext("All thesauri")), *[(t.key, t.label) for t in filled]]
    ]
    thesaurus = next((t for t in filled if t.key == chosen), None)
    context = alphabet_context(request) | {"tabs": tabs, "thesaurus": thesaurus}
    return render(request, "portal/alphabet.html", context)


def alphabet_context(request: HttpRequest) -> dict[str, Any]:
    query = alphabet_query(request.GET)
    page = open_alphabet(query)
    # The first entry may be the one before the place that was asked for.
    here = next((entry for entry in page.entries if entry.matches or entry.follows_gap), None)
    here = here or next(iter(page.entries), None)
    return {
        "alphabet": page,
        "entries": listed_entries(page.entries),
        "text": query.text,
        "letters": [
            Choice(
                letter.upper(),
                changed(request.GET, q="", before="", after=letter) if is_used else "",
                here is not None and here.initial == letter,
            )
            for letter, is_used in initials(query.thesaurus_id).items()
        ],
        "start": changed(request.GET, q="", before="") if page.before else "",
        "previous": changed(request.GET, before=page.before) if page.before else "",
        "next": changed(request.GET, before="", after=page.after) if page.after else "",
    }
