"""The formats in which a record can be had. Of those that share a media type, the first is the usual one."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.urls import reverse

from descriptors.models import Descriptor
from formats import eac, rico
from formats.rico.graph import PREFIXES
from holdings.models import Unit
from ingest.export import single
from ingest.export.marc import descriptors_as_marc
from ingest.export.rico import descriptor_as_rico, unit_as_rico
from ingest.export.skos import descriptor_as_skos
from portal.representations.negotiation import MediaType

Record = Unit | Descriptor

_XML, _TURTLE = "application/xml", "text/turtle"


@dataclass(frozen=True, slots=True)
class Format:
    file_name: str
    label: str
    media_type: MediaType
    write: Callable[[Any, str], bytes | None]
    """Takes the record and the portal's origin. None if the record was withdrawn this very moment."""
    is_for: Callable[[Any], bool] = lambda record: True
    aliases: tuple[str, ...] = ()
    """Other media types by which clients ask for it."""


@dataclass(frozen=True, slots=True)
class Offer:
    format: Format
    address: str


def _from_batch(files: Callable[[list[int]], dict[int, bytes]]) -> Callable[[Record, str], bytes | None]:
    return lambda record, origin: files([record.id]).get(record.id)


def _is_authority(descriptor: Descriptor) -> bool:
    return descriptor.is_authority


def _is_record(descriptor: Descriptor) -> bool:
    """Not a mere name that stands in for one."""
    return descriptor.controlled or descriptor.stand_in_key is None


def _rico(write: Callable[..., bytes]) -> list[Format]:
    return [
        Format(name, f"RiC-O ({label})", MediaType(media, PREFIXES["rico"]), partial(write, syntax=syntax))
        for name, label, media, syntax in [
            ("rico.ttl", "Turtle", _TURTLE, rico.TURTLE),
            ("rico.jsonld", "JSON-LD", "application/ld+json", rico.JSON_LD),
        ]
    ]


UNIT_FORMATS = [
    Format(
        "xisadg.xml",
        "xIsadg",
        MediaType(_XML, "ISADG"),
        _from_batch(single.units_as_xisadg),
        aliases=("text/xml",),
    ),
    Format(
        "ead.xml",
        "EAD 2002",
        MediaType(_XML, "urn:isbn:1-931666-22-9"),
        _from_batch(single.units_as_ead),
        aliases=("application/ead+xml",),
    ),
    *_rico(unit_as_rico),
]
DESCRIPTOR_FORMATS = [
    Format(
        "eac.xml",
        "EAC-CPF 2010",
        MediaType(_XML, "urn:isbn:1-931666-33-4"),
        _from_batch(single.descriptors_as_eac),
        _is_authority,
        ("application/eac-cpf+xml", "text/xml"),
    ),
    Format(
        "eac2.xml",
        "EAC-CPF 2.0",
        MediaType(_XML, "https://archivists.org/ns/eac/v2"),
        _from_batch(partial(single.descriptors_as_eac, write=eac.write_version_2)),
        _is_authority,
    ),
    Format(
        "marc.xml",
        "MARC 21",
        MediaType(_XML, "http://www.loc.gov/MARC21/slim"),
        _from_batch(descriptors_as_marc),
        _is_record,
        ("application/marcxml+xml", "text/xml"),
    ),
    *_rico(descriptor_as_rico),
    Format("skos.ttl", "SKOS", MediaType(_TURTLE, PREFIXES["skos"]), descriptor_as_skos, _is_record),
    Format(
        "concordance.csv",
        "CSV",
        MediaType("text/csv"),
        _from_batch(single.descriptors_as_concordance),
        _is_record,
    ),
]


def kind_of(record: Record) -> str:
    return "unit" if isinstance(record, Unit) else "descriptor"


def offers_of(record: Record) -> list[Offer]:
    return [
        Offer(each, reverse(f"{kind_of(record)}-{each.file_name}", args=[record.id]))
        for each in (UNIT_FORMATS if isinstance(record, Unit) else DESCRIPTOR_FORMATS)
        if each.is_for(record)
    ]
