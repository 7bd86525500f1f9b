"""MARC 21 authority records as descriptor records."""

from collections.abc import Iterator
from typing import BinaryIO

from formats.dates import Span
from formats.marc import mapping
from formats.marc.coordinates import read_position
from formats.marc.dates import coded_span, read_existence
from formats.marc.envelopes import authority_records
from formats.marc.fields import OWN, Field, Marc
from formats.marc.headings import entity_type, is_heading, kind_of, relationship_codes, take_name
from formats.marc.identifiers import add_identifiers, read_identifiers, take_identifiers
from formats.marc.notes import read_notes
from formats.marc.ties import read_ties
from formats.problems import Unreadable, Warn
from formats.records import DescriptorRecord, Kept, Kind, NameForm, NameRecord, Value

_NO_HEADING = "the record has no heading: it needs a field such as 100, 110, 150 or 151"


def read(stream: BinaryIO, warn: Warn) -> Iterator[DescriptorRecord]:
    has_records, faulty_line = False, None
    for marc in authority_records(stream, warn):
        heading = next(filter(is_heading, marc.tagged("1")), None)
        if heading is None:
            faulty_line = faulty_line or marc.line
            warn(marc.line, f"skipped: {_NO_HEADING}")
        else:
            has_records = True
            yield _record(marc, heading, warn)
    if faulty_line and not has_records:
        raise Unreadable(_NO_HEADING, faulty_line)


def _record(marc: Marc, heading: Field, warn: Warn) -> DescriptorRecord:
    record = DescriptorRecord(entity_type(marc) or kind_of(heading), [], line=marc.line)
    if record.kind in (Kind.AGENT, Kind.ANY):  # Only a mention can leave it open.
        record.kind = mapping.HEADINGS[heading.tag[1:]]
    # In a work's heading, $d is the life of its author.
    read_existence(marc, "" if record.kind is Kind.SUBJECT else heading.first("d"), record, warn)
    read_identifiers(marc, record)
    _read_names(marc, heading, record)
    read_ties(marc, record)
    _read_control(marc, record)
    for flag in mapping.FLAGS:
        setattr(record, flag, "false" not in heading.own(flag))
    for field in marc.fields:
        read_notes(field, record)
        field.take(OWN)
    record.latitude, record.longitude = read_position(marc, warn) or (None, None)
    record.kept = [Kept(tag, text) for tag, text in marc.control.items() if text.strip()]
    record.kept += [kept for field in marc.fields for kept in _left_over(field)]
    return record


def _read_names(marc: Marc, heading: Field, record: DescriptorRecord) -> None:
    forms = [(heading, NameForm.PREFERRED)]
    for field in filter(is_heading, marc.tagged("7")):
        relators = [code for code in relationship_codes(field) if not code.startswith("w:")]
        # A 78X is the heading as a subdivision. An inexact match is another entity.
        if field.tag < "780" and mapping.EQUIVALENCES.issuperset(relators):
            add_identifiers(record, take_identifiers(field))
            field.take("4")
            forms.append((field, NameForm.PARALLEL))
    forms += [(field, NameForm.VARIANT) for field in marc.tagged("4") if is_heading(field)]
    # An 880 repeats the field that its $6 names, in another script.
    forms += [(field, NameForm.VARIANT) for field in marc.tagged("880") if field.first("6")[:1] in ("1", "4")]
    add_identifiers(record, take_identifiers(heading))
    names: dict[tuple[str, str], NameRecord] = {}
    for field, form in forms:
        if text := take_name(field):
            language = "".join(field.take("9L")[:1])
            names.setdefault((text, language), NameRecord(text, form, language))
    record.names = list(names.values())


def _read_control(marc: Marc, record: DescriptorRecord) -> None:
    record.linkable = marc.code("008", 9) not in mapping.MERE_REFERENCES
    if detail := mapping.DETAIL.get(marc.code("008", 33)):
        record.description["detail"] = [Value(detail)]
    if any(field.own("export") for field in marc.tagged("040")):
        marc.control.pop("005", "")  # The day of our export is not one on which the record changed.
    if day := coded_span(marc.control.get("005", "")[:8], "").start:
        record.description["maintenance"] = [Value(day, dates=[Span(start=day, end=day, single=True)])]
        del marc.control["005"]


def _left_over(field: Field) -> Iterator[Kept]:
    """A field of which nothing was read is kept in one piece, and of any other each subfield."""
    tag = field.first("6")[:3] if field.tag == "880" else field.tag
    internal = bool(mapping.NONPUBLIC_FIELDS.fullmatch(tag))
    if field.is_read or tag in mapping.NONPUBLIC_SUBFIELDS:
        for code, text in field.subfields:
            yield Kept(f"{field.tag}${code}", text, internal or code == mapping.NONPUBLIC_SUBFIELDS.get(tag))
    elif field.subfields:
        yield Kept(field.tag, str(field), internal)
