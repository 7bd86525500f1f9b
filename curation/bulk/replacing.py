"""Find and replace. Both texts are taken as they are typed: no character has a special meaning."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import product

from django.db.models import Q

from curation.bulk.drafts import Draft, Record
from curation.bulk.fields import Dates, Described, Field, OfParts
from history.recording import Action

_UNESCAPED = re.compile(r'[^"\\\x00-\x1f]+')
"""What JSON writes as it is."""
_ASCII = re.compile("[ -~]+")


class Extent(StrEnum):
    ANYWHERE = "anywhere"
    WORDS = "words"
    WHOLE = "whole"


def can_be_searched(field: Field) -> bool:
    return isinstance(field, Described) or not field.choices


def _is_free_text(field: Field) -> bool:
    """A code word such as "true", or another system's data, is changed only where its field is named."""
    return not field.choices and not (isinstance(field, Described) and not field.element.shown)


@dataclass(frozen=True)
class Replacement:
    find: str
    put: str
    field: str = ""
    """Empty for all fields with free text."""
    extent: str = Extent.ANYWHERE
    match_case: bool = True

    action = Action.REPLACE

    def subject(self, fields: Mapping[str, Field]) -> str:
        return f"“{self.find}” → “{self.put}”"

    def reached(self, fields: Mapping[str, Field]) -> list[Field]:
        if self.field:
            return [fields[self.field]] if self.field in fields else []
        return list(filter(_is_free_text, fields.values()))

    def candidates(self, model: type[Record], fields: list[Field]) -> Q:
        """Spares reading most records. It lets through all that `revise` would change."""
        if not (traces := self._traces()):
            return Q()
        found = Q(id__in=[])
        for field, trace in product({field.column: field for field in fields}.values(), traces):
            holds = Q(**{f"{field.column}__icontains": trace})
            if isinstance(field, OfParts):
                holds = Q(id__in=model.objects.filter(holds).values("id"))
            found |= _may_be_in_dates(trace) if isinstance(field, Dates) else holds
        return found

    def _traces(self) -> set[str]:
        """One of these stands in the column of each text that holds what is looked for."""
        unescaped = max(_UNESCAPED.findall(self.find), key=len, default="")
        if self.match_case or not unescaped:
            return {unescaped} - {""}
        # SQLite knows upper and lower case of ASCII only.
        if plain := max(_ASCII.findall(unescaped), key=len, default=""):
            return {plain}
        return {unescaped[0], unescaped[0].lower(), unescaped[0].upper()}

    def revise(self, draft: Draft, fields: list[Field]) -> None:
        for field in fields:
            field.rewrite(draft, self.in_text)

    def in_text(self, text: str) -> str:
        new = self._pattern.sub(lambda _: self.put, text)
        return text if new == text else new.strip()

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        pattern = re.escape(self.find)
        if self.extent == Extent.WHOLE:
            pattern = rf"\A{pattern}\Z"
        elif self.extent == Extent.WORDS:
            pattern = r"(?<!\w)" * self.find[0].isalnum() + pattern + r"(?!\w)" * self.find[-1].isalnum()
        return re.compile(pattern, 0 if self.match_case else re.IGNORECASE)


def _may_be_in_dates(trace: str) -> Q:
    """A date that has no text of its own is shown as "ca. 12.09.1848 – …", and stored as 1848-09-12."""
    if number := max(re.findall("[0-9]+", trace), key=len, default=""):
        return Q(dates__contains=number)
    return ~Q(dates=[]) if set(trace.lower()) <= set("ca. s. d. xx – …") else Q(dates__icontains=trace)
