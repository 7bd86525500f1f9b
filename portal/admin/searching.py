"""The lookup `holds`, for the desk's search boxes. SQLite's `icontains` takes only A to Z in any case."""

import re
import unicodedata
from collections import defaultdict
from typing import Any

from django.db import models
from django.db.models.lookups import IRegex

_LONGEST = 200
"""Of a typed text. PostgreSQL refuses a very long pattern."""


def _plain(character: str) -> str:
    return unicodedata.normalize("NFD", character)[0].lower()


def _forms_of_letters() -> dict[str, str]:
    """Latin, Greek and Cyrillic: "a" has "AaÀÁÂ…"."""
    forms: dict[str, str] = defaultdict(str)
    for letter in filter(str.isalpha, map(chr, range(0x500))):
        forms[_plain(letter)] += letter
    return dict(forms)


_FORMS = _forms_of_letters()


@models.CharField.register_lookup
@models.TextField.register_lookup
class Holds(models.Lookup):
    """The text stands anywhere in the value, in any case, with or without accents."""

    lookup_name = "holds"

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        typed = unicodedata.normalize("NFC", self.rhs[:_LONGEST])
        pattern = "".join(f"[{_FORMS[_plain(c)]}]" if _plain(c) in _FORMS else re.escape(c) for c in typed)
        return compiler.compile(IRegex(self.lhs, pattern))


def holding(*fields: str) -> list[str]:
    """For an admin's `search_fields`."""
    return [f"{field}__{Holds.lookup_name}" for field in fields]
