"""A thesaurus's concordance as a table to download."""

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from descriptors import concordance
from descriptors.models import Name, Reference
from formats.records import NameForm
from portal.desk.descriptors import asked
from portal.desk.pages import desk_page
from portal.taking.sheets import as_csv


@desk_page("descriptors.view_descriptor")
def download(request: HttpRequest) -> HttpResponse:
    if not (thesaurus := asked.thesaurus(request)):
        raise Http404
    choices = [*Name._meta.get_field("form").flatchoices, *Reference._meta.get_field("kind").flatchoices]
    ties = {value: str(label) for value, label in choices} | {NameForm.PREFERRED: _("preferred name")}
    public = {True: _("Yes"), False: _("No")}
    headings = [
        *(_("Id"), _("Id in its source file"), _("ID name"), _("The public sees it")),
        *(_("Type of term"), _("Term"), _("Id of the term")),
    ]
    rows = (
        [
            *(
                str(term.descriptor.id),
                term.descriptor.source_id,
                term.id_name,
                public[term.descriptor.public],
            ),
            *(ties[tie], other, str(other_id)),
        ]
        for term, tie, other, other_id in concordance.lines(thesaurus)
    )
    response = HttpResponse(as_csv(headings, rows, ";"), content_type="text/csv; charset=utf-8")
    response["Content-Disposition"] = (
        content_disposition_header(True, f"concordance-{thesaurus.key}.csv") or ""
    )
    return response
