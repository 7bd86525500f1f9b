"""Publishing and withdrawing the chosen units."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from history.recording import Action, change
from holdings import publishing, tree
from holdings.hiding import Flips, noting_flips
from portal.desk.units.actions import TO_PUBLISH
from portal.desk.units.chosen import Chosen, sample_of, with_chosen


@with_chosen(*TO_PUBLISH)
def publish(request: HttpRequest, chosen: Chosen) -> HttpResponse:
    if request.method != "POST":
        return chosen.page(request, "publish.html", _("Publish"), drafts=sample_of(_drafts_below(chosen)))
    with change(Action.PUBLISH, str(chosen), request.user), noting_flips() as flips:
        ids = chosen.ids + (_drafts_below(chosen) if request.POST.get("below") else [])
        publishing.publish(ids)
    tell_flips(request, flips)
    if left := tree.units_with_ids(ids).filter(hidden=True).count():
        text = ngettext(
            "%(count)d unit stays hidden: by its closure, by a ruling or by a unit above.",
            "%(count)d units stay hidden: by their closure, by a ruling or by a unit above.",
            left,
        )
        messages.warning(request, text % {"count": left})
    elif not flips.shown:
        messages.info(request, _("What the public sees has not changed."))
    return redirect(chosen.back)


@with_chosen(*TO_PUBLISH)
def withdraw(request: HttpRequest, chosen: Chosen) -> HttpResponse:
    if request.method != "POST":
        public = tree.units_with_ids(tree.branch_ids(chosen.ids)).filter(hidden=False).count()
        return chosen.page(request, "withdraw.html", _("Withdraw"), public=public)
    with change(Action.WITHDRAW, str(chosen), request.user), noting_flips() as flips:
        publishing.withdraw(chosen.ids, _("Withdrawn at the desk"), request.user)
    tell_flips(request, flips)
    if not flips.hidden:
        messages.info(request, _("What the public sees has not changed."))
    return redirect(chosen.back)


def tell_flips(request: HttpRequest, flips: Flips) -> None:
    if count := len(flips.shown):
        text = ngettext("%(count)d unit is public now.", "%(count)d units are public now.", count)
        messages.success(request, text % {"count": count})
    if count := len(flips.hidden):
        text = ngettext("%(count)d unit is hidden now.", "%(count)d units are hidden now.", count)
        messages.success(request, text % {"count": count})


def _drafts_below(chosen: Chosen) -> list[int]:
    below = tree.units_with_ids(tree.branch_ids(chosen.ids).difference(chosen.ids))
    return list(below.filter(publishable=False).values_list("id", flat=True))
