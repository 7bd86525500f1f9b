"""This installation's addresses and OAI identifiers."""

import re
from dataclasses import dataclass
from urllib.parse import urlsplit

from django.urls import reverse

from search.models import Datestamp

_LOCAL_PART = re.compile(rf"({'|'.join(Datestamp.Kind.values)})/([1-9][0-9]{{0,17}})")


@dataclass(frozen=True, slots=True)
class Site:
    origin: str

    @property
    def base_url(self) -> str:
        return self.origin + reverse("oai")

    def page(self, kind: str, id: int) -> str:
        return self.origin + reverse(kind, args=[id])

    def identifier(self, kind: str, id: int) -> str:
        return f"{self._prefix}{kind}/{id}"

    def meant_by(self, identifier: str) -> tuple[str, int] | None:
        """The kind and id."""
        match = identifier.startswith(self._prefix) and _LOCAL_PART.fullmatch(identifier, len(self._prefix))
        return (match[1], int(match[2])) if match else None

    @property
    def _prefix(self) -> str:
        return f"oai:{urlsplit(self.origin).hostname}:"
