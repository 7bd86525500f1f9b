"""Descriptor records as SKOS concepts in Turtle, one after the other.

Not through rdflib, whose serialiser needs the whole graph in memory.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import BinaryIO
from urllib.parse import quote

from formats import isaar
from formats.dates import Span, iso_days
from formats.datetext import read_date_text
from formats.languages import language_code
from formats.records import DescriptorRecord, NameForm, ReferenceKind, Value
from formats.skos import vocabulary
from formats.skos.concepts import ADDRESS, paragraphs
from formats.skos.graph import NAMESPACES, short
from formats.text import one_line
from formats.xmlfile import writable

_Statements = Iterator[tuple[str, str]]

_NOT_IN_IRI = re.compile(r'[\s\x00-\x1f<>"{}|^`\\\ud800-\udfff\ufffe\uffff]')
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*")
_LOCAL_NAME = re.compile(r"[A-Za-z]\w*", re.ASCII)
_KEPT_TEXT = re.compile(r'"(?:[^"\\\n\r]|\\["\\nrt])*"(?:@[A-Za-z]+(?:-[A-Za-z0-9]+)*|\^\^xsd:[A-Za-z]+)?')
_TAKEN = {*vocabulary.PROPERTIES, *vocabulary.FLAGS, vocabulary.INTERNAL_NOTE}


@dataclass(frozen=True, slots=True)
class Scheme:
    uri: str
    labels: dict[str, str]
    """By language."""


def is_uri(text: str) -> bool:
    return bool(ADDRESS.fullmatch(text))


def write(out: BinaryIO, scheme: Scheme, records: Iterable[DescriptorRecord]) -> None:
    """A record's `source_id` is its URI, and a reference's identifier that of its target.

    What is marked internal gets a property of our own: the caller removes what must not be seen.
    """
    out.write("".join(f"@prefix {prefix}: <{uri}> .\n" for prefix, uri in NAMESPACES.items()).encode())
    labels = [("skos:prefLabel", _text(_line(text), language)) for language, text in scheme.labels.items()]
    out.write(_resource(scheme.uri, [("a", "skos:ConceptScheme"), *labels]))
    for record in records:
        statements = [
            ("a", "skos:Concept"),
            ("a", _first(vocabulary.KINDS, record.kind)),
            ("skos:inScheme", _iri(scheme.uri)),
            *_names(record),
            *_references(record, scheme),
            # By property alone: within one, the order is the archivist's.
            *sorted([*_facts(record), *_description(record), *_kept(record)], key=lambda said: said[0]),
        ]
        out.write(_resource(record.source_id, statements))


def _resource(uri: str, statements: list[tuple[str, str]]) -> bytes:
    lines = " ;\n".join(f"    {predicate} {value}" for predicate, value in dict.fromkeys(statements))
    return f"\n{_iri(uri)}\n{lines} .\n".encode()


def _first(table: Mapping[str, str], meaning: str) -> str:
    return next((name for name, meant in table.items() if meant == meaning), "")


def _iri(uri: str) -> str:
    return f"<{_NOT_IN_IRI.sub(lambda found: quote(found[0], errors='replace'), uri)}>"


def _line(text: str) -> str:
    return one_line(writable(text))


def _tag(language: str) -> str:
    tag = language if "-" in language else language_code(language)
    return tag if _LANGUAGE_TAG.fullmatch(tag) else ""


def _text(text: str, language: str = "") -> str:
    return json.dumps(text, ensure_ascii=False) + (f"@{tag}" if (tag := _tag(language)) else "")


def _names(record: DescriptorRecord) -> _Statements:
    """SKOS allows one preferred label in each language, and does not say which of them is the heading."""
    preferred: dict[str, str] = {}
    others: dict[str, str] = {}
    for name in record.names:
        if text := _line(name.text):
            label = _text(text, _tag(name.language).lower())
            if not preferred or name.form is NameForm.PARALLEL:
                preferred.setdefault(_tag(name.language).lower(), label)
            others[label] = _first(vocabulary.LABELS, NameForm.VARIANT)
    for label in [label for _, label in sorted(preferred.items())] or [_text("?")]:
        others.pop(label, "")
        yield _first(vocabulary.LABELS, NameForm.PREFERRED), label
    yield from ((predicate, label) for label, predicate in others.items())


def _references(record: DescriptorRecord, scheme: Scheme) -> _Statements:
    said = set()
    for reference in record.references:
        target, predicate = reference.target, _first(vocabulary.REFERENCES, reference.kind)
        if not is_uri(target.identifier):
            if name := _line(target.name) or _line(target.identifier):
                said.add((predicate, f"[ rdfs:label {_text(name)} ]"))
        elif _iri(target.identifier) != _iri(record.source_id):
            said.add((predicate, _iri(target.identifier)))
    if _first(vocabulary.REFERENCES, ReferenceKind.BROADER) not in dict(said):
        yield "skos:topConceptOf", _iri(scheme.uri)
    yield from sorted(said)


def _facts(record: DescriptorRecord) -> _Statements:
    for identifier in record.identifiers:
        value, scheme = _line(identifier.value), _line(identifier.scheme)
        if is_uri(value):
            yield from [("skos:exactMatch", _iri(value))] * (_iri(value) != _iri(record.source_id))
        elif value:
            is_list = is_uri(scheme) and not short(scheme).startswith("xsd:")
            yield (
                "skos:notation",
                f"{_text(value)}^^{_iri(scheme if is_list else vocabulary.CODE_LIST + quote(scheme))}",
            )
    spans = [span for span in record.dates if not span.internal]
    for end, span in [("start", spans[0]), ("end", spans[-1])] if spans else []:
        if iso_days(point := getattr(span, end)):
            circa = getattr(span, f"{end}_circa")
            words = Span("", point, point, circa, circa).label if circa or len(point) == 2 else point
            if words == point or [getattr(read, end) for read in read_date_text(words)] == [point]:
                yield _first(vocabulary.DATES, end), _text(words)
    north, east = record.latitude, record.longitude
    if north is not None and east is not None and abs(north) <= 90 and abs(east) <= 180:
        yield _first(vocabulary.COORDINATES, "latitude"), _text(repr(north))
        yield _first(vocabulary.COORDINATES, "longitude"), _text(repr(east))
    for predicate, (flag, words_for_it) in vocabulary.FLAGS.items():
        if not getattr(record, flag):
            yield predicate, words_for_it[0]


def _description(record: DescriptorRecord) -> _Statements:
    for key, values in sorted(record.description.items()):
        for value in values:
            yield from _value(key, value)


def _value(key: str, value: Value) -> _Statements:
    """With the property that it came with, else its element's, else as a note that names the element."""
    text, uri = paragraphs(writable(value.text)), value.attributes.get("uri", "")
    given = value.attributes.get("property", "")
    if not text:
        return
    label = f"{isaar.ELEMENTS[key].label}: " if key in isaar.ELEMENTS and key != "other_description" else ""
    if value.internal:
        yield vocabulary.INTERNAL_NOTE, _text(label + text)
        return
    is_given = given in vocabulary.ELEMENTS and key in (vocabulary.ELEMENTS[given], "other_description")
    predicate = given if is_given else _first(vocabulary.ELEMENTS, key)
    if not predicate:
        predicate, text = _first(vocabulary.ELEMENTS, "other_description"), label + text
    if key == "external_links":
        uri = uri if is_uri(uri) else text
        # The identifier that two concepts had is a link, and goes back as it came.
        predicate = given if given == "skos:exactMatch" and is_uri(uri) else predicate
    if not is_uri(uri) or (key != "external_links" and text != uri):
        yield predicate, _text(text, value.attributes.get("lang", ""))
    if is_uri(uri):
        yield predicate, _iri(uri)


def _kept(record: DescriptorRecord) -> _Statements:
    """The texts under properties that mean nothing here. A URI might tell of a hidden concept."""
    for kept in record.kept:
        if not kept.internal and kept.path not in _TAKEN and _KEPT_TEXT.fullmatch(kept.text):
            prefix, _, name = kept.path.partition(":")
            if prefix in NAMESPACES and _LOCAL_NAME.fullmatch(name):
                yield kept.path, writable(kept.text)
            elif is_uri(kept.path) and short(kept.path) == kept.path:
                yield _iri(kept.path), writable(kept.text)
