"""What the words of a search ask for. The query language and the rows of the field search both make these."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum


class Shape(Enum):
    """Each with the way in which the query language writes it."""

    WORDS = "{}"
    PHRASE = '"{}"'
    BEGINS = "{}*"
    ENDS = "*{}"
    CONTAINS = "*{}*"


@dataclass(frozen=True, slots=True)
class Text:
    """All its words must occur. A wildcard belongs to the word beside it."""

    text: str
    shape: Shape = Shape.WORDS


@dataclass(frozen=True, slots=True)
class Field:
    key: str
    """That of an element in `formats.isad`, or `DESCRIPTOR`. The rest describes the link to one."""
    thesaurus_id: int | None = None
    function_id: int | None = None
    narrower: bool = False


DESCRIPTOR = "descriptor"


@dataclass(frozen=True, slots=True)
class In:
    field: Field
    part: "Expression"
    name: str = ""
    """Of the field, as it was typed."""


@dataclass(frozen=True, slots=True)
class Not:
    part: "Expression"


@dataclass(frozen=True, slots=True)
class And:
    parts: tuple["Expression", ...] = ()


@dataclass(frozen=True, slots=True)
class Or:
    parts: tuple["Expression", ...]


Expression = Text | In | Not | And | Or


def wanted(expression: Expression, field: Field | None = None) -> Iterator[tuple[Field | None, Text]]:
    """The texts that a hit may have, each with its field. Those that are excluded are left out."""
    match expression:
        case Text():
            yield field, expression
        case In(inner_field, part):
            yield from wanted(part, inner_field)
        case And(parts) | Or(parts):
            for part in parts:
                yield from wanted(part, field)


def written(expression: Expression, nested: bool = False) -> str:
    """In the query language."""
    match expression:
        case Text(text, shape):
            return shape.value.format(text)
        case In(_, part, name):
            return f"{name}:{written(part, True)}"
        case Not(part):
            return f"NOT {written(part, True)}"
    text = (" OR " if isinstance(expression, Or) else " ").join(written(p, True) for p in expression.parts)
    return f"({text})" if nested else text
