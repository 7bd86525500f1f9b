"""Stream the units of an xIsadg file."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO

from formats.problems import Unreadable, Warn
from formats.records import UnitRecord
from formats.xisadg.checks import Checker
from formats.xisadg.elements import NAMESPACE, UNIT, UNIT_TAGS
from formats.xisadg.units import read_unit
from formats.xmlfile import Node, events

_NOT_XISADG = f'not xIsadg: the root element must be <{UNIT.name}> in the namespace "{NAMESPACE}"'


@dataclass(slots=True)
class _OpenUnit:
    node: Node
    number: int
    finished_child: Node | None = None


def recognises(root_tag: str) -> bool:
    return root_tag in UNIT_TAGS


def read(stream: BinaryIO, warn: Warn) -> Iterator[UnitRecord]:
    """Yield each unit when it ends, so after those below it. Raises `Unreadable`."""
    checker, count = Checker(warn), 0
    path: list[_OpenUnit] = []
    for event, node in events(stream, ("start", "end"), UNIT_TAGS):
        if event == "start":
            if not path:
                _check_root(node, warn)
            elif node.getparent() is not path[-1].node and _is_embedded(node):
                continue
            path.append(_OpenUnit(node, count))
            count += 1
        elif node is path[-1].node:
            checker.check(node)
            unit = read_unit(node, warn)
            unit.number = path.pop().number
            if path:
                unit.parent = path[-1].number
                _release(node, path[-1])
            yield unit
    if not count:
        raise Unreadable(_NOT_XISADG, 1)


def _check_root(node: Node, warn: Warn) -> None:
    if node.getparent() is not None:
        raise Unreadable(_NOT_XISADG, node.getroottree().getroot().sourceline)
    if node.tag == UNIT.name:
        warn(node.sourceline, f'<{UNIT.name}> is not in the namespace "{NAMESPACE}"')


def _is_embedded(node: Node) -> bool:
    return next(node.iterancestors("{*}xmlData"), None) is not None


def _release(node: Node, parent: _OpenUnit) -> None:
    """Free a unit's memory. The parser may still be adding to its tail, so it goes when the next one ends."""
    node.clear(keep_tail=True)
    previous, parent.finished_child = parent.finished_child, node
    if previous is not None and not (previous.tail or "").strip():
        holder = previous.getparent()
        if holder is not None:
            holder.remove(previous)
