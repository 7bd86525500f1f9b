"""Where a concept lies, in WGS84."""

import re

from formats.problems import Warn
from formats.skos.graph import Graph, Statement, Text
from formats.skos.vocabulary import COORDINATES, LOCATED_BY

_NUMBER = re.compile(r"[+-]?[0-9]*[.,]?[0-9]+(?:[eE][+-]?[0-9]+)?")
_POINT = re.compile(
    r"(?:<([^>]*)>\s*)?POINT\s*Z?\s*\(\s*(\S+)\s+([^\s)]+)(?:\s+[^\s)]+)?\s*\)", re.IGNORECASE
)
# By the end of the reference system's URI: does the latitude come first?
_LATITUDE_FIRST = {"": False, "CRS84": False, "4326": True}


def position_statements(graph: Graph, subject: str, depth: int = 2) -> list[Statement]:
    """The concept's own statements of its position, or else those of its geometry."""
    found = [
        said
        for said in graph.about(subject)
        if said.predicate in COORDINATES and isinstance(said.value, Text) and said.value.text.strip()
    ]
    for node in graph.nodes(subject, *LOCATED_BY) if depth else []:
        found = found or position_statements(graph, node, depth - 1)
    return found


def read_position(statements: list[Statement], warn: Warn) -> tuple[float, float, list[Statement]] | None:
    """Latitude, longitude and the statements that gave them. Of several positions the first counts."""
    first: dict[str, Statement] = {}
    for said in statements:
        first.setdefault(COORDINATES[said.predicate], said)
    texts = {role: said.value.text.strip() for role, said in first.items() if isinstance(said.value, Text)}
    if not texts:
        return None
    for roles, read in [(("latitude", "longitude"), _degrees), (("pair",), _pair), (("wkt",), _point)]:
        if all(role in texts for role in roles) and (position := read([texts[role] for role in roles])):
            return *position, [first[role] for role in roles]
    given = ", ".join(f'{first[role].predicate} "{text[:60]}"' for role, text in texts.items())
    warn(statements[0].line, f"not a point with latitude and longitude in WGS84 degrees: {given}")
    return None


def _degrees(texts: list[str]) -> tuple[float, float] | None:
    if len(texts) != 2 or not all(_NUMBER.fullmatch(text) for text in texts):
        return None
    latitude, longitude = (float(text.replace(",", ".")) for text in texts)
    return (latitude, longitude) if abs(latitude) <= 90 and abs(longitude) <= 180 else None


def _pair(texts: list[str]) -> tuple[float, float] | None:
    return _degrees(re.split(r"[\s,;]+", texts[0]))


def _point(texts: list[str]) -> tuple[float, float] | None:
    match = _POINT.fullmatch(texts[0])
    system = re.split("[/:]", match[1] or "")[-1] if match else None
    if not match or system not in _LATITUDE_FIRST:
        return None
    return _degrees([match[2], match[3]] if _LATITUDE_FIRST[system] else [match[3], match[2]])
