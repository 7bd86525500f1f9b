"""The description area of EAC-CPF 2010, with its dates and running text, in the form of 2.0."""

from formats.eac.fields import FIELDS
from formats.eac.tree import ID, attribute, child, element, text_of
from formats.eac.upgrade.moves import DATES, order
from formats.eac.version2.description import POINT, link
from formats.eac.version2.moves import move_attribute
from formats.xmlfile import Node

# 2.0 has them in the order of the alphabet.
_WRAPPERS = dict(sorted((field.wrapper, field.name) for field in FIELDS if field.wrapper))


def area(node: Node) -> None:
    wrapped = {wrapper: node.findall(name) for wrapper, name in _WRAPPERS.items()}
    node[:0] = [element(wrapper, *entries) for wrapper, entries in wrapped.items() if entries]


def citation(node: Node) -> None:
    link(node)


def note(node: Node) -> None:
    """Without the empty paragraph that a citation leaves behind when it is read."""
    for paragraph in node.findall("p"):
        if not text_of(paragraph) and not paragraph.keys() and (len(node) > 1 or node.get(ID) is None):
            node.remove(paragraph)
    parent = node.getparent()
    if not len(node) and parent is not None:
        if parent.tag in ("identity", "existDates"):  # There it is a value of its own.
            node.append(element("p"))
        else:
            parent.remove(node)


def date_range(node: Node) -> None:
    if not len(node):
        node.append(element("fromDate"))


def entry(node: Node) -> None:
    """An occupation, a function and the like."""
    if (term := child(node, "term")) is None:
        node.append(term := element("term"))
    move_attribute(term, "vocabularySource", node)
    _cite_in_note(node)
    order(node, f"term {DATES} placeEntry")


def place(node: Node) -> None:
    if child(node, "placeEntry", "placeRole", "address") is None:
        node.insert(0, element("placeEntry"))
    for name in node.findall("placeEntry")[:1]:
        point = f"{attribute(name, 'latitude')}, {attribute(name, 'longitude')}"
        if POINT.fullmatch(point) and "+" not in point:
            del name.attrib["latitude"], name.attrib["longitude"]
            name.addnext(element("geographicCoordinates", point, attributes={"coordinateSystem": "WGS84"}))
    _cite_in_note(node)


def _cite_in_note(node: Node) -> None:
    for cited in node.findall("citation"):
        if (holder := child(node, "descriptiveNote")) is None:
            node.append(holder := element("descriptiveNote"))
        holder.insert(0, element("p", cited))


def running_text(node: Node) -> None:
    for cited in node.findall("citation"):
        cited.addprevious(paragraph := element("p"))
        paragraph.append(cited)


def outline(node: Node) -> None:
    """A list, in which the levels below an item are a list that follows it."""
    node.tag = "list"
    node[:] = _members(node)


def _members(node: Node) -> list[Node]:
    members = []
    for level in node.findall("level"):
        members += level.findall("item")
        if below := _members(level):
            members.append(element("list", *below))
    return members


def chronicle_item(node: Node) -> None:
    for name in node.findall("placeEntry"):
        node.append(element("place", name))
