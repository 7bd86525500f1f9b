"""The exchange with an OpenID Connect provider: the code flow with PKCE, through Authlib."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from portal.addresses import origin
from portal.environment import Provider

_SECONDS = 10
_SIGNATURES = [f"{family}{bits}" for family in ("RS", "PS", "ES") for bits in (256, 384, 512)]


class Failed(Exception):
    """Its text is for the log."""


def configured() -> Provider:
    if not settings.OIDC:
        raise Http404
    return settings.OIDC


def send_to_provider(request: HttpRequest) -> HttpResponse:
    with _client() as client:
        response: HttpResponse = client.authorize_redirect(
            request, origin(request) + reverse("desk:provider-return")
        )
    return response


def claims_on_return(request: HttpRequest) -> dict[str, Any]:
    """Once state, signature, issuer, audience, nonce and expiry have been checked."""
    expected = {
        "iss": {"essential": True, "value": configured().issuer},
        "aud": {"essential": True, "value": configured().client_id},
    }
    with _client() as client:
        token = client.authorize_access_token(request, claims_options=expected)
        if "id_token" not in token:
            raise Failed("the reply has no ID token")
        claims, more = dict(token["userinfo"]), {}
        if not (isinstance(claims["sub"], str) and re.fullmatch(r"[ -~]{1,255}", claims["sub"])):
            raise Failed("the ID token names no valid subject")
        if "userinfo_endpoint" in client.server_metadata:  # Some providers name the groups only there.
            more = dict(client.userinfo(token=token))
            if more.get("sub") != claims["sub"]:
                raise Failed("the user information is of someone else")
    return more | claims


@contextmanager
def _client() -> Iterator[Any]:
    from authlib.integrations.django_client import OAuth  # Slow to import, and most archives never need it.

    given = configured()
    try:
        client = OAuth().register(
            "provider",
            client_id=given.client_id,
            client_secret=given.client_secret or None,
            server_metadata_url=f"{given.issuer.rstrip('/')}/.well-known/openid-configuration",
            client_kwargs={
                "scope": given.scopes,
                "code_challenge_method": "S256",
                "default_timeout": _SECONDS,
            },
        )
        metadata = client.load_server_metadata()
        if metadata.get("issuer") != given.issuer:
            raise Failed(f"it calls itself {metadata.get('issuer')!r}, unlike REPERTORIUM_OIDC_ISSUER")
        metadata["id_token_signing_alg_values_supported"] = _SIGNATURES  # A provider may also offer "none".
        methods = metadata.get("token_endpoint_auth_methods_supported") or ["client_secret_basic"]
        if given.client_secret and "client_secret_basic" not in methods:
            metadata["token_endpoint_auth_method"] = "client_secret_post"
        yield client
    except Failed:
        raise
    except Exception as error:  # Authlib meets a malformed reply with any kind of exception.
        raise Failed(repr(error)) from error
