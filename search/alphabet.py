"""The alphabetical index: every public form of every name, a page at a time, from any place and both ways.

It is read from the database, where `descriptors.alphabet` keeps each name's place. So it never lags.
"""

from dataclasses import dataclass
from string import ascii_lowercase

from django.db.models import QuerySet
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from descriptors.alphabet import name_order
from descriptors.models import Descriptor, Name
from descriptors.visibility import public_thesauri
from formats.text import LAST_CHARACTER
from search import parameters
from search.given import BadParameter, Given
from search.name_spellings import spellings


@dataclass(frozen=True, slots=True)
class AlphabetQuery:
    text: str = ""
    """Where to open. `after` and `before` take its place, and it then only marks the entries."""
    thesaurus_id: int | None = None
    after: str = ""
    before: str = ""
    size: int = 50


@dataclass(frozen=True, slots=True)
class Entry:
    name: str
    descriptor: Descriptor
    matches: bool
    """It begins with the query's text."""
    follows_gap: bool
    """No name begins with the query's text, and one would stand just before this entry."""

    @property
    def is_variant(self) -> bool:
        return self.name != self.descriptor.name

    @property
    def initial(self) -> str:
        return name_order(self.name)[:1]


@dataclass(frozen=True, slots=True)
class AlphabetPage:
    entries: list[Entry]
    before: str
    """Leads to the page before, if there is one."""
    after: str
    ends_in_gap: bool = False
    """The query's text would stand after the last name of all."""


def alphabet_query(given_parameters: MultiValueDict, size: int = 50) -> AlphabetQuery:
    given, window = Given(given_parameters), parameters.window(given_parameters, size)
    before = parameters.cleaned(given_parameters).get("before", "")
    if before and window.after:
        raise BadParameter("before", _("Give either “before” or “after”."))
    thesaurus_id = given.entry("thesaurus", public_thesauri())
    return AlphabetQuery(given.text("q"), thesaurus_id, window.after, before, window.size)


def open_alphabet(query: AlphabetQuery) -> AlphabetPage:
    """At a text, one entry before the first that begins with it, or before where that would stand."""
    names = _listed(query.thesaurus_id)
    start = _start(names, query.text)
    if query.before:
        shown = _last(names.filter(place__lt=query.before), query.size)
        shown = shown or _first(names.filter(place__gte=""), query.size)
    elif query.after:
        shown = _first(names.filter(place__gt=query.after), query.size)
        shown = shown or _last(names.filter(place__gte=""), query.size)
    else:
        shown = _last(names.filter(place__lt=start), 1) if start else []
        shown += _first(names.filter(place__gte=start), query.size - len(shown))
    if not shown:
        return AlphabetPage([], "", "")

    places = [name.place or "" for name in shown]
    before = places[0] if names.filter(place__lt=places[0]).exists() else ""
    after = places[-1] if names.filter(place__gt=places[-1]).exists() else ""
    entries = []
    for name, place, previous in zip(shown, places, [before, *places], strict=False):
        matches = bool(start) and place.startswith(start)
        entries.append(Entry(name.text, name.descriptor, matches, not matches and previous < start < place))
    return AlphabetPage(entries, before, after, ends_in_gap=not after and places[-1] < start)


def count_entries(thesaurus_id: int | None) -> int:
    return _listed(thesaurus_id).filter(place__gte="").count()


def has_entries(thesaurus_id: int) -> bool:
    return _listed(thesaurus_id).exists()


def initials(thesaurus_id: int | None) -> dict[str, bool]:
    """For a to z, whether a name begins with it. As `after`, a letter leads to its names."""
    names = _listed(thesaurus_id)
    return {letter: _any_begins(names, letter) for letter in ascii_lowercase}


def _listed(thesaurus_id: int | None) -> QuerySet[Name]:
    """With those that have no place. Each caller bounds `place`, which leaves them out."""
    names = Name.objects.order_by()
    return names if thesaurus_id is None else names.filter(listed_in=thesaurus_id)


def _start(names: QuerySet[Name], text: str) -> str:
    """If no name begins as it was typed, "Baehler" opens at "Bähler", and the other way round."""
    keys = [name_order(spelling) for spelling in spellings(text)]
    return next((key for key in keys if key and _any_begins(names, key)), keys[0])


def _any_begins(names: QuerySet[Name], key: str) -> bool:
    return names.filter(place__gte=key, place__lt=key + LAST_CHARACTER).exists()


def _first(names: QuerySet[Name], size: int) -> list[Name]:
    return _loaded(names.order_by("place")[:size])


def _last(names: QuerySet[Name], size: int) -> list[Name]:
    return _loaded(names.order_by("-place")[:size])[::-1]


def _loaded(page: QuerySet[Name]) -> list[Name]:
    return list(
        page.select_related("descriptor__thesaurus").defer(
            "xml", "descriptor__kept", "descriptor__description"
        )
    )
