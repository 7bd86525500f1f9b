"""The description area of EAC-CPF 2.0, with its dates and running text, in the form of 2010."""

import re
from copy import deepcopy

from formats.datetext import read_date_text
from formats.eac.grammar import RULES
from formats.eac.local import local_type
from formats.eac.tree import HREF, TITLE, attribute, child, detach, element, tag, text_of
from formats.eac.version2.moves import emptied, move_attribute, take
from formats.xmlfile import Node

POINT = re.compile(r"([+-]?\d{1,2}(?:\.\d+)?)\s*[\s,;]\s*([+-]?\d{1,3}(?:\.\d+)?)")
_WGS84 = re.compile(r"|.*(wgs.?84|4326|6709).*", re.IGNORECASE)
_CERTAIN = ("", "certain", "exact")


def entry(node: Node) -> None:
    """An occupation, a function and the like. In 2010 the term names its vocabulary."""
    if (term := child(node, "term", "placeEntry")) is not None:
        for name in ("valueURI", "vocabularySourceURI", "vocabularySource"):
            move_attribute(node, name, term, "vocabularySource")
    if node.tag == "localDescription" and not attribute(node, "localType"):
        node.set("localType", local_type("field", "other_description"))
    references = map(_lone_reference, node.iterfind("descriptiveNote/p"))
    if (reference := next((found for found in references if found is not None), None)) is not None:
        reference.tag = "citation"
        node.append(reference)


def place(node: Node) -> None:
    for coordinates in node.findall("geographicCoordinates")[:1]:
        text, name = text_of(coordinates), child(node, "placeEntry")
        if name is None:
            node.append(name := element("placeEntry", text))
        point = POINT.fullmatch(text)
        if point and _WGS84.fullmatch(attribute(coordinates, "coordinateSystem")):
            name.attrib.update({"latitude": point[1].lstrip("+"), "longitude": point[2].lstrip("+")})
            take(coordinates, "coordinateSystem")
            emptied(coordinates)
    entry(node)
    # Relations and events have only the names of their places.
    if next(node.iterancestors("relation", "chronItem"), None) is not None:
        for name in node.findall("placeEntry"):
            node.addprevious(name)


def link(node: Node) -> None:
    if not text_of(node):
        node.text = attribute(node, TITLE) or attribute(node, HREF)


def paragraph(node: Node) -> None:
    """One that is only a reference is a citation, where 2010 allows that among paragraphs."""
    parent = node.getparent()
    has_citations = parent is not None and tag(parent) in RULES and "citation" in RULES[tag(parent)].ranks
    if has_citations and (reference := _lone_reference(node)) is not None:
        reference.tag = "citation"
        node.addprevious(reference)
        if not node.keys():
            detach(node)


def _lone_reference(paragraph: Node) -> Node | None:
    is_alone = len(paragraph) == 1 and text_of(paragraph) == text_of(paragraph[0])
    return paragraph[0] if is_alone and paragraph[0].tag == "reference" else None


def list_(node: Node) -> None:
    """Lists within a list make it an outline."""
    if next(node.iterancestors("list"), None) is not None:
        return
    for head in node.findall("p"):
        node.addprevious(head)
    if child(node, "list") is not None:
        node.tag = "outline"
        node.extend(_levels(node))


def _levels(node: Node) -> list[Node]:
    """The items move out. The lists that held them stay behind, with their attributes."""
    levels: list[Node] = []
    for member in node.findall("*"):
        if member.tag == "list":
            (levels[-1] if levels else levels).extend(_levels(member))
        elif member.tag in ("item", "p"):
            member.tag = "item"
            levels.append(element("level", member))
    return levels


def chronicle_item(node: Node) -> None:
    """Each set of events becomes an item of its own, with the same dates."""
    for dates in node.findall("dateSet"):
        node.extend(list(dates))
    dates_given = list(node.iterchildren("date", "dateRange"))
    groups = node.findall("chronItemSet")
    for group in reversed(groups[1:]):
        group.tag = "chronItem"
        group.extend(map(deepcopy, dates_given))
        node.addnext(group)
    for group in groups[:1]:
        node.extend(list(group))


def date(node: Node) -> None:
    """2010 can tell only in a date's text that it is uncertain."""
    standard = attribute(node, "standardDate")
    if plain := standard.rstrip("?~%"):
        node.set("standardDate", plain)
    text = text_of(node) or plain
    is_uncertain = plain != standard or attribute(node, "certainty").lower() not in _CERTAIN
    if is_uncertain and text and not any(span.start_circa for span in read_date_text(text)):
        node.text = f"ca. {text}"
