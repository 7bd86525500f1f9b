"""Which account a provider's claims lead to. Never that of the same name or mail address: people can
often choose those themselves."""

import logging
import re
from itertools import count
from typing import Any

from django.contrib.auth.models import Group, User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from portal.desk.accounts.models import Identity
from portal.desk.accounts.provider import configured

logger = logging.getLogger(__name__)

Claims = dict[str, Any]


def is_connected(user: Any) -> bool:
    return Identity.objects.filter(user=user, issuer=configured().issuer).exists()


def connect(user: Any, claims: Claims) -> None:
    """For someone who is logged in, and has just proved to be this person as well."""
    identity, _new = Identity.objects.get_or_create(
        issuer=configured().issuer, subject=claims["sub"], defaults={"user": user}
    )
    if not identity.user.is_staff and not identity.user.last_login:  # They had tried it before connecting.
        identity.user = user
        identity.save()
    if identity.user != user:
        cause = _("This login already leads to the account “%(name)s”. An administrator can disconnect it.")
        raise ValidationError(cause, params={"name": identity.user.username})


def account_for(claims: Claims) -> User | None:
    """Made at the first login, unless groups are mapped and none fits. Writes only if something changed."""
    mapped = configured().groups
    values = _group_values(claims)
    due = {group for value, group in mapped if value in values}
    identity = Identity.objects.filter(issuer=configured().issuer, subject=claims["sub"]).first()
    if not identity and mapped and not due:
        return None
    user: User = identity.user if identity else _new_account(claims)
    managed = Group.objects.filter(name__in={group for _value, group in mapped})
    held, wanted = set(managed.filter(user=user)), set(managed.filter(name__in=due))
    if unknown := due - {group.name for group in wanted}:
        logger.warning("REPERTORIUM_OIDC_GROUPS names groups that do not exist: %s", sorted(unknown))
    if held != wanted:
        with transaction.atomic():
            user.groups.remove(*(held - wanted))
            user.groups.add(*(wanted - held))
    return user


def _group_values(claims: Claims) -> list[Any]:
    """The claim's name may have dots, or be a path such as `realm_access.roles`."""
    name = configured().groups_claim
    found: Any = claims
    for step in [name] if name in claims else name.split("."):
        found = found.get(step) if isinstance(found, dict) else None
    return found if isinstance(found, list) else [found]


@transaction.atomic
def _new_account(claims: Claims) -> User:
    def text(name: str, most: int) -> str:
        value = claims.get(name)
        return value[:most] if isinstance(value, str) and value.isprintable() else ""

    wish = text("preferred_username", 140) or text("email", 140) or claims["sub"][:140]
    stem = re.sub(r"[^\w.@+-]", "-", User.normalize_username(wish))[:140]
    names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    user = User.objects.create_user(
        next(name for name in names if not User.objects.filter(username__iexact=name).exists()),
        text("email", 254),
        first_name=text("given_name", 150),
        last_name=text("family_name", 150),
    )
    Identity.objects.create(user=user, issuer=configured().issuer, subject=claims["sub"])
    return user
