"""Look at and change the elements of a unit, without ever losing the mark "internal"."""

from formats.ead.source import name_of, read_attributes
from formats.text import one_line
from formats.xmlfile import Node


def child_named(node: Node, name: str) -> Node | None:
    return next((child for child in node if name_of(child) == name), None)


def text_of(node: Node) -> str:
    return one_line("".join(node.itertext()))


def is_internal(node: Node) -> bool:
    return read_attributes(node)[1]


def absorb(node: Node, other: Node) -> None:
    """Take over the attributes that the element lacks. If anything in `other` is internal, all becomes so."""
    for name, text in other.items():
        if node.get(name) is None:
            node.set(name, text)
    if any(map(is_internal, other.iter())):
        node.set("audience", "internal")


def remove(node: Node) -> None:
    """The text that follows it stays."""
    holder, previous = node.getparent(), node.getprevious()
    assert holder is not None
    if previous is None:
        holder.text = (holder.text or "") + (node.tail or "")
    else:
        previous.tail = (previous.tail or "") + (node.tail or "")
    holder.remove(node)
