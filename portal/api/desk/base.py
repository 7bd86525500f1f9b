"""Who is asking, whether they may, and whether they know the record as it stands."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Self

from django.core.exceptions import ValidationError
from django.utils.cache import patch_cache_control
from django.utils.http import parse_etags
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from msgspec import Struct, json, to_builtins
from rest_framework import status
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from history.recording import Action, change
from portal.admin.publishing import guard
from portal.api.base import ApiView, etag_of
from portal.api.protocol import Declined, Invalid
from portal.desk.accounts import tokens
from portal.desk.accounts.impatience import waiting_at_most


class Bearer(BaseAuthentication):
    """A login's cookie counts for nothing here, so no other site can make a browser write."""

    def authenticate(self, request: Request) -> tuple[Any, None] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        if not (user := tokens.owner_of(secret.strip())):
            raise AuthenticationFailed("This token is unknown, has expired or has been revoked.")
        return user, None

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class BearerInSchema(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class, name = Bearer, "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, Any]:
        return {"type": "http", "scheme": "bearer"}


class DeskView(ApiView):
    authentication_classes = [Bearer]
    permission_classes = [IsAuthenticated]

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        patch_cache_control(response, private=True)
        return response


class Versioned(Struct, kw_only=True):
    """A record that can be changed."""

    url: str
    etag: str

    def stamped(self) -> Self:
        """With its ETag, which is the same under any of the portal's host names."""
        self.etag = etag_of(json.encode(to_builtins(self) | {"url": "", "etag": ""}))
        return self


def reply(record: Versioned, code: int = status.HTTP_200_OK) -> Response:
    place = {"Location": record.url} if code in (status.HTTP_201_CREATED, status.HTTP_202_ACCEPTED) else {}
    return Response(to_builtins(record), code, headers={"ETag": record.etag, **place})


def allow(*verdicts: bool) -> None:
    if not all(verdicts):
        raise PermissionDenied


def check_version(request: Request, record: Versioned) -> None:
    """A proxy that compresses marks our ETags as weak, so the mark is ignored."""
    if not (given := request.headers.get("If-Match")):
        raise Declined(status.HTTP_428_PRECONDITION_REQUIRED, "Send the record's ETag as If-Match.")
    if not {"*", record.etag} & {etag.removeprefix("W/") for etag in parse_etags(given)}:
        raise out_of_date()


def out_of_date() -> Declined:
    cause = "Nothing was saved, because If-Match is not the record's present ETag. Read the record again."
    return Declined(status.HTTP_412_PRECONDITION_FAILED, cause)


@contextmanager
def writing(request: Request, action: Action) -> Iterator[None]:
    """As the only writer, so that nobody saves between the check of the version and our save."""
    with waiting_at_most(), change(action, "", request.user), guard(request.user):
        try:
            yield
        except ValidationError as error:  # A rule that only saving applies.
            raise Invalid({"": error.messages}) from None
