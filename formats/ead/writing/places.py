"""Which element a value goes to: by eCH-0257's crosswalk if it came from a transfer, else by its field."""

from typing import NamedTuple

from formats.ead.elements import FIELDS, ORIGIN, usual_words
from formats.records import UnitRecord, Value


class Place(NamedTuple):
    name: str
    shown: tuple[tuple[str, str], ...] = ()


def _typed(name: str, word: str, attribute: str = "type") -> Place:
    return Place(name, ((attribute, word),))


HOLDERS = {"extent": "physdesc", "physfacet": "physdesc", "legalstatus": "accessrestrict"}
"""For the elements that cannot stand alone."""

_BY_FIELD = {key: Place(name) for key, name in usual_words(FIELDS).items()} | {
    "former_code": _typed("unitid", "former"),
    "other_code": _typed("unitid", "other"),
    "record_reference": _typed("unitid", "refCodeAdmin"),
    "aip_reference": _typed("unitid", "aip"),
    "other_title": Place("unittitle"),
    "medium": Place("physfacet"),
    "form": Place("scopecontent"),
    "rules": _typed("processinfo", "rules"),
    "description_dates": _typed("processinfo", "description_dates"),
}

# The crosswalk's rows, by the element of eCH-0160, where they say more than the table above.
CODE, TITLE = _typed("unitid", "refCode"), _typed("unittitle", "main", "label")
SOURCE_ID = _typed("unitid", "refCodeAdmin")
DATE_LABELS = {
    "entstehungszeitraum": "creationPeriod",
    **dict.fromkeys(["eroeffnungsdatum", "registrierdatum"], "fromYear"),
    "abschlussdatum": "toYear",
}
LEVEL_WORDS = {"fonds": "Bestand", "series": "Serie", "file": "Dossier", "item": "Dokument"}
_BY_ORIGIN = {
    **dict.fromkeys(["ablieferungstyp", "zusatzmerkmal"], Place("custodhist")),
    **dict.fromkeys(["verwandteSysteme", "umfang"], Place("physfacet")),
    **dict.fromkeys(["ablieferungsteile", "inhalt"], Place("abstract")),
    "angebotsnummer": SOURCE_ID,
    "bemerkung": Place("note"),
}
_FILE_NAME = "//ordner/name + //datei/name"
_FEATURES = _typed("odd", "usage")
COPIES = {
    **dict.fromkeys(
        ["existenzzeitraum", "anwendungszeitraum"], _typed("unitdate", "creationPeriod", "label")
    ),
    "anwendung": Place("genreform"),
    "mitbenutzung": _typed("persname", "involved", "role"),
    _FILE_NAME: _typed("dao", "simple", "role"),
}
"""What stands within another value here is written there, and once more where the crosswalk wants it."""


def place_of(key: str, value: Value) -> Place:
    given = value.attributes.get(ORIGIN, "")
    if FIELDS.get(given) == key and given != "daoloc":
        return Place(given)
    if any(origin_of(part.attributes) == "merkmal" for part in value.parts):
        return _FEATURES
    return _BY_ORIGIN.get(origin_of(value.attributes)) or _BY_FIELD.get(key) or fallback(key)


def fallback(key: str) -> Place:
    return _typed("odd", key)


def origin_of(attributes: dict[str, str]) -> str:
    """The element of a transfer that a value came from: "titel" for "//dossier/titel"."""
    origin = attributes.get("origin", "").strip()
    if origin == _FILE_NAME:
        return origin
    return origin.rpartition("/")[2] if origin.startswith("//") else ""


def is_from_transfer(unit: UnitRecord) -> bool:
    return unit.attributes.get("level", {}).get("origin", "").strip() == "ingest"
