"""An element as the reader sees it: without namespace, and knowing whether it is internal."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from formats.audience import is_internal
from formats.ead import carried
from formats.ead.elements import COMPONENTS, NAMESPACES
from formats.text import one_line
from formats.xmlfile import Node

XLINK = "{http://www.w3.org/1999/xlink}"
SCHEMA_INSTANCE = "{http://www.w3.org/2001/XMLSchema-instance}"

# These say how to print or follow something, and nothing about the records.
_LAYOUT = re.compile(
    "actuate|v?align|althead|altrender|char|charoff|col(name|num|s|sep|width)|continuation|frame|linktype"
    "|mark|morerows|nameend|namest|pgwide|placement|render|rowsep|show|tpattern"
)
_DEFAULTS = {"calendar": "gregorian", "era": "ce"}


@dataclass(slots=True)
class Source:
    node: Node
    name: str
    path: str
    """From the unit down, as `Kept.path`."""
    internal: bool
    """It is marked so, or something is that holds it within its unit."""
    attributes: dict[str, str]
    """Those that say something. Whoever reads one takes it out, and the rest are kept."""

    @property
    def line(self) -> int | None:
        return self.node.sourceline

    def child(self, node: Node) -> "Source":
        name = name_of(node)
        attributes, marked = read_attributes(node)
        path = f"{self.path}/{name}" if self.path else name
        return Source(node, name, path, self.internal or marked, attributes)

    def children(self) -> Iterator["Source"]:
        """Without components, which are units of their own."""
        return (self.child(node) for node in self.node if name_of(node) not in COMPONENTS)

    def own_text(self) -> str:
        """The text that stands directly in the element, around its children."""
        return one_line(" ".join([self.node.text or "", *[node.tail or "" for node in self.node]]))


def unit_source(node: Node) -> Source:
    """A unit's own mark withholds the unit as a whole, so its elements are not marked one by one."""
    return Source(node, name_of(node), "", False, read_attributes(node)[0])


def name_of(node: Node) -> str:
    """In lower case, which files from SGML days do not keep to. A foreign element has a prefix."""
    return _element_name(str(node.tag))


@lru_cache(maxsize=1024)
def _element_name(tag: str) -> str:
    namespace, _, name = tag.rpartition("}")
    return name.lower() if namespace[1:] in NAMESPACES else f"other:{name}"


def read_attributes(node: Node) -> tuple[dict[str, str], bool]:
    """The attributes that say something, and whether the element is marked internal."""
    attributes, internal = {}, False
    for clark, raw in node.items():
        name, text = attribute_name(clark), one_line(raw)
        if name == "audience":
            internal = is_internal(node)
        elif name and text and _DEFAULTS.get(name) != text:
            attributes[name] = text
    if pairs := carried.unpacked(node.get(carried.ATTRIBUTE, "")):
        attributes = {name: text for name, text in (attributes | pairs).items() if text}
    return attributes, internal


@lru_cache(maxsize=1024)
def attribute_name(clark: str) -> str:
    """The DTD's name, or nothing for an attribute that is not read."""
    if clark == f"{XLINK}type" or clark.startswith(SCHEMA_INSTANCE):
        return ""
    name = clark.rpartition("}")[2].lower()
    return "" if _LAYOUT.fullmatch(name) else name
