"""An OpenAPI schema, arranged for a page."""

from dataclasses import dataclass
from typing import Any

Schema = dict[str, Any]
Words = list[tuple[str, bool]]
"""A type in words. Those that name a shape are marked, for a link."""


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    type: Words
    required: bool
    description: str


@dataclass(frozen=True, slots=True)
class Operation:
    id: str
    tag: str
    method: str
    path: str
    summary: str
    parameters: list[Row]
    body: list[tuple[str, Words]]
    status: str
    reply: Words
    other_statuses: list[tuple[str, str]]


def operations(schema: Schema) -> list[Operation]:
    return [_operation(p, m, told) for p, methods in schema["paths"].items() for m, told in methods.items()]


def shapes(schema: Schema) -> list[tuple[str, list[Row], Words]]:
    """Each has fields, or else is a choice of values."""
    return [
        (name, _fields(shape), [] if "properties" in shape else _words(shape))
        for name, shape in schema["components"]["schemas"].items()
    ]


def _operation(path: str, method: str, told: Schema) -> Operation:
    (status, done), *others = told["responses"].items()
    parameters = [
        Row(p["name"], _words(p["schema"]), p.get("required", False), p.get("description", ""))
        for p in told.get("parameters", [])
        if p["in"] != "path"
    ]
    bodies = told.get("requestBody", {}).get("content", {})
    return Operation(
        told["operationId"],
        told["tags"][0],
        method.upper(),
        path,
        told["summary"],
        parameters,
        [(media_type, _words(body["schema"])) for media_type, body in bodies.items()],
        status,
        [word for body in done.get("content", {}).values() for word in _words(body["schema"])],
        [(code, response["description"]) for code, response in others],
    )


def _fields(shape: Schema) -> list[Row]:
    return [
        Row(name, _words(field), name in shape.get("required", ()), field.get("description", ""))
        for name, field in shape.get("properties", {}).items()
    ]


def _words(schema: Schema) -> Words:
    if "$ref" in schema:
        return [(schema["$ref"].rpartition("/")[2], True)]
    if "anyOf" in schema:
        return [word for one in schema["anyOf"] for word in [("or", False), *_words(one)]][1:]
    if "enum" in schema:
        return [(" | ".join(map(str, schema["enum"])), False)]
    if "items" in schema:
        return [("list of", False), *_words(schema["items"])]
    if schema.get("additionalProperties"):
        return [("for each key,", False), *_words(schema["additionalProperties"])]
    if "properties" in schema:
        return [(f"with the field {', '.join(schema['properties'])}", False)]
    return [(schema.get("format") or schema.get("type", "anything"), False)]
