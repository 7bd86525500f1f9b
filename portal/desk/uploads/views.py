"""The list of uploads, and the page that follows one from its dry run to its import."""

from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from django.views.decorators.http import require_safe

from history.models import Change
from ingest.files import cause_of
from ingest.uploads import cleaning, shelf, steps
from ingest.uploads.steps import Stage
from jobs import keeper, running
from jobs.models import Job, Upload
from jobs.progress import how_far
from portal.desk import rights
from portal.desk.pages import desk_page, render
from portal.desk.uploads.findings import Findings
from portal.desk.uploads.forms import FileForm, OptionsForm

_UPLOADS_A_PAGE, _PROBLEMS_A_PAGE = 20, 50
_STAGES = {
    Stage.TRYING: _("Dry run under way"),
    Stage.TRIED: _("Waits to be confirmed"),
    Stage.REFUSED: pgettext_lazy("upload", "Refused"),
    Stage.FAILED: pgettext_lazy("upload", "Failed"),
    Stage.IMPORTING: _("Import under way"),
    Stage.IMPORTED: pgettext_lazy("upload", "Imported"),
}


@desk_page(rights.IMPORT)
def uploads(request: HttpRequest) -> HttpResponse:
    form = FileForm(request.POST, request.FILES) if request.method == "POST" else FileForm()
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            return redirect("desk:upload", steps.receive(file.name, file.chunks(), request.user).token)
        except OSError as error:
            form.add_error("file", _("The file could not be stored: %(cause)s") % {"cause": cause_of(error)})
    page = Paginator(_uploads().order_by("-id"), _UPLOADS_A_PAGE).get_page(request.GET.get("page"))
    rows = [(each, _STAGES[steps.stage_of(each)]) for each in page]
    context: dict[str, Any] = {
        "form": form,
        "page": page,
        "rows": rows,
        "megabytes": settings.UPLOAD_MEGABYTES,
    }
    return render(request, "uploads/list.html", _("Import a file"), **context)


@desk_page(rights.IMPORT)
def upload(request: HttpRequest, token: UUID) -> HttpResponse:
    if not (found := _uploads().filter(token=token).first()):
        messages.warning(request, _("This upload has been discarded or cleaned away."))
        return redirect("desk:uploads")
    findings = Findings(found.job.result["report"]) if found.job.result else None
    sent = (request.POST, request.FILES) if request.method == "POST" else (None, None)
    form = OptionsForm(steps.options_of(found), findings.formats if findings else (), *sent)
    try:
        if form.is_bound and (response := _act(request, found, form)):
            return response
    except steps.Overtaken:
        messages.warning(request, _("This upload has moved on in the meantime. This is how it stands now."))
        return redirect("desk:upload", token)

    stage, job = steps.stage_of(found), found.job
    problems = Paginator(findings.problems() if findings else [], _PROBLEMS_A_PAGE)
    return render(
        request,
        "uploads/upload.html",
        found.name,
        upload=found,
        stage=stage,
        stage_name=_STAGES[stage],
        progress=None if job.is_over else progress_of(job),
        findings=findings,
        change=findings and Change.objects.filter(id=job.result.get("change")).first(),
        page=problems.get_page(request.GET.get("page")),
        form=form if stage in steps.OPEN and shelf.place(token).exists() else None,
        kept_until=job.finished and job.finished + cleaning.PATIENCE,
    )


@desk_page(rights.IMPORT)
@require_safe
def progress(request: HttpRequest, token: UUID) -> HttpResponse:
    found = _uploads().filter(token=token).first()
    return JsonResponse(progress_of(found.job) if found and not found.job.is_over else {"over": True})


def _uploads() -> QuerySet[Upload]:
    return Upload.objects.select_related("job", "archivist")


def _act(request: HttpRequest, found: Upload, form: OptionsForm) -> HttpResponse | None:
    """None if the form has errors to show."""
    step = request.POST.get("step")
    if step not in ("try", "confirm", "discard"):
        raise BadRequest("step must be try, confirm or discard")
    if request.POST.get("job") != str(found.job_id):
        raise steps.Overtaken
    if step == "discard":
        steps.discard(found)
        messages.success(request, _("The upload has been discarded."))
        return redirect("desk:uploads")
    if not form.is_valid():
        return None
    if step == "confirm" and form.options() == steps.options_of(found):
        steps.confirm(found, request.user)
    else:
        steps.try_again(found, form.options())
        if step == "confirm":
            messages.warning(request, _("You changed the options, so here is their dry run first."))
    return redirect("desk:upload", found.token)


def progress_of(job: Job) -> dict[str, Any]:
    done, total = how_far(job)
    percent = min(100 * done // total, 99) if total else None
    if job.state == Job.State.RUNNING and running.is_at_work(job.kind):
        text = "" if percent is None else f"{percent} %"
    elif keeper.is_on_duty():
        text = str(_("Waiting for its turn."))
    else:
        text = str(_("No worker is running. This goes on when one is started with repertorium worker."))
    return {"over": False, "percent": percent, "text": text}
