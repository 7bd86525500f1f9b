"""RDF/XML into a graph. `formats.xmlfile` reads the XML, safely, and rdflib applies the grammar of RDF."""

import re
from typing import Any, BinaryIO, NoReturn, cast
from xml.sax.xmlreader import AttributesImpl, Locator

from rdflib import BNode, Literal
from rdflib.plugins.parsers.rdfxml import RDFXMLHandler

from formats import xmlfile
from formats.problems import Unreadable, Warn
from formats.skos.graph import NAMESPACES, Graph, Term, Text
from formats.text import one_line
from formats.xmlfile import Node

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_PARSE_TYPE = f"{{{NAMESPACES['rdf']}}}parseType"
_LANGUAGE_TAG = re.compile(r"(?:[a-zA-Z]+(?:-[a-zA-Z0-9]+)*)?")
_BLOCKS = frozenset({"p", "div", "li", "br", "tr", "dt", "dd", "h1", "h2", "h3", "h4", "h5", "h6"})


def parse(stream: BinaryIO, warn: Warn) -> Graph:
    reader = _Reader(warn)
    root = xmlfile.parse(stream)
    try:
        reader.walk(root)
    except ValueError as error:  # An address that cannot be taken apart.
        reader.error(str(error))
    return reader.graph


class _Reader(RDFXMLHandler):
    """Feeds rdflib's handler, and stands in for the graph to which that adds its triples."""

    def __init__(self, warn: Warn) -> None:
        super().__init__(cast(Any, self))
        # Without the file's own address, relative URIs stay relative.
        self.setDocumentLocator(Locator())
        self.graph = Graph()
        self._warn = warn
        self._line = 1
        self._markup = ""

    def walk(self, node: Node) -> None:
        self._line = line = node.sourceline or self._line
        name = _split(str(node.tag))
        is_property = self.next.start == self.property_element_start
        is_text = is_property and _holds_markup(node)
        self.startElementNS(cast(Any, name), None, self._attributes(node, is_text))
        if is_text:
            self.characters(_paragraphs(node))
            self._markup = xmlfile.markup(node) if len(node) else ""
        elif len(node):
            for child in node:
                self.walk(child)
        elif node.text:
            self.characters(node.text)
        if not is_property and (stray := _own_text(node)):
            self._warn(line, f'the text "{stray[:60]}" belongs to no property and is left out')
        self._line = line
        self.endElementNS(name, None)

    def _attributes(self, node: Node, is_text: bool) -> AttributesImpl:
        attributes = dict(node.attrib)
        if is_text:
            attributes.pop(_PARSE_TYPE, None)
        if language := attributes.get(_LANGUAGE):
            attributes[_LANGUAGE] = language.strip().replace("_", "-")
            if not _LANGUAGE_TAG.fullmatch(attributes[_LANGUAGE]):
                self._warn(self._line, f'"{language}" is not a language tag')
                attributes[_LANGUAGE] = ""
        return AttributesImpl(cast(Any, {_split(key): value.strip() for key, value in attributes.items()}))

    def property_element_end(self, name: tuple[str, str], qname: object) -> None:
        current = self.current
        if current.data is not None and current.object is None:
            # rdflib's literal would turn the notation "007" into 7.
            current.object = Text(
                current.data, current.language or "", str(current.datatype or ""), self._markup
            )
        self._markup = ""
        super().property_element_end(name, qname)

    def add(self, triple: tuple[object, object, object]) -> None:
        subject, predicate, value = map(self._term, triple)
        self.graph.add(str(subject), str(predicate), value, self._line)

    def error(self, message: str) -> NoReturn:
        raise Unreadable(f"not valid RDF/XML: {message}", self._line)

    def _term(self, term: object) -> Term:
        if isinstance(term, BNode):
            return self.graph.blank(term)
        if isinstance(term, Literal):
            return Text(str(term), term.language or "")
        return term if isinstance(term, Text) else str(term)


def _split(tag: str) -> tuple[str | None, str]:
    namespace, _, name = tag.rpartition("}")
    return namespace[1:] or None, name


def _own_text(node: Node) -> str:
    return one_line(" ".join(filter(None, [node.text, *(child.tail for child in node)])))


def _holds_markup(node: Node) -> bool:
    """Also where a note has text around its elements and forgets to say so, which RDF does not allow."""
    parse_type = node.get(_PARSE_TYPE)
    if parse_type:
        return parse_type not in ("Resource", "Collection")
    return bool(len(node) and _own_text(node))


def _paragraphs(node: Node) -> str:
    return "\n\n".join(filter(None, map(one_line, _flatten(node).split("\0"))))


def _flatten(node: Node) -> str:
    """The text, with NUL, which XML cannot hold, around each block."""
    text = (node.text or "") + "".join(_flatten(child) + (child.tail or "") for child in node)
    return f"\0{text}\0" if xmlfile.local_name(node) in _BLOCKS else text
