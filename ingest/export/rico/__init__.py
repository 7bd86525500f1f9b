"""The archive as a graph in the terms of RiC-O: whole, or around one public record."""

from collections.abc import Iterable, Iterator
from io import BytesIO
from itertools import chain
from pathlib import Path

from descriptors.models import Descriptor
from formats import rico
from formats.rico.graph import Node
from holdings.models import Unit
from ingest.export.files import default_origin, whole_file
from ingest.export.rico import descriptors, units
from ingest.export.rico.scope import Scope


def export_rico(folder: Path, include_hidden: bool) -> Iterator[Path]:
    scope = Scope(default_origin(), include_hidden)
    turtle, json_ld = folder / "archive.ttl", folder / "archive.jsonld"
    nodes = chain([scope.archive()], descriptors.all_nodes(scope), units.all_nodes(scope))
    with whole_file(turtle) as turtle_out, whole_file(json_ld) as json_ld_out:
        rico.write({rico.TURTLE: turtle_out, rico.JSON_LD: json_ld_out}, nodes)
    yield from (turtle, json_ld)


def unit_as_rico(unit: Unit, origin: str, syntax: rico.Syntax) -> bytes:
    """`origin` is the scheme and host that the IRIs begin with."""
    scope = Scope(origin)
    return _written(chain(units.nodes_around(scope, unit), [scope.archive()]), syntax)


def descriptor_as_rico(descriptor: Descriptor, origin: str, syntax: rico.Syntax) -> bytes:
    return _written(descriptors.nodes_around(Scope(origin), descriptor), syntax)


def _written(nodes: Iterable[Node], syntax: rico.Syntax) -> bytes:
    out = BytesIO()
    rico.write({syntax: out}, nodes)
    return out.getvalue()
