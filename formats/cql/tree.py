"""A parsed query. Names are in lower case, since CQL ignores theirs."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Name:
    """Of an index, a relation or a modifier."""

    name: str
    prefix: str = ""
    context_set: str = ""
    """The identifier that the query itself assigns to the prefix."""

    def __str__(self) -> str:
        return f"{self.prefix}.{self.name}" if self.prefix else self.name


@dataclass(frozen=True, slots=True)
class Modifier:
    name: Name
    comparison: str = ""
    value: str = ""


@dataclass(frozen=True, slots=True)
class Search:
    term: str
    """Without its quotes, but with its backslashes. `formats.cql.masks` reads those."""
    index: Name = Name("serverchoice")
    relation: Name = Name("=")
    modifiers: tuple[Modifier, ...] = ()


@dataclass(frozen=True, slots=True)
class Boolean:
    operator: str
    left: "Node"
    right: "Node"
    modifiers: tuple[Modifier, ...] = ()


Node = Search | Boolean


@dataclass(frozen=True, slots=True)
class SortKey:
    index: Name
    modifiers: tuple[Modifier, ...] = ()


@dataclass(frozen=True, slots=True)
class Query:
    root: Node
    sort: tuple[SortKey, ...] = ()
