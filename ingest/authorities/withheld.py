"""Which ties of an exported record tell of hidden units or descriptors.

EAC-CPF cannot say so, and the archive that imports the record may not have the hidden one, by which
it would know. So an export with hidden data lists these ties among what the record keeps for staff.
It lists the fields that the record's thesaurus withholds in the same way.
"""

from collections.abc import Iterable

from descriptors.overruled import Statement, mark_of
from descriptors.own_definitions import is_definition
from formats.records import Kept

_PATH = "repertorium/withheld"


def as_kept(ties: Iterable[Statement]) -> list[Kept]:
    return [Kept(_PATH, mark, internal=True) for mark in dict.fromkeys(map(mark_of, ties))]


def field_mark(key: str) -> str:
    return f"field:{key}"


def fields_as_kept(keys: Iterable[str]) -> list[Kept]:
    return [Kept(_PATH, field_mark(key), internal=True) for key in sorted(keys)]


def marks_in(kept: list[Kept]) -> set[str]:
    return {item.text for item in kept if item.path == _PATH}


def without_marks(kept: list[Kept]) -> list[Kept]:
    """Without all that an export adds, the definitions of own fields too."""
    return [item for item in kept if item.path != _PATH and not is_definition(item)]
