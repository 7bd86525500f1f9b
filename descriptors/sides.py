"""A reference or a relation is stored on one side. Here it is read from either, for staff.

Files often state a tie on both sides. The second statement is an echo: it is not shown, and it goes when
the first is changed.
"""

from collections.abc import Iterable
from copy import copy
from typing import Any, TypeVar

from django.db.models import Case, F, Q, QuerySet, When

from descriptors.hierarchy import CONVERSE
from descriptors.models import Descriptor, Reference, Relation, Role
from descriptors.reading import inverse_of
from formats.records import ReferenceKind

Tie = TypeVar("Tie", Reference, Relation)

_ORDER = [ReferenceKind.BROADER, ReferenceKind.SEE_ALSO, ReferenceKind.NARROWER]
"""There may be thousands of narrower ones, so they come last."""


def ties_of(model: type[Tie], descriptor: Descriptor) -> QuerySet[Tie]:
    """Those with another descriptor at their end, by what they say from here and then by its name."""
    own = Q(descriptor=descriptor)
    if model is Reference:
        said = [own & Q(kind=kind) | ~own & Q(kind=CONVERSE[kind]) for kind in _ORDER]
        rank = Case(*[When(condition, then=number) for number, condition in enumerate(said)])
    else:
        rank = Case(When(own, then=F("role__sort_number")), default=F("role__inverse__sort_number"))
    other = [
        Case(When(own, then=F(f"target__{c}")), default=F(f"descriptor__{c}")) for c in ("sort_key", "id")
    ]
    ties = model.objects.filter(own & Q(target__isnull=False) | Q(target=descriptor))
    long_columns = [f"{end}__{c}" for end in ("descriptor", "target") for c in ("description", "kept")]
    ties = ties.select_related("descriptor__thesaurus", "target__thesaurus").defer(*long_columns)
    return ties.order_by(rank, *other, "id")


def seen_from(descriptor: Descriptor, ties: Iterable[Tie]) -> list[Tie]:
    """Copies, with those that the other side states turned round."""
    copies = [copy(tie) for tie in ties]
    roles: dict[int, Role] = Role.objects.in_bulk() if copies and isinstance(copies[0], Relation) else {}
    for tie in copies:
        is_received = tie.descriptor_id != descriptor.id
        if is_received:
            tie.descriptor, tie.target = descriptor, tie.descriptor
        if isinstance(tie, Relation):
            tie.role = inverse_of(roles[tie.role_id], roles) if is_received else roles[tie.role_id]
        elif is_received:
            tie.kind = CONVERSE[ReferenceKind(tie.kind)].value
    return copies


def without_echoes(seen: list[Tie]) -> list[Tie]:
    """Of ties that are `seen_from` one descriptor. A relation with a note or dates of its own is no echo."""
    telling = {_statement(tie) for tie in seen if any(_details(tie))}
    kept: dict[Any, Tie] = {}
    for tie in seen:
        if any(_details(tie)) or _statement(tie) not in telling:
            kept.setdefault((_statement(tie), _details(tie)), tie)
    return list(kept.values())


def echoes_of(seen: Tie) -> QuerySet[Tie]:
    """The other stored rows that say no more than this one, which is `seen_from` a descriptor."""
    ends = [seen.descriptor_id, seen.target_id]
    rows = type(seen).objects.exclude(id=seen.id)
    between = rows.filter(
        Q(descriptor_id=ends[0], target_id=ends[1]) | Q(descriptor_id=ends[1], target_id=ends[0])
    )
    same = [tie for tie in seen_from(seen.descriptor, between) if _statement(tie) == _statement(seen)]
    return rows.filter(id__in=[t.id for t in same if not any(_details(t)) or _details(t) == _details(seen)])


def _statement(tie: Reference | Relation) -> tuple[object, ...]:
    return tie.target_id, tie.role_id if isinstance(tie, Relation) else tie.kind


def _details(tie: Reference | Relation) -> tuple[object, ...]:
    return (tie.note, tuple(span.label for span in tie.dates)) if isinstance(tie, Relation) else ()
