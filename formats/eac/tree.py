"""The form in which this package holds a document: bare element names and no indentation.

The foreign XML inside an `objectXMLWrap` is held as text, so nothing mistakes it for EAC-CPF.
"""

import re
from collections.abc import Container, Iterator
from copy import deepcopy
from typing import cast

from lxml import etree

from formats import xmlfile
from formats.text import composed, one_line
from formats.xmlfile import Node

NAMESPACE = "urn:isbn:1-931666-33-4"
XLINK = "http://www.w3.org/1999/xlink"
PREFIXES = {"xml:": "{http://www.w3.org/XML/1998/namespace}", "xlink:": f"{{{XLINK}}}"}
WRAP = "objectXMLWrap"
_SCHEMA_HINTS = "{http://www.w3.org/2001/XMLSchema-instance}*"
_IDENTIFIED = etree.XPath(".//*[@xml:id]")
_NO_NAMESPACE = re.compile('^(<[^>]*?) xmlns=""')

etree.register_namespace("xlink", XLINK)


def qualified(name: str) -> str:
    """The attribute "xlink:href" as lxml names it."""
    prefix, colon, rest = name.rpartition(":")
    return PREFIXES.get(prefix + colon, prefix + colon) + rest


def prefixed(name: str) -> str:
    """The inverse of `qualified`. Any other namespace is left off."""
    namespace, brace, rest = name.rpartition("}")
    return next((prefix for prefix, known in PREFIXES.items() if known == namespace + brace), "") + rest


ID, LANG, HREF, ROLE, ARCROLE, TITLE, LINK_TYPE = map(
    qualified,
    ["xml:id", "xml:lang", "xlink:href", "xlink:role", "xlink:arcrole", "xlink:title", "xlink:type"],
)


def tag(node: Node) -> str:
    return str(node.tag)


def undressed(root: Node) -> Node:
    """A parsed document in this form. Its elements move there."""
    namespace = tag(root).removesuffix(xmlfile.local_name(root))
    for wrap in list(root.iter(namespace + WRAP)):
        pieces = [wrap.text or ""]
        for child in wrap:
            pieces += [_NO_NAMESPACE.sub(r"\1", fragment_of(child)), child.tail or ""]
        wrap[:] = []
        wrap.text = "".join(pieces).strip()
    for node in root.iter():
        node.tag = tag(node).removeprefix(namespace)
    etree.strip_attributes(root, _SCHEMA_HINTS)
    # Under a new root, markup has the prefix "xlink" whichever the file chose.
    bare = etree.Element(root.tag, dict(root.items()), nsmap={"xlink": XLINK})
    bare.text = root.text
    bare.sourceline = root.sourceline  # type: ignore[misc]  # lxml allows it, its stubs do not.
    bare.extend(root)
    etree.cleanup_namespaces(bare)
    return bare


def element(name: str, *content: Node | str | None, attributes: dict[str, str] | None = None) -> Node:
    """A new element with a text or with children. Empty attributes and None are left out."""
    node = etree.Element(name, {key: value for key, value in (attributes or {}).items() if value})
    for piece in content:
        if isinstance(piece, str):
            node.text = piece
        elif piece is not None:
            node.append(piece)
    return node


def fragment_of(node: Node) -> str:
    # A copy declares only the namespaces that it uses.
    return composed(xmlfile.markup(deepcopy(node)))


def identified(root: Node) -> list[Node]:
    """The elements below that have an xml:id."""
    return cast(list[Node], _IDENTIFIED(root))


def parsed(xml: str) -> Node | None:
    """The element that this markup is, if it is one."""
    if not xml.startswith("<") or "<!DOCTYPE" in xml:
        return None
    try:
        return xmlfile.fragment(xml)
    except etree.XMLSyntaxError:
        return None


def text_of(node: Node | None) -> str:
    if node is None:
        return ""
    return one_line("".join(node.itertext()) if len(node) else node.text or "")


def child(node: Node, *names: str) -> Node | None:
    return next(node.iterchildren(*names), None)


def attribute(node: Node, name: str) -> str:
    return one_line(node.get(name, ""))


def path_of(node: Node) -> str:
    """Where an element stands. The root is named only for what it holds itself."""
    steps = [xmlfile.local_name(step) for step in [node, *node.iterancestors()]]
    return "/".join(reversed(steps)).removeprefix("eac-cpf/")


def leaves(node: Node, without: Container[Node] = ()) -> Iterator[tuple[str, str]]:
    """The path and value of every text and attribute in an element."""
    if node in without:
        return
    for name, value in node.items():
        if value.strip():
            yield f"{path_of(node)}/@{prefixed(name)}", one_line(value)
    wrapped = parsed(node.text or "") if node.tag == WRAP else None
    if wrapped is not None:
        yield from ((f"{path_of(node)}/{path}", value) for path, value in leaves(wrapped))
    elif node.text and node.text.strip():
        yield path_of(node), one_line(node.text)
    for below in node:
        yield from leaves(below, without)
        if below.tail and below.tail.strip():
            yield path_of(node), one_line(below.tail)


def detach(node: Node) -> None:
    """Remove an element, but not the text that follows it."""
    parent, previous = node.getparent(), node.getprevious()
    if parent is None:
        return
    if node.tail and previous is not None:
        previous.tail = (previous.tail or "") + node.tail
    elif node.tail:
        parent.text = (parent.text or "") + node.tail
    parent.remove(node)
