"""The `arrangement` for each file that a unit refers to. What could tell of a hidden unit is internal."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import takewhile

from formats.ech0160.contents import Contents, Listed
from formats.ech0160.crosswalk import DOCUMENT
from formats.ech0160.layout import Names
from formats.ech0160.plan import Entry, FileReference
from formats.records import Value

ATTRIBUTES = ("version", "repraesentation", "information", "reihung")
_HOLD_IDS = ("repraesentation", "information")


class References:
    def __init__(self, contents: Contents, entries: Iterable[Entry]) -> None:
        self._files = contents.by_id
        self._units: dict[str, Entry] = {}
        self.holders: dict[str, list[Entry]] = defaultdict(list)
        """The units that refer to a file, by its id."""
        folders: dict[Entry, Names] = {}
        for entry in entries:
            self._units[entry.id] = entry
            for file in (self._files[ref.id] for ref in entry.files if ref.id in self._files):
                self.holders[file.id].append(entry)
                for unit in entry.upwards():
                    if unit.guard and unit.kind != DOCUMENT:
                        folder = file.path[:-1]
                        folders[unit] = _common(folders.get(unit, folder), folder)
        # The folder that holds all files of a dossier is as a rule named after it.
        self._named_after: dict[Names, list[Entry]] = defaultdict(list)
        for unit, folder in folders.items():
            self._named_after[folder].append(unit)

    def is_open_through(self, file: Listed, entry: Entry) -> bool:
        """A file that a protected unit has too must not be reached through one that is not."""
        return not any(other.may_be_hidden_from(entry) for other in self.holders.get(file.id, []))

    def arrangement(self, entry: Entry, reference: FileReference, codes: tuple[str, bool]) -> Value:
        """`codes` are the arguments of `Entry.code`."""
        file = self._files[reference.id]
        value = _arrangement_of(file)
        if self._names_hidden_unit(file, entry):
            for part in value.parts:
                part.internal = True
        for key in ATTRIBUTES:
            if text := reference.attributes.get(key):
                origin = "ingest" if key == "information" else f"//{entry.kind}/dateiRef"
                texts = self._resolved(text, entry, codes) if key in _HOLD_IDS else {False: text}
                value.parts += [
                    Value(words, {"origin": origin, "key": key}, internal=internal)
                    for internal, words in texts.items()
                ]
        value.internal = not self.is_open_through(file, entry)
        return value

    def _names_hidden_unit(self, file: Listed, entry: Entry) -> bool:
        path = file.path
        owners = (self._named_after.get(path[:depth]) for depth in range(2, len(path)))
        # A folder that several dossiers share is named after none of them, unless one holds the others.
        return any(
            units and units[0].may_be_hidden_from(entry) and all(units[0] in u.upwards() for u in units)
            for units in owners
        )

    def _resolved(self, ids: str, entry: Entry, codes: tuple[str, bool]) -> dict[bool, str]:
        """Pointers for files and codes for units, by whether they are internal. Other words stay."""
        words = defaultdict(list)
        for id in ids.split():
            if file := self._files.get(id):
                words[not self.is_open_through(file, entry)].append(file.pointer)
            elif unit := self._units.get(id):
                words[unit.may_be_hidden_from(entry)].append(unit.code(*codes))
            else:
                words[False].append(id)
        return {internal: " ".join(some) for internal, some in words.items()}


def _arrangement_of(file: Listed) -> Value:
    steps = file.in_content
    paths = {
        "//ordner/name + //datei/name": [step.name for step in steps],
        "//ordner/originalName + //datei/originalName": [step.original_name for step in steps],
    }
    parts = [
        Value("/" + "/".join(filter(None, names)), {"origin": origin})
        for origin, names in paths.items()
        if any(names)
    ]
    return Value(attributes={"xpointer": file.pointer}, parts=parts)


def _common(one: Names, other: Names) -> Names:
    return tuple(a for a, _ in takewhile(lambda pair: pair[0] == pair[1], zip(one, other, strict=False)))
