"""Descriptors as MARC 21 authority records."""

from collections.abc import Collection, Iterator
from pathlib import Path

from django.db.models import Q

from descriptors.models import Descriptor
from formats import marc
from ingest.export.authorities import stamp_of
from ingest.export.files import whole_file
from ingest.export.terms import term_records


def export_marc(folder: Path, include_hidden: bool) -> Iterator[Path]:
    path = folder / "authorities.marc.xml"
    records = term_records(Q(), include_hidden, _control_number)
    with whole_file(path) as out:
        marc.write_collection(out, ((record, stamp_of(descriptor)) for descriptor, record in records))
    yield path


def descriptors_as_marc(ids: Collection[int]) -> dict[int, bytes]:
    """A MARCXML file for each public record among these. A stand-in that nobody has controlled has none."""
    records = term_records(Q(id__in=ids), False, _control_number)
    return {descriptor.id: marc.write(record, stamp_of(descriptor)) for descriptor, record in records}


def _control_number(descriptor: Descriptor) -> str:
    stamp = stamp_of(descriptor)
    return f"({stamp.agency_code}){stamp.record_id}"
