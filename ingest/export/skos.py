"""Thesauri as SKOS in Turtle."""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from django.db.models import Exists, OuterRef, Q

from descriptors.models import Descriptor, Thesaurus
from formats import skos
from formats.records import DescriptorRecord, IdentifierRecord
from formats.roles import LANGUAGES
from ingest.export.authorities import exported
from ingest.export.files import default_origin, whole_file
from ingest.export.terms import term_records


def export_skos(folder: Path, include_hidden: bool) -> Iterator[Path]:
    """A file for each thesaurus that has descriptors."""
    origin = default_origin()
    for thesaurus in Thesaurus.objects.filter(
        Exists(exported(include_hidden).filter(thesaurus=OuterRef("id")))
    ):
        path = folder / f"{thesaurus.key}.ttl"
        with whole_file(path) as out:
            skos.write(
                out, _scheme(thesaurus, origin), _concepts(Q(thesaurus=thesaurus), include_hidden, origin)
            )
        yield path


def descriptor_as_skos(descriptor: Descriptor, origin: str) -> bytes | None:
    """None unless it is a public record. `origin` is the scheme and host of the portal."""
    concepts = list(_concepts(Q(id=descriptor.id), False, origin))
    if not concepts:
        return None
    concepts[0].kept = []  # Its page does not show that either.
    # Whoever asked at this address must find it in the reply.
    concepts[0].identifiers.append(IdentifierRecord(_address(descriptor, origin)))
    out = BytesIO()
    skos.write(out, _scheme(descriptor.thesaurus, origin), concepts)
    return out.getvalue()


def _scheme(thesaurus: Thesaurus, origin: str) -> skos.Scheme:
    labels = {language: label for language in LANGUAGES if (label := getattr(thesaurus, f"label_{language}"))}
    return skos.Scheme(f"{origin}/thesauri/{thesaurus.key}/", labels)


def _address(descriptor: Descriptor, origin: str) -> str:
    return f"{origin}/descriptors/{descriptor.id}/"


def _concepts(wanted: Q, include_hidden: bool, origin: str) -> Iterator[DescriptorRecord]:
    def uri(descriptor: Descriptor) -> str:
        """A concept keeps the URI that it came with."""
        return descriptor.source_id if skos.is_uri(descriptor.source_id) else _address(descriptor, origin)

    for descriptor, record in term_records(wanted, include_hidden, uri):
        if record.source_id and not skos.is_uri(record.source_id):
            record.identifiers.insert(0, IdentifierRecord(record.source_id, record.agency))
        record.source_id = uri(descriptor)
        yield record
