"""Stream the units of an EAD file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO, cast

from formats.doctype import SelfContained
from formats.ead.checks import Checker
from formats.ead.elements import COMPONENTS, EAD3_NAMESPACES, NAMESPACES
from formats.ead.grammar import EAD_2002, Grammar
from formats.ead.source import name_of, read_attributes
from formats.ead.units import read_component, read_finding_aid
from formats.ead.version3 import EAD3, reword
from formats.problems import Unreadable, Warn
from formats.records import UnitRecord
from formats.xmlfile import Node, events

_NOT_EAD = "not EAD: the root element must be <ead>, in the namespace of EAD 2002, of EAD3 or in none"
_TAGS = [
    f"{{{namespace}}}{spelling}".removeprefix("{}")
    for name in ["ead", *COMPONENTS]
    for spelling in (name, name.upper())
    for namespace in NAMESPACES
]


@dataclass(slots=True)
class _OpenUnit:
    node: Node
    number: int
    internal: bool


def recognises(root_tag: str) -> bool:
    return root_tag in _TAGS and root_tag.lower().endswith("ead")


def read(stream: BinaryIO, warn: Warn) -> Iterator[UnitRecord]:
    """Yield each unit when it ends, so after those below it. Raises `Unreadable`."""
    checker, count = None, 0
    path: list[_OpenUnit] = []
    for event, node in events(cast(BinaryIO, SelfContained(stream, warn)), ("start", "end"), _TAGS):
        if event == "start":
            if not path:
                _check_root(node)
            elif name_of(node) not in COMPONENTS:
                continue
            path.append(_OpenUnit(node, count, _is_internal(node, path[-1] if path else None)))
            count += 1
        elif node is path[-1].node:
            checker = checker or Checker(warn, _version(path[0].node))
            closed = path.pop()
            checker.check(node)
            if checker.grammar is EAD3:
                reword(node)
            unit = read_component(node, warn) if path else read_finding_aid(node, warn)
            unit.number, unit.publishable = closed.number, unit.publishable and not closed.internal
            if path:
                unit.parent = path[-1].number
                _release(node)
            yield unit
    if not count:
        raise Unreadable(_NOT_EAD, 1)


def _check_root(node: Node) -> None:
    if node.getparent() is not None or not recognises(str(node.tag)):
        raise Unreadable(_NOT_EAD, node.getroottree().getroot().sourceline)


def _version(root: Node) -> Grammar:
    """Without a namespace, the header tells."""
    namespace = str(root.tag).rpartition("}")[0][1:]
    is_third = namespace in EAD3_NAMESPACES if namespace else "control" in map(name_of, root)
    return EAD3 if is_third else EAD_2002


def _is_internal(node: Node, parent: _OpenUnit | None) -> bool:
    """By its own mark, its parent's, or that of an element between the two, such as a `dsc`."""
    holder: Node | None = node
    while holder is not None:
        if parent and holder is parent.node:
            return parent.internal
        if read_attributes(holder)[1]:
            return True
        holder = holder.getparent()
    return False


def _release(node: Node) -> None:
    """Free a component's memory. The last of each run stays, empty, for the parser and for the checks."""
    node.clear(keep_tail=True)
    previous, holder = node.getprevious(), node.getparent()
    if holder is None or previous is None or previous.tag != node.tag:
        return
    if not (previous.tail or "").strip():
        holder.remove(previous)
