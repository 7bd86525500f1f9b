"""When two identifiers are the same one. Pure functions."""

import re
from functools import lru_cache
from urllib.parse import unquote

from formats.text import bounded, word_key

_URI = re.compile(r"(?:[a-z][a-z0-9+.-]*://|urn:|ark:|info:)\S", re.IGNORECASE)
_WEB = re.compile(r"^https?://(www\.)?", re.IGNORECASE)
_FILE_TYPE = re.compile(r"\.(xml|html?|rdf|ttl|json)$", re.IGNORECASE)
_CATALOGUE_PREFIX = re.compile(r"^\(([A-Za-z0-9-]+)\)\s*(?=\S)")

# Authority files whose bare numbers can coincide: a word in their addresses, or a name that files use.
_REGISTRIES = {
    "gnd": re.compile(r"\b(gnd|de 588\w?|pnd|swd|gkd)\b"),
    "viaf": re.compile(r"\bviaf\b"),
    "lc": re.compile(r"\b(id loc gov|lcnaf|naf|lcsh|lccn|dlc)\b"),
    "wikidata": re.compile(r"\bwikidata\b"),
    "hls": re.compile(r"\b(hls|dhs)\b"),
    "isni": re.compile(r"\bisni\b"),
    "idref": re.compile(r"\bidref\b"),
    "geonames": re.compile(r"\bgeonames\b"),
    "getty": re.compile(r"\b(getty|aat|tgn|ulan)\b"),
    "bnf": re.compile(r"\bbnf\b"),
}


def is_uri(value: str) -> bool:
    return bool(_URI.match(value))


def whole(value: str) -> str:
    """Equal for the forms of one address: http or https, with or without a closing slash."""
    return _WEB.sub("", value).rstrip("/#") if is_uri(value) else _CATALOGUE_PREFIX.sub("", value)


def tail(value: str) -> str:
    """The end of an address or of a file name. Any other identifier is its own tail."""
    if is_uri(value):
        value = unquote(re.split("[/#=]" if "/" in value else ":", value.rstrip("/#"))[-1])
    elif _FILE_TYPE.search(value):
        value = value.rpartition("/")[2]
    return _FILE_TYPE.sub("", _CATALOGUE_PREFIX.sub("", value.removeprefix("#"))) or value


def joined(source: str, value: str) -> str:
    """EAD gives the authority file apart, where a vocabulary may have it in front of the id."""
    return identifier_key(f"{source}-{value}") if source and value and not is_uri(value) else ""


def identifier_key(value: str) -> str:
    """Equal for all identifiers that may be the same one, so that an index finds them."""
    return bounded(word_key(tail(value)) or value)


@lru_cache(maxsize=1 << 12)
def _registry_in(text: str) -> str:
    words = word_key(text)
    return next((name for name, pattern in _REGISTRIES.items() if pattern.search(words)), "")


def registry(value: str, scheme: str) -> str:
    """The well-known authority file that an identifier belongs to, if any."""
    if is_uri(value):
        return _registry_in(value.rstrip("/").rpartition("/")[0])
    prefix = _CATALOGUE_PREFIX.match(value)
    return _registry_in(prefix[1] if prefix else scheme)


def of_two_catalogues(cited: str, value: str, keeper: str) -> bool:
    """MARC's "(A)142" is not the number 142 of B, which stands in front of `value` or is its `keeper`."""
    citing, own = _CATALOGUE_PREFIX.match(cited), _CATALOGUE_PREFIX.match(value)
    keeper = own[1] if own else keeper
    if not citing or not keeper or is_uri(value):
        return False
    return len({_registry_in(name) or word_key(name) for name in (citing[1], keeper)}) > 1
