"""Small thesauri for the tests, and the records and warnings that they give."""

from io import BytesIO

from formats import skos
from formats.skos.graph import NAMESPACES

BASE = "https://example.org/t/"
_PREFIXES = " ".join(f"@prefix {prefix}: <{uri}> ." for prefix, uri in {**NAMESPACES, "": BASE}.items())
_XMLNS = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NAMESPACES.items())


def turtle(body):
    """The body begins on the file's first line."""
    return f"{_PREFIXES} {body}".encode()


def rdf_xml(body):
    return f'<rdf:RDF {_XMLNS} xml:base="{BASE}">{body}</rdf:RDF>'.encode()


def read(reader, data, **options):
    warnings = []
    records = list(reader(BytesIO(data), lambda line, cause: warnings.append((line, cause)), **options))
    return records, warnings


def concepts(body, **options):
    """Of Turtle that must give no warning."""
    records, warnings = read(skos.read_turtle, turtle(body), **options)
    assert warnings == []
    return records


def names(record):
    return [(name.text, name.form, name.language) for name in record.names]


def kept(record):
    return [(entry.path, entry.text) for entry in record.kept]
