"""What the words in a unit's conditions of access mean."""

import re

from msgspec import Struct, structs

from formats.dates import iso_days
from formats.records import Description
from formats.text import word_key
from formats.valuelists import closure_years, denies_closure

_SECRET = re.compile(r"confiden[tz]|secret|segret|geheim|vertraulich")
# Only a denial that is the whole value: "vertraulich, keine Einsicht" denies something else.
_UNCLASSIFIED = re.compile(
    rf"(other )?(keine|none|aucune|nessuna|(nicht|not|non|keine?|pas|un) ?([ck]lassifi|{_SECRET.pattern})\w*)"
)
_PUBLIC = re.compile(r"(other )?(public|offentlich|oeffentlich|pubblico)")
ENDLESS = 10_000
"""In years."""


class Terms(Struct, frozen=True, omit_defaults=True, gc=False):
    """What a unit's conditions of access mean. None is "says nothing", and is inherited."""

    privacy: bool | None = None
    secret: bool | None = None
    """Confidential or secret."""
    classified: bool | None = None
    """Has any classification, for internal use too."""
    public: bool | None = None
    period: int | None = None
    stated_end: int | None = None
    categories: tuple[str, ...] | None = None
    """The closure categories that it names, each as its `word_key`."""

    @property
    def protected(self) -> bool:
        return bool(self.privacy or self.secret)

    def below(self, above: "Terms") -> "Terms":
        if self == NO_TERMS:
            return above
        pairs = zip(structs.astuple(self), structs.astuple(above), strict=True)
        return Terms(*[inherited if own is None else own for own, inherited in pairs])


NO_TERMS = Terms()
_SAYS_TERMS = frozenset(
    {"privacy", "classification", "publicity", "closure_period", "closure_end", "closure_category"}
)


def terms_of(description: Description) -> Terms:
    """Of repeated values the strictest counts, and a mark or closure that cannot be read protects."""
    if _SAYS_TERMS.isdisjoint(description):
        return NO_TERMS

    def texts(key: str) -> list[str]:
        return [value.text for value in description.get(key, []) if value.text]

    privacy, publicity = texts("privacy"), [word_key(text) for text in texts("publicity")]
    classes = [word_key(text) for text in texts("classification")]
    marks = [words for words in classes if not _UNCLASSIFIED.fullmatch(words)]
    secret: bool | None = None
    if any(_SECRET.search(words) for words in marks):
        secret = True
    elif classes and all(words == "in house" for words in marks):
        secret = False
    years, ends = (
        [t for t in texts(key) if not denies_closure(t)] for key in ("closure_period", "closure_end")
    )
    periods = [int(closure_years(text) or ENDLESS) for text in years]
    periods += [ENDLESS for text in ends if not iso_days(text)]
    return Terms(
        privacy=any(text != "false" for text in privacy) if privacy else None,
        secret=secret,
        classified=bool(marks) if classes else None,
        public=all(_PUBLIC.fullmatch(words) for words in publicity) if publicity else None,
        period=max(periods, default=None),
        stated_end=max((days[1] for text in texts("closure_end") if (days := iso_days(text))), default=None),
        categories=tuple(word_key(text) for text in texts("closure_category")) or None,
    )
