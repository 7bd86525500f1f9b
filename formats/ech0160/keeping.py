"""What the crosswalk has no place for. All of it is for staff: nobody has judged whether it may be seen."""

from collections.abc import Collection, Iterator

from formats.ech0160.crosswalk import FOR_STAFF
from formats.problems import Warn
from formats.records import Kept
from formats.xisadg.elements import SCHEMA_INSTANCE
from formats.xisadg.values import own_text
from formats.xmlfile import Node, local_name


def kept_element(node: Node, holder: str, warn: Warn) -> list[Kept]:
    if local_name(node) not in FOR_STAFF:
        warn(node.sourceline, f"<{local_name(node)}> is not known in <{holder}>; it is kept for staff")
    return list(_whole(node, f"{holder}/{local_name(node)}"))


def kept_around(node: Node, path: str, read_attributes: Collection[str] = ()) -> list[Kept]:
    """The text and further attributes of an element whose children are read."""
    return kept_attributes(node, path, read_attributes) + kept_text(node, path)


def kept_text(node: Node, path: str) -> list[Kept]:
    return [Kept(path, text, internal=True)] if (text := own_text(node)) else []


def kept_attributes(node: Node, path: str, read: Collection[str] = ()) -> list[Kept]:
    return [
        Kept(f"{path}/@{name.rpartition('}')[2]}", text, internal=True)
        for name, text in node.items()
        if name not in read and not name.startswith(SCHEMA_INSTANCE)
    ]


def _whole(node: Node, path: str) -> Iterator[Kept]:
    yield from kept_around(node, path)
    for child in node:
        yield from _whole(child, f"{path}/{local_name(child)}")
