"""The preview of a bulk change, its button, and afterwards its outcome."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from curation import notes
from curation.bulk import plans, tasks
from curation.bulk.catalogue import MODELS
from curation.bulk.drafts import Draft
from curation.bulk.plans import Plan
from curation.bulk.updating import Update
from holdings.locks import changing_archive
from jobs.models import Job
from portal.desk.bulk import needs
from portal.desk.bulk.differences import Piece, compared
from portal.desk.pages import desk_page, render, require

_PAGE = 50
_MOST_NAMED = 200


@dataclass(frozen=True, slots=True)
class Line:
    field: str
    before: list[Piece]
    after: list[Piece]
    problem: str


@dataclass(frozen=True, slots=True)
class Row:
    id: int
    label: str
    address: str
    lines: list[Line]
    is_outdated: bool = False


@desk_page(*needs.CHANGING_MANY)
def preview(request: HttpRequest) -> HttpResponse:
    token = request.GET.get("plan", "")
    if not (plan := plans.load(token)):
        messages.warning(request, _("This preview is no longer kept. Make it again."))
        return redirect("admin:index")
    require(request, needs.CHANGING[plan.model])
    if request.method == "POST":
        _take(request, token)
        page = {"page": request.POST["page"]} if "page" in request.POST else {}
        return redirect(reverse("desk:bulk-preview", query={"plan": token, **page}))
    shared: dict[str, Any] = {
        "plan": plan,
        "invalid": _invalid(plan),
        "again": _way_back(plan, token),
        "list": reverse(f"admin:{MODELS[plan.model]._meta.app_label}_{plan.model}_changelist"),
    }
    if plan.is_started:
        return _outcome(request, plan, shared)
    steps = Paginator(plan.steps, _PAGE).get_page(request.GET.get("page"))
    fingerprints = {step[0]: step[1] for step in steps}
    rows = [_row(plan, d, d.fingerprint != fingerprints[d.record.id]) for d in plan.drafts(fingerprints)]
    return render(request, "bulk/preview.html", _("Preview"), page=steps, rows=rows, **shared)


def _take(request: HttpRequest, token: str) -> None:
    """The ticks of one page, and perhaps the word to go ahead."""
    shown, taken = set(request.POST.getlist("shown")), set(request.POST.getlist("take"))
    with changing_archive():
        plan = plans.load(token)
        if not plan or plan.is_started:
            return
        left_out = (set(map(str, plan.left_out)) | shown) - taken
        plan.left_out = [id for id, _fingerprint in plan.steps if str(id) in left_out]
        notes.amend(token, left_out=plan.left_out)
        if "apply" in request.POST:
            tasks.start(token, plan, request.user)


def _outcome(request: HttpRequest, plan: Plan, shared: dict[str, Any]) -> HttpResponse:
    if plan.written is not None:
        present = MODELS[plan.model].objects.in_bulk(plan.outdated[:_MOST_NAMED])
        outdated = [Row(id, str(record), _address(plan, id), []) for id, record in present.items()]
        return render(request, "bulk/outcome.html", _("Outcome"), outdated=outdated, **shared)
    job = Job.objects.filter(id=plan.job_id or 0).first()
    waits = bool(job and not job.is_over)
    return render(request, "bulk/outcome.html", _("Outcome"), job=job, waits=waits, **shared)


def _invalid(plan: Plan) -> Sequence[Row]:
    return [_row(plan, draft) for draft in plan.drafts(plan.invalid[:_MOST_NAMED]) if not draft.is_valid]


def _row(plan: Plan, draft: Draft, is_outdated: bool = False) -> Row:
    lines = []
    for edit in draft.edits:
        field = plan.fields[edit.key]
        labels = field.choices or {}
        before, after = compared(labels.get(edit.before, edit.before), labels.get(edit.after, edit.after))
        lines.append(Line(field.label, before, after, edit.problem))
    return Row(draft.record.id, draft.label, _address(plan, draft.record.id), lines, is_outdated)


def _address(plan: Plan, id: int) -> str:
    return reverse(f"admin:{MODELS[plan.model]._meta.app_label}_{plan.model}_change", args=[id])


def _way_back(plan: Plan, token: str) -> str:
    is_update = isinstance(plan.operation, Update)
    query = {"again": token, "ticked": plan.asked.get("ticked"), "field": is_update and plan.operation.field}
    page = f"desk:{'update' if is_update else 'replace'}-{plan.model}s"
    return reverse(page, query={name: value for name, value in query.items() if value})
