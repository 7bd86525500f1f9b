"""The words that files use for the code words of `formats.isad`.

Only exact translations are listed. Any other word is the archive's own, and stays as it is.
"""

import re
from functools import lru_cache

from formats.isad import LEVELS, OTHER_LEVEL
from formats.text import word_key

_NO_CLOSURE = re.compile(r"((keine|none|no|aucune?|nessuna?)( (schutzfrist|frist|delai|termine))?)?")
_YEARS = re.compile(r"\+?([0-9]{1,4})(?:\s*(?:jahren?|jahr|j|years?|ans?|anni)\.?)?", re.IGNORECASE)

_WORDS = {
    "level": {
        "fonds": "Bestand, fondo",
        "sub-fonds": "Teilbestand, sous-fonds, subfondo",
        "series": "Serie, série organique",
        "sub-series": "Teilserie, Unterserie, Subserie, sous-série, sottoserie",
        "file": "Dossier, Akte, fascicolo",
        "sub-file": "Teildossier, Subdossier, Unterdossier, sous-dossier, sottofascicolo",
        "item": "Dokument, Einzelstück, document, pièce, documento",
        "representation": "Repräsentation, rappresentazione",
        OTHER_LEVEL: "andere Stufe, autre niveau, altro livello",
    },
    "contentQualifier": {
        "includes": "Darin",
        "contains": "Enthält",
        "contains_inter_alia": "Enthält unter anderem, Enthält u.a.",
        "contains_above_all": "Enthält vor allem, Enthält v.a.",
        "contains_also": "Enthält auch",
        # The second is how the schema of xIsadg 2.1 spells it.
        "contains_exclusively": "Enthält nur, contains_exclusivley",
    },
    "form": {
        "text": "Textdaten, texte, testo",
        "image": "Bild, Bilddaten, immagine",
        "audio": "Ton, Audiodaten, son",
        "video": "Videodaten",
        "structured_data": "strukturierte Daten, données structurées, dati strutturati",
        "hybrid": "hybride, ibrido",
    },
    "physical": {
        "digital": "numérique, digitale",
        "analog": "analogue, analogique, analogico",
        "hybrid": "gemischt, hybride, ibrido",
        "not_defined": "keine Angabe, nicht definiert, non défini, non definito",
    },
    "privacy": {
        "true": "1, yes, ja, wahr, oui, vrai, sì, vero",
        "false": "0, no, nein, falsch, non, faux, falso",
    },
    "publicity": {
        "public": "öffentlich, pubblico",
        "not_public": "nicht öffentlich, non public, non pubblico",
        "undefined": "nicht definiert, undefiniert, non défini, non definito",
    },
    "classification": {
        "unclassified": "nicht klassifiziert, unklassifiziert, non classifié, non classificato",
        "in_house": "intern, internal, interne, ad uso interno",
        "confidential": "vertraulich, confidentiel, confidenziale",
        "secret": "geheim, segreto",
        "other": "andere, autre, altro",
    },
}


def spelling(word: str) -> str:
    """Equal for "Enthält_auch", "enthaelt auch" and "ENTHÄLT AUCH"."""
    return word_key(word).replace(" ", "").replace("ae", "a").replace("oe", "o").replace("ue", "u")


_CODE_WORDS = {
    name: {
        spelling(word): code for code, words in codes.items() for word in [code, *words.split(",")] if word
    }
    for name, codes in _WORDS.items()
}


def code_word(value_list: str, text: str) -> str:
    """The code word for a text, else the text. A list has the name of its element, or "contentQualifier"."""
    return _looked_up(value_list, text) if value_list in _CODE_WORDS else text


@lru_cache(maxsize=1024)
def _looked_up(value_list: str, text: str) -> str:
    # KOST's transformation writes "other:" before every word that it does not know.
    return _CODE_WORDS[value_list].get(spelling(text.removeprefix("other:")), text)


def is_true(text: str) -> bool:
    return code_word("privacy", text) == "true"


def level_of(word: str) -> tuple[str, str]:
    """The level, and the archive's own name for it if the standard has no such level."""
    level = code_word("level", word)
    return (level, "") if level in LEVELS else (OTHER_LEVEL, word)


def closure_years(text: str) -> str | None:
    """The number in "80" or "80 Jahre". None for "-1" or "bis 31.12.2050", whose digits are no years."""
    match = _YEARS.fullmatch(text)
    return match[1] if match else None


def denies_closure(text: str) -> bool:
    """Whether a text only says that the unit has no closure of its own."""
    return bool(_NO_CLOSURE.fullmatch(word_key(text)))
