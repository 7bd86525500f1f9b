"""A record of the GND, from lobid's JSON. A value of another shape than expected is passed over."""

import re
from typing import Any

from formats.dates import Span, iso_days
from formats.records import DescriptorRecord, IdentifierRecord, Kind, NameForm, NameRecord, Value
from formats.text import one_line

GND = "https://d-nb.info/gnd/"
NUMBER = re.compile(r"1[0123]?\d{7}[0-9X]|[47]\d{6}-\d|[1-9]\d{0,7}-[0-9X]|3\d{7}[0-9X]", re.ASCII)
FORMER_NUMBER = "gnd-former"

# The first that a record has decides: a family may be typed as a person too, and a town as a body.
TYPES = {
    Kind.FAMILY: "Family",
    Kind.PERSON: "Person",
    Kind.PLACE: "PlaceOrGeographicName",
    Kind.CORPORATE_BODY: "CorporateBody",
    Kind.SUBJECT: "SubjectHeading",
}
_BEGINNINGS, _ENDS = ("dateOfBirth", "dateOfEstablishment"), ("dateOfDeath", "dateOfTermination")
_PLACES = ("placeOfBirth", "placeOfActivity", "placeOfExile", "placeOfDeath", "placeOfBusiness")
_ELEMENTS = {
    "history": ("biographicalOrHistoricalInformation",),
    "definition": ("definition",),
    "occupations": ("professionOrOccupation",),
    "dates_note": ("periodOfActivity", "dateOfEstablishmentAndTermination"),
}
# Of the many sites that lobid knows, those whose addresses serve as identifiers.
_AUTHORITY_FILE = re.compile(
    r"https?://(?:www\.|sws\.)?(?:viaf\.org|wikidata\.org|isni\.org|id\.loc\.gov|geonames\.org|orcid\.org"
    r"|hls-dhs-dss\.ch|idref\.fr|(?:data|catalogue)\.bnf\.fr)/\S+"
)
_ADDRESS = re.compile(r"https?://\S+")
_POINT = re.compile(r"Point ?\( ?([+-]?\d+\.?\d*) ([+-]?\d+\.?\d*) ?\)", re.IGNORECASE | re.ASCII)
_DATE = re.compile(r"(\d{4}(?:-\d\d){0,2})(?:-XX){0,2}", re.ASCII)
_NOT_TEXT = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]")


def read_record(given: Any) -> DescriptorRecord | None:
    """None for what is no record, and for one of a type that no descriptor has, such as a work."""
    if not isinstance(given, dict):
        return None
    number, names = "".join(_texts(given, "gndIdentifier")), _texts(given, "preferredName")[:1]
    kind = next((kind for kind, word in TYPES.items() if word in _texts(given, "type")), None)
    if not (kind and names and NUMBER.fullmatch(number)):
        return None
    variants = [name for name in _texts(given, "variantName", "abbreviatedName") if name not in names]
    record = DescriptorRecord(
        kind,
        [NameRecord(names[0], NameForm.PREFERRED), *map(NameRecord, variants)],
        source_id=GND + number,
        identifiers=_identifiers(given),
        dates=_dates(given),
        description={key: values for key, values in _description(given, kind).items() if values},
    )
    points = _texts({"points": given.get("hasGeometry")}, "points", inner="asWKT")
    for point in filter(None, map(_POINT.fullmatch, points)):
        if abs(float(point[1])) <= 180 and abs(float(point[2])) <= 90:
            record.longitude, record.latitude = float(point[1]), float(point[2])
    return record


def _texts(given: dict[str, Any], *keys: str, inner: str = "label") -> list[str]:
    """Each text once. lobid gives a text, a list of texts, or a list of objects that hold one."""
    found = []
    for key in keys:
        for item in given[key] if isinstance(given.get(key), list) else [given.get(key)]:
            if isinstance(item, dict):
                found += _texts(item, inner)
            elif isinstance(item, str):
                found.append(one_line(_NOT_TEXT.sub("", item)))
    return list(dict.fromkeys(filter(None, found)))


def _identifiers(given: dict[str, Any]) -> list[IdentifierRecord]:
    others = filter(_AUTHORITY_FILE.fullmatch, _texts(given, "sameAs", inner="id"))
    former = (address.rpartition("/")[2] for address in _texts(given, "deprecatedUri"))
    return [
        *map(IdentifierRecord, others),
        *(IdentifierRecord(number, FORMER_NUMBER) for number in former if NUMBER.fullmatch(number)),
    ]


def _dates(given: dict[str, Any]) -> list[Span]:
    """A date that is none of our era, such as "-0384" or "19XX", makes the span a text."""
    first, last = (_texts(given, *keys) for keys in (_BEGINNINGS, _ENDS))
    start, end = _most_exact(first), _most_exact(last)
    if (first and not start) or (last and not end):
        return [Span(" – ".join(texts[0] if texts else "…" for texts in (first, last)))]
    return [Span(start=start, end=end)] if start or end else []


def _most_exact(texts: list[str]) -> str:
    dates = [match[1] for match in map(_DATE.fullmatch, texts) if match and iso_days(match[1])]
    return max(dates, key=len, default="")


def _description(given: dict[str, Any], kind: Kind) -> dict[str, list[Value]]:
    found = {key: [Value(text) for text in _texts(given, *names)] for key, names in _ELEMENTS.items()}
    if kind in (Kind.PLACE, Kind.SUBJECT):
        found["definition"] += found.pop("history")
    else:
        found["history"] += found.pop("definition")
        found["places"] = [Value(text, {"role": role}) for role in _PLACES for text in _texts(given, role)]
    addresses = filter(_ADDRESS.fullmatch, _texts(given, "wikipedia", "homepage", inner="id"))
    return found | {"external_links": [Value(address) for address in addresses]}
