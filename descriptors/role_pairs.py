"""A role and its inverse always name each other."""

from django.db.models import Q, QuerySet

from descriptors.models import Role


def open_to(role: Role) -> QuerySet[Role]:
    """The other roles that could be its inverse."""
    return Role.objects.filter(
        Q(inverse=None) | Q(inverse=role.id or 0) | Q(id=role.inverse_id or 0)
    ).exclude(id=role.id or 0)


def pair(role: Role, inverse: Role | None) -> None:
    """Its former inverse is left without one."""
    Role.objects.filter(inverse=role).exclude(id=inverse.id if inverse else 0).update(inverse=None)
    Role.objects.filter(id=role.id).exclude(inverse=inverse).update(inverse=inverse)
    if inverse:
        Role.objects.filter(id=inverse.id).exclude(inverse=role).update(inverse=role)
