"""The values of the elements that hold others: dates, processes and further data."""

from lxml import etree

from formats.dates import Span
from formats.ech0160.crosswalk import PERIODS, PROCESS_KEYS
from formats.ech0160.keeping import kept_attributes, kept_element, kept_text
from formats.ech0160.stream import name_of, text_of
from formats.problems import Warn
from formats.records import Kept, Value
from formats.text import one_line
from formats.xisadg.spans import read_spans, spans_of_text
from formats.xisadg.values import own_text
from formats.xmlfile import Node

_ENDS = {"von": "fromDate", "bis": "toDate"}
ORDER = ("reihung", "order")


def spans_of(node: Node, kept: list[Kept], warn: Warn) -> list[Span]:
    """A period or a point in time. Both are xIsadg's dates under other names."""
    name = name_of(node)
    if not len(node):
        return spans_of_text(one_line(text), node.sourceline, warn) if (text := text_of(node)) else []

    def warn_here(line: int | None, cause: str) -> None:
        warn(node.sourceline, cause)

    if name not in PERIODS:
        return read_spans([_point(node, "pointofTime", kept, warn)], warn_here)
    kept += kept_text(node, name)
    points = []
    for child in node:
        if end := _ENDS.get(name_of(child)):
            points.append(_point(child, end, kept, warn))
        else:
            kept += kept_element(child, name, warn)
    return read_spans(points, warn_here)


def _point(node: Node, tag: str, kept: list[Kept], warn: Warn) -> Node:
    point = etree.Element(tag)
    point.text = own_text(node)
    for child in node:
        name = name_of(child)
        if name == "ca":
            point.set("circa", text_of(child))
        elif name == "datum" and not point.text:
            point.text = text_of(child)
        else:
            kept += kept_element(child, name_of(node), warn)
    if point.text.lower() == "keine angabe":
        point.text = "unknown"
    return point


def features_of(node: Node, origin: str, kept: list[Kept], warn: Warn) -> list[Value]:
    """Of `zusatzDaten`."""
    kept += kept_text(node, "zusatzDaten")
    features = []
    for child in node:
        if name_of(child) == "merkmal":
            attributes = {"origin": f"{origin}/merkmal"} if origin else {}
            features.append(Value(text_of(child), attributes | {"key": one_line(child.get("name", ""))}))
        else:
            kept += kept_element(child, "zusatzDaten", warn)
    return features


def process_of(node: Node, origin: str, kept: list[Kept], warn: Warn) -> list[Value]:
    """A `vorgang` is a text up to schema 4.0. Later it may have parts instead, or as well."""
    text, parts = own_text(node), _steps(node, kept, warn)
    return [
        *([Value(text, {"origin": origin, "key": "simpleVorgang"})] if text else []),
        *([Value(attributes={"origin": origin, "key": "Vorgang"}, parts=parts)] if parts else []),
    ]


def _steps(node: Node, kept: list[Kept], warn: Warn) -> list[Value]:
    parts = [Value(text, {"key": "Reihung"}) for name in ORDER if (text := one_line(node.get(name, "")))]
    for child in node:
        name = name_of(child)
        if name == "zusatzDaten":
            parts += features_of(child, "", kept, warn)
        elif name == "aktivitaet":
            kept += kept_attributes(child, name, ORDER)
            parts.append(Value(own_text(child), {"key": "Aktivitaet"}, parts=_steps(child, kept, warn)))
        elif name not in PROCESS_KEYS:
            kept += kept_element(child, name_of(node), warn)
        elif text := text_of(child):
            parts.append(Value(text, {"key": PROCESS_KEYS[name]}))
    return parts
