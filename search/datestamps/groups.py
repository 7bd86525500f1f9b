"""The names of the groups that a harvester can follow. They serve as sets of OAI-PMH."""

from urllib.parse import quote

FONDS, THESAURUS = "fonds", "thesaurus"


def of_fonds(unit_id: int) -> str:
    return f"{FONDS}:{unit_id}"


def of_thesaurus(key: str) -> str:
    """A key may have any letter, and a set only those of ASCII, without "%"."""
    return f"{THESAURUS}:{quote(key).replace('%', '~')}"
