"""Our own entries in an EAC-CPF file, for what the standard has no element for."""

from urllib.parse import quote, unquote

from formats.eac.tree import ID, attribute, detach, element, identified
from formats.xmlfile import Node

PREFIX = "repertorium:"
ID_PREFIX = "repertorium."
"""Leads the xml:id of an element that an amendment speaks of."""
FILLER = f"{ID_PREFIX}export."
"""Leads the xml:id of an element that the export adds. It is no part of the record, and is not read."""

RECORD_ID = f"{PREFIX}record-id"
SOURCE_ID = f"{PREFIX}source-id"
SOURCE_AGENCY = "source-agency"
FLAGS = ["publishable", "controlled", "linkable"]
COORDINATES = {"latitude": 90, "longitude": 180}


def local_type(entry: str, subject: str | None = None) -> str:
    return PREFIX + entry + ("" if subject is None else f"/{quote(subject, safe='/@:')}")


def entry_of(node: Node) -> tuple[str, str]:
    """The two arguments of `local_type` for an element of ours. Both are empty for any other."""
    value = attribute(node, "localType")
    if not value.startswith(PREFIX):
        return "", ""
    entry, _, subject = value.removeprefix(PREFIX).partition("/")
    return entry, unquote(subject)


def local_control(entry: str, text: str, subject: str | None = None, uri: str = "") -> Node:
    term = element("term", text, attributes={"vocabularySource": uri})
    return element("localControl", term, attributes={"localType": local_type(entry, subject)})


def filler(name: str, *content: Node | str) -> Node:
    """The writer numbers the ids once the document is whole."""
    return element(name, *content, attributes={ID: FILLER})


def is_filler(node: Node) -> bool:
    return node.get(ID, "").strip().startswith(FILLER)


def remove_fillers(root: Node) -> Node:
    for node in identified(root):
        if is_filler(node):
            parent = node.getparent()
            detach(node)
            if parent is not None and parent.tag == "descriptiveNote" and not len(parent):
                detach(parent)
    return root
