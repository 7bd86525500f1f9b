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
# libxml2's words for the faults that people make most, and ours.
_PLAIN_CAUSES = {
    r"Document is empty|no element found": "the file is empty",
    r"xmlParseEntityRef: no name|EntityRef: expecting ';'": 'an "&" in a text must be written "&amp;"',
    r"PCDATA invalid Char value (\d+)": r"the control character \1 is not allowed",
    r"Entity '(.*)' not defined": r'"&\1;" is not defined in the file itself: write out what it stands for',
    r"Maximum entity amplification.*": "its entities would expand to many times the size of the file",
    r"Excessive depth in document: (\d+).*": r"elements are nested more than \1 deep",
}


class _NothingOutside(etree.Resolver):
    """Gives no content for any address. With `collect_ids` off, libxml2 loads a DTD despite `load_dtd`."""

    def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
        return self.resolve_string("", context)


def events(
    stream: BinaryIO, kinds: tuple[Literal["start", "end"], ...], tags: Collection[str] | None = None
) -> Iterator[tuple[str, Node]]:
    """Stream a document, as `lxml.etree.iterparse` does."""
    with _syntax_errors():
        parser = etree.iterparse(cast(BinaryIO, Utf8Stream(stream)), events=kinds, tag=tags, **_SAFE)
        parser.resolvers.add(_NothingOutside())
        yield from parser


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
        for pattern, plain in _PLAIN_CAUSES.items():
            if match := re.fullmatch(pattern, cause):
                cause = match.expand(plain)
        raise Unreadable(f"not well-formed XML: {cause}", error.lineno or 1) from None


def _parser() -> "etree.XMLParser[Node]":
    parser = cast("etree.XMLParser[Node]", etree.XMLParser(**_SAFE))
    parser.resolvers.add(_NothingOutside())
    return parser
