"""A SIP's table of contents: its files, each with its path and checksum."""

from collections.abc import Iterator
from hashlib import sha1

from msgspec import Struct

from formats.ech0160.crosswalk import FILE, FILE_FIELDS
from formats.ech0160.keeping import kept_around, kept_element
from formats.ech0160.layout import CONTENT, Names, leads_outside, names_of
from formats.ech0160.stream import STREAMED, Ended, name_of, text_of
from formats.problems import Unreadable, Warn
from formats.records import Kept


class Listed(Struct, gc=False):
    """A file or a folder."""

    line: int
    id: str
    name: str
    original_name: str
    algorithm: str
    checksum: str
    kept: list[Kept]
    folder: "Listed | None" = None

    @property
    def line_of_folders(self) -> list["Listed"]:
        """From the top of the package down to itself."""
        return [*self.folder.line_of_folders, self] if self.folder else [self]

    @property
    def path(self) -> Names:
        return names_of("/".join(step.name for step in self.line_of_folders))

    @property
    def in_content(self) -> list["Listed"]:
        """As `line_of_folders`, without the folder that holds all records."""
        steps = self.line_of_folders
        return steps[1:] if self.folder and steps[0].name == CONTENT else steps

    @property
    def key(self) -> str:
        """What KOST's transformation points to it by."""
        return sha1(self.id.encode(), usedforsecurity=False).hexdigest()

    @property
    def pointer(self) -> str:
        return f"premis.xml#xpointer({self.key})"


class Contents:
    def __init__(self) -> None:
        self.files: list[Listed] = []
        self.by_id: dict[str, Listed] = {}
        self._folders: list[Listed] = []
        self._waiting: dict[int | None, list[Listed]] = {}

    def add(self, element: Ended, warn: Warn) -> None:
        listed = _listed(element, warn)
        self._waiting.setdefault(element.parent, []).append(listed)
        for inner in self._waiting.pop(element.place, []):
            inner.folder = listed
        (self.files if element.name == FILE else self._folders).append(listed)
        if element.name == FILE and listed.id and self.by_id.setdefault(listed.id, listed) is not listed:
            first = self.by_id[listed.id].line
            # Either could be the closed one.
            raise Unreadable(f'the file on line {first} has the id "{listed.id}" too', listed.line)

    def kept_of_folders(self) -> Iterator[Kept]:
        return (kept for folder in self._folders for kept in folder.kept)


def _listed(element: Ended, warn: Warn) -> Listed:
    node, line = element.node, element.node.sourceline or 0
    texts: dict[str, str] = {}
    kept = kept_around(node, element.name, ["id"])
    for child in node:
        name = name_of(child)
        if name in FILE_FIELDS and name not in texts:
            texts[name] = text_of(child)
        elif name not in STREAMED:
            kept += kept_element(child, element.name, warn)
    name, original_name, algorithm, checksum = (texts.get(field, "") for field in FILE_FIELDS)
    if leads_outside(name):
        raise Unreadable(f'the name "{name}" leads outside the package', line)
    return Listed(line, node.get("id", "").strip(), name, original_name, algorithm, checksum, kept)
