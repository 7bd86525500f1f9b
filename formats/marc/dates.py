"""Dates of existence, from 548, 046 or the heading's $d."""

import re

from formats.dates import Span, iso_days
from formats.datetext import read_date_text
from formats.marc.fields import Field, Marc, own, plain
from formats.marc.headings import relationship_codes
from formats.marc.mapping import EXISTENCE_CODES, EXISTENCE_SUBFIELDS, WRITTEN_EXISTENCE
from formats.problems import Warn
from formats.records import DescriptorRecord, Kind, Value

_CODED = re.compile(r"(\d{4})(?:-?(\d\d)(?:-?(\d\d))?)?|(\d\d)(?:XX|uu)?", re.IGNORECASE)
_DAY = re.compile(r"\d{4}(-\d\d(?!:)){0,2}|\d\d")
# The GND writes "XX.03.1848" and "1749-XXXX" for what is unknown.
_UNKNOWN = re.compile(r"\b(?:XX\.)*(?:XXXX\b|XX\.(?=\d))")
# Words of headings that the reader of date texts need not know.
_WORDS = {
    r"^(?:b\.|born)\s*(.*)": r"\1-",
    r"^(?:d\.|died)\s*": "-",
    r"approximately": "ca.",
}


def read_existence(marc: Marc, heading_dates: str, record: DescriptorRecord, warn: Warn) -> None:
    """Beginning and end each come from the most exact field that has them."""
    ranked = [("046", [span]) for f in marc.tagged("046") if (span := _coded_existence(f, record.kind, warn))]
    for field in marc.tagged("548"):
        codes = relationship_codes(field)
        if not (field.all("4") and field.all("a")):
            continue
        text, label = " ".join(field.take("a")), "".join(field.take("i")[:1]) or codes[0]
        field.take("4", "w")
        if codes[0] in EXISTENCE_CODES:
            ranked.append((codes[0], text_spans(text)))
            if not any(span.days for span in ranked[-1][1]):
                warn(field.line, f'548: the date "{text}" cannot be read, and is kept as text')
        else:
            # A time of activity is no lifetime, from which a closure period could run.
            record.description.setdefault("dates_note", []).append(Value(f"{label}: {text}"))
    ranked.sort(key=lambda entry: EXISTENCE_CODES.index(entry[0]))
    best = [span for code, spans in ranked if code == ranked[0][0] for span in spans]
    lesser = [span for code, spans in ranked if code != ranked[0][0] for span in spans]
    lesser += [span for span in text_spans(heading_dates) if span.days]
    record.dates = best or lesser
    if len(best) == 1:
        record.dates = [_completed(best[0], [span for span in lesser if not span.single])]
    # What another field says otherwise, or in words, is not lost.
    for span in [*best, *lesser]:
        if span not in record.dates and not any(_covers(span, used) for used in record.dates):
            record.description.setdefault("dates_note", []).append(Value(span.label))


def text_spans(text: str) -> list[Span]:
    text = text.strip("(),;: ")
    plain = _UNKNOWN.sub("", text)
    for pattern, meaning in _WORDS.items():
        plain = re.sub(pattern, meaning, plain)
    spans = read_date_text(plain or text) if text else []
    if len(spans) == 1:
        spans[0].text = text
    return spans


def coded_span(start: str, end: str) -> Span:
    """From ISO 8601 with or without hyphens, or EDTF. What cannot be read stays as text."""
    (first, first_circa), (last, last_circa) = _point(start), _point(end)
    if bool(first) != bool(start) or bool(last) != bool(end):
        return Span(f"{start} – {end}".strip(), first, last, first_circa, last_circa)
    return Span("", first, last, first_circa, last_circa)


def _point(text: str) -> tuple[str, bool]:
    plain = re.sub(r"(-(XX|uu))+$", "", text.rstrip("?~%"))
    match = _CODED.fullmatch(plain)
    value = "-".join(filter(None, match.groups())) if match else ""
    return (value, text.endswith(tuple("?~%"))) if iso_days(value) else ("", False)


def coded_ends(span: Span) -> tuple[str, str]:
    """Beginning and end in EDTF."""

    def coded(value: str, circa: bool) -> str:
        day = _DAY.match(value) if iso_days(value) else None
        return day[0].ljust(4, "X") + "~" * circa if day else ""

    return coded(span.start, span.start_circa), coded(span.end, span.end_circa)


def existence_field(span: Span, kind: Kind) -> Field | None:
    ends = coded_ends(span)
    codes = WRITTEN_EXISTENCE.get(kind, WRITTEN_EXISTENCE[Kind.FAMILY])
    subfields = [*zip(codes, ends, strict=True), ("2", "edtf")] if any(ends) else []
    subfields += [own("text", span.text)] if plain(span.text) else []
    return Field("046", " ", subfields) if subfields else None


def _coded_existence(field: Field, kind: Kind, warn: Warn) -> Span | None:
    text = "".join(field.own("text")[:1])
    for pair in EXISTENCE_SUBFIELDS[: 1 if kind is Kind.PERSON else None]:
        start, end = (" ".join(field.take(code)) for code in pair)
        if start or end:
            field.take("2")
            span = coded_span(start, end)
            if span.text:
                warn(field.line, f'046: the date "{span.text}" cannot be read, and is kept as text')
            span.text = span.text or text
            return span
    return Span(text) if text else None


def _completed(span: Span, lesser: list[Span]) -> Span:
    first = next((other for other in [span, *lesser] if other.start), span)
    last = next((other for other in [span, *lesser] if other.end), span)
    if (first.start, last.end) == (span.start, span.end):
        return span
    return Span("", first.start, last.end, first.start_circa, last.end_circa)


def _covers(rough: Span, exact: Span) -> bool:
    return bool(rough.days) and exact.start.startswith(rough.start) and exact.end.startswith(rough.end)
