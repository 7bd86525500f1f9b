"""The concordance of preferred, rejected and related terms with their ids, as a CSV file."""

import csv
import io
from collections.abc import Iterable, Iterator
from typing import BinaryIO, NamedTuple

from formats.records import DescriptorRecord, NameForm
from formats.tables.sheets import cleaned, escaped

_NAME_FORMS = {
    NameForm.PREFERRED: "preferred",
    NameForm.PARALLEL: "parallel",
    NameForm.STANDARDISED: "standardised",
    NameForm.VARIANT: "rejected",
}
_COLUMNS = "thesaurus id source_id id_name preferred_term relationship term term_id language"


class Entry(NamedTuple):
    thesaurus: str
    id: str
    id_name: str
    record: DescriptorRecord


def write(out: BinaryIO, entries: Iterable[Entry]) -> None:
    """A row for each name, reference and relation of each descriptor."""
    # Without the byte-order mark, Excel takes the file for Windows-1252.
    text = io.TextIOWrapper(out, "utf-8-sig", newline="")
    writer = csv.writer(text)
    writer.writerow(_COLUMNS.split())
    for entry in entries:
        first = (entry.thesaurus, entry.id, entry.record.source_id, entry.id_name, entry.record.names[0].text)
        writer.writerows([escaped(cleaned(cell)) for cell in (*first, *term)] for term in _terms(entry))
    text.detach()


def _terms(entry: Entry) -> Iterator[tuple[str, str, str, str]]:
    for name in entry.record.names:
        yield _NAME_FORMS[name.form], name.text, entry.id, name.language
    for reference in entry.record.references:
        yield reference.kind.value, reference.target.name, reference.target.identifier, ""
    for relation in entry.record.relations:
        yield relation.role, relation.target.name, relation.target.identifier, ""
