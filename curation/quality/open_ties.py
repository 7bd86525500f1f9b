"""What files say about a record that the archive does not have, and ties whose record has gone."""

from typing import Any

from django.db.models import F, Q, QuerySet, TextField, Value
from django.db.models.functions import Cast

from descriptors.models import LinkRow, Reference, Relation, ResourceRelation
from registers.models import AccessionLink, AccessionUnit, ObjectLink, ObjectUnit


def _on_the_web(field: str) -> Q:
    """Such a tie is whole: it points outside."""
    return Q(**{f"{field}__istartswith": "http://"}) | Q(**{f"{field}__istartswith": "https://"})


def relations() -> QuerySet[Relation]:
    """One without a heading was entered, and is meant to point outside."""
    waiting = Relation.objects.filter(target=None, heading__isnull=False)
    return waiting.exclude(_on_the_web("target_identifier")).order_by("id")


def references() -> QuerySet[Reference]:
    return Reference.objects.filter(target=None).order_by("id")


def resources() -> QuerySet[ResourceRelation]:
    """One that is withheld fits several units, or did fit one."""
    waiting = ResourceRelation.objects.filter(link=None)
    return waiting.filter(Q(withheld=True) | ~_on_the_web("identifier")).order_by("id")


def link_rows() -> QuerySet[LinkRow]:
    return LinkRow.objects.filter(link=None, overruled=False).order_by("id")


def lost_in_registers() -> QuerySet[Any]:
    """Each with the `register`, the `entry` by its id, that entry's `label`, and what was `lost`."""
    first, *others = (
        ties.order_by().values(
            "lost",
            register=Value(owner),
            entry=F(f"{owner}_id"),
            label=Cast(f"{owner}__{label}", TextField()),
        )
        for ties, owner, label in [
            (ObjectLink.objects.filter(descriptor=None), "object", "name"),
            (ObjectUnit.objects.filter(unit=None), "object", "name"),
            (AccessionLink.objects.filter(descriptor=None), "accession", "number"),
            (AccessionUnit.objects.filter(unit=None), "accession", "number"),
        ]
    )
    return first.union(*others, all=True).order_by("register", "entry", "lost")
