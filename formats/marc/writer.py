"""Descriptor records as MARC 21 authority records in MARCXML."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import BinaryIO

from lxml import etree

from formats.marc import mapping
from formats.marc.coordinates import position_field
from formats.marc.dates import existence_field
from formats.marc.fields import Field, own, plain
from formats.marc.headings import heading
from formats.marc.identifiers import identifier_fields
from formats.marc.notes import note_field
from formats.marc.ties import tracings
from formats.records import Description, DescriptorRecord, NameForm
from formats.stamp import Stamp
from formats.text import word_key
from formats.xmlfile import Node

NAMESPACE = "http://www.loc.gov/MARC21/slim"
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_LEADER = "00000nz  a2200000n  4500"
_FIXED = re.compile(r"[!-~][ -~]{38}[!-~]")
# Field 008 after its date. A bar says that no attempt was made to code a position.
_UNCODED = "|||a||||||||" + " " * 10 + "|| |||" + " " * 4 + "||"
# What 040 takes of each element: codes, not sentences.
_CATALOGUING = {"institution": r"[\w:/-]{1,16}", "record_language": "[a-z]{3}", "rules": "[a-z0-9/-]{1,16}"}


def write(record: DescriptorRecord, stamp: Stamp) -> bytes:
    """One record as a file. What is marked internal goes to 667: the caller removes what must not be seen."""
    node = _element(record, stamp)
    node.set("xmlns", NAMESPACE)
    return _DECLARATION + _serialised(node)


def write_collection(out: BinaryIO, records: Iterable[tuple[DescriptorRecord, Stamp]]) -> None:
    out.write(_DECLARATION + f'<collection xmlns="{NAMESPACE}">\n'.encode())
    for record, stamp in records:
        out.write(_serialised(_element(record, stamp)))
    out.write(b"</collection>\n")


def _serialised(node: Node) -> bytes:
    return etree.tostring(node, encoding="unicode", pretty_print=True).encode()


def _element(record: DescriptorRecord, stamp: Stamp) -> Node:
    stamp = replace(
        stamp, record_id=plain(stamp.record_id), agency_code=re.sub(r"[()\s]", "-", plain(stamp.agency_code))
    )
    # Fields take out of this copy what they say.
    description = {key: list(values) for key, values in sorted(record.description.items())}
    node = etree.Element("record", type="Authority")
    etree.SubElement(node, "leader").text = _LEADER
    for tag, text in [
        ("001", stamp.record_id),
        ("003", stamp.agency_code),
        ("005", f"{stamp.day:%Y%m%d}000000.0"),
        ("008", _fixed(record, description, stamp)),
    ]:
        etree.SubElement(node, "controlfield", tag=tag).text = text
    fields = [
        *identifier_fields(record, stamp),
        position_field(record.latitude, record.longitude),
        _cataloguing(description, stamp),
        *(existence_field(span, record.kind) for span in record.dates if not span.internal),
        *_names(record, stamp),
        *tracings(record),
        *(note_field(record.kind, key, value) for key, values in description.items() for value in values),
    ]
    for field in sorted(filter(None, fields), key=lambda field: field.tag):
        parent = etree.SubElement(
            node, "datafield", tag=field.tag, ind1=field.first_indicator, ind2=field.second_indicator
        )
        for code, text in field.subfields:
            if text:
                etree.SubElement(parent, "subfield", code=code[0]).text = (
                    f"{code[1:]}:{text}" if code[1:] else text
                )
    return node


def _fixed(record: DescriptorRecord, description: Description, stamp: Stamp) -> str:
    """Field 008: the one that the record came with, with what the model knows of it."""
    kept = (kept.text for kept in record.kept if kept.path == "008" and not kept.internal)
    codes = list(next((text for text in kept if _FIXED.fullmatch(text)), f"{stamp.day:%y%m%d}{_UNCODED}"))
    if record.linkable == (codes[9] in mapping.MERE_REFERENCES):
        codes[9] = "a" if record.linkable else "b"
    details = [value for value in description.get("detail", []) if not value.internal]
    exact = [
        (code, value)
        for value in details
        for code, words in mapping.DETAIL.items()
        if plain(value.text) == words
    ]
    if exact:
        codes[33] = exact[0][0]
        description["detail"].remove(exact[0][1])
    elif codes[33] != "n":  # Not applicable, as in a mere reference.
        words = (word for value in details for word in word_key(value.text).split())
        codes[33] = next((mapping.DETAIL_WORDS[word] for word in words if word in mapping.DETAIL_WORDS), "|")
    return "".join(codes)


def _cataloguing(description: Description, stamp: Stamp) -> Field:
    subfields = {"a": stamp.agency_code, "c": stamp.agency_code}
    for note in (note for note in mapping.NOTES if note.tag == "040"):
        values = description.get(note.key, [])
        codes = (v for v in values if not v.internal and re.fullmatch(_CATALOGUING[note.key], plain(v.text)))
        if value := next(codes, None):
            subfields[note.codes[0]] = plain(value.text)
            values.remove(value)
    return Field("040", " ", [*sorted(subfields.items()), own("export")])


def _names(record: DescriptorRecord, stamp: Stamp) -> list[Field]:
    """The preferred name is 1XX, a variant 4XX, and one in another language or by other rules 7XX."""
    fields: dict[tuple[str, str], Field] = {}
    kind = record.kind
    for name in record.names[:1] + sorted(record.names[1:], key=lambda name: name.form is NameForm.VARIANT):
        group = "1" if not fields else "4" if name.form is NameForm.VARIANT else "7"
        field = heading(group, kind, name.text, ("9L", plain(name.language)))
        field.second_indicator = "4" if group == "7" else " "  # Source not specified.
        if field.first("a"):
            fields.setdefault((field.first("a"), field.first("9L")), field)
    names = list(fields.values()) or [heading("1", kind, stamp.record_id)]
    names[0].subfields += [own(flag, "false") for flag in mapping.FLAGS if not getattr(record, flag)]
    return names
