"""The warning of a likely duplicate, which a descriptor's form loads while the name is typed."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from curation.duplicates.typed import likely
from descriptors.namesakes import distinguished
from portal.desk.descriptors import asked
from portal.desk.pages import desk_page


@desk_page("descriptors.view_descriptor")
def alike(request: HttpRequest) -> HttpResponse:
    found = likely(request.GET.get("name", ""), request.GET.get("kind", ""), asked.number(request, "except"))
    return render(request, "desk/descriptors/alike.html", {"alike": distinguished(found)})
