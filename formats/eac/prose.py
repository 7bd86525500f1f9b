"""The elements of a description as text for people, and text as paragraphs."""

import re
from collections.abc import Callable, Iterable, Iterator

from formats.eac.spans import read_spans
from formats.eac.tree import HREF, TITLE, attribute, child, element, parsed, tag, text_of
from formats.text import one_line
from formats.xmlfile import Node

UNKNOWN_LANGUAGE, UNKNOWN_SCRIPT = "und", "Zyyy"
_BLANK_LINE = re.compile(r"\n\s*\n")


def prose(node: Node | None) -> str:
    """The terms of an element on one line, then its paragraphs and lists. Its own dates are left out."""
    if node is None:
        return ""
    terms = _joined(", ", (_TERMS[tag(term)](term) for term in node.iterchildren(*_TERMS)))
    heading = _joined(": ", [text_of(child(node, "placeRole")), terms])
    blocks = (_BLOCKS[tag(block)](block) for block in node.iterchildren(*_BLOCKS))
    return _joined("\n\n", [heading, *blocks])


def wrapped_text(node: Node) -> str:
    """The words of the foreign XML that an element holds in an `objectXMLWrap`."""
    wrap = child(node, "objectXMLWrap")
    wrapped = None if wrap is None else parsed(wrap.text or "")
    return "" if wrapped is None else one_line(" ".join(wrapped.itertext()))


def paragraphs(text: str) -> list[Node]:
    return [element("p", paragraph.strip()) for paragraph in _BLANK_LINE.split(text) if paragraph.strip()]


def note(text: str) -> Node | None:
    return element("descriptiveNote", *paragraphs(text)) if text.strip() else None


def _joined(separator: str, texts: Iterable[str]) -> str:
    return separator.join(filter(None, texts))


def _coded(code: str, unknown: str) -> Callable[[Node], str]:
    return lambda node: text_of(node) or attribute(node, code).replace(unknown, "")


def _citation(node: Node) -> str:
    return text_of(node) or attribute(node, TITLE) or attribute(node, HREF)


def _list(node: Node) -> str:
    return "\n".join(_list_lines(node, ""))


def _list_lines(node: Node, indent: str) -> Iterator[str]:
    for entry in node:
        if entry.tag == "level":
            yield from _list_lines(entry, indent + "  " if node.tag == "level" else indent)
        elif text := text_of(entry):
            yield f"{indent}– {text}"


def _chronicle_line(item: Node) -> str:
    when = ", ".join(span.label for span in read_spans(item))
    where = _joined(", ", map(text_of, item.iterchildren("placeEntry")))
    what = _joined("; ", map(text_of, item.iterchildren("event")))
    return _joined(": ", [_joined(", ", [when, where]), what])


_TERMS: dict[str, Callable[[Node], str]] = {
    **dict.fromkeys(["term", "placeEntry", "addressLine", "sourceEntry", "abbreviation"], text_of),
    "address": prose,
    "language": _coded("languageCode", UNKNOWN_LANGUAGE),
    "script": _coded("scriptCode", UNKNOWN_SCRIPT),
}
_BLOCKS: dict[str, Callable[[Node], str]] = {
    "abstract": text_of,
    "p": text_of,
    "citation": _citation,
    "list": _list,
    "outline": _list,
    "chronList": lambda node: _joined("\n", map(_chronicle_line, node)),
    "descriptiveNote": prose,
}
