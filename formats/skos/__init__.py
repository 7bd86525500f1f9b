"""Thesauri in SKOS and SKOS-XL, as RDF/XML, Turtle or N-Triples.

`rdfxml` and `turtle` fill a `graph`, `selection` finds its concepts and their kinds, and `concepts`
turns each into a record by the tables of `vocabulary`. `writer` goes back by the same tables, to Turtle.
"""

import logging
import re
from collections.abc import Iterator, Sequence
from typing import BinaryIO

from formats.problems import Warn
from formats.records import DescriptorRecord
from formats.skos.concepts import read_graph
from formats.skos.graph import NAMESPACES
from formats.skos.writer import Scheme, is_uri, write

__all__ = ["Scheme", "is_uri", "looks_like_turtle", "read_rdf_xml", "read_turtle", "recognises", "write"]

LANGUAGES = ("de", "fr", "it", "en")

# RDF/XML may leave out rdf:RDF around a single resource.
_ROOTS = {
    f"{{{NAMESPACES[prefix]}}}{name}"
    for prefix, name in [
        ("rdf", "RDF"),
        ("rdf", "Description"),
        ("skos", "ConceptScheme"),
        ("skos", "Concept"),
    ]
}
_COMMENT = re.compile(r"^[ \t]*#.*", re.MULTILINE)
_TURTLE_START = re.compile(
    r"""(?:@prefix|(?i:prefix))\s+[\w.-]*:\s*<
    |(?:@base|(?i:base))\s*<
    |(?:<[^<>\s]*>|_:\S+\s)\s*(?:<[A-Za-z][\w+.-]*:[^<>\s]*[/#][^<>\s/][^<>\s]*>|a\s+<[a-z]+:)""",
    re.VERBOSE,
)


def recognises(root_tag: str) -> bool:
    """Whether an XML file with this root, in Clark notation, is for `read_rdf_xml`."""
    return root_tag in _ROOTS


def looks_like_turtle(head: str) -> bool:
    """Whether a file that begins so is for `read_turtle`."""
    return bool(_TURTLE_START.match(_COMMENT.sub("", head.lstrip("\ufeff").replace("\r", "\n")).lstrip()))


def read_rdf_xml(
    stream: BinaryIO, warn: Warn, languages: Sequence[str] = LANGUAGES
) -> Iterator[DescriptorRecord]:
    """The concepts in the file's order. The preferred name is in the first of `languages` that has one."""
    from formats.skos import rdfxml  # Not at the top, since rdflib is slow to import.

    _silence_rdflib()
    yield from read_graph(rdfxml.parse(stream, warn), warn, languages)


def read_turtle(
    stream: BinaryIO, warn: Warn, languages: Sequence[str] = LANGUAGES
) -> Iterator[DescriptorRecord]:
    """As `read_rdf_xml`, for Turtle and N-Triples."""
    from formats.skos import turtle

    _silence_rdflib()
    yield from read_graph(turtle.parse(stream), warn, languages)


def _silence_rdflib() -> None:
    """It logs each odd URI without file or line, and in a form meant for programmers."""
    logging.getLogger("rdflib").setLevel(logging.CRITICAL)
