"""Help with searching. Its examples are made from a record of this very archive, so that they have hits."""

from collections import Counter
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
    # Translators: an operator of the query language. It must be OR, ODER or OU.
    either = _("OR")
    title = _("Title").lower()
    return [
        (f"{s.first} {s.second}", _("All words, in any order and any form.")),
        (f'"{s.first} {s.second}"', _("Exactly these words in a row.")),
        (f"{s.first} {either} {s.other}", _("One word or the other.")),
        (f"{s.first} -{s.other}", _("The first word without the second.")),
        (f"{s.first} ({s.second} {either} {s.other})", _("Brackets say what belongs together.")),
        (f"{s.first[:4]}*", _("Words that begin so. The star may also stand in front.")),
        (f"{s.first} {s.year}", _("A year also finds records whose dates include it.")),
        (f"{title}:{s.first}", _("In one field only. Its label stands before the colon.")),
        (f"name:{s.name}", _("Records that are linked to this person, place or subject.")),
        (s.code, _("A reference code brings its unit first.")),
    ]


def _sample() -> Sample:
    query = UnitQuery(levels=("file", "item"), first_day=date(1000, 1, 1).toordinal())
    units = listed_units(find_units(query, Window(size=_UNITS_TRIED), with_facets=False).records)
    words = Counter(word for listed in units for word in WORD.findall(listed.unit.title) if _is_telling(word))
    links = reading.links_of([listed.unit.id for listed in units]).values()
    names = Counter(word for some in links for link in some for word in WORD.findall(link.descriptor.name))
    codes = [listed.unit.reference_code for listed in units]
    found = {
        "code": max(codes, key=lambda code: min(len(code), 12), default=""),
        "name": next((word for word, _ in names.most_common() if _is_telling(word)), ""),
    }
    # Words with a capital are more likely to be nouns.
    if triples := [(*triple, listed) for listed in units for triple in _words_and_year(listed)]:
        first, second, year, listed = max(triples, key=lambda t: (t[1].istitle(), words[t[0]]))
        own = [word[:4].lower() for word in WORD.findall(listed.unit.title) if len(word) > 3]
        others = (word for word, _ in words.most_common() if not any(stem in word.lower() for stem in own))
        found |= {"first": first, "second": second, "year": year, "other": next(others, "")}
    return Sample(**{name: text for name, text in found.items() if text})


def _words_and_year(listed: ListedUnit) -> list[tuple[str, str, str]]:
    """Each two words in a row of its title, with a year of its dates."""
    years = [span.start[:4] for span in listed.dates.values if span.start[:4].isdigit()]
    pairs = [pair for pair in pairwise(listed.unit.title.split()) if all(map(_is_telling, pair))]
    return [(*pair, year) for pair in pairs for year in years[:1] if 1000 <= int(year) < 2100]


def _is_telling(word: str) -> bool:
    return word.isalpha() and len(word) > 4 and not word.isupper()
