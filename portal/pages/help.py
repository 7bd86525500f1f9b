"""Help with searching. Its examples are made from a record of this very archive, so that they have hits."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from descriptors import reading
from formats.text import WORD
from portal.listing import ListedUnit, listed_units
from portal.pages.errors import public_page
from search.engines.base import Unavailable
from search.queries import UnitQuery, Window
from search.unit_search import count_units, find_units

_UNITS_TRIED = 100


@dataclass(frozen=True, slots=True)
class Sample:
    """Where the archive has nothing to offer, the words are invented."""

    first: str = "Protokoll"
    second: str = "Gemeinderat"
    other: str = "Rechnung"
    year: str = "1920"
    code: str = "A 1.2"
    name: str = "Stettler"


@public_page
def search_help(request: HttpRequest) -> HttpResponse:
    examples: list[tuple[str, str, int | None]] = [(text, use, None) for text, use in _examples(Sample())]
    with suppress(Unavailable):
        examples = [(text, use, count_units(UnitQuery(text))) for text, use in _examples(_sample())]
    return render(request, "portal/help.html", {"examples": examples})


def _examples(s: Sample) -> list[tuple[str, str]]:
    return [
        (f"{s.first} {s.second}", _("All words, in any order and any form.")),
        (f'"{s.first} {s.second}"', _("Exactly these words in a row.")),
        (f"{s.first} {_('OR')} {s.other}", _("One word or the other.")),
        (f"{s.first} -{s.other}", _("The first word without the second.")),
        (f"{s.first} ({s.second} {_('OR')} {s.other})", _("Brackets say what belongs together.")),
        (f"{s.first[:4]}*", _("Words that begin so. The star may also stand in front.")),
        (f"{s.first} {s.year}", _("A year also finds records whose dates include it.")),
        (f"{_('Title').lower()}:{s.first}", _("In one field only. Its label stands before the colon.")),
        (f"name:{s.name}", _("Records that are linked to this person, place or subject.")),
        (s.code, _("A reference code brings its unit first.")),
    ]


def _sample() -> Sample:
    query = UnitQuery(levels=("file", "item"), first_day=date(1000, 1, 1).toordinal())
    units = listed_units(find_units(query, Window(size=_UNITS_TRIED), with_facets=False).records)
    found = {name: text for listed in reversed(units) for name, text in _of_unit(listed)}
    titles = [listed.unit.title for listed in units if found.get("first", "") in listed.unit.title][:1]
    words = (word for listed in units for word in WORD.findall(listed.unit.title) if _is_telling(word))
    stems = {word[:4].lower() for title in titles for word in WORD.findall(title)}
    if other := next((word for word in words if not any(stem in word.lower() for stem in stems)), ""):
        found["other"] = other
    links = reading.links_of([listed.unit.id for listed in units]).values()
    names = (word for some in links for link in some for word in WORD.findall(link.descriptor.name))
    if name := next(filter(_is_telling, names), ""):
        found["name"] = name
    return Sample(**found)


def _of_unit(listed: ListedUnit) -> Iterator[tuple[str, str]]:
    """All of them or none, since they must occur together."""
    pairs = (pair for pair in pairwise(listed.unit.title.split()) if all(map(_is_telling, pair)))
    years = [span.start[:4] for span in listed.dates.values if "1000" <= span.start[:4].ljust(4) < "2100"]
    if listed.unit.reference_code:
        yield "code", listed.unit.reference_code
    if years and (pair := next(pairs, None)):
        yield from zip(("first", "second", "year"), (*pair, years[0].ljust(4, "0")), strict=True)


def _is_telling(word: str) -> bool:
    return word.isalpha() and len(word) > 4 and not word.isupper()
