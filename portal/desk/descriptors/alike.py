"""The warning of a likely duplicate, which a descriptor's form loads while the name is typed."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from curation.duplicates.typed import likely
from descriptors.namesakes import distinguished
from portal.desk.descriptors import asked
from portal.desk.pages import desk_page


@desk_page("descriptors.view_descriptor")
def alike(request: HttpRequest) -> HttpResponse:
    own_id = asked.number(request, "except")
    found = likely(request.GET.get("name", ""), request.GET.get("kind", ""), own_id)
    return render(request, "desk/descriptors/alike.html", {"alike": distinguished(found), "own_id": own_id})
