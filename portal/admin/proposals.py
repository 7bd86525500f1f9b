"""The queue of link proposals, and the log of decisions on them."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Max, Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils.translation import gettext_lazy as _

from curation import review, tasks
from curation.models import Decision, Proposal
from curation.naming.scoring import WEIGHTS, Sign
from descriptors import finding
from descriptors.models import Descriptor, Function, Thesaurus
from descriptors.namesakes import distinguished
from history.recording import Action, change, lasting_change
from portal.admin.conflicts import Recorded
from portal.admin.publishing import Refused, guard
from portal.admin.searching import holding

_PAGE_SIZE = 50
_ACCEPT, _REJECT = "accept", "reject"
_REASONS = {
    Sign.ORDINARY_WORD: _("also an ordinary word"),
    Sign.LONE_NAME: _("a single name"),
    Sign.UNQUALIFIED: _("without its qualifier"),
    Sign.SHORTENED: _("part of the name"),
    Sign.INFLECTED: _("inflected"),
    Sign.RESPELT: _("spelt otherwise"),
    Sign.IN_CONTENT: _("not in the title"),
    Sign.WITHIN_LONGER: _("within a longer name"),
    Sign.AFTER_GIVEN_NAME: _("follows a given name"),
    Sign.RUNS_ON: _("the name may go on"),
    Sign.IN_LIFETIME: _("the dates fit"),
    Sign.TOO_EARLY: _("the unit is older"),
    Sign.TOO_LATE: _("the unit is much later"),
    Sign.LINKED_THEN: _("linked to units of that time"),
    Sign.LINKED_OTHER_TIMES: _("linked only to units of other times"),
    Sign.NEIGHBOUR: _("linked to a unit nearby"),
    Sign.OFTEN_LINKED: _("linked elsewhere for these words"),
    Sign.OFTEN_LOST: _("a namesake is linked elsewhere"),
    Sign.OFTEN_PASSED: _("left unlinked elsewhere"),
    Sign.SORT_PASSED: _("such words are seldom linked"),
    Sign.STOCK_PHRASE: _("in the content of many units"),
}


class Selection(forms.Form):
    """Which proposals are shown, and so which are accepted in bulk."""

    q = forms.CharField(label=_("Descriptor or reference code"), required=False)
    thesaurus = forms.ModelChoiceField(
        Thesaurus.objects.all(),
        label=_("Thesaurus"),
        required=False,
        to_field_name="key",
        empty_label=_("Any"),
    )
    least = forms.IntegerField(label=_("Lowest score"), required=False, min_value=0, max_value=100)

    def proposals(self) -> QuerySet[Proposal]:
        if not self.is_valid():
            return Proposal.objects.order_by("id").none()
        proposals = review.waiting()
        if words := self.cleaned_data["q"]:
            named = finding.matching(Descriptor.objects.all(), words)
            proposals = proposals.filter(Q(descriptor__in=named) | Q(unit__reference_code__istartswith=words))
        if thesaurus := self.cleaned_data["thesaurus"]:
            proposals = proposals.filter(descriptor__thesaurus=thesaurus)
        if least := self.cleaned_data["least"]:
            proposals = proposals.filter(score__gte=(least - 0.5) / 100)  # As scores are shown rounded.
        return proposals


@admin.register(Proposal)
class ProposalAdmin(admin.ModelAdmin):
    """One page of our own, in the place of the list."""

    def get_urls(self) -> list[URLPattern]:
        return [
            path("", self.admin_site.admin_view(self.changelist_view), name="curation_proposal_changelist")
        ]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_change_permission(request) and request.user.has_perm("descriptors.add_link")

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        selection = Selection(request.GET)
        if request.method != "POST":
            return self._queue(request, selection)
        if not self.has_change_permission(request):
            raise PermissionDenied
        if "refresh" in request.POST:
            tasks.start()
            return HttpResponseRedirect(request.get_full_path())
        try:
            if "all" in request.POST:
                self._accept_all(request, selection.proposals())
            else:
                self._decide(request)
        except Refused as refusal:
            messages.error(request, str(refusal))
        return HttpResponseRedirect(request.get_full_path())

    def _queue(self, request: HttpRequest, selection: Selection) -> HttpResponse:
        proposals = selection.proposals()
        shown = proposals.prefetch_related("unit", "descriptor__thesaurus")
        page = Paginator(shown, _PAGE_SIZE).get_page(request.GET.get("page"))
        descriptors = list({proposal.descriptor for proposal in page})
        places = {one.descriptor.id: one.place for one in distinguished(descriptors)}
        context = {
            **self.admin_site.each_context(request),
            "title": _("Link proposals"),
            "opts": self.opts,
            "selection": selection,
            "page": page,
            "rows": [(proposal, places[proposal.descriptor_id], _reasons(proposal)) for proposal in page],
            "newest": Proposal.objects.aggregate(id=Max("id"))["id"],
            "functions": [(function.id, function.label) for function in Function.objects.all()],
            "may_decide": self.has_change_permission(request),
            "job": tasks.latest(),
        }
        return TemplateResponse(request, "portal/desk/proposals.html", context)

    def _decide(self, request: HttpRequest) -> None:
        marked = _marked(request.POST)
        functions = {id: _function(request.POST, f"function-{id}") for id in marked[_ACCEPT]}
        with change(Action.REVIEW, "", request.user), guard(request.user):
            accepted = review.accept(functions, request.user.pk)
            rejected = review.reject(marked[_REJECT], request.user.pk)
        self._report(request, accepted, rejected)
        if accepted + rejected < len(functions) + len(marked[_REJECT]):
            messages.warning(request, _("Some proposals had been settled or withdrawn in the meantime."))

    def _accept_all(self, request: HttpRequest, proposals: QuerySet[Proposal]) -> None:
        """Never a proposal that came after the page was shown. What is marked on the page holds."""
        newest = max(_numbers(request.POST, "newest"), default=0)
        ids = list(proposals.filter(id__lte=newest).values_list("id", flat=True))
        if [len(ids)] != _numbers(request.POST, "all"):
            messages.error(
                request, _("The proposals have changed, so none was accepted. Look at them again.")
            )
            return
        marked, for_all = _marked(request.POST), _function(request.POST, "function")
        functions: dict[int, int | None] = {id: for_all for id in ids if id not in marked[_REJECT]}
        for id in functions.keys() & (marked[_ACCEPT] if for_all else _numbers(request.POST, "shown")):
            functions[id] = _function(request.POST, f"function-{id}")
        with guard(request.user), lasting_change(Action.REVIEW, "", request.user):
            accepted = review.accept(functions, request.user.pk)
            rejected = review.reject(marked[_REJECT], request.user.pk)
        self._report(request, accepted, rejected)

    def _report(self, request: HttpRequest, accepted: int, rejected: int) -> None:
        counts = {"accepted": accepted, "rejected": rejected}
        messages.success(request, _("Accepted: %(accepted)s. Rejected: %(rejected)s.") % counts)


def _reasons(proposal: Proposal) -> list[tuple[Any, bool]]:
    """Each with whether it speaks for the link."""
    return [(label, WEIGHTS[sign] > 0) for sign, label in _REASONS.items() if sign in proposal.signs]


def _marked(sent: QueryDict) -> dict[str, list[int]]:
    marked: dict[str, list[int]] = {_ACCEPT: [], _REJECT: []}
    for id in _numbers(sent, "shown"):
        marked.get(str(sent.get(f"verdict-{id}")), []).append(id)
    return marked


def _numbers(sent: QueryDict, name: str) -> list[int]:
    try:
        return [forms.IntegerField(min_value=0, max_value=2**62).clean(text) for text in sent.getlist(name)]
    except forms.ValidationError:
        raise BadRequest(f"{name} must be a number") from None


def _function(sent: QueryDict, name: str) -> int | None:
    if not sent.get(name):
        return None
    id = _numbers(sent, name)[-1]
    if not Function.objects.filter(id=id).exists():
        raise BadRequest(f"{name} is no function")
    return id


@admin.register(Decision)
class DecisionAdmin(Recorded):
    """Deleting a decision takes it back, and leaves its link alone."""

    list_display = ["descriptor_name", "unit_label", "accepted", "archivist", "time"]
    fields = ["descriptor_name", "unit_label", "accepted", "archivist", "time"]
    list_filter = ["accepted"]
    list_select_related = ["archivist"]
    search_fields = holding("descriptor_name", "unit_label")
    ordering = ["-id"]
    show_full_result_count = False

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
