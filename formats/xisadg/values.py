"""The value that one xIsadg element holds."""

import re
from collections.abc import Callable
from copy import deepcopy

from formats.problems import Warn
from formats.records import Value
from formats.text import composed, one_line
from formats.valuelists import code_word, is_true
from formats.xisadg.elements import Tag
from formats.xisadg.embedded import embedded_text
from formats.xisadg.markup import escaped
from formats.xisadg.spans import DATE_NAMES, read_spans, spans_of_text
from formats.xmlfile import Node, local_name, markup

_SCOPE_BLOCK = re.compile(r'\s*\[scope:block(?:\s+key="([^"]*)")?\s*\](.*?)\[/scope:block\]\s*', re.DOTALL)
_INLINE = frozenset({"a", "b", "em", "emph", "i", "span", "strong", "sub", "sup", "u"})
# These say where a value came from. With no value they say nothing.
_ABOUT_THE_VALUE = frozenset({"origin", "archivalOrigin", "obligation", "type"})


def read_value(node: Node, tag: Tag, warn: Warn) -> Value | None:
    """None for an element that says nothing."""
    value = Value()
    for name, text in node.items():
        if tag.fixed.get(name) != text:
            value.attributes[name] = code_word(name, text) if name == "contentQualifier" else text
    _READERS.get(tag.name, _text)(node, value, warn)
    if "[scope:block" in value.text and not value.xml:
        value.text = _SCOPE_BLOCK.sub(_labelled_paragraph, value.text).replace("\n\n\n\n", "\n\n").strip()
    return value if _says_something(value) else None


def _says_something(value: Value) -> bool:
    return bool(value.text or value.dates or value.parts or not _ABOUT_THE_VALUE.issuperset(value.attributes))


def _labelled_paragraph(block: re.Match[str]) -> str:
    return "\n\n" + ": ".join(filter(None, [block[1], block[2].strip()])) + "\n\n"


def own_text(node: Node) -> str:
    """The text that stands directly in an element, around its children."""
    if not len(node):
        return composed(node.text or "")
    pieces = [node.text, *[child.tail for child in node]]
    return "\n".join([composed(piece) for piece in pieces if piece and not piece.isspace()])


def _text(node: Node, value: Value, warn: Warn) -> None:
    if len(node):
        value.text = "\n".join(filter(None, map(composed, _lines(node).split("\n"))))
    else:
        value.text = composed(node.text or "")


def _lines(node: Node) -> str:
    """Text with markup that the schema forbids, such as HTML's paragraphs. Words must not run together."""
    text = node.text or ""
    for child in node:
        gap = "" if local_name(child).lower() in _INLINE else "\n"
        text += f"{gap}{_lines(child)}{gap}{child.tail or ''}"
    return text


def _dates(node: Node, value: Value, warn: Warn) -> None:
    value.dates = read_spans(list(node), warn)
    if text := one_line(own_text(node)):
        value.dates += spans_of_text(text, node.sourceline, warn)
    circa = is_true(value.attributes.pop("circa", ""))
    for span in value.dates:
        span.attributes.update(value.attributes)
        if circa:
            span.start_circa = span.end_circa = True


def _extent(node: Node, value: Value, warn: Warn) -> None:
    value.text = one_line(" ".join(node.itertext()))
    for child in node:
        value.attributes.update(child.items())


def _mutations(node: Node, value: Value, warn: Warn) -> None:
    value.text = own_text(node)
    for child in node:
        if text := one_line("".join(child.itertext())):
            value.parts.append(Value(text, dict(child.items())))


def _mixed(node: Node, value: Value, warn: Warn) -> None:
    """Text, dates and properties. An element that is neither becomes a property, with its name as key."""
    if not len(node):
        value.text = composed(node.text or "")
        return
    value.text = own_text(node)
    date_nodes = []
    for child in node:
        name = local_name(child)
        if name in DATE_NAMES:
            date_nodes.append(child)
            continue
        part = Value(attributes={key: composed(text) for key, text in child.items()})
        _mixed(child, part, warn)
        if not part.text:
            part.text = part.attributes.pop("value", "")
        if name != "property":
            part.attributes.setdefault("key", name)
        if _says_something(part):
            value.parts.append(part)
    if date_nodes:
        value.dates = read_spans(date_nodes, warn)


def _arrangement(node: Node, value: Value, warn: Warn) -> None:
    """One property without a key is how 3.0 writes the plain text of earlier versions."""
    _mixed(node, value, warn)
    if len(value.parts) == 1 and not (value.text or value.dates or "origin" in value.attributes):
        part = value.parts[0]
        if not part.parts and part.attributes.keys() <= {"origin"}:
            value.text, value.dates, value.parts = part.text, part.dates, []
            value.attributes.update(part.attributes)


def _locator(node: Node, value: Value, warn: Warn) -> None:
    _text(node, value, warn)
    value.text = value.text or value.attributes.get("uri", "").strip()


def _embedded(node: Node, value: Value, warn: Warn) -> None:
    value.text = embedded_text(node)
    if len(node):
        # A copy declares only the namespaces that it uses, and so does not depend on the file around it.
        children = "".join(markup(deepcopy(child)) + _words(child.tail) for child in node)
        value.xml = composed(f"<xmlData>{_words(node.text)}{children}</xmlData>")


def _words(text: str | None) -> str:
    return escaped((text or "").strip())


_READERS: dict[str, Callable[[Node, Value, Warn], None]] = {
    "dates": _dates,
    "extent": _extent,
    "adminBioHistory": _mixed,
    "arrangement": _arrangement,
    "descriptionDates": _mutations,
    "primaryDataLocator": _locator,
    "mdWrap": _mixed,
    "xmlData": _embedded,
}
