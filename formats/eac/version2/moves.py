"""Small changes to a tree, by which what 2.0 says in one place comes to stand where 2010 has it."""

from formats.eac.tree import attribute, child, detach, element
from formats.xmlfile import Node


def take(node: Node, *names: str) -> str:
    """Remove the first of these attributes that says anything, and return its value."""
    for name in names:
        if value := attribute(node, name):
            del node.attrib[name]
            return value
    return ""


def move_attribute(source: Node, name: str, target: Node, new_name: str = "") -> None:
    """It stays where it is if the target has such an attribute already."""
    if not target.get(new_name or name) and (value := take(source, name)):
        target.set(new_name or name, value)


def add(parent: Node, name: str, text: str) -> None:
    if text:
        parent.append(element(name, text))


def emptied(node: Node) -> None:
    """For an element whose text has been used. Its attributes are still to be kept."""
    node[:] = []
    node.text = None


def add_note(parent: Node, paragraph: Node) -> None:
    note = child(parent, "descriptiveNote")
    if note is None:
        parent.append(note := element("descriptiveNote"))
    detach(paragraph)
    paragraph.tag, paragraph.tail = "p", None
    note.append(paragraph)
