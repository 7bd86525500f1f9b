"""The page on which one row of a list is mended."""

from contextlib import nullcontext

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _

from holdings.locks import changing_archive
from portal.admin.publishing import Refused
from portal.desk.pages import desk_page, render, require
from portal.desk.quality.checks import asked_for
from portal.desk.quality.remedies import REMEDIES, Remedy


@desk_page("descriptors.view_descriptor")
def mend(request: HttpRequest, key: str, id: int) -> HttpResponse:
    check, is_sent = asked_for(request, key), request.method == "POST"
    if key not in REMEDIES:
        raise Http404
    require(request, *REMEDIES[key].rights)
    back = f"{reverse('desk:quality-list', args=[key])}?{urlencode({'page': request.GET.get('page', 1)})}"
    # As the only writer, so that of two archivists the second finds it mended.
    with changing_archive() if is_sent else nullcontext():
        if not (record := check.found().filter(id=id).first()):
            messages.info(request, _("This has been mended in the meantime."))
            return redirect(back)
        facts = list(zip(check.columns, check.cells([record])[0], strict=True))
        form = REMEDIES[key](record, request.user, request.POST if is_sent else None)
        if is_sent and _applied(form, request.POST.get("answer", "")):
            messages.success(request, _("It is off the list."))
            return redirect(back)
    return render(request, "quality/mend.html", _("Mend"), check=check, facts=facts, form=form, back=back)


def _applied(form: Remedy, answer: str) -> bool:
    try:
        if answer in form.others:
            form.answer(answer)
            return True
        if form.is_valid():
            form.save()
            return True
    except ValidationError as error:
        form.add_error(None, ValidationError(error.messages))
    except Refused as refusal:
        form.add_error(None, str(refusal))
    return False
