"""The drawings on a descriptor's page, from the public relations around it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from django.db.models import Q
from django.utils.translation import gettext

from descriptors.models import Descriptor, Role
from descriptors.reading import Related
from descriptors.visibility import public_descriptors, public_relations
from formats.dates import OPEN_END, OPEN_START
from formats.records import Kind
from formats.roles import ROLES, Category
from holdings.visibility import without_internal
from portal.drawing.graph import Bond, Graph, Node, Tie
from portal.drawing.layout import Drawing, draw
from portal.drawing.selection import Reach, best_connected
from portal.pages.rows import web_address

_BONDS = {
    "parent-of": Bond.PARENT,
    "predecessor-of": Bond.PREDECESSOR,
    "husband-of": Bond.SPOUSE,
    "spouse-of": Bond.SPOUSE,
    "sibling-of": Bond.SIBLING,
    "grandparent-of": Bond.GRANDPARENT,
    "uncle-or-aunt-of": Bond.UNCLE,
    "cousin-of": Bond.COUSIN,
}
_RELATIVES, _WHOLE_FAMILY, _SUCCESSION = Reach(3, 2), Reach(6, 6), Reach(5, 2)
_PERSON_WIDTH, _OFFICE_WIDTH = 148, 200
_MOST_FOLLOWED = 300
_MOST_RELATIONS_A_STEP = 2000


@dataclass(frozen=True, slots=True)
class Figure:
    name: str
    title: str
    drawing: Drawing
    is_partial: bool

    @property
    def legend(self) -> list[tuple[str, str]]:
        """For those of its lines that do not explain themselves."""
        distant = gettext("other kinship") if self.name == "family" else gettext("order not known")
        meanings = {"marriage": gettext("married"), "distant": distant}
        return [(stroke, meaning) for stroke, meaning in meanings.items() if stroke in self.drawing.strokes]


def figures_of(descriptor: Descriptor, relations: Sequence[Related]) -> list[Figure]:
    """`relations` are its own."""
    categories = {related.role.category for related in relations}
    members = {r.target.id for r in relations if r.target and r.role.key == "has-member"}
    family = _of_family(members) if descriptor.kind == Kind.FAMILY and members else None
    if not family and Category.FAMILY in categories:
        family = _of_relatives(descriptor.id)
    succession = _of_succession(descriptor.id) if Category.TEMPORAL in categories else None
    return [figure for figure in (family, succession) if figure]


def _of_relatives(id: int) -> Figure | None:
    if not (drawing := _around(id, Category.FAMILY, _RELATIVES, _PERSON_WIDTH)):
        return None
    title = gettext("Relatives") if drawing.strokes == {"distant"} else gettext("Family tree")
    return Figure("family", title, drawing, drawing.is_partial)


def _of_succession(id: int) -> Figure | None:
    if not (drawing := _around(id, Category.TEMPORAL, _SUCCESSION, _OFFICE_WIDTH)):
        return None
    return Figure("succession", gettext("Predecessors and successors"), drawing, drawing.is_partial)


def _around(id: int, category: Category, reach: Reach, box_width: int) -> Drawing | None:
    # One step further than is drawn, to know whether the drawing is all there is.
    return draw(_graph([id], category, reach.in_line + 1), id, reach, box_width)


def _of_family(members: set[int]) -> Figure | None:
    """A family has no parents or children of its own: its tree is that of its members."""
    graph = _graph(members, Category.FAMILY, _RELATIVES.sideways)
    if not (known := members & set(graph.nodes)):
        return None
    if not (drawing := draw(graph, best_connected(graph, known), _WHOLE_FAMILY, _PERSON_WIDTH)):
        return None
    is_partial = drawing.is_partial or not members <= {box.key for box in drawing.boxes}
    return Figure("family", gettext("Family tree"), drawing, is_partial)


def _graph(seeds: Collection[int], category: Category, steps: int) -> Graph:
    """One query for each step, and one for the ties among those found last.

    Only the seeds bring names from outside. Others may repeat them.
    """
    roles = Role.objects.filter(category=category).in_bulk()
    ties: list[Tie] = []
    outside: dict[tuple[str, str], int] = {}
    seen, frontier = set(seeds), sorted(seeds)
    for step in range(steps + 1):
        followed = frontier[:_MOST_FOLLOWED]
        near = Q(descriptor_id__in=followed) | Q(target_id__in=followed)
        rows = public_relations().filter(near, role_id__in=list(roles))
        reached = set()
        for id, role_id, target_id, name, identifier in rows.values_list(
            "descriptor_id", "role_id", "target_id", "target_name", "target_identifier"
        )[:_MOST_RELATIONS_A_STEP]:
            if target_id:
                reached |= {id, target_id}
            elif step == 0:
                outside.setdefault((name, identifier), -len(outside) - 1)
            if other := target_id or outside.get((name, identifier)):
                ties.append(_tie(id, roles[role_id], other))
        frontier = sorted(reached - seen) if step < steps else []
        seen.update(frontier)
    nodes = _nodes(seen, outside)
    return Graph(nodes, [tie for tie in ties if tie.one in nodes and tie.other in nodes])


def _tie(id: int, role: Role, target_id: int) -> Tie:
    if role.key in ROLES and role.key not in _BONDS and (bond := _BONDS.get(ROLES[role.key].inverse)):
        return Tie(target_id, bond, id)
    return Tie(id, _BONDS.get(role.key, Bond.VAGUE), target_id)


def _nodes(ids: set[int], outside: Mapping[tuple[str, str], int]) -> dict[int, Node]:
    descriptors = public_descriptors().only("name", "translations", "dates").in_bulk(ids)
    return {id: _node(descriptor) for id, descriptor in descriptors.items()} | {
        key: Node(name or identifier, address=web_address(identifier), outside=True)
        for (name, identifier), key in outside.items()
    }


def _node(descriptor: Descriptor) -> Node:
    """With years only, for which a box has room."""
    spans = without_internal(descriptor.dates)
    dated = [(days, span) for span in spans if (days := span.days)]
    if not dated:
        return Node(descriptor.label, spans[0].label if spans else "", descriptor.get_absolute_url())
    first, opening = min(((days[0], span) for days, span in dated), key=lambda pair: pair[0])
    last, closing = max(((days[1], span) for days, span in dated), key=lambda pair: pair[0])
    start = "" if first == OPEN_START else _year(first, opening.start_circa)
    end = "" if last == OPEN_END else _year(last, closing.end_circa)
    years = start if start == end else f"{start}–{end}"
    return Node(descriptor.label, years, descriptor.get_absolute_url(), first_day=first if start else None)


def _year(day: int, circa: bool) -> str:
    return f"{'ca. ' if circa else ''}{date.fromordinal(day).year}"
