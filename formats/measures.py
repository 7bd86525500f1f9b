"""Units of measure of an extent, and the ways in which each is written."""

from functools import lru_cache

from formats.text import word_key

DATA_SIZES = {name.lower(): name for name in ("B", "kB", "MB", "GB", "TB")}

_SPELLINGS = {
    "lfm": "lfd. m, lfd. Meter, Laufmeter, laufende Meter, laufender Meter, lm, ml, mètre linéaire,"
    " mètres linéaires, metro lineare, metri lineari, linear metre, linear metres, linear meter,"
    " linear meters",
    "linear feet": "linear foot, lin. ft.",
    "m3": "m³, Kubikmeter",
    **{"Schachteln": "Schachtel", "Bände": "Band, Bd., Bde.", "Mappen": "Mappe", "Dossiers": "Dossier"},
    **{"Blätter": "Blatt, Bl.", "Seiten": "Seite", "Fotos": "Foto", "Pläne": "Plan", "Dateien": "Datei"},
    **{"boîtes": "boîte", "cartons": "carton", "registres": "registre", "pièces": "pièce"},
    **{"scatole": "scatola", "buste": "busta", "fascicoli": "fascicolo", "volumi": "volume, volumes"},
    **{"boxes": "box", "folders": "folder", "items": "item", "files": "file", "pages": "page"},
    **dict.fromkeys(DATA_SIZES.values(), ""),
}


def _key(name: str) -> str:
    return word_key(name.replace("³", "3")).replace(" ", "")


_MEASURES = {
    _key(name): measure
    for measure, names in _SPELLINGS.items()
    for name in [measure, *names.split(",")]
    if name
}


def is_measure(name: str) -> bool:
    return _key(name) in _MEASURES


@lru_cache(maxsize=1024)
def measure_key(name: str) -> str:
    """Equal for "lfm", "Laufmeter" and "m.l.", and for "Schachtel" and "Schachteln"."""
    return _MEASURES.get(_key(name), name).casefold()
