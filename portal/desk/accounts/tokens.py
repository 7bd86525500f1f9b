"""Making, recognising and revoking the tokens of the REST API."""

import hashlib
import secrets
from datetime import timedelta
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from portal.desk.accounts.impatience import waiting_at_most
from portal.desk.accounts.models import Token

USUAL_DAYS = 90
_PREFIX = "rep_"
"""By it, a scanner can tell a token that has got into a repository."""


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What it is for"), max_length=100)
    days = forms.IntegerField(
        label=_("Days until it expires"), min_value=1, max_value=3650, initial=USUAL_DAYS
    )


def make(user: Any, name: str, days: int = USUAL_DAYS) -> str:
    """Returns the secret, which cannot be had again. Raises `Busy`."""
    secret, expires = _PREFIX + secrets.token_urlsafe(32), timezone.now() + timedelta(days=days)
    with waiting_at_most():
        Token.objects.create(user=user, name=name, digest=_digest(secret), expires=expires)
    return secret


def revoke(tokens: QuerySet[Token]) -> int:
    """Raises `Busy`."""
    with waiting_at_most():
        return tokens.delete()[0]


def owner_of(secret: str) -> User | None:
    """A token is good for as long as its account could log in at the desk."""
    valid = Token.objects.filter(digest=_digest(secret), expires__gt=timezone.now())
    return User.objects.filter(id__in=valid.values("user_id"), is_active=True, is_staff=True).first()


def _digest(secret: str) -> str:
    """256 random bits need neither a salt nor a slow hash."""
    return hashlib.sha256(secret.encode()).hexdigest()
