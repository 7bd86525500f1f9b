"""The ways in which running text writes a name that an index has as "Bähler, Helene" or "Bac (rue du)"."""

import re
import sys
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from curation.naming.words import COMMA, PARTICLES, STOP, words_of
from formats.records import Kind

_QUALIFIER = re.compile(r"\s*[(\[<]([^()\[\]<>]*)[)\]>]")
_LIFE_DATES = re.compile(r",[^,]*\d{3}[^,]*$")
_MOST_WORDS = 16
_SHORTEST = 3


class Extent(IntEnum):
    """How much of a name a phrase has."""

    WHOLE = 0
    UNQUALIFIED = 1
    """Without what stands in brackets."""
    SHORTENED = 2
    """With one of several given names, or one half of a double surname."""


class Phrase(NamedTuple):
    words: tuple[str, ...]
    """Without particles, except one that leads."""
    extent: Extent


def phrases_of(name: str, kind: Kind) -> Iterator[Phrase]:
    for text, extent in _of_person(name) if kind is Kind.PERSON else _of_other(name, kind):
        words = [word.text for word in words_of(text) if word.text != STOP]
        words[1:] = [word for word in words[1:] if word.lower() not in PARTICLES]
        while words and words[-1] == COMMA:
            words.pop()
        telling = "".join(word for word in words if word.isalpha() and word.lower() not in PARTICLES)
        if (len(telling) >= _SHORTEST or (telling.isupper() and len(telling) > 1)) and len(
            words
        ) <= _MOST_WORDS:
            yield Phrase(tuple(map(sys.intern, words)), extent)


def given_names(name: str) -> list[str]:
    """Of a person, as far as a comma tells them from the surname."""
    return [word.text for word in words_of(_parts(name)[1]) if word.text.istitle()]


def _parts(name: str) -> tuple[str, str, list[str]]:
    """What stands before the first comma, what follows it, and the qualifiers that are no dates."""
    bracketed = [part for text in _QUALIFIER.findall(name) for part in re.split("[;,:]", text)]
    qualifiers = [part for part in bracketed if part.strip() and not re.search(r"\d{3}", part)]
    head, rest, *_ = [*_LIFE_DATES.sub("", _QUALIFIER.sub("", name)).split(","), ""]
    return head.strip(), rest.strip(), qualifiers


def _of_person(name: str) -> Iterator[tuple[str, Extent]]:
    surname, given, qualifiers = _parts(name)
    if not given:
        yield surname, Extent.UNQUALIFIED if qualifiers and " " not in surname else Extent.WHOLE
        yield from ((f"{qualifier} {surname}", Extent.WHOLE) for qualifier in qualifiers)
        return
    for text in (f"{given} {surname}", f"{surname}, {given}", f"{surname} {given}"):
        yield text, Extent.WHOLE
    if len(halves := surname.split("-")) == 2:
        yield from ((f"{given} {half}", Extent.SHORTENED) for half in halves)
    if len(several := [word for word in given.split() if word.istitle() and "." not in word]) > 1:
        yield from ((f"{one} {surname}", Extent.SHORTENED) for one in several)


def _of_other(name: str, kind: Kind) -> Iterator[tuple[str, Extent]]:
    head, rest, qualifiers = _parts(name)
    bare = _QUALIFIER.sub("", name)
    yield name, Extent.WHOLE
    yield bare, Extent.UNQUALIFIED if qualifiers else Extent.WHOLE
    if rest:
        yield f"{rest} {head}", Extent.WHOLE
    for qualifier in qualifiers:
        yield f"{qualifier} {bare}", Extent.WHOLE
        yield f"{bare} {qualifier}", Extent.WHOLE
    if kind is Kind.CORPORATE_BODY and ". " in bare:  # "Bern. Stadtrat"
        above, _, own = bare.rpartition(". ")
        yield f"{own} {above}", Extent.WHOLE
