"""A unit's files on other servers. They are linked and labelled, and never fetched."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from urllib.parse import urlsplit

from django.utils.translation import gettext as _

from formats.records import Value
from portal.pages.rows import web_address

_MANIFEST = re.compile(r"/manifest/?$|manifest\.json(ld)?$", re.IGNORECASE)
_PICTURE = re.compile(r"\.(jpe?g|png|gif|tiff?|jp2|webp)$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class ExternalFile:
    address: str
    caption: str
    host: str
    kind: str


def external_file(locator: Value) -> ExternalFile | None:
    """None unless it is on the web."""
    address = web_address(locator.attributes.get("uri", "").strip().replace(" ", "%20") or locator.text)
    try:
        parts = urlsplit(address)
    except ValueError:
        return None
    if not parts.hostname:
        return None
    said = [text for text in (locator.text, *locator.attributes.values()) if text != address]
    return ExternalFile(address, locator.text or address, parts.hostname, _kind(address, parts.path, said))


def _kind(address: str, path: str, said: Iterable[str]) -> str:
    """No standard marks a manifest as one, so its address, its caption and its role have to tell."""
    if _PICTURE.search(path):
        return _("External image")
    if path.lower().endswith(".pdf"):
        return _("External PDF")
    words = " ".join([path, *said]).lower()
    names_iiif = "iiif" in words or "iiif" in address.lower()
    if _MANIFEST.search(path) or (names_iiif and ("manifest" in words or "presentation" in words)):
        return _("IIIF manifest")
    return _("External file")
