"""Turtle and JSON-LD, a node at a time. rdflib writes only a graph that it holds whole."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import BinaryIO

from msgspec import json

from formats.rico.graph import PREFIXES, Iri, Literal, Node, prefixed


@dataclass(frozen=True, slots=True)
class Syntax:
    opening: str
    node: Callable[[Node], str]
    between: str
    closing: str


def write(outs: Mapping[Syntax, BinaryIO], nodes: Iterable[Node]) -> None:
    """The same graph to each file, in one pass."""
    for syntax, out in outs.items():
        out.write(syntax.opening.encode())
    shared, is_first = set[str](), True
    for node in nodes:
        if node.shared:
            if node.iri in shared:
                continue
            shared.add(node.iri)
        for syntax, out in outs.items():
            out.write((("" if is_first else syntax.between) + syntax.node(node)).encode())
        is_first = False
    for syntax, out in outs.items():
        out.write(syntax.closing.encode())


def _json(value: object) -> str:
    return json.encode(value).decode()


def _turtle_node(node: Node) -> str:
    lines = [f"a {prefixed(node.kind)}"] if node.kind else []
    lines += [
        f"{prefixed(name)} {', '.join(map(_turtle_value, values))}"
        for name, values in node.statements.items()
    ]
    return f"<{node.iri}> " + " ;\n    ".join(lines) + " ."


def _turtle_value(value: Iri | Literal) -> str:
    if isinstance(value, Iri):
        return f"<{value.text}>"
    quoted = _json(value.text)  # Each escape of JSON is one of Turtle's too.
    if value.language:
        return f"{quoted}@{value.language}"
    return f"{quoted}^^{value.datatype}" if value.datatype else quoted


def _json_node(node: Node) -> str:
    members: dict[str, object] = {"@id": node.iri}
    if node.kind:
        members["@type"] = prefixed(node.kind)
    for name, values in node.statements.items():
        members[prefixed(name)] = list(map(_json_value, values)) if values[1:] else _json_value(values[0])
    return _json(members)


def _json_value(value: Iri | Literal) -> object:
    if isinstance(value, Iri):
        return {"@id": value.text}
    if value.language:
        return {"@value": value.text, "@language": value.language}
    return {"@value": value.text, "@type": value.datatype} if value.datatype else value.text


TURTLE = Syntax(
    "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in PREFIXES.items()) + "\n",
    _turtle_node,
    "\n\n",
    "\n",
)
# The context is in the file, so that reading it needs no network.
JSON_LD = Syntax(f'{{"@context":{_json(PREFIXES)},"@graph":[\n', _json_node, ",\n", "\n]}\n")
