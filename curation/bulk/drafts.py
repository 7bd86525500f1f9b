"""A record as a bulk change would leave it. Nothing is written before `save`."""

from typing import NamedTuple

from django.db.models import Model

from descriptors.models import Descriptor
from formats.digest import digest
from holdings.models import Unit

Record = Unit | Descriptor

_ENTERED = (
    *("reference_code", "title", "level", "level_name", "parent_id"),
    *("name", "kind", "thesaurus_id", "latitude", "longitude", "controlled", "linkable"),
    *("dates", "description", "publishable"),
)


class Edit(NamedTuple):
    key: str
    before: str
    after: str
    problem: str = ""


def state_of(record: Record) -> int:
    """Of what an archivist can enter in the record's own row."""
    return digest([getattr(record, column, None) for column in _ENTERED])


class Draft:
    def __init__(self, record: Record) -> None:
        self.record, self.label = record, str(record)
        self.edits: list[Edit] = []
        self._state = state_of(record)
        self._parts: list[Model] = []

    @property
    def is_valid(self) -> bool:
        return not any(edit.problem for edit in self.edits)

    @property
    def fingerprint(self) -> int:
        """Equal for two drafts that do the same to the same state of a record, in any language."""
        return digest((self._state, self.is_valid, [edit[:3] for edit in self.edits]))

    def include(self, part: Model) -> None:
        """A name, link or other row of the record that has been changed."""
        if part not in self._parts:
            self._parts.append(part)

    def save(self) -> None:
        """As a form would, so that all which is derived follows, and the next import keeps the change."""
        if state_of(self.record) != self._state:
            self.record.save()
        for part in self._parts:
            withheld = getattr(part, "withheld", False)
            part.save()
            if withheld:  # In another spelling, it tells of a hidden descriptor no less.
                type(part)._base_manager.filter(pk=part.pk).update(withheld=True)
