"""The fields that describe, as values of the description, and back."""

from collections import defaultdict

from formats import isaar
from formats.marc import mapping
from formats.marc.dates import coded_ends
from formats.marc.fields import Field, own, paragraphs, plain
from formats.marc.ties import period_of
from formats.records import DescriptorRecord, Kind, Value

_NOTES_AT: dict[str, list[mapping.Note]] = defaultdict(list)
_WRITTEN: dict[str, list[mapping.Note]] = defaultdict(list)
for _note in mapping.NOTES:
    _NOTES_AT[_note.tag].append(_note)
    _WRITTEN[_note.key] += [_note] * _note.written


def read_notes(field: Field, record: DescriptorRecord) -> None:
    keys = [key for key in field.own("field") if key in isaar.DESCRIPTION_ELEMENTS]
    if keys and (texts := field.take("i", "a")[1:]):  # The first is the element's name.
        uri = {"uri": field.own("uri")[0]} if any(field.own("uri")) else {}
        value = Value("\n\n".join(texts), uri, internal=_is_internal(field.tag))
        record.description.setdefault(keys[0], []).append(value)
    for note in _fitting(field.tag, record.kind, bool(field.all("u"))):
        _read_note(field, note, record)


def _fitting(tag: str, kind: Kind, has_address: bool) -> list[mapping.Note]:
    return [n for n in _NOTES_AT.get(tag, []) if kind in n.kinds and (has_address or not n.needs)]


def _is_internal(tag: str) -> bool:
    return bool(mapping.NONPUBLIC_FIELDS.fullmatch(tag))


def _read_note(field: Field, note: mapping.Note, record: DescriptorRecord) -> None:
    texts = field.take(*note.codes)
    if note.listed:
        values = [Value(text, dates=period_of(field)) for text in texts]
        if values and period_of(field):
            field.take("s", "t")
    else:
        text = ("\n\n" if field.own("paragraphs") else " ").join(texts)
        first, *further = field.take("u") or [""]
        values = [Value(text or first, {"uri": first} if first else {})] if text or first else []
        values += [Value(uri, {"uri": uri}) for uri in further]
    for value in values:
        value.internal = _is_internal(field.tag)
        record.description.setdefault(note.key, []).append(value)


def note_field(kind: Kind, key: str, value: Value) -> Field | None:
    """The first field that is read back as this element, else a general note that names the element."""
    key = key if key in isaar.DESCRIPTION_ELEMENTS else "other_description"
    uri = plain(value.attributes.get("uri", ""))
    texts = paragraphs(value.text) or paragraphs(uri)
    if not texts:
        return None
    if key == "external_links" and not uri and "://" in texts[0] and " " not in " ".join(texts):
        uri = texts[0]
    for note in _WRITTEN.get(key, []):
        holds_it = _is_internal(note.tag) == value.internal and (
            not uri or note.tag in mapping.NOTES_WITH_ADDRESS
        )
        if holds_it and _fitting(note.tag, kind, bool(uri))[:1] == [note]:
            return _listed(note, texts, value) if note.listed else _running(note, texts, uri)
    tag, code = mapping.OTHER_NOTES[value.internal]
    subfields = [(code, text) for text in [f"{isaar.ELEMENTS[key].label}:", *texts]]
    return Field(tag, " ", [*subfields, own("field", key), *([own("uri", uri)] if uri else [])])


def _listed(note: mapping.Note, texts: list[str], value: Value) -> Field:
    ends = next(
        (ends for span in value.dates if not span.internal and any(ends := coded_ends(span))), ("", "")
    )
    return Field(note.tag, " ", [(note.codes[0], " ".join(texts)), *zip("st", ends, strict=True)])


def _running(note: mapping.Note, texts: list[str], uri: str) -> Field:
    if note.tag not in mapping.NOTES_IN_PARAGRAPHS:
        texts = [" ".join(texts)]
    subfields = [*((note.codes[0], text) for text in texts if texts != [uri]), ("u", uri)]
    return Field(note.tag, " ", subfields + [own("paragraphs")] * (len(texts) > 1))
