"""Finding where a document breaks the grammar, and mending what can be mended."""

from collections.abc import Iterator

from formats.audience import is_internal
from formats.eac.datatypes import WORDS, allows, expected
from formats.eac.grammar import RULES, Rule, arrange, rule_of, sequence_fault
from formats.eac.tree import (
    HREF,
    ID,
    detach,
    element,
    leaves,
    parsed,
    path_of,
    prefixed,
    qualified,
    tag,
)
from formats.eac.withholding import withhold_wrapped
from formats.records import Kept
from formats.text import one_line, word_key
from formats.xmlfile import Node, local_name

__all__ = ["Fault", "faults", "is_internal", "mend", "valid_fragment", "withhold_wrapped"]

Fault = tuple[int | None, str]

# What a file means by an attribute that the standard does not have.
_MEANT = {
    "type": "localType",
    "accuracy": "accuarcy",
    "lang": qualified("xml:lang"),
    **{name: qualified(f"xlink:{name}") for name in ["href", "role", "arcrole", "title"]},
}
# These say something even when they are malformed, so they stay for the reader.
_READ_ANYWAY = {HREF, "standardDate", "standardDateTime", "notBefore", "notAfter"}
# Text that stands bare in an element goes into the first of these that the element may have.
_TEXT_HOLDERS = ["p", "part", "term", "relationEntry", "sourceEntry", "placeEntry", "citation", "date"]


def faults(node: Node) -> list[Fault]:
    """Line and cause of all that is invalid in an element. Indentation is removed on the way."""
    found: list[Fault] = []
    _check(node, RULES[tag(node)], found, set())
    return found


def valid_fragment(xml: str) -> Node | None:
    node = parsed(xml)
    return node if node is not None and node.tag in RULES and not faults(node) else None


def _check(node: Node, rule: Rule, found: list[Fault], ids: set[str]) -> None:
    name = tag(node)
    if rule.required or node.keys():
        found += [(node.sourceline, f"<{name}> {cause}") for cause in _attribute_faults(node, rule, ids)]
    if rule.text:
        if not _allows_text(rule.text, node.text or ""):
            cause = f"holds {_quoted(node.text)}, which is not {expected(rule.text)}"
            found.append((node.sourceline, f"<{name}> {cause}"))
        if not len(node):
            return
    elif _has_bare_text(node):
        found.append((node.sourceline, f"<{name}> may hold only elements, but has text of its own"))
    children = []
    for child in node:
        if child.tag in rule.ranks:
            children.append(child)
            _check(child, rule_of(tag(child), name), found, ids)
        else:
            found.append((child.sourceline, f"<{local_name(child)}> is not allowed in <{name}>"))
    if fault := sequence_fault(rule, tuple(map(tag, children))):
        position, cause = fault
        found.append(((node if position is None else children[position]).sourceline, f"<{name}> {cause}"))


def _allows_text(datatype: str, text: str) -> bool:
    return parsed(text) is not None if datatype == "xml" else allows(datatype, text)


def _has_bare_text(node: Node) -> bool:
    if node.text and not node.text.strip(" \t\r\n"):
        node.text = None
    bare = bool(node.text)
    for child in node:
        if (tail := child.tail) and tail.strip(" \t\r\n"):
            bare = True
        elif tail:
            child.tail = None
    return bare


def _attribute_faults(node: Node, rule: Rule, ids: set[str]) -> Iterator[str]:
    for name, value in node.items():
        datatype = rule.attributes.get(name)
        if datatype is None:
            yield f"may not have the attribute {prefixed(name)}"
        elif not allows(datatype, value):
            yield f"has {prefixed(name)}={_quoted(value)}, which is not {expected(datatype)}"
        elif name == ID:
            if value.strip() in ids:
                yield f"repeats the xml:id {_quoted(value)}"
            ids.add(value.strip())
    yield from (f"needs the attribute {name}" for name in rule.required if node.get(name) is None)


def _quoted(value: str | None) -> str:
    value = one_line(value or "")
    return f'"{value[:60]}…"' if len(value) > 60 else f'"{value}"'


def mend(node: Node, parent: str = "") -> Iterator[Kept]:
    """Make an element as valid as it can be without inventing anything. Yields what had to go."""
    rule = rule_of(tag(node), parent)
    yield from _mend_attributes(node, rule)
    for child in list(node):
        if child.tag in rule.ranks:
            yield from mend(child, tag(node))
            if not (len(child) or child.text or child.keys()) and faults(child):
                detach(child)
        else:
            yield from _give_up(child, inline=bool(rule.text))
    if rule.text in WORDS:
        node.text = _respelt(rule.text, node.text or "")
    elif not rule.text:
        yield from _mend_bare_text(node, rule)
        arrange(node, rule)


def _give_up(node: Node, inline: bool) -> Iterator[Kept]:
    """Remove an element. Where it marks up running text, its words stay in that text."""
    yield from (Kept(path, text) for path, text in leaves(node) if not inline or "/@" in path)
    if inline:
        is_block = len(node) or not node.text or local_name(node) in ("p", "item", "li", "part")
        words = f" {' '.join(node.itertext())} " if is_block else node.text
        node.tail = f"{words}{node.tail or ''}"
    detach(node)


def _mend_attributes(node: Node, rule: Rule) -> Iterator[Kept]:
    for name, value in node.items():
        meant = name if name in rule.attributes else _MEANT.get(name, name)
        datatype = rule.attributes.get(meant, "")
        mended = _respelt(datatype, value.strip())
        is_free = meant == name or node.get(meant) is None
        del node.attrib[name]
        if datatype and is_free and (meant in _READ_ANYWAY or allows(datatype, mended)):
            node.set(meant, mended)
        elif mended:
            yield Kept(f"{path_of(node)}/@{prefixed(name)}", one_line(value))


def _respelt(datatype: str, value: str) -> str:
    """The code word that differs from this value only in case or spacing, else the value."""
    words = {word_key(word).replace(" ", ""): word for word in WORDS.get(datatype, [])}
    return words.get(word_key(value).replace(" ", ""), value) if words else value


def _mend_bare_text(node: Node, rule: Rule) -> Iterator[Kept]:
    holder = next((name for name in _TEXT_HOLDERS if name in rule.ranks), None)
    pieces = [(0, node.text), *((position, child.tail) for position, child in enumerate(node, 1))]
    node.text = None
    for child in node:
        child.tail = None
    for position, text in reversed(pieces):
        if text and text.strip() and holder:
            node.insert(position, element(holder, text.strip()))
        elif text and text.strip():
            yield Kept(path_of(node), one_line(text))
