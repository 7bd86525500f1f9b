"""Where the parts of a SIP lie. A path is the tuple of its names, with accents composed."""

import re
import unicodedata
from collections.abc import Container

Names = tuple[str, ...]

HEADER = "header"
CONTENT = "content"
METADATA = (HEADER, "metadata.xml")
_SEPARATOR = re.compile(r"[/\\]")
_ABSOLUTE = re.compile(r"[/\\]|[A-Za-z]:[/\\]")


def names_of(path: str) -> Names:
    """Windows tools write backslashes, and macOS writes accents apart."""
    return tuple(n for n in _SEPARATOR.split(unicodedata.normalize("NFC", path)) if n not in ("", "."))


def leads_outside(name: str) -> bool:
    return ".." in names_of(name) or bool(_ABSOLUTE.match(name))


def is_metadata(path: Names) -> bool:
    return tuple(name.lower() for name in path[-2:]) == METADATA


def is_part(name: str) -> bool:
    """Whether a folder of this name belongs to the SIP in whose top folder it lies."""
    return name.lower() in (HEADER, CONTENT)


def top_folder(path: Names, tops: Container[Names]) -> Names | None:
    """Of the SIP that a file is part of. A SIP among the content of another is only content."""
    return next((path[:n] for n in range(len(path) - 1) if is_part(path[n]) and path[:n] in tops), None)
