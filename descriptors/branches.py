"""A thesaurus as the tree that staff see, with its hidden descriptors."""

from collections.abc import Collection

from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from descriptors import hierarchy
from descriptors.models import Descriptor, Reference, Thesaurus
from descriptors.namesakes import listed
from formats.records import ReferenceKind

_UPWARDS = Reference.objects.filter(kind=ReferenceKind.BROADER, target__isnull=False).order_by()
_DOWNWARDS = Reference.objects.filter(kind=ReferenceKind.NARROWER, target__isnull=False).order_by()


def tops(thesaurus: Thesaurus) -> QuerySet[Descriptor]:
    """Those with no broader descriptor in this thesaurus."""
    return listed().filter(
        ~Exists(_UPWARDS.filter(descriptor=OuterRef("id"), target__thesaurus=thesaurus)),
        ~Exists(_DOWNWARDS.filter(target=OuterRef("id"), descriptor__thesaurus=thesaurus)),
        thesaurus=thesaurus,
    )


def below(parent: Descriptor) -> QuerySet[Descriptor]:
    stating = _UPWARDS.filter(target=parent).values("descriptor_id")
    return listed().filter(id__in=stating.union(_DOWNWARDS.filter(descriptor=parent).values("target_id")))


def above(descriptor: Descriptor) -> QuerySet[Descriptor]:
    ids = hierarchy.neighbours([descriptor.id], ReferenceKind.BROADER, public=False).get(descriptor.id, ())
    return listed().filter(id__in=ids).order_by("sort_key", "id")


def line_to(descriptor: Descriptor) -> list[Descriptor]:
    """One way from the top down to it, and itself."""
    line = [descriptor]
    while broader := above(line[0]).exclude(id__in=[step.id for step in line]).first():
        line.insert(0, broader)
    return line


def page(descriptors: QuerySet[Descriptor], after: Descriptor | None, size: int) -> list[Descriptor]:
    """By the last entry and not by number, so that a late page is as quick as the first."""
    if after:
        descriptors = descriptors.filter(sort_key__gte=after.sort_key).exclude(
            sort_key=after.sort_key, id__lte=after.id
        )
    return list(descriptors.order_by("sort_key", "id")[:size])


def with_narrower(ids: Collection[int]) -> set[int]:
    has_any = Exists(_UPWARDS.filter(target=OuterRef("id"))) | Exists(
        _DOWNWARDS.filter(descriptor=OuterRef("id"))
    )
    return set(Descriptor.objects.filter(has_any, id__in=ids).values_list("id", flat=True))


def move(descriptor: Descriptor, old: Descriptor | None, new: Descriptor | None) -> None:
    """With all below it. None is the top. Its other broader descriptors stay. Call it in a transaction."""
    if new and hierarchy.closes_cycle(descriptor.id, new.id):
        raise ValidationError(_("A descriptor cannot be broader than itself."))
    if old == new:
        return
    if new and not _between(descriptor, new).exists():
        Reference.objects.create(descriptor=descriptor, kind=ReferenceKind.BROADER, target=new)
    if old:
        _between(descriptor, old).delete()


def _between(narrower: Descriptor, broader: Descriptor) -> QuerySet[Reference]:
    """Files often state it on both sides."""
    return Reference.objects.filter(
        Q(descriptor=narrower, kind=ReferenceKind.BROADER, target=broader)
        | Q(descriptor=broader, kind=ReferenceKind.NARROWER, target=narrower)
    )
