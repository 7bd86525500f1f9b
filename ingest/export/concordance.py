"""The concordance of all thesauri, with which an archive can move its terms to another system."""

from collections.abc import Iterator
from pathlib import Path

from django.db.models import Q

from descriptors.namesakes import distinguished
from formats.tables import concordance
from holdings.bulk import batches
from ingest.export.authorities import record_id
from ingest.export.files import whole_file
from ingest.export.terms import term_records


def export_concordance(folder: Path, include_hidden: bool) -> Iterator[Path]:
    path = folder / "concordance.csv"
    with whole_file(path) as out:
        concordance.write(out, _entries(include_hidden))
    yield path


def _entries(include_hidden: bool) -> Iterator[concordance.Entry]:
    for batch in batches(term_records(Q(), include_hidden, record_id)):
        placed = distinguished([descriptor for descriptor, _ in batch], public=not include_hidden)
        for (descriptor, record), place in zip(batch, placed, strict=True):
            yield concordance.Entry(descriptor.thesaurus.key, record_id(descriptor), place.id_name, record)
