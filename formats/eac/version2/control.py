"""The control area of EAC-CPF 2.0 in the form of 2010."""

from formats.eac.datatypes import allows
from formats.eac.fields import DETAIL, write_local_value
from formats.eac.local import is_filler
from formats.eac.prose import UNKNOWN_LANGUAGE, UNKNOWN_SCRIPT
from formats.eac.tree import HREF, ID, TITLE, child, detach, element, tag, text_of
from formats.eac.version2.elements import FORMER
from formats.eac.version2.moves import add, add_note, emptied, move_attribute, take
from formats.records import Value
from formats.xmlfile import Node


def control(node: Node) -> None:
    for name in ("maintenanceStatus", "publicationStatus"):
        add(node, name, take(node, name))
    if detail := take(node, "detailLevel"):
        node.append(element("localControl", element("term", detail), attributes={"localType": DETAIL}))


def event(node: Node) -> None:
    add(node, "eventType", take(node, "maintenanceEventType"))
    for agent in node.findall("agent"):
        add(node, "agentType", take(agent, "agentType"))
        # Our export made up the types together with the agent, and attributes have no id to say so.
        for made_up in node.iterchildren("eventType", "agentType") if is_filler(agent) else []:
            made_up.set(ID, f"{agent.get(ID)}.{tag(made_up)}")


def declaration(node: Node) -> None:
    for reference in node.iterchildren("reference"):
        reference.tag = "citation"


def language_declaration(node: Node) -> None:
    for name in ("language", "script"):
        code = f"{name}Code"
        node.append(element(name, take(node, FORMER + name), attributes={code: take(node, code)}))
    language_used(node)


def language_used(node: Node) -> None:
    """2010 needs both a language and a script, each with a code of a fixed form."""
    for name, unknown in [("language", UNKNOWN_LANGUAGE), ("script", UNKNOWN_SCRIPT)]:
        if child(node, name) is None:
            node.append(element(name))
        for entry in node.iterchildren(name):
            code = take(entry, f"{name}Code")
            if code and not allows(f"{name} code", code):
                entry.text = f"{text_of(entry)} ({code})" if text_of(entry) else code
            entry.set(f"{name}Code", code if allows(f"{name} code", code) else unknown)


def sources(node: Node) -> None:
    for note in node.findall("descriptiveNote"):
        node.append(element("source", note))


def source(node: Node) -> None:
    references = node.findall("reference")
    for further in references[1:]:
        add_note(node, further)
    for entry in references[:1]:
        move_attribute(entry, HREF, node)
        move_attribute(entry, TITLE, node)
        entry.tag = "sourceEntry"
        for cited in node.findall("citedRange"):
            entry.append(
                element("span", f", {' '.join(filter(None, [take(cited, 'unit'), text_of(cited)]))}")
            )
            emptied(cited)


def identifier(node: Node) -> None:
    move_attribute(node, "vocabularySource", node, "localType")
    if uri := take(node, "valueURI"):
        node.addnext(element(str(node.tag), uri))


def representation(node: Node) -> None:
    """Another rendering of the record is one of its external links."""
    area = node.getroottree().find(".//cpfDescription")
    if area is not None and (uri := take(node, HREF)):
        link = Value(text_of(node) or take(node, TITLE) or uri, {"uri": uri})
        description_in(area).append(write_local_value("external_links", link)[1])
        emptied(node)
        if not node.keys():
            detach(node)


def description_in(area: Node) -> Node:
    description = child(area, "description")
    if description is None:
        area.append(description := element("description"))
    return description
