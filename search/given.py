"""The parameters of an address, read one by one. What is wrong is told with the parameter's name."""

import re
from collections.abc import Collection, Iterable
from string import digits

from django.db.models import QuerySet
from django.http import QueryDict
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from descriptors.models import Function, Thesaurus
from formats.dates import OPEN_END, OPEN_START, Days
from formats.text import one_line
from formats.xmlfile import writable
from search.analysis import words
from search.clauses import MOST_LEADING_WILDCARDS
from search.days import days_of

_REPEATABLE = (
    *("descriptor", "branch", "thesaurus", "function", "level", "level_name"),
    *("period", "fonds", "within", "form", "access", "box"),
)
_SWITCHES = ("narrower", "descendants", "top", "authority", "exact", "digital")
_MOST_WORDS = 100
_LONGEST_TEXT = 2000
_MOST_VALUES = 50
_LEADING_WILDCARD = re.compile(r"(?<![\w*])\*+(?=[^\s*])")
_NUMBER = re.compile(r"[0-9]{1,15}")
_TRUTH = {
    "true": True,
    "1": True,
    "on": True,
    "yes": True,
    "false": False,
    "0": False,
    "off": False,
    "no": False,
}


class BadParameter(Exception):
    def __init__(self, name: str, cause: str) -> None:
        super().__init__(f"{name}: {cause}")
        self.name, self.cause = name, cause


def cleaned(parameters: MultiValueDict) -> QueryDict:
    """As the queries read them: nothing empty, and of most parameters the last value only."""
    result = QueryDict(mutable=True)
    for name, given in parameters.lists():
        # A cursor is compared character by character.
        values = [text for v in given if (text := writable(v) if name == "after" else one_line(writable(v)))]
        if name.rstrip(digits) in _SWITCHES:
            values = [str(_TRUTH[v.lower()]).lower() if v.lower() in _TRUTH else v for v in values]
        if values:
            result.setlist(name, list(dict.fromkeys(values)) if name in _REPEATABLE else values[-1:])
    return result


class Given:
    """An empty parameter is an absent one, since forms send all their fields."""

    def __init__(self, parameters: MultiValueDict) -> None:
        self._parameters = cleaned(parameters)

    def values(self, name: str) -> list[str]:
        values = self._parameters.getlist(name)
        if len(values) > _MOST_VALUES:
            raise BadParameter(name, _("It is given more than %(most)d times.") % {"most": _MOST_VALUES})
        return values

    def text(self, name: str) -> str:
        self.limit_words(name)
        text: str = self._parameters.get(name, "")
        return text

    def limit_words(self, *names: str) -> None:
        """Of these parameters together, since OpenSearch takes only 1,024 clauses."""
        count = 0
        for name in names:
            text = " ".join(self._parameters.getlist(name))
            if len(text) > _LONGEST_TEXT or (count := count + len(words(text))) > _MOST_WORDS:
                cause = _("The search is too long. Use at most %(most)d words.") % {"most": _MOST_WORDS}
                raise BadParameter(name, cause)

    def limit_wildcards(self, names: Iterable[str], containing: Collection[str]) -> None:
        """Each that leads a word has the engine read all its words. So does each word in `containing`."""
        count = 0
        for name in names:
            text = " ".join(self._parameters.getlist(name))
            count += len(words(text) if name in containing else _LEADING_WILDCARD.findall(text))
            if count > MOST_LEADING_WILDCARDS:
                cause = _("Look for at most %(most)d words by their end or middle.")
                raise BadParameter(name, cause % {"most": MOST_LEADING_WILDCARDS})

    def cursor(self) -> str:
        text = self._parameters.get("after", "")
        if len(text) > _LONGEST_TEXT:
            raise BadParameter("after", _("Take it from the address of the next page."))
        return text

    def number(self, name: str) -> int | None:
        return whole_number(name, text) if (text := self.text(name)) else None

    def truth(self, name: str) -> bool | None:
        return choice(name, text, ["true", "false"]) == "true" if (text := self.text(name)) else None

    def numbers(self, name: str) -> tuple[int, ...]:
        return tuple(whole_number(name, value) for value in self.values(name))

    def choices(self, name: str, among: Iterable[str]) -> tuple[str, ...]:
        return tuple(choice(name, value, among) for value in self.values(name))

    def entries(self, name: str, public: QuerySet[Thesaurus] | QuerySet[Function]) -> tuple[int, ...]:
        """An entry that only hidden records use is unknown, or asking for it would tell of them."""
        keys = self.values(name)
        ids = dict(public.filter(key__in=keys).values_list("key", "id")) if keys else {}
        if unknown := [key for key in keys if key not in ids]:
            raise BadParameter(name, _("“%(value)s” is not a known key.") % {"value": unknown[0]})
        return tuple(ids[key] for key in keys)

    def entry(self, name: str, public: QuerySet[Thesaurus] | QuerySet[Function]) -> int | None:
        ids = self.entries(name, public)
        return ids[-1] if ids else None

    def names(self) -> list[str]:
        return list(self._parameters)

    def days(self) -> tuple[int | None, int | None]:
        first, last = (
            closed_days(name, text) if (text := self.text(name)) else None for name in ("from", "to")
        )
        if first and last and first[0] > last[1]:
            raise BadParameter("to", _("The end lies before the start."))
        return first[0] if first else None, last[1] if last else None


def whole_number(name: str, text: str) -> int:
    if not _NUMBER.fullmatch(text):
        raise BadParameter(name, _("“%(value)s” is not a whole number.") % {"value": text})
    return int(text)


def choice(name: str, text: str, choices: Iterable[str]) -> str:
    if text not in list(choices):
        cause = _("“%(value)s” is none of: %(choices)s.") % {"value": text, "choices": ", ".join(choices)}
        raise BadParameter(name, cause)
    return text


def closed_days(name: str, text: str) -> Days:
    days = days_of(text)
    if not days or (not text.isdigit() and (days[0] == OPEN_START or days[1] == OPEN_END)):
        cause = _("“%(value)s” is not a year or date such as 1848, 1848-09-12 or 12.9.1848.")
        raise BadParameter(name, cause % {"value": text})
    return days
