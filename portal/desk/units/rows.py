"""The table of units, as the list, the archive plan and the previews show it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib import admin
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest
from django.urls import reverse

from descriptors.models import Link
from holdings import tree
from holdings.hiding import why_hidden
from holdings.inheritance import dates_of
from holdings.models import Unit

PAGE_SIZE = 50
DELETE = "delete_selected"
"""The one action that takes only ticked units, never the whole list."""


@dataclass(frozen=True, slots=True)
class Row:
    unit: Unit
    above: list[Unit]
    has_children: bool
    link_count: int

    @property
    def why_hidden(self) -> str:
        return why_hidden(self.unit, self.above[-1] if self.above else None)

    @property
    def place(self) -> str:
        return place_in_plan(self.unit)

    @property
    def dates(self) -> str:
        """Internal ones too. Inherited ones would only repeat."""
        sourced = dates_of([self.unit])
        return "; ".join(dict.fromkeys(span.label for span in self.unit.dates or sourced.values))


def rows_of(ids: Sequence[int]) -> list[Row]:
    units = Unit.objects.defer("kept").in_bulk(ids)
    lines, parents = tree.ancestors_of(list(units.values())), tree.ids_with_children(Unit.objects.all(), ids)
    links = dict(Link.objects.filter(unit_id__in=ids).order_by().values_list("unit_id").annotate(Count("id")))
    return [Row(units[id], lines[id], id in parents, links.get(id, 0)) for id in ids if id in units]


def table(request: HttpRequest, ids: Any, number: int | str | None) -> dict[str, Any]:
    """The context of "table.html", for one page of anything that `Paginator` takes."""
    paginator = Paginator(ids, PAGE_SIZE)
    page = paginator.get_page(number)
    actions = admin.site.get_model_admin(Unit).get_actions(request)
    deleting = actions.pop(DELETE, None)
    return {
        "page": page,
        "page_numbers": list(paginator.get_elided_page_range(page.number)),
        "rows": rows_of(list(page.object_list)),
        "actions": [(name, label) for _, name, label in actions.values()],
        "may_delete": bool(deleting),
    }


def place_in_plan(unit: Unit) -> str:
    """The address of the page on which it stands among its siblings."""
    name, args = ("desk:plan-below", [unit.parent_id]) if unit.parent_id else ("desk:plan", [])
    return reverse(name, args=args, query={"at": unit.id}, fragment=f"unit-{unit.id}")
