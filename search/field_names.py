"""What may stand before the colon in `field:value`."""

from functools import cache

from django.conf import settings
from django.utils import translation

from descriptors.visibility import public_functions, public_thesauri
from formats.isad import ELEMENTS
from formats.text import word_key
from search.expressions import DESCRIPTOR, Field

SEARCHABLE = {key: element for key, element in ELEMENTS.items() if element.shown}

_SHORT_NAMES = {
    "reference_code": "reference ref code cote signatur segnatura",
    "title": "titel titre titolo",
    "dates": "date datum data year jahr annee anno zeitraum",
    "level": "stufe niveau livello",
    "content": "inhalt contenu contenuto",
    "creator": "provenienz aktenbildner",
    "note": "anmerkung bemerkung remarque nota",
    "language": "sprache langue lingua",
    DESCRIPTOR: "name nom nome deskriptor descripteur descrittore",
}
_THESAURUS_NAMES = {
    "persons": "person personne persona",
    "families": "family familie famille famiglia",
    "corporate-bodies": "body korperschaft koerperschaft collectivite ente",
    "places": "place ort lieu luogo",
    "subjects": "subject sachbegriff schlagwort matiere soggetto",
    "activities": "activity tatigkeit activite",
}
_THESAURUS_KEYS = {name: key for key, names in _THESAURUS_NAMES.items() for name in names.split()}


def field_named(name: str) -> Field | None:
    """By key, or by label in any language. A thesaurus or function stands for a descriptor of it."""
    if key := _elements().get(word_key(name)):
        return Field(key)
    return entry_named(name, thesaurus=True) or entry_named(name, thesaurus=False)


def entry_named(name: str, thesaurus: bool) -> Field | None:
    """A descriptor of that thesaurus, or else one with that function."""
    asked = word_key(name)
    for entry in public_thesauri() if thesaurus else public_functions():
        labels = [getattr(entry, f"label_{code}").removesuffix("/in") for code, _ in settings.LANGUAGES]
        if asked in map(word_key, [entry.key, *labels]) or _THESAURUS_KEYS.get(asked) == entry.key:
            return Field(DESCRIPTOR, entry.id) if thesaurus else Field(DESCRIPTOR, function_id=entry.id)
    return None


@cache
def _elements() -> dict[str, str]:
    names: dict[str, str] = {}
    for code, _ in settings.LANGUAGES:
        with translation.override(code):
            names |= {word_key(translation.gettext(e.label)): key for key, e in SEARCHABLE.items()}
    names |= {name: key for key, short in _SHORT_NAMES.items() for name in short.split()}
    return names | {word_key(key): key for key in [*SEARCHABLE, DESCRIPTOR]}
