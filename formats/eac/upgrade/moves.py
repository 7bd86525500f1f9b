"""Small changes to a tree, by which what 2010 says in one place comes to stand where 2.0 has it."""

from formats.eac.tree import tag, text_of
from formats.eac.version2.elements import FORMER
from formats.xmlfile import Node

DATES = "date dateRange dateSet"


def words_of(node: Node, name: str) -> list[str]:
    """Remove the children of this name, and return their texts."""
    children = node.findall(name)
    for child in children:
        node.remove(child)
    return [text for text in map(text_of, children) if text]


def fold(node: Node, name: str) -> None:
    """Children for which 2.0 has no element become one attribute."""
    if words := words_of(node, name):
        node.set(FORMER + name, "; ".join(words))


def order(node: Node, names: str) -> None:
    """These children first, in this order. The others follow as they stand."""
    ranks = {name: rank for rank, name in enumerate(names.split())}
    node[:] = sorted(node, key=lambda child: ranks.get(tag(child), len(ranks)))
