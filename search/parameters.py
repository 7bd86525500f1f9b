"""Queries from the parameters of an address. Pages, API and command line share them."""

import re
from collections.abc import Iterable
from datetime import date

from django.db.models import QuerySet
from django.http import QueryDict
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from descriptors.models import Function, Thesaurus
from descriptors.visibility import public_functions, public_thesauri
from formats.dates import OPEN_END, OPEN_START, Days, envelope, iso_days
from formats.datetext import read_date_text
from formats.isad import LEVELS
from formats.text import one_line
from formats.xmlfile import writable
from search.analysis import words
from search.layout import DESCRIPTOR_ELEMENTS, UNIT_ELEMENTS
from search.queries import ALL_FIELDS, NAMES, DescriptorQuery, LinkQuery, Match, Sort, UnitQuery, Window

LARGEST_PAGE = 100
ANY_LINK = ":any"
"""Ends a `descriptor` to which the conditions on links do not apply."""

_REPEATABLE = ("descriptor", "level", "period")
_SWITCHES = ("narrower", "descendants", "top", "authority")
_MOST_WORDS = 100
_LONGEST_TEXT = 2000
_MOST_VALUES = 50
_NUMBER = re.compile(r"[0-9]{1,15}")
_PERIOD = re.compile(r"([0-9]{1,4})-([0-9]{1,4})")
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
        if name in _SWITCHES:
            values = [str(_TRUTH[v.lower()]).lower() if v.lower() in _TRUTH else v for v in values]
        if values:
            result.setlist(name, list(dict.fromkeys(values)) if name in _REPEATABLE else values[-1:])
    return result


def unit_query(parameters: MultiValueDict) -> UnitQuery:
    given = _Given(parameters)
    first_day, last_day = given.days()
    descriptors = given.values("descriptor")
    given.limit_words("q", "title", "reference", "name", *UNIT_ELEMENTS)
    return UnitQuery(
        text=given.text("q"),
        title=given.text("title"),
        reference=given.text("reference"),
        elements={key: text for key in UNIT_ELEMENTS if (text := given.text(key))},
        first_day=first_day,
        last_day=last_day,
        levels=tuple(_choice("level", value, LEVELS) for value in given.values("level")),
        level_name=given.text("level_name"),
        periods=tuple(map(_period, given.values("period"))),
        fonds=given.number("fonds"),
        within=given.number("within"),
        link=LinkQuery(
            descriptors=tuple(_number("descriptor", v) for v in descriptors if not v.endswith(ANY_LINK)),
            name=given.text("name"),
            thesaurus_id=given.entry("thesaurus", public_thesauri()),
            function_id=given.entry("function", public_functions()),
            narrower=bool(given.truth("narrower")),
            descendants=bool(given.truth("descendants")),
        ),
        also_linked=tuple(
            _number("descriptor", value.removesuffix(ANY_LINK))
            for value in descriptors
            if value.endswith(ANY_LINK)
        ),
        sort=Sort(_choice("sort", given.text("sort") or Sort.RELEVANCE, Sort)),
    )


def descriptor_query(parameters: MultiValueDict) -> DescriptorQuery:
    given = _Given(parameters)
    first_day, last_day = given.days()
    return DescriptorQuery(
        text=given.text("q"),
        field=_choice("field", given.text("field") or NAMES, [NAMES, ALL_FIELDS, *DESCRIPTOR_ELEMENTS]),
        match=Match(_choice("match", given.text("match") or Match.CONTAINS, Match)),
        thesaurus_id=given.entry("thesaurus", public_thesauri()),
        first_day=first_day,
        last_day=last_day,
        broader=given.number("broader"),
        identifier=given.text("identifier"),
        top=bool(given.truth("top")),
        authority=given.truth("authority"),
    )


def window(parameters: MultiValueDict, size: int = 20) -> Window:
    given = _Given(parameters)
    number, asked_size = given.number("page"), given.number("page_size")
    if number == 0:
        raise BadParameter("page", _("Pages count from 1."))
    if asked_size is not None and not 1 <= asked_size <= LARGEST_PAGE:
        raise BadParameter("page_size", _("It must be from 1 to %(most)d.") % {"most": LARGEST_PAGE})
    return Window(number or 1, asked_size or size, given.cursor())


def id_of(parameters: MultiValueDict, name: str) -> int | None:
    return _Given(parameters).number(name)


class _Given:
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
            text = self._parameters.get(name, "")
            if len(text) > _LONGEST_TEXT or (count := count + len(words(text))) > _MOST_WORDS:
                cause = _("The search is too long. Use at most %(most)d words.") % {"most": _MOST_WORDS}
                raise BadParameter(name, cause)

    def cursor(self) -> str:
        text = self._parameters.get("after", "")
        if len(text) > _LONGEST_TEXT:
            raise BadParameter("after", _("Take it from the address of the next page."))
        return text

    def number(self, name: str) -> int | None:
        return _number(name, text) if (text := self.text(name)) else None

    def truth(self, name: str) -> bool | None:
        return _choice(name, text, ["true", "false"]) == "true" if (text := self.text(name)) else None

    def entry(self, name: str, public: QuerySet[Thesaurus] | QuerySet[Function]) -> int | None:
        """An entry that only hidden records use is unknown, or asking for it would tell of them."""
        if not (key := self.text(name)):
            return None
        if entry_id := public.filter(key=key).values_list("id", flat=True).first():
            return entry_id
        raise BadParameter(name, _("“%(value)s” is not a known key.") % {"value": key})

    def days(self) -> tuple[int | None, int | None]:
        first, last = (_days(name, text) if (text := self.text(name)) else None for name in ("from", "to"))
        if first and last and first[0] > last[1]:
            raise BadParameter("to", _("The end lies before the start."))
        return first[0] if first else None, last[1] if last else None


def _number(name: str, text: str) -> int:
    if not _NUMBER.fullmatch(text):
        raise BadParameter(name, _("“%(value)s” is not a whole number.") % {"value": text})
    return int(text)


def _choice(name: str, text: str, choices: Iterable[str]) -> str:
    if text not in list(choices):
        cause = _("“%(value)s” is none of: %(choices)s.") % {"value": text, "choices": ", ".join(choices)}
        raise BadParameter(name, cause)
    return text


def _days(name: str, text: str) -> Days:
    if _NUMBER.fullmatch(text):
        year = min(max(int(text), date.min.year), date.max.year)
        days = iso_days(f"{year:04}") if len(text) <= 4 else None
    elif re.fullmatch(r"[0-9]{1,4}-[0-9]{2}(-[0-9]{2})?", text):
        year_text, rest = text.split("-", 1)
        days = iso_days(f"{year_text.zfill(4)}-{rest}")
    else:
        days = envelope(span.days for span in read_date_text(text))
        days = None if days and (days[0] == OPEN_START or days[1] == OPEN_END) else days
    if not days:
        cause = _("“%(value)s” is not a year or date such as 1848, 1848-09-12 or 12.9.1848.") % {
            "value": text
        }
        raise BadParameter(name, cause)
    return days


def _period(text: str) -> tuple[int, int]:
    match = _PERIOD.fullmatch(text)
    first, last = (int(match[1]), int(match[2])) if match else (0, 0)
    if last - first + 1 not in (10, 100) or first % (last - first + 1):
        cause = _("“%(value)s” is not a century or decade such as 1800-1899 or 1850-1859.") % {"value": text}
        raise BadParameter("period", cause)
    return first, last
