"""Descriptors that want work, in alphabetical order."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from descriptors.models import Descriptor, Link, Reference, Relation, ResourceRelation
from descriptors.models.records import UNCONTROLLED, UNDATED_AUTHORITY, UNPLACED
from formats.records import ReferenceKind
from registers.models import AccessionLink, ObjectLink, Partner


def _all() -> QuerySet[Descriptor]:
    return Descriptor.objects.order_by("sort_key", "id")


def unused() -> QuerySet[Descriptor]:
    """Nothing is linked or related to them, and no narrower descriptor hangs from them."""
    own, aimed_at = Q(descriptor=OuterRef("id")), Q(target=OuterRef("id"))
    uses = [
        Link.objects.filter(own),
        Relation.objects.filter(own),
        Relation.objects.filter(aimed_at),
        Reference.objects.filter(aimed_at, kind=ReferenceKind.BROADER),
        Reference.objects.filter(own, kind=ReferenceKind.NARROWER),
        *(model.objects.filter(own) for model in (ResourceRelation, ObjectLink, AccessionLink, Partner)),
    ]
    return _all().filter(*(~Exists(use) for use in uses))


def uncontrolled() -> QuerySet[Descriptor]:
    return _all().filter(UNCONTROLLED)


def incomplete_authorities() -> QuerySet[Descriptor]:
    """ISAAR(CPF) 4.7 demands type, name, identifier and dates. No record can be without the first three."""
    return _all().filter(UNDATED_AUTHORITY)


def unplaced() -> QuerySet[Descriptor]:
    return _all().filter(UNPLACED)
