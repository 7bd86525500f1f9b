"""Which ties of an exported record tell of hidden units or descriptors.

EAC-CPF cannot say so, and the archive that imports the record may not have the hidden one, by which
it would know. So an export with hidden data lists these ties among what the record keeps for staff.
"""

from collections.abc import Iterable

from descriptors.overruled import Statement, mark_of
from formats.records import Kept

_PATH = "repertorium/withheld"


def as_kept(ties: Iterable[Statement]) -> list[Kept]:
    return [Kept(_PATH, mark, internal=True) for mark in dict.fromkeys(map(mark_of, ties))]


def marks_in(kept: list[Kept]) -> set[str]:
    return {item.text for item in kept if item.path == _PATH}


def without_marks(kept: list[Kept]) -> list[Kept]:
    return [item for item in kept if item.path != _PATH]
