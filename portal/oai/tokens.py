"""Resumption tokens. Each holds all that the next part needs, so none expires and the server stores none."""

from typing import TypeVar

import msgspec
from django.core.signing import BadSignature, Signer

from formats.oai.requests import Refusal

Position = TypeVar("Position", bound=msgspec.Struct)


def token_of(position: msgspec.Struct) -> str:
    return _signer(type(position)).sign_object(msgspec.to_builtins(position))


def position_in(token: str, kind: type[Position]) -> Position:
    try:
        return msgspec.convert(_signer(kind).unsign_object(token), kind)
    except (BadSignature, msgspec.ValidationError):
        raise Refusal(
            "badResumptionToken", "This token is not one of this list. Begin the list anew."
        ) from None


def _signer(kind: type) -> Signer:
    """With a separator that needs no escaping in an address, since some harvesters do none."""
    return Signer(sep=".", salt=f"oai.{kind.__name__}")
