"""Which of the offered media types an `Accept` header prefers (RFC 9110, 12.5.1).

Django's `get_preferred_type` overlooks a range with a parameter that the offer lacks, such as a charset.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

_QUOTED_OR = r'(?:"[^"]*"|[^"%s])+'
_RANGES, _PARAMETERS = re.compile(_QUOTED_OR % ","), re.compile(_QUOTED_OR % ";")
_NAME = re.compile(r"[-+.\w*]+/[-+.\w*]+", re.ASCII)
_QUALITY = re.compile(r"[01](\.[0-9]*)?|\.[0-9]+")


@dataclass(frozen=True, slots=True)
class MediaType:
    name: str
    profile: str = ""
    """The namespace of its standard, which tells apart formats that share a media type."""

    def __str__(self) -> str:
        return f'{self.name}; profile="{self.profile}"' if self.profile else self.name


@dataclass(frozen=True, slots=True)
class _Range:
    name: str
    profiles: frozenset[str]
    quality: float


def preferred(header: str, offers: Sequence[MediaType]) -> MediaType | None:
    """By quality, then by how exactly it was named, then by the order of the offers.

    None if it refuses them all. A header that is missing or cannot be read accepts any.
    """
    # A profile that nothing here has, such as a form of JSON-LD, is a wish that may be passed over.
    known = {offer.profile for offer in offers}
    ranges = [each for text in _RANGES.findall(header) if (each := _read(text, known))]
    if not ranges:
        return offers[0]
    best = max(offers, key=lambda offer: _rank(offer, ranges))
    return best if _rank(best, ranges)[0] else None


def _read(text: str, known_profiles: set[str]) -> _Range | None:
    name, _, rest = text.partition(";")
    pairs = (parameter.partition("=") for parameter in _PARAMETERS.findall(rest))
    parameters = {key.strip().lower(): value.strip().strip('"') for key, _, value in pairs}
    name, quality = name.strip().lower(), parameters.get("q", "1")
    if not (_NAME.fullmatch(name) and _QUALITY.fullmatch(quality)):
        return None
    profiles = frozenset(parameters.get("profile", "").split()) & known_profiles
    return _Range(name, profiles, min(float(quality), 1))


def _rank(offer: MediaType, ranges: list[_Range]) -> tuple[float, int]:
    """The most exact range that matches gives the quality."""
    names = ["*/*", f"{offer.name.partition('/')[0]}/*", offer.name]
    matches = [
        (names.index(each.name) + bool(each.profiles), each.quality)
        for each in ranges
        if each.name in names and (not each.profiles or offer.profile in each.profiles)
    ]
    exactness, quality = max(matches, default=(0, 0))
    return quality, exactness
