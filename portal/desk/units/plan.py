"""The archive plan for staff: the units directly below one, hidden ones too, a page at a time."""

from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from holdings import tree
from holdings.models import Unit
from portal.desk.pages import desk_page, render
from portal.desk.units import rows
from portal.desk.units.actions import ids_in


@desk_page("holdings.view_unit")
def plan(request: HttpRequest, id: int | None = None) -> HttpResponse:
    """With `at`, it opens the page on which that unit stands."""
    (top,) = rows.rows_of([get_object_or_404(Unit, id=id).id]) if id is not None else [None]
    children = tree.in_plan_order(Unit.objects.all(), id)
    at = children.filter(id__in=ids_in([request.GET.get("at", "")])).first()
    number = _count_before(at, children) // rows.PAGE_SIZE + 1 if at else 1
    table = rows.table(request, children.values_list("id", flat=True), request.GET.get("p", number))
    return render(request, "units/plan.html", _("Archive plan"), top=top, at=at, **table)


def _count_before(unit: Unit, siblings: QuerySet[Unit]) -> int:
    by_code = Q(reference_key__lt=unit.reference_key) | Q(reference_key=unit.reference_key, id__lt=unit.id)
    return siblings.filter(Q(position__lt=unit.position) | Q(by_code, position=unit.position)).count()
