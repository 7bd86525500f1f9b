"""The units, folders and files of a `metadata.xml` one by one, with none of them held for long."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import BinaryIO, NamedTuple

from formats.ech0160 import crosswalk
from formats.ech0160.crosswalk import FILE, FOLDER, LEVELS, PACKAGE, TOP_PARTS
from formats.problems import Unreadable
from formats.text import composed
from formats.xmlfile import Node, events, local_name

CONTENTS = "inhaltsverzeichnis"
_NAMESPACES = "{http://bar.admin.ch/arelda/"
_HOLDERS = dict.fromkeys(LEVELS, frozenset({*LEVELS, *TOP_PARTS})) | {
    PACKAGE: frozenset(),
    FOLDER: frozenset({CONTENTS, FOLDER}),
    FILE: frozenset({CONTENTS, FOLDER}),
}
STREAMED = frozenset(_HOLDERS)
# A slip in the case of <datenschutz> must not publish a description.
_SPELLINGS = {name.lower(): name for name in [*crosswalk.FIELDS, *crosswalk.FILE_FIELDS]}


class Ended(NamedTuple):
    node: Node
    name: str
    place: int
    """Counts from 0 in the order in which the elements open: units by themselves, and all others."""
    parent: int | None


def recognises(root_tag: str) -> bool:
    return root_tag == PACKAGE or (root_tag.startswith(_NAMESPACES) and root_tag.endswith("}" + PACKAGE))


def root_tag(stream: BinaryIO) -> str:
    return str(next(events(stream, ("start",)))[1].tag)


def ended(stream: BinaryIO) -> Iterator[Ended]:
    """Each element when it ends, so the package last. Those within it have been emptied by then."""
    counts: Counter[bool] = Counter()
    open_places: dict[bool, list[int]] = {True: [], False: []}
    for event, node in events(stream, ("start", "end"), [f"{{*}}{name}" for name in STREAMED]):
        name = name_of(node)
        is_unit = name in LEVELS
        places = open_places[is_unit]
        if event == "start":
            _check_holder(node, name, is_first=not counts)
            places.append(counts[is_unit])
            counts[is_unit] += 1
        else:
            yield Ended(node, name, places.pop(), places[-1] if places else None)
            _release(node)
    if not counts:
        raise Unreadable(f"not eCH-0160: the root element must be <{PACKAGE}>", 1)


def name_of(node: Node) -> str:
    return _name(str(node.tag))


@lru_cache(maxsize=1024)
def _name(tag: str) -> str:
    name = tag.rpartition("}")[2]
    return _SPELLINGS.get(name.lower(), name)


def text_of(node: Node) -> str:
    return composed(" ".join(node.itertext()) if len(node) else node.text or "")


def _check_holder(node: Node, name: str, is_first: bool) -> None:
    """Below an element that is not understood, a unit would lose the protection that stands there."""
    holder = node.getparent()
    if is_first and not (holder is None and name == PACKAGE):
        raise Unreadable(f"not eCH-0160: the root element must be <{PACKAGE}>", 1)
    if holder is not None and name_of(holder) not in _HOLDERS[name]:
        raise Unreadable(f"<{name}> cannot stand in <{local_name(holder)}>", node.sourceline)


def _release(node: Node) -> None:
    """The parser may still be adding to an element's tail, so it goes only when the next one ends."""
    node.clear(keep_tail=True)
    previous, holder = node.getprevious(), node.getparent()
    if previous is None or holder is None:
        return
    if name_of(previous) in STREAMED and not (previous.tail or "").strip():
        holder.remove(previous)
