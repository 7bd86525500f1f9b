"""A unit as the labels and the baseline see it. Nothing here comes from the product's text analysis."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

# Combining letters, as in "Ruͦdolf", have no composed form.
_LETTERS = r"(?:[^\W_]|[\u0300-\u036f])+"
_WORD = re.compile(_LETTERS)
_HYPHENATED = re.compile(rf"{_LETTERS}(?:-{_LETTERS})+")


def words(text: str) -> list[str]:
    return _WORD.findall(_lower(text))


def _forms(text: str) -> frozenset[str]:
    return frozenset(words(text) + _HYPHENATED.findall(_lower(text)))


def _lower(text: str) -> str:
    """Otherwise as written: a label must tell "Straße" from "Strasse"."""
    return unicodedata.normalize("NFC", text).lower()


@dataclass(frozen=True)
class Record:
    id: int
    title: str
    text: str = ""
    """Its reference code, dates as written, description and notes of links."""
    names: str = ""
    """Every name form of its descriptors."""
    above: str = ""
    """The titles of the units above it."""
    years: tuple[range, ...] = ()
    code: str = ""
    """To name it in a list of faults."""

    @cached_property
    def title_forms(self) -> frozenset[str]:
        return _forms(self.title)

    @cached_property
    def own_forms(self) -> frozenset[str]:
        return self.title_forms | _forms(self.text) | _forms(self.names)

    @cached_property
    def forms_above(self) -> frozenset[str]:
        return _forms(self.above)

    def is_of_year(self, word: str) -> bool:
        return len(word) == 4 and word.isdecimal() and any(int(word) in span for span in self.years)
