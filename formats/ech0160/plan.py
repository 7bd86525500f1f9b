"""The shape of a SIP's tree: the order of its units, their reference codes, and which may be hidden."""

from collections import defaultdict
from collections.abc import Iterator

from msgspec import Struct

from formats.ech0160.crosswalk import DOSSIER, FIELDS, LEVELS, POSITION
from formats.ech0160.stream import Ended, name_of, text_of
from formats.text import one_line
from formats.valuelists import code_word

_RANKS = {name: rank for rank, name in enumerate(LEVELS)}
_HARMLESS = {"privacy": ("", "false"), "classification": ("", "unclassified", "in_house")}


class FileReference(Struct, gc=False):
    """One id in a `dateiRef`, with that element's attributes."""

    id: str
    line: int
    attributes: dict[str, str]


class Entry(Struct, gc=False, eq=False):
    """What must be known of a unit before any is read."""

    kind: str
    id: str
    marked: bool
    """It has a mark that may mean personal data or secrecy."""
    files: list[FileReference]
    parent: "Entry | None" = None
    number: int = 0
    """As `UnitRecord.number`."""
    position: int = 1
    guard: "Entry | None" = None
    """The nearest unit, itself or above, that may be hidden by a mark of its own or of a series."""

    def upwards(self) -> Iterator["Entry"]:
        entry: Entry | None = self
        while entry:
            yield entry
            entry = entry.parent

    def code(self, reference: str, hierarchical: bool) -> str:
        steps = [entry.position for entry in self.upwards()] if hierarchical else [self.number + 1]
        return ".".join([reference, *map(str, reversed(steps))])

    def may_be_hidden_from(self, other: "Entry") -> bool:
        """Whether the public may see the other unit at a time when it does not see this one."""
        return self.guard is not None and self.guard not in other.upwards()


def entry_of(element: Ended) -> Entry:
    entry = Entry(element.name, element.node.get("id", "").strip(), False, [])
    for child in element.node:
        key = FIELDS.get(name_of(child), "")
        if key in _HARMLESS and code_word(key, text_of(child)) not in _HARMLESS[key]:
            entry.marked = True
        elif key == "files":
            attributes = {name: one_line(text) for name, text in child.items()}
            entry.files += [
                FileReference(id, child.sourceline or 0, attributes) for id in text_of(child).split()
            ]
    return entry


def arrange(entries: dict[int, Entry], parents: dict[int, int | None]) -> None:
    """Tie and number the entries. Both arguments go by `Ended.place`."""
    children = defaultdict(list)
    for place in sorted(entries, key=lambda place: (_RANKS[entries[place].kind], place)):
        children[parents[place]].append(place)
    waiting, number = [0], 0
    while waiting:
        place = waiting.pop()
        entry = entries[place]
        entry.number, number = number, number + 1
        below = children.pop(place, [])
        for position, child in enumerate((entries[place] for place in below), 1):
            child.parent, child.position = entry, position
            child.guard = _guard(child, entry)
        waiting += reversed(below)


def _guard(entry: Entry, parent: Entry) -> Entry | None:
    if entry.kind == POSITION:
        return None
    # What stands above the dossiers stays visible, and its mark hides each of them by itself.
    above = list(parent.upwards())
    inherits = any(unit.marked for unit in above) and all(unit.kind != DOSSIER for unit in above)
    return entry if entry.marked or inherits else parent.guard
