"""What the public is told about links and descriptors, for pages and the API alike."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from descriptors import hierarchy
from descriptors.models import Descriptor, Link, Name, Relation, Role
from descriptors.standard import CREATOR, UNSTATED_ROLE
from descriptors.visibility import public_descriptors, public_links, public_relations
from formats.dates import Span
from formats.records import NameForm, ReferenceKind
from formats.text import natural_key
from holdings.inheritance import Sourced, nearest
from holdings.models import Unit
from holdings.visibility import without_internal

# What can be said from the other side, of a role that has no inverse.
_UNDIRECTED = {"hierarchical": "in-hierarchy-with", "temporal": "in-sequence-with", "family": "relative-of"}
_LONG_COLUMNS = ("description", "kept")


def links_of(unit_ids: Collection[int]) -> dict[int, list[Link]]:
    """By thesaurus, then the function's sort number, then alphabet. What two sources say is said once."""
    links = (
        public_links()
        .filter(unit_id__in=unit_ids)
        .select_related("descriptor__thesaurus", "function")
        .defer(*[f"descriptor__{column}" for column in _LONG_COLUMNS])
    )
    alike: dict[tuple[int, int, int], list[Link]] = defaultdict(list)
    for link in sorted(links, key=_link_order):
        link.dates = without_internal(link.dates)
        alike[link.unit_id, link.descriptor_id, link.function_id].append(link)
    found: dict[int, list[Link]] = defaultdict(list)
    for (unit_id, _, _), repeats in alike.items():
        telling = {(link.note, _labels(link.dates)): link for link in repeats if link.note or link.dates}
        found[unit_id] += telling.values() or repeats[:1]
    return found


def _link_order(link: Link) -> tuple[object, ...]:
    thesaurus, function = link.descriptor.thesaurus, link.function
    name = natural_key(link.descriptor.name)
    return thesaurus.sort_number, thesaurus.id, function.sort_number, function.id, name, link.id


def _labels(spans: list[Span]) -> tuple[str, ...]:
    return tuple(span.label for span in spans)


def creators_of(line: Sequence[Unit]) -> Sourced[Descriptor]:
    """Of the last unit in the line, own or inherited."""
    return creators_of_each([line])[0]


def creators_of_each(lines: Sequence[Sequence[Unit]]) -> list[Sourced[Descriptor]]:
    ids = {unit.id for line in lines for unit in line}
    links = Link.objects.filter(unit_id__in=ids, function__key=CREATOR)
    stated = set(links.values_list("unit_id", flat=True))
    shown: dict[int, dict[int, Descriptor]] = defaultdict(dict)
    for link in (links & public_links()).select_related("descriptor").order_by("id"):
        shown[link.unit_id][link.descriptor_id] = link.descriptor

    def of(line: Sequence[Unit]) -> Sourced[Descriptor]:
        # A hidden creator must not make a unit claim the creator of its fonds.
        holder = nearest(line, lambda unit: [unit.id] if unit.id in stated else [])
        creators = list(shown[holder.values[0]].values()) if holder.values else []
        return Sourced(creators, holder.inherited_from if creators else None)

    return [of(line) for line in lines]


def other_names(descriptor_ids: Collection[int]) -> dict[int, list[Name]]:
    """All forms but the preferred one, each spelling once."""
    found: dict[int, dict[str, Name]] = defaultdict(dict)
    names = Name.objects.filter(descriptor_id__in=descriptor_ids).defer("xml")
    for name in sorted(names, key=lambda name: name.form != NameForm.PREFERRED):
        found[name.descriptor_id].setdefault(name.text, name)
    return defaultdict(list, {id: list(names.values())[1:] for id, names in found.items()})


def referred_to(descriptor_ids: Collection[int], kind: ReferenceKind) -> dict[int, list[Descriptor]]:
    graph = hierarchy.neighbours(descriptor_ids, kind)
    loaded = public_descriptors().defer(*_LONG_COLUMNS).in_bulk({id for ids in graph.values() for id in ids})
    return defaultdict(
        list,
        {id: alphabetical(loaded[other] for other in ids if other in loaded) for id, ids in graph.items()},
    )


def alphabetical(descriptors: Iterable[Descriptor]) -> list[Descriptor]:
    return sorted(descriptors, key=lambda descriptor: (natural_key(descriptor.name), descriptor.id))


def line_above(descriptor: Descriptor) -> list[Descriptor]:
    return lines_above([descriptor])[0]


def lines_above(descriptors: Sequence[Descriptor]) -> list[list[Descriptor]]:
    """For each, one way from the top of the thesaurus down to its broader descriptor."""
    graph = hierarchy.walk([descriptor.id for descriptor in descriptors], ReferenceKind.BROADER)
    loaded = Descriptor.objects.defer(*_LONG_COLUMNS).in_bulk(graph)
    lines = [[descriptor] for descriptor in descriptors]
    for line in lines:
        while broader := [loaded[id] for id in graph[line[0].id] if loaded[id] not in line]:
            line.insert(0, alphabetical(broader)[0])
    return [line[:-1] for line in lines]


@dataclass(frozen=True, slots=True)
class Related:
    """A relation as it reads from one descriptor. Without a target it points outside the system."""

    role: Role
    target: Descriptor | None
    name: str
    identifier: str
    note: str
    dates: list[Span]

    @property
    def label(self) -> str:
        return self.target.label if self.target else self.name


def inverse_of(role: Role, roles: Mapping[int, Role]) -> Role:
    """What the target is to the descriptor. `roles` are all that there are, by id."""
    vague = _UNDIRECTED.get(role.category, UNSTATED_ROLE)
    return roles.get(role.inverse_id or 0) or next(other for other in roles.values() if other.key == vague)


def relations_of(descriptor: Descriptor) -> list[Related]:
    """Those that it states, and with the inverse role those that others state about it."""
    roles = Role.objects.in_bulk()
    by_key = {role.key: role for role in roles.values()}
    stated = public_relations().filter(descriptor=descriptor).select_related("target")
    received = public_relations().filter(target=descriptor).select_related("descriptor")
    stated = stated.defer("xml", *[f"target__{column}" for column in _LONG_COLUMNS])
    received = received.defer("xml", *[f"descriptor__{column}" for column in _LONG_COLUMNS])
    found = [_related(relation, roles[relation.role_id], relation.target) for relation in stated]
    said = {(related.role.id, related.target) for related in found}
    vague = {by_key[key].id for key in (*_UNDIRECTED.values(), UNSTATED_ROLE)}
    targets = {related.target for related in found}
    for relation in received:
        related = _related(relation, inverse_of(roles[relation.role_id], roles), relation.descriptor)
        known = (related.role.id, related.target) in said or (
            related.role.id in vague and related.target in targets
        )
        # Where both records state a relation, each one's own wording is shown on its page.
        own = [other for other in found if other.target == related.target] if known else []
        if not known or ((related.note or related.dates) and not any(o.note or o.dates for o in own)):
            found = [o for o in found if not (o in own and o.role == related.role)] + [related]
    return sorted(found, key=lambda r: (r.role.sort_number, r.role.key, natural_key(r.name)))


def _related(relation: Relation, role: Role, target: Descriptor | None) -> Related:
    name = target.name if target else relation.target_name or relation.target_identifier
    identifier = "" if target else relation.target_identifier
    return Related(role, target, name, identifier, relation.note, without_internal(relation.dates))
