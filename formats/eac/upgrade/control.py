"""The control area of EAC-CPF 2010 in the form of 2.0."""

from formats.eac.prose import UNKNOWN_SCRIPT
from formats.eac.tree import attribute, child, element
from formats.eac.upgrade.moves import fold, order, words_of
from formats.eac.version2.moves import move_attribute
from formats.xmlfile import Node


def control(node: Node) -> None:
    for name in ("maintenanceStatus", "publicationStatus"):
        for word in words_of(node, name):
            node.set(name, word)
    order(node, "recordId maintenanceAgency maintenanceHistory sources")
    for agency in node.iterchildren("maintenanceAgency"):
        order(agency, "agencyCode agencyName")


def event(node: Node) -> None:
    node.set("maintenanceEventType", words_of(node, "eventType")[0])
    for agent in node.findall("agent"):
        agent.set("agentType", words_of(node, "agentType")[0])
    order(node, "agent")


def declaration(node: Node) -> None:
    order(node, "citation")


def language_declaration(node: Node) -> None:
    for name in ("language", "script"):
        for entry in node.iterchildren(name):
            if (code := attribute(entry, f"{name}Code")) != UNKNOWN_SCRIPT:
                node.set(f"{name}Code", code)
        fold(node, name)


def local_control(node: Node) -> None:
    if (term := child(node, "term")) is None:
        node.insert(0, term := element("term"))
    move_attribute(term, "vocabularySource", node, "valueURI")


def source(node: Node) -> None:
    if child(node, "sourceEntry") is None:
        node.insert(0, element("sourceEntry"))
    wraps(node)


def wraps(node: Node) -> None:
    fold(node, "objectBinWrap")
    node.extend(node.findall("objectXMLWrap"))
