"""The order in which the parts of a person's name make a heading."""

from collections.abc import Sequence

from formats.text import word_key

_FORENAMES = {"forename", "firstname", "givenname", "vorname", "prenom", "nome"}
_SURNAMES = {"surname", "lastname", "familyname", "nachname", "familienname", "nom", "cognome"}


def surname_first(types: Sequence[str]) -> list[int]:
    """The positions of parts of these types, with the surnames put before the forenames."""
    keys = [word_key(word).replace(" ", "") for word in types]
    first = next((at for at, key in enumerate(keys) if key in _FORENAMES), len(keys))
    rest = sorted(range(first, len(keys)), key=lambda at: keys[at] not in _SURNAMES)
    return [*range(first), *rest]
