"""What the public may see of the registers: objects, and nothing of accessions or partners."""

from django.db.models import QuerySet

from registers.models import Object, ObjectLink, ObjectUnit


def public_objects() -> QuerySet[Object]:
    return Object.objects.filter(publishable=True)


def public_object_links() -> QuerySet[ObjectLink]:
    return ObjectLink.objects.filter(internal=False, object__publishable=True, descriptor__public=True)


def public_object_units() -> QuerySet[ObjectUnit]:
    return ObjectUnit.objects.filter(object__publishable=True, unit__hidden=False)
