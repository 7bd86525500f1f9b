"""Safe reading of XML from outside, and text that is safe to write into XML.

No DTD, external entity or address that a file names is ever opened.
"""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO, Literal, cast

from lxml import etree

from formats.decoding import Utf8Stream
from formats.problems import Unreadable

Node = etree._Element

_SAFE: dict[str, Any] = {
    "encoding": "utf-8",
    "load_dtd": False,
    "no_network": True,
    "resolve_entities": "internal",
    "remove_comments": True,
    "remove_pis": True,
    "collect_ids": False,
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_POSITION = re.compile(r", line \d+, column \d+.*", re.DOTALL)


def events(
    stream: BinaryIO, kinds: tuple[Literal["start", "end"], ...], tags: Collection[str] | None = None
) -> Iterator[tuple[str, Node]]:
    """Stream a document, as `lxml.etree.iterparse` does."""
    with _syntax_errors():
        yield from etree.iterparse(cast(BinaryIO, Utf8Stream(stream)), events=kinds, tag=tags, **_SAFE)


def parse(stream: BinaryIO) -> Node:
    """The root of a document that is small enough to hold whole."""
    with _syntax_errors():
        return etree.fromstring(Utf8Stream(stream).read(), _parser())


def fragment(xml: str) -> Node:
    """An element from markup that `markup` wrote."""
    return etree.fromstring(xml.encode(), _parser())


def markup(node: Node) -> str:
    return etree.tostring(node, encoding="unicode", with_tail=False)


def local_name(node: Node) -> str:
    return str(node.tag).rpartition("}")[2]


def writable(text: str) -> str:
    """With a blank for each control character that XML cannot hold."""
    return _NOT_XML.sub(" ", text)


@contextmanager
def _syntax_errors() -> Iterator[None]:
    try:
        yield
    except etree.XMLSyntaxError as error:
        cause = _POSITION.sub("", error.msg or "the file is empty").strip()
        raise Unreadable(f"not well-formed XML: {cause}", error.lineno or 1) from None


def _parser() -> "etree.XMLParser[Node]":
    return cast("etree.XMLParser[Node]", etree.XMLParser(**_SAFE))
